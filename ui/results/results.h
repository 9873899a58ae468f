/* The candidate sequences of a document, and the background work that finds them. Work runs on
 * immutable copies of the plan, and all that was found is dropped when the problem changes.
 *
 * Signals, without arguments unless given:
 *   changed           the plan, the preview or any list of candidates is different
 *   progressed        only the progress of some work is
 *   study-wanted      (guint study): a command wants that LuStudy on screen
 *   past-in-question  see past.h */
#pragma once

#include "ui/document/document.h"
#include "ui/results/approach.h"

#define LU_TYPE_RESULTS (lu_results_get_type())
G_DECLARE_FINAL_TYPE(LuResults, lu_results, LU, RESULTS, GObject)

/* Holds a reference to `document`. Disposing of the results cancels all their work. */
LuResults *lu_results_new(LuDocument *document);
LuDocument *lu_results_get_document(LuResults *self);

/* What Sequence does: the rule last chosen, else a search for the plan's goal. Choosing a search
 * makes its objective that goal, as one undo step. */
LuApproach lu_results_get_approach(LuResults *self);
void lu_results_set_approach(LuResults *self, LuApproach approach);

/* Runs the chosen approach and adopts its result as one undo step. The boolean property "running"
 * is true meanwhile. Changing the problem or the sequence ends the run with nothing adopted. */
void lu_results_sequence(LuResults *self);

/* Ends a run early, keeping the best so far. Does nothing when there is none. */
void lu_results_stop(LuResults *self);

/* A longer run that goes on from what an earlier search found, and has not proven. */
gboolean lu_results_can_search_longer(LuResults *self);
void lu_results_search_longer(LuResults *self);

/* These show the dates that can be promised for the lead job. The second also moves it to its best
 * place under the plan's goal. */
void lu_results_promise_date(LuResults *self);
void lu_results_insert_at_best_place(LuResults *self);

gboolean lu_results_is_running(LuResults *self);
/* Of the run, else of the work for the study shown: 0 to 1, or negative when there is none. */
double lu_results_get_progress(LuResults *self);

/* Why the jobs have only one possible order, as a translated sentence, or NULL. */
const char *lu_results_explain_no_choice(LuResults *self);
gboolean lu_results_has_due_dates(LuResults *self);

/* Lists that take work. One is begun only while it is shown, and not during a run. */
typedef enum {
    LU_STUDY_NONE,
    LU_STUDY_SWAPS,
    LU_STUDY_TRADE_OFFS,
    LU_STUDY_STEPS,
    LU_STUDY_LATE,
    LU_STUDY_PROMISE,
    LU_STUDY_WHAT_IF,
    LU_STUDY_MACHINES,

} LuStudy;

LuStudy lu_results_get_shown(LuResults *self);
void lu_results_set_shown(LuResults *self, LuStudy study);
/* In a large plan a study takes seconds, so the one shown waits until it is asked for. That holds
 * until an edit outdates it. */
gboolean lu_results_waits_to_be_asked(const LuResults *self);
void lu_results_ask(LuResults *self);

/* Emits "study-wanted". */
void lu_results_open_study(LuResults *self, LuStudy study);

/* Whether `order` is the order of the whole of `schedule`. */
static inline gboolean lu_is_order_of(const LuSchedule *schedule, const guint *order)
{
    return schedule->length == schedule->problem->job_count &&
           memcmp(schedule->order, order, schedule->length * sizeof *order) == 0;
}

/* Whether two whole schedules have the same order on the same line. */
static inline gboolean lu_is_same_outcome(const LuSchedule *a, const LuSchedule *b)
{
    return lu_is_order_of(a, b->order) &&
           lu_plan_same_problem(lu_schedule_plan(a), lu_schedule_plan(b));
}
