/* Where everything in a chart lies: a pure function of a schedule and a LuChartSpec. Drawing and
 * hit-testing both read it. Coordinates are in the user units of the cairo context. */
#pragma once

#include <stdbool.h>

#include "ui/chart/ticks.h"

typedef struct {
    double width, height;
    LuAxisRange range;
    gboolean fold;      /* non-working time is folded away, not shaded */
    gboolean compact;   /* thin lanes */
    gboolean compared;  /* against other orders, in which a position means another job */
    gboolean hide_axis; /* all but the last of a stack */
    double scroll;      /* how far down the lanes are scrolled */
    double pixel;       /* the size of a device pixel, to which edges snap; 0 for vector output */
    guint first_machine, machine_count; /* a part of the line; a count of 0 is all of it */
} LuChartSpec;

typedef enum { LU_LANE_MACHINE, LU_LANE_TRANSPORTER, LU_LANE_BUFFER } LuLaneKind;

typedef struct {
    LuLaneKind kind;
    guint index; /* of the machine, or of the link */
    double y, height;
    guint places;                   /* how many waiting jobs fill a buffer's lane */
    guint first_piece, piece_count; /* none for a lane out of view */
} LuLane;

typedef enum {
    LU_PIECE_WORK,
    LU_PIECE_BLOCKED,
    LU_PIECE_CHANGEOVER,
    LU_PIECE_UNAVAILABLE,
    LU_PIECE_DOWN,
    LU_PIECE_LOADED,
    LU_PIECE_EMPTY,
    LU_PIECE_QUEUE,  /* the same jobs wait in a buffer */
    LU_PIECE_PAUSED, /* an operation or trip goes on after non-working time */
} LuPieceKind;

/* A stretch of a lane, cut to the plot. Crowded ones finer than a pixel are left out. */
typedef struct {
    float left, right;
    guint16 position;         /* of the job; in a queue, of the first */
    guint16 count;            /* of the jobs in a queue */
    guint8 kind;              /* a LuPieceKind */
    bool labelled : 1;        /* the widest part of a bar that pauses divide */
    bool first : 1, last : 1; /* it has the bar's true start, and its true end */
} LuPiece;

typedef struct {
    double left, right;
} LuSpan;

typedef struct {
    float x;
    guint16 position;
    bool late;
} LuDueMark;

typedef struct {
    LuSchedule *schedule;
    LuChartSpec spec;
    LuTimeline timeline;
    double em;

    double left, right;       /* the plot; lane names are left of it */
    double top, bottom;       /* where lanes show */
    double edge;              /* the room for marks over the first lane and under the last */
    double lanes_height;      /* more than `bottom` − `top` when they scroll */
    double due_y, due_height; /* the row of due dates under the lanes; 0 high without any */
    double axis_y;

    guint lane_count;
    LuLane lanes[3 * LU_MAX_STAGES];
    GArray *pieces;    /* LuPiece, lane by lane */
    GArray *pauses;    /* LuSpan, from left to right; of no width when folded */
    GArray *due_marks; /* LuDueMark, from left to right */
    GArray *ticks;     /* LuTick */
    GArray *bands;     /* LuBand */
    guint name_prefix; /* bytes at the start of every job's name that tell none apart */
    bool numbered;     /* a bar with no room for the name shows the position */
    bool short_names;  /* see lu_plan_has_short_names() */
} LuChartLayout;

LuChartLayout *lu_chart_layout_new(const LuSchedule *schedule, const LuChartSpec *spec,
                                   LuTypesetter *typesetter);
void lu_chart_layout_free(LuChartLayout *layout);

typedef struct {
    double least;   /* with less, the lanes scroll */
    double natural; /* with more, they grow */
    double most;    /* with more, the chart is centred */
} LuChartHeights;

/* Reads only `compact`, `hide_axis` and the part of the line from `spec`. */
LuChartHeights lu_chart_heights(const LuPlan *plan, const LuChartSpec *spec, double em);

gboolean lu_chart_spec_equal(const LuChartSpec *a, const LuChartSpec *b);

/* A new string: "M1", "Cart", "Buffer". */
char *lu_lane_name(const LuPlan *plan, const LuLane *lane);

double lu_layout_x_of_place(const LuChartLayout *layout, double place);
double lu_layout_x(const LuChartLayout *layout, LuTime time, LuEdge edge);
double lu_layout_place(const LuChartLayout *layout, double x);
LuTime lu_layout_time(const LuChartLayout *layout, double x);

/* The nearest edge of a device pixel. */
double lu_layout_snap(const LuChartLayout *layout, double coordinate);

/* Where the job at `position` works, travels or waits in `lane`; not cut to the plot. */
LuSpan lu_layout_job_span(const LuChartLayout *layout, const LuLane *lane, guint position);

static inline const LuPiece *lu_lane_piece(const LuChartLayout *layout, const LuLane *lane,
                                           guint index)
{
    return &g_array_index(layout->pieces, LuPiece, lane->first_piece + index);
}

static inline gboolean lu_lane_is_in_view(const LuChartLayout *layout, const LuLane *lane)
{
    return lane->y + lane->height > layout->top && lane->y < layout->bottom;
}

/* Whether the piece shows a job, and not the state of a machine or an empty transporter. */
static inline gboolean lu_piece_is_job(const LuPiece *piece)
{
    return piece->kind == LU_PIECE_WORK || piece->kind == LU_PIECE_BLOCKED ||
           piece->kind == LU_PIECE_LOADED || piece->kind == LU_PIECE_PAUSED;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuChartLayout, lu_chart_layout_free)
