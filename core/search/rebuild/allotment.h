/* Shares jobs out among places, each mostly where it costs least, by Sinkhorn's scaling. Each place
 * charges a rent that makes it just full. Tables are [place][job]. */
#pragma once

#include <glib.h>

typedef struct {
    guint places, jobs;
    float *room;  /* by place, for the owner to set; it adds up to the number of jobs */
    float *costs; /* for the owner to set */
    float *rents; /* by place */
    float *parts; /* of each job; a place's add up to its room */
} LuAllotment;

LuAllotment *lu_allotment_new(guint places, guint jobs);
void lu_allotment_free(LuAllotment *allotment);

/* Brings `rents` and `parts` nearer to balance, from the rents as they are. A place that costs more
 * by `softness` gets 1/e as much of a job. */
void lu_allotment_improve(LuAllotment *allotment, float softness);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuAllotment, lu_allotment_free)
