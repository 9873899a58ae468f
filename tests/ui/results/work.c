#include "ui/results/work.h"

#define POSTS 1000

typedef struct {
    LuWork *work;
    int posted, freed; /* atomic */
    guint progressed, finished, last_seen;
} Probe;

static void post_then_wait(gpointer task, const LuMonitor *monitor)
{
    Probe *probe = task;
    for (guint i = 1; i <= POSTS; i++)
        lu_work_post(monitor->user_data, g_memdup2(&i, sizeof i));
    g_atomic_int_set(&probe->posted, TRUE);
    while (!lu_monitor_stopped(monitor))
        g_usleep(500);
}

static void on_progressed(gpointer owner, gpointer partial)
{
    Probe *probe = owner;
    probe->progressed++;
    probe->last_seen = *(guint *)partial;
}

static void on_finished(gpointer owner, G_GNUC_UNUSED gpointer task)
{
    Probe *probe = owner;
    g_assert_null(probe->work);
    probe->finished++;
}

static void note_freed(gpointer task)
{
    g_atomic_int_set(&((Probe *)task)->freed, TRUE);
}

static const LuWorkKind kind = {post_then_wait, on_progressed, on_finished, note_freed, g_free};

static void start_and_let_it_post(Probe *probe)
{
    lu_work_start(&probe->work, &kind, probe, probe);
    while (!g_atomic_int_get(&probe->posted))
        g_usleep(500);
}

static void wait_until_freed(Probe *probe)
{
    while (!g_atomic_int_get(&probe->freed))
        g_main_context_iteration(NULL, FALSE);
}

static void test_one_notification_is_pending(void)
{
    Probe probe = {0};
    start_and_let_it_post(&probe);
    guint dispatched = 0;
    while (g_main_context_iteration(NULL, FALSE))
        dispatched++;
    g_assert_cmpuint(dispatched, ==, 1);
    g_assert_cmpuint(probe.progressed, ==, 1);
    g_assert_cmpuint(probe.last_seen, ==, POSTS);

    lu_work_stop(probe.work);
    wait_until_freed(&probe);
    g_assert_cmpuint(probe.finished, ==, 1);
}

static void test_abandoned_work_is_silent(void)
{
    Probe probe = {0};
    start_and_let_it_post(&probe);
    lu_work_abandon(&probe.work);
    g_assert_null(probe.work);
    wait_until_freed(&probe);
    g_assert_cmpuint(probe.progressed + probe.finished, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/work/one-notification-is-pending", test_one_notification_is_pending);
    g_test_add_func("/work/abandoned-work-is-silent", test_abandoned_work_is_silent);
    return g_test_run();
}
