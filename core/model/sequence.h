/* Changing the order of a plan's jobs, around the ones that are pinned or under way. */
#pragma once

#include "core/model/plan.h"

/* How many jobs at the head of the sequence keep their places for being under way: on a floor,
 * none. */
guint lu_plan_under_way_count(const LuPlan *plan);

gboolean lu_plan_has_records(const LuPlan *plan);

guint lu_plan_position_of(const LuPlan *plan, guint job);

/* Sets the sequence as given, pins or not. */
void lu_plan_set_order(LuPlan *plan, const guint *order);

/* Rewrites `order` so that each fixed job is where the plan's sequence has it, and the free jobs
 * fill the other places in the order they had. */
void lu_plan_fit_order(const LuPlan *plan, guint *order);

/* A new order: the plan's sequence with the jobs at `positions` (ascending) gathered so that the
 * first is at `target`, or as near as fixed jobs allow. Fails if one of them is fixed. */
guint *lu_plan_order_with_move(const LuPlan *plan, const guint *positions, guint count,
                               guint target, GError **error);

/* A new order from job names (NULL-terminated). Fails on an unknown, repeated or missing name. */
guint *lu_plan_order_from_names(const LuPlan *plan, const char *const *names, GError **error);

/* Fails, saying why, for a job that is fixed. */
gboolean lu_job_check_movable(const LuPlan *plan, const LuJob *job, GError **error);
