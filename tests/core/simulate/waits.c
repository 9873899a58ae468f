#include "core/simulate/waits.h"

#include "core/io/plan/plan-file.h"
#include "core/model/clock-change.h"
#include "core/replan/replan.h"
#include "core/simulate/line-state.h"
#include "core/simulate/line-waits.h"
#include "tests/support/plans.h"

static LuSchedule *paper_schedule(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    g_autofree guint *order = order_of(plan, "3,2,1,5,4");
    return lu_schedule_new(problem, order);
}

/* Two machines and jobs "a", "b", … with the given pairs of times. */
static LuPlan *two_machines(guint buffer, guint job_count, const int *times)
{
    LuPlan *plan = lu_plan_new();
    lu_plan_add_stage(plan, "Saw");
    lu_plan_add_stage(plan, "Mill");
    plan->links[0].buffer = buffer;
    for (guint i = 0; i < job_count; i++) {
        LuJob *job = lu_plan_add_job(plan, (char[]){(char)('a' + i), '\0'});
        job->times[0] = UNITS(times[2 * i]);
        job->times[1] = UNITS(times[2 * i + 1]);
    }
    return plan;
}

static void assert_cause(const LuSchedule *schedule, guint machine, double time, const char *text)
{
    LuWait wait;
    g_assert_true(lu_wait_at(schedule, machine, UNITS(time), &wait));
    g_autofree char *described = lu_wait_describe(schedule, &wait);
    g_assert_cmpstr(described, ==, text);
}

static void test_paper_causes(void)
{
    g_autoptr(LuSchedule) schedule = paper_schedule();
    LuWait wait;
    assert_cause(schedule, 0, 10, "M1 waits 1: the cart is not back until 21");
    assert_cause(schedule, 0, 40, "M1 waits 9: the cart is not back until 45");
    assert_cause(schedule, 1, 0, "M2 waits 16: job 3 does not arrive from M1 until 16");
    g_assert_false(lu_wait_at(schedule, 0, UNITS(9.999), &wait));
    g_assert_false(lu_wait_at(schedule, 0, UNITS(11), &wait));
    g_assert_false(lu_wait_at(schedule, 1, UNITS(79), &wait));
}

static void test_no_room(void)
{
    g_autoptr(LuPlan) plan = two_machines(0, 3, (int[]){2, 10, 2, 10, 2, 10});
    g_autoptr(LuSchedule) direct = lu_schedule_new_for_plan(plan);
    assert_cause(direct, 0, 5, "Saw waits 8: Mill is not free until 12");

    g_autoptr(LuPlan) buffered = lu_plan_copy(plan);
    buffered->links[0].buffer = 1;
    g_autoptr(LuSchedule) queued = lu_schedule_new_for_plan(buffered);
    assert_cause(queued, 0, 5, "Saw waits 6: the buffer before Mill is full until 12");

    g_autoptr(LuPlan) longer = lu_plan_copy(plan);
    lu_plan_add_stage(longer, "Paint");
    lu_plan_edit_job(longer, 0)->times[2] = UNITS(25);
    g_autoptr(LuSchedule) blocked = lu_schedule_new_for_plan(longer);
    assert_cause(blocked, 1, 30, "Mill is blocked 15 by job b: Paint is not free until 37");
}

static void test_own_causes(void)
{
    g_autoptr(LuPlan) plan = two_machines(LU_BUFFER_UNLIMITED, 2, (int[]){2, 1, 2, 1});
    plan->machines[0].available = lu_moment_number(UNITS(3));
    plan->machines[0].changeover = UNITS(4);
    lu_set_string(&lu_plan_edit_job(plan, 0)->family, "Steel");
    lu_set_string(&lu_plan_edit_job(plan, 1)->family, "Brass");
    lu_plan_edit_job(plan, 1)->release = lu_moment_number(UNITS(20));
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);

    assert_cause(schedule, 0, 1, "Saw is not available until 3");
    assert_cause(schedule, 0, 5, "Saw takes 4 to change over for job b");
    assert_cause(schedule, 0, 9, "Saw waits 11: job b is not released until 20");
    LuMachineTime time = lu_machine_time(schedule, 0);
    g_assert_cmpint(time.working, ==, UNITS(4));
    g_assert_cmpint(time.changeover, ==, UNITS(4));
    g_assert_cmpint(time.starved, ==, UNITS(11));
    g_assert_cmpint(time.blocked, ==, 0);
}

static void test_down_time(void)
{
    g_autoptr(LuPlan) plan = two_machines(LU_BUFFER_UNLIMITED, 1, (int[]){10, 5});
    g_autoptr(LuPlan) replanned = lu_replan_at(plan, UNITS(4), NULL);
    replanned->machines[1].down_until = UNITS(30);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(replanned);

    assert_cause(schedule, 1, 2, "Mill waits 4: job a does not arrive from Saw until 10");
    assert_cause(schedule, 1, 4, "Mill is down until 30");
    g_assert_cmpint(lu_machine_time(schedule, 1).down, ==, UNITS(26));
}

static LuSchedule *schedule_of(const char *name)
{
    g_autoptr(LuPlan) plan = lu_plan_load(g_test_get_filename(G_TEST_DIST, name, NULL), NULL, NULL);
    return lu_schedule_new_for_plan(plan);
}

static void test_causes_on_a_real_line(void)
{
    g_autoptr(LuSchedule) by_hand = schedule_of("data/stage-cases/stages-by-hand.lineup");
    assert_cause(
        by_hand, 2, 30,
        "Lathe 2 is blocked 10 by job B: job A is ahead in the sequence and goes to Pack first");
    assert_cause(by_hand, 2, 45, "Lathe 2 has a planned stop until 50");
    assert_cause(by_hand, 2, 50, "Lathe 2 is blocked 1 by job B: Pack is not free until 51");

    g_autoptr(LuSchedule) shop = schedule_of("data/version-2.lineup");
    assert_cause(shop, 0, 60,
                 "Saw waits 105 min: job Fixed would not be done before the planned stop that ends "
                 "at Mon 1 Mar 12:00");
    assert_cause(shop, 3, 30, "Paint is outside its hours until Mon 1 Mar 09:00");
}

static void test_next_machine_is_off(void)
{
    g_autoptr(LuPlan) plan = two_machines(0, 1, (int[]){10, 5});
    const LuStop stop = {lu_moment_number(UNITS(12)), lu_moment_number(UNITS(20))};
    g_array_append_val(plan->machines[1].stops, stop);
    g_autoptr(LuSchedule) stopped = lu_schedule_new_for_plan(plan);
    assert_cause(stopped, 0, 5, "Saw waits 10: Mill has a planned stop until 20");

    g_autoptr(LuPlan) late = two_machines(0, 1, (int[]){10, 5});
    g_autoptr(LuClock) calendar = lu_clock_new(0, NULL, 0, NULL, 0, NULL);
    g_array_append_vals(late->machines[1].shifts, &(LuShift){0x7f, 60, 600}, 1);
    late->unit = LU_UNIT_MINUTE;
    late->clock = lu_plan_working_clock(late, calendar);
    g_autoptr(LuSchedule) off = lu_schedule_new_for_plan(late);
    assert_cause(off, 0, 30,
                 "Saw is blocked 50 min by job a: Mill is outside its hours until Thu 1 Jan 01:00");
    g_assert_cmpint(lu_machine_time(off, 1).off, ==, UNITS(60));
}

static void test_bottleneck(void)
{
    g_autoptr(LuSchedule) schedule = paper_schedule();
    LuBottleneck bottleneck = lu_find_bottleneck(schedule);
    g_autofree char *text = lu_bottleneck_describe(schedule, &bottleneck);
    g_assert_cmpstr(text, ==, "M1 is the bottleneck: it is busy 74.7 % of the time");

    g_autoptr(LuPlan) slow_cart = paper_five_jobs();
    slow_cart->links[0].empty = UNITS(30);
    g_autoptr(LuSchedule) slowed = lu_schedule_new_for_plan(slow_cart);
    bottleneck = lu_find_bottleneck(slowed);
    g_assert_true(bottleneck.is_transporter);
    g_assert_cmpint(bottleneck.busy, ==, UNITS(5 * 6 + 4 * 30));
}

/* The causes that a real line adds must be so in the schedule. */
static void assert_cause_holds(const LuSchedule *schedule, const LuWait *wait)
{
    const guint stage = lu_schedule_plan(schedule)->machines[wait->machine].stage;
    const guint next = lu_schedule_next_stage(schedule, wait->position, stage);
    const gboolean of_next =
        wait->cause == LU_WAIT_NEXT_STOP || wait->cause == LU_WAIT_NEXT_OFF_HOURS;
    const guint machine =
        of_next ? lu_schedule_operation(schedule, wait->position, next)->machine : wait->machine;
    const LuHours *hours = schedule->problem->hours[machine];
    LuInterval stop;
    switch (wait->cause) {
    case LU_WAIT_OFF_HOURS:
    case LU_WAIT_NEXT_OFF_HOURS:
        g_assert_cmpint(
            lu_hours_on_between(hours, wait->until - (wait->to - wait->from), wait->until), ==, 0);
        break;
    case LU_WAIT_STOP:
    case LU_WAIT_BEFORE_STOP:
    case LU_WAIT_NEXT_STOP:
        g_assert_true(lu_hours_next_stop(hours, wait->until - 1, &stop));
        g_assert_cmpint(stop.to, ==, wait->until);
        break;
    case LU_WAIT_JOB_AHEAD:
        g_assert_false(schedule->problem->is_plain);
        g_assert_cmpuint(wait->ahead, <, wait->position);
        g_assert_cmpint(lu_schedule_departure(schedule, wait->ahead, next - 1), >=, wait->to);
        break;
    default:
        break;
    }
}

/* Waits and work must tile the machine's time. */
static void assert_all_explained(const LuSchedule *schedule, guint machine)
{
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    const guint stage = lu_schedule_plan(schedule)->machines[machine].stage;
    LuTime now = 0;
    for (guint index = 0; index < queue->count; index++) {
        const guint position = queue->turns[index].position;
        const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
        LuWait waits[LU_MAX_WAITS];
        guint count = lu_operation_waits(schedule, position, stage, waits), i = 0;
        for (; i < count && !waits[i].holds_job; now = waits[i++].to)
            g_assert_cmpint(waits[i].from, ==, now);
        g_assert_cmpint(now, ==, operation->start);
        for (now = operation->finish; i < count; now = waits[i++].to)
            g_assert_cmpint(waits[i].from, ==, now);
        g_assert_cmpint(now, ==, operation->leave);

        /* Nothing was recorded against the rules, so the rules must explain everything. */
        for (i = 0; i < count; i++) {
            g_assert_cmpint(waits[i].to, >, waits[i].from);
            g_assert_cmpint(waits[i].until, >=, waits[i].to);
            g_assert_cmpint(waits[i].cause, !=, LU_WAIT_RECORDED);
            g_assert_cmpint(waits[i].cause, !=, LU_WAIT_REPLANNED);
            assert_cause_holds(schedule, &waits[i]);
        }
    }
}

/* What the machines and carts do not spend working, or are off, is the idle time. */
static void assert_split_adds_up(const LuSchedule *schedule)
{
    const LuProblem *problem = schedule->problem;
    g_autoptr(LuLineState) state = lu_line_state_new(problem);
    LuOperation row[LU_MAX_STAGES];
    for (guint position = 0; position < schedule->length; position++)
        lu_line_state_place(state, schedule->order[position], row);
    for (guint index = 0; index < problem->stage_count; index++) {
        LuTime idle = 0;
        for (guint machine = problem->stages[index].first; machine < problem->stages[index].end;
             machine++) {
            const LuMachineTime time = lu_machine_time(schedule, machine);
            idle += time.changeover + time.blocked + time.starved + time.down;
        }
        g_assert_cmpint(idle, ==, lu_line_state_stage_idle(state, index));
    }
}

static void test_every_wait_has_a_cause(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);
    for (guint round = 0; round < 3000; round++) {
        g_autoptr(LuPlan) plan =
            random_plan(rand, 1 + round % 12, 1 + round % 5,
                        round % 7 == 0 ? WITH_EVERY_OPTION : random_features(rand));
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        g_autoptr(LuPlan) replanned = lu_replan_at(plan, schedule->totals.makespan / 6 * 3, NULL);
        g_autoptr(LuSchedule) resumed = lu_schedule_new_for_plan(replanned);
        assert_split_adds_up(schedule);
        for (guint machine = 0; machine < plan->machine_count; machine++) {
            assert_all_explained(schedule, machine);
            assert_all_explained(resumed, machine);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/waits/paper-causes", test_paper_causes);
    g_test_add_func("/waits/no-room", test_no_room);
    g_test_add_func("/waits/own-causes", test_own_causes);
    g_test_add_func("/waits/down-time", test_down_time);
    g_test_add_func("/waits/causes-on-a-real-line", test_causes_on_a_real_line);
    g_test_add_func("/waits/next-machine-is-off", test_next_machine_is_off);
    g_test_add_func("/waits/bottleneck", test_bottleneck);
    g_test_add_func("/waits/every-wait-has-a-cause", test_every_wait_has_a_cause);
    return g_test_run();
}
