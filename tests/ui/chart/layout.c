#include "core/model/time-text.h"
#include "core/replan/replan.h"
#include "tests/support/plans.h"
#include "tests/ui/chart/charts.h"
#include "ui/chart/describe.h"
#include "ui/chart/draw.h"

static LuTypesetter *typesetter;

static LuChartLayout *lay_out(const LuSchedule *schedule, gboolean fold)
{
    LuChartSpec spec = whole_spec(schedule, fold);
    return layout_new(schedule, &spec, typesetter);
}

static LuHit hit_at(const LuChartLayout *layout, guint lane, double time)
{
    return lu_chart_hit(layout, lu_layout_x(layout, UNITS(time), LU_EDGE_START),
                        layout->lanes[lane].y + layout->lanes[lane].height / 2);
}

static void assert_tooltip(const LuChartLayout *layout, LuHit hit, const char *expected)
{
    g_autofree char *text = lu_describe_hit(layout, &hit);
    g_assert_cmpstr(text, ==, expected);
}

static void test_tooltips(void)
{
    g_autoptr(LuSchedule) schedule = paper_schedule();
    g_autoptr(LuChartLayout) layout = lay_out(schedule, TRUE);
    g_assert_cmpuint(layout->lane_count, ==, 3);
    assert_tooltip(layout, hit_at(layout, 2, 30),
                   "Job 2 on M2\n27 to 40 (13)\nPosition 2 of 5\nEnds 40.\nDue 30: late by 10.");
    assert_tooltip(layout, hit_at(layout, 0, 40),
                   "M1 waits 9: the cart is not back until 45\n34 to 43 (9)");
    assert_tooltip(layout, hit_at(layout, 1, 18), "Cart returns empty to M1\n16 to 21 (5)");
    assert_tooltip(layout, hit_at(layout, 1, 60),
                   "Cart waits 14: job 4 does not leave M1 until 70\n56 to 70 (14)");
    assert_tooltip(layout, hit_at(layout, 0, 75), NULL);
    assert_tooltip(layout, lu_chart_hit(layout, 5, layout->lanes[0].y + 5),
                   "M1\nWorking: 59\nBlocked: 11\nStarved: 0");

    LuHit due =
        lu_chart_hit(layout, lu_layout_x(layout, UNITS(20), LU_EDGE_END), layout->due_y + 5);
    g_assert_cmpint(due.kind, ==, LU_HIT_DUE);
    g_assert_cmpuint(due.position, ==, 0);
}

static void test_chart_as_text(void)
{
    g_autoptr(LuSchedule) schedule = paper_schedule();
    g_autofree char *summary = lu_describe_summary(schedule),
                    *jobs = lu_describe_sequence(schedule);
    g_autofree char *machine = lu_describe_station(schedule, (LuStation){LU_STATION_MACHINE, 0, 0});
    g_assert_true(
        g_str_has_prefix(summary, "5 jobs · 2 machines · 0 to 79\n5 jobs are late\nM1 is"));
    g_assert_true(
        g_str_has_prefix(jobs, "Job 3, position 1 of 5. Starts 0. Ends 23. Due 20: late by 3.\n"));
    g_assert_true(g_str_has_prefix(
        machine,
        "Job 3: 0 to 10 (10)\nM1 waits 1: the cart is not back until 21\nJob 2: 11 to 21 (10)\n"));
}

static void assert_bars_are_hit(const LuChartLayout *layout, const LuLane *lane)
{
    for (guint position = 0; position < layout->schedule->length; position++) {
        LuSpan span;
        if (!lu_layout_job_span(layout, lane, position,
                                lane->stage + (lane->kind != LU_LANE_MACHINE), &span))
            continue;
        double left = MAX(span.left, layout->left), right = MIN(span.right, layout->right);
        if (right - left < 8)
            continue;
        LuHit hit = lu_chart_hit(layout, (left + right) / 2, lane->y + lane->height / 2);
        g_assert_true(hit.lane == lane);
        g_assert_cmpuint(hit.position, ==, position);
    }
}

static void test_hits_agree_with_the_schedule(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);
    for (guint round = 0; round < 120; round++) {
        g_autoptr(LuPlan) plan = random_plan(rand, 1 + round % 25, 1 + round % 4,
                                             round % 2 ? WITH_EVERY_OPTION : random_features(rand));
        if (round % 3 > 0 && !plan->clock)
            add_day_shift(plan);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        LuChartSpec spec = whole_spec(schedule, round % 3 == 1);
        double span = lu_axis_range_span(spec.range);
        spec.range.from += span * g_rand_double_range(rand, 0, 0.4);
        spec.range.to -= span * g_rand_double_range(rand, 0, 0.4);

        g_autoptr(LuChartLayout) layout = layout_new(schedule, &spec, typesetter);
        for (guint i = 0; i < layout->lane_count; i++)
            if (layout->lanes[i].kind <= LU_LANE_CART)
                assert_bars_are_hit(layout, &layout->lanes[i]);
        for (guint i = 0; i < layout->pieces->len; i++) {
            const LuPiece *piece = &g_array_index(layout->pieces, LuPiece, i);
            g_assert_true(layout->left <= piece->left && piece->left < piece->right &&
                          piece->right <= layout->right);
        }
    }
}

static LuPlan *one_machine(guint job_count, double time)
{
    LuPlan *plan = lu_plan_new();
    lu_plan_add_stage(plan, "M1");
    for (guint i = 0; i < job_count; i++) {
        g_autofree char *name = g_strdup_printf("WO-%u", 1000 + i);
        lu_plan_add_job(plan, name)->times[0] = UNITS(time);
    }
    return plan;
}

static void test_pauses_divide_bars_or_fold_away(void)
{
    g_autoptr(LuPlan) plan = one_machine(1, 300);
    add_day_shift(plan);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);

    /* 08:00 to 14:00 with lunch: four sixths, one and one. */
    g_autoptr(LuChartLayout) shaded = lay_out(schedule, FALSE);
    double hour = (shaded->right - shaded->left) / 6;
    g_assert_cmpuint(shaded->lanes[0].piece_count, ==, 3);
    const LuPiece *lunch = lu_lane_piece(shaded, &shaded->lanes[0], 1);
    g_assert_cmpint(lunch->kind, ==, LU_PIECE_PAUSED);
    g_assert_cmpfloat_with_epsilon(lunch->left, shaded->left + 4 * hour, 0.51);
    g_assert_cmpfloat_with_epsilon(lunch->right, shaded->left + 5 * hour, 0.51);
    g_assert_true(lunch[-1].labelled && !lunch[1].labelled);

    g_autoptr(LuChartLayout) folded = lay_out(schedule, TRUE);
    g_assert_cmpuint(folded->lanes[0].piece_count, ==, 1);
    g_assert_cmpuint(folded->pauses->len, ==, 1);
    g_assert_cmpfloat_with_epsilon(g_array_index(folded->pauses, LuSpan, 0).left,
                                   folded->left + 0.8 * (folded->right - folded->left), 0.51);
}

static void test_buffer_shows_its_queue(void)
{
    g_autoptr(LuPlan) plan = one_machine(4, 1);
    lu_plan_add_stage(plan, "M2");
    plan->links[0].buffer = 2;
    for (guint job = 0; job < 4; job++)
        lu_plan_edit_job(plan, job)->times[1] = UNITS(10);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(LuChartLayout) layout = lay_out(schedule, TRUE);

    assert_tooltip(layout, hit_at(layout, 1, 1.5), NULL);
    assert_tooltip(layout, hit_at(layout, 1, 2.5), "1 job waits for M2\nWO-1001");
    assert_tooltip(layout, hit_at(layout, 1, 15), "2 jobs wait for M2\nWO-1002, WO-1003");
}

static void assert_ticks_are_sensible(const LuChartLayout *layout)
{
    double taken = -G_MAXDOUBLE;
    g_assert_cmpuint(layout->ticks->len, >=, 3);
    for (guint i = 0; i < layout->ticks->len; i++) {
        const LuTick *tick = &g_array_index(layout->ticks, LuTick, i);
        double x = lu_layout_x_of_place(layout, tick->place);
        double half = lu_text_width(typesetter, tick->label.str, LU_TEXT_SMALL) / 2;
        g_assert_cmpfloat(x - half, >, taken);
        taken = x + half;
        if (!layout->timeline.clock)
            g_assert_cmpstr(tick->label.str, ==, lu_time_to_decimal((LuTime)tick->place).str);
    }
}

static void test_ticks_at_every_zoom(void)
{
    for (guint axis = 0; axis < 3; axis++) {
        g_autoptr(LuPlan) plan = one_machine(1, 1e7);
        if (axis > 0)
            add_day_shift(plan);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        LuChartSpec spec = whole_spec(schedule, axis == 1);
        spec.range.from = UNITS(30);
        while (lu_axis_range_span(spec.range) > UNITS(0.5)) {
            g_autoptr(LuChartLayout) layout = layout_new(schedule, &spec, typesetter);
            assert_ticks_are_sensible(layout);
            spec.range.to = spec.range.from + lu_axis_range_span(spec.range) / 1.3;
        }
    }
}

static void test_folded_axis_names_the_time_work_resumes(void)
{
    g_autoptr(LuPlan) plan = one_machine(1, 16 * 60);
    add_day_shift(plan);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    LuChartSpec spec = whole_spec(schedule, TRUE);
    spec.width = 600;
    g_autoptr(LuChartLayout) layout = layout_new(schedule, &spec, typesetter);

    const LuTick *ticks = &g_array_index(layout->ticks, LuTick, 0);
    g_assert_cmpstr(ticks[2].label.str, ==, "13:00");
    g_assert_cmpfloat(ticks[2].place, ==, UNITS(4 * 60));
    const LuBand *tuesday = &g_array_index(layout->bands, LuBand, 1);
    g_assert_cmpstr(tuesday->label.str, ==, "Tue 2 Mar");
    g_assert_cmpfloat(tuesday->range.from, ==, UNITS(8 * 60));
}

static void test_only_what_is_in_view_is_laid_out(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    g_autoptr(LuPlan) plan = random_plan(rand, LU_MAX_JOBS, LU_MAX_STAGES, 0);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    LuChartSpec spec = whole_spec(schedule, TRUE);
    spec.scroll = 1e6;
    g_autoptr(LuChartLayout) layout = layout_new(schedule, &spec, typesetter);

    const LuLane *last = &layout->lanes[layout->lane_count - 1];
    g_assert_cmpuint(layout->lanes[0].piece_count, ==, 0);
    g_assert_cmpfloat(last->y + last->height, <=, layout->bottom);
    g_assert_cmpuint(last->piece_count, >, 100);
    g_assert_cmpuint(layout->lanes[layout->lane_count - 2].piece_count, <=,
                     1.5 * (layout->right - layout->left));
    g_assert_cmpfloat(layout->axis_y, <, spec.height - layout->em);
}

static void test_drop_position(void)
{
    /* On M1: 0–10, 11–21, 22–34, 43–45, 45–70. */
    g_autoptr(LuSchedule) schedule = paper_schedule();
    g_assert_cmpuint(lu_drop_position(schedule, 1, 0, UNITS(16)), ==, 1);
    g_assert_cmpuint(lu_drop_position(schedule, 1, 0, UNITS(22.9)), ==, 1);
    g_assert_cmpuint(lu_drop_position(schedule, 1, 0, UNITS(23.1)), ==, 2);
    g_assert_cmpuint(lu_drop_position(schedule, 1, 0, UNITS(9.9)), ==, 0);
    g_assert_cmpuint(lu_drop_position(schedule, 1, 0, UNITS(500)), ==, 4);
    g_assert_cmpuint(lu_drop_position(schedule, 4, 0, UNITS(-500)), ==, 0);
}

static void assert_draws(const LuSchedule *schedule, LuChartSpec spec, LuThemeKind theme)
{
    g_autofree guint8 *jobs = g_new0(guint8, schedule->problem->job_count + 1);
    jobs[0] = LU_MARK_SELECTED | LU_MARK_LEAD | LU_MARK_MOVED;
    LuCarriedJob carried = {.x = 50, .caption = "Position 1"};
    g_autoptr(LuChartLayout) layout = layout_new(schedule, &spec, typesetter);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)spec.width, (int)spec.height);
    cairo_t *cr = cairo_create(image);
    lu_chart_draw(cr, layout, lu_theme_get(theme), typesetter,
                  &(LuChartMarks){jobs, TRUE, 0, &carried});
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    for (guint i = 0; i < 40; i++)
        g_free(lu_describe_hit(layout, (LuHit[]){lu_chart_hit(layout, spec.width * i / 39,
                                                              spec.height * (i * 7 % 40) / 39)}));
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

/* Huge times, tiny widgets, partial and empty schedules, and work under way. */
static void test_extremes_draw(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    for (guint round = 0; round < 240; round++) {
        g_autoptr(LuPlan) plan =
            round >= 120 ? random_floor(rand, 1 + round % 9, 1 + round % 5, WITH_PINS)
                         : random_plan(rand, 1 + round % 9, 1 + round % 5,
                                       WITH_EVERY_OPTION | WITH_PINS |
                                           (round % 4 ? random_features(rand) : WITH_LARGE_TIMES));
        if (round % 3 > 0 && !plan->clock)
            add_day_shift(plan);
        g_autoptr(LuSchedule) whole = lu_schedule_new_for_plan(plan);
        g_autoptr(LuPlan) replanned =
            lu_replan_at(plan, MIN(whole->totals.makespan, LU_TIME_MAX) / 6 * 3, NULL);
        g_autoptr(LuProblem) problem = lu_problem_new(replanned && round % 2 ? replanned : plan);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_partial(
            problem, whole->order,
            round % 5 ? whole->length : (guint)g_rand_int_range(rand, 0, (int)whole->length));

        LuChartSpec spec = whole_spec(schedule, round % 3 == 1);
        spec.width = round % 7 ? 600 : 1 + round;
        spec.height = round % 11 ? 250 : 1 + round;
        spec.compared = round % 8 == 3;
        spec.operators = round % 4 > 0;
        assert_draws(schedule, spec, round % (LU_THEME_MONOCHROME + 1));
    }
}

static void test_a_compared_chart_shows_every_stage(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(29);
    g_autoptr(LuPlan) plan = random_floor(rand, 12, 7, WITH_PARALLEL | WITH_BUFFERS);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(LuChartSubject) subject = lu_chart_subject_new(schedule, NULL);
    LuChartSpec spec = whole_spec(schedule, TRUE);
    spec.compared = spec.hide_axis = TRUE;
    for (int height = 70; height < 600; height += 3) {
        spec.height = height;
        g_autoptr(LuChartLayout) layout = lu_chart_layout_new(subject, &spec, typesetter);
        const LuLane *last = &layout->lanes[layout->lane_count - 1];
        g_assert_cmpfloat(last->y + last->height, <=, layout->bottom);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    typesetter = lu_typesetter_new_for_export();
    g_test_add_func("/layout/compared", test_a_compared_chart_shows_every_stage);
    g_test_add_func("/layout/tooltips", test_tooltips);
    g_test_add_func("/layout/chart-as-text", test_chart_as_text);
    g_test_add_func("/layout/hits", test_hits_agree_with_the_schedule);
    g_test_add_func("/layout/pauses", test_pauses_divide_bars_or_fold_away);
    g_test_add_func("/layout/buffer", test_buffer_shows_its_queue);
    g_test_add_func("/layout/ticks", test_ticks_at_every_zoom);
    g_test_add_func("/layout/folded-ticks", test_folded_axis_names_the_time_work_resumes);
    g_test_add_func("/layout/in-view", test_only_what_is_in_view_is_laid_out);
    g_test_add_func("/layout/drop-position", test_drop_position);
    g_test_add_func("/layout/extremes", test_extremes_draw);
    int status = g_test_run();
    lu_typesetter_free(typesetter);
    return status;
}
