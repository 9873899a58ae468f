#include "core/io/import/layout/stray-rows.h"

#include <string.h>

#include "core/io/import/column-facts.h"

#define CLOSING_ROWS 3
#define OTHER_SIZE 4

/* How a row differs from the jobs that are compared with it. */
typedef struct {
    gboolean summary_name, odd_name, apart, sums, size, lacks_fields;
} Oddities;

static gboolean is_chosen(const LuTable *table, guint row, const GArray *choices)
{
    for (guint i = 0; choices != NULL && i < choices->len; i++) {
        if (g_array_index(choices, LuRowChoice, i).row == table->grid.sheet_rows[row] + 1)
            return TRUE;
    }
    return FALSE;
}

static void compare_names(const LuTable *table, guint column, guint row, const GArray *others,
                          Oddities *odd)
{
    const char *name = lu_grid_text(&table->grid, row, column);
    LuText key = lu_word_key(name);
    gboolean are_codes = TRUE, are_shorter = TRUE;

    for (guint i = 0; i < others->len; i++) {
        const char *other = lu_grid_text(&table->grid, g_array_index(others, guint, i), column);

        are_codes &= strpbrk(other, G_CSET_DIGITS) != NULL;
        are_shorter &= strlen(other) <= 2;
    }
    odd->summary_name = lu_word_match(&key, LU_WORD_TOTAL) ||
                        lu_word_match(&key, LU_WORD_STATISTIC) ||
                        lu_word_match(&key, LU_WORD_SETUP);
    odd->odd_name =
        (are_codes && strpbrk(name, G_CSET_DIGITS) == NULL) || (are_shorter && strlen(name) > 3);
}

static void compare_cells(const LuTable *table, guint row, const GArray *others, Oddities *odd)
{
    guint times = 0, larger = 0, summed = 0;

    for (guint column = 0; column < table->grid.column_count; column++) {
        const LuCell *own = lu_grid_cell(&table->grid, row, column);
        double value = lu_cell_rough_value(own), sum = 0, greatest = 0;
        gboolean are_filled = TRUE;
        LuRole role = table->columns[column].role;

        for (guint i = 0; i < others->len && role != LU_ROLE_IGNORE; i++) {
            const LuCell *cell =
                lu_grid_cell(&table->grid, g_array_index(others, guint, i), column);
            double each = role == LU_ROLE_TIME ? lu_cell_rough_value(cell) : 0;

            are_filled &= cell != NULL;
            sum += each;
            greatest = MAX(greatest, each);
        }
        if (role == LU_ROLE_TIME) {
            times++;
            larger += value > OTHER_SIZE * greatest;
            summed += lu_is_sum(value, sum);
        } else if (role != LU_ROLE_IGNORE) {
            odd->lacks_fields |= are_filled && own == NULL;
        }
    }
    odd->size = larger == times;
    odd->sums = summed == times && times > 1;
}

/* `rows` are all the jobs; the one at `place` is compared with those from `first` up to `end`. */
static gboolean is_stray(const LuTable *table, const GArray *rows, guint place, guint first,
                         guint end)
{
    g_autoptr(GArray) others = g_array_new(FALSE, FALSE, sizeof(guint));
    guint row = g_array_index(rows, guint, place), gaps = 0;
    Oddities odd = {0};

    g_array_append_vals(others, &g_array_index(rows, guint, first), end - first);
    for (guint i = first + 1; i < end; i++)
        gaps += lu_grid_has_gap(&table->grid, g_array_index(rows, guint, i));
    if (place < first)
        odd.apart = gaps == 0 && lu_grid_has_gap(&table->grid, row + 1);
    for (guint above = g_array_index(rows, guint, end - 1) + 1; above <= row; above++)
        odd.apart |= (gaps == 0 && lu_grid_has_gap(&table->grid, above)) ||
                     table->rows[above] == LU_ROW_TOTAL;
    compare_names(table, lu_table_find_role(table, LU_ROLE_JOB), row, others, &odd);
    compare_cells(table, row, others, &odd);
    return ((odd.summary_name || odd.odd_name) && (odd.apart || odd.size || odd.sums)) ||
           (odd.summary_name && odd.lacks_fields) || (odd.apart && (odd.size || odd.sums));
}

guint lu_layout_find_stray_row(const LuTable *table, const GArray *choices)
{
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(guint));

    if (table->is_own_export || lu_table_lists_operations(table) ||
        !lu_table_has_role(table, LU_ROLE_JOB) || !lu_table_has_role(table, LU_ROLE_TIME) ||
        lu_table_count_jobs(table) > LU_MAX_JOBS + CLOSING_ROWS)
        return LU_NOWHERE;
    for (guint row = table->body; row < table->grid.row_count; row++) {
        if (table->rows[row] == LU_ROW_JOB)
            g_array_append_val(rows, row);
    }
    for (guint place = 0; place < rows->len && rows->len > 2; place++) {
        guint row = g_array_index(rows, guint, place);
        gboolean is_closing = place >= 2 && place + CLOSING_ROWS >= rows->len;

        if ((place == 0 || is_closing) && !is_chosen(table, row, choices) &&
            is_stray(table, rows, place, place == 0, place == 0 ? rows->len : place))
            return row;
    }
    return LU_NOWHERE;
}
