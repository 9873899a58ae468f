/* Shares jobs out among places, each mostly where it costs least, by Sinkhorn's scaling. Each place
 * charges a rent that makes it just full. Tables are [place][job]. */
#pragma once

#include <glib.h>

typedef struct {
    guint places, jobs;

    /* For the owner to set. */
    guint first;   /* the places before it are closed; at first 0 */
    float *supply; /* by job: how much of it is to be placed; at first 1 */
    float *room;   /* by place; that of the open ones adds up to the supply */
    float *costs;

    float *rents; /* by place */
    float *parts; /* of each job; a place's add up to its room */
} LuAssignment;

LuAssignment *lu_assignment_new(guint places, guint jobs);
void lu_assignment_free(LuAssignment *assignment);

/* Brings `rents` and `parts` nearer to balance, from the rents as they are. A place that costs more
 * by `softness` gets 1/e as much of a job. */
void lu_assignment_improve(LuAssignment *assignment, float softness);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuAssignment, lu_assignment_free)
