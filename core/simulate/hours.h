/* When one machine or operator is on: within its hours and outside its planned stops. All times are
 * working time of the line, from 0. Immutable. */
#pragma once

#include "core/model/plan.h"

typedef struct LuHours LuHours;

/* NULL, which every function here takes, for a machine that is on in all working time. */
LuHours *lu_hours_new(const LuPlan *plan, guint machine);

LuHours *lu_hours_new_for_operator(const LuPlan *plan, guint person);
void lu_hours_free(LuHours *hours);

/* How long the machine is on from `from` to `to`; 0 if `to` is the earlier. */
LuTime lu_hours_on_between(const LuHours *hours, LuTime from, LuTime to);

/* When `work`, begun at `from` and paused while the machine is off, is done. */
LuTime lu_hours_advance(const LuHours *hours, LuTime from, LuTime work);

/* The first moment from `earliest` at which an operation may start: the machine is on, and `work`
 * is done before its next stop. */
LuTime lu_hours_first_start(const LuHours *hours, LuTime earliest, LuTime work);

/* Whether an unattended run, begun at the first moment on from `earliest`, is done by the wall
 * clock before the first stop that ends after `now`. */
gboolean lu_hours_clear_of_stop(const LuHours *hours, const LuPlan *plan, LuTime now,
                                LuTime earliest, LuTime work);

/* Whether it is on at `time`. It stays so at least `until`, which no stop begins before. */
gboolean lu_hours_is_on(const LuHours *hours, LuTime time, LuTime *until);

/* The working time at which `work`, begun at `from` and never paused, is done; and the reverse. */
LuTime lu_advance_by_wall(const LuPlan *plan, LuTime from, LuTime work);
LuTime lu_wall_between(const LuPlan *plan, LuTime from, LuTime to);

typedef struct {
    LuTime from, to;
    gboolean is_stop; /* else it is outside its hours */
} LuOffTime;

/* Finds the first stretch of off time between `from` and `until`, cut to those bounds. */
gboolean lu_hours_next_off(const LuHours *hours, LuTime from, LuTime until, LuOffTime *off);

/* Finds the first stop that ends after `time`. Stops that overlap are one. A stop outside working
 * time has no length, but no operation spans it either. */
gboolean lu_hours_next_stop(const LuHours *hours, LuTime time, LuInterval *stop);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuHours, lu_hours_free)
