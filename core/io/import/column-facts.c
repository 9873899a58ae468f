#include "core/io/import/column-facts.h"

#include <string.h>

/* More rows tell nothing new, and a table may have a hundred times as many. */
#define SAMPLED_ROWS (2 * LU_MAX_JOBS)
#define SAMPLED_FOR_REPEATS 200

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
    facts->least = facts->amounts == 0 ? value : MIN(facts->least, value);
    facts->greatest = facts->amounts == 0 ? value : MAX(facts->greatest, value);
    facts->amounts++;
}

LuColumnFacts lu_column_facts(const LuTable *table, guint column)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    LuColumnFacts facts = {.counts = TRUE, .are_times_of_day = TRUE};

    for (guint row = table->body; row < table->grid.row_count && facts.rows < SAMPLED_ROWS; row++) {
        const LuCell *cell = lu_grid_cell(&table->grid, row, column);

        if (table->rows[row] != LU_ROW_JOB)
            continue;
        facts.rows++;
        if (lu_cell_is_blank(cell))
            continue;
        count_cell(&facts, cell);
        if (!facts.has_repeats && facts.filled <= SAMPLED_FOR_REPEATS)
            facts.has_repeats = !g_hash_table_add(seen, (gpointer)cell->text);
    }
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

gboolean lu_columns_cross(const LuTable *table, guint first, guint second)
{
    g_autoptr(GHashTable) firsts = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) seconds = g_hash_table_new(g_str_hash, g_str_equal);
    guint rows = 0;

    for (guint row = table->body; row < table->grid.row_count; row++) {
        if (table->rows[row] != LU_ROW_JOB)
            continue;
        rows++;
        g_hash_table_add(firsts, (gpointer)lu_grid_text(&table->grid, row, first));
        g_hash_table_add(seconds, (gpointer)lu_grid_text(&table->grid, row, second));
        if (g_hash_table_size(firsts) > LU_MAX_JOBS || g_hash_table_size(seconds) > LU_MAX_STAGES)
            return FALSE;
    }
    return g_hash_table_size(firsts) > 1 &&
           rows == g_hash_table_size(firsts) * g_hash_table_size(seconds);
}
