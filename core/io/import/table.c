#include "core/io/import/table.h"

guint lu_table_find_role(const LuTable *table, LuRole role)
{
    for (guint i = 0; i < table->grid.column_count; i++) {
        if (table->columns[i].role == role)
            return i;
    }
    return LU_NOWHERE;
}

guint lu_table_count_role(const LuTable *table, LuRole role)
{
    guint count = 0;

    for (guint i = 0; i < table->grid.column_count; i++)
        count += table->columns[i].role == role;
    return count;
}

guint lu_table_count_jobs(const LuTable *table)
{
    guint count = 0;

    for (guint row = 0; row < table->grid.row_count; row++)
        count += table->rows[row] == LU_ROW_JOB;
    return count;
}

void lu_table_free(LuTable *table)
{
    for (guint i = 0; table->columns != NULL && i < table->grid.column_count; i++) {
        g_free(table->columns[i].heading);
        g_free(table->columns[i].name);
    }
    g_free(table->columns);
    g_free(table->rows);
    lu_grid_clear(&table->grid);
    g_free(table);
}
