#include "core/io/import/layout/join.h"

#include <string.h>

#define SAMPLED_ORDERS 200
#define TRIED_COLUMNS 64
#define TRIED_KEYS 3
#define SAME_HEADING 1000

static char *key_of(const char *value)
{
    if (value[strspn(value, G_CSET_DIGITS)] != '\0') {
        g_autofree char *composed = lu_compose_accents(value);
        return g_utf8_casefold(composed, -1);
    }
    while (value[0] == '0' && value[1] != '\0')
        value++;
    return g_strdup(value);
}

GHashTable *lu_index_rows(const LuTable *table, guint column)
{
    GHashTable *index =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_array_unref);
    gboolean continues = lu_table_lists_operations(table);
    const char *last = "";
    GArray *rows = NULL;

    for (guint row = 0; row < table->grid.row_count; row++) {
        const char *value = lu_grid_text(&table->grid, row, column);

        if (table->rows[row] != LU_ROW_JOB || (*value == '\0' && (!continues || rows == NULL)))
            continue;
        if (*value != '\0' && !g_str_equal(value, last)) {
            rows = lu_look_up_rows(index, last = value);
            if (rows == NULL)
                g_hash_table_insert(index, key_of(value),
                                    rows = g_array_new(FALSE, FALSE, sizeof(guint)));
        }
        g_array_append_val(rows, row);
    }
    return index;
}

GArray *lu_look_up_rows(GHashTable *index, const char *value)
{
    g_autofree char *key = key_of(value);

    return g_hash_table_lookup(index, key);
}

static gboolean have_same_heading(const LuTableColumn *a, const LuTableColumn *b)
{
    LuText key = lu_word_key(a->heading);

    return *key.str != '\0' && g_str_equal(key.str, lu_word_key(b->heading).str);
}

static gboolean can_be_key(const LuTableColumn *column)
{
    return column->role == LU_ROLE_JOB || column->role == LU_ROLE_DETAIL ||
           column->role == LU_ROLE_FAMILY ||
           (column->role == LU_ROLE_TIME && column->word == LU_WORD_NONE) ||
           (column->role == LU_ROLE_IGNORE && column->unused != LU_UNUSED_EMPTY);
}

static LuJoin try_join(const LuTable *list, guint column, const LuTable *routings, guint key,
                       gboolean is_name, GHashTable *index)
{
    const LuTableColumn *ours = &list->columns[column], *theirs = &routings->columns[key];
    g_autoptr(GHashTable) used = g_hash_table_new(NULL, NULL);
    gboolean is_same = have_same_heading(ours, theirs), are_small = TRUE;
    guint tried = 0, found = 0;

    for (guint row = 0; row < list->grid.row_count && tried < SAMPLED_ORDERS; row++) {
        const LuCell *cell = lu_grid_cell(&list->grid, row, column);
        GArray *rows = cell != NULL && list->rows[row] == LU_ROW_JOB
                           ? lu_look_up_rows(index, cell->text)
                           : NULL;

        tried += list->rows[row] == LU_ROW_JOB;
        if (rows == NULL)
            continue;
        found++;
        g_hash_table_add(used, rows);
        are_small &= cell->kind == LU_CELL_NUMBER && strlen(cell->text) < 4;
    }
    /* Small numbers turn up in any column, so they count only if they number the orders. */
    gboolean numbers_orders = found == tried &&
                              (ours->word == LU_WORD_NUMBER || ours->subject == LU_WORD_NUMBER ||
                               ours->unused == LU_UNUSED_ROW_NUMBERS ||
                               g_str_has_suffix(lu_word_key(ours->heading).str, "id")) &&
                              g_hash_table_size(used) == MIN(g_hash_table_size(index), tried);
    gboolean is_only_number =
        are_small && !is_same && ours->role != LU_ROLE_JOB && ours->subject == LU_WORD_NONE;
    gboolean is_sure =
        (is_same && is_name) || (found * 2 >= tried && found > 0 &&
                                 (is_same || (is_name && (!is_only_number || numbers_orders))));
    return (LuJoin){{column, key},
                    is_sure ? 1 + found * SAME_HEADING / MAX(tried, 1) * 2 +
                                  is_same * SAME_HEADING / 2 + is_name * SAME_HEADING -
                                  is_only_number * SAME_HEADING / 2
                            : 0,
                    g_hash_table_size(used) * 2 >= MIN(g_hash_table_size(index), SAMPLED_ORDERS)};
}

static gboolean shares_heading(const LuTable *list, const LuTableColumn *column, guint chosen)
{
    for (guint i = 0; i < MIN(list->grid.column_count, TRIED_COLUMNS); i++) {
        if ((chosen == LU_NOWHERE || i == chosen) && have_same_heading(&list->columns[i], column))
            return TRUE;
    }
    return FALSE;
}

LuJoin lu_find_join(const LuTable *list, const LuTable *routings, guint chosen, guint chosen_key)
{
    guint names = chosen_key != LU_NOWHERE ? chosen_key : lu_table_find_role(routings, LU_ROLE_JOB),
          keys = 0;
    g_autoptr(GHashTable) routes = names != LU_NOWHERE ? lu_index_rows(routings, names) : NULL;
    LuJoin best = {{chosen, names}, chosen != LU_NOWHERE && names != LU_NOWHERE, TRUE};

    for (guint key = 0; key < routings->grid.column_count; key++) {
        if (key != names &&
            (chosen_key != LU_NOWHERE || key >= TRIED_COLUMNS ||
             !can_be_key(&routings->columns[key]) ||
             !shares_heading(list, &routings->columns[key], chosen) || ++keys > TRIED_KEYS))
            continue;
        g_autoptr(GHashTable) index =
            key == names ? g_hash_table_ref(routes) : lu_index_rows(routings, key);

        /* A key that parts the operations of one route numbers operations, whatever its heading. */
        if (routes != NULL && lu_table_lists_operations(routings) &&
            g_hash_table_size(index) > g_hash_table_size(routes) &&
            g_hash_table_size(index) == lu_table_count_jobs(routings))
            continue;
        for (guint column = 0; column < list->grid.column_count; column++) {
            if (chosen != LU_NOWHERE
                    ? column != chosen
                    : column >= TRIED_COLUMNS || !can_be_key(&list->columns[column]))
                continue;
            LuJoin join = try_join(list, column, routings, key, key == names, index);
            if (join.strength > best.strength)
                best = join;
        }
    }
    return best;
}
