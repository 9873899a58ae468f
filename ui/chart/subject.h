/* What a chart shows: a schedule, with all about it that is the same at any size and range. With
 * this worked out once, a layout costs only as much as it has in view. */
#pragma once

#include "ui/chart/colouring.h"
#include "ui/chart/job-names.h"
#include "ui/chart/timeline.h"

/* A longer queue is drawn as a level, not as jobs. */
#define LU_MOST_STACKED 3

/* The jobs in a buffer or on a conveyor, from this time until that of the next step. */
typedef struct {
    LuTime time;
    guint16 count;
    guint16 first[LU_MOST_STACKED]; /* the positions of those that came first */
} LuCrowdStep;

typedef struct {
    GArray *steps; /* LuCrowdStep; the last has no jobs */
    guint most;
} LuCrowd;

typedef struct {
    LuTime time;
    guint position;
} LuDueDate;

/* An operation as it was issued. */
typedef struct {
    LuInterval span;
    guint machine, job; /* LU_NO_JOB for one that has left the plan */
} LuIssuedBar;

#define LU_VIEW_ISSUED "show-issued"

static inline gboolean lu_plan_shows_issued(const LuPlan *plan)
{
    return plan->issued != NULL && lu_fields_get(&plan->view, LU_VIEW_ISSUED) != NULL;
}

/* Reference-counted; use it on one thread. */
typedef struct {
    LuSchedule *schedule;
    LuColouring *colouring;
    LuJobNames *names;
    LuTimeline timelines[2];          /* shaded, and folded */
    gboolean has_due_dates;           /* any job has one, placed yet or not */
    GArray *due_dates;                /* LuDueDate, ascending */
    GArray *issued;                   /* LuIssuedBar; empty unless the plan shows them */
    LuCrowd crowds[2][LU_MAX_STAGES]; /* see lu_subject_crowd() */
} LuChartSubject;

/* `colouring` is a choice as lu_colouring_new() takes it. */
LuChartSubject *lu_chart_subject_new(const LuSchedule *schedule, const char *colouring);
LuChartSubject *lu_chart_subject_ref(LuChartSubject *self);
void lu_chart_subject_unref(LuChartSubject *self);

/* When the job at `position` travels over `link`, or else waits in its buffer. FALSE if it does
 * not come that way. */
gboolean lu_find_stay(const LuSchedule *schedule, guint position, guint link, gboolean travelling,
                      LuInterval *stay);

/* The jobs that do so, over time. Worked out when first asked for. */
const LuCrowd *lu_subject_crowd(LuChartSubject *self, guint link, gboolean travelling);

/* The index of the first item after `time` in an ascending array of items that begin with a
 * LuTime; its length if there is none. */
guint lu_first_after(GArray *items, LuTime time);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuChartSubject, lu_chart_subject_unref)
