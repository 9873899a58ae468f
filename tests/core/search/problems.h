/* Random problems of every kind, and the slow, plain answers that the methods are held to. */
#pragma once

#include "core/search/ranking/archive.h"
#include "core/search/strategy/choice.h"
#include "tests/support/plans.h"

/* A plan with a random choice of options, each of them off as often as on, so that the special
 * cases (the cell, blocking lines) come up too. Half are real lines, and some have work under way.
 */
LuPlan *varied_plan(GRand *rand, guint jobs, guint machines);
/* Of up to this many jobs, from none, and machines. Some are floors. */
LuProblem *varied_problem(GRand *rand, guint most_jobs, guint most_machines);

/* Takes the plan. */
LuProblem *problem_of(LuPlan *plan);

/* For the goal on-time: in the fastest form, in the hybrid one, and with every fast path off. */
LuPacked *pack(const LuProblem *problem);
LuPacked *pack_hybrid(const LuProblem *problem);
LuPacked *pack_general(const LuProblem *problem);

/* Marks the test as skipped, and returns TRUE, on a processor without AVX2. */
gboolean skips_without_avx2(void);

LuTotals totals_of(const LuProblem *problem, const guint *order);

/* The totals (LuTotals) of every order that leaves the fixed jobs in place. */
GArray *totals_of_every_order(const LuProblem *problem);

/* It holds every job once, and the fixed ones in their places. */
void assert_valid_order(const LuProblem *problem, const guint *order);
void assert_order_is(const LuProblem *problem, const guint *order, const char *names);
void assert_same_order(const LuProblem *problem, const guint *a, const guint *b);

/* Each point has a valid order with the stated totals, and beats no other. */
void assert_valid_front(const LuFront *front);

/* Whether some point is at least as good as `totals`, on the front's objective. */
gboolean front_covers(const LuFront *front, const LuTotals *totals);

/* An archive that holds the plan's own order. */
LuArchive *archive_of_plan(const LuPacked *packed, LuObjective objective);

/* What a short local search finds, with no help from the heuristics or the proof. */
LuFront *local_search(const LuProblem *problem, LuObjective objective, LuSearchMethods without);
