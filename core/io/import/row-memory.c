#include "core/io/import/row-memory.h"

#include "core/io/import/options-text.h"
#include "core/io/sheet/words.h"

#define SUM_DIGITS 16

static char *key_for(const LuTable *table, gboolean are_jobs)
{
    return g_strconcat(lu_list_prefix(table->list), are_jobs ? "kept" : "left-out", NULL);
}

static gboolean is_left_out(const LuTable *table, guint row)
{
    return table->rows[row] == LU_ROW_SKIPPED && !lu_table_hides_row(table, row);
}

/* By row; NULL above the body. Rows that are alike are numbered, with `left_out_last` so that it is
 * always the last of them that are left out: if a doubled row is mended, the one that remains is
 * read. */
static GPtrArray *sum_rows(const LuTable *table, gboolean left_out_last)
{
    GPtrArray *sums = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    g_ptr_array_set_size(sums, (int)table->grid.row_count);
    for (gboolean late = FALSE; late <= left_out_last; late++) {
        for (guint row = table->body; row < table->grid.row_count; row++) {
            if (left_out_last && is_left_out(table, row) != late)
                continue;
            g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
            for (guint column = 0; column < table->grid.column_count; column++) {
                if (table->columns[column].role <= LU_ROLE_DETAIL ||
                    table->columns[column].role >= LU_ROLE_STATUS)
                    continue;
                g_checksum_update(checksum, (const guchar *)lu_grid_text(&table->grid, row, column),
                                  -1);
                g_checksum_update(checksum, (const guchar *)"\n", 1);
            }
            char *sum = g_strndup(g_checksum_get_string(checksum), SUM_DIGITS);
            const guint count = GPOINTER_TO_UINT(g_hash_table_lookup(counts, sum)) + 1;

            sums->pdata[row] = g_strdup_printf("%s-%u", sum, count);
            g_hash_table_insert(counts, sum, GUINT_TO_POINTER(count));
        }
    }
    return sums;
}

void lu_remember_rows(const LuTable *table, const LuLayoutOptions *options, LuFields *memory)
{
    if (options->rows == NULL && options->last_row == 0)
        return;

    g_autoptr(GPtrArray) sums = sum_rows(table, TRUE);
    g_autoptr(GHashTable) chosen = g_hash_table_new(NULL, NULL);

    for (guint i = 0; options->rows != NULL && i < options->rows->len; i++)
        g_hash_table_add(chosen,
                         GUINT_TO_POINTER(g_array_index(options->rows, LuRowChoice, i).row - 1));
    for (gboolean are_jobs = FALSE; are_jobs <= TRUE; are_jobs++) {
        g_autofree char *key = key_for(table, are_jobs);
        g_autoptr(GString) text = g_string_new(NULL);

        for (guint row = table->body; row < table->grid.row_count; row++) {
            const gboolean is_chosen =
                g_hash_table_contains(chosen, GUINT_TO_POINTER(table->grid.sheet_rows[row]));

            if (are_jobs
                    ? is_chosen && table->rows[row] == LU_ROW_JOB
                    : is_left_out(table, row) || (is_chosen && table->rows[row] == LU_ROW_SKIPPED))
                g_string_append_printf(text, text->len > 0 ? " %s" : "%s",
                                       (char *)sums->pdata[row]);
        }
        lu_fields_set(memory, key, text->len > 0 ? text->str : NULL);
    }
}

/* The rows (guint) that `memory` has as jobs, or as left out. */
static GArray *find_rows(const LuTable *table, const LuFields *memory, gboolean are_jobs)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autofree char *key = key_for(table, are_jobs);
    const char *text = lu_fields_get(memory, key);

    if (text == NULL)
        return rows;

    g_auto(GStrv) remembered = g_strsplit(text, " ", LU_MAX_TABLE_ROWS);
    g_autoptr(GHashTable) wanted = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) sums = sum_rows(table, FALSE);

    for (char **sum = remembered; *sum != NULL; sum++)
        g_hash_table_add(wanted, *sum);
    for (guint row = table->body; row < table->grid.row_count; row++) {
        if (g_hash_table_contains(wanted, sums->pdata[row]))
            g_array_append_val(rows, row);
    }
    return rows;
}

gboolean lu_recall_rows(const LuTable *table, const LuFields *memory, LuLayoutOptions *options)
{
    g_autoptr(GArray) given = g_steal_pointer(&options->rows);

    for (gboolean are_jobs = FALSE; are_jobs <= TRUE; are_jobs++) {
        g_autoptr(GArray) rows = find_rows(table, memory, are_jobs);

        for (guint i = 0; i < rows->len; i++)
            lu_layout_options_set_row(
                options, table->grid.sheet_rows[g_array_index(rows, guint, i)] + 1, are_jobs);
    }

    const gboolean has_any = options->rows != NULL;
    for (guint i = 0; given != NULL && i < given->len; i++)
        lu_layout_options_set_row(options, g_array_index(given, LuRowChoice, i).row,
                                  g_array_index(given, LuRowChoice, i).is_job);
    return has_any;
}

static void add_name(const LuTable *table, guint row, GHashTable *names)
{
    const guint column = lu_table_find_role(table, LU_ROLE_JOB);
    const LuCell *cell = column != LU_NOWHERE ? lu_grid_cell(&table->grid, row, column) : NULL;

    if (cell != NULL)
        g_hash_table_add(names, lu_compose_accents(lu_cell_shown(cell)));
}

GHashTable *lu_names_left_out(const LuTable *table)
{
    GHashTable *names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (guint row = table->body;
         row < table->grid.row_count && g_hash_table_size(names) < LU_MAX_JOBS; row++) {
        if (is_left_out(table, row))
            add_name(table, row, names);
    }
    return names;
}

GHashTable *lu_names_let_in(const LuTable *table, const LuFields *memory)
{
    GHashTable *names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) rows = find_rows(table, memory, FALSE);

    for (guint i = 0; i < rows->len; i++) {
        if (table->rows[g_array_index(rows, guint, i)] == LU_ROW_JOB)
            add_name(table, g_array_index(rows, guint, i), names);
    }
    return names;
}
