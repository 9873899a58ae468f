/* Finds the bars in exported files by their colour alone, and holds them to the schedule. */
#include <math.h>

#include "tests/support/plans.h"
#include "tests/ui/chart/charts.h"
#include "tests/ui/report/read-back.h"
#include "ui/chart/palette.h"

/* In pixels of the rendered image; a bar gives up about two to stand apart from the next. */
#define TOLERANCE 5
#define LEAST_BAR_HEIGHT 20

static gboolean has_color(cairo_surface_t *image, int x, int y, LuColor color)
{
    guint32 pixel = pixel_at(image, x, y);
    return fabsf((pixel >> 16) - 255 * color.red) <= 2 &&
           fabsf((pixel >> 8 & 0xff) - 255 * color.green) <= 2 &&
           fabsf((pixel & 0xff) - 255 * color.blue) <= 2;
}

/* A job's bars from top to bottom: each tall block of rows that have its colour. */
static GArray *find_bars(cairo_surface_t *image, guint job)
{
    GArray *bars = g_array_new(FALSE, FALSE, sizeof(LuSpan));
    LuSpan bar = {G_MAXINT, 0};
    int rows = 0, width = cairo_image_surface_get_width(image);
    for (int y = 0; y < cairo_image_surface_get_height(image); y++) {
        gboolean found = FALSE;
        for (int x = 0; x < width; x++) {
            if (has_color(image, x, y, lu_theme_fill(lu_theme_get(LU_THEME_LIGHT), job))) {
                found = TRUE;
                bar = (LuSpan){MIN(bar.left, x), MAX(bar.right, x + 1)};
            }
        }
        if (!found && rows >= LEAST_BAR_HEIGHT)
            g_array_append_val(bars, bar);
        rows = found ? rows + 1 : 0;
        bar = found ? bar : (LuSpan){G_MAXINT, 0};
    }
    return bars;
}

/* The paper's order with no due dates, whose marks have the jobs' colours too. */
static LuSchedule *undated_schedule(const char *names)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    for (guint job = 0; job < lu_plan_job_count(plan); job++)
        lu_plan_edit_job(plan, job)->due = (LuMoment){0};
    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    g_autofree guint *order = order_of(plan, names);
    return lu_schedule_new(problem, order);
}

typedef struct {
    cairo_surface_t *image;
    LuTime from, to;
    LuSpan plot;
} Picture;

/* The plot reaches from the leftmost bar to the rightmost. */
static LuSpan find_plot(cairo_surface_t *image)
{
    LuSpan plot = {G_MAXINT, 0};
    for (guint job = 0; job < 5; job++) {
        g_autoptr(GArray) bars = find_bars(image, job);
        for (guint i = 0; i < bars->len; i++) {
            LuSpan bar = g_array_index(bars, LuSpan, i);
            plot = (LuSpan){MIN(plot.left, bar.left), MAX(plot.right, bar.right)};
        }
    }
    g_assert_cmpfloat(plot.right - plot.left, >, 0.8 * cairo_image_surface_get_width(image));
    return plot;
}

static void assert_edge(const Picture *picture, double x, LuTime time)
{
    double share = (double)(CLAMP(time, picture->from, picture->to) - picture->from) /
                   (double)(picture->to - picture->from);
    g_assert_cmpfloat_with_epsilon(
        x, picture->plot.left + share * (picture->plot.right - picture->plot.left), TOLERANCE);
}

/* The image must have the charts of `schedules`, one under the other, from `from` to `to`. */
static void assert_bars(cairo_surface_t *image, const LuNamedSchedule *schedules, guint count,
                        LuTime from, LuTime to)
{
    Picture picture = {image, from, to, find_plot(image)};
    for (guint job = 0; job < 5; job++) {
        g_autoptr(GArray) bars = find_bars(image, job);
        guint next = 0;
        for (guint i = 0; i < 3 * count; i++) {
            const LuSchedule *schedule = schedules[i / 3].schedule;
            const LuOperation *row =
                lu_schedule_operation(schedule, lu_schedule_find_job(schedule, job), 0);
            const LuTime lanes[3][2] = {{row[0].start, row[0].finish},
                                        {row[0].leave, row[0].leave + UNITS(6)},
                                        {row[1].start, row[1].finish}};
            if (lanes[i % 3][1] <= from || lanes[i % 3][0] >= to)
                continue;
            g_assert_cmpuint(next, <, bars->len);
            LuSpan bar = g_array_index(bars, LuSpan, next++);
            assert_edge(&picture, bar.left, lanes[i % 3][0]);
            assert_edge(&picture, bar.right, lanes[i % 3][1]);
        }
        g_assert_cmpuint(next, ==, bars->len);
    }
    cairo_surface_destroy(image);
}

static LuExportOptions bare_options(void)
{
    LuExportOptions options = LU_EXPORT_OPTIONS_DEFAULT;
    options.legend = FALSE;
    options.width = 800;
    return options;
}

static void test_whole_schedule(gconstpointer data)
{
    LuExportFormat format = GPOINTER_TO_UINT(data);
    g_autoptr(LuSchedule) schedule = undated_schedule("3,2,1,5,4");
    LuExportOptions options = bare_options();
    g_autoptr(GBytes) bytes = export_one(schedule, format, &options, NULL);
    assert_bars(render_back(bytes, format, 0), &(LuNamedSchedule){NULL, schedule, NULL}, 1, 0,
                UNITS(79));
}

static void test_time_range(gconstpointer data)
{
    LuExportFormat format = GPOINTER_TO_UINT(data);
    g_autoptr(LuSchedule) schedule = undated_schedule("3,2,1,5,4");
    LuExportOptions options = bare_options();
    options.from = lu_moment_number(UNITS(25));
    options.to = lu_moment_number(UNITS(60));
    g_autoptr(GBytes) bytes = export_one(schedule, format, &options, NULL);
    assert_bars(render_back(bytes, format, 0), &(LuNamedSchedule){NULL, schedule, NULL}, 1,
                UNITS(25), UNITS(60));
}

static void test_comparison(gconstpointer data)
{
    LuExportFormat format = GPOINTER_TO_UINT(data);
    g_autoptr(LuSchedule) first = undated_schedule("3,2,1,5,4");
    g_autofree guint *order = order_of(lu_schedule_plan(first), "1,2,3,4,5");
    g_autoptr(LuSchedule) second = lu_schedule_new(first->problem, order);
    const LuNamedSchedule both[] = {{"Heuristic", first, NULL}, {"As listed", second, NULL}};
    LuExportOptions options = bare_options();
    g_autoptr(GBytes) bytes = lu_export_to_bytes(both, 2, format, &options, NULL, NULL, NULL);
    assert_bars(render_back(bytes, format, 0), both, 2, 0, UNITS(97));
}

/* Both lines start job 2 at 08:10 and work 300 on it. With lunch that takes until 14:10, and round
 * the clock until 13:10. The second line also has a wider name. */
static void test_other_hours_line_up_by_the_wall_clock(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    lu_plan_add_stage(plan, "M");
    lu_plan_add_job(plan, "1")->times[0] = UNITS(10);
    lu_plan_add_job(plan, "2")->times[0] = UNITS(300);
    add_day_shift(plan);
    g_autoptr(LuPlan) longer = lu_plan_copy(plan);
    g_autoptr(LuClock) former = longer->clock;
    longer->clock = lu_clock_new(former->start, NULL, 0, NULL, 0, NULL);
    lu_set_string(&longer->machines[0].name, "Longer");
    g_autoptr(LuSchedule) first = lu_schedule_new_for_plan(plan);
    g_autoptr(LuSchedule) second = lu_schedule_new_for_plan(longer);

    const LuNamedSchedule both[] = {{"Now", first, NULL}, {"No lunch", second, NULL}};
    LuExportOptions options = bare_options();
    g_autoptr(GBytes) bytes =
        lu_export_to_bytes(both, 2, LU_EXPORT_PNG, &options, NULL, NULL, NULL);
    cairo_surface_t *image = render_back(bytes, LU_EXPORT_PNG, 0);
    Picture picture = {image, 0, UNITS(370), find_plot(image)};
    g_autoptr(GArray) bars = find_bars(image, 1);
    g_assert_cmpuint(bars->len, ==, 2);
    for (guint i = 0; i < 2; i++) {
        assert_edge(&picture, g_array_index(bars, LuSpan, i).left, UNITS(10));
        assert_edge(&picture, g_array_index(bars, LuSpan, i).right, UNITS(i == 0 ? 370 : 310));
    }
    cairo_surface_destroy(image);
}

static void test_pages_continue_each_other(void)
{
    g_autoptr(LuSchedule) schedule = undated_schedule("3,2,1,5,4");
    LuExportOptions options = bare_options();
    options.pages = 2;
    g_autoptr(GBytes) bytes = export_one(schedule, LU_EXPORT_PDF, &options, NULL);
    for (int page = 0; page < 2; page++)
        assert_bars(render_back(bytes, LU_EXPORT_PDF, page),
                    &(LuNamedSchedule){NULL, schedule, NULL}, 1, page * UNITS(39.5),
                    (page + 1) * UNITS(39.5));
}

static void test_black_and_white_has_no_colour(gconstpointer data)
{
    LuExportFormat format = GPOINTER_TO_UINT(data);
    g_autoptr(GRand) rand = g_rand_new_with_seed(6);
    g_autoptr(LuPlan) plan = random_plan(rand, 12, 4, WITH_EVERY_OPTION | WITH_PINS);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    LuExportOptions options = LU_EXPORT_OPTIONS_DEFAULT;
    options.monochrome = TRUE;
    g_autoptr(GBytes) bytes = export_one(schedule, format, &options, NULL);

    cairo_surface_t *image = render_back(bytes, format, 0);
    guint black = 0, coloured = 0;
    for (int y = 0; y < cairo_image_surface_get_height(image); y++) {
        for (int x = 0; x < cairo_image_surface_get_width(image); x++) {
            guint32 pixel = pixel_at(image, x, y);
            black += pixel == 0;
            coloured += pixel != (pixel & 0xff) * 0x010101;
        }
    }
    g_assert_cmpuint(black, >, 1000);
    g_assert_cmpuint(coloured, ==, 0);
    cairo_surface_destroy(image);
}

static guint count_pixels(const LuPlan *plan, const char *colouring, gboolean monochrome)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    LuExportOptions options = {
        .dpi = 96, .width = 800, .colouring = colouring, .monochrome = monochrome};
    g_autoptr(GBytes) bytes = export_one(schedule, LU_EXPORT_PNG, &options, NULL);
    cairo_surface_t *image = render_back(bytes, LU_EXPORT_PNG, 0);
    LuColor late = lu_theme_get(monochrome ? LU_THEME_MONOCHROME : LU_THEME_LIGHT)->late;
    guint count = 0;
    for (int y = 0; y < cairo_image_surface_get_height(image); y++)
        for (int x = 0; x < cairo_image_surface_get_width(image); x++)
            count += has_color(image, x, y, late);
    cairo_surface_destroy(image);
    return count;
}

static void test_a_late_job_stands_out_under_every_colouring(void)
{
    static const char *const colourings[] = {"job", "lateness", "family"};
    g_autoptr(LuPlan) on_time = paper_five_jobs();
    for (guint job = 0; job < 5; job++) {
        lu_plan_edit_job(on_time, job)->due = lu_moment_number(UNITS(500));
        lu_set_string(&lu_plan_edit_job(on_time, job)->family, job % 2 ? "Odd" : "Even");
    }
    g_autoptr(LuPlan) one_late = lu_plan_copy(on_time);
    lu_plan_edit_job(one_late, 1)->due = lu_moment_number(UNITS(1));
    for (guint i = 0; i < 2 * G_N_ELEMENTS(colourings); i++)
        g_assert_cmpuint(count_pixels(one_late, colourings[i / 2], i % 2), >,
                         count_pixels(on_time, colourings[i / 2], i % 2) + 1000);
}

static void add_for_each_format(const char *name, GTestDataFunc test)
{
    for (LuExportFormat format = LU_EXPORT_PNG; format <= LU_EXPORT_PDF; format++) {
        g_autofree char *path =
            g_strdup_printf("/export/%s/%s", name, lu_export_format_suffix(format));
        g_test_add_data_func(path, GUINT_TO_POINTER(format), test);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_format("whole-schedule", test_whole_schedule);
    add_for_each_format("time-range", test_time_range);
    add_for_each_format("comparison", test_comparison);
    add_for_each_format("black-and-white", test_black_and_white_has_no_colour);
    g_test_add_func("/export/pages-continue", test_pages_continue_each_other);
    g_test_add_func("/export/late", test_a_late_job_stands_out_under_every_colouring);
    g_test_add_func("/export/other-hours", test_other_hours_line_up_by_the_wall_clock);
    return g_test_run();
}
