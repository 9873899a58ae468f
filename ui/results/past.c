#include "ui/results/parts.h"

#include <glib/gi18n-lib.h>

#include "core/advice/present.h"
#include "core/model/date-text.h"
#include "core/model/labels.h"
#include "core/replan/replan.h"

LuTime lu_results_now(LuResults *self)
{
    const LuPlan *plan = lu_schedule_plan(self->current);
    return plan->clock ? lu_clock_to_working(plan->clock, plan->unit, lu_clock_now(plan->clock))
                       : LU_TIME_NONE;
}

static void close_the_past(LuResults *self, LuPastAnswer answer)
{
    const LuPlan *plan = lu_schedule_plan(self->current);
    const LuTime now = lu_results_now(self);
    if (now <= plan->replanned_at)
        return;
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) next = answer == LU_PAST_KEEP ? lu_replan_at(plan, now, &error)
                                                    : lu_plan_starting_from(plan, now, &error);
    if (next)
        lu_document_apply_or_tell(self->document, next, _("Report progress"));
    else
        lu_document_tell(self->document, FALSE, "%s", error->message);
}

static gboolean mind(LuResults *self, gboolean is_open, GHookFunc resume, gpointer data)
{
    if (self->past_answer == LU_PAST_IGNORE || !is_open)
        return TRUE;
    if (self->past_answer != LU_PAST_UNANSWERED) {
        close_the_past(self, LU_PAST_KEEP);
        return TRUE;
    }
    self->held_up = resume;
    self->held_up_data = data;
    if (!self->asking_about_past) {
        self->asking_about_past = TRUE;
        g_signal_emit_by_name(self, "past-in-question");
    }
    return FALSE;
}

gboolean lu_results_mind_the_past(LuResults *self, GHookFunc resume, gpointer data)
{
    return mind(self, lu_past_is_open(self->current, lu_results_now(self)), resume, data);
}

gboolean lu_results_expect_jobs(LuResults *self, GHookFunc resume, gpointer data)
{
    return mind(self, lu_past_has_room(self->current, lu_results_now(self)), resume, data);
}

void lu_results_trust_records(LuResults *self)
{
    if (self->past_answer == LU_PAST_UNANSWERED)
        self->past_answer = LU_PAST_KEEP;
}

void lu_results_ask_about_past(LuResults *self)
{
    if (self->past_answer == LU_PAST_UNANSWERED && !self->asking_about_past)
        lu_results_mind_the_past(self, NULL, NULL);
}

void lu_results_answer_past(LuResults *self, LuPastAnswer answer)
{
    const GHookFunc resume = self->held_up;
    self->held_up = NULL;
    self->asking_about_past = FALSE;
    self->past_answer = answer;
    if (answer == LU_PAST_UNANSWERED || self->closed)
        return;
    if (answer != LU_PAST_IGNORE)
        close_the_past(self, answer);
    if (resume)
        resume(self->held_up_data);
}

/* On a floor, a job that keeps its position can start at another time, and one that moves need not.
 */
static gboolean moves_the_past(LuResults *self, const LuSchedule *offered)
{
    const LuTime now = lu_results_now(self);
    g_autofree guint *position_of = g_new0(guint, offered->length + 1);
    for (guint position = 0; position < offered->length; position++)
        position_of[self->current->order[position]] = position;
    for (guint position = 0; position < offered->length; position++) {
        for (guint stage = 0; stage < offered->problem->stage_count; stage++) {
            const LuTime start = lu_schedule_operation(offered, position, stage)->start;
            const LuTime before =
                lu_schedule_operation(self->current, position_of[offered->order[position]], stage)
                    ->start;
            if (start != before && MIN(start, before) < now)
                return TRUE;
        }
    }
    return FALSE;
}

gboolean lu_results_offer_stands(LuResults *self, const LuSchedule *offered)
{
    if (!moves_the_past(self, offered))
        return TRUE;
    g_autoptr(LuSchedule) before = lu_schedule_ref(self->current);
    if (!lu_results_mind_the_past(self, NULL, NULL))
        return FALSE;
    if (self->current != before)
        lu_document_tell(self->document, FALSE,
                         _("Time has moved on to %s, so the moves have been worked out again."),
                         lu_label_clock_time(lu_schedule_plan(self->current),
                                             lu_clock_now(lu_schedule_plan(self->current)->clock))
                             .str);
    return self->current == before;
}
