/* The line sketched as one machine, on which each job has a length and each change of family a
 * cost. That estimates any move in a few nanoseconds: too roughly to take it, but well enough to
 * see that it makes a job far too late or breaks up a family for nothing, as most moves do. */
#pragma once

#include "core/search/evaluate/lanes.h"

typedef struct {
    float length, weight;
    float earliest; /* the lateness that its release alone forces */
    guint family;
} LuSketchJob;

/* A slot of the current order, with sums over the slots before it. */
typedef struct {
    LuSketchJob job;
    float lateness;
    float start;      /* on the one machine, after its changeover */
    float loss, gain; /* the tardiness for each unit by which they end later, or earlier */
} LuSketchSlot;

typedef struct {
    const LuPacked *packed;
    LuSketchJob *jobs;
    LuSketchSlot *slots; /* from −1 to the count of slots */
    float pace;          /* the mean length */
    float changeover;    /* between any two families */
} LuSketch;

LuSketch *lu_sketch_new(const LuPacked *packed);
void lu_sketch_free(LuSketch *sketch);

/* Catches up with `heads`, which is as it was before slot `from`. */
void lu_sketch_refresh(LuSketch *sketch, const LuHeads *heads, guint from);

/* About how much worse the move makes the weighed cost. The greatest lateness is left out. */
float lu_sketch_estimate(const LuSketch *sketch, const LuWeights *weights, LuMove move);

/* Stretches a move to take whole runs of a family, or their ends. The low four `bits` say which of
 * its cuts go to a change of family. */
LuMove lu_sketch_snap(const LuSketch *sketch, LuMove move, guint64 bits);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuSketch, lu_sketch_free)
