/* What a search makes least. A plan can keep one as its goal. */
#pragma once

#include <glib.h>

typedef enum {
    LU_OBJECTIVE_TRADEOFF, /* the front of idle time against tardiness */
    LU_OBJECTIVE_MAKESPAN,
    LU_OBJECTIVE_TARDINESS,
    LU_OBJECTIVE_MAX_LATENESS,
    LU_OBJECTIVE_IDLE,
    LU_OBJECTIVE_ON_TIME,   /* tardiness, then idle time */
    LU_OBJECTIVE_LATE_JOBS, /* the number of late jobs, then tardiness */
} LuObjective;

#define LU_OBJECTIVE_COUNT 7

/* The untranslated name, as in files and flags: "tradeoff", "max-lateness", "on-time" … */
const char *lu_objective_to_name(LuObjective objective);
gboolean lu_objective_from_name(const char *name, LuObjective *objective);
