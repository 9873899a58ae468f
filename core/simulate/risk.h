/* How an order is likely to go when its times are off. Immutable and reference-counted. */
#pragma once

#include "core/simulate/schedule.h"

#include <gio/gio.h>

/* A job that is on time on paper is at risk with less than this chance, and a date is safe with it.
 */
#define LU_SAFE_CHANCE 0.9
/* Greater chances are not told apart. */
#define LU_SURE_CHANCE 0.95

typedef struct {
    LuSchedule *schedule;
    double late_jobs;  /* in the mean run */
    LuTime tardiness;  /* likewise */
    double *chances;   /* by job: of being on time; 1 without a due date */
    LuTime *safe_ends; /* by job: it is complete by then in nine runs of ten, and on paper */
} LuRisk;

/* Whether the plan has a spread and a job with a due date. */
gboolean lu_has_risk(const LuProblem *problem);

/* The runs from which figures are shown: 400, and for a large plan down to 40. */
guint lu_risk_runs(const LuProblem *problem);

/* Over the first `runs` of those. NULL if `cancellable` (nullable) is cancelled. */
LuRisk *lu_risk_new(const LuSchedule *schedule, guint runs, GCancellable *cancellable);
LuRisk *lu_risk_ref(const LuRisk *risk);
void lu_risk_unref(LuRisk *risk);

/* `risk` is nullable. */
gboolean lu_is_at_risk(const LuRisk *risk, guint position);

/* The time from a job's end to its due date, in the hours of its last machine; negative when it is
 * late, and LU_TIME_NONE without a due date. */
LuTime lu_schedule_margin(const LuSchedule *schedule, guint position);

/* In round figures: "70 %", "over 95 %"; and "0.4", "12". */
LuText lu_label_chance(double chance);
LuText lu_label_likely(double jobs);

/* A new sentence on a job's chance of being on time, or NULL without `risk` or a due date. */
char *lu_describe_chance(const LuRisk *risk, guint position);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuRisk, lu_risk_unref)
