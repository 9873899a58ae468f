/* The state that the parts of LuResults share. It lies below them, and results.c above. */
#pragma once

#include "ui/results/late-list.h"
#include "ui/results/past.h"
#include "ui/results/picks.h"
#include "ui/results/promise-list.h"
#include "ui/results/step-list.h"
#include "ui/results/swap-list.h"
#include "ui/results/trade-offs.h"
#include "ui/results/what-if-list.h"

struct _LuResults {
    GObject parent;
    LuDocument *document;
    LuSchedule *current; /* the document's, as the lists last saw it */
    LuStudy shown;
    guint asked; /* a bit for each study */
    gboolean closed, refreshing, refresh_again;

    LuApproach rule; /* the rule last chosen; any search stands for the plan's goal */
    LuWork *run;
    LuSchedule *streamed; /* what the run last put on the chart */
    gboolean was_running; /* as last notified */

    LuPastAnswer past_answer;
    gboolean asking_about_past;
    GHookFunc held_up; /* by that question; nullable */
    gpointer held_up_data;

    LuSwapList swaps;
    LuTradeOffs trade_offs;
    LuStepList steps;
    LuWork *risk_work;
    LuLateList late;
    LuPromiseList promise;
    LuWhatIfList what_ifs;
    LuPicks picks;
};

/* A part says by a signal that it has changed. Every list is then updated, and "changed" is
 * emitted. */
void lu_results_changed(LuResults *self);
/* Emits "progressed". It fits LuWorkKind.progressed. */
void lu_results_progressed(gpointer self, gpointer partial);

static inline gboolean lu_results_may_work(const LuResults *self, LuStudy study)
{
    return self->shown == study && !self->run && !self->closed &&
           self->current->problem->job_count > 0 && !lu_results_waits_to_be_asked(self);
}

static inline guint lu_results_alpha(const LuResults *self)
{
    return lu_schedule_plan(self->current)->alpha;
}

/* About how many operations it takes to try one job at every place. */
static inline double lu_results_insertion_steps(const LuResults *self)
{
    const LuProblem *problem = self->current->problem;
    /* A floor has no fast path. */
    return (double)problem->job_count * problem->job_count * problem->machine_count *
           (problem->plan->passing ? 30 : 1);
}

/* Points `slot` at `schedule`, which may be NULL, with a reference. */
static inline void lu_keep_schedule(LuSchedule **slot, const LuSchedule *schedule)
{
    LuSchedule *kept = schedule ? lu_schedule_ref(schedule) : NULL;
    g_clear_pointer(slot, lu_schedule_unref);
    *slot = kept;
}
