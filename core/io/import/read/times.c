#include "core/io/import/read/times.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "core/io/sheet/date-forms.h"
#include "core/model/quantity.h"
#include "core/model/time-text.h"

/* A cell's value before it is multiplied and rounded. */
typedef struct {
    double value;
    LuMeasure measure;
    gboolean is_exact; /* `time` has it, in the plan's unit */
    LuTime time;
} Amount;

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

static void add_measure(LuMeasure *measure, LuMeasure more)
{
    if (more.unit != LU_UNIT_NONE)
        measure->unit = more.unit;
    if (more.pieces > 0 || more.per_job) {
        measure->pieces = more.pieces;
        measure->per_job = more.per_job;
    }
}

/* The heading's measure, with what the row's unit says. */
static gboolean read_measure(LuValues *values, guint row, guint column, LuMeasure *measure,
                             GError **error)
{
    const LuTable *table = values->table;
    LuRole role = table->columns[column].role;
    guint units = role == LU_ROLE_TIME || role == LU_ROLE_SETUP ? lu_find_unit_column(table, column)
                                                                : LU_NOWHERE;
    const LuCell *cell = lu_grid_cell(&table->grid, row, column);
    LuMeasure own;

    *measure = table->columns[column].measure;
    if (units == LU_NOWHERE || measure->unit != LU_UNIT_NONE || cell->kind != LU_CELL_NUMBER ||
        lu_cell_rough_value(cell) == 0)
        return TRUE;
    const char *text = lu_grid_text(&table->grid, row, units);
    if (!lu_measure_parse(text, &own) || own.unit == LU_UNIT_NONE)
        return lu_values_refuse(values, row, units, LU_ASK_ROLES, error,
                                _("“%s” is no unit of time, such as s, min or h."),
                                lu_quote(text).str);
    /* A set-up that shares the unit of the time per piece is still done once. */
    add_measure(measure, role == LU_ROLE_SETUP ? (LuMeasure){.unit = own.unit} : own);
    return TRUE;
}

/* "12:30" under "min:sec". A spreadsheet keeps what was typed so as hours and minutes. */
static gboolean read_minutes(LuValues *values, guint row, guint column, Amount *amount,
                             GError **error)
{
    const char *text = lu_grid_text(&values->table->grid, row, column);
    g_autofree char *in_full = g_strconcat("0 days 0:00", strchr(text, ':'), NULL);
    double seconds;

    if (text[strspn(text, G_CSET_DIGITS)] != ':' || !lu_elapsed_parse(in_full, &seconds))
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                _("“%s” is not minutes and seconds, as its heading says."),
                                lu_quote(text).str);
    amount->value = amount->value * 60 + seconds;
    amount->measure.unit = LU_UNIT_SECOND;
    return TRUE;
}

/* Hours come first, unless a column of minutes or a number past a day's hours casts doubt on it. */
static gboolean settle_colon(LuValues *values, guint row, guint column, const char *rest,
                             Amount *amount, GError **error)
{
    const LuTableColumn *heading = &values->table->columns[column];
    const LuCell *cell = lu_grid_cell(&values->table->grid, row, column);
    const LuTableOptions *options = values->options;
    const LuUnit unit = amount->measure.unit != LU_UNIT_NONE       ? amount->measure.unit
                        : options->unit_is_chosen && !cell->native ? options->unit
                                                                   : LU_UNIT_NONE;

    if (*rest != ':' || strchr(rest + 1, ':') != NULL || strchr(heading->heading, ':') != NULL ||
        values->table->is_own_export ||
        (heading->role != LU_ROLE_TIME && heading->role != LU_ROLE_SETUP) ||
        amount->measure.unit == LU_UNIT_HOUR)
        return TRUE;
    amount->measure.minutes_first = options->colons == LU_COLONS_MINUTES;
    return options->colons != LU_COLONS_UNKNOWN ||
           g_str_equal(cell->text + strspn(cell->text, "0:"), "") ||
           !(unit == LU_UNIT_MINUTE ||
             (unit != LU_UNIT_HOUR && !cell->native && amount->value >= 24)) ||
           lu_values_refuse(values, row, column, LU_ASK_COLONS, error,
                            _("“%s” could be hours and minutes, or minutes and seconds."),
                            lu_quote(cell->text).str);
}

static gboolean parse_amount(LuValues *values, guint row, guint column, Amount *amount,
                             GError **error)
{
    const LuCell *cell = lu_grid_cell(&values->table->grid, row, column);
    const char *rest = "?";
    GError *cause = NULL;
    gboolean rounded = FALSE;
    LuMeasure own;

    *amount = (Amount){0};
    if (!read_measure(values, row, column, &amount->measure, error))
        return FALSE;
    if (cell->kind == LU_CELL_DURATION && values->unit != LU_UNIT_NONE &&
        lu_elapsed_parse(cell->text, &amount->value)) {
        amount->measure.unit = LU_UNIT_SECOND;
        return TRUE;
    }
    if (lu_cell_is_amount(cell) &&
        !lu_values_read_leading(values, row, column, &amount->value, &rest, error))
        return FALSE;
    if (!settle_colon(values, row, column, rest, amount, error))
        return FALSE;
    if (*rest == ':' && amount->measure.minutes_first && values->unit != LU_UNIT_NONE &&
        (strchr(rest + 1, ':') == NULL || amount->value > 0))
        return read_minutes(values, row, column, amount, error);
    if (*rest == '\0')
        return TRUE;
    if (values->unit != LU_UNIT_NONE && lu_measure_parse(rest, &own) && own.unit != LU_UNIT_NONE) {
        add_measure(&amount->measure, own);
        return TRUE;
    }
    if (values->unit == LU_UNIT_NONE && cell->kind == LU_CELL_DURATION)
        return lu_values_refuse(values, row, column, LU_ASK_UNIT, error,
                                _("“%s” has a unit, but other times have none."),
                                lu_quote(cell->text).str);
    if (!lu_duration_parse(cell->text, values->unit, &amount->time, &rounded, &cause))
        return lu_values_refuse_as(values, row, column, cause, error);
    /* In seconds, a time for one piece is not rounded before it is multiplied. */
    LuTime seconds;
    amount->is_exact = !rounded;
    amount->value = lu_cell_is_amount(cell) &&
                            lu_duration_parse(cell->text, LU_UNIT_SECOND, &seconds, &rounded, NULL)
                        ? lu_time_to_double(seconds)
                        : lu_time_to_double(amount->time) * (double)lu_unit_seconds(values->unit);
    amount->measure.unit = LU_UNIT_SECOND;
    return TRUE;
}

static gboolean scale(LuValues *values, guint row, guint column, const Amount *amount,
                      double factor, LuTime *time, GError **error)
{
    GError *cause = NULL;
    gboolean rounded = FALSE;

    *time = amount->time;
    if ((!amount->is_exact || factor != 1) &&
        !convert(values, amount->value * factor,
                 values->unit != LU_UNIT_NONE ? amount->measure.unit : LU_UNIT_NONE, time, &rounded,
                 &cause))
        return lu_values_refuse_as(values, row, column, cause, error);
    if (rounded)
        lu_tally_add(&values->rounded, row, column);
    return TRUE;
}

gboolean lu_read_amount(LuValues *values, guint row, guint column, LuTime *time, GError **error)
{
    Amount amount;

    return parse_amount(values, row, column, &amount, error) &&
           scale(values, row, column, &amount, 1, time, error);
}

static gboolean read_count(LuCountCell cell, double *count, GError **error)
{
    return lu_values_read_number(cell.values, cell.row, cell.column, count, error) &&
           (*count >= 0 || lu_values_refuse(cell.values, cell.row, cell.column, LU_ASK_NOTHING,
                                            error, _("A quantity cannot be negative.")));
}

/* A blank batch size leaves the job one batch. */
static gboolean count_batches(const LuCounts *counts, double *factor, LuReadTime *read,
                              GError **error)
{
    const LuCountCell cell = counts->batch;
    double size = 0;
    if (!lu_cell_is_blank(lu_grid_cell(&cell.values->table->grid, cell.row, cell.column)) &&
        !read_count(cell, &size, error))
        return FALSE;
    if (size == 0)
        return TRUE;
    if (!read_count(counts->quantity, &read->pieces, error))
        return FALSE;
    read->rate.batch =
        MAX(llround(fmin(size, lu_time_to_double(LU_TIME_MAX)) * 1000), 1) * LU_THOUSANDTH;
    *factor = ceil(read->pieces / lu_time_to_double(read->rate.batch) - 1e-9);
    return TRUE;
}

/* How many times the cell's time is needed for the job. If that depends on its quantity, `read`
 * gets the quantity and any batch size. */
static gboolean find_factor(LuValues *values, guint row, guint column, LuMeasure measure,
                            const LuCounts *counts, double *factor, LuReadTime *read,
                            GError **error)
{
    const LuTimesPer per = values->options->times_per;
    const gboolean is_time = values->table->columns[column].role == LU_ROLE_TIME,
                   is_run = is_time && !measure.per_job;
    const guint base = is_run ? lu_table_find_role(values->table, LU_ROLE_BASE) : LU_NOWHERE;
    double pieces = measure.pieces;

    *factor = 1;
    if (per == LU_TIMES_PER_JOB)
        return TRUE;
    if (counts->quantity.column == LU_NOWHERE) {
        if (pieces > 0)
            lu_tally_add(&values->not_multiplied, row, column);
        return TRUE;
    }
    if (is_time && (measure.per_job || (per == LU_TIMES_PER_BATCH && pieces == 0))) {
        lu_tally_add(counts->batch.column != LU_NOWHERE ? &values->batched : &values->batches, row,
                     column);
        return counts->batch.column == LU_NOWHERE || count_batches(counts, factor, read, error);
    }
    if (base != LU_NOWHERE &&
        !(lu_values_read_number(values, row, base, &pieces, error) &&
          (pieces > 0 || lu_values_refuse(values, row, base, LU_ASK_NOTHING, error,
                                          _("A base quantity must be more than 0.")))))
        return FALSE;
    if (pieces == 0 && (!is_run || per != LU_TIMES_PER_PIECE))
        return TRUE;
    if (!read_count(counts->quantity, &read->pieces, error))
        return FALSE;
    *factor = read->pieces / (pieces > 0 ? pieces : 1);
    lu_tally_add(&values->multiplied, row, column);
    return TRUE;
}

void lu_add_read_time(LuReadTime *sum, const LuReadTime *part)
{
    /* One rate cannot follow both pieces and batches. */
    const gboolean follows =
        part->pieces > 0 &&
        (sum->pieces == 0 || (sum->pieces == part->pieces && sum->rate.batch == part->rate.batch));
    sum->time = MIN(sum->time + part->time, 2 * LU_TIME_MAX);
    sum->rate.setup =
        MIN(sum->rate.setup + (follows ? part->rate.setup : part->time), 2 * LU_TIME_MAX);
    if (!follows)
        return;
    sum->rate.each = MIN(sum->rate.each + part->rate.each, 2 * LU_RATE_MAX);
    sum->rate.batch = part->rate.batch;
    sum->pieces = part->pieces;
}

/* Adds a cell to the operation's time. */
static gboolean read_part(LuValues *values, guint row, guint column, const LuCounts *counts,
                          LuReadTime *read, GError **error)
{
    const LuCell *cell = lu_grid_cell(&values->table->grid, row, column);
    Amount amount;
    double factor;
    LuReadTime part = {0};
    if (cell->kind == LU_CELL_DATE)
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                _("“%s” is a date, not a time. The spreadsheet may have turned a "
                                  "number into a date."),
                                cell->text);
    if (!lu_values_check_readable(values, row, column, error) ||
        !parse_amount(values, row, column, &amount, error)) {
        /* The column may be no machine at all. */
        if (cell->kind == LU_CELL_TEXT && values->fault->question == LU_ASK_NOTHING &&
            values->table->columns[column].word == LU_WORD_NONE)
            values->fault->question = LU_ASK_ROLES;
        return FALSE;
    }
    if (!find_factor(values, row, column, amount.measure, counts, &factor, &part, error) ||
        !scale(values, row, column, &amount, factor, &part.time, error))
        return FALSE;
    if (part.time < 0)
        return lu_values_refuse(values, row, column, LU_ASK_NOTHING, error,
                                _("“%s” is negative, and a time cannot be."), cell->text);
    const double units = values->unit == LU_UNIT_NONE || amount.measure.unit == LU_UNIT_NONE
                             ? amount.value
                             : amount.value * (double)lu_unit_seconds(amount.measure.unit) /
                                   (double)lu_unit_seconds(values->unit);
    if (part.pieces > 0)
        part.rate.each =
            llround(fmin(units * (part.rate.batch > 0 ? 1 : factor / part.pieces) * LU_RATE_ONE,
                         2.0 * LU_RATE_MAX));
    lu_add_read_time(read, &part);
    return TRUE;
}

gboolean lu_times_are_blank(const LuTable *table, guint row, const LuTimeColumns *group)
{
    for (guint i = 0; i < group->columns->len; i++) {
        if (!lu_cell_is_blank(
                lu_grid_cell(&table->grid, row, g_array_index(group->columns, guint, i))))
            return FALSE;
    }
    return TRUE;
}

gboolean lu_read_time(LuValues *values, guint row, const LuTimeColumns *group,
                      const LuCounts *counts, LuReadTime *read, GError **error)
{
    const LuTable *table = values->table;
    guint blank = LU_NOWHERE;
    gboolean has_run = FALSE;
    *read = (LuReadTime){0};
    for (guint i = 0; i < group->columns->len; i++) {
        guint column = g_array_index(group->columns, guint, i);
        const LuCell *cell = lu_grid_cell(&table->grid, row, column);
        gboolean is_run = table->columns[column].role == LU_ROLE_TIME;
        if (cell != NULL && cell->kind == LU_CELL_DASH && table->is_own_export) {
            read->time = LU_TIME_NONE;
            return TRUE;
        }
        if (lu_cell_is_blank(cell) && is_run)
            blank = column;
        if (!lu_cell_is_blank(cell) && !read_part(values, row, column, counts, read, error))
            return FALSE;
        has_run |= is_run && !lu_cell_is_blank(cell);
    }
    if (blank == LU_NOWHERE)
        return TRUE;
    if (values->options->blanks == LU_BLANKS_UNKNOWN)
        return lu_values_refuse(values, row, blank, LU_ASK_BLANKS, error, _("The time is blank."));
    if (values->options->blanks == LU_BLANKS_SKIP && (has_run || read->time > 0))
        return TRUE;
    lu_tally_add(&values->blanks, row, blank);
    if (values->options->blanks == LU_BLANKS_SKIP)
        read->time = LU_TIME_NONE;
    return TRUE;
}

void lu_take_read_time(LuJob *job, guint machine, const LuReadTime *read)
{
    job->times[machine] = read->time;
    if (read->pieces == 0 || read->pieces > lu_time_to_double(LU_TIME_MAX) ||
        read->time == LU_TIME_NONE)
        return;
    /* An operation can be for more pieces than the job, as when each has two of them. */
    if (job->rates == NULL)
        job->quantity = MAX(llround(read->pieces * 1000), 1) * LU_THOUSANDTH;
    const double each = (double)read->rate.each * read->pieces / lu_time_to_double(job->quantity);
    if (each <= LU_RATE_MAX && (read->rate.batch == 0 || llround(each) == read->rate.each))
        lu_job_set_rate(job, machine, (LuRate){read->rate.setup, llround(each), read->rate.batch});
}
