/* Prints, as Markdown, how long a frame of the chart takes, and how reading, simulating, drawing
 * and exporting grow from 200 to 2,000 jobs. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "core/io/plan/plan-file.h"
#include "tests/support/plans.h"
#include "tests/ui/chart/charts.h"
#include "ui/chart/draw.h"
#include "ui/report/export.h"

#define FRAME_WIDTH 1366
#define FRAME_HEIGHT 600
#define FRAMES 101
#define RUNS 3

static int compare_doubles(const void *a, const void *b)
{
    double one = *(const double *)a, other = *(const double *)b;
    return (one > other) - (one < other);
}

/* Processor time: all the work is on one thread, and other programs do not count. */
static double milliseconds_since(clock_t start)
{
    return 1000.0 * (double)(clock() - start) / CLOCKS_PER_SEC;
}

static LuPlan *bench_plan(guint jobs, guint machines, PlanFeatures features, gboolean with_clock)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    LuPlan *plan = random_plan(rand, jobs, machines, features);
    if (with_clock)
        add_day_shift(plan);
    return plan;
}

typedef struct {
    const char *name;
    guint jobs, machines;
    double zoom;
    int scale;
    gboolean shaded;
    LuThemeKind theme;
    gboolean blocking; /* no buffers or carts, and so the most hatching */
} Scene;

/* What the view does for a frame after an edit: a new layout and a new image, with one job
 * selected. */
static void draw_frame(const LuSchedule *schedule, const Scene *scene, double pan,
                       LuTypesetter *typesetter)
{
    LuChartSpec spec = whole_spec(schedule, !scene->shaded);
    double whole = lu_axis_range_span(spec.range), span = whole / scene->zoom;
    spec.range.from += pan * (whole - span);
    spec.range.to = spec.range.from + span;
    spec.width = FRAME_WIDTH;
    spec.height = FRAME_HEIGHT;
    spec.pixel = 1.0 / scene->scale;

    g_autofree guint8 *marks = g_new0(guint8, schedule->length);
    marks[schedule->order[schedule->length / 2]] = LU_MARK_SELECTED | LU_MARK_LEAD;
    g_autoptr(LuChartLayout) layout = layout_new(schedule, &spec, typesetter);
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, FRAME_WIDTH * scene->scale, FRAME_HEIGHT * scene->scale);
    cairo_t *cr = cairo_create(image);
    cairo_scale(cr, scene->scale, scene->scale);
    lu_chart_draw(cr, layout, lu_theme_get(scene->theme), typesetter,
                  &(LuChartMarks){.jobs = marks});
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

static void print_frames(LuTypesetter *typesetter)
{
    static const Scene scenes[] = {
        {"whole plan", 500, 10, 1, .scale = 1},
        {"whole plan, no buffers", 500, 10, 1, .scale = 1, .blocking = TRUE},
        {"whole plan, shifts shaded", 500, 10, 1, .scale = 1, .shaded = TRUE},
        {"whole plan, 200 % scale", 500, 10, 1, .scale = 2},
        {"4× zoom", 500, 10, 4, .scale = 1},
        {"10× zoom", 500, 10, 10, .scale = 1},
        {"10× zoom, no buffers", 500, 10, 10, .scale = 1, .blocking = TRUE},
        {"10× zoom, high contrast", 500, 10, 10, .scale = 1, .theme = LU_THEME_LIGHT_CONTRAST},
        {"10× zoom, 200 % scale", 500, 10, 10, .scale = 2},
        {"50× zoom", 500, 10, 50, .scale = 1},
        {"whole plan", LU_MAX_JOBS, LU_MAX_STAGES, 1, .scale = 1},
    };
    printf("| jobs × machines | a frame of %d × %d | median, ms | 95th percentile, ms |\n"
           "|---|---|--:|--:|\n",
           FRAME_WIDTH, FRAME_HEIGHT);
    for (const Scene *scene = scenes; scene < scenes + G_N_ELEMENTS(scenes); scene++) {
        g_autoptr(LuPlan) plan = bench_plan(scene->jobs, scene->machines,
                                            scene->blocking ? 0 : WITH_EVERY_OPTION, scene->shaded);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        double times[FRAMES];
        for (guint frame = 0; frame < FRAMES; frame++) {
            clock_t start = clock();
            draw_frame(schedule, scene, (double)frame / FRAMES, typesetter);
            times[frame] = milliseconds_since(start);
        }
        qsort(times, FRAMES, sizeof times[0], compare_doubles);
        printf("| %u × %u | %s | %.1f | %.1f |\n", scene->jobs, scene->machines, scene->name,
               times[FRAMES / 2], times[FRAMES * 95 / 100]);
    }
}

typedef enum { WORK_READ, WORK_SIMULATE, WORK_DRAW, WORK_PNG, WORK_SVG, WORK_PDF, WORK_COUNT } Work;

static void do_work(Work work, const char *json, const LuSchedule *schedule,
                    LuTypesetter *typesetter)
{
    g_autoptr(GError) error = NULL;
    if (work == WORK_READ) {
        g_autoptr(LuPlan) plan = lu_plan_from_json(json, strlen(json), "plan", NULL, &error);
        g_assert_nonnull(plan);
    } else if (work == WORK_SIMULATE) {
        lu_schedule_unref(lu_schedule_new_for_plan(lu_schedule_plan(schedule)));
    } else if (work == WORK_DRAW) {
        draw_frame(schedule, &(Scene){.zoom = 1, .scale = 1}, 0, typesetter);
    } else {
        g_bytes_unref(lu_export_to_bytes(&(LuNamedSchedule){NULL, schedule, NULL}, 1,
                                         LU_EXPORT_PNG + (work - WORK_PNG), NULL, NULL, NULL,
                                         &error));
    }
    g_assert_no_error(error);
}

static double time_work(Work work, guint jobs, LuTypesetter *typesetter)
{
    g_autoptr(LuPlan) plan = bench_plan(jobs, 10, WITH_EVERY_OPTION, FALSE);
    /* Numbered from 1, more jobs would have longer names, which take wider bars and more pages. */
    for (guint job = 0; job < jobs; job++) {
        g_autofree char *name = g_strdup_printf("WO-%u", 1000 + job);
        lu_set_string(&lu_plan_edit_job(plan, job)->name, name);
    }
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autofree char *json = lu_plan_to_json(plan);
    double best = G_MAXDOUBLE;
    for (guint run = 0; run < RUNS; run++) {
        clock_t start = clock();
        do_work(work, json, schedule, typesetter);
        double taken = milliseconds_since(start);
        best = MIN(best, taken);
    }
    return best;
}

static void print_growth(LuTypesetter *typesetter)
{
    static const char *const names[WORK_COUNT] = {"read the plan file",  "simulate",
                                                  "draw the whole plan", "export PNG",
                                                  "export SVG",          "export the PDF report"};
    printf("| 10 machines, best of %d | 200 jobs, ms | 2,000 jobs, ms | ratio (linear: 10) |\n"
           "|---|--:|--:|--:|\n",
           RUNS);
    for (Work work = 0; work < WORK_COUNT; work++) {
        double few = time_work(work, 200, typesetter), many = time_work(work, 2000, typesetter);
        printf("| %s | %.2f | %.2f | %.1f |\n", names[work], few, many, many / few);
    }
}

int main(int argc, char **argv)
{
    g_autoptr(LuTypesetter) typesetter = lu_typesetter_new_for_export();
    const char *part = argc > 1 ? argv[1] : NULL;
    if (argc > 2 || (part && !g_str_equal(part, "frames") && !g_str_equal(part, "growth"))) {
        g_printerr("Usage: %s [frames|growth]\n", argv[0]);
        return 2;
    }
    if (!part || g_str_equal(part, "frames"))
        print_frames(typesetter);
    printf("\n");
    if (!part || g_str_equal(part, "growth"))
        print_growth(typesetter);
    return 0;
}
