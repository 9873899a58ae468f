/* What time is worth at each stage and slot of a line with unlimited buffers, before it is known
 * which job goes where.
 *
 * A late job's tardiness grows with every time on its critical path. Here each slot has mean times,
 * and paths that are nearly critical share in the job's weight. Tables are [slot][stage]. */
#pragma once

#include <glib.h>

typedef struct {
    guint slots, stages;
    float *times;   /* for the owner to set */
    float *through; /* the late weight that a longer time there delays */
    float *onward;  /* the part of it that the stage passes on to the next slot */
    double *ends;   /* working space: a row */
} LuCriticality;

LuCriticality *lu_criticality_new(guint slots, guint stages);
void lu_criticality_free(LuCriticality *criticality);

/* Sets `through` and `onward` from the late weight in each slot. A path that is shorter by
 * `softness` has 1/e of the share. */
void lu_criticality_update(LuCriticality *criticality, const float *late, double softness);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuCriticality, lu_criticality_free)
