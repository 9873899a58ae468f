/* The open plan: its edits, undo, selection and preview. Widgets change it and redraw from it;
 * they never call each other.
 *
 * Signals, all without arguments unless given:
 *   changed            the plan is another one (an edit, undo or redo)
 *   preview-changed    a candidate is previewed, or no longer
 *   risk-changed       the risk of the schedule or the preview has become known
 *   selection-changed  other jobs are selected
 *   message            (const char *text, gboolean offer_undo): to be shown as a toast
 *   passing-needed     (const LuPlan *floor, const char *action): an edit of a line takes a floor,
 *                      and is made only if the user lets that be applied */
#pragma once

#include <gio/gio.h>

#include "core/simulate/risk.h"

#define LU_TYPE_DOCUMENT (lu_document_get_type())
G_DECLARE_FINAL_TYPE(LuDocument, lu_document, LU, DOCUMENT, GObject)

/* `plan` must have passed lu_plan_check(). A window shows one document for its whole life. */
LuDocument *lu_document_new(const LuPlan *plan);

/* Both are borrowed until the next "changed"; take a reference to keep one. */
const LuPlan *lu_document_get_plan(LuDocument *self);
const LuSchedule *lu_document_get_schedule(LuDocument *self);

/* Checks `edited`, a changed lu_plan_copy() of the plan, and makes it the plan as one undo step
 * called `action`. An edit that changes nothing is no step. On failure nothing changes, nor yet
 * with "passing-needed". */
gboolean lu_document_apply(LuDocument *self, const LuPlan *edited, const char *action,
                           GError **error);

/* The same, with a refusal sent out as a message. */
gboolean lu_document_apply_or_tell(LuDocument *self, const LuPlan *edited, const char *action);

/* Emits "passing-needed" for `edited` as a floor, if that passes lu_plan_check(). */
gboolean lu_document_offer_passing(LuDocument *self, const LuPlan *edited, const char *action,
                                   GError **error);

/* Makes `order` the sequence, as one undo step, and ends any preview. */
void lu_document_adopt(LuDocument *self, const guint *order, const char *action);

/* Sets α. Consecutive calls are one undo step. */
void lu_document_set_alpha(LuDocument *self, guint alpha);

/* The name of the step that would be undone or redone, or NULL when there is none. */
const char *lu_document_get_undo_action(LuDocument *self);
const char *lu_document_get_redo_action(LuDocument *self);
void lu_document_undo(LuDocument *self);
void lu_document_redo(LuDocument *self);

/* Whether the plan differs from `saved`, the plan last written or read (NULL: never saved). */
gboolean lu_document_is_modified(LuDocument *self);
void lu_document_set_saved(LuDocument *self, const LuPlan *saved);

typedef enum {
    LU_PREVIEW_CANDIDATE, /* the user picked it, and can adopt it */
    LU_PREVIEW_PASSING,   /* a drag or a running search shows it */
    LU_PREVIEW_PARTIAL,   /* a step of the construction: only some of the jobs */
    LU_PREVIEW_WHAT_IF,   /* the same jobs on another line, which can be adopted */
} LuPreviewKind;

/* Shows `schedule` in place of the plan's own until the problem or the sequence changes. Unless it
 * is a what-if or passing, it is of the same problem. NULL ends the preview. */
void lu_document_set_preview(LuDocument *self, const LuSchedule *schedule, LuPreviewKind kind,
                             const char *name);
/* The previewed schedule or NULL; `kind` and `name` are nullable. */
const LuSchedule *lu_document_get_preview(LuDocument *self, LuPreviewKind *kind, const char **name);
/* The preview if there is one, else the plan's own schedule. */
const LuSchedule *lu_document_get_shown(LuDocument *self);

/* The risk of the plan's own schedule or of the preview; NULL until it is known, and for good in a
 * plan with none. It is worked out in the background, and then set. */
const LuRisk *lu_document_get_risk(LuDocument *self, const LuSchedule *schedule);
void lu_document_set_risk(LuDocument *self, const LuRisk *risk);

/* Makes the plan's schedule the issued one, or drops that, as one undo step. */
void lu_document_issue(LuDocument *self);
void lu_document_withdraw_issue(LuDocument *self);

/* The selection, as indices into the job list. It follows its jobs through edits. The lead is
 * the job last pointed at, or LU_NO_JOB. */
void lu_document_select(LuDocument *self, const guint *jobs, guint count, guint lead);
gboolean lu_document_is_selected(LuDocument *self, guint job);
guint lu_document_get_lead(LuDocument *self);
/* A new array of guint: the positions of the selected jobs in the sequence, ascending. */
GArray *lu_document_get_selected_positions(LuDocument *self);

/* Emits "message". The text is plain, not markup. */
void lu_document_tell(LuDocument *self, gboolean offer_undo, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
