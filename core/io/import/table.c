#include "core/io/import/table.h"

#include <glib/gi18n-lib.h>

guint lu_table_find_column(const LuTable *table, const char *wanted)
{
    for (guint i = 0; i < table->grid.column_count && *wanted != '@'; i++) {
        if (lu_same_but_for_case(table->columns[i].heading, wanted))
            return i;
    }
    for (guint i = 0; i < table->grid.column_count && *wanted != '@'; i++) {
        if (lu_same_but_for_case(table->columns[i].name, wanted))
            return i;
    }
    for (guint i = 0; i < table->grid.column_count; i++) {
        if (lu_same_but_for_case(lu_grid_column_name(&table->grid, i).str,
                                 wanted + (*wanted == '@')))
            return i;
    }
    return LU_NOWHERE;
}

char *lu_table_column_label(const LuTable *table, guint column)
{
    const char *heading = table->columns[column].heading;

    return *heading != '\0' && *heading != '@' && lu_table_find_column(table, heading) == column
               ? g_strdup(heading)
               : g_strconcat("@", lu_grid_column_name(&table->grid, column).str, NULL);
}

LuColumnName lu_table_name_column(const LuTable *table, guint column)
{
    const char *heading = table->columns[column].heading;
    LuColumnName name;
    g_snprintf(name.str, sizeof name.str, *heading != '\0' ? "%s “%s”" : "%s%s",
               lu_grid_column_name(&table->grid, column).str, lu_quote(heading).str);
    return name;
}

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

gboolean lu_table_row_counts(const LuTable *table, guint row)
{
    const guint column =
        table->filter != LU_NOWHERE ? table->filter : lu_table_find_role(table, LU_ROLE_STATUS);
    if (column == LU_NOWHERE)
        return TRUE;
    const char *text = lu_grid_text(&table->grid, row, column);
    if (table->filter == LU_NOWHERE)
        return !lu_heading_has_word(text, LU_WORD_CANCELLED);
    char **value = table->counted;
    while (*value != NULL && !lu_same_but_for_case(*value, text))
        value++;
    return *value != NULL;
}

void lu_table_free(LuTable *table)
{
    for (guint i = 0; table->columns != NULL && i < table->grid.column_count; i++) {
        g_free(table->columns[i].heading);
        g_free(table->columns[i].name);
        g_free(table->columns[i].stage);
    }
    g_free(table->columns);
    g_free(table->rows);
    g_strfreev(table->counted);
    lu_grid_clear(&table->grid);
    g_free(table);
}
gboolean lu_table_refuse(const LuTable *table, guint row, guint column, LuTableQuestion question,
                         LuTableFault *fault, GError **error, const char *cause)
{
    const LuGrid *grid = &table->grid;
    LuError code = question == LU_ASK_UNIT || question == LU_ASK_START ? LU_ERROR_NEEDS_CLOCK
                   : question >= LU_ASK_BLANKS                         ? LU_ERROR_AMBIGUOUS
                                                                       : LU_ERROR_INVALID;

    *fault = (LuTableFault){question,
                            table->list,
                            TRUE,
                            row,
                            column,
                            lu_grid_row_name(grid, row),
                            lu_grid_column_name(grid, column)};
    return lu_fail(error, code,
                   table->list == LU_LIST_ROUTINGS ? _("Cell %s of the routings: %s")
                                                   : _("Cell %s: %s"),
                   lu_grid_cell_name(grid, row, column).str, cause);
}
