/* What lies at a point of a chart. */
#pragma once

#include "core/simulate/waits.h"
#include "ui/chart/layout.h"

typedef enum {
    LU_HIT_NOTHING,
    LU_HIT_LANE_NAME,
    LU_HIT_PIECE,
    LU_HIT_GAP, /* between the pieces of a lane */
    LU_HIT_PAUSE,
    LU_HIT_DUE,
} LuHitKind;

typedef struct {
    LuHitKind kind;
    const LuLane *lane;   /* NULL outside the lanes */
    const LuPiece *piece; /* for LU_HIT_PIECE */
    guint position;       /* of the job there, or LU_NO_JOB */
    double place;
    LuTime time;
} LuHit;

/* The result borrows from `layout`. */
LuHit lu_chart_hit(const LuChartLayout *layout, double x, double y);

/* The position of `job`, or LU_NO_JOB when the schedule does not have it. */
guint lu_schedule_find_job(const LuSchedule *schedule, guint job);

/* The position that the job at `position` takes when the middle of its bar is dropped at `time` in
 * the lane of `machine`, of a stage that it visits: it passes each job there whose middle its
 * leading edge has passed. */
guint lu_drop_position(const LuSchedule *schedule, guint position, guint machine, LuTime time);
