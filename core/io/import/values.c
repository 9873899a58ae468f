#include "core/io/import/values.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/sheet/number-text.h"
#include "core/io/sheet/workbook-styles.h"
#include "core/model/time-text.h"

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

    LuError code = question == LU_ASK_UNIT || question == LU_ASK_START ? LU_ERROR_NEEDS_CLOCK
                   : question >= LU_ASK_DECIMAL_MARK                   ? LU_ERROR_AMBIGUOUS
                                                                       : LU_ERROR_INVALID;
    *values->fault = (LuTableFault){question, TRUE, row, column};
    return lu_fail(error, code, _("Cell %s: %s"),
                   lu_grid_cell_name(&values->table->grid, row, column).str, cause);
}

/* Passes on the refusal of a parser, and frees it. */
static gboolean refuse_as(LuValues *values, guint row, guint column, GError *cause, GError **error)
{
    lu_values_refuse(values, row, column,
                     cause->code == LU_ERROR_NEEDS_CLOCK ? LU_ASK_UNIT : LU_ASK_NOTHING, error,
                     "%s", cause->message);
    if (error != NULL)
        (*error)->code = cause->code;
    g_error_free(cause);
    return FALSE;
}

static gboolean check_readable(LuValues *values, guint row, guint column, GError **error)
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

/* Reads the number that a cell starts with; `rest` gets what follows. */
static gboolean read_leading(LuValues *values, guint row, guint column, double *value,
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
    if (!check_readable(values, row, column, error) ||
        !read_leading(values, row, column, number, &rest, error))
        return FALSE;
    /* A quantity may name what it counts: "20 pcs". */
    return *rest == '\0' || lu_heading_word(rest, NULL) == LU_WORD_QUANTITY ||
           lu_values_refuse(values, row, column, LU_ASK_NOTHING, error, _("“%s” is not a number."),
                            lu_quote(text).str);
}

/* `value` is in `unit`, which is the plan's own when it is LU_UNIT_NONE. */
static gboolean convert(const LuValues *values, double value, LuUnit unit, LuTime *time,
                        gboolean *rounded, GError **error)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    if (unit == LU_UNIT_NONE || unit == values->unit)
        return lu_time_from_double(value, time, rounded, error);
    if (unit == LU_UNIT_DAY)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("It counts days, and a working day has no fixed length. Give a date, or "
                         "hours or minutes."));
    if (!lu_time_from_double(value / 3600, time, rounded, error))
        return FALSE;
    /* By way of the text, whole minutes stay exact in every unit. */
    g_ascii_formatd(digits, sizeof digits, "%.9f", value);
    g_autofree char *text = g_strconcat(digits, lu_unit_to_code(unit), NULL);
    return lu_duration_parse(text, values->unit, time, rounded, error);
}

static gboolean read_amount(LuValues *values, guint row, guint column, double factor, LuTime *time,
                            GError **error)
{
    const LuCell *cell = lu_grid_cell(&values->table->grid, row, column);
    LuUnit unit = values->unit != LU_UNIT_NONE ? values->table->columns[column].unit : LU_UNIT_NONE;
    GError *cause = NULL;
    gboolean rounded = FALSE;
    const char *rest = "?";
    double value = 0;

    if (lu_cell_is_amount(cell) && !read_leading(values, row, column, &value, &rest, error))
        return FALSE;
    if (*rest != '\0')
        unit = lu_unit_word(rest);
    if (*rest == '\0' || (unit != LU_UNIT_NONE && values->unit != LU_UNIT_NONE)) {
        convert(values, value * factor, unit, time, &rounded, &cause);
    } else if (lu_duration_parse(cell->text, values->unit, time, &rounded, &cause) && factor != 1) {
        convert(values, lu_time_to_double(*time) * factor * (double)lu_unit_seconds(values->unit),
                LU_UNIT_SECOND, time, &rounded, &cause);
    }
    if (cause != NULL)
        return refuse_as(values, row, column, cause, error);
    if (rounded)
        lu_tally_add(&values->rounded, row, column);
    return TRUE;
}

static gboolean read_quantity(LuValues *values, guint row, double *quantity, GError **error)
{
    guint column = values->options->multiply_by_quantity
                       ? lu_table_find_role(values->table, LU_ROLE_QUANTITY)
                       : LU_NOWHERE;

    *quantity = 1;
    if (column == LU_NOWHERE)
        return TRUE;
    /* With a row per operation, the quantity may stand only in the job's first row. */
    guint name = lu_table_find_role(values->table, LU_ROLE_JOB);
    for (guint up = 0; up < LU_MAX_STAGES && name != LU_NOWHERE && row > values->table->body &&
                       lu_grid_cell(&values->table->grid, row, column) == NULL &&
                       lu_grid_cell(&values->table->grid, row, name) == NULL;
         up++)
        row--;
    return lu_values_read_number(values, row, column, quantity, error) &&
           (*quantity >= 0 || lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                               _("A quantity cannot be negative.")));
}

gboolean lu_values_read_time(LuValues *values, guint row, guint column, LuTime *time,
                             GError **error)
{
    const LuCell *cell = lu_grid_cell(&values->table->grid, row, column);
    double quantity;

    *time = 0;
    if (lu_cell_is_blank(cell)) {
        lu_tally_add(&values->zeroed, row, column);
        return values->options->blanks_as_zero ||
               lu_values_refuse(values, row, column, LU_ASK_BLANKS, error, _("The time is blank."));
    }
    if (cell->kind == LU_CELL_DATE)
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                _("“%s” is a date, not a time. The spreadsheet may have turned a "
                                  "number into a date."),
                                cell->text);
    return check_readable(values, row, column, error) &&
           read_quantity(values, row, &quantity, error) &&
           read_amount(values, row, column, quantity, time, error) &&
           (*time >= 0 ||
            lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                             _("“%s” is negative, and a time cannot be."), cell->text));
}

/* The cell as the text of a date, with the time of day from the next column if that holds it;
 * NULL if it is no date. */
static char *date_text(const LuValues *values, guint row, guint column)
{
    const LuTable *table = values->table;
    const LuCell *cell = lu_grid_cell(&table->grid, row, column);
    const char *text = cell->text;
    gboolean continues = column + 1 < table->grid.column_count &&
                         table->columns[column + 1].role == table->columns[column].role;
    const char *time = continues ? lu_grid_text(&table->grid, row, column + 1) : "";

    /* 20270104, as business systems write it. */
    if (strlen(text) == 8 && strspn(text, G_CSET_DIGITS) == 8 && g_str_has_prefix(text, "20") &&
        !table->is_own_export && table->columns[column].unit == LU_UNIT_NONE) {
        g_autofree char *iso = g_strdup_printf("%.4s-%.2s-%.2s %s", text, text + 4, text + 6, time);
        LuMoment date;

        if (lu_date_parse(iso, LU_DATE_ORDER_UNKNOWN, &date, NULL))
            return g_steal_pointer(&iso);
    }
    if (cell->kind == LU_CELL_DATE || (cell->kind == LU_CELL_TEXT && !g_ascii_isdigit(*text)) ||
        (cell->kind == LU_CELL_TEXT && (values->has_start || strpbrk(text, "/-") != NULL)))
        return g_strchomp(g_strconcat(text, " ", time, NULL));
    return NULL;
}

static gboolean read_date(LuValues *values, guint row, guint column, const char *text,
                          LuMoment *moment, GError **error)
{
    GError *cause = NULL;

    if (!lu_date_parse(text, values->date_order, moment, &cause)) {
        if (cause->code != LU_ERROR_AMBIGUOUS)
            return refuse_as(values, row, column, cause, error);
        g_error_free(cause);
        return lu_values_refuse(values, row, column, LU_ASK_DATE_ORDER, error,
                                _("In “%s” either the day or the month could come first, and no "
                                  "other date settles it."),
                                text);
    }
    if (!values->has_start)
        return lu_values_refuse(values, row, column, LU_ASK_START, error,
                                _("“%s” is a date, so the plan needs a start and a unit of time."),
                                text);
    if (moment->kind == LU_MOMENT_DATE_TIME && values->midnight_is_day &&
        values->table->columns[column].role == LU_ROLE_DUE && moment->value % LU_WALL_DAY == 0) {
        moment->kind = LU_MOMENT_DATE;
        lu_tally_add(&values->midnights, row, column);
    }
    return TRUE;
}

gboolean lu_values_read_moment(LuValues *values, guint row, guint column, LuMoment *moment,
                               GError **error)
{
    const LuTable *table = values->table;
    const LuCell *cell = lu_grid_cell(&table->grid, row, column);

    *moment = (LuMoment){LU_MOMENT_NONE, 0};
    if (lu_cell_is_blank(cell))
        return TRUE;
    if (!check_readable(values, row, column, error))
        return FALSE;
    gboolean is_serial = cell->kind == LU_CELL_NUMBER &&
                         values->serial_like[table->columns[column].role == LU_ROLE_RELEASE];
    g_autofree char *date =
        is_serial && values->options->serials == LU_SERIALS_ARE_DATES
            ? g_strdup(lu_serial_to_text(lu_cell_rough_value(cell), FALSE, FALSE).str)
            : date_text(values, row, column);
    if (date != NULL)
        return read_date(values, row, column, date, moment, error);
    if (values->has_start && strchr(cell->text, ':') != NULL && !table->is_own_export &&
        table->columns[column].unit == LU_UNIT_NONE)
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                _("“%s” could be a time of day or working time since the start. "
                                  "Add the date, or write it as 1h30."),
                                lu_quote(cell->text).str);

    if (is_serial && values->has_start && values->options->serials == LU_SERIALS_UNKNOWN)
        return lu_values_refuse(
            values, row, column, LU_ASK_SERIALS, error,
            _("“%s” could be working time since the start, or a date that has lost its format."),
            cell->text);
    if (is_serial && values->options->serials == LU_SERIALS_UNKNOWN)
        lu_tally_add(&values->serials, row, column);
    moment->kind = LU_MOMENT_NUMBER;
    return read_amount(values, row, column, 1, &moment->value, error);
}

gboolean lu_values_read_name(LuValues *values, guint row, guint column, char **name, GError **error)
{
    const LuCell *cell = lu_grid_cell(&values->table->grid, row, column);

    *name = NULL;
    if (cell == NULL)
        return TRUE;
    /* Lineup writes no errors, so there "#REF!" is what the job is called. */
    if (!(cell->kind == LU_CELL_ERROR && values->table->is_own_export) &&
        !check_readable(values, row, column, error))
        return FALSE;
    if (g_utf8_strlen(cell->text, -1) > LU_MAX_NAME_CHARACTERS)
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                _("A name is limited to %d characters."), LU_MAX_NAME_CHARACTERS);
    *name = lu_compose_accents(cell->text);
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

void lu_values_report(const LuValues *values, GPtrArray *notices)
{
    const LuTally *rounded = &values->rounded, *zeroed = &values->zeroed;
    const LuTally *marks = &values->assumed_mark, *serials = &values->serials;
    LuNumberText number;

    if (rounded->count > 0)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u value was rounded to 0.001: “%s” in %s.",
                              "%u values were rounded to 0.001, the first being “%s” in %s.",
                              rounded->count),
                  rounded->count, text_of(values, rounded), place_of(values, rounded).str);
    if (zeroed->count > 0)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u blank time was taken as 0, in %s.",
                              "%u blank times were taken as 0, the first in %s.", zeroed->count),
                  zeroed->count, place_of(values, zeroed).str);
    if (marks->count > 0 && lu_number_scan(text_of(values, marks), &number))
        lu_notice(notices,
                  mark_for(values, &number) == number.mark
                      ? _("In “%s” (%s), the “%c” was taken to mark decimals.")
                      : _("In “%s” (%s), the “%c” was taken to mark thousands."),
                  text_of(values, marks), place_of(values, marks).str, number.mark);
    if (values->midnights.count > 0)
        lu_notice(notices, _("Every due date has the time 00:00, so each was taken as a whole day: "
                             "the job is due by its end."));
    if (serials->count > 0)
        lu_notice(notices,
                  _("“%s” in %s was taken as working time. If it is a date, format the column as "
                    "dates in the spreadsheet."),
                  text_of(values, serials), place_of(values, serials).str);
}
