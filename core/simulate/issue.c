#include "core/simulate/issue.h"

#include <math.h>

static LuIssued *issued_new(const LuSchedule *schedule)
{
    const LuPlan *source = lu_schedule_plan(schedule);
    LuIssued *issued = lu_issued_new(
        source->unit, lu_plan_moment_at(source, MAX(source->replanned_at, 0), LU_EDGE_START));
    for (guint position = 0; position < schedule->length; position++) {
        const LuJob *job = lu_schedule_job(schedule, position);
        lu_issued_add_job(issued, job->name, lu_job_detail(job, source->quantity_detail),
                          job->due.kind == LU_MOMENT_NUMBER
                              ? lu_plan_moment_at(source, job->due.value, LU_EDGE_END)
                              : job->due);
        for (guint stage = 0; stage < source->stage_count; stage++) {
            const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
            if (!lu_operation_is_skipped(operation))
                lu_issued_add_operation(
                    issued,
                    (LuIssuedOperation){
                        lu_plan_stage_name(source, stage),
                        source->machines[operation->machine].name,
                        lu_plan_moment_at(source, operation->start, LU_EDGE_START),
                        lu_plan_moment_at(source, operation->finish,
                                          lu_edge_of_end(operation->start, operation->finish))});
        }
    }
    return issued;
}

LuTime lu_issued_time(const LuPlan *plan, const LuIssued *issued, LuMoment moment)
{
    if (moment.kind != LU_MOMENT_NUMBER)
        return lu_plan_resolve_due(plan, moment);
    const LuTime time = CLAMP(moment.value, -LU_TIME_MAX, LU_TIME_MAX);
    return issued->unit == LU_UNIT_NONE || plan->unit == LU_UNIT_NONE
               ? time
               : time * lu_unit_seconds(issued->unit) / lu_unit_seconds(plan->unit);
}

LuTime lu_issued_end(const LuPlan *plan, const LuIssued *issued, const LuIssuedJob *job)
{
    LuTime end = LU_TIME_NONE;
    for (guint step = 0; step < job->count; step++) {
        const LuTime finish =
            lu_issued_time(plan, issued, lu_issued_operation(issued, job, step)->finish);
        end = MAX(end, finish);
    }
    return end;
}

gboolean lu_issued_is_on_time(const LuPlan *plan, const LuIssued *issued, const LuIssuedJob *job)
{
    const LuTime due = lu_issued_time(plan, issued, job->due);
    return due != LU_TIME_NONE && lu_issued_end(plan, issued, job) <= due;
}

/* Weeks begin on Monday, and 1970 did on a Thursday. Without a clock there is only one. */
static gint64 week_of(const LuIssued *issued)
{
    return lu_moment_is_dated(issued->at)
               ? lu_floor_div(issued->at.value + 3 * LU_WALL_DAY, 7 * LU_WALL_DAY)
               : G_MININT64;
}

/* Keeps what the new week's review, or a record that is still there, needs. */
static void drop_last_week(LuPlan *plan)
{
    LuTime needed = MAX(plan->replanned_at, 0);
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        const LuRecord *records = lu_plan_job(plan, job)->records;
        for (guint stage = 0; records != NULL && stage < plan->stage_count; stage++) {
            if (records[stage].start != LU_TIME_NONE)
                needed = MIN(needed, records[stage].start);
        }
    }
    g_autoptr(GArray) old = g_steal_pointer(&plan->history);
    plan->history = lu_history_new();
    for (guint i = 0; i < lu_history_length(old); i++) {
        const LuEvent *event = lu_history_event(old, i);
        if (event->kind <= LU_EVENT_SCRAP && lu_plan_resolve_due(plan, event->to) > needed)
            lu_history_add(plan->history, *event);
    }
    g_clear_pointer(&plan->first_issued, lu_issued_unref);
}

gboolean lu_plan_issue(LuPlan *plan, const LuSchedule *schedule)
{
    g_autoptr(LuIssued) issued = issued_new(schedule);
    if (lu_issued_equal(issued, plan->issued) && week_of(issued) == week_of(plan->issued))
        return FALSE;
    g_autoptr(LuIssued) old = plan->issued;
    plan->issued = lu_issued_ref(issued);
    const gboolean is_new_week = old != NULL && week_of(issued) != week_of(old);
    if (is_new_week)
        drop_last_week(plan);
    /* A plan that is replaced before any time has passed promised nothing. */
    else if (old != NULL && plan->first_issued == NULL && !lu_moment_equal(old->at, issued->at))
        plan->first_issued = g_steal_pointer(&old);
    return is_new_week;
}

void lu_plan_withdraw_issue(LuPlan *plan)
{
    g_clear_pointer(&plan->issued, lu_issued_unref);
    g_clear_pointer(&plan->first_issued, lu_issued_unref);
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
