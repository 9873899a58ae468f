/* What the parts of LuResults share. Each list has `_update`, which starts or abandons its work
 * to suit what is shown, and `_forget`, which drops all it has found. */
#pragma once

#include "ui/results/buffer-list.h"
#include "ui/results/picks.h"
#include "ui/results/step-list.h"
#include "ui/results/swap-list.h"
#include "ui/results/trade-offs.h"

struct _LuResults {
    GObject parent;
    LuDocument *document;
    LuSchedule *current; /* the document's, as the lists last saw it */
    LuStudy shown;
    gboolean closed, refreshing, refresh_again;

    LuApproach approach;
    LuWork *run;
    LuSchedule *streamed; /* what the run last put on the chart */
    gboolean was_running; /* as last notified */

    LuSwapList swaps;
    LuTradeOffs trade_offs;
    LuStepList steps;
    LuBufferList buffers;
    LuPicks picks;
};

/* Updates every list, then emits "changed". */
void lu_results_refresh(LuResults *self);
/* Emits "progressed". It fits LuWorkKind.progressed. */
void lu_results_progressed(gpointer self, gpointer partial);

static inline gboolean lu_results_may_work(const LuResults *self, LuStudy study)
{
    return self->shown == study && !self->run && !self->closed &&
           self->current->problem->job_count > 0;
}

static inline guint lu_results_alpha(const LuResults *self)
{
    return lu_schedule_plan(self->current)->alpha;
}

/* Ends the run, if any, with nothing adopted. */
void lu_results_abandon_run(LuResults *self);

void lu_swap_list_update(LuResults *self);
void lu_swap_list_forget(LuSwapList *list);
/* Takes the utility heuristic's table, whose base is the constructed order. */
void lu_swap_list_take_constructed(LuSwapList *list, const LuSwapTable *table);

void lu_trade_offs_update(LuResults *self);
void lu_trade_offs_forget(LuTradeOffs *list);
/* A new sequence that lies beyond the front makes the search go on from it. */
void lu_trade_offs_note_sequence(LuTradeOffs *list, const LuTotals *totals);
/* Keeps the front, if any, that a running search has posted. It fits LuWorkKind.progressed. */
void lu_trade_offs_progressed(gpointer owner, gpointer front);
void lu_trade_offs_keep_front(LuTradeOffs *list, const LuFront *front);
void lu_trade_offs_keep_solution(LuTradeOffs *list, const LuSolveTask *task);

void lu_step_list_update(LuResults *self);
void lu_step_list_forget(LuStepList *list);

void lu_buffer_list_update(LuResults *self);
void lu_buffer_list_forget(LuBufferList *list);

void lu_picks_update(LuResults *self);
void lu_picks_forget(LuPicks *picks);

/* Points `slot` at `schedule`, which may be NULL, with a reference. */
static inline void lu_keep_schedule(LuSchedule **slot, const LuSchedule *schedule)
{
    LuSchedule *kept = schedule ? lu_schedule_ref(schedule) : NULL;
    g_clear_pointer(slot, lu_schedule_unref);
    *slot = kept;
}
