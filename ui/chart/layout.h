/* Where everything in a chart lies: a pure function of a schedule and a LuChartSpec. Drawing and
 * hit-testing both read it. Coordinates are in the user units of the cairo context. */
#pragma once

#include <stdbool.h>

#include "ui/chart/lanes.h"
#include "ui/chart/subject.h"
#include "ui/chart/ticks.h"

/* The height of the issued plan's strip, against that of its lane. */
#define LU_ISSUED_SHARE 0.3

typedef struct {
    double width, height;
    LuAxisRange range;
    gboolean fold; /* non-working time is folded away, not shaded */

    gboolean operators; /* each has a lane */
    gboolean compared;  /* in a stack of other orders: thin lanes, and no positions as labels */
    gboolean hide_axis; /* all but the last of a stack */
    double scroll;      /* how far down the lanes are scrolled */
    double pixel;       /* the size of a device pixel, to which edges snap; 0 for vector output */
    guint first_machine, machine_count; /* a part of the line; a count of 0 is all of it */
    double names_width; /* the least room for lane names, so that charts of other lines line up */
    double full_span;   /* a shorter range takes only its share of the width; 0 for all of it */
} LuChartSpec;

typedef enum {
    LU_PIECE_WORK,
    LU_PIECE_BLOCKED,
    LU_PIECE_CHANGEOVER,
    LU_PIECE_UNAVAILABLE,
    LU_PIECE_DOWN,
    LU_PIECE_SCRAP,
    LU_PIECE_OFF,  /* outside the machine's own hours */
    LU_PIECE_STOP, /* planned */
    LU_PIECE_LOADED,
    LU_PIECE_EMPTY,
    LU_PIECE_QUEUE,  /* the same jobs are in a buffer or on a conveyor */
    LU_PIECE_PAUSED, /* an operation or trip goes on after non-working or off time */
} LuPieceKind;

/* A stretch of a lane, cut to the plot. Crowded ones finer than a pixel are left out. */
typedef struct {
    float left, right;
    guint16 position;         /* of the job; for a queue, the index of its LuCrowdStep */
    guint16 share, shares;    /* which of the jobs of a batch it shows, and of how many */
    guint32 turn;             /* in the queue of the lane's station; for scrap, in the history */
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
    LuChartSubject *subject;
    const LuSchedule *schedule; /* the subject's */
    LuChartSpec spec;
    LuTimeline timeline;
    double em;

    double left, right;       /* the plot; lane names are left of it */
    double top, bottom;       /* where lanes show */
    double edge;              /* the room over the first lane, for marks, and under the last */
    double lanes_height;      /* more than `bottom` − `top` when they scroll */
    double due_y, due_height; /* the row of due dates under the lanes; 0 high without any */
    double axis_y;

    guint lane_count;
    LuLane lanes[LU_MAX_LANES];
    GArray *pieces;    /* LuPiece, lane by lane */
    GArray *pauses;    /* LuSpan, from left to right; of no width when folded */
    GArray *due_marks; /* LuDueMark, from left to right */
    GArray *ticks;     /* LuTick */
    GArray *bands;     /* LuBand */
    bool shows_issued; /* in a strip under each machine's lane */
    bool numbered;     /* a bar with no room for the name shows the position */
} LuChartLayout;

LuChartLayout *lu_chart_layout_new(LuChartSubject *subject, const LuChartSpec *spec,
                                   LuTypesetter *typesetter);
void lu_chart_layout_free(LuChartLayout *layout);

typedef struct {
    double least;   /* with less, the lanes scroll */
    double natural; /* with more, they grow */
    double most;    /* more is of no use on paper; on screen the lanes grow further */
} LuChartHeights;

/* Reads only `compared`, `hide_axis` and the part of the line from `spec`. */
LuChartHeights lu_chart_heights(const LuChartSubject *subject, const LuChartSpec *spec, double em);

gboolean lu_chart_spec_equal(const LuChartSpec *a, const LuChartSpec *b);

double lu_layout_x_of_place(const LuChartLayout *layout, double place);
double lu_layout_x(const LuChartLayout *layout, LuTime time, LuEdge edge);
double lu_layout_place(const LuChartLayout *layout, double x);
LuTime lu_layout_time(const LuChartLayout *layout, double x);

/* The nearest edge of a device pixel. */
double lu_layout_snap(const LuChartLayout *layout, double coordinate);

/* Where in `lane` the job at `position` travels to, waits for or works at `stage`; not cut to the
 * plot. FALSE if it does not use the lane for that. */
gboolean lu_layout_job_span(const LuChartLayout *layout, const LuLane *lane, guint position,
                            guint stage, LuSpan *span);

/* The same for one turn of the lane's station. */
LuSpan lu_layout_turn_span(const LuChartLayout *layout, const LuLane *lane, guint turn);

/* The part of a lane's height that one job of a batch has: its top and its height. */
static inline void lu_lane_share(const LuChartLayout *layout, const LuLane *lane, guint share,
                                 guint shares, double *y, double *height)
{
    *y = share > 0 ? lu_layout_snap(layout, lane->y + lane->height * share / shares) : lane->y;
    *height = share + 1 < shares
                  ? lu_layout_snap(layout, lane->y + lane->height * (share + 1) / shares) - *y
                  : lane->y + lane->height - *y;
}

/* The job and stage that a piece of a machine's, operator's or cart's lane shows. */
static inline const LuTurn *lu_piece_turn(const LuChartLayout *layout, const LuLane *lane,
                                          const LuPiece *piece)
{
    return &lu_station_queue(layout->schedule, lu_lane_station(lane))->turns[piece->turn];
}

/* Of a buffer's or conveyor's lane. */
static inline const LuCrowdStep *lu_piece_step(const LuChartLayout *layout, const LuLane *lane,
                                               const LuPiece *piece)
{
    const LuCrowd *crowd =
        lu_subject_crowd(layout->subject, lane->stage, lane->kind == LU_LANE_CONVEYOR);
    return &g_array_index(crowd->steps, LuCrowdStep, piece->position);
}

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
