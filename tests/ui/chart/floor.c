/* Lanes, pieces and words on a floor. */
#include "tests/support/plans.h"
#include "tests/ui/chart/charts.h"
#include "ui/chart/describe.h"

static LuTypesetter *typesetter;

static LuChartLayout *lay_out(const LuPlan *plan)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    LuChartSpec spec = whole_spec(schedule, TRUE);
    spec.operators = TRUE;
    spec.height = 1200;
    return layout_new(schedule, &spec, typesetter);
}

static LuHit hit_at(const LuChartLayout *layout, guint lane, double time, double depth)
{
    return lu_chart_hit(layout, lu_layout_x(layout, UNITS(time), LU_EDGE_START),
                        layout->lanes[lane].y + depth * layout->lanes[lane].height);
}

static void test_lanes_of_a_small_floor(void)
{
    enum { BRAKE, OVEN = 2, OPERATOR = 4 };
    g_autoptr(LuPlan) plan = plan_from_keys(
        "'passing': true, 'links': [{'buffer': 'unlimited'}, {'buffer': 'unlimited'}],"
        "'machines': [{'name': 'Brake'}, {'name': 'Oven', 'batch': 2, 'available': 20}, {'name': "
        "'Again', 'same_as': 'Brake'}],"
        "'operators': [{'name': 'Bender', 'runs': ['Brake']}],"
        "'jobs': [{'name': 'A', 'times': [10, 30, 5]}, {'name': 'B', 'times': [10, 30, null]}]",
        NULL);
    g_autoptr(LuChartLayout) layout = lay_out(plan);
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < layout->lane_count; i++) {
        g_autofree char *name = lu_lane_name(plan, &layout->lanes[i]);
        g_string_append_printf(names, "%s,", name);
    }
    g_assert_cmpstr(names->str, ==, "Brake,Buffer,Oven,Buffer,Bender,");
    g_assert_cmpuint(hit_at(layout, OVEN, 35, 0.25).position, ==, 0);
    g_assert_cmpuint(hit_at(layout, OVEN, 35, 0.75).position, ==, 1);
    g_assert_cmpuint(hit_at(layout, OPERATOR, 15, 0.5).position, ==, 1);
    const LuHit again = hit_at(layout, BRAKE, 52, 0.5);
    g_autofree char *text = lu_describe_hit(layout, &again);
    g_assert_nonnull(strstr(text, "Again"));
    g_assert_nonnull(strstr(text, "Bender"));
}

static void test_work_shows_where_it_is_done(void)
{
    guint seen = 0;
    for (guint seed = 0; seed < 150; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(LuPlan) plan = random_floor(rand, 1 + seed % 12, 1 + seed % 4, 0);
        g_autoptr(LuChartLayout) layout = lay_out(plan);
        for (const LuLane *lane = layout->lanes; lane < layout->lanes + layout->lane_count;
             lane++) {
            for (guint step = 0; step < 40; step++) {
                const double x = layout->left + (layout->right - layout->left) * (step + 0.5) / 40;
                const LuHit hit =
                    lu_chart_hit(layout, x, lane->y + lane->height * (step % 3 + 0.5) / 3);
                g_autofree char *text = lu_describe_hit(layout, &hit);
                if (lane->kind != LU_LANE_MACHINE || hit.piece == NULL ||
                    hit.piece->kind != LU_PIECE_WORK)
                    continue;
                const LuOperation *operation = lu_schedule_operation(
                    layout->schedule, hit.position, lu_piece_turn(layout, lane, hit.piece)->stage);
                g_assert_cmpuint(lu_plan_own_machine(plan, operation->machine), ==, lane->machine);
                g_assert_cmpfloat(x, >, lu_layout_x(layout, operation->start, LU_EDGE_START) - 4);
                g_assert_cmpfloat(x, <, lu_layout_x(layout, operation->finish, LU_EDGE_END) + 4);
                g_assert_true(g_str_has_prefix(text, "Job "));
                seen++;
            }
        }
    }
    g_assert_cmpuint(seen, >, 2000);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    typesetter = lu_typesetter_new_for_export();
    g_test_add_func("/floor/lanes", test_lanes_of_a_small_floor);
    g_test_add_func("/floor/work-shows-where-it-is-done", test_work_shows_where_it_is_done);
    const int status = g_test_run();
    lu_typesetter_free(typesetter);
    return status;
}
