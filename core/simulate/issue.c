#include "core/simulate/issue.h"

#include <math.h>

static LuMoment moment_at(const LuPlan *plan, LuTime time, LuEdge edge)
{
    return plan->clock != NULL ? lu_date_at(plan, time, edge) : lu_moment_number(time);
}

void lu_plan_issue(LuPlan *plan, const LuSchedule *schedule)
{
    const LuPlan *source = lu_schedule_plan(schedule);
    LuIssued *issued = lu_issued_new(source->unit);
    for (guint position = 0; position < schedule->length; position++) {
        const LuJob *job = lu_schedule_job(schedule, position);
        lu_issued_add_job(issued, job->name,
                          job->due.kind == LU_MOMENT_NUMBER
                              ? moment_at(source, job->due.value, LU_EDGE_END)
                              : job->due);
        for (guint stage = 0; stage < source->stage_count; stage++) {
            const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
            if (!lu_operation_is_skipped(operation))
                lu_issued_add_operation(
                    issued, (LuIssuedOperation){
                                lu_plan_stage_name(source, stage),
                                source->machines[operation->machine].name,
                                moment_at(source, operation->start, LU_EDGE_START),
                                moment_at(source, operation->finish,
                                          lu_edge_of_end(operation->start, operation->finish))});
        }
    }
    g_clear_pointer(&plan->issued, lu_issued_unref);
    plan->issued = issued;
}

guint *lu_issued_positions(const LuPlan *plan)
{
    g_autoptr(GHashTable) jobs = lu_plan_index_jobs(plan);
    guint *positions = g_new(guint, lu_plan_job_count(plan) + 1);
    for (guint job = 0; job < lu_plan_job_count(plan); job++)
        positions[job] = LU_NO_JOB;
    gpointer job;
    for (guint position = 0; plan->issued != NULL && position < plan->issued->jobs->len;
         position++) {
        if (g_hash_table_lookup_extended(jobs, lu_issued_job(plan->issued, position)->name, NULL,
                                         &job))
            positions[GPOINTER_TO_UINT(job)] = position;
    }
    return positions;
}

/* The jobs that stay are the dearest subsequence whose positions rise. */
double lu_price_of_moving(const guint *positions, const guint *order, guint length,
                          const double *prices)
{
    guint size = 0;
    for (guint i = 0; i < length; i++)
        size = MAX(size, positions[order[i]] + 1);
    /* A Fenwick tree: the dearest such subsequence that ends below each position. */
    g_autofree double *tree = g_new0(double, size + 1);
    double all = 0, staying = 0;
    for (guint i = 0; i < length; i++) {
        const guint position = positions[order[i]];
        const double price = prices != NULL ? prices[order[i]] : 1;
        double before = 0;
        if (position == LU_NO_JOB)
            continue;
        for (guint node = position; node > 0; node &= node - 1)
            before = MAX(before, tree[node]);
        for (guint node = position + 1; node <= size; node += node & -node)
            tree[node] = MAX(tree[node], before + price);
        all += price;
        staying = MAX(staying, before + price);
    }
    return all - staying;
}

guint lu_count_moved(const LuSchedule *schedule, const LuSchedule *before)
{
    g_autofree guint *positions = lu_issued_positions(lu_schedule_plan(schedule));
    for (guint position = 0; before != NULL && position < before->length; position++)
        positions[before->order[position]] = position;
    return (guint)lround(lu_price_of_moving(positions, schedule->order, schedule->length, NULL));
}
