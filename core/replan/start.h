/* Recording that an operation has started, on an unchecked plan that has a moment of re-planning. A
 * refusal leaves the plan half changed. */
#pragma once

#include "core/model/plan.h"

/* A job at a stage, on one of its machines. */
typedef struct {
    guint position, stage, machine;
} LuVisit;

gboolean lu_has_started(const LuPlan *plan, guint position, guint stage);

/* The operation started at `start`. A job that enters the line this way moves up behind the work
 * under way, and `visit` follows it. */
gboolean lu_record_start(LuPlan *plan, LuVisit *visit, LuTime start, GError **error);

/* The same for work that ran ahead of the plan and ended at `finish`. It is taken to have had its
 * usual time, as far as there was room. */
gboolean lu_record_start_for(LuPlan *plan, LuVisit *visit, LuTime finish, GError **error);

/* The operation has not started after all. */
gboolean lu_withdraw_start(LuPlan *plan, LuVisit visit, GError **error);
