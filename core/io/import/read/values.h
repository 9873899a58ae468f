/* Reads the cells of a table as numbers and names, in the file's own conventions. */
#pragma once

#include "core/io/import/table.h"
#include "core/model/plan.h"

/* Cells that one notice is about. */
typedef struct {
    guint count;
    guint row, column; /* of the first */
} LuTally;

/* What holds for a whole column of due dates or releases. */
typedef struct {
    gboolean has_dates;
    gboolean serial_like;  /* every number could be a spreadsheet's day number */
    gboolean short_digits; /* every number could be a date such as 270105 */
    gboolean counts_weeks;
    LuYearPlace year_place; /* in its short dates */
} LuMomentColumn;

typedef struct {
    const LuTable *table;
    const LuTableOptions *options;
    LuTableFault *fault;
    GHashTable *families; /* for lu_spell_family() */

    LuUnit unit; /* the plan's */
    gboolean has_start;
    LuWallTime start;
    char decimal_mark;      /* 0 when nothing settles it */
    gboolean mark_is_shown; /* by the options or the numbers, not just by the separator */
    LuDateOrder date_order;
    LuMidnights midnights_are;
    LuMomentColumn due, release;

    LuTally rounded, blanks, assumed_mark, midnights, serials;
    LuTally respelt, no_dates, years_added, years_first, cut_short, multiplied, not_multiplied;
    LuTally batches, batched; /* times for a batch, without its size and with it */
} LuValues;

/* Each of these refuses a cell by its name. */

/* Refuses an error, a formula without a result, and endless text. */
gboolean lu_values_check_readable(LuValues *values, guint row, guint column, GError **error);
/* Reads the number that a cell starts with; `rest` gets what follows. */
gboolean lu_values_read_leading(LuValues *values, guint row, guint column, double *value,
                                const char **rest, GError **error);
gboolean lu_values_read_number(LuValues *values, guint row, guint column, double *number,
                               GError **error);
/* A new string, or NULL for a blank cell. */
gboolean lu_values_read_name(LuValues *values, guint row, guint column, char **name,
                             GError **error);

/* Sets an error that starts with the cell's name, notes the fault, and returns FALSE. */
gboolean lu_values_refuse(LuValues *values, guint row, guint column, LuTableQuestion question,
                          GError **error, const char *format, ...) G_GNUC_PRINTF(6, 7);
/* The same with the refusal of a parser, which it frees. */
gboolean lu_values_refuse_as(LuValues *values, guint row, guint column, GError *cause,
                             GError **error);

/* Says what was rounded, left blank or assumed. */
void lu_values_report(const LuValues *values, GPtrArray *notices);

void lu_tally_add(LuTally *tally, guint row, guint column);
