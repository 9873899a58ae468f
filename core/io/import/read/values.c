#include "core/io/import/read/values.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/sheet/number-text.h"

void lu_tally_add(LuTally *tally, guint row, guint column)
{
    if (tally->count++ == 0) {
        tally->row = row;
        tally->column = column;
    }
}

gboolean lu_values_refuse(LuValues *values, guint row, guint column, LuTableQuestion question,
                          GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    return lu_table_refuse(values->table, row, column, question, values->fault, error, cause);
}

gboolean lu_values_refuse_as(LuValues *values, guint row, guint column, GError *cause,
                             GError **error)
{
    lu_values_refuse(values, row, column,
                     cause->code == LU_ERROR_NEEDS_CLOCK ? LU_ASK_UNIT : LU_ASK_NOTHING, error,
                     "%s", cause->message);
    if (error != NULL)
        (*error)->code = cause->code;
    g_error_free(cause);
    return FALSE;
}

gboolean lu_values_check_readable(LuValues *values, guint row, guint column, GError **error)
{
    const LuCell *cell = lu_grid_cell(&values->table->grid, row, column);

    switch (cell->kind) {
    case LU_CELL_ERROR:
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                _("It holds the spreadsheet error %s."), lu_quote(cell->text).str);
    case LU_CELL_FORMULA:
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                _("It holds a formula that was saved without its result. Open the "
                                  "workbook in your spreadsheet and save it again."));
    case LU_CELL_TOO_LONG:
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                _("Its text is too long."));
    default:
        return TRUE;
    }
}

/* The decimal mark for "1,200" or "1.200", or 0 when the user has to say. A spreadsheet drops the
 * zeros at the end of decimals, so "6.667" and "1.200" are not alike. */
static char mark_for(const LuValues *values, const LuNumberText *number)
{
    gint64 thousandths = (gint64)(ABS(number->value) * 1000 + 0.5);
    gboolean looks_decimal = number->mark == '.' && thousandths % 10 != 0;

    if (values->mark_is_shown || !looks_decimal)
        return values->decimal_mark;
    return values->decimal_mark == ',' ? 0 : '.';
}

gboolean lu_values_read_leading(LuValues *values, guint row, guint column, double *value,
                                const char **rest, GError **error)
{
    const LuCell *cell = lu_grid_cell(&values->table->grid, row, column);
    char chosen = values->options->decimal_mark;
    LuNumberText number;

    if (!lu_number_scan(cell->text, &number))
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                _("“%s” is not a number."), lu_quote(cell->text).str);
    *rest = number.rest;
    *value = number.value;
    if (cell->native)
        return TRUE;
    if (!number.ambiguous)
        return chosen == 0 || number.mark == 0 || number.mark == chosen ||
               lu_values_refuse(values, row, column, LU_ASK_DECIMAL_MARK, error,
                                _("“%s” does not have “%c” as its decimal mark."), cell->text,
                                chosen);

    char mark = mark_for(values, &number);
    if (mark == 0)
        return lu_values_refuse(values, row, column, LU_ASK_DECIMAL_MARK, error,
                                _("In “%s”, the “%c” could mark thousands or decimals."),
                                cell->text, number.mark);
    if (!values->mark_is_shown &&
        !(mark == '.' && number.mark == '.' && values->decimal_mark == '.'))
        lu_tally_add(&values->assumed_mark, row, column);
    *value = lu_number_value(&number, mark);
    return TRUE;
}

gboolean lu_values_read_number(LuValues *values, guint row, guint column, double *number,
                               GError **error)
{
    const char *text = lu_grid_text(&values->table->grid, row, column), *rest = "";

    if (*text == '\0')
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error, _("It is blank."));
    if (!lu_values_check_readable(values, row, column, error) ||
        !lu_values_read_leading(values, row, column, number, &rest, error))
        return FALSE;
    /* A quantity may name what it counts: "20 pcs". */
    LuText key = lu_word_key(rest);
    return *rest == '\0' || lu_heading_word(rest, NULL) == LU_WORD_QUANTITY ||
           lu_word_match(&key, LU_WORD_PIECE) ||
           lu_values_refuse(values, row, column, LU_ASK_NOTHING, error, _("“%s” is not a number."),
                            lu_quote(text).str);
}

gboolean lu_values_read_name(LuValues *values, guint row, guint column, char **name, GError **error)
{
    const LuCell *cell = lu_grid_cell(&values->table->grid, row, column);

    *name = NULL;
    if (cell == NULL)
        return TRUE;
    /* Lineup writes no errors, so there "#REF!" is what the job is called. */
    if (!(cell->kind == LU_CELL_ERROR && values->table->is_own_export) &&
        !lu_values_check_readable(values, row, column, error))
        return FALSE;
    if (g_utf8_strlen(cell->text, -1) > LU_MAX_NAME_CHARACTERS)
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                _("A name is limited to %d characters."), LU_MAX_NAME_CHARACTERS);
    *name = lu_compose_accents(lu_cell_shown(cell));
    return TRUE;
}

static LuText place_of(const LuValues *values, const LuTally *tally)
{
    return lu_grid_cell_name(&values->table->grid, tally->row, tally->column);
}

static const char *text_of(const LuValues *values, const LuTally *tally)
{
    return lu_grid_text(&values->table->grid, tally->row, tally->column);
}

/* `format` takes the first cell's text and its name. */
#define REPORT(tally, format)                                                                      \
    if (values->tally.count > 0)                                                                   \
    lu_notice(notices, format, lu_quote(text_of(values, &values->tally)).str,                      \
              place_of(values, &values->tally).str)

static void report_assumptions(const LuValues *values, GPtrArray *notices)
{
    REPORT(no_dates, _("“%s” in %s stands for no date, and was taken as none."));
    REPORT(years_added,
           _("“%s” in %s has no year, so the one nearest to the plan’s start was taken."));
    REPORT(years_first, _("“%s” in %s was read with the year first."));
    REPORT(cut_short, _("Only the beginning of “%s” in %s was kept."));
    REPORT(not_multiplied, _("“%s” in %s is the time for one piece, but no column gives a "
                             "quantity. It was taken as the whole job’s."));
    REPORT(batches, _("“%s” in %s is the time for one batch. Each job was taken as one batch, "
                      "whatever its quantity."));
    REPORT(batched, _("“%s” in %s is the time for one batch, and was multiplied by the batches."));
    REPORT(respelt, _("“%s” in %s was taken as the family that differs only in case or spaces."));
    REPORT(serials, _("“%s” in %s was taken as working time. If it is a date, format the column as "
                      "dates in the spreadsheet."));
}

void lu_values_report(const LuValues *values, GPtrArray *notices)
{
    const LuTally *rounded = &values->rounded, *blanks = &values->blanks;
    const LuTally *marks = &values->assumed_mark;
    LuNumberText number;

    if (rounded->count > 0)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u value was rounded to 0.001: “%s” in %s.",
                              "%u values were rounded to 0.001, the first being “%s” in %s.",
                              rounded->count),
                  rounded->count, text_of(values, rounded), place_of(values, rounded).str);
    if (blanks->count > 0 && values->options->blanks == LU_BLANKS_SKIP)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u blank time skips its stage, in %s.",
                              "%u blank times skip their stage, the first in %s.", blanks->count),
                  blanks->count, place_of(values, blanks).str);
    else if (blanks->count > 0)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u blank time was taken as 0, in %s.",
                              "%u blank times were taken as 0, the first in %s.", blanks->count),
                  blanks->count, place_of(values, blanks).str);
    if (marks->count > 0 && lu_number_scan(text_of(values, marks), &number))
        lu_notice(notices,
                  mark_for(values, &number) == number.mark
                      ? _("In “%s” (%s), the “%c” was taken to mark decimals.")
                      : _("In “%s” (%s), the “%c” was taken to mark thousands."),
                  text_of(values, marks), place_of(values, marks).str, number.mark);
    if (values->midnights.count > 0)
        lu_notice(notices, _("A due date with the time 00:00 was taken as a whole day: the job is "
                             "due by its end."));
    report_assumptions(values, notices);
}
