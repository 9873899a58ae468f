/* One computation on a thread of its own, reporting to the main loop with at most one
 * notification pending. Its owner keeps it in a slot, which is NULL whenever nothing runs. */
#pragma once

#include "core/search/effort/monitor.h"

typedef struct LuWork LuWork;

typedef struct {
    /* On the thread. It may touch `task` and nothing else of the owner's. The monitor's user data
     * is the work, for lu_work_post(). */
    void (*run)(gpointer task, const LuMonitor *monitor);
    /* On the main thread; nullable. `partial` is the latest one posted, borrowed, or NULL. */
    void (*progressed)(gpointer owner, gpointer partial);
    /* On the main thread, with the slot already empty. */
    void (*finished)(gpointer owner, gpointer task);
    GDestroyNotify free_task, free_partial; /* on either thread */
} LuWorkKind;

/* Takes `task`. The slot must be empty. */
void lu_work_start(LuWork **slot, const LuWorkKind *kind, gpointer owner, gpointer task);

/* The same, but work of a few milliseconds is finished before this returns, so that nothing
 * flickers. `steps` is about how many operations it simulates. */
void lu_work_start_sized(LuWork **slot, const LuWorkKind *kind, gpointer owner, gpointer task,
                         double steps);

/* Asks the work to end early; `finished` is still called. */
void lu_work_stop(LuWork *work);

/* Stops the work, if there is any, and empties the slot. Its owner hears no more of it. */
void lu_work_abandon(LuWork **slot);

/* From 0 to 1; 0 for NULL. */
double lu_work_get_progress(LuWork *work);

/* For the thread: the task, and handing over a partial result in place of any not yet seen. */
gpointer lu_work_get_task(LuWork *work);
void lu_work_post(LuWork *work, gpointer partial);

/* How many threads to give work that nobody asked for: one core is left to the window. */
guint lu_work_spare_threads(void);
