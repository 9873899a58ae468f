#include "core/io/import/read/doubts.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/column-facts.h"

#define NAMED_COLUMNS 6

gboolean lu_table_check_rows(const LuTable *table, LuTableFault *fault, GError **error)
{
    /* A filter on the routings leaves the routes what they are. */
    if (table->hidden_row != LU_NOWHERE && table->list == LU_LIST_JOBS)
        return lu_table_refuse(
            table, table->hidden_row, 0, LU_ASK_HIDDEN_ROWS, fault, error,
            _("This row is hidden, perhaps by a filter. Are the hidden rows jobs to plan?"));
    if (table->doubtful_row == LU_NOWHERE || table->list == LU_LIST_ROUTINGS)
        return TRUE;

    guint names = lu_table_find_role(table, LU_ROLE_JOB);
    g_autofree char *cause = g_strdup_printf(
        _("“%s” is unlike the other jobs, and may be a total or a note. Is it a job?"),
        lu_quote(lu_grid_text(&table->grid, table->doubtful_row, names)).str);
    return lu_table_refuse(table, table->doubtful_row, names, LU_ASK_ROW, fault, error, cause);
}

gboolean lu_table_check_has_jobs(const LuTable *table, LuTableFault *fault, GError **error)
{
    if (lu_table_count_jobs(table) > 0)
        return TRUE;
    *fault = (LuTableFault){.question = table->file->sheets->len > 1 && table->header == LU_NOWHERE
                                            ? LU_ASK_SHEET
                                            : LU_ASK_NOTHING,
                            .list = table->list};
    if (table->sheet->name != NULL)
        return lu_fail(error, LU_ERROR_INVALID,
                       table->grid.row_count == 0 ? _("The sheet “%s” is empty.")
                                                  : _("No jobs were found on the sheet “%s”."),
                       lu_quote(table->sheet->name).str);
    if (table->grid.row_count == 0)
        return lu_fail(error, LU_ERROR_INVALID, _("The file is empty."));
    return lu_fail(error, LU_ERROR_INVALID,
                   _("No jobs were found. A job list has a row for each job, with its name and "
                     "its time on each machine."));
}

/* A table of changeovers or distances has the same names along both edges. */
static gboolean is_from_to_table(const LuTable *table)
{
    guint names = lu_table_find_role(table, LU_ROLE_JOB), row = table->body, count = 0;
    gboolean are_words = FALSE, is_diagonal_empty = TRUE;

    for (guint i = 0; i < table->grid.column_count && names != LU_NOWHERE; i++) {
        if (table->columns[i].role != LU_ROLE_TIME)
            continue;
        if (row == table->grid.row_count ||
            !g_str_equal(table->columns[i].name, lu_grid_text(&table->grid, row, names)))
            return FALSE;
        are_words |= lu_cell_is_text(lu_grid_cell(&table->grid, row, names));
        is_diagonal_empty &= lu_cell_rough_value(lu_grid_cell(&table->grid, row, i)) == 0;
        row++;
        count++;
    }
    return count >= 2 && count == lu_table_count_jobs(table) &&
           (is_diagonal_empty || (are_words && count > 2));
}

/* Names the columns of numbers, so that the user sees why they are no times. */
static gboolean fail_without_times(const LuTable *table, GError **error)
{
    g_autoptr(GString) numbers = g_string_new(NULL);
    for (guint i = 0, count = 0; i < table->grid.column_count && count < NAMED_COLUMNS; i++) {
        const LuColumnFacts facts = lu_column_facts(table, i);
        if (lu_facts_are_numeric(&facts) && table->columns[i].role != LU_ROLE_JOB)
            g_string_append_printf(numbers, count++ > 0 ? ", %s" : "%s",
                                   lu_table_name_column(table, i).str);
    }
    return numbers->len == 0
               ? lu_fail(error, LU_ERROR_INVALID,
                         _("No column of times was found. Lineup needs the time that each job "
                           "takes on each machine."))
               : lu_fail(error, LU_ERROR_INVALID,
                         _("No column of times was found: the numbers of %s seem to be something "
                           "else. Lineup needs the time that each job takes on each machine."),
                         numbers->str);
}

gboolean lu_table_check_has_times(const LuTable *table, LuTableFault *fault, GError **error)
{
    const guint first = lu_table_find_role(table, LU_ROLE_TIME);
    const gboolean has_orders =
        table->list == LU_LIST_JOBS &&
        (lu_table_has_role(table, LU_ROLE_QUANTITY) || lu_table_has_role(table, LU_ROLE_DUE));

    if (first == LU_NOWHERE) {
        *fault = (LuTableFault){.question = has_orders ? LU_ASK_ROUTINGS : LU_ASK_ROLES,
                                .list = table->list};
        return fail_without_times(table, error);
    }
    if (lu_table_numbers_machines(table)) {
        g_autofree char *place = table->sheet->name != NULL
                                     ? g_strdup_printf("“%s”: ", lu_quote(table->sheet->name).str)
                                     : g_strdup("");
        return lu_fail(error, LU_ERROR_INVALID, "%s%s", place,
                       _("Each row numbers the machines, so these are routes and not times. List "
                         "the operations instead, a row each with its job, machine and time."));
    }
    return table->columns[first].settled || !is_from_to_table(table) ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("The rows and columns have the same names, as in a table of changeovers. It "
                     "is no list of jobs."));
}
