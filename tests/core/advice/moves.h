/* Plans of every kind, and moves worked out the slow way, for the tests of advice. */
#pragma once

#include "core/simulate/schedule.h"
#include "tests/support/plans.h"

/* The schedule of a line or floor of up to nine jobs, with any options, goal, pins and work under
 * way. */
LuSchedule *any_schedule(GRand *rand);

/* A plan in tests/data. */
LuPlan *load_plan(const char *name);

/* The schedules (LuSchedule) with a free job moved to each free position. */
GPtrArray *every_move(const LuSchedule *current, guint job);

LuTime end_of(const LuSchedule *schedule, guint job);

/* How many jobs but `job` are late in `moved` and not in `current`; and how many late ones end
 * later. */
guint count_made_late(const LuSchedule *current, const LuSchedule *moved, guint job);
guint count_made_later(const LuSchedule *current, const LuSchedule *moved, guint job);
