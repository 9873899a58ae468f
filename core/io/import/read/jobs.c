#include "core/io/import/read/jobs.h"

#include <glib/gi18n-lib.h>

#include "core/io/import/read/conventions.h"
#include "core/io/import/read/doubts.h"
#include "core/io/import/read/job-fields.h"
#include "core/io/import/read/job-links.h"
#include "core/io/import/read/machine-columns.h"
#include "core/io/import/read/operations.h"
#include "core/model/families.h"

/* Half of what a plan file may have. */
#define MOST_DETAIL_MEGABYTES 16

static guint count_marked_times(const LuTable *table)
{
    guint count = 0;

    for (guint i = 0; i < table->grid.column_count; i++) {
        const LuTableColumn *column = &table->columns[i];

        count += column->role == LU_ROLE_TIME &&
                 (column->measure.pieces > 0 || column->measure.per_job ||
                  lu_table_has_role(table, LU_ROLE_BASE));
    }
    return count;
}

gboolean lu_tables_leave_quantity_open(const LuTables *tables)
{
    const LuTable *table = lu_tables_with_times(tables);

    return lu_tables_have_role(tables, LU_ROLE_QUANTITY) && !table->is_own_export &&
           count_marked_times(table) < lu_table_count_role(table, LU_ROLE_TIME);
}

gboolean lu_tables_multiply(const LuTables *tables, const LuTableOptions *options)
{
    return options->times_per != LU_TIMES_AS_HEADED
               ? options->times_per != LU_TIMES_PER_JOB
               : count_marked_times(lu_tables_with_times(tables)) > 0;
}

/* The standard times of a part, and cycle times, are nearly always for one piece. */
static gboolean check_quantity(const LuTables *tables, const LuValues *values, GError **error)
{
    const LuTable *table = values->table, *list = tables->of[LU_LIST_JOBS];
    guint time = lu_table_find_role(table, LU_ROLE_TIME);
    LuText key = lu_word_key(table->columns[time].heading);
    gboolean is_by_part =
        table != list &&
        (list->columns[tables->join.columns[LU_LIST_JOBS]].role != LU_ROLE_JOB ||
         table->columns[tables->join.columns[LU_LIST_ROUTINGS]].subject == LU_WORD_PART);

    const gboolean has_batches = lu_tables_have_role(tables, LU_ROLE_BATCH);

    if (values->options->times_per != LU_TIMES_AS_HEADED ||
        !lu_tables_leave_quantity_open(tables) || count_marked_times(table) > 0 ||
        values->multiplied.count > 0 ||
        !(is_by_part || has_batches ||
          lu_key_has_word(&key, "|cycle|takt|taktzeit|ct|사이클타임|")))
        return TRUE;
    g_autofree char *cause = g_strdup_printf(
        has_batches ? _("Is “%s” the time for one piece, for one batch, or for the whole quantity?")
                    : _("Is “%s” the time for one piece, or for the whole quantity?"),
        lu_quote(table->columns[time].heading).str);
    return lu_table_refuse(table, MIN(table->header, table->body), time,
                           has_batches ? LU_ASK_BATCHES : LU_ASK_QUANTITY, values->fault, error,
                           cause);
}

static gboolean check_tables(const LuTables *tables, LuTableFault *fault, GError **error)
{
    const LuTable *times = lu_tables_with_times(tables);

    if (lu_table_count_role(times, LU_ROLE_TIME) > LU_MAX_MACHINES)
        return lu_fail_machine_count(error);
    for (LuList list = 0; list < LU_LIST_COUNT && tables->of[list] != NULL; list++) {
        if (!lu_table_check_has_jobs(tables->of[list], fault, error) ||
            (lu_table_has_role(times, LU_ROLE_TIME) &&
             !lu_table_check_rows(tables->of[list], fault, error)))
            return FALSE;
    }
    return lu_table_check_has_times(times, fault, error);
}

static gboolean read_fields(const LuTables *tables, const LuJobSource *source, LuPlan *plan,
                            GPtrArray *notices, GError **error)
{
    g_autoptr(GPtrArray) headings = lu_detail_headings(source->list->table, notices);
    gsize bytes = 0;
    lu_name_part_and_quantity(tables, headings, plan);
    lu_weigh_blanks_as_normal(source->list->table, plan);
    lu_read_job_links(source, plan, notices);

    for (guint i = 0; i < source->jobs->len; i++) {
        const LuJobRows *rows = &g_array_index(source->jobs, LuJobRows, i);
        LuJob *job = lu_plan_edit_job(plan, i);

        lu_set_string(&job->listed_as, rows->repeated);
        if (!lu_read_job_fields(source->list, rows->rows, NULL, job, error) ||
            (source->times != source->list &&
             !lu_read_job_fields(source->times, rows->timed, source->list->table, job, error)) ||
            !lu_read_fixed_machines(source->times, g_array_index(rows->timed, guint, 0), plan, job,
                                    error))
            return FALSE;
        job->is_done = rows->is_done;
        /* A small workbook can repeat one long text in every cell. */
        bytes += lu_read_job_details(source->list, rows->rows, headings, job);
        if (bytes > MOST_DETAIL_MEGABYTES << 20) {

            return lu_fail(error, LU_ERROR_LIMIT,
                           _("The jobs’ details come to more than the limit of %d MB. Leave some "
                             "columns out."),
                           MOST_DETAIL_MEGABYTES);
        }
    }
    return TRUE;
}

gboolean lu_fail_start_without_unit(GError **error)
{
    return lu_fail(error, LU_ERROR_NEEDS_CLOCK,
                   _("A plan with a start needs to know the unit of its times."));
}

static gboolean set_clock(const LuValues *values, LuPlan *plan, GError **error)
{
    plan->unit = values->unit;
    if (!values->has_start)
        return TRUE;
    if (values->unit == LU_UNIT_NONE) {
        values->fault->question = LU_ASK_UNIT;
        return lu_fail_start_without_unit(error);
    }
    plan->clock = lu_clock_starting_at(values->start, NULL);
    return plan->clock != NULL;
}

static void report(const LuTables *tables, const LuJobSource *source, GPtrArray *notices)
{
    lu_values_report(source->list, notices);
    if (source->times != source->list)
        lu_values_report(source->times, notices);
    if (source->times->multiplied.count + source->times->batched.count == 0 &&
        lu_tables_leave_quantity_open(tables))
        lu_notice(notices, _("The times were taken as they are, not multiplied by the quantity."));
    else if (source->times->multiplied.count > 0)
        lu_notice(notices, _("The times for one piece were multiplied by the quantity."));
}

LuPlan *lu_tables_read_jobs(const LuTables *tables, const LuTableOptions *options,
                            const LuPlan *into, GPtrArray *notices, LuTableFault *fault,
                            GError **error)
{
    const LuTable *timed = lu_tables_with_times(tables);
    g_autoptr(LuPlan) plan = lu_plan_new();
    g_autoptr(GHashTable) families = lu_plan_index_families(into != NULL ? into : plan, NULL);
    LuValues times, list;
    g_auto(LuJobSource) source = {.plan = into, .list = &times, .times = &times};
    LuTableOptions in_their_unit = *options;

    if (!check_tables(tables, fault, error) ||
        !lu_values_init(&times, timed, options, notices, fault, error))
        return NULL;
    if (timed != tables->of[LU_LIST_JOBS]) {
        in_their_unit.unit = times.unit;
        source.list = &list;
        if (!lu_values_init(&list, tables->of[LU_LIST_JOBS], &in_their_unit, notices, fault, error))
            return NULL;
    }
    times.families = source.list->families = families;
    if (!lu_job_source_gather(&source, tables->join, notices, error) ||
        !(lu_table_has_routes(timed) ? lu_read_operations
                                     : lu_read_machine_columns)(&source, plan, notices, error) ||
        !check_quantity(tables, &times, error) ||
        !read_fields(tables, &source, plan, notices, error) || !set_clock(&times, plan, error) ||
        !lu_plan_check(plan, error))
        return NULL;
    report(tables, &source, notices);
    return g_steal_pointer(&plan);
}
