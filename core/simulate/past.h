/* A plan's history in working time. */
#pragma once

#include "core/simulate/hours.h"

/* An event's time; it has none if it is dated and the plan has no clock. */
LuInterval lu_event_span(const LuPlan *plan, const LuEvent *event);

/* Appends to `spans` (LuInterval) those of the events of one kind on a machine, as far as they lie
 * between the start and the moment of re-planning. */
void lu_add_event_spans(const LuPlan *plan, const GArray *history, LuEventKind kind, guint machine,
                        GArray *spans);

/* A new merged array: when the machine was down, and is to be. */
GArray *lu_machine_stoppages(const LuPlan *plan, guint machine);

/* Sorts them and joins those that touch. */
void lu_spans_merge(GArray *spans);

/* The machine's time on that such an array has between `from` and `to`. */
LuTime lu_spans_cover(const GArray *spans, const LuHours *hours, LuTime from, LuTime to);
