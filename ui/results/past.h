/* Keeping Sequence, insertions and updates out of the past. The user is asked once, through the
 * results' signal "past-in-question", and the answer holds for as long as the plan is open. */
#pragma once

#include "ui/results/results.h"

typedef enum {
    LU_PAST_UNANSWERED,
    LU_PAST_KEEP,     /* what the plan has before now has happened */
    LU_PAST_FROM_NOW, /* none of it has; from then on, the same as LU_PAST_KEEP */
    LU_PAST_IGNORE,
} LuPastAnswer;

/* The present in the plan's working time, or LU_TIME_NONE without a clock. */
LuTime lu_results_now(LuResults *self);

/* Whether work that moves jobs may go ahead. It may once the past is closed, which this does if the
 * user has agreed to it. Else it asks, and after the answer calls `resume` (nullable) with `data`,
 * which must last as long as the results are open. */
gboolean lu_results_mind_the_past(LuResults *self, GHookFunc resume, gpointer data);

/* The same, before jobs are added. */
gboolean lu_results_expect_jobs(LuResults *self, GHookFunc resume, gpointer data);

/* One who has just reported progress need not be asked. */
void lu_results_trust_records(LuResults *self);

/* Asks, if that is still to be done and another order could reach into the past. */
void lu_results_ask_about_past(LuResults *self);

/* Acts on the answer, then goes on with what was held up. LU_PAST_UNANSWERED drops that. */
void lu_results_answer_past(LuResults *self, LuPastAnswer answer);
