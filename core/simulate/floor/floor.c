#include "core/simulate/floor/floor.h"

#include "core/simulate/floor/causes.h"
#include "core/simulate/floor/facts.h"
#include "core/simulate/floor/rule.h"

static void rank_operators(LuFloor *floor)
{
    const LuPlan *plan = floor->plan;
    guint machines[LU_MAX_OPERATORS] = {0};
    for (guint person = 0; person < plan->operator_count; person++) {
        for (guint machine = 0; machine < plan->machine_count; machine++)
            machines[person] += (plan->machines[machine].crew & LU_CREW_OF(person)) != 0;
        guint place = person;
        for (; place > 0 && machines[floor->preferred[place - 1]] > machines[person]; place--)
            floor->preferred[place] = floor->preferred[place - 1];
        floor->preferred[place] = (guint8)person;
    }
}

/* From a stage on record a job goes to the first that is not, even if it has passed that over. */
static void trace_routes(LuFloor *floor, const gboolean *on_record)
{
    const guint stages = floor->plan->stage_count;
    for (guint job = 0; job < floor->problem->job_count; job++) {
        const gboolean *is_begun = on_record + (gsize)job * stages;
        guint *next = floor->routes + (gsize)job * (stages + 1);
        next[stages] = LU_NO_STAGE;
        for (guint stage = stages; stage-- > 0;)
            next[stage] = !is_begun[stage] && lu_job_visits(lu_plan_job(floor->plan, job),
                                                            &floor->plan->stages[stage])
                              ? stage
                              : next[stage + 1];
        for (guint stage = 0; stage < stages; stage++) {
            floor->has_begun[job] |= is_begun[stage];
            if (is_begun[stage])
                next[stage + 1] = next[0];
        }
    }
}

static void link_jobs(LuFloor *floor)
{
    g_autoptr(GHashTable) jobs = lu_plan_index_jobs(floor->plan);
    for (guint job = 0; job < floor->problem->job_count; job++) {
        for (char **name = lu_plan_job(floor->plan, job)->after;
             name != NULL && *name != NULL && !floor->has_begun[job]; name++) {
            GArray **followers =
                &floor->followers[GPOINTER_TO_UINT(g_hash_table_lookup(jobs, *name))];
            if (*followers == NULL)
                *followers = g_array_new(FALSE, FALSE, sizeof(guint));
            g_array_append_val(*followers, job);
        }
    }
}

LuFloor *lu_floor_new(const LuProblem *problem)
{
    const gsize jobs = problem->job_count + 1, words = jobs / 64 + 1;
    g_autofree gboolean *on_record = g_new0(gboolean, jobs * problem->stage_count);
    LuFloor *floor = g_new0(LuFloor, 1);
    floor->problem = problem;
    floor->plan = problem->plan;
    floor->outset = MAX(problem->plan->replanned_at, 0);
    for (guint column = 0; column < problem->machine_count; column++) {
        floor->own[column] = lu_plan_own_machine(floor->plan, column);
        floor->stage_of[column] = floor->plan->machines[column].stage;
    }
    floor->routes = g_new(guint, jobs * (problem->stage_count + 1));
    floor->has_begun = g_new0(gboolean, jobs);
    floor->followers = g_new0(GArray *, jobs);
    floor->position_of = g_new(guint, jobs);
    floor->jobs = g_new(LuFloorJob, jobs);
    floor->waiting = g_new(guint64, words * problem->machine_count);
    floor->blocked = g_new(guint64, words);
    /* A job can be on its way, and the carts of its trips on theirs. */
    floor->arrivals = g_new(LuArrival, jobs * (problem->cart_count > 0 ? problem->stage_count : 1) +
                                           problem->cart_count);
    floor->facts = lu_floor_gather_facts(problem, on_record);
    rank_operators(floor);
    trace_routes(floor, on_record);
    link_jobs(floor);
    return floor;
}

void lu_floor_free(LuFloor *floor)
{
    for (guint job = 0; job < floor->problem->job_count; job++)
        g_clear_pointer(&floor->followers[job], g_array_unref);
    for (guint machine = 0; machine < LU_MAX_MACHINES; machine++)
        g_clear_pointer(&floor->machine_turns[machine].stretches, g_array_unref);
    for (guint person = 0; person < LU_MAX_OPERATORS; person++)
        g_clear_pointer(&floor->operator_turns[person].stretches, g_array_unref);
    g_array_unref(floor->facts);
    g_free(floor->routes);
    g_free(floor->has_begun);
    g_free(floor->followers);
    g_free(floor->position_of);
    g_free(floor->jobs);
    g_free(floor->waiting);
    g_free(floor->blocked);
    g_free(floor->arrivals);
    g_free(floor);
}

static void begin(LuFloor *floor, const guint *order, guint length, LuFloorTrace trace)
{
    lu_floor_reset(floor, order, length, trace);
    for (guint position = 0; position < length; position++) {
        const GArray *followers = floor->followers[order[position]];
        for (guint i = 0; followers != NULL && i < followers->len; i++) {
            const guint follower = floor->position_of[g_array_index(followers, guint, i)];
            if (follower != LU_NO_JOB)
                floor->jobs[follower].awaited++;
        }
    }
    for (guint position = 0; position < length; position++) {
        if (floor->jobs[position].awaited == 0 && !floor->has_begun[order[position]])
            lu_floor_enter(floor, position);
    }
    lu_floor_recall_facts(floor);
    lu_floor_settle(floor);
}

static void go_to_next_moment(LuFloor *floor)
{
    const LuTime next = lu_floor_next_moment(floor);
    g_assert(next > floor->now && next != LU_NOT_DUE);
    if (floor->trace.waits != NULL)
        lu_floor_note_causes(floor, next);
    floor->now = next;
    lu_floor_settle(floor);
}

LuTotals lu_floor_run(LuFloor *floor, const guint *order, guint length, LuFloorTrace trace)
{
    begin(floor, order, length, trace);
    while (floor->unfinished > 0)
        go_to_next_moment(floor);
    if (trace.waits != NULL)
        lu_floor_complete_causes(floor);
    for (guint position = 0; trace.completions != NULL && position < length; position++)
        trace.completions[position] = floor->jobs[position].completion;
    for (guint stage = 0; stage < floor->problem->stage_count; stage++)
        floor->totals.idle += lu_floor_stage_idle(floor, stage) + lu_floor_link_idle(floor, stage);
    return floor->totals;
}

LuTime lu_floor_run_until(LuFloor *floor, const guint *order, guint length, guint position)
{
    begin(floor, order, length, (LuFloorTrace){0});
    while (floor->jobs[position].completion == LU_NOT_DUE)
        go_to_next_moment(floor);
    return floor->jobs[position].completion;
}

LuTime lu_floor_stage_idle(const LuFloor *floor, guint index)
{
    const LuProblem *problem = floor->problem;
    const LuStage *stage = &problem->stages[index];
    LuTime idle = 0;
    for (guint machine = stage->first; machine < stage->end && !lu_stage_is_return(stage);
         machine++) {
        const LuTime on = lu_hours_on_between(problem->hours[machine], problem->origin[machine],
                                              floor->stages[index].last_leave);
        /* Records can overlap. */
        idle += MAX(on - floor->machines[machine].busy, 0);
    }
    return idle;
}

LuTime lu_floor_link_idle(const LuFloor *floor, guint index)
{
    if (index + 1 >= floor->problem->stage_count || floor->stages[index + 1].trips == 0)
        return 0;
    const LuLink *link = &floor->problem->links[index];
    const LuFloorStage *stage = &floor->stages[index + 1];
    LuTime last_back = 0, idle = -(LuTime)stage->trips * (link->loaded + link->empty);
    for (guint cart = 0; cart < lu_link_cart_count(link); cart++)
        last_back = MAX(last_back, stage->cart_back[cart]);
    for (guint cart = 0; cart < lu_link_cart_count(link); cart++)
        idle += last_back - floor->problem->cart_origin[index][cart];
    return MAX(idle, 0);
}
