/* Reads the cells of a table as times, dates and names, in the file's own conventions. */
#pragma once

#include "core/io/import/table.h"
#include "core/model/plan.h"

/* Cells that one notice is about. */
typedef struct {
    guint count;
    guint row, column; /* of the first */
} LuTally;

typedef struct {
    const LuTable *table;
    const LuTableOptions *options;
    LuTableFault *fault;

    LuUnit unit; /* the plan's */
    gboolean has_start;
    LuWallTime start;
    char decimal_mark;      /* 0 when nothing settles it */
    gboolean mark_is_shown; /* by the options or the numbers, not just by the separator */
    LuDateOrder date_order;
    gboolean midnight_is_day; /* no due date has another time than 00:00 */

    /* In the due and in the release column, every number could be a spreadsheet's day number. */
    gboolean serial_like[2];

    LuTally rounded, zeroed, assumed_mark, midnights, serials;
} LuValues;

/* Each of these refuses a cell by its name. */
gboolean lu_values_read_time(LuValues *values, guint row, guint column, LuTime *time,
                             GError **error);
/* `column` has the role of a due date or a release. */
gboolean lu_values_read_moment(LuValues *values, guint row, guint column, LuMoment *moment,
                               GError **error);
gboolean lu_values_read_number(LuValues *values, guint row, guint column, double *number,
                               GError **error);
/* A new string, or NULL for a blank cell. */
gboolean lu_values_read_name(LuValues *values, guint row, guint column, char **name,
                             GError **error);

/* Sets an error that starts with the cell's name, notes the fault, and returns FALSE. */
gboolean lu_values_refuse(LuValues *values, guint row, guint column, LuTableQuestion question,
                          GError **error, const char *format, ...) G_GNUC_PRINTF(6, 7);

/* Says what was rounded, taken as 0 or assumed. */
void lu_values_report(const LuValues *values, GPtrArray *notices);

void lu_tally_add(LuTally *tally, guint row, guint column);
