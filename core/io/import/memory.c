#include "core/io/import/memory.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/options-text.h"
#include "core/io/import/row-memory.h"
#include "core/io/list-paths.h"

#define REMOVE_KEY "remove-absent"
#define SHEET_KEY "last-sheet"
#define COLUMN_KEY "column " /* and the heading */
#define LONGEST_HEADING 200
#define MOST_FIELDS 180 /* a plan file holds few more */

/* A column that was empty, or has no heading, is worked out anew unless the user chose its role. */
static void remember_roles(const LuTable *table, gboolean of_details, LuFields *fields)
{
    for (guint i = 0;
         i < table->grid.column_count && fields->count < MOST_FIELDS && !table->is_own_export;
         i++) {
        const LuTableColumn *column = &table->columns[i];

        if ((column->role <= LU_ROLE_DETAIL && !column->settled && column->doubt == LU_DOUBT_NONE &&
             !column->is_passed_over) != of_details)
            continue;
        g_autofree char *label = lu_table_column_label(table, i);
        g_autofree char *key = g_strconcat(lu_list_prefix(table->list), COLUMN_KEY, label, NULL);

        if (strlen(label) <= LONGEST_HEADING &&
            (column->settled || column->doubt != LU_DOUBT_NONE || column->is_passed_over ||
             (column->role != LU_ROLE_IGNORE && *label != '@')))
            lu_fields_set(fields, key, lu_role_to_code(column->role));
    }
}

void lu_import_remember(LuPlan *plan, const char *path, const LuTableOptions *options,
                        const LuTables *tables, gboolean remove_absent)
{
    LuFields *fields = &plan->import;

    lu_fields_clear(fields);
    lu_plan_set_list_path(plan, LU_LIST_JOBS, path);
    lu_plan_set_list_path(plan, LU_LIST_ROUTINGS, options->routings_path);
    lu_table_options_write(options, fields);
    if (tables->of[LU_LIST_JOBS]->file->sheets->len > 1)
        lu_fields_set(fields, SHEET_KEY, tables->of[LU_LIST_JOBS]->sheet->name);
    if (path == NULL)
        lu_fields_set(fields, "encoding", NULL);
    for (LuList list = 0; list < LU_LIST_COUNT && tables->of[list] != NULL; list++)
        lu_remember_rows(tables->of[list], &options->layouts[list], fields);

    lu_fields_set(fields, REMOVE_KEY, remove_absent ? "yes" : NULL);
    /* Details last, since there may not be room for all. */
    for (gboolean of_details = FALSE; of_details <= TRUE; of_details++) {
        for (LuList list = 0; list < LU_LIST_COUNT && tables->of[list] != NULL; list++)
            remember_roles(tables->of[list], of_details, fields);
    }
}

/* The heading that `key` gives a role to in `list`, or NULL. */
static const char *heading_in(const char *key, LuList list)
{
    g_autofree char *prefix = g_strconcat(lu_list_prefix(list), COLUMN_KEY, NULL);

    return g_str_has_prefix(key, prefix) ? key + strlen(prefix) : NULL;
}

static void set_all(LuTableOptions *options, const LuFields *fields)
{
    for (guint i = 0; i < fields->count; i++) {
        const LuNamedText *field = &fields->items[i];
        LuRole role;

        for (LuList list = 0; list < LU_LIST_COUNT && lu_role_from_code(field->text, &role);
             list++) {
            const char *heading = heading_in(field->name, list);

            if (heading != NULL)
                lu_layout_options_set_role(&options->layouts[list], heading, role, TRUE);
        }
        lu_table_options_set(options, field->name, field->text);
    }
}

static void add_choices(LuLayoutOptions *layout, const LuLayoutOptions *chosen)
{
    layout->last_row = chosen->last_row;
    g_clear_pointer(&layout->rows, g_array_unref);
    layout->rows = chosen->rows != NULL ? g_array_copy(chosen->rows) : NULL;
    for (guint i = 0; chosen->roles != NULL && i < chosen->roles->len; i++) {
        const LuRoleChoice *choice = &g_array_index(chosen->roles, LuRoleChoice, i);

        lu_layout_options_set_role(layout, choice->column, choice->role, choice->if_present);
    }
}

LuTableOptions lu_import_recall(const LuPlan *plan, const LuTableOptions *chosen)
{
    LuTableOptions options = {0};
    g_auto(LuFields) overruling = {0};

    lu_table_options_write(chosen, &overruling);
    set_all(&options, &plan->import);
    set_all(&options, &overruling);
    for (LuList list = 0; list < LU_LIST_COUNT; list++)
        add_choices(&options.layouts[list], &chosen->layouts[list]);
    g_free(options.routings_path);
    options.routings_path = chosen->routings_path != NULL
                                ? g_strdup(chosen->routings_path)
                                : lu_plan_list_path(plan, LU_LIST_ROUTINGS);
    options.unit = plan->listing != NULL && plan->listing->unit != LU_UNIT_NONE
                       ? plan->listing->unit
                       : chosen->unit;
    options.unit_is_chosen = chosen->unit_is_chosen;
    options.confirms = chosen->confirms;
    options.has_start = chosen->has_start;
    options.start = chosen->start;
    return options;
}

const char *lu_import_recall_sheet(const LuPlan *plan, const LuTableFile *file)
{
    const char *name = lu_fields_get(&plan->import, SHEET_KEY);

    for (guint i = 0; i < file->sheets->len && name != NULL; i++) {
        if (g_strcmp0(((const LuSheet *)file->sheets->pdata[i])->name, name) == 0)
            return name;
    }
    return NULL;
}

gboolean lu_import_recall_removes_absent(const LuPlan *plan)
{
    return lu_fields_get(&plan->import, REMOVE_KEY) != NULL;
}

gboolean lu_import_memory_fits(const LuPlan *plan, const LuTable *list, GPtrArray *notices)
{
    g_autoptr(GPtrArray) missing = g_ptr_array_new();
    guint count = 0, absent = 0;

    for (guint i = 0; i < plan->import.count; i++) {
        const LuNamedText *field = &plan->import.items[i];
        const char *heading = heading_in(field->name, LU_LIST_JOBS);
        LuRole role;

        if (heading == NULL || *heading == '@' || !lu_role_from_code(field->text, &role))
            continue;
        guint column = lu_table_find_column(list, heading);
        gboolean is_absent =
            column == LU_NOWHERE || !lu_same_but_for_case(list->columns[column].heading, heading);
        count++;
        absent += is_absent;
        if (is_absent && role > LU_ROLE_DETAIL)
            g_ptr_array_add(missing, (gpointer)heading);
    }
    gboolean fits = count > 0 && absent * 3 <= count;
    for (guint i = 0; i < missing->len && fits; i++)
        lu_notice(notices, _("The column “%s” was there last time, and is missing now."),
                  lu_quote(missing->pdata[i]).str);
    return fits;
}
