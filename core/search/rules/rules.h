/* The classic rules to compare with. Each leaves fixed jobs in place, breaks ties by the job list
 * and returns an order to be freed with g_free(), or NULL when stopped. */
#pragma once

#include "core/search/effort/monitor.h"
#include "core/search/evaluate/packed.h"
#include "core/simulate/problem.h"

/* Earliest due date (Jackson); jobs without one go last. */
guint *lu_rule_edd(const LuProblem *problem);

/* The next two take a job's time at a stage as its least on any machine, or 0 if it skips it. */

/* Johnson's rule; on more than two stages, the Campbell–Dudek–Smith split with the least
 * makespan on the real line. */
guint *lu_rule_johnson(const LuPacked *packed, const LuMonitor *monitor);

/* Nawaz, Enscore and Ham: the longest jobs first, each put at the earliest place that gives the
 * least makespan on the real line. */
guint *lu_rule_neh(const LuPacked *packed, const LuMonitor *monitor);
