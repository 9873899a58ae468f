/* What a plan has that a method of search must allow for. Due dates, weights, availability and work
 * under way are not listed, as every method does.
 *
 * A new constraint in the simulator gets a feature here. No fast path declares it, so such plans
 * are searched through the simulator itself. */
#pragma once

#include "core/simulate/schedule.h"

typedef enum {
    LU_HAS_ONE_STAGE = 1 << 0,
    LU_HAS_MANY_STAGES = 1 << 1, /* more than two */
    /* On some link. */
    LU_HAS_NO_BUFFER = 1 << 2,
    LU_HAS_LIMITED_BUFFER = 1 << 3,
    LU_HAS_UNLIMITED_BUFFER = 1 << 4, /* or one that cannot fill */
    LU_HAS_TRIPS = 1 << 5,
    LU_HAS_SEVERAL_CARTS = 1 << 6,

    LU_HAS_CHANGEOVERS = 1 << 7,
    LU_HAS_UNEVEN_SETUP = 1 << 8, /* the machines begin set up for different families */
    LU_HAS_RELEASES = 1 << 9,     /* that can delay a job after the first free one */
    LU_HAS_PINS = 1 << 10,        /* behind a free job */
    LU_HAS_PARALLEL_MACHINES = 1 << 11,
    LU_HAS_SKIPS = 1 << 12,
    LU_HAS_OWN_HOURS = 1 << 13,
    LU_HAS_STOPS = 1 << 14, /* that are not yet over */

    LU_HAS_PASSING = 1 << 15, /* a floor, with whatever else it has */
} LuFeature;

typedef guint32 LuFeatures; /* a set of LuFeature */

/* `schedule` is that of the plan's own order. */
LuFeatures lu_features_of(const LuSchedule *schedule);
