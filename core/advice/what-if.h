/* What would a change to the line gain? Each changed line is sequenced for the plan's goal from the
 * plan's order, and held against the unchanged line searched just as long. */
#pragma once

#include "core/advice/line-change.h"
#include "core/search/best.h"

typedef struct {
    LuLineChange change;
    guint *order;        /* the best found; rows share it */
    LuTotals own_totals; /* its totals on the changed line */
    LuTotals totals;     /* the same, with lateness and the end in the present line's hours */
    double likely_late;  /* in a plan with a spread; else the late jobs on paper */
    gboolean gains;      /* it clearly beats the unchanged line, in those or else under the goal */
    gboolean proven;
} LuWhatIf;

/* A new schedule of the row's order on `plan` with the row's change. Rows keep none, since one can
 * take 20 MB. */
LuSchedule *lu_what_if_schedule(const LuWhatIf *row, const LuPlan *plan);

/* Given the rows so far, as lu_study_what_ifs() returns them, on the thread that runs the study and
 * with the monitor's user data. It takes them over. */
typedef void (*LuWhatIfsFunc)(GArray *rows, gpointer user_data);

typedef struct {
    guint64 iterations; /* for each row; 0 shares some seconds among the rows */
    guint threads;      /* 0 for all cores */
    LuMonitor monitor;
    LuWhatIfsFunc on_rows; /* nullable */
} LuWhatIfOptions;

/* New rows (LuWhatIf): the unchanged line, then the changes by what they gain, in likely late jobs
 * first. When stopped, those finished. `current` is the plan's own schedule. */
GArray *lu_study_what_ifs(const LuSchedule *current, const LuWhatIfOptions *options);
