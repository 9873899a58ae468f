/* What results.c calls in the run and the lists. Each list has `_update`, which starts or abandons
 * its work to suit what is shown, and `_forget`, which drops all it has found. */
#pragma once

#include "ui/results/state.h"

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
