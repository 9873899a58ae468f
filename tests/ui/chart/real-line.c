/* Lanes, pieces and words on a line with parallel machines, skips, carts, hours and stops. */
#include "core/io/plan/plan-file.h"
#include "tests/support/plans.h"
#include "tests/ui/chart/charts.h"
#include "ui/chart/describe.h"

enum { SAW, CART_1, CART_2, BUFFER, LATHE_1, LATHE_2, CONVEYOR, PAINT, LANE_COUNT };

/* A saws 08:00–08:10 and turns from 08:15. Lathe 1 is off from 09:00 to 10:00, so it finishes at
 * 10:15. B is fixed to Lathe 2 and skips Paint; C skips Turn. Paint stops from 08:40 to 09:00. */
static const char shop[] =
    "{'format': 'lineup-plan', 'version': 2, 'unit': 'min', 'start': '2027-03-01T08:00',"
    " 'calendar': {'shifts': [{'days': ['mon'], 'from': '08:00', 'to': '16:00'}]},"
    " 'machines': [{'name': 'Saw'}, {'name': 'Turn', 'parallel': ["
    "   {'name': 'Lathe 1', 'shifts': [{'days': ['mon'], 'from': '08:00', 'to': '09:00'},"
    "                                  {'days': ['mon'], 'from': '10:00', 'to': '16:00'}]},"
    "   {'name': 'Lathe 2'}]},"
    "  {'name': 'Paint', 'down': [{'from': '2027-03-01T08:40', 'to': '2027-03-01T09:00'}]}],"
    " 'links': [{'buffer': 1, 'transporter': {'loaded': 5, 'empty': 20, 'count': 2}},"
    "           {'buffer': 0, 'transporter': {'loaded': 10, 'empty': 0, 'count': 'unlimited'}}],"
    " 'jobs': [{'name': 'A', 'times': [10, {'Lathe 1': 60}, 20]},"
    "          {'name': 'B', 'times': [10, 30, null], 'on': ['Lathe 2'], 'details': {'Qty': '4'}},"
    "          {'name': 'C', 'times': [10, null, 15]}]}";

static LuChartLayout *layout;

static LuHit hit_at(guint lane, double time)
{
    return lu_chart_hit(layout, lu_layout_x(layout, UNITS(time), LU_EDGE_START),
                        layout->lanes[lane].y + layout->lanes[lane].height / 2);
}

static void assert_says(guint lane, double time, const char *part)
{
    LuHit hit = hit_at(lane, time);
    g_autofree char *text = lu_describe_hit(layout, &hit);
    if (!text || !strstr(text, part))
        g_error("“%s” lacks “%s”", text ? text : "", part);
}

static void test_lanes(void)
{
    static const char *const names[LANE_COUNT] = {
        "Saw",     "Cart 1 (1 of 2)", "Cart 1 (2 of 2)", "Buffer",
        "Lathe 1", "Lathe 2",         "Conveyor",        "Paint"};
    const LuLane *lanes = layout->lanes;
    g_assert_cmpuint(layout->lane_count, ==, LANE_COUNT);
    for (guint i = 0; i < LANE_COUNT; i++) {
        g_autofree char *name = lu_lane_name(lu_schedule_plan(layout->schedule), &lanes[i]);
        g_assert_cmpstr(name, ==, names[i]);
    }
    g_assert_cmpfloat(lanes[LATHE_2].y - lanes[LATHE_1].y - lanes[LATHE_1].height, <,
                      lanes[CONVEYOR].y - lanes[LATHE_2].y - lanes[LATHE_2].height);
}

static void test_work_pauses_while_its_machine_is_off(void)
{
    g_assert_cmpint(hit_at(LATHE_1, 50).piece->kind, ==, LU_PIECE_WORK);
    g_assert_cmpint(hit_at(LATHE_1, 90).piece->kind, ==, LU_PIECE_PAUSED);
    g_assert_cmpint(hit_at(LATHE_1, 130).piece->kind, ==, LU_PIECE_WORK);
    assert_says(LATHE_1, 90, "Lathe 1 is outside its hours until Mon 1 Mar 10:00");
    g_assert_cmpint(hit_at(PAINT, 50).piece->kind, ==, LU_PIECE_STOP);
    assert_says(PAINT, 50, "planned stop");
}

static void test_a_job_is_only_in_the_lanes_that_it_uses(void)
{
    static const char *const used[] = {"xx.xx.xx", "x.xx.x..", "x.....xx"};
    for (guint position = 0; position < 3; position++) {
        char found[LANE_COUNT + 1] = {0};
        LuSpan span;
        for (guint i = 0; i < LANE_COUNT; i++)
            found[i] = lu_layout_job_span(layout, &layout->lanes[i], position,
                                          layout->lanes[i].stage +
                                              (layout->lanes[i].kind != LU_LANE_MACHINE),
                                          &span)
                           ? 'x'
                           : '.';
        g_assert_cmpstr(found, ==, used[position]);
    }
}

static void test_words(void)
{
    /* Two hours of the line pass, of which its own machine works one. */
    assert_says(LATHE_1, 30, "10:15 (60 min)");
    assert_says(LATHE_2, 40, "Job B on Lathe 2");
    assert_says(LATHE_2, 40, "Qty: 4\nSkips Paint.");
    assert_says(LATHE_2, 40, "It is fixed to Lathe 2.");
    assert_says(CART_2, 35, "Cart 1 (2 of 2) returns empty to Saw");
    assert_says(CONVEYOR, 140, "1 job is on its way to Paint\nA");

    g_autofree char *job = lu_describe_job(layout->schedule, 1);
    g_autofree char *lathe =
        lu_describe_station(layout->schedule, (LuStation){LU_STATION_MACHINE, 2, 0});
    g_assert_nonnull(strstr(job, "Runs on Lathe 2. Skips Paint."));
    g_assert_nonnull(strstr(lathe, "Job B: Mon 1 Mar 08:25 to"));
    g_assert_null(strstr(lathe, "Job A"));
}

/* Against a count made from each job's own times, with jobs that overtake each other. */
static void test_crowds_agree_with_the_schedule(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(9);
    guint crowded = 0;
    for (guint round = 0; round < 60; round++) {
        g_autoptr(LuPlan) plan = random_plan(rand, 12, 2, WITH_EVERY_OPTION | WITH_REAL_LINE);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        g_autoptr(LuChartSubject) subject = lu_chart_subject_new(schedule, NULL);
        const LuCrowd *crowd = lu_subject_crowd(subject, 0, FALSE);
        g_assert_cmpuint(crowd->most, <=, plan->links[0].buffer);
        crowded += crowd->most > 1;
        for (guint i = 0; i < crowd->steps->len; i++) {
            const LuCrowdStep *step = &g_array_index(crowd->steps, LuCrowdStep, i);
            guint waiting = 0;
            for (guint position = 0; position < schedule->length; position++) {
                const LuOperation *row = lu_schedule_operation(schedule, position, 0);
                waiting += !lu_operation_is_skipped(&row[0]) && !lu_operation_is_skipped(&row[1]) &&
                           row[0].leave + plan->links[0].loaded <= step->time &&
                           step->time < row[1].start;
            }
            g_assert_cmpuint(step->count, ==, waiting);
        }
    }
    g_assert_cmpuint(crowded, >, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *json = g_strdelimit(g_strdup(shop), "'", '"');
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) plan = lu_plan_from_json(json, strlen(json), "shop", NULL, &error);
    g_assert_no_error(error);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(LuTypesetter) typesetter = lu_typesetter_new_for_export();
    LuChartSpec spec = whole_spec(schedule, TRUE);
    layout = layout_new(schedule, &spec, typesetter);

    g_test_add_func("/real-line/lanes", test_lanes);
    g_test_add_func("/real-line/off-time", test_work_pauses_while_its_machine_is_off);
    g_test_add_func("/real-line/paths", test_a_job_is_only_in_the_lanes_that_it_uses);
    g_test_add_func("/real-line/words", test_words);
    g_test_add_func("/real-line/crowds", test_crowds_agree_with_the_schedule);
    int status = g_test_run();
    lu_chart_layout_free(layout);
    return status;
}
