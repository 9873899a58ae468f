/* What a search has found: orders of which none is at least as good as another on both idle time
 * and tardiness, or the one best order for a single objective. Immutable and reference-counted. */
#pragma once

#include "core/search/basics/method.h"
#include "core/search/basics/objective.h"
#include "core/search/basics/utility.h"

typedef struct {
    guint *order;
    LuTime idle, tardiness;
} LuFrontPoint;

/* What no order that keeps the fixed jobs in place can be below, each total by itself. Zero, or
 * LU_TIME_NONE for the lateness, where nothing is known. */
typedef struct {
    LuTime makespan, tardiness, max_lateness;
    guint late_jobs;
} LuLowerBounds;

typedef struct {
    LuProblem *problem;
    LuObjective objective;
    gboolean proven; /* the front is complete, or the single objective optimal, under the pins */
    guint count;     /* at least 1; exactly 1 for a single objective */
    LuFrontPoint *points;    /* idle time ascending, so tardiness descending */
    LuScale scale;           /* over the points */
    LuLowerBounds bounds;    /* whatever the objective; they meet the totals that are proven */
    LuSearchMethods methods; /* that ran */
    guint generation;        /* how many searches went before, each continuing the last */
} LuFront;

/* A front with room for `count` points and none in it. Add them, then share it. */
LuFront *lu_front_new(const LuProblem *problem, LuObjective objective, guint count);
/* Copies `order`. Points are added in their final order. */
void lu_front_add(LuFront *front, const guint *order, LuTime idle, LuTime tardiness);

LuFront *lu_front_ref(const LuFront *front);
void lu_front_unref(LuFront *front);

LuUtilities lu_front_utilities(const LuFront *front, guint point, guint alpha);

/* The point with the greatest CR; ties go to less tardiness. */
guint lu_front_recommended(const LuFront *front, guint alpha);

/* Every point (guint), greatest CR first; ties go to less tardiness. */
GArray *lu_front_rank(const LuFront *front, guint alpha);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuFront, lu_front_unref)
