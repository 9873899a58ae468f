#include "core/search/anneal/sketch.h"

#include <math.h>

#include "core/search/anneal/tuning.h"
#include "core/search/evaluate/load.h"

LuSketch *lu_sketch_new(const LuPacked *packed)
{
    LuSketch *sketch = g_new0(LuSketch, 1);
    double shares[LU_MAX_STAGES], sum = 0;

    sketch->packed = packed;
    sketch->jobs = g_new(LuSketchJob, packed->job_count + 1);
    sketch->slots = g_new0(LuSketchSlot, packed->free_count + 2) + 1;
    lu_share_by_load(packed, sketch_tuning.load_power, shares);
    for (guint job = 0; job < packed->job_count; job++) {
        sketch->jobs[job] = (LuSketchJob){
            (float)lu_shared_length(packed, shares, job),
            (float)lu_packed_field(packed, job, LU_FIELD_WEIGHT),
            (float)(lu_packed_field(packed, job, LU_FIELD_RELEASE) +
                    lu_packed_field(packed, job, LU_FIELD_WORK) -
                    lu_packed_field(packed, job, LU_FIELD_DUE)),
            packed->problem->family[job],
        };
        sum += sketch->jobs[job].length;
    }
    sketch->pace = (float)fmax(sum / MAX(packed->job_count, 1), 1);
    for (guint stage = 0; stage < packed->problem->stage_count; stage++)
        sketch->changeover += (float)(shares[stage] * lu_stage_changeover(packed, stage));
    return sketch;
}

void lu_sketch_free(LuSketch *sketch)
{
    g_free(sketch->jobs);
    g_free(sketch->slots - 1);
    g_free(sketch);
}

static inline float joint(const LuSketch *sketch, const LuSketchSlot *before,
                          const LuSketchSlot *after)
{
    guint from = before->job.family, to = after->job.family;

    return (float)((from != to) & (from != 0) & (to != 0)) * sketch->changeover;
}

void lu_sketch_refresh(LuSketch *sketch, const LuHeads *heads, guint from)
{
    const LuPacked *packed = sketch->packed;
    LuSketchSlot *slot = sketch->slots + from;
    const float pace = sketch->pace, per_pace = 1 / pace;

    sketch->slots[-1].job.family = lu_heads_family_before(heads, packed->first);
    for (guint index = from; index < packed->free_count; index++, slot++) {
        guint position = packed->slots[index];
        float lateness = (float)heads->lateness[position];
        float reach = MIN(lateness, pace);

        slot->job = sketch->jobs[heads->order[position]];
        slot->lateness = lateness;
        slot->start = slot[-1].start + (slot[-1].job.length + joint(sketch, slot - 1, slot));
        slot[1].loss = slot->loss + slot->job.weight * CLAMP(lateness * per_pace + 1, 0, 1);
        slot[1].gain = slot->gain + slot->job.weight * MAX(reach * per_pace, 0);
    }
    slot->start = slot[-1].start + slot[-1].job.length;
}

/* The slots of a move, as they are laid end to end in their new order. */
typedef struct {
    const LuSketch *sketch;
    const LuSketchSlot *last;
    float shift; /* of `last` */
    float tardiness, late_jobs;
} Chain;

static inline void link_up(Chain *chain, const LuSketchSlot *next)
{
    const LuSketchSlot *last = chain->last;

    chain->shift += last->start + last->job.length + joint(chain->sketch, last, next) - next->start;
}

static inline void add_block(Chain *chain, const LuSketchSlot *from, const LuSketchSlot *to)
{
    link_up(chain, from);
    for (const LuSketchSlot *slot = from; slot < to; slot++) {
        float lateness = slot->lateness + chain->shift;

        lateness = MAX(lateness, slot->job.earliest);
        chain->tardiness += slot->job.weight * (MAX(lateness, 0) - MAX(slot->lateness, 0));
        chain->late_jobs += (float)((lateness > 0) - (slot->lateness > 0));
    }
    chain->last = to - 1;
}

static inline void add_run(Chain *chain, const LuSketchSlot *from, const LuSketchSlot *to)
{
    link_up(chain, from);
    chain->tardiness += MAX(chain->shift, 0) * (to->loss - from->loss) +
                        MIN(chain->shift, 0) * (to->gain - from->gain);
    chain->last = to - 1;
}

float lu_sketch_estimate(const LuSketch *sketch, const LuWeights *weights, LuMove move)
{
    enum { LONGEST_BLOCK = 4 };
    const LuSketchSlot *slots = sketch->slots;
    const guint edges[3][2] = {{move.c, move.d}, {move.b, move.c}, {move.a, move.b}};
    guint longest = MAX(MIN(move.b - move.a, move.d - move.c), LONGEST_BLOCK);
    Chain chain = {sketch, slots + move.a - 1, 0, 0, 0};

#pragma GCC unroll 3
    for (guint i = 0; i < 3; i++) {
        if (edges[i][1] - edges[i][0] > longest)
            add_run(&chain, slots + edges[i][0], slots + edges[i][1]);
        else if (edges[i][1] > edges[i][0])
            add_block(&chain, slots + edges[i][0], slots + edges[i][1]);
    }
    add_run(&chain, slots + move.d, slots + sketch->packed->free_count);
    return (float)(weights->tardiness * chain.tardiness + weights->late_jobs * chain.late_jobs +
                   (weights->makespan + weights->idle * sketch->packed->resource_count) *
                       chain.shift);
}

/* Moves a cut between two slots to the nearest change of family toward `limit`. */
static inline guint snap(const LuSketchSlot *slots, guint cut, guint limit)
{
    while (cut != limit && slots[cut].job.family == slots[(int)cut - 1].job.family)
        cut += cut < limit ? 1 : -1;
    return cut;
}

LuMove lu_sketch_snap(const LuSketch *sketch, LuMove move, guint64 bits)
{
    const LuSketchSlot *slots = sketch->slots;

    if (bits & 1)
        move.a = snap(slots, move.a, 0);
    if (bits & 2)
        move.d = snap(slots, move.d, sketch->packed->free_count);
    if ((bits & 4) && move.b == move.c) {
        move.b = move.c = snap(slots, move.b, bits & 8 ? move.d - 1 : move.a + 1);
    } else if (bits & 4) {
        move.b = snap(slots, move.b, move.c);
        move.c = snap(slots, move.c, move.b);
    }
    return move;
}
