#include "core/io/import/roles/route-column.h"

#include "core/io/import/time-columns.h"

#define STUDIED_COLUMNS 64

static gboolean goes_back(const GArray *groups, const char *text)
{
    g_autoptr(GArray) route = lu_parse_route(groups, text);
    for (guint i = 1; route != NULL && i < route->len; i++) {
        if (g_array_index(route, guint, i) < g_array_index(route, guint, i - 1))
            return TRUE;
    }
    return FALSE;
}

void lu_assign_route_column(LuAssigner *assigner)
{
    const LuTable *table = assigner->table;
    if (lu_table_count_role(table, LU_ROLE_TIME) > LU_MAX_STAGES)
        return;
    g_autoptr(GArray) groups = lu_find_time_columns(table);
    for (guint i = 0; i < MIN(assigner->count, STUDIED_COLUMNS); i++) {
        const LuTableColumn *column = &assigner->columns[i];
        for (guint row = table->body; row < MIN(table->grid.row_count, LU_MAX_JOBS) &&
                                      column->role == LU_ROLE_DETAIL && !column->settled;
             row++) {
            const LuCell *cell = lu_grid_cell(&table->grid, row, i);
            if (lu_cell_is_text(cell) && goes_back(groups, cell->text))
                lu_assign(assigner, i, LU_ROLE_ROUTE);
        }
    }
}
