#include "core/io/import/read/job-rows.h"

#include <glib/gi18n-lib.h>

#include "core/io/import/read/distinct-names.h"
#include "core/io/import/read/job-fields.h"

#define LISTED_NAMES 8
#define MOST_ROUTING_ROWS 1000 /* each order reads them anew */

/* Refuses a row that runs on past the headings, as an unquoted 12,5 between commas does. */
static gboolean check_row_width(LuValues *values, guint row, GError **error)
{
    const LuTable *table = values->table;
    guint beyond = table->grid.column_count;

    if (!table->sheet->ragged || table->header == LU_NOWHERE || table->grid.turned)
        return TRUE;
    while (beyond > 0 && *table->columns[beyond - 1].heading == '\0')
        beyond--;
    if (beyond == table->grid.column_count || table->columns[beyond].settled ||
        table->columns[beyond].unused == LU_UNUSED_TOTAL ||
        table->columns[beyond].role != LU_ROLE_IGNORE ||
        !lu_cell_is_value(lu_grid_cell(&table->grid, row, beyond)))
        return TRUE;
    return lu_values_refuse(values, row, beyond, LU_ASK_ROLES, error,
                            _("The row has more cells than there are headings. Does a number or a "
                              "name in it hold the separator, without quotes around it?"));
}

static void clear_job(gpointer data)
{
    LuJobRows *job = data;

    g_free(job->name);
    g_free(job->repeated);
    g_array_unref(job->rows);
    g_clear_pointer(&job->timed, g_array_unref);
}

static LuJobRows *job_at(const LuJobSource *source, guint index)
{
    return &g_array_index(source->jobs, LuJobRows, index);
}

/* In a table of operations, a name stands for the rows below it too. */
static gboolean gather_list(LuJobSource *source, GError **error)
{
    const LuTable *table = source->list->table;
    g_autoptr(GHashTable) known = g_hash_table_new(g_str_hash, g_str_equal); /* name → index + 1 */
    guint column = lu_table_find_role(table, LU_ROLE_JOB), current = 0;
    gboolean shares_names = lu_table_lists_operations(table) && !lu_rows_hold_routes(table);

    if (column == LU_NOWHERE && shares_names) {
        source->list->fault->question = LU_ASK_ROLES;
        return lu_fail(error, LU_ERROR_INVALID,
                       _("The table has a row per operation, but no column that names the job."));
    }
    for (guint row = 0; row < table->grid.row_count; row++) {
        g_autofree char *name = NULL;

        if (table->rows[row] != LU_ROW_JOB)
            continue;
        if (column == LU_NOWHERE)
            name = g_strdup_printf("%u", source->jobs->len + 1);
        else if (!lu_values_read_name(source->list, row, column, &name, error))
            return FALSE;
        if (name == NULL && (!shares_names || current == 0) && !lu_table_row_counts(table, row))
            continue;
        if (name == NULL && (!shares_names || current == 0))
            return lu_values_refuse(source->list, row, column, LU_ASK_ROWS, error,
                                    _("The job has no name."));
        if (name != NULL)
            current = shares_names ? GPOINTER_TO_UINT(g_hash_table_lookup(known, name)) : 0;
        if (current == 0) {
            LuJobRows job = {g_steal_pointer(&name), column == LU_NOWHERE ? g_strdup("") : NULL,
                             .rows = g_array_new(FALSE, FALSE, sizeof(guint))};

            g_array_append_val(source->jobs, job);
            current = source->jobs->len;
            g_hash_table_insert(known, job.name, GUINT_TO_POINTER(current));
        }
        g_array_append_val(job_at(source, current - 1)->rows, row);
        if (!check_row_width(source->list, row, error))
            return FALSE;
    }
    return TRUE;
}

/* Drops a job's rows that do not count. One that is blank where that is said goes with the first.
 */
static void keep_counted_rows(const LuTable *table, GArray *rows)
{
    const guint first = g_array_index(rows, guint, 0);
    const guint column =
        table->filter != LU_NOWHERE ? table->filter : lu_table_find_role(table, LU_ROLE_STATUS);
    guint kept = 0;
    for (guint i = 0; i < rows->len; i++) {
        const guint row = g_array_index(rows, guint, i);
        if (column == LU_NOWHERE ||
            lu_table_row_counts(table,
                                lu_grid_cell(&table->grid, row, column) != NULL ? row : first))
            g_array_index(rows, guint, kept++) = row;
    }
    g_array_set_size(rows, kept);
}

static GHashTable *listed_names(const LuPlan *plan)
{
    GHashTable *names = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; plan != NULL && i < lu_plan_job_count(plan); i++) {
        const LuJob *job = lu_plan_job(plan, i);
        g_hash_table_add(names, job->listed_as != NULL ? job->listed_as : job->name);
    }
    return names;
}

static gboolean keep_counted_jobs(LuJobSource *source, GPtrArray *notices, GError **error)
{
    const LuTable *table = source->list->table;
    g_autoptr(GHashTable) planned = listed_names(source->plan);
    /* The user's word on a status is final. */
    const gboolean filters_status =
        table->filter != LU_NOWHERE && table->columns[table->filter].role == LU_ROLE_STATUS;
    guint kept = 0, finished = 0;
    for (guint i = 0; i < source->jobs->len && kept <= LU_MAX_JOBS; i++) {
        LuJobRows job = *job_at(source, i);
        job.is_done =
            lu_rows_are_finished(source->list, job.rows) &&
            !(filters_status && lu_table_row_counts(table, g_array_index(job.rows, guint, 0)));
        if (!job.is_done)
            keep_counted_rows(table, job.rows);
        if (job.is_done ? g_hash_table_contains(planned, job.name) : job.rows->len > 0) {
            *job_at(source, i) = *job_at(source, kept);
            *job_at(source, kept++) = job;
        } else {
            finished += job.is_done;
        }
    }
    const guint others = source->jobs->len - kept - finished;
    g_array_set_size(source->jobs, kept);
    if (kept > LU_MAX_JOBS)
        return lu_fail(error, LU_ERROR_LIMIT,
                       _("The table has more than %d jobs, the most that a plan holds."),
                       LU_MAX_JOBS);
    if (finished > 0)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u finished job was left out.",
                              "%u finished jobs were left out.", finished),
                  finished);
    if (others > 0)
        lu_notice(notices,
                  table->filter != LU_NOWHERE
                      ? g_dngettext(GETTEXT_PACKAGE,
                                    "%u job was left out, as its rows do not count.",
                                    "%u jobs were left out, as their rows do not count.", others)
                      : g_dngettext(GETTEXT_PACKAGE, "%u cancelled job was left out.",
                                    "%u cancelled jobs were left out.", others),
                  others);
    return kept > 0 ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("No job is left: all are finished or cancelled, or their rows do not count."));
}

static void keep_names_apart(LuJobSource *source, GPtrArray *notices)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();

    for (guint i = 0; i < source->jobs->len; i++)
        g_ptr_array_add(names, job_at(source, i)->name);
    g_autoptr(GPtrArray) distinct = lu_keep_apart(names, notices);
    for (guint i = 0; i < source->jobs->len; i++) {
        LuJobRows *job = job_at(source, i);

        if (!g_str_equal(job->name, distinct->pdata[i])) {
            job->repeated = job->name;
            job->name = g_strdup(distinct->pdata[i]);
        }
    }
}

static const char *key_of(const LuJobSource *source, LuJoin join, const LuJobRows *job)
{
    return lu_grid_text(&source->list->table->grid, g_array_index(job->rows, guint, 0),
                        join.columns[LU_LIST_JOBS]);
}

static gboolean settle_unrouted(LuJobSource *source, LuJoin join, GPtrArray *notices,
                                GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    guint count = 0, first_row = 0;

    for (guint i = 0; i < source->jobs->len; i++) {
        const LuJobRows *job = job_at(source, i);
        const char *key = key_of(source, join, job);

        if (job->timed != NULL)
            continue;
        if (count++ == 0)
            first_row = g_array_index(job->rows, guint, 0);
        if (count <= LISTED_NAMES)
            g_string_append_printf(names, count > 1 ? ", “%s”" : "“%s”", lu_quote(job->name).str);
        if (count <= LISTED_NAMES && *key != '\0' && !g_str_equal(key, job->name))
            g_string_append_printf(names, " (%s)", lu_quote(key).str);
    }
    if (count == 0)
        return TRUE;
    g_string_append(names, count > LISTED_NAMES ? ", …" : "");
    if (!source->list->options->skip_unrouted || count == source->jobs->len)
        return lu_values_refuse(source->list, first_row, join.columns[LU_LIST_JOBS],
                                count == source->jobs->len ? LU_ASK_JOIN : LU_ASK_UNROUTED, error,
                                g_dngettext(GETTEXT_PACKAGE, "%u order has no routing: %s.",
                                            "%u orders have no routing: %s.", count),
                                count, names->str);
    lu_notice(notices,
              g_dngettext(GETTEXT_PACKAGE, "%u order was left out, as it has no routing: %s.",
                          "%u orders were left out, as they have no routing: %s.", count),
              count, names->str);
    for (guint i = source->jobs->len; i-- > 0;) {
        if (job_at(source, i)->timed == NULL)
            g_array_remove_index(source->jobs, i);
    }
    return TRUE;
}

static gboolean check_routing(LuJobSource *source, LuJoin join, const GArray *rows, GError **error)
{
    const LuTable *table = source->times->table;
    guint key = join.columns[LU_LIST_ROUTINGS], first = g_array_index(rows, guint, 0);

    if (rows->len > MOST_ROUTING_ROWS)
        return lu_fail_machine_count(error);
    if (rows->len > 1 && !lu_table_lists_operations(table))
        return lu_values_refuse(source->times, g_array_index(rows, guint, 1), key, LU_ASK_ROWS,
                                error, _("“%s” already has its times in %s."),
                                lu_quote(lu_grid_text(&table->grid, first, key)).str,
                                lu_grid_cell_name(&table->grid, first, key).str);
    for (guint i = 0; i < rows->len; i++) {
        if (!check_row_width(source->times, g_array_index(rows, guint, i), error))
            return FALSE;
    }
    return TRUE;
}

static gboolean gather_routings(LuJobSource *source, LuJoin join, GPtrArray *notices,
                                GError **error)
{
    g_autoptr(GHashTable) routings =
        lu_index_rows(source->times->table, join.columns[LU_LIST_ROUTINGS]);
    g_autoptr(GHashTable) used = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < source->jobs->len; i++) {
        GArray *rows = lu_look_up_rows(routings, key_of(source, join, job_at(source, i)));

        if (rows == NULL)
            continue;
        job_at(source, i)->timed = g_array_ref(rows);
        if (g_hash_table_add(used, rows) && !check_routing(source, join, rows, error))
            return FALSE;
    }

    guint unused = g_hash_table_size(routings) - g_hash_table_size(used);
    if (unused > 0)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u routing has no order, and was not used.",
                              "%u routings have no order, and were not used.", unused),
                  unused);
    return settle_unrouted(source, join, notices, error);
}

gboolean lu_job_source_gather(LuJobSource *source, LuJoin join, GPtrArray *notices, GError **error)
{
    source->jobs = g_array_new(FALSE, FALSE, sizeof(LuJobRows));
    g_array_set_clear_func(source->jobs, clear_job);

    source->groups = lu_find_time_columns(source->times->table);
    if (!gather_list(source, error) || !keep_counted_jobs(source, notices, error))
        return FALSE;
    keep_names_apart(source, notices);
    if (source->times != source->list)
        return gather_routings(source, join, notices, error);
    for (guint i = 0; i < source->jobs->len; i++)
        job_at(source, i)->timed = g_array_ref(job_at(source, i)->rows);
    return TRUE;
}

void lu_job_source_clear(LuJobSource *source)
{
    g_clear_pointer(&source->jobs, g_array_unref);
    g_clear_pointer(&source->groups, g_array_unref);
}

static LuCountCell find_count(const LuJobSource *source, const LuJobRows *job, guint row,
                              LuRole role)
{
    const gboolean is_listed = lu_table_has_role(source->list->table, role);
    LuValues *values = is_listed ? source->list : source->times;
    const guint column = lu_table_find_role(values->table, role);

    /* With a row per operation, the quantity may stand only in the job's first row. */
    if (column != LU_NOWHERE &&
        (values != source->times ||
         (role == LU_ROLE_QUANTITY && lu_grid_cell(&values->table->grid, row, column) == NULL)))
        row = g_array_index(is_listed ? job->rows : job->timed, guint, 0);
    return (LuCountCell){values, row, column};
}

LuCounts lu_job_source_counts(const LuJobSource *source, const LuJobRows *job, guint row)
{
    return (LuCounts){find_count(source, job, row, LU_ROLE_QUANTITY),
                      find_count(source, job, row, LU_ROLE_BATCH)};
}

gboolean lu_refuse_job_without_times(const LuJobSource *source, const LuJobRows *job,
                                     GError **error)
{
    return lu_values_refuse(source->times, g_array_index(job->timed, guint, 0),
                            lu_table_find_role(source->times->table, LU_ROLE_TIME), LU_ASK_ROWS,
                            error, _("Job “%s” has no time on any machine."),
                            lu_quote(job->name).str);
}

gboolean lu_fail_machine_count(GError **error)
{
    return lu_fail(
        error, LU_ERROR_LIMIT,
        _("The table has more than %d stages or %d machines, the most that a plan holds."),
        LU_MAX_STAGES, LU_MAX_MACHINES);
}
