#include "core/io/import/read/conventions.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/read/moments.h"
#include "core/io/import/time-columns.h"
#include "core/io/sheet/date-forms.h"
#include "core/io/sheet/number-text.h"
#include "core/model/time-text.h"

#define MARK_BIT(mark) ((mark) == '.' ? 1U : 2U)

static gboolean holds_moments(const LuTableColumn *column)
{
    return column->role == LU_ROLE_DUE || column->role == LU_ROLE_RELEASE;
}

static gboolean holds_times(const LuTableColumn *column)
{
    return column->role == LU_ROLE_TIME || column->role == LU_ROLE_SETUP || holds_moments(column);
}

static const LuCell *job_cell(const LuTable *table, guint row, guint column)
{
    return table->rows[row] == LU_ROW_JOB ? lu_grid_cell(&table->grid, row, column) : NULL;
}

/* The decimal marks that a column's numbers show beyond doubt, as MARK_BITs. */
static guint marks_in(const LuTable *table, guint column)
{
    guint marks = 0;

    for (guint row = 0; row < table->grid.row_count; row++) {
        const LuCell *cell = lu_grid_cell(&table->grid, row, column);
        LuNumberText number;

        if (table->rows[row] != LU_ROW_JOB && table->rows[row] != LU_ROW_TOTAL)
            continue;
        if (lu_cell_is_amount(cell) && !cell->native && strpbrk(cell->text, ".,") != NULL &&
            lu_number_scan(cell->text, &number) && number.mark != 0 && !number.ambiguous)
            marks |= MARK_BIT(number.mark);
    }
    return marks;
}

static void find_decimal_mark(LuValues *values)
{
    const LuTable *table = values->table;
    char separator = table->file->separator;
    guint used = 0, unused = 0;

    for (guint i = 0; i < table->grid.column_count; i++) {
        const LuTableColumn *column = &table->columns[i];

        /* Names and item numbers such as 1.2 are not written in the file's number format. */
        if (holds_times(column) || column->role == LU_ROLE_QUANTITY)
            used |= marks_in(table, i);
        else if (column->role <= LU_ROLE_DETAIL && column->word > LU_WORD_NUMBER)
            unused |= marks_in(table, i);
    }
    guint marks = used != 0 ? used : unused;
    values->mark_is_shown = TRUE;
    if (values->options->decimal_mark != 0)
        values->decimal_mark = values->options->decimal_mark;
    else if (marks != 0)
        values->decimal_mark = marks == MARK_BIT('.') ? '.' : marks == MARK_BIT(',') ? ',' : 0;
    else {
        values->decimal_mark = separator == ',' ? '.' : separator == ';' ? ',' : 0;
        values->mark_is_shown = FALSE;
    }
}

typedef struct {
    LuTally day_first, month_first; /* dates that only one order allows */
} OrderEvidence;

/* Only the two numbers in front of the year matter, so most dates need no parsing. */
static void weigh_date(OrderEvidence *evidence, const char *text, guint row, guint column)
{
    const char *first = text + strcspn(text, G_CSET_DIGITS);
    gsize length = strspn(first, G_CSET_DIGITS);
    const char *second = first + length + strspn(first + length, "-/. ");

    if (length == 0 || length > 2 || !g_ascii_isdigit(*second) || first[length] == ' ')
        return;
    guint64 a = g_ascii_strtoull(first, NULL, 10), b = g_ascii_strtoull(second, NULL, 10);
    if (a > 12 && a <= 31 && b <= 12)
        lu_tally_add(&evidence->day_first, row, column);
    if (b > 12 && b <= 31 && a <= 12)
        lu_tally_add(&evidence->month_first, row, column);
}

static void weigh_column(const LuValues *values, guint column, OrderEvidence *evidence)
{
    const LuTable *table = values->table;
    gboolean is_used = holds_moments(&table->columns[column]);
    const LuMomentColumn *kind =
        table->columns[column].role == LU_ROLE_RELEASE ? &values->release : &values->due;

    for (guint row = 0; row < table->grid.row_count && kind->year_place != LU_YEAR_FIRST; row++) {
        const LuCell *cell = job_cell(table, row, column);

        if (cell == NULL || g_str_has_suffix(cell->text, "9999"))
            continue;
        g_autofree char *full =
            is_used && kind->short_digits ? lu_date_with_century(cell->text, FALSE) : NULL;
        /* "16/1" is text until a column says that it is a date. */
        if (full != NULL || cell->kind == LU_CELL_DATE || (is_used && cell->kind == LU_CELL_TEXT))
            weigh_date(evidence, full != NULL ? full : cell->text, row, column);
    }
}

static OrderEvidence weigh_dates(const LuValues *values, gboolean in_used_columns)
{
    const LuTable *table = values->table;
    OrderEvidence evidence = {0};

    for (guint i = 0; i < table->grid.column_count; i++) {
        if (table->columns[i].role != LU_ROLE_JOB &&
            holds_moments(&table->columns[i]) == in_used_columns)
            weigh_column(values, i, &evidence);
    }
    return evidence;
}

static gboolean find_date_order(LuValues *values, GError **error)
{
    const LuGrid *grid = &values->table->grid;

    values->date_order = values->options->date_order;
    if (values->date_order != LU_DATE_ORDER_UNKNOWN)
        return TRUE;

    OrderEvidence evidence = weigh_dates(values, TRUE);
    const LuTally day = evidence.day_first, month = evidence.month_first;
    if (day.count > 0 && month.count > 0)
        return lu_values_refuse(values, month.row, month.column, LU_ASK_NOTHING, error,
                                _("“%s” has the month first, but “%s” in %s has the day first."),
                                lu_grid_text(grid, month.row, month.column),
                                lu_grid_text(grid, day.row, day.column),
                                lu_grid_cell_name(grid, day.row, day.column).str);
    if (day.count + month.count == 0)
        evidence = weigh_dates(values, FALSE);
    if ((evidence.day_first.count > 0) != (evidence.month_first.count > 0))
        values->date_order = evidence.day_first.count > 0 ? LU_DATE_ORDER_DMY : LU_DATE_ORDER_MDY;
    return TRUE;
}

/* Databases write a plain date with the time 00:00:00. Where most dates have other times, that is
 * in doubt. */
static LuMidnights judge_midnights(const LuTable *table, LuMidnights chosen)
{
    guint column = lu_table_find_role(table, LU_ROLE_DUE), midnights = 0, others = 0;

    if (column == LU_NOWHERE || table->is_own_export || chosen != LU_MIDNIGHTS_UNKNOWN)
        return table->is_own_export ? LU_MIDNIGHTS_ARE_TIMES : chosen;
    if (lu_table_count_role(table, LU_ROLE_DUE) > 1)
        return LU_MIDNIGHTS_ARE_TIMES;
    for (guint row = 0; row < table->grid.row_count; row++) {
        const LuCell *cell = job_cell(table, row, column);
        const char *hour =
            cell != NULL && cell->kind == LU_CELL_DATE ? strchr(cell->text, ':') : NULL;

        while (hour != NULL && hour > cell->text && g_ascii_isdigit(hour[-1]))
            hour--;
        if (hour != NULL &&
            (hour[strspn(hour, "0:.")] == '\0' || g_str_equal(hour, "12:00:00 AM") ||
             g_str_equal(hour, "12:00 AM") || g_str_has_suffix(cell->text, "오전 12:00:00")))
            midnights++;
        else if (hour != NULL)
            others++;
    }
    return midnights > others ? LU_MIDNIGHTS_ARE_DAYS : LU_MIDNIGHTS_UNKNOWN;
}

typedef struct {
    LuTally bare_numbers, durations; /* in the columns without a unit; 0 counts as neither */
    LuUnit smallest, largest;        /* of the headings */
} UnitEvidence;

/* A week, or a date written as a number, says nothing about units. */
static gboolean may_be_date(const LuTable *table, guint column, const LuCell *cell)
{
    if (!holds_moments(&table->columns[column]))
        return FALSE;
    LuText key = lu_word_key(table->columns[column].heading);
    return lu_word_match(&key, LU_WORD_WEEK) || strspn(cell->text, G_CSET_DIGITS) >= 6;
}

static void weigh_units(const LuTable *table, guint column, UnitEvidence *evidence)
{
    LuUnit unit = table->columns[column].measure.unit;
    gboolean has_unit_column =
        !holds_moments(&table->columns[column]) && lu_find_unit_column(table, column) != LU_NOWHERE;

    for (guint row = 0; row < table->grid.row_count; row++) {
        const LuCell *cell = job_cell(table, row, column);

        if (!lu_cell_is_amount(cell))
            continue;
        if (unit != LU_UNIT_NONE) {
            evidence->smallest =
                evidence->smallest == LU_UNIT_NONE ? unit : MIN(evidence->smallest, unit);
            evidence->largest = MAX(evidence->largest, unit);
            return;
        }
        if (cell->kind == LU_CELL_DURATION || has_unit_column)
            lu_tally_add(&evidence->durations, row, column);
        else if (!g_str_equal(cell->text, "0") && !may_be_date(table, column, cell))
            lu_tally_add(&evidence->bare_numbers, row, column);
    }
}

static gboolean find_unit(LuValues *values, GPtrArray *notices, GError **error)
{
    const LuTable *table = values->table;
    UnitEvidence evidence = {0};
    gboolean times_have_unit = FALSE;

    values->unit = values->options->unit;
    if (values->unit != LU_UNIT_NONE || !lu_table_has_role(table, LU_ROLE_TIME))
        return TRUE;
    for (guint i = 0; i < table->grid.column_count; i++) {
        if (holds_times(&table->columns[i]))
            weigh_units(table, i, &evidence);
        times_have_unit |= table->columns[i].role == LU_ROLE_TIME &&
                           table->columns[i].measure.unit != LU_UNIT_NONE;
    }

    const LuTally bare = evidence.bare_numbers;
    if (evidence.smallest != evidence.largest && evidence.largest != LU_UNIT_DAY && bare.count > 0)
        return lu_values_refuse(values, bare.row, bare.column, LU_ASK_UNIT, error,
                                _("The headings name different units, and “%s” has none."),
                                lu_grid_text(&table->grid, bare.row, bare.column));
    if (evidence.smallest != LU_UNIT_NONE && evidence.smallest != LU_UNIT_DAY &&
        (times_have_unit || bare.count == 0))
        values->unit = evidence.smallest;
    else if (evidence.durations.count > 0 && bare.count == 0)
        values->unit = LU_UNIT_MINUTE; /* every time names its own unit, so any would do */
    if (values->unit != LU_UNIT_NONE)
        lu_notice(notices, _("The plan counts time in “%s”."), lu_unit_to_code(values->unit));
    return TRUE;
}

static void find_start(LuValues *values)
{
    const LuTable *table = values->table;
    LuMoment start;

    values->has_start = values->options->has_start;
    values->start = values->options->start;
    if (table->start_column == LU_NOWHERE || values->unit == LU_UNIT_NONE)
        return;
    for (guint row = 0; row < table->grid.row_count && !values->has_start; row++) {
        const LuCell *cell = job_cell(table, row, table->start_column);

        if (cell != NULL) {
            values->has_start = lu_date_parse(cell->text, values->date_order, &start, NULL);
            values->start = values->has_start ? start.value : 0;
            return;
        }
    }
}

gboolean lu_values_init(LuValues *values, const LuTable *table, const LuTableOptions *options,
                        GPtrArray *notices, LuTableFault *fault, GError **error)
{
    *values = (LuValues){.table = table, .options = options, .fault = fault};
    find_decimal_mark(values);
    values->midnights_are = judge_midnights(table, options->midnights);
    if (!find_unit(values, notices, error))
        return FALSE;
    find_start(values);
    values->due = lu_study_moments(values, LU_ROLE_DUE);
    values->release = lu_study_moments(values, LU_ROLE_RELEASE);
    return find_date_order(values, error);
}
