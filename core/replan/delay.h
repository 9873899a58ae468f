/* How a change to one recorded operation spreads through the work under way. */
#pragma once

#include "core/model/plan.h"

typedef struct {
    guint position, stage;
    LuTime start, finish;
    gboolean is_new_there; /* the jobs recorded behind it on its machine have not allowed for it */
} LuRecordMove;

/* Moves the start and finish of an operation under way, and delays every record that depends on
 * it as the line's rules demand. What is delayed past the moment of re-planning is no longer
 * recorded. Fails if that would move an end that differs from the job's time, because somebody
 * reported it; the plan is then left half changed. */
gboolean lu_records_move(LuPlan *plan, LuRecordMove move, GError **error);
