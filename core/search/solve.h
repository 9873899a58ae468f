/* One entry for every method. */
#pragma once

#include "core/search/best.h"
#include "core/search/paper/swap-table.h"

typedef enum {
    LU_METHOD_BEST,
    LU_METHOD_UTILITY,
    LU_METHOD_EDD,
    LU_METHOD_JOHNSON,
    LU_METHOD_NEH,
} LuMethod;

#define LU_METHOD_COUNT 5

/* The untranslated name: "best", "utility", "edd", "johnson" or "neh". */
const char *lu_method_name(LuMethod method);
gboolean lu_method_from_name(const char *name, LuMethod *method);

/* Start from lu_solve_options_default(). */
typedef struct {
    LuMethod method;
    LuSwapKind swaps;       /* for LU_METHOD_UTILITY */
    LuSearchOptions search; /* α, threads and the monitor serve every method */
} LuSolveOptions;

typedef struct {
    LuMethod method;
    guint alpha;
    LuSchedule *schedule; /* of the chosen order */
    gboolean proven;
    LuSwapTable *swaps; /* for LU_METHOD_UTILITY, else NULL; its base is the constructed order */
    LuFront *front;     /* for LU_METHOD_BEST, else NULL */
} LuSolution;

LuSolveOptions lu_solve_options_default(const LuProblem *problem);

/* Blocks until done. When stopped, LU_METHOD_BEST returns the best so far and the others NULL. */
LuSolution *lu_solve(const LuProblem *problem, const LuSolveOptions *options);
void lu_solution_free(LuSolution *solution);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuSolution, lu_solution_free)
