/* The flags of `solve`. */
#pragma once

#include "core/search/solve.h"

typedef struct {
    LuMethod method;
    LuObjective objective;
    gboolean has_objective, has_alpha, alpha_rounded, has_seed, neighbours;
    guint alpha;
    guint64 seed;
    double time_limit;  /* seconds; 0 for the default */
    guint64 iterations; /* 0 to go by the time limit */
    guint threads;      /* 0 for all cores */
    guint top;
} LuSolveFlags;

/* Sets `flags` to the defaults and returns a new group that fills them. */
GOptionGroup *lu_solve_flags_group(LuSolveFlags *flags);

/* Adds a notice for each flag that the method has no use for. */
LuSolveOptions lu_solve_flags_resolve(const LuSolveFlags *flags, const LuProblem *problem,
                                      GPtrArray *notices);
