/* How fast the real window answers. Run it under tests/e2e/desktop; it prints a Markdown table. */
#include "core/io/plan/plan-file.h"
#include "tests/support/plans.h"
#include "ui/document/starter-plan.h"
#include "ui/widgets/common/styles.h"
#include "ui/widgets/compat/compat.h"
#include "ui/widgets/window/window-private.h"

#include <glib/gstdio.h>
#include <sys/resource.h>

#define EDITS 41
#define WATCH_SECONDS 8

static double milliseconds_since(gint64 start)
{
    return (double)(g_get_monotonic_time() - start) / 1000;
}

static void set_flag(gboolean *flag)
{
    *flag = TRUE;
}

static void wait_for_frame(LuWindow *window)
{
    gboolean painted = FALSE;
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    const gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(set_flag), &painted);
    gtk_widget_queue_draw(GTK_WIDGET(window));
    while (!painted)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(clock, handler);
}

/* Runs the main loop for a while, and returns the longest time that it was held up. */
static double watch_main_loop(double milliseconds)
{
    double longest = 0;
    const gint64 start = g_get_monotonic_time();
    while (milliseconds_since(start) < milliseconds) {
        const gint64 turn = g_get_monotonic_time();
        const gboolean worked = g_main_context_iteration(NULL, FALSE);
        const double taken = milliseconds_since(turn);
        longest = MAX(longest, taken);
        if (!worked)
            g_usleep(1000);
    }
    return longest;
}

static LuPlan *plain_plan(guint jobs, guint stages)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(jobs);
    return random_plan(rand, jobs, stages, WITH_BUFFERS | WITH_TRANSPORTERS);
}

/* On a clock, with two machines a stage. Each job is slower on the second machine at one stage in
 * five, and skips one in ten. */
static LuPlan *shop_plan(guint jobs, guint stages)
{
    LuPlan *plan = plain_plan(jobs, stages);
    plan->unit = LU_UNIT_MINUTE;
    plan->clock = lu_starter_clock_new();
    for (guint stage = 0; stage < stages; stage++) {
        g_autofree char *name = g_strdup_printf("Twin %u", stage + 1);
        lu_plan_add_machine(plan, stage, name);
        for (guint index = 0; index < jobs; index++) {
            LuJob *job = lu_plan_edit_job(plan, index);
            if ((index + stage) % 5 == 0)
                job->times[plan->stages[stage].end - 1] += LU_TICKS;
            else if (stage > 0 && (index + stage) % 10 == 1)
                lu_job_set_time(job, &plan->stages[stage], LU_TIME_NONE);
        }
    }
    return plan;
}

/* Takes the plan. */
static char *write_plan(LuPlan *taken)
{
    g_autoptr(LuPlan) plan = taken;
    char *path = lu_state_path("benchmark.lineup");
    g_autofree char *folder = g_path_get_dirname(path);
    g_mkdir_with_parents(folder, 0700);
    if (!lu_plan_save(plan, path, NULL))
        g_error("Cannot write %s", path);
    return path;
}

static LuWindow *open_window(const char *path)
{
    LuWindow *window = lu_window_new(NULL);
    gtk_window_present(GTK_WINDOW(window));
    lu_window_open(window, path);
    while (!gtk_widget_get_mapped(GTK_WIDGET(window)))
        g_main_context_iteration(NULL, TRUE);
    wait_for_frame(window);
    return window;
}

static void report(const char *work, double value, const char *unit, double target)
{
    g_print("| %s | %.0f %s | %.0f %s | %s |\n", work, value, unit, target, unit,
            value <= target ? "met" : "**missed**");
}

static int compare_doubles(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void measure_edits(const char *name, LuPlan *taken)
{
    g_autofree char *path = write_plan(taken);
    LuWindow *window = open_window(path);
    double times[EDITS];
    for (guint edit = 0; edit < EDITS; edit++) {
        watch_main_loop(150);
        const gint64 start = g_get_monotonic_time();
        g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(window->document));
        lu_plan_edit_job(edited, lu_plan_order(edited)[edit])->times[0] += LU_TICKS;
        lu_document_apply_or_tell(window->document, edited, "Edit");
        wait_for_frame(window);
        times[edit] = milliseconds_since(start);
    }
    qsort(times, EDITS, sizeof *times, compare_doubles);
    g_autofree char *median =
        g_strconcat(name, ": from an edit to the painted window, median", NULL);
    g_autofree char *most = g_strconcat(name, ": the same, nine in ten", NULL);
    report(median, times[EDITS / 2], "ms", 50);
    report(most, times[EDITS * 9 / 10], "ms", 50);
    gtk_window_destroy(GTK_WINDOW(window));
}

static void measure_large_plan(const char *path, gint64 start)
{
    LuWindow *window = open_window(path);
    report("2,000 × 20: from GTK's start to the first frame", milliseconds_since(start), "ms",
           2000);
    lu_results_ask(window->results);
    report("2,000 × 20: longest pause while the swaps are computed",
           watch_main_loop(WATCH_SECONDS * 1000), "ms", 200);
    const gint64 pressed = g_get_monotonic_time();
    lu_results_sequence(window->results);
    const double to_start = milliseconds_since(pressed);
    const double longest = watch_main_loop(WATCH_SECONDS * 1000);
    report("2,000 × 20: longest pause during a search", MAX(to_start, longest), "ms", 200);

    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    report("2,000 × 20: peak resident memory", (double)usage.ru_maxrss / 1024, "MB", 300);
    gtk_window_destroy(GTK_WINDOW(window));
}

int main(void)
{
    g_autofree char *state = g_build_filename(g_get_user_runtime_dir(), "lineup-benchmark", NULL);
    g_setenv("XDG_STATE_HOME", state, TRUE);
    g_autofree char *large = write_plan(plain_plan(2000, 20));

    const gint64 start = g_get_monotonic_time();
    adw_init();
    lu_load_styles();
    lu_compat_install();
    g_print("| window | measured | target | |\n|---|---|---|---|\n");
    measure_large_plan(large, start);
    measure_edits("500 × 10", plain_plan(500, 10));
    measure_edits("500 × 10 stages of two machines", shop_plan(500, 10));
    measure_edits("A floor of 500 × 10 with 12 operators", staffed_plant(500, 10, 12, 1));
    return 0;
}
