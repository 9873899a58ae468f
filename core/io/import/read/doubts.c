#include "core/io/import/read/doubts.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/column-facts.h"

#define ROUTE_COLUMNS 64

/* Readings over time: a date in front of each row, and nothing that names a job or a machine. */
static gboolean is_log(const LuTable *table)
{
    LuColumnFacts first = lu_column_facts(table, 0);

    for (guint i = 0; i < table->grid.column_count; i++) {
        LuWord word = table->columns[i].word;

        if (table->columns[i].role == LU_ROLE_JOB &&
            (table->header == LU_NOWHERE || word != LU_WORD_NONE ||
             table->columns[i].subject != LU_WORD_NONE))
            return FALSE;
    }
    return lu_facts_are_dates(&first) && table->columns[0].word != LU_WORD_DUE;
}

static char *describe_doubt(const LuTable *table, guint i)
{
    const LuTableColumn *column = &table->columns[i];
    LuQuote name = lu_quote(*column->heading != '\0' ? column->heading
                                                     : lu_grid_column_name(&table->grid, i).str);

    switch (column->doubt) {
    case LU_DOUBT_SIZE:
        return g_strdup_printf(
            _("The numbers of “%s” are far greater than the other times. Is it a machine?"),
            name.str);
    case LU_DOUBT_APART:
        return g_strdup_printf(
            _("“%s” holds numbers, but stands apart from the machines. Is it a machine?"),
            name.str);
    case LU_DOUBT_NO_UNIT:
        return g_strdup_printf(
            column->doubted_role == LU_ROLE_QUANTITY
                ? _("The times are for one piece. Is “%s” the quantity?")
                : _("“%s” has no unit of time, unlike the machines. Is it a machine?"),
            name.str);
    case LU_DOUBT_TEXT:
        return g_strdup_printf(
            _("“%s” stands between two machines, but holds text. Is it a machine?"), name.str);
    case LU_DOUBT_RATE:
        return g_strdup_printf(
            _("“%s” is a speed or a rate. Lineup needs the time that each job takes."), name.str);
    case LU_DOUBT_MORE_TIME:
        return g_strdup_printf(
            _("Is “%s” part of the time that the operation takes on its machine?"), name.str);
    case LU_DOUBT_SETUP:
        return g_strdup_printf(
            _("“%s” does not say which machine it sets up. Is it a machine of its own?"), name.str);
    case LU_DOUBT_RIVAL:
        return g_strdup_printf(
            _("“%s” and “%s” give different values for the same thing. Which one counts?"),
            name.str,
            lu_quote(table->columns[lu_table_find_role(table, column->doubted_role)].heading).str);
    case LU_DOUBT_HIDDEN:
        return g_strdup_printf(_("“%s” is hidden, and holds numbers. Is it a machine?"), name.str);
    case LU_DOUBT_DATES:
        return g_strdup_printf(_("“%s” holds the only dates. Are they the due dates?"), name.str);
    default:
        return g_strdup_printf(_("“%s” could name a machine or something else. Is it a machine?"),
                               name.str);
    }
}

/* Whether `text` names machines of the table, and not from left to right. */
static gboolean is_other_route(const LuTable *table, const char *text)
{
    g_autoptr(GString) plain = g_string_new(text);
    guint last = 0;
    gboolean goes_back = FALSE;

    g_string_replace(plain, "→", ">", 0);
    g_string_replace(plain, "->", ">", 0);
    g_auto(GStrv) names =
        g_strsplit_set(plain->str, strchr(plain->str, '>') != NULL ? ">" : "-,;/", LU_MAX_STAGES);
    for (char **name = names; *name != NULL && names[1] != NULL; name++) {
        guint column = 0;

        g_strstrip(*name);
        while (column < table->grid.column_count &&
               (table->columns[column].role != LU_ROLE_TIME ||
                g_ascii_strcasecmp(table->columns[column].name, *name) != 0))
            column++;
        if (column == table->grid.column_count)
            return FALSE;
        goes_back |= column < last;
        last = column;
    }
    return goes_back;
}

/* A column of routes beside the machines must agree with their order. */
static gboolean check_routes(const LuTable *table, LuTableFault *fault, GError **error)
{
    for (guint i = 0; i < MIN(table->grid.column_count, ROUTE_COLUMNS); i++) {
        for (guint row = table->body;
             row < MIN(table->grid.row_count, LU_MAX_JOBS) &&
             table->columns[i].role == LU_ROLE_DETAIL && !table->columns[i].settled;
             row++) {
            const LuCell *cell = lu_grid_cell(&table->grid, row, i);

            if (table->rows[row] != LU_ROW_JOB || !lu_cell_is_text(cell) ||
                !is_other_route(table, cell->text))
                continue;
            g_autofree char *cause =
                g_strdup_printf("%s %s", _("This route is not in the order of the columns."),
                                _("Lineup plans lines on which all jobs take the same route, "
                                  "though they may skip stages."));
            return lu_table_refuse(table, row, i, LU_ASK_ROLES, fault, error, cause);
        }
    }
    return TRUE;
}

gboolean lu_table_may_have_times(const LuTable *table)
{
    for (guint i = 0; i < table->grid.column_count; i++) {
        if (table->columns[i].role == LU_ROLE_TIME ||
            table->columns[i].doubted_role == LU_ROLE_TIME)
            return TRUE;
    }
    return FALSE;
}

gboolean lu_table_check_doubts(const LuTable *table, gboolean multiplies, LuTableFault *fault,
                               GError **error)
{
    /* A filter on the routings leaves the routes what they are. */
    if (table->hidden_row != LU_NOWHERE && table->list == LU_LIST_JOBS)
        return lu_table_refuse(
            table, table->hidden_row, 0, LU_ASK_HIDDEN_ROWS, fault, error,
            _("This row is hidden, perhaps by a filter. Are the hidden rows jobs to plan?"));
    for (guint i = 0; i < table->grid.column_count; i++) {
        const LuTableColumn *column = &table->columns[i];

        if (column->doubt == LU_DOUBT_NONE ||
            (column->doubt == LU_DOUBT_RIVAL && column->doubted_role == LU_ROLE_QUANTITY &&
             !multiplies) ||
            (column->doubt == LU_DOUBT_DATES && (table->list == LU_LIST_ROUTINGS || is_log(table))))
            continue;
        g_autofree char *cause = describe_doubt(table, i);
        return lu_table_refuse(table, MIN(table->header, table->body), i, LU_ASK_COLUMN, fault,
                               error, cause);
    }
    if (!check_routes(table, fault, error))
        return FALSE;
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
    *fault =
        (LuTableFault){.question = table->file->sheets->len > 1 ? LU_ASK_SHEET : LU_ASK_NOTHING,
                       .list = table->list};
    if (table->grid.row_count == 0)
        return lu_fail(error, LU_ERROR_INVALID, "%s",
                       table->sheet->name != NULL ? _("The sheet is empty.")
                                                  : _("The file is empty."));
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

/* Nothing in it names a job or a time, and several of its headings name something else. */
static gboolean is_other_data(const LuTable *table)
{
    guint others = 0, times = 0;

    for (guint i = 0; i < table->grid.column_count; i++) {
        const LuTableColumn *column = &table->columns[i];

        if ((column->role == LU_ROLE_TIME &&
             (column->word != LU_WORD_NONE || column->subject == LU_WORD_TIME ||
              column->measure.unit != LU_UNIT_NONE)) ||
            column->role == LU_ROLE_DUE || column->word == LU_WORD_JOB ||
            column->subject == LU_WORD_JOB)
            return FALSE;
        times += column->role == LU_ROLE_TIME;
        others += column->word == LU_WORD_OTHER || column->word == LU_WORD_QUANTITY;
    }
    return others >= times || (table->columns[0].word == LU_WORD_MACHINE && !table->grid.turned &&
                               table->columns[0].role == LU_ROLE_JOB);
}

static const char *why_no_job_list(const LuTable *table)
{
    for (guint i = 0; i < table->grid.column_count; i++) {
        if (table->columns[i].role == LU_ROLE_TIME && table->columns[i].settled)
            return NULL;
    }
    if (!lu_table_has_role(table, LU_ROLE_TIME))
        return _("No column of times was found. A job list has a column for each machine, with "
                 "each job’s time on it.");
    if (is_from_to_table(table))
        return _("The rows and columns have the same names, as in a table of changeovers. It is no "
                 "list of jobs.");
    if (is_log(table))
        return _("Each row starts with a date, and no column names a job. It seems to be no list "
                 "of jobs.");
    if (is_other_data(table))
        return _("No heading names a machine or a time, and others name something else. It seems "
                 "to be no list of jobs with their times.");
    return NULL;
}

gboolean lu_table_check_has_times(const LuTable *table, LuTableFault *fault, GError **error)
{
    const char *cause = why_no_job_list(table);
    gboolean has_orders =
        table->list == LU_LIST_JOBS &&
        (lu_table_has_role(table, LU_ROLE_QUANTITY) || lu_table_has_role(table, LU_ROLE_DUE));

    if (cause == NULL)
        return TRUE;
    *fault = (LuTableFault){.question = has_orders ? LU_ASK_ROUTINGS : LU_ASK_ROLES,
                            .list = table->list};
    return lu_fail(error, LU_ERROR_INVALID, "%s", cause);
}
