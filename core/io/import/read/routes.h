/* Works out a line from the routes of its jobs: which machines stand side by side, and an order of
 * stages that every route can follow, with as few returns as it finds. It knows nothing of tables.
 */
#pragma once

#include "core/io/import/read/times.h"
#include "core/model/plan.h"

typedef struct {
    guint job, machine;
    double step;       /* those of one job with the same step are alternatives */
    const char *stage; /* what the table calls it, or NULL */
    LuReadTime read;
    guint row, column; /* of the cell that names it */
    guint place;       /* among the machines of the line, once that is built */
} LuRouteStep;

typedef struct {
    GPtrArray *machines;    /* their names */
    GArray *steps;          /* LuRouteStep, by job and then by step */
    gboolean are_numbered;  /* by the table, not just by their order */
    gboolean number_stages; /* the same number is the same stage in every job */
    const LuPlan *floor;    /* whose stages the line keeps, in their order; nullable */
} LuRoutes;

/* Gives the empty `plan` its stages, and each step its place. FALSE past the limits of a plan. */
gboolean lu_build_line(const LuRoutes *routes, LuPlan *plan);

/* `name` without the number or letter at its end: "Saw" for "Saw 2". A new string. */
char *lu_machine_stem(const char *name);
