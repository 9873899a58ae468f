/* What a caller asks of a search. */
#pragma once

#include "core/search/effort/monitor.h"
#include "core/search/effort/team.h"
#include "core/search/ranking/front.h"

/* Given the first answer at once, then better ones at most about ten times a second. Called on
 * the thread that runs lu_search_best(), with the monitor's user data. Take a reference to keep
 * the front. */
typedef void (*LuImprovedFunc)(const LuFront *front, gpointer user_data);

/* Start from lu_search_options_default(). */
typedef struct {
    LuObjective objective;
    guint alpha;        /* for the heuristic's starting order, and for lu_solve()'s pick */
    double time_limit;  /* wall time in seconds; ignored when `iterations` is set */
    guint64 iterations; /* units of work per thread, about 1 ms each; 0 to go by the time limit.
                         * The same seed, iterations and threads give the same result. */
    guint64 seed;
    guint threads;           /* 0 for all cores */
    LuSearchMethods without; /* to test and measure them */

    /* More orders to start from, beside the plan's own, the heuristic's and the rules'. They
     * must leave the fixed jobs in place. */
    const guint *const *starts;
    guint start_count;
    /* An earlier result for the same jobs and pins to go on from ("Search longer"), or NULL. */
    const LuFront *previous;

    LuMonitor monitor; /* stopping ends the search with the best so far */
    LuImprovedFunc improved;
} LuSearchOptions;
