#include "ui/results/work.h"

#include "core/search/effort/team.h"

#define QUICK_STEPS 1e6
#define PROGRESS_STEP 0.005

struct LuWork {
    const LuWorkKind *kind;
    gpointer task;
    GCancellable *cancellable;

    /* The main thread's. */
    LuWork **slot; /* NULL once abandoned or finished */
    gpointer owner;

    GMutex lock; /* guards the rest */
    double progress;
    gpointer partial;
    gboolean done, notifying;
};

static void clear_work(gpointer data)
{
    LuWork *work = data;
    if (work->partial)
        work->kind->free_partial(work->partial);
    work->kind->free_task(work->task);
    g_object_unref(work->cancellable);
    g_mutex_clear(&work->lock);
}

static void release(gpointer work)
{
    g_atomic_rc_box_release_full(work, clear_work);
}

static void leave_slot(LuWork *work)
{
    *work->slot = NULL;
    work->slot = NULL;
    release(work);
}

static gboolean deliver(gpointer data)
{
    LuWork *work = data;
    g_mutex_lock(&work->lock);
    gpointer partial = g_steal_pointer(&work->partial);
    gboolean done = work->done;
    work->notifying = FALSE;
    g_mutex_unlock(&work->lock);

    if (work->slot && work->kind->progressed && (partial || !done))
        work->kind->progressed(work->owner, partial);
    if (partial)
        work->kind->free_partial(partial);
    if (work->slot && done) {
        leave_slot(work);
        work->kind->finished(work->owner, work->task);
    }
    return G_SOURCE_REMOVE;
}

static void notify_and_unlock(LuWork *work)
{
    if (!work->notifying)
        g_idle_add_full(G_PRIORITY_DEFAULT_IDLE, deliver, g_atomic_rc_box_acquire(work), release);
    work->notifying = TRUE;
    g_mutex_unlock(&work->lock);
}

static void on_progress(double fraction, gpointer data)
{
    LuWork *work = data;
    g_mutex_lock(&work->lock);
    if (fraction < work->progress + PROGRESS_STEP) {
        g_mutex_unlock(&work->lock);
        return;
    }
    work->progress = fraction;
    notify_and_unlock(work);
}

void lu_work_post(LuWork *work, gpointer partial)
{
    g_mutex_lock(&work->lock);
    gpointer unseen = work->partial;
    work->partial = partial;
    notify_and_unlock(work);
    if (unseen)
        work->kind->free_partial(unseen);
}

static void run(LuWork *work)
{
    LuMonitor monitor = {
        .cancellable = work->cancellable, .progress = on_progress, .user_data = work};
    work->kind->run(work->task, &monitor);
}

static gpointer run_on_thread(gpointer data)
{
    LuWork *work = data;
    run(work);
    g_mutex_lock(&work->lock);
    work->done = TRUE;
    notify_and_unlock(work);
    release(work);
    return NULL;
}

void lu_work_start_sized(LuWork **slot, const LuWorkKind *kind, gpointer owner, gpointer task,
                         double steps)
{
    g_assert(*slot == NULL);
    LuWork *work = g_atomic_rc_box_new0(LuWork);
    *work = (LuWork){.kind = kind,
                     .task = task,
                     .cancellable = g_cancellable_new(),
                     .slot = slot,
                     .owner = owner};
    g_mutex_init(&work->lock);
    *slot = g_atomic_rc_box_acquire(work);

    if (steps > QUICK_STEPS) {
        g_thread_unref(g_thread_new("lineup-work", run_on_thread, work));
        return;
    }
    work->notifying = TRUE;
    run(work);
    work->done = TRUE;
    deliver(work);
    release(work);
}

void lu_work_start(LuWork **slot, const LuWorkKind *kind, gpointer owner, gpointer task)
{
    lu_work_start_sized(slot, kind, owner, task, G_MAXDOUBLE);
}

void lu_work_stop(LuWork *work)
{
    g_cancellable_cancel(work->cancellable);
}

void lu_work_abandon(LuWork **slot)
{
    if (!*slot)
        return;
    lu_work_stop(*slot);
    leave_slot(*slot);
}

double lu_work_get_progress(LuWork *work)
{
    if (!work)
        return 0;
    g_mutex_lock(&work->lock);
    double progress = work->progress;
    g_mutex_unlock(&work->lock);
    return progress;
}

gpointer lu_work_get_task(LuWork *work)
{
    return work->task;
}

guint lu_work_spare_threads(void)
{
    return MAX(lu_team_size(0), 2) - 1;
}
