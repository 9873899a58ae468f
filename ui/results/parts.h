/* What results.c calls in the run and, by its table, in the lists. */
#pragma once

#include "ui/results/state.h"

/* Whether `offered` can be adopted now. If it moves work before now, the past is minded instead. */
gboolean lu_results_offer_stands(LuResults *self, const LuSchedule *offered);

/* Ends the run, if any, with nothing adopted. */
void lu_results_abandon_run(LuResults *self);

void lu_swap_list_update(LuResults *self);
void lu_swap_list_forget(LuResults *self);
/* Takes the utility heuristic's table, whose base is the constructed order. */
void lu_swap_list_take_constructed(LuResults *self, const LuSwapTable *table);

void lu_trade_offs_update(LuResults *self);
void lu_trade_offs_forget(LuResults *self);
/* A new sequence that lies beyond the front makes the search go on from it. */
void lu_trade_offs_note_sequence(LuResults *self);
/* Keeps the front, if any, that a running search has posted. It fits LuWorkKind.progressed. */
void lu_trade_offs_progressed(gpointer owner, gpointer front);
/* What a search can go on from: its own last result, else the front. Nullable. */
const LuFront *lu_trade_offs_start_for(const LuTradeOffs *list, LuApproach approach);
void lu_trade_offs_keep_front(LuTradeOffs *list, const LuFront *front);
void lu_trade_offs_keep_solution(LuTradeOffs *list, const LuSolveTask *task);

void lu_step_list_update(LuResults *self);
void lu_step_list_forget(LuResults *self);

void lu_risk_list_update(LuResults *self);
void lu_risk_list_forget(LuResults *self);

void lu_late_list_update(LuResults *self);
void lu_late_list_forget(LuResults *self);

void lu_promise_list_update(LuResults *self);
void lu_promise_list_forget(LuResults *self);

void lu_what_if_list_update(LuResults *self);
void lu_what_if_list_forget(LuResults *self);

void lu_picks_update(LuResults *self);
void lu_picks_forget(LuResults *self);
/* Whether a pick was waiting for this risk. */
gboolean lu_picks_take_risk(LuPicks *picks, const LuRisk *risk);
/* Puts an order right after the first pick, or adds its name to the pick that has it. */
void lu_picks_add_offered(LuPicks *picks, const LuSchedule *schedule, const char *name);
