#include "core/io/import/roles/roles.h"

#include "core/io/import/roles/fields.h"
#include "core/io/import/roles/headings.h"
#include "core/io/import/roles/machines.h"
#include "core/io/import/roles/names.h"
#include "core/io/import/roles/neighbours.h"
#include "core/io/import/roles/operations.h"
#include "core/io/import/roles/route-column.h"
#include "core/io/import/time-columns.h"

/* Once the user has named a time, no other column is one, and none is asked about. */
static void keep_to_named_times(LuAssigner *assigner)
{
    const LuTable *table = assigner->table;
    for (guint i = 0; i < assigner->count; i++) {
        LuTableColumn *column = &assigner->columns[i];
        if (column->settled)
            continue;
        column->is_passed_over =
            column->role == LU_ROLE_TIME ||
            (column->doubt != LU_DOUBT_NONE &&
             (column->doubted_role == LU_ROLE_TIME || column->doubted_role == LU_ROLE_SETUP));
        if (column->is_passed_over)
            column->doubt = LU_DOUBT_NONE;
        if (column->is_passed_over && column->role != LU_ROLE_IGNORE)
            lu_keep_as_detail(assigner, i);
    }
    for (guint i = 0; i < assigner->count && !lu_table_lists_operations(table); i++) {
        if (assigner->columns[i].role == LU_ROLE_SETUP && !assigner->columns[i].settled &&
            lu_find_setup_owner(table, i) == LU_NOWHERE)
            lu_keep_as_detail(assigner, i);
    }
}

void lu_layout_assign_roles(LuTable *table)
{
    guint count = table->grid.column_count;
    g_autofree LuColumnFacts *facts = g_new(LuColumnFacts, count);
    g_autofree gboolean *done = g_new(gboolean, count);
    LuAssigner assigner = {table, table->columns, facts, count, done};

    for (guint i = 0; i < count; i++) {
        facts[i] = lu_column_facts(table, i);
        done[i] = table->columns[i].settled;
    }
    lu_reconsider_headings(&assigner);
    lu_assign_fields(&assigner);
    lu_assign_operations(&assigner);

    gboolean lists_operations = lu_table_lists_operations(table);
    guint names = lu_find_names(&assigner, lists_operations);
    if (names != LU_NOWHERE)
        lu_assign(&assigner, names, LU_ROLE_JOB);
    lu_assign_bare_due(&assigner);
    if (!lists_operations ||
        (!lu_table_has_role(table, LU_ROLE_TIME) && !lu_table_has_role(table, LU_ROLE_MACHINE)))
        lu_assign_machines(&assigner);
    if (lists_operations)
        lu_assign_operation_details(&assigner);
    else
        lu_compare_with_machines(&assigner);
    if (table->has_named_times)
        keep_to_named_times(&assigner);
    if (!lists_operations)
        lu_assign_route_column(&assigner);
}
