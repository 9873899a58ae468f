#include "tests/core/search/problems.h"

#include "core/replan/replan.h"
#include "core/search/basics/order.h"
#include "core/search/strategy/worker.h"

static gboolean one_in(GRand *rand, int times)
{
    return g_rand_int_range(rand, 0, times) == 0;
}

static LuTime time_below(GRand *rand, LuTime limit)
{
    return (LuTime)(g_rand_double(rand) * (double)limit) / LU_TICKS * LU_TICKS;
}

/* Takes the plan, and re-plans it part of the way through. */
static LuPlan *put_under_way(GRand *rand, LuPlan *plan)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(GError) error = NULL;
    LuTime span = schedule->totals.makespan, moment = time_below(rand, span / 2);
    LuPlan *replanned = lu_replan_at(plan, moment, &error);

    g_assert_no_error(error);
    lu_plan_unref(plan);
    if (one_in(rand, 2) && lu_replan_finished_count(replanned) > 0) {
        plan = replanned;
        replanned = lu_replan_clear_finished(plan, &error);
        g_assert_no_error(error);
        lu_plan_unref(plan);
    }
    plan = lu_plan_copy(replanned);
    lu_plan_unref(replanned);
    for (guint machine = 0; machine < plan->machine_count; machine++)
        if (one_in(rand, 3))
            plan->machines[machine].down_until = moment + time_below(rand, span / 2);
    return plan;
}

LuPlan *varied_plan(GRand *rand, guint jobs, guint machines)
{
    PlanFeatures features = g_rand_int(rand) & (WITH_EVERY_OPTION | WITH_PINS | WITH_LARGE_TIMES);

    if (one_in(rand, 2))
        features |= g_rand_int(rand) & WITH_REAL_LINE;
    /* Jobs that take years of shifts are slow to simulate. */
    if ((features & WITH_HOURS) && !one_in(rand, 8))
        features &= ~WITH_LARGE_TIMES;
    if (one_in(rand, 3))
        features &= ~(WITH_BUFFERS | WITH_RELEASES | WITH_CHANGEOVERS);

    LuPlan *plan = random_plan(rand, jobs, machines, features);
    gboolean undated = one_in(rand, 10), overdue = one_in(rand, 4);
    g_autoptr(GError) error = NULL;

    for (guint index = 0; index < jobs; index++) {
        LuMoment *due = &lu_plan_edit_job(plan, index)->due;

        if (undated)
            *due = (LuMoment){LU_MOMENT_NONE, 0};
        else if (overdue && due->kind == LU_MOMENT_NUMBER)
            due->value = due->value / LU_TICKS / 2 * LU_TICKS - UNITS(40);
    }
    for (guint link = 0; link + 1 < plan->stage_count; link++)
        if (plan->links[link].has_transporter && one_in(rand, 6))
            plan->links[link].more_carts = LU_CARTS_UNLIMITED;
    if (jobs > 0 && one_in(rand, 3))
        plan = put_under_way(rand, plan);
    lu_plan_check(plan, &error);
    g_assert_no_error(error);
    return plan;
}

LuProblem *varied_problem(GRand *rand, guint most_jobs, guint most_machines)
{
    guint jobs = g_rand_int_range(rand, 0, (int)most_jobs + 1);
    guint machines = one_in(rand, 4) ? 2 : g_rand_int_range(rand, 1, (int)most_machines + 1);

    if (machines > 8 || !one_in(rand, 5))
        return problem_of(varied_plan(rand, jobs, machines));

    LuPlan *floor = random_floor(rand, jobs, machines, one_in(rand, 2) ? WITH_PINS : 0);

    return problem_of(jobs > 0 && one_in(rand, 2) ? put_under_way(rand, floor) : floor);
}

LuProblem *problem_of(LuPlan *plan)
{
    LuProblem *problem = lu_problem_new(plan);

    lu_plan_unref(plan);
    return problem;
}

LuPacked *pack(const LuProblem *problem)
{
    return lu_prepare(problem, LU_OBJECTIVE_ON_TIME, 0);
}

LuPacked *pack_hybrid(const LuProblem *problem)
{
    return lu_prepare(problem, LU_OBJECTIVE_ON_TIME, LU_BY_PLAIN_FORM);
}

LuPacked *pack_general(const LuProblem *problem)
{
    return lu_prepare(problem, LU_OBJECTIVE_ON_TIME, LU_BY_FAST_FORMS);
}

gboolean skips_without_avx2(void)
{
    if (lu_vectors_use_avx2(LU_VECTORS_BEST))
        return FALSE;
    g_test_skip("The processor has no AVX2");
    return TRUE;
}

LuTotals totals_of(const LuProblem *problem, const guint *order)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, order);

    return schedule->totals;
}

static void exchange(guint *jobs, guint a, guint b)
{
    guint job = jobs[a];

    jobs[a] = jobs[b];
    jobs[b] = job;
}

static void permute(const LuProblem *problem, guint *jobs, guint from, guint count, GArray *all)
{
    if (from == count) {
        g_autofree guint *order = g_new(guint, problem->job_count + 1);

        lu_order_fill(problem, jobs, order);

        LuTotals totals = totals_of(problem, order);

        g_array_append_val(all, totals);
    }
    for (guint i = from; i < count; i++) {
        exchange(jobs, from, i);
        permute(problem, jobs, from + 1, count, all);
        exchange(jobs, from, i);
    }
}

GArray *totals_of_every_order(const LuProblem *problem)
{
    GArray *all = g_array_new(FALSE, FALSE, sizeof(LuTotals));
    guint count;
    g_autofree guint *jobs = lu_free_jobs(problem, &count);

    permute(problem, jobs, 0, count, all);
    return all;
}

void assert_valid_order(const LuProblem *problem, const guint *order)
{
    g_autofree gboolean *seen = g_new0(gboolean, problem->job_count + 1);

    for (guint position = 0; position < problem->job_count; position++) {
        g_assert_cmpuint(order[position], <, problem->job_count);
        g_assert_false(seen[order[position]]);
        seen[order[position]] = TRUE;
        if (problem->fixed[position] != LU_NO_JOB)
            g_assert_cmpuint(order[position], ==, problem->fixed[position]);
    }
}

void assert_order_is(const LuProblem *problem, const guint *order, const char *names)
{
    g_autofree char *actual = names_of(problem->plan, order);

    g_assert_cmpstr(actual, ==, names);
}

void assert_same_order(const LuProblem *problem, const guint *a, const guint *b)
{
    g_autofree char *expected = names_of(problem->plan, b);

    assert_order_is(problem, a, expected);
}

void assert_valid_front(const LuFront *front)
{
    g_assert_cmpuint(front->count, >=, 1);
    g_assert_true(front->objective == LU_OBJECTIVE_TRADEOFF || front->count == 1);
    for (guint i = 0; i < front->count; i++) {
        const LuFrontPoint *point = &front->points[i];

        assert_valid_order(front->problem, point->order);

        LuTotals totals = totals_of(front->problem, point->order);

        g_assert_cmpint(point->idle, ==, totals.idle);
        g_assert_cmpint(point->tardiness, ==, totals.tardiness);
        g_assert_true(i == 0 ||
                      (point[-1].idle < point->idle && point[-1].tardiness > point->tardiness));
    }
}

gboolean front_covers(const LuFront *front, const LuTotals *totals)
{
    if (front->objective != LU_OBJECTIVE_TRADEOFF) {
        LuTotals best = totals_of(front->problem, front->points[0].order);

        return lu_objective_compare(front->objective, &best, totals) <= 0;
    }
    for (guint i = 0; i < front->count; i++)
        if (front->points[i].idle <= totals->idle &&
            front->points[i].tardiness <= totals->tardiness)
            return TRUE;
    return FALSE;
}

LuArchive *archive_of_plan(const LuPacked *packed, LuObjective objective)
{
    LuArchive *archive = lu_archive_new(packed, objective);
    g_autoptr(LuHeads) heads = lu_heads_new(packed);

    lu_heads_set(heads, lu_plan_order(packed->problem->plan));
    lu_archive_offer(archive, &heads->cost, heads->order);
    return archive;
}

LuFront *local_search(const LuProblem *problem, LuObjective objective, LuSearchMethods without)
{
    enum { ROUNDS = 4 };
    static const LuCost no_lower_bound = {-LU_NEVER, -LU_NEVER, -LU_NEVER, -LU_NEVER, 0};
    g_autoptr(LuPacked) packed = lu_prepare(problem, objective, without);
    LuWorker *worker = lu_worker_new(packed, objective, lu_random_new(1, 0));
    g_autoptr(LuArchive) start = archive_of_plan(packed, objective);
    atomic_bool settled = FALSE;

    lu_archive_merge(worker->archive, start);
    for (guint index = 0; index < ROUNDS; index++)
        lu_worker_run(worker, &(LuRound){index, ROUNDS, 0, 1, {no_lower_bound, &settled}},
                      &(LuBudget){.counted = TRUE, .end = 5e5});

    LuFront *front = lu_archive_to_front(worker->archive);

    lu_worker_free(worker);
    return front;
}
