#include "core/io/import/operations.h"

#include <glib/gi18n-lib.h>

#include "core/io/import/job-fields.h"

typedef struct {
    guint row; /* LU_NOWHERE while the job has no operation on the machine */
    double step;
} Operation;

typedef struct {
    LuValues *values;
    LuPlan *plan;
    guint job_column, machine_column, step_column;
    GHashTable *jobs;   /* name → index */
    GArray *operations; /* Operation, [job * LU_MAX_STAGES + machine] */
    GArray *first_rows; /* guint, by job */
    guint job;          /* of the last row, for rows that do not repeat its name */
} Reader;

static Operation *operation_at(const Reader *reader, guint job, guint machine)
{
    return &g_array_index(reader->operations, Operation, job * LU_MAX_STAGES + machine);
}

static gboolean find_job(Reader *reader, guint row, gboolean *is_new, GError **error)
{
    g_autofree char *name = NULL;
    gpointer index;

    if (!lu_values_read_name(reader->values, row, reader->job_column, &name, error))
        return FALSE;
    if (name == NULL)
        return reader->job != LU_NO_JOB ||
               lu_values_refuse(reader->values, row, reader->job_column, LU_ASK_ROWS, error,
                                _("The job has no name."));
    if (g_hash_table_lookup_extended(reader->jobs, name, NULL, &index)) {
        reader->job = GPOINTER_TO_UINT(index);
        return TRUE;
    }
    reader->job = lu_plan_job_count(reader->plan);
    if (reader->job == LU_MAX_JOBS)
        return lu_fail_job_count(error);
    *is_new = TRUE;
    lu_plan_add_job(reader->plan, name);
    g_hash_table_insert(reader->jobs, g_steal_pointer(&name), GUINT_TO_POINTER(reader->job));
    g_array_append_val(reader->first_rows, row);
    for (guint j = 0; j < LU_MAX_STAGES; j++)
        g_array_append_val(reader->operations, ((Operation){LU_NOWHERE, 0}));
    return TRUE;
}

static gboolean find_machine(Reader *reader, guint row, guint *machine, GError **error)
{
    LuPlan *plan = reader->plan;
    g_autofree char *name = NULL;

    if (!lu_values_read_name(reader->values, row, reader->machine_column, &name, error))
        return FALSE;
    if (name == NULL)
        return lu_values_refuse(reader->values, row, reader->machine_column, LU_ASK_ROWS, error,
                                _("The operation has no machine."));
    for (*machine = 0; *machine < plan->machine_count; ++*machine) {
        if (g_ascii_strcasecmp(plan->machines[*machine].name, name) == 0)
            return TRUE;
    }
    if (plan->machine_count == LU_MAX_STAGES)
        return lu_fail_machine_count(error);
    lu_plan_add_stage(plan, name);
    return TRUE;
}

static gboolean read_row(Reader *reader, guint row, GError **error)
{
    LuValues *values = reader->values;
    const LuTable *table = values->table;
    gboolean is_new = FALSE;
    guint machine = 0;

    if (!lu_check_row_width(values, row, error) || !find_job(reader, row, &is_new, error) ||
        !find_machine(reader, row, &machine, error))
        return FALSE;

    LuJob *job = lu_plan_edit_job(reader->plan, reader->job);
    Operation *operation = operation_at(reader, reader->job, machine);
    if (operation->row != LU_NOWHERE)
        return lu_values_refuse(
            values, row, reader->machine_column, LU_ASK_ROWS, error,
            _("Job “%s” is already on “%s” in %s. A job passes each machine once."),
            lu_quote(job->name).str, lu_quote(reader->plan->machines[machine].name).str,
            lu_grid_cell_name(&table->grid, operation->row, reader->machine_column).str);
    *operation = (Operation){row, row};
    if (reader->step_column != LU_NOWHERE &&
        !lu_values_read_number(values, row, reader->step_column, &operation->step, error))
        return FALSE;

    /* Several columns of times, such as set-up and run, add up. */
    for (guint column = 0; column < table->grid.column_count; column++) {
        LuTime time = 0;

        if (table->columns[column].role == LU_ROLE_TIME &&
            !lu_values_read_time(values, row, column, &time, error))
            return FALSE;
        job->times[machine] += time;
    }
    return lu_read_job_details(values, row, job, !is_new, error);
}

static gboolean check_complete(Reader *reader, GPtrArray *notices, GError **error)
{
    const LuPlan *plan = reader->plan;
    guint missing = 0;

    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        for (guint j = 0; j < plan->machine_count; j++) {
            if (operation_at(reader, job, j)->row != LU_NOWHERE)
                continue;
            if (!reader->values->options->blanks_as_zero)
                return lu_values_refuse(
                    reader->values, g_array_index(reader->first_rows, guint, job),
                    reader->job_column, LU_ASK_BLANKS, error, _("Job “%s” has no time on “%s”."),
                    lu_quote(lu_plan_job(plan, job)->name).str,
                    lu_quote(plan->machines[j].name).str);
            missing++;
        }
    }
    if (missing > 0)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u missing operation was given the time 0.",
                              "%u missing operations were given the time 0.", missing),
                  missing);
    return TRUE;
}

/* For each machine, a bit for every machine that some job visits before it. */
static void find_predecessors(const Reader *reader, guint64 *before)
{
    guint count = reader->plan->machine_count;

    for (guint job = 0; job < lu_plan_job_count(reader->plan); job++) {
        const Operation *route = operation_at(reader, job, 0);

        for (guint j = 0; j < count; j++) {
            for (guint k = 0; k < count && route[j].row != LU_NOWHERE; k++) {
                if (route[k].row != LU_NOWHERE && route[k].step < route[j].step)
                    before[j] |= G_GUINT64_CONSTANT(1) << k;
            }
        }
    }
}

/* Fills `route` with the machines in an order that every job keeps to, if there is one. */
static gboolean find_route(const Reader *reader, guint *route)
{
    guint count = reader->plan->machine_count;
    guint64 before[LU_MAX_STAGES] = {0}, placed = 0;

    find_predecessors(reader, before);
    for (guint place = 0; place < count; place++) {
        guint j = 0;

        while (j < count && ((placed >> j & 1) != 0 || (before[j] & ~placed) != 0))
            j++;
        if (j == count)
            return FALSE;
        route[place] = j;
        placed |= G_GUINT64_CONSTANT(1) << j;
    }
    return TRUE;
}

static gboolean order_machines(Reader *reader, GPtrArray *notices, GError **error)
{
    guint count = reader->plan->machine_count, route[LU_MAX_STAGES] = {0};

    if (!find_route(reader, route)) {
        if (reader->step_column != LU_NOWHERE)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("By their steps, the jobs pass the machines in different orders. "
                             "Lineup plans lines on which all jobs take the same route."));
        lu_notice(notices, _("The jobs list their machines in different orders. The line has them "
                             "in the order in which they first appear; check that it is right."));
        return TRUE;
    }
    for (guint place = 0; place < count; place++) {
        guint from = route[place];

        while (from < place) /* an earlier exchange moved it */
            from = route[from];
        if (from != place)
            lu_plan_swap_stages(reader->plan, place, from);
    }
    return TRUE;
}

gboolean lu_read_operations(LuValues *values, LuPlan *plan, GPtrArray *notices, GError **error)
{
    const LuTable *table = values->table;
    g_autoptr(GHashTable) jobs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) operations = g_array_new(FALSE, FALSE, sizeof(Operation));
    g_autoptr(GArray) first_rows = g_array_new(FALSE, FALSE, sizeof(guint));
    Reader reader = {
        .values = values,
        .plan = plan,
        .job_column = lu_table_find_role(table, LU_ROLE_JOB),
        .machine_column = lu_table_find_role(table, LU_ROLE_MACHINE),
        .step_column = lu_table_find_role(table, LU_ROLE_STEP),
        .jobs = jobs,
        .operations = operations,
        .first_rows = first_rows,
        .job = LU_NO_JOB,
    };

    if (reader.machine_column == LU_NOWHERE)
        reader.machine_column = reader.step_column;
    if (reader.job_column == LU_NOWHERE) {
        values->fault->question = LU_ASK_ROLES;
        return lu_fail(error, LU_ERROR_INVALID,
                       _("The table has a row per operation, but no column that names the job."));
    }
    for (guint row = 0; row < table->grid.row_count; row++) {
        if (table->rows[row] == LU_ROW_JOB && !read_row(&reader, row, error))
            return FALSE;
    }
    return check_complete(&reader, notices, error) && order_machines(&reader, notices, error);
}
