#include "tests/core/advice/moves.h"

#include "core/io/plan/plan-file.h"
#include "core/model/sequence.h"
#include "core/replan/replan.h"

LuSchedule *any_schedule(GRand *rand)
{
    const PlanFeatures kept = g_rand_boolean(rand) ? WITH_EVERY_OPTION : ~0U;
    const PlanFeatures features =
        (random_features(rand) & kept) | (g_rand_boolean(rand) ? WITH_PINS : 0);
    const guint jobs = g_rand_int_range(rand, 1, 10);
    const guint stages = g_rand_int_range(rand, 1, 5);
    g_autoptr(LuPlan) plan = g_rand_int_range(rand, 0, 4) > 0
                                 ? random_plan(rand, jobs, stages, features)
                                 : random_floor(rand, jobs, stages, features & WITH_PINS);
    plan->has_goal = g_rand_boolean(rand);
    plan->goal = g_rand_int_range(rand, 0, LU_OBJECTIVE_COUNT);
    plan->alpha = 250 * g_rand_int_range(rand, 0, 5);
    if (g_rand_int_range(rand, 0, 3) > 0)
        return lu_schedule_new_for_plan(plan);
    g_autoptr(LuPlan) later = lu_replan_at(plan, UNITS(1) * g_rand_int_range(rand, 0, 100), NULL);
    return lu_schedule_new_for_plan(later);
}

LuPlan *load_plan(const char *name)
{
    g_autoptr(GError) error = NULL;
    LuPlan *plan = lu_plan_load(g_test_get_filename(G_TEST_DIST, "data", name, NULL), NULL, &error);
    g_assert_no_error(error);
    return plan;
}

GPtrArray *every_move(const LuSchedule *current, guint job)
{
    const LuPlan *plan = lu_schedule_plan(current);
    const guint from = lu_plan_position_of(plan, job);
    GPtrArray *moves = g_ptr_array_new_with_free_func((GDestroyNotify)lu_schedule_unref);
    for (guint to = 0; to < current->length; to++) {
        if (lu_job_is_fixed(plan, lu_plan_job_at(plan, to)))
            continue;
        g_autofree guint *order = lu_plan_order_with_move(plan, &from, 1, to, NULL);
        g_assert_cmpuint(order[to], ==, job);
        g_ptr_array_add(moves, lu_schedule_new(current->problem, order));
    }
    return moves;
}

LuTime end_of(const LuSchedule *schedule, guint job)
{
    guint position = 0;
    while (schedule->order[position] != job)
        position++;
    return lu_schedule_completion(schedule, position);
}

static guint count_harmed(const LuSchedule *current, const LuSchedule *moved, guint job,
                          gboolean was_late)
{
    guint count = 0;
    for (guint position = 0; position < current->length; position++) {
        const guint other = current->order[position];
        const LuTime due = current->problem->due[other], before = end_of(current, other);
        if (other != job && due != LU_TIME_NONE && (before > due) == was_late)
            count += end_of(moved, other) > (was_late ? before : due);
    }
    return count;
}

guint count_made_late(const LuSchedule *current, const LuSchedule *moved, guint job)
{
    return count_harmed(current, moved, job, FALSE);
}

guint count_made_later(const LuSchedule *current, const LuSchedule *moved, guint job)
{
    return count_harmed(current, moved, job, TRUE);
}
