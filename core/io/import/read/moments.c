#include "core/io/import/read/moments.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/read/times.h"
#include "core/io/sheet/date-forms.h"
#include "core/io/sheet/number-text.h"
#include "core/io/sheet/workbook-styles.h"

/* A spreadsheet's day numbers for the years 2020 to 2049. */
#define FIRST_SERIAL 43831
#define LAST_SERIAL 54788
#define STUDIED_SHORT_DATES 200
/* From the plan's start: where orders mostly are, and where they can still be. */
#define NEAR (200 * LU_WALL_DAY)
#define POSSIBLE (1500 * LU_WALL_DAY)
#define IMPOSSIBLE G_MAXINT64

/* How far from the start a short date is, in the nearer of its readings with the year there. */
static LuWallTime distance_of(const LuValues *values, const char *text, gboolean year_first)
{
    g_autofree char *full = lu_date_with_century(text, year_first);
    LuWallTime distance = IMPOSSIBLE;
    LuMoment date;

    for (LuDateOrder order = LU_DATE_ORDER_DMY; order <= LU_DATE_ORDER_MDY && full != NULL;
         order++) {
        if (lu_date_parse(full, order, &date, NULL))
            distance = MIN(distance, ABS(date.value - values->start));
    }
    return distance;
}

static LuYearPlace choose_year_place(LuWallTime first, LuWallTime last)
{
    if ((first <= NEAR) != (last <= NEAR))
        return first <= NEAR ? LU_YEAR_FIRST : LU_YEAR_LAST;
    if ((first <= POSSIBLE) != (last <= POSSIBLE))
        return first <= POSSIBLE ? LU_YEAR_FIRST : LU_YEAR_LAST;
    return first == IMPOSSIBLE  ? LU_YEAR_LAST
           : last == IMPOSSIBLE ? LU_YEAR_FIRST
                                : LU_YEAR_UNKNOWN;
}

static gboolean is_six_digits(const LuCell *cell)
{
    return cell->kind == LU_CELL_NUMBER && strlen(cell->text) == 6 &&
           strspn(cell->text, G_CSET_DIGITS) == 6;
}

LuMomentColumn lu_study_moments(const LuValues *values, LuRole role)
{
    const LuTable *table = values->table;
    guint column = lu_table_find_role(table, role), studied = 0;
    LuWallTime first = 0, last = 0; /* the greatest distances */

    /* An export with a start may have had dates, whose cells have since lost their format. */
    if (column == LU_NOWHERE || (table->is_own_export && table->start_column == LU_NOWHERE))
        return (LuMomentColumn){.year_place = LU_YEAR_LAST};
    LuText key = lu_word_key(table->columns[column].heading);
    gboolean is_bare = table->columns[column].measure.unit == LU_UNIT_NONE;
    LuMomentColumn found = {.serial_like = is_bare,
                            .short_digits = is_bare && !table->is_own_export,
                            .counts_weeks = lu_word_match(&key, LU_WORD_WEEK) != LU_MATCH_NONE};
    for (guint row = 0; row < table->grid.row_count; row++) {
        const LuCell *cell =
            table->rows[row] == LU_ROW_JOB ? lu_grid_cell(&table->grid, row, column) : NULL;
        LuNumberText number;

        if (!lu_cell_is_value(cell) || cell->text[strspn(cell->text, "0")] == '\0')
            continue;
        found.has_dates |= cell->kind == LU_CELL_DATE ||
                           (cell->kind == LU_CELL_NUMBER && strlen(cell->text) == 8 &&
                            g_str_has_prefix(cell->text, "20") && !table->is_own_export);
        if (lu_cell_is_amount(cell) && lu_number_scan(cell->text, &number)) {
            found.serial_like &=
                *number.rest == '\0' && number.value >= FIRST_SERIAL && number.value <= LAST_SERIAL;
            found.short_digits &= is_six_digits(cell);
        }
        g_autofree char *widened =
            studied++ < STUDIED_SHORT_DATES ? lu_date_with_century(cell->text, TRUE) : NULL;
        if (widened != NULL && !lu_date_is_placeholder(cell->text)) {
            LuWallTime as_first = distance_of(values, cell->text, TRUE),
                       as_last = distance_of(values, cell->text, FALSE);

            first = MAX(first, as_first);
            last = MAX(last, as_last);
        }
    }
    found.serial_like &= studied > 0 || !table->is_own_export;
    found.short_digits &= studied > 0 && values->options->serials != LU_SERIALS_ARE_TIMES &&
                          (values->has_start ? MIN(first, last) <= POSSIBLE : first != IMPOSSIBLE);
    found.has_dates |=
        studied > 0 && (found.short_digits ||
                        (found.serial_like && values->options->serials == LU_SERIALS_ARE_DATES));
    found.year_place = values->options->year_place != LU_YEAR_UNKNOWN
                           ? values->options->year_place
                           : choose_year_place(first, last);
    return found;
}

/* The cell that is being read. */
typedef struct {
    LuValues *values;
    const LuMomentColumn *kind;
    guint row, column;
    const LuCell *cell;
    LuMoment *moment;
} Reading;

static gboolean ask_for_start(const Reading *reading, const char *text, GError **error)
{
    return lu_values_refuse(reading->values, reading->row, reading->column, LU_ASK_START, error,
                            _("“%s” is a date, so the plan needs a start and a unit of time."),
                            lu_quote(text).str);
}

static gboolean parse_date(const Reading *reading, const char *text, LuMoment *date, GError **error)
{
    GError *cause = NULL;

    if (lu_date_parse(text, reading->values->date_order, date, &cause))
        return TRUE;
    if (cause->code != LU_ERROR_AMBIGUOUS)
        return lu_values_refuse_as(reading->values, reading->row, reading->column, cause, error);
    g_error_free(cause);
    return lu_values_refuse(reading->values, reading->row, reading->column, LU_ASK_DATE_ORDER,
                            error,
                            _("In “%s” either the day or the month could come first, and no "
                              "other date settles it."),
                            reading->cell->text);
}

static gboolean read_without_year(const Reading *reading, const char *text, GError **error)
{
    LuValues *values = reading->values;
    int year = lu_wall_to_fields(values->start).year;
    LuMoment *nearest = reading->moment, date;

    for (int each = year - 1; each <= year + 1; each++) {
        g_autofree char *full = lu_date_with_year(text, each);

        if (lu_date_parse(full, values->date_order, &date, NULL) &&
            (nearest->kind == LU_MOMENT_NONE ||
             ABS(date.value - values->start) < ABS(nearest->value - values->start)))
            *nearest = date;
    }
    lu_tally_add(&values->years_added, reading->row, reading->column);

    g_autofree char *full = lu_date_with_year(text, year);
    return nearest->kind != LU_MOMENT_NONE || parse_date(reading, full, nearest, error);
}

static gboolean read_short_date(const Reading *reading, const char *text, GError **error)
{
    g_autofree char *first = lu_date_with_century(text, TRUE);
    g_autofree char *last = lu_date_with_century(text, FALSE);
    LuMoment one, other;

    if (reading->kind->year_place == LU_YEAR_FIRST)
        lu_tally_add(&reading->values->years_first, reading->row, reading->column);
    if (reading->kind->year_place == LU_YEAR_UNKNOWN &&
        !(lu_date_parse(first, LU_DATE_ORDER_UNKNOWN, &one, NULL) &&
          lu_date_parse(last, reading->values->date_order, &other, NULL) &&
          lu_moment_equal(one, other)))
        return lu_values_refuse(reading->values, reading->row, reading->column, LU_ASK_YEAR_PLACE,
                                error, _("In “%s” the year could come first or last."),
                                reading->cell->text);
    return parse_date(reading, reading->kind->year_place == LU_YEAR_FIRST ? first : last,
                      reading->moment, error);
}

static gboolean read_date(const Reading *reading, const char *text, GError **error)
{
    LuValues *values = reading->values;
    LuMoment *moment = reading->moment;
    g_autofree char *widened = lu_date_with_century(text, TRUE);
    g_autofree char *completed = widened == NULL ? lu_date_with_year(text, 2000) : NULL;

    /* The start settles the year. */
    if ((widened != NULL || completed != NULL) && !values->has_start)
        return ask_for_start(reading, text, error);
    if (!(widened != NULL     ? read_short_date(reading, text, error)
          : completed != NULL ? read_without_year(reading, text, error)
                              : parse_date(reading, text, moment, error)))
        return FALSE;
    if (!values->has_start)
        return ask_for_start(reading, text, error);
    if (moment->kind != LU_MOMENT_DATE_TIME || reading->kind != &values->due ||
        moment->value % LU_WALL_DAY != 0 || values->midnights_are == LU_MIDNIGHTS_ARE_TIMES ||
        strstr(text, "24:00") != NULL)
        return TRUE;
    if (values->midnights_are == LU_MIDNIGHTS_UNKNOWN)
        return lu_values_refuse(values, reading->row, reading->column, LU_ASK_MIDNIGHTS, error,
                                _("“%s” could mean that whole day, or the moment that it begins."),
                                lu_quote(text).str);
    moment->kind = LU_MOMENT_DATE;
    lu_tally_add(&values->midnights, reading->row, reading->column);
    return TRUE;
}

static gboolean read_week(const Reading *reading, LuWeek week, GError **error)
{
    LuValues *values = reading->values;
    int year = week.year != 0 ? week.year : lu_wall_to_fields(values->start).year,
        span = week.year == 0;
    LuMoment *nearest = reading->moment;
    LuWallTime day;

    if (values->options->week_day == 0)
        return lu_values_refuse(values, reading->row, reading->column, LU_ASK_WEEK_DAY, error,
                                _("“%s” is the number of a week. Which of its days is meant?"),
                                reading->cell->text);
    if (!values->has_start)
        return ask_for_start(reading, reading->cell->text, error);
    for (int each = year - span; each <= year + span; each++) {
        if (lu_week_monday(each, week.number, &day) &&
            (nearest->kind == LU_MOMENT_NONE ||
             ABS(day - values->start) < ABS(nearest->value - values->start)))
            *nearest = (LuMoment){LU_MOMENT_DATE, day};
    }
    nearest->value += (values->options->week_day - 1) * LU_WALL_DAY;
    return nearest->kind != LU_MOMENT_NONE ||
           lu_values_refuse(values, reading->row, reading->column, LU_ASK_NOTHING, error,
                            _("There is no such week as “%s”."), reading->cell->text);
}

/* "05.01" and "0105" are no way to write a number. */
static gboolean has_zero_in_front(const LuCell *cell)
{
    return cell->kind == LU_CELL_NUMBER && strlen(cell->text) >= 4 && strlen(cell->text) <= 5 &&
           cell->text[0] == '0' && g_ascii_isdigit(cell->text[1]);
}

/* The cell as the text of a date, with the time of day from the next column if that holds it;
 * NULL if it is no date. */
static char *date_text(const Reading *reading)
{
    const LuValues *values = reading->values;
    const LuTable *table = values->table;
    const LuCell *cell = reading->cell;
    const char *text = cell->text;
    guint next = reading->column + 1;
    gboolean continues = next < table->grid.column_count &&
                         table->columns[next].role == table->columns[reading->column].role;
    const char *time = continues ? lu_grid_text(&table->grid, reading->row, next) : "";

    if (cell->kind == LU_CELL_NUMBER && reading->kind->serial_like &&
        values->options->serials == LU_SERIALS_ARE_DATES)
        return g_strdup(lu_serial_to_text(lu_cell_rough_value(cell), FALSE, FALSE).str);
    /* 20270104, as business systems write it. */
    if (strlen(text) == 8 && strspn(text, G_CSET_DIGITS) == 8 && g_str_has_prefix(text, "20") &&
        !table->is_own_export && table->columns[reading->column].measure.unit == LU_UNIT_NONE) {
        g_autofree char *iso = g_strdup_printf("%.4s-%.2s-%.2s %s", text, text + 4, text + 6, time);
        LuMoment date;

        if (lu_date_parse(iso, LU_DATE_ORDER_UNKNOWN, &date, NULL))
            return g_steal_pointer(&iso);
    }
    if (cell->kind == LU_CELL_DATE || (has_zero_in_front(cell) && values->has_start) ||
        (is_six_digits(cell) && reading->kind->short_digits && values->has_start) ||
        (cell->kind == LU_CELL_TEXT &&
         (!g_ascii_isdigit(*text) || values->has_start || strpbrk(text, "/-") != NULL)))
        return g_strchomp(g_strconcat(text, " ", time, NULL));
    return NULL;
}

static gboolean read_working_time(const Reading *reading, GError **error)
{
    LuValues *values = reading->values;
    const LuTableColumn *column = &values->table->columns[reading->column];
    const char *text = reading->cell->text;
    gboolean may_be_date = reading->cell->kind == LU_CELL_NUMBER &&
                           values->options->serials == LU_SERIALS_UNKNOWN &&
                           (reading->kind->serial_like || reading->kind->short_digits);

    if (values->has_start && strchr(text, ':') != NULL && !values->table->is_own_export &&
        column->measure.unit == LU_UNIT_NONE)
        return lu_values_refuse(values, reading->row, reading->column, LU_ASK_NOTHING, error,
                                _("“%s” could be a time of day or working time since the start. "
                                  "Add the date, or write it as 1h30."),
                                lu_quote(text).str);
    if (may_be_date && (values->has_start || values->table->start_column != LU_NOWHERE))
        return lu_values_refuse(
            values, reading->row, reading->column, LU_ASK_SERIALS, error,
            _("“%s” could be working time since the start, or a date that has lost its format."),
            text);
    if (may_be_date)
        lu_tally_add(&values->serials, reading->row, reading->column);
    reading->moment->kind = LU_MOMENT_NUMBER;
    return lu_read_amount(values, reading->row, reading->column, &reading->moment->value, error);
}

gboolean lu_read_moment(LuValues *values, guint row, guint column, LuMoment *moment, GError **error)
{
    const LuTable *table = values->table;
    const LuCell *cell = lu_grid_cell(&table->grid, row, column);
    const Reading reading = {
        values, table->columns[column].role == LU_ROLE_DUE ? &values->due : &values->release,
        row,    column,
        cell,   moment};
    LuWeek week;

    *moment = (LuMoment){LU_MOMENT_NONE, 0};
    if (lu_cell_is_blank(cell))
        return TRUE;
    if (!lu_values_check_readable(values, row, column, error))
        return FALSE;
    if (!table->is_own_export && (lu_date_is_placeholder(cell->text) ||
                                  (reading.kind->has_dates && reading.kind == &values->due &&
                                   cell->text[strspn(cell->text, "0:")] == '\0'))) {
        lu_tally_add(&values->no_dates, row, column);
        return TRUE;
    }
    if (cell->kind != LU_CELL_DATE && lu_week_parse(cell->text, &week) &&
        (week.is_marked || reading.kind->counts_weeks))
        return read_week(&reading, week, error);

    g_autofree char *date = date_text(&reading);
    return date != NULL ? read_date(&reading, date, error) : read_working_time(&reading, error);
}
