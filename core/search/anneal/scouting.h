/* A walk by the moves that the scout (scout.h) finds. Each is made, costed exactly, and undone if
 * the estimate misled. */
#pragma once

#include "core/search/anneal/walker.h"
#include "core/search/scout/scout.h"

struct LuScouting {
    LuWalker *walker;
    LuColumns *columns;
    float pace, changeover; /* a job's mean length and a changeover, on the line as one machine */
    double try_work;        /* of lu_scouting_try(), without the tables' steps */
    double vector_work;     /* of a look, for each vector of estimates */
};

/* Whether the processor has AVX2, and the plan's size and buffers suit the scout. */
gboolean lu_scouting_fits(const LuPacked *packed);

LuScouting *lu_scouting_new(LuWalker *walker);
void lu_scouting_free(LuScouting *scouting);

/* The scout takes idle time to follow the makespan, which an unlimited buffer makes untrue. */
static inline gboolean lu_scouting_can_weigh(const LuScouting *scouting)
{
    return scouting->walker->weights.idle == 0 || !scouting->columns->has_unlimited_buffer;
}

/* Puts an order in the columns. The walker's heads neither lead nor follow them. */
void lu_scouting_set(LuScouting *scouting, const guint *order);

/* Takes the columns on for about `effort`, by moves with one end in `span`, and returns the work
 * done. The walker's weights are those of idle time, tardiness and makespan only. */
double lu_scouting_walk(LuScouting *scouting, LuSpan span, double effort);

/* Makes a move in the columns, unless it is worse by more than `tolerance`, and adds to `work`.
 * Needs AVX2. */
gboolean lu_scouting_try(LuScouting *scouting, LuMove move, double tolerance, double *work);

static inline double lu_scouting_look_work(const LuScouting *scouting, const LuScoutFind *find)
{
    return 160 + scouting->vector_work * find->vectors;
}
