/* Moves in the paper's cell: two machines, and no buffer, changeovers or releases.
 *
 * There a job leaves the first machine exactly max(its own time, the round trip, the previous
 * job's time on the second machine) after the previous job. So a move shifts each run of jobs that
 * it keeps together by a constant, and its idle time is known without simulating. */
#pragma once

#include "core/search/evaluate/heads.h"

typedef struct {
    gint64 lead;            /* the least gap since the previous departure */
    gint64 first_departure; /* if it takes the first free position */
    gint64 weight;
} LuCellJob;

/* Positions [from, to) of the order before the move. */
typedef struct {
    guint from, to;
    gint64 shift;
} LuCellRun;

typedef struct {
    LuCellRun runs[4]; /* in their new order: a block, the jobs between, a block, the rest */
    gint64 idle, makespan;
} LuCellMove;

/* By job. Free it with g_free(). */
LuCellJob *lu_cell_jobs_new(const LuPacked *packed);

/* Works out the shifts of a move that is given in positions, not slots. */
G_ALWAYS_INLINE static inline void lu_cell_move(const LuCellJob *jobs, const LuHeads *base,
                                                LuMove move, LuCellMove *result)
{
    const LuPacked *packed = base->packed;
    const guint *order = base->order;
    const gint64 *leave = base->leave;
    const LuCellJob *opener = &jobs[order[move.c]];
    const gint64 *before = lu_heads_leave_before(base, move.a);
    gint64 departure = move.a == packed->first ? opener->first_departure
                                               : MAX(before[0] + opener->lead, before[1]);
    gint64 shift = departure - leave[2 * move.c];
    const gint64 *last = &leave[2 * (move.d - 1)];
    LuCellRun *runs = result->runs;

    runs[0] = (LuCellRun){move.c, move.d, shift};
    runs[1] = (LuCellRun){move.b, move.c, 0};
    runs[2] = (LuCellRun){move.a, move.b, 0};
    runs[3] = (LuCellRun){move.d, packed->job_count, 0};
#pragma GCC unroll 3
    for (guint i = 1; i < 4; i++) {
        if (runs[i].from == runs[i].to)
            continue;
        shift += MAX(last[0] + jobs[order[runs[i].from]].lead, last[1]) - leave[2 * runs[i].from];
        runs[i].shift = shift;
        last = &leave[2 * (runs[i].to - 1)];
    }
    result->makespan = last[1] + shift;
    result->idle = packed->idle_weight[0] * (last[0] + shift) + result->makespan;
}
