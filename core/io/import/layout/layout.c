#include "core/io/import/layout/layout.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/column-facts.h"
#include "core/io/import/layout/direction.h"
#include "core/io/import/layout/header.h"
#include "core/io/import/layout/own-export.h"
#include "core/io/import/layout/rows.h"
#include "core/io/import/layout/stray-rows.h"
#include "core/io/import/roles/roles.h"
#include "core/io/import/time-columns.h"

/* Roles are worked out by comparing columns, and no job list has this many. */
#define MAX_COLUMNS 1000

static gboolean can_share_role(const LuTable *table, guint first, guint second, LuRole role)
{
    switch (role) {
    case LU_ROLE_DUE:
    case LU_ROLE_RELEASE:
        return second == first + 1 && lu_column_facts(table, second).are_times_of_day;
    case LU_ROLE_MACHINE: /* an alternative, or of another operation in the same row */
        if (lu_column_is_alternative(&table->columns[MAX(first, second)]))
            return TRUE;
        for (guint i = MIN(first, second); i < MAX(first, second); i++) {
            if (table->columns[i].role == LU_ROLE_TIME)
                return TRUE;
        }
        return FALSE;
    default:
        return role == LU_ROLE_IGNORE || role == LU_ROLE_DETAIL || role == LU_ROLE_TIME ||
               role == LU_ROLE_SETUP || role == LU_ROLE_UNIT || role == LU_ROLE_FIXED;
    }
}

static gboolean apply_role_choices(LuTable *table, const GArray *choices, GError **error)
{
    for (guint i = 0; choices != NULL && i < choices->len; i++) {
        const LuRoleChoice *choice = &g_array_index(choices, LuRoleChoice, i);
        guint found = lu_table_find_column(table, choice->column);

        /* A heading such as "Qty" is gone, and does not mean column QTY. */
        if (choice->if_present &&
            (found == LU_NOWHERE ||
             (*choice->column != '@' &&
              !lu_same_but_for_case(table->columns[found].heading, choice->column))))
            continue;
        if (found == LU_NOWHERE)
            return lu_fail(error, LU_ERROR_INVALID, _("The table has no column “%s”."),
                           lu_quote(choice->column).str);
        guint taken = lu_table_find_role(table, choice->role);
        if (taken != LU_NOWHERE && !can_share_role(table, taken, found, choice->role))
            table->columns[taken].role =
                *table->columns[taken].heading != '\0' ? LU_ROLE_DETAIL : LU_ROLE_IGNORE;
        table->columns[found].role = choice->role;
        table->columns[found].unused = LU_UNUSED_CHOSEN;
        table->columns[found].settled = TRUE;
        table->has_named_times |= choice->role == LU_ROLE_TIME && !choice->if_present;
    }
    return TRUE;
}

static gboolean apply_filter(LuTable *table, const char *where, GError **error)
{
    if (where == NULL)
        return TRUE;
    g_auto(GStrv) sides = g_strsplit(where, "=", 2);
    table->filter = lu_table_find_column(table, g_strstrip(sides[0]));
    table->counted = g_strsplit(*sides[1] != '\0' ? sides[1] : " ", "|", -1);
    for (char **value = table->counted; *value != NULL; value++)
        g_strstrip(*value);
    return table->filter != LU_NOWHERE ||
           lu_fail(error, LU_ERROR_INVALID, _("The table has no column “%s”."),
                   lu_quote(sides[0]).str);
}

static void apply_row_choices(LuTable *table, const LuLayoutOptions *options)
{
    g_autoptr(GHashTable) chosen = g_hash_table_new(NULL, NULL);

    for (guint i = 0; options->rows != NULL && i < options->rows->len; i++) {
        LuRowChoice *choice = &g_array_index(options->rows, LuRowChoice, i);

        g_hash_table_insert(chosen, GUINT_TO_POINTER(choice->row), choice);
    }
    table->hidden_row = LU_NOWHERE;
    for (guint row = 0; row < table->grid.row_count; row++) {
        guint number = table->grid.sheet_rows[row] + 1;
        const LuRowChoice *choice = g_hash_table_lookup(chosen, GUINT_TO_POINTER(number));
        gboolean is_hidden_job = table->rows[row] == LU_ROW_JOB && lu_table_hides_row(table, row);

        if (choice != NULL && table->rows[row] != LU_ROW_HEADING)
            table->rows[row] = choice->is_job ? LU_ROW_JOB : LU_ROW_SKIPPED;
        else if ((options->last_row > 0 && number > options->last_row && row >= table->body) ||
                 (is_hidden_job && options->hidden_rows == LU_HIDDEN_SKIP))
            table->rows[row] = LU_ROW_SKIPPED;
        else if (is_hidden_job && options->hidden_rows == LU_HIDDEN_UNKNOWN)
            table->hidden_row = MIN(table->hidden_row, row);
    }
}

void lu_layout_mind_hidden_columns(LuTable *table)
{
    for (guint i = 0; i < table->grid.column_count; i++) {
        LuTableColumn *column = &table->columns[i];

        if (!lu_table_hides_column(table, i) || column->settled)
            continue;
        if (column->role == LU_ROLE_DETAIL) {
            column->role = LU_ROLE_IGNORE;
            column->unused = LU_UNUSED_HIDDEN;
            column->doubt = LU_DOUBT_NONE;
        } else if (column->role == LU_ROLE_TIME && column->word == LU_WORD_NONE &&
                   column->measure.unit == LU_UNIT_NONE) {
            column->role = LU_ROLE_IGNORE;
            column->unused = LU_UNUSED_HIDDEN;
            column->doubt = LU_DOUBT_OPEN;
            column->doubted_role = LU_ROLE_TIME;
        }
    }
}

/* A table with its headings found and its rows sketched. */
static LuTable *sketch(const LuTableFile *file, const LuSheet *sheet, gboolean turned,
                       guint first_row, guint header_row, GError **error)
{
    g_autoptr(LuTable) table = g_new0(LuTable, 1);

    *table =
        (LuTable){.file = file, .sheet = sheet, .filter = LU_NOWHERE, .start_column = LU_NOWHERE};
    if (!lu_grid_init(&table->grid, sheet, turned, first_row, error))
        return NULL;
    table->columns = g_new0(LuTableColumn, table->grid.column_count);
    table->rows = g_new0(guint8, table->grid.row_count);
    lu_layout_find_header(table, header_row);
    lu_grid_fill_merged(&table->grid, sheet, table->body);
    lu_layout_match_own_export(table);
    lu_layout_sketch_rows(table);
    return g_steal_pointer(&table);
}

static LuTable *sketch_either_way(const LuTableFile *file, const LuSheet *sheet,
                                  const LuLayoutOptions *options, GError **error)
{
    gboolean across = options->direction == LU_JOBS_ACROSS;
    g_autoptr(LuTable) down =
        sketch(file, sheet, FALSE, 0, across ? 0 : options->header_row, error);

    if (down == NULL)
        return NULL;
    if (!across && (options->direction == LU_JOBS_DOWN || options->header_row != 0 ||
                    !lu_layout_runs_across(down)))
        return g_steal_pointer(&down);

    /* Turned, the titles above the table would become columns. */
    guint top = MIN(down->header, down->body);
    guint first_row = top < down->grid.row_count ? down->grid.sheet_rows[top] : 0;
    g_clear_pointer(&down, lu_table_free);
    return sketch(file, sheet, TRUE, first_row, options->header_row, error);
}

LuTable *lu_table_new(const LuTableFile *file, const LuSheet *sheet, const LuLayoutOptions *options,
                      GError **error)
{
    if (sheet->problem != NULL) {
        g_propagate_error(error, g_error_copy(sheet->problem));
        return NULL;
    }
    g_autoptr(LuTable) table = sketch_either_way(file, sheet, options, error);
    if (table == NULL || (table->grid.column_count > MAX_COLUMNS && !lu_fail_table_size(error)) ||
        !apply_role_choices(table, options->roles, error) ||
        !apply_filter(table, options->where, error))
        return NULL;
    table->row_is = options->row_is;
    apply_row_choices(table, options);
    lu_layout_assign_roles(table);
    lu_layout_mind_hidden_columns(table);
    lu_layout_classify_rows(table);
    apply_row_choices(table, options);
    table->doubtful_row = lu_layout_find_stray_row(table, options->rows);
    return g_steal_pointer(&table);
}
