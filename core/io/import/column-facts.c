#include "core/io/import/column-facts.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/io/sheet/number-text.h"

/* More rows tell nothing new, and a table may have a hundred times as many. */
#define SAMPLED_ROWS (2 * LU_MAX_JOBS)
#define SAMPLED_FOR_REPEATS 200
#define SAMPLED_IN_DEPTH 64

static void count_cell(LuColumnFacts *facts, const LuCell *cell)
{
    double value = lu_cell_rough_value(cell);

    facts->filled++;
    facts->are_times_of_day &= cell->kind != LU_CELL_DATE && strchr(cell->text, ':') != NULL;
    facts->dates += cell->kind == LU_CELL_DATE;
    facts->faults += cell->kind == LU_CELL_ERROR || cell->kind == LU_CELL_FORMULA;
    facts->near_numbers += cell->kind == LU_CELL_TEXT && g_ascii_isdigit(cell->text[0]);
    if (!lu_cell_is_amount(cell))
        return;
    facts->counts &=
        cell->kind == LU_CELL_NUMBER && (facts->amounts == 0 || value == facts->greatest + 1);
    facts->has_codes |= cell->kind == LU_CELL_NUMBER && cell->text[0] == '0' &&
                        g_ascii_isdigit(cell->text[1]) && g_ascii_isdigit(cell->text[2]);
    facts->durations += cell->kind == LU_CELL_DURATION;
    facts->no_times += cell->no_time;
    facts->are_whole &= cell->kind == LU_CELL_NUMBER && value == floor(value);
    facts->are_round &= fmod(value, 10) == 0;
    facts->least = facts->amounts == 0 ? value : MIN(facts->least, value);
    facts->greatest = facts->amounts == 0 ? value : MAX(facts->greatest, value);
    facts->amounts++;
}

/* "14; 11", "5-10", "~12", "12?", "14 or 11". */
static gboolean is_number_list(const char *text)
{
    if (strpbrk(text, G_CSET_DIGITS) == NULL)
        return FALSE;
    if (text[strspn(text, G_CSET_DIGITS ".,;:/+-~|?*<>() ")] == '\0')
        return TRUE;
    LuText key = lu_word_key(text);
    return lu_key_has_word(&key, "|or|to|oder|bis|ou|approx|about|ca|est|약|또는|");
}

/* Returns the cell's number, the greatest of several, or 0. */
static double study_cell(LuColumnFacts *facts, const LuCell *cell)
{
    LuMeasure measure;
    LuNumberText number;

    if (!lu_cell_is_text(cell))
        return lu_cell_rough_value(cell);
    facts->units += lu_measure_parse(cell->text, &measure) && measure.unit != LU_UNIT_NONE;
    if (!is_number_list(cell->text))
        return 0;
    facts->number_lists++;
    double greatest = 0;
    for (const char *c = cell->text; *(c += strcspn(c, G_CSET_DIGITS)) != '\0';
         c += strspn(c, G_CSET_DIGITS ".,"))
        greatest = lu_number_scan(c, &number) ? MAX(greatest, number.value) : greatest;
    return greatest;
}

static int compare_values(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

LuColumnFacts lu_column_facts(const LuTable *table, guint column)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    LuColumnFacts facts = {
        .counts = TRUE, .are_times_of_day = TRUE, .are_whole = TRUE, .are_round = TRUE};
    double values[SAMPLED_IN_DEPTH];
    guint value_count = 0;

    for (guint row = table->body; row < table->grid.row_count && facts.rows < SAMPLED_ROWS; row++) {
        const LuCell *cell = lu_grid_cell(&table->grid, row, column);

        if (table->rows[row] != LU_ROW_JOB)
            continue;
        facts.rows++;
        if (lu_cell_is_blank(cell))
            continue;
        count_cell(&facts, cell);
        if (facts.filled <= SAMPLED_IN_DEPTH &&
            (values[value_count] = study_cell(&facts, cell)) > 0)
            value_count++;
        if (!facts.has_repeats && facts.filled <= SAMPLED_FOR_REPEATS)
            facts.has_repeats = !g_hash_table_add(seen, (gpointer)cell->text);
    }
    if (facts.filled > SAMPLED_IN_DEPTH) {
        facts.units = facts.units * facts.filled / SAMPLED_IN_DEPTH;
        facts.number_lists = facts.number_lists * facts.filled / SAMPLED_IN_DEPTH;
    }
    qsort(values, value_count, sizeof *values, compare_values);
    facts.typical = value_count > 0 ? values[value_count / 2] : 0;
    facts.counts &= lu_facts_are_numeric(&facts) && facts.amounts > 0;
    return facts;
}

gboolean lu_column_is_sum(const LuTable *table, guint column)
{
    guint checked = 0;

    for (guint row = table->body; row < table->grid.row_count && checked < SAMPLED_ROWS; row++) {
        guint terms = 0;
        double sum = 0;

        if (table->rows[row] != LU_ROW_JOB)
            continue;
        for (guint other = 0; other < column; other++) {
            if (table->columns[other].role == LU_ROLE_TIME) {
                sum += lu_cell_rough_value(lu_grid_cell(&table->grid, row, other));
                terms++;
            }
        }
        if (terms < 2 ||
            !lu_is_sum(lu_cell_rough_value(lu_grid_cell(&table->grid, row, column)), sum))
            return FALSE;
        checked++;
    }
    /* A few rows may add up by chance, unless the heading already suggests it. */
    return checked >= (table->columns[column].word == LU_WORD_TIME ? 1 : 3);
}

gboolean lu_table_numbers_machines(const LuTable *table)
{
    const guint count = lu_table_count_role(table, LU_ROLE_TIME);
    if (count < 3 || count > LU_MAX_STAGES || lu_table_count_jobs(table) < 3 ||
        table->columns[lu_table_find_role(table, LU_ROLE_TIME)].settled)
        return FALSE;
    const guint64 from_0 = (G_GUINT64_CONSTANT(1) << count) - 1;
    for (guint row = table->body; row < table->grid.row_count; row++) {
        guint64 seen = 0;
        for (guint i = 0; i < table->grid.column_count && table->rows[row] == LU_ROW_JOB; i++) {
            const double value = lu_cell_rough_value(lu_grid_cell(&table->grid, row, i));
            if (table->columns[i].role == LU_ROLE_TIME && value >= 0 && value <= count &&
                value == floor(value))
                seen |= G_GUINT64_CONSTANT(1) << (guint)value;
        }
        if (table->rows[row] == LU_ROW_JOB && seen != from_0 && seen != from_0 << 1)
            return FALSE;
    }
    return TRUE;
}

/* What one job's rows have shown so far. */
typedef struct {
    guint rows;
    const LuCell *first, *last;
    guint64 seen[LU_MAX_MACHINES / 64 + 1]; /* a bit for each value */
} Group;

typedef struct {
    LuColumnPattern pattern;
    GHashTable *values; /* text → its index + 1 */
    guint uses[LU_MAX_MACHINES];
    guint rows, repeats, shared, longer_groups, rises;
} Study;

static void add_to_group(Study *study, Group *group, const LuCell *cell)
{
    guint index = GPOINTER_TO_UINT(g_hash_table_lookup(study->values, cell->text));

    if (index == 0) {
        index = g_hash_table_size(study->values) + 1;
        g_hash_table_insert(study->values, (gpointer)cell->text, GUINT_TO_POINTER(index));
    }
    if (--index < LU_MAX_MACHINES) {
        gboolean is_repeat = (group->seen[index / 64] >> index % 64 & 1) != 0;

        study->repeats += is_repeat;
        study->shared += !is_repeat && ++study->uses[index] == 2;
        group->seen[index / 64] |= G_GUINT64_CONSTANT(1) << index % 64;
    }
    study->rows++;
    study->longer_groups += ++group->rows == 2;
    if (group->first != NULL) {
        double rise = lu_cell_rough_value(cell) - lu_cell_rough_value(group->last);

        study->pattern.is_constant &= g_str_equal(cell->text, group->first->text);
        study->pattern.rises &= rise >= 0 && rise == floor(rise);
        study->rises += rise > 0;
    }
    group->first = group->first != NULL ? group->first : cell;
    group->last = cell;
}

LuColumnPattern lu_column_pattern(const LuTable *table, guint name_column, guint column)
{
    g_autoptr(GHashTable) groups = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    g_autoptr(GHashTable) values = g_hash_table_new(g_str_hash, g_str_equal);
    Study study = {.pattern = {.is_constant = TRUE, .rises = TRUE}, .values = values};
    const char *name = "";

    for (guint row = table->body;
         row < table->grid.row_count && row - table->body < 2 * SAMPLED_ROWS; row++) {
        const LuCell *cell = lu_grid_cell(&table->grid, row, column);

        if (table->rows[row] != LU_ROW_JOB)
            continue;
        if (lu_grid_cell(&table->grid, row, name_column) != NULL)
            name = lu_grid_text(&table->grid, row, name_column);
        Group *group = g_hash_table_lookup(groups, name);
        if (group == NULL)
            g_hash_table_insert(groups, (gpointer)name, group = g_new0(Group, 1));
        if (!lu_cell_is_blank(cell))
            add_to_group(&study, group, cell);
    }

    guint jobs = g_hash_table_size(groups), count = g_hash_table_size(values);
    study.pattern.values = count;
    study.pattern.cycles = count >= 2 && count <= LU_MAX_MACHINES &&
                           study.longer_groups * 2 >= jobs && study.repeats * 4 <= study.rows &&
                           study.shared * 2 >= count;
    study.pattern.rises &= study.rises > 0 && study.shared * 2 >= count;
    study.pattern.is_complete = study.repeats == 0 && study.rows == jobs * count;
    return study.pattern;
}
