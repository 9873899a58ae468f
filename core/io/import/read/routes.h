/* Works out a line from the routes of its jobs: which machines stand side by side, and the order of
 * stages that every route agrees with. It knows nothing of tables. */
#pragma once

#include "core/io/import/read/times.h"
#include "core/model/plan.h"

typedef struct {
    guint job, machine;
    double step;       /* those of one job with the same step are alternatives */
    const char *stage; /* what the table calls it, or NULL */
    LuReadTime read;
    guint row, column; /* of the cell that names it */
} LuRouteStep;

typedef struct {
    GPtrArray *machines;    /* their names */
    GArray *steps;          /* LuRouteStep, by job and then by step */
    gboolean are_numbered;  /* by the table, not just by their order */
    gboolean number_stages; /* the same number is the same stage in every job */
} LuRoutes;

/* Why there is no such line. */
typedef struct {
    const LuRouteStep *first, *second; /* of one job, one right after the other */
    /* Steps of other jobs that lead from the stage of `second` to that of `first`, each with the
     * step that follows it. None where the two are in one stage. */
    const LuRouteStep *others[LU_MAX_MACHINES];
    guint other_count;
} LuRouteConflict;

typedef enum { LU_LINE_BUILT, LU_LINE_CONFLICTS, LU_LINE_TOO_LONG } LuLineOutcome;

/* Gives the empty `plan` its stages. `places` gets the plan's index of each of the routes'
 * machines. */
LuLineOutcome lu_build_line(const LuRoutes *routes, LuPlan *plan, guint *places,
                            LuRouteConflict *conflict);

/* `name` without the number or letter at its end: "Saw" for "Saw 2". A new string. */
char *lu_machine_stem(const char *name);
