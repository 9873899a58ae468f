#include "core/simulate/problem.h"

#include <string.h>

#include "core/model/sequence.h"

/* 32 MB. Past it, changeovers are looked up by key. */
#define MAX_TABLE_ENTRIES (4 * 1024 * 1024)

static gsize changeover_key(const LuProblem *problem, guint machine, guint from, guint to)
{
    const gsize side = problem->family_count + 1;
    return (machine * side + from) * side + to;
}

static guint number_family(GHashTable *families, const char *name)
{
    if (name == NULL)
        return 0;
    if (!g_hash_table_contains(families, name))
        g_hash_table_insert(families, (char *)name,
                            GUINT_TO_POINTER(g_hash_table_size(families) + 1));
    return GPOINTER_TO_UINT(g_hash_table_lookup(families, name));
}

/* Rules out, among `times`, the machines of a stage that the job may not use. On a line each takes
 * its jobs in sequence, so one that has `started_later` work is out too, unless no other is left.
 */
static void rule_out(const LuJob *job, const LuStage *stage, guint recorded,
                     const gboolean *started_later, LuTime *times)
{
    const guint only = recorded != LU_NO_MACHINE ? recorded : lu_job_fixed_machine(job, stage);
    gboolean has_free_one = FALSE;
    for (guint machine = stage->first; machine < stage->end; machine++) {
        if (only != LU_NO_MACHINE && machine != only)
            times[machine] = LU_TIME_NONE;
        has_free_one |= times[machine] != LU_TIME_NONE && !started_later[machine];
    }
    for (guint machine = stage->first; has_free_one && machine < stage->end; machine++) {
        if (started_later[machine])
            times[machine] = LU_TIME_NONE;
    }
}

static void compile_times(LuProblem *problem)
{
    const guint machines = problem->machine_count;
    gboolean started_later[LU_MAX_MACHINES] = {0};
    problem->estimates = problem->times =
        g_new(LuTime, (gsize)MAX(problem->job_count, 1) * machines);
    for (guint position = problem->job_count; position-- > 0;) {
        const LuJob *job = lu_plan_job_at(problem->plan, position);
        LuTime *times = &problem->times[(gsize)lu_plan_order(problem->plan)[position] * machines];
        memcpy(times, job->times, machines * sizeof(LuTime));
        for (guint stage = 0; stage < problem->stage_count; stage++) {
            const LuRecord record = job->records != NULL ? job->records[stage] : LU_RECORD_NONE;
            rule_out(job, &problem->stages[stage], record.machine, started_later, times);
            if (record.start != LU_TIME_NONE)
                started_later[record.machine] = !problem->plan->passing;
            if (record.done > 0)
                times[record.machine] = MAX(times[record.machine] - record.done, 0);
        }
    }
}

static void compile_jobs(LuProblem *problem, GHashTable *families)
{
    const LuPlan *plan = problem->plan;
    const guint room = MAX(problem->job_count, 1);
    problem->release = g_new(LuTime, room);
    problem->due = g_new(LuTime, room);
    problem->weight = g_new(guint, room);
    problem->family = g_new(guint, room);
    problem->fixed = g_new(guint, room);

    for (guint index = 0; index < problem->job_count; index++) {
        const LuJob *job = lu_plan_job(plan, index);
        const LuTime release = lu_plan_resolve_earliest(plan, job->release);
        problem->release[index] = MAX(release, plan->replanned_at);
        problem->due[index] = lu_plan_resolve_due(plan, job->due);
        problem->weight[index] = job->weight;
        problem->family[index] = number_family(families, job->family);

        problem->fixed[index] = lu_job_is_fixed(plan, lu_plan_job_at(plan, index))
                                    ? lu_plan_order(plan)[index]
                                    : LU_NO_JOB;
    }
}

static void compile_machines(LuProblem *problem, GHashTable *families)
{
    const LuPlan *plan = problem->plan;
    problem->has_own_hours = lu_plan_has_own_hours(plan);
    for (guint index = 0; index < problem->machine_count; index++) {
        const LuMachine *machine = &plan->machines[lu_plan_own_machine(plan, index)];
        const LuTime available = lu_plan_resolve_earliest(plan, machine->available);
        problem->origin[index] = MAX(available, machine->cleared_leave);
        problem->not_before[index] = MAX(machine->down_until, 0);
        problem->first_family[index] = number_family(families, machine->cleared_family);
        problem->hours[index] = lu_hours_new(plan, index);
    }
    for (guint person = 0; person < plan->operator_count; person++)
        problem->operator_hours[person] = lu_hours_new_for_operator(plan, person);
}

static void compile_carts(LuProblem *problem, guint index)
{
    const LuLink *link = &problem->links[index];
    const LuStage *ahead = &problem->stages[index + 1];
    const guint carts = lu_link_cart_count(link);
    problem->cart_count += carts;
    /* The link can have lost carts since jobs were cleared away. */
    for (guint trip = 0; carts > 0 && trip < ahead->cleared_trip_count; trip++) {
        LuTime *origin = &problem->cart_origin[index][trip % carts];
        *origin = MAX(*origin, ahead->cleared_trips[trip] + link->loaded + link->empty);
    }
}

static void compile_changeovers(LuProblem *problem, guint index, GHashTable *families)
{
    const LuMachine *machine = &problem->plan->machines[index];
    LuTime *table = problem->changeover_table;
    problem->has_changeovers |= problem->family_count > 1 && machine->changeover > 0;
    for (guint from = 1; table != NULL && from <= problem->family_count; from++) {
        for (guint to = 1; to <= problem->family_count; to++)
            table[changeover_key(problem, index, from, to)] = from != to ? machine->changeover : 0;
    }
    for (guint i = 0; i < machine->changeovers->len; i++) {
        LuChangeover *pair = &g_array_index(machine->changeovers, LuChangeover, i);
        const guint from = GPOINTER_TO_UINT(g_hash_table_lookup(families, pair->from));
        const guint to = GPOINTER_TO_UINT(g_hash_table_lookup(families, pair->to));
        if (from == 0 || to == 0)
            continue;
        problem->has_changeovers |= pair->time > 0;
        const gsize key = changeover_key(problem, index, from, to);
        if (table != NULL)
            table[key] = pair->time;
        else
            g_hash_table_insert(problem->changeover_overrides, GSIZE_TO_POINTER(key), pair);
    }
}

LuProblem *lu_problem_new(const LuPlan *plan)
{
    LuProblem *problem = g_atomic_rc_box_new0(LuProblem);
    problem->plan = lu_plan_ref(plan);
    problem->job_count = lu_plan_job_count(plan);
    problem->machine_count = plan->machine_count;
    problem->stage_count = plan->stage_count;
    problem->is_plain = lu_plan_is_plain(plan);
    problem->under_way_count = lu_plan_under_way_count(plan);
    problem->stages = plan->stages;
    problem->links = plan->links;

    g_autoptr(GHashTable) families = g_hash_table_new(g_str_hash, g_str_equal);
    compile_jobs(problem, families);
    compile_times(problem);
    compile_machines(problem, families);
    problem->family_count = g_hash_table_size(families);
    for (guint link = 0; link + 1 < problem->stage_count; link++)
        compile_carts(problem, link);

    const gsize entries = changeover_key(problem, problem->machine_count, 0, 0);
    if (entries <= (gsize)MAX_TABLE_ENTRIES)
        problem->changeover_table = g_new0(LuTime, entries);
    else
        problem->changeover_overrides = g_hash_table_new(NULL, NULL);
    for (guint machine = 0; machine < problem->machine_count; machine++)
        compile_changeovers(problem, machine, families);
    return problem;
}

LuProblem *lu_problem_ref(const LuProblem *problem)
{
    return g_atomic_rc_box_acquire((LuProblem *)problem);
}

static void clear_problem(gpointer data)
{
    LuProblem *problem = data;
    for (guint machine = 0; machine < problem->machine_count; machine++)
        lu_hours_free(problem->hours[machine]);
    for (guint person = 0; person < problem->plan->operator_count; person++)
        lu_hours_free(problem->operator_hours[person]);
    g_free(problem->times);
    g_free(problem->release);
    g_free(problem->due);
    g_free(problem->weight);
    g_free(problem->family);
    g_free(problem->fixed);
    g_free(problem->changeover_table);
    g_clear_pointer(&problem->changeover_overrides, g_hash_table_unref);
    lu_plan_unref(problem->plan);
}

void lu_problem_unref(LuProblem *problem)
{
    g_atomic_rc_box_release_full(problem, clear_problem);
}

LuTime lu_problem_changeover(const LuProblem *problem, guint machine, guint from, guint to)
{
    if (from == to || from == 0 || to == 0)
        return 0;
    const gsize key = changeover_key(problem, machine, from, to);
    if (problem->changeover_table != NULL)
        return problem->changeover_table[key];
    const LuChangeover *pair =
        g_hash_table_lookup(problem->changeover_overrides, GSIZE_TO_POINTER(key));
    return pair != NULL ? pair->time : problem->plan->machines[machine].changeover;
}
