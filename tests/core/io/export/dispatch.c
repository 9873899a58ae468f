#include "core/io/export/dispatch.h"

#include "core/replan/replan.h"
#include "tests/support/plans.h"

static void assert_note(const LuSchedule *schedule, LuStation station, guint position,
                        const char *expected)
{
    LuDispatchRow row = lu_dispatch_row(
        schedule, station, lu_queue_count_before(lu_station_queue(schedule, station), position));
    g_autofree char *note = lu_dispatch_note(lu_schedule_plan(schedule), &row);
    g_assert_cmpstr(note, ==, expected);
}

static void test_stations_and_times(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    static const struct {
        const char *title;
        int start, finish;
    } second_job[] = {{"M1", 13, 23}, {"Cart: M1 to M2", 23, 29}, {"M2", 29, 42}};

    LuStation stations[LU_MAX_STATIONS];
    g_assert_cmpuint(lu_list_stations(plan, FALSE, stations), ==, G_N_ELEMENTS(second_job));
    for (guint i = 0; i < G_N_ELEMENTS(second_job); i++) {
        g_autofree char *title = lu_station_title(plan, stations[i]);
        LuDispatchRow row = lu_dispatch_row(schedule, stations[i], 1);
        g_assert_cmpstr(title, ==, second_job[i].title);
        g_assert_cmpstr(row.job->name, ==, "2");
        g_assert_cmpint(row.start, ==, UNITS(second_job[i].start));
        g_assert_cmpint(row.finish, ==, UNITS(second_job[i].finish));
    }
}

static void test_changeover_and_blocking_are_noted(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    lu_plan_add_stage(plan, "M3");
    plan->machines[1].changeover = UNITS(2);
    lu_plan_edit_job(plan, 0)->times[2] = UNITS(50);
    lu_set_string(&lu_plan_edit_job(plan, 0)->family, "Steel");
    lu_set_string(&lu_plan_edit_job(plan, 1)->family, "Brass");
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    assert_note(schedule, (LuStation){LU_STATION_MACHINE, 1, 0}, 0, "");
    assert_note(schedule, (LuStation){LU_STATION_MACHINE, 1, 0}, 1,
                "Changeover to Brass first: 2 · Stays until 75");
}

static void test_a_stop_is_noted(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    const LuStop stop = {lu_moment_number(UNITS(30)), lu_moment_number(UNITS(40))};
    g_array_append_val(plan->machines[1].stops, stop);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    for (guint position = 0; position < 3; position++)
        assert_note(schedule, (LuStation){LU_STATION_MACHINE, 1, 0}, position,
                    position == 1 ? "After the planned stop" : "");
}

static void test_progress_is_noted(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuPlan) replanned = lu_replan_at(plan, UNITS(15), NULL);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(replanned);
    assert_note(schedule, (LuStation){LU_STATION_MACHINE, 0, 0}, 0, "Done");
    assert_note(schedule, (LuStation){LU_STATION_CART, 0, 0}, 0, "Under way");
    assert_note(schedule, (LuStation){LU_STATION_MACHINE, 1, 0}, 0, "");
    assert_note(schedule, (LuStation){LU_STATION_MACHINE, 0, 0}, 1, "Under way");
    assert_note(schedule, (LuStation){LU_STATION_MACHINE, 0, 0}, 2, "");
}

/* Each operation and each trip by cart is on one list, and no list has two things at once. */
static void test_real_lines(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    for (guint round = 0; round < 100; round++) {
        g_autoptr(LuPlan) plan = random_plan(rand, 8, 4, WITH_EVERY_OPTION | WITH_REAL_LINE);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        LuStation stations[LU_MAX_STATIONS];
        guint count = lu_list_stations(plan, FALSE, stations), listed = 0, expected = 0;
        for (guint i = 0; i < count; i++) {
            const LuQueue *queue = lu_station_queue(schedule, stations[i]);
            LuTime free_at = 0;
            for (guint k = 0; k < queue->count; k++, listed++) {
                LuDispatchRow row = lu_dispatch_row(schedule, stations[i], k);
                g_assert_true(stations[i].kind == LU_STATION_CART ||
                              row.job->times[stations[i].index] != LU_TIME_NONE);
                g_assert_cmpint(row.start, >=, free_at);
                free_at = row.leave;
            }
        }
        for (guint job = 0; job < lu_plan_job_count(plan); job++) {
            for (guint stage = 0, visits = 0; stage < plan->stage_count; stage++) {
                if (lu_job_visits(lu_plan_job(plan, job), &plan->stages[stage]))
                    expected +=
                        1 + (visits++ > 0 && lu_link_cart_count(&plan->links[stage - 1]) > 0);
            }
        }
        g_assert_cmpuint(listed, ==, expected);
    }
}

static void test_cart_is_told_where(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    lu_plan_add_stage(plan, "Pack");
    lu_plan_add_machine(plan, 2, "Bench");
    plan->links[1] = (LuLink){.has_transporter = TRUE, .more_carts = 1};
    LuJob *job = lu_plan_edit_job(plan, 0);
    lu_job_set_time(job, &plan->stages[1], LU_TIME_NONE);
    lu_job_fix_machine(job, &plan->stages[2], 3);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autofree char *title = lu_station_title(plan, (LuStation){LU_STATION_CART, 1, 1});
    g_assert_cmpstr(title, ==, "Cart 2 (2 of 2): M2 to Pack");
    assert_note(schedule, (LuStation){LU_STATION_CART, 1, 0}, 0, "From M1 · To Bench");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dispatch/stations-and-times", test_stations_and_times);
    g_test_add_func("/dispatch/changeover-and-blocking", test_changeover_and_blocking_are_noted);
    g_test_add_func("/dispatch/stop", test_a_stop_is_noted);
    g_test_add_func("/dispatch/progress", test_progress_is_noted);
    g_test_add_func("/dispatch/real-lines", test_real_lines);
    g_test_add_func("/dispatch/cart-is-told-where", test_cart_is_told_where);
    return g_test_run();
}
