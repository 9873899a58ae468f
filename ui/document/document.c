#include "ui/document/document.h"

#include "core/model/arrays.h"
#include "core/model/sequence.h"
#include "core/simulate/issue.h"

#include <glib/gi18n-lib.h>

/* Plans are immutable and share their jobs, so a step simply keeps the plan to go back to. */
typedef struct {
    LuPlan *plan;
    char *action;
} Step;

struct _LuDocument {
    GObject parent_instance;
    LuPlan *plan, *saved;
    LuSchedule *schedule;
    GPtrArray *undo, *redo; /* Step; the next one is last */
    gboolean adjusting_alpha;

    LuSchedule *preview;
    LuPreviewKind preview_kind;
    char *preview_name;
    LuRisk *risks[2]; /* last set for the plan's own schedule, and for a preview */

    GHashTable *selected_ids;
    guint lead_id;
};

enum {
    CHANGED,
    PREVIEW_CHANGED,
    RISK_CHANGED,
    SELECTION_CHANGED,
    MESSAGE,
    PASSING_NEEDED,
    SIGNAL_COUNT
};
static guint signals[SIGNAL_COUNT];

G_DEFINE_FINAL_TYPE(LuDocument, lu_document, G_TYPE_OBJECT)

static void free_step(gpointer data)
{
    Step *step = data;
    lu_plan_unref(step->plan);
    g_free(step->action);
    g_free(step);
}

static void push_step(GPtrArray *steps, const LuPlan *plan, const char *action)
{
    Step *step = g_new(Step, 1);
    *step = (Step){lu_plan_ref(plan), g_strdup(action)};
    g_ptr_array_add(steps, step);
}

static void lu_document_finalize(GObject *object)
{
    LuDocument *self = LU_DOCUMENT(object);
    g_clear_pointer(&self->plan, lu_plan_unref);
    g_clear_pointer(&self->saved, lu_plan_unref);
    g_clear_pointer(&self->schedule, lu_schedule_unref);
    g_clear_pointer(&self->preview, lu_schedule_unref);
    g_clear_pointer(&self->risks[0], lu_risk_unref);
    g_clear_pointer(&self->risks[1], lu_risk_unref);
    g_ptr_array_unref(self->undo);
    g_ptr_array_unref(self->redo);
    g_hash_table_unref(self->selected_ids);
    g_free(self->preview_name);
    G_OBJECT_CLASS(lu_document_parent_class)->finalize(object);
}

static guint new_signal(const char *name)
{
    return g_signal_new(name, LU_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                        0);
}

static void lu_document_class_init(LuDocumentClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_document_finalize;
    signals[CHANGED] = new_signal("changed");
    signals[PREVIEW_CHANGED] = new_signal("preview-changed");
    signals[RISK_CHANGED] = new_signal("risk-changed");
    signals[SELECTION_CHANGED] = new_signal("selection-changed");
    signals[MESSAGE] = g_signal_new("message", LU_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
    signals[PASSING_NEEDED] =
        g_signal_new("passing-needed", LU_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_STRING);
}

static void lu_document_init(LuDocument *self)
{
    self->undo = g_ptr_array_new_with_free_func(free_step);
    self->redo = g_ptr_array_new_with_free_func(free_step);
    self->selected_ids = g_hash_table_new(NULL, NULL);
    self->lead_id = LU_NO_JOB;
}

LuDocument *lu_document_new(const LuPlan *plan)
{
    LuDocument *self = g_object_new(LU_TYPE_DOCUMENT, NULL);
    self->plan = lu_plan_ref(plan);
    self->saved = lu_plan_ref(plan);
    self->schedule = lu_schedule_new_for_plan(plan);
    return self;
}

const LuPlan *lu_document_get_plan(LuDocument *self)
{
    return self->plan;
}

const LuSchedule *lu_document_get_schedule(LuDocument *self)
{
    return self->schedule;
}

/* Forgets selected jobs that have gone, since a new job may be given the same id after an undo. */
static gboolean prune_selection(LuDocument *self)
{
    GHashTable *kept = g_hash_table_new(NULL, NULL);
    for (guint job = 0; job < lu_plan_job_count(self->plan); job++) {
        if (lu_document_is_selected(self, job))
            g_hash_table_add(kept, GUINT_TO_POINTER(lu_plan_job(self->plan, job)->id));
    }
    const gboolean changed = g_hash_table_size(kept) != g_hash_table_size(self->selected_ids);
    g_hash_table_unref(self->selected_ids);
    self->selected_ids = kept;
    if (lu_document_get_lead(self) == LU_NO_JOB)
        self->lead_id = LU_NO_JOB;
    return changed;
}

static void show_plan(LuDocument *self, const LuPlan *plan)
{
    /* Both outlive the signals, whose handlers may still hold what they borrowed. */
    g_autoptr(LuPlan) old_plan = self->plan;
    G_GNUC_UNUSED g_autoptr(LuSchedule) old_schedule = self->schedule;
    g_autoptr(LuSchedule) ended_preview = NULL;
    self->plan = lu_plan_ref(plan);
    self->schedule = lu_schedule_new_for_plan(plan);
    self->adjusting_alpha = FALSE;
    if (!lu_plan_same_problem(old_plan, plan) ||
        !lu_arrays_equal(old_plan->sequence, plan->sequence))
        ended_preview = g_steal_pointer(&self->preview);
    const gboolean selection_changed = prune_selection(self);

    g_signal_emit(self, signals[CHANGED], 0);
    if (ended_preview != NULL)
        g_signal_emit(self, signals[PREVIEW_CHANGED], 0);
    if (selection_changed)
        g_signal_emit(self, signals[SELECTION_CHANGED], 0);
}

gboolean lu_document_offer_passing(LuDocument *self, const LuPlan *edited, const char *action,
                                   GError **error)
{
    g_autoptr(LuPlan) floor = lu_plan_copy(edited);
    floor->passing = TRUE;
    if (!lu_plan_check(floor, error))
        return FALSE;
    g_signal_emit(self, signals[PASSING_NEEDED], 0, floor, action);
    return TRUE;
}

gboolean lu_document_apply(LuDocument *self, const LuPlan *edited, const char *action,
                           GError **error)
{
    g_autofree char *feature =
        self->plan->passing || edited->passing ? NULL : lu_plan_find_floor_feature(edited);
    if (feature != NULL)
        return lu_document_offer_passing(self, edited, action, error);
    if (!lu_plan_check(edited, error))
        return FALSE;
    if (lu_plan_equal(edited, self->plan))
        return TRUE;
    push_step(self->undo, self->plan, action);
    g_ptr_array_set_size(self->redo, 0);
    show_plan(self, edited);
    return TRUE;
}

gboolean lu_document_apply_or_tell(LuDocument *self, const LuPlan *edited, const char *action)
{
    g_autoptr(GError) error = NULL;
    if (lu_document_apply(self, edited, action, &error))
        return TRUE;
    lu_document_tell(self, FALSE, "%s", error->message);
    return FALSE;
}

void lu_document_adopt(LuDocument *self, const guint *order, const char *action)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(self->plan);
    lu_plan_set_order(edited, order);
    lu_document_apply_or_tell(self, edited, action);
    lu_document_set_preview(self, NULL, LU_PREVIEW_CANDIDATE, NULL);
}

void lu_document_set_alpha(LuDocument *self, guint alpha)
{
    g_return_if_fail(alpha <= LU_ALPHA_ONE);
    if (alpha == self->plan->alpha)
        return;
    g_autoptr(LuPlan) edited = lu_plan_copy(self->plan);
    edited->alpha = alpha;
    if (self->adjusting_alpha)
        show_plan(self, edited);
    else
        lu_document_apply_or_tell(self, edited, _("Change the balance"));
    self->adjusting_alpha = TRUE;
}

static const char *next_action(const GPtrArray *steps)
{
    return steps->len > 0 ? ((Step *)g_ptr_array_index(steps, steps->len - 1))->action : NULL;
}

const char *lu_document_get_undo_action(LuDocument *self)
{
    return next_action(self->undo);
}

const char *lu_document_get_redo_action(LuDocument *self)
{
    return next_action(self->redo);
}

static void take_step(LuDocument *self, GPtrArray *from, GPtrArray *to)
{
    if (from->len == 0)
        return;
    Step *step = g_ptr_array_steal_index(from, from->len - 1);
    push_step(to, self->plan, step->action);
    show_plan(self, step->plan);
    free_step(step);
}

void lu_document_undo(LuDocument *self)
{
    take_step(self, self->undo, self->redo);
}

void lu_document_redo(LuDocument *self)
{
    take_step(self, self->redo, self->undo);
}

gboolean lu_document_is_modified(LuDocument *self)
{
    return self->saved == NULL || !lu_plan_equal(self->plan, self->saved);
}

void lu_document_set_saved(LuDocument *self, const LuPlan *saved)
{
    g_clear_pointer(&self->saved, lu_plan_unref);
    self->saved = saved != NULL ? lu_plan_ref(saved) : NULL;
    self->adjusting_alpha = FALSE;
}

void lu_document_set_preview(LuDocument *self, const LuSchedule *schedule, LuPreviewKind kind,
                             const char *name)
{
    if (schedule == NULL && self->preview == NULL)
        return;
    g_return_if_fail(schedule == NULL || kind == LU_PREVIEW_WHAT_IF || kind == LU_PREVIEW_PASSING ||
                     lu_plan_same_problem(lu_schedule_plan(schedule), self->plan));
    G_GNUC_UNUSED g_autoptr(LuSchedule) ended = self->preview;
    self->preview = schedule != NULL ? lu_schedule_ref(schedule) : NULL;
    self->preview_kind = kind;
    lu_set_string(&self->preview_name, name);
    g_signal_emit(self, signals[PREVIEW_CHANGED], 0);
}

const LuSchedule *lu_document_get_preview(LuDocument *self, LuPreviewKind *kind, const char **name)
{
    if (kind != NULL)
        *kind = self->preview_kind;
    if (name != NULL)
        *name = self->preview != NULL ? self->preview_name : NULL;
    return self->preview;
}

const LuSchedule *lu_document_get_shown(LuDocument *self)
{
    return self->preview != NULL ? self->preview : self->schedule;
}

void lu_document_select(LuDocument *self, const guint *jobs, guint count, guint lead)
{
    const guint lead_id = lead != LU_NO_JOB ? lu_plan_job(self->plan, lead)->id : LU_NO_JOB;
    gboolean same = lead_id == self->lead_id && count == g_hash_table_size(self->selected_ids);
    for (guint i = 0; same && i < count; i++)
        same = lu_document_is_selected(self, jobs[i]);
    if (same)
        return;

    self->lead_id = lead_id;
    g_hash_table_remove_all(self->selected_ids);
    for (guint i = 0; i < count; i++)
        g_hash_table_add(self->selected_ids,
                         GUINT_TO_POINTER(lu_plan_job(self->plan, jobs[i])->id));
    g_signal_emit(self, signals[SELECTION_CHANGED], 0);
}

gboolean lu_document_is_selected(LuDocument *self, guint job)
{
    return g_hash_table_contains(self->selected_ids,
                                 GUINT_TO_POINTER(lu_plan_job(self->plan, job)->id));
}

guint lu_document_get_lead(LuDocument *self)
{
    return lu_plan_find_job_by_id(self->plan, self->lead_id);
}

GArray *lu_document_get_selected_positions(LuDocument *self)
{
    GArray *positions = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint position = 0; position < lu_plan_job_count(self->plan); position++) {
        if (lu_document_is_selected(self, lu_plan_order(self->plan)[position]))
            g_array_append_val(positions, position);
    }
    return positions;
}

void lu_document_tell(LuDocument *self, gboolean offer_undo, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_signal_emit(self, signals[MESSAGE], 0, text, offer_undo);
}

const LuRisk *lu_document_get_risk(LuDocument *self, const LuSchedule *schedule)
{
    for (gsize i = 0; i < G_N_ELEMENTS(self->risks); i++) {
        if (self->risks[i] != NULL && self->risks[i]->schedule == schedule)
            return self->risks[i];
    }
    return NULL;
}

void lu_document_set_risk(LuDocument *self, const LuRisk *risk)
{
    LuRisk **slot = &self->risks[risk->schedule != self->schedule];
    G_GNUC_UNUSED g_autoptr(LuRisk) old = *slot;
    *slot = lu_risk_ref(risk);
    g_signal_emit(self, signals[RISK_CHANGED], 0);
}

void lu_document_issue(LuDocument *self)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(self->plan);
    const gboolean is_new_week = lu_plan_issue(edited, self->schedule);
    if (lu_document_apply_or_tell(self, edited, _("Issue the plan")))
        lu_document_tell(
            self, is_new_week,
            is_new_week ? _("Issued. A new week begins; undo to see last week’s review once more.")
                        : _("Issued. Sequence now moves a job only for a clear gain."));
}

void lu_document_withdraw_issue(LuDocument *self)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(self->plan);
    lu_plan_withdraw_issue(edited);
    if (lu_document_apply_or_tell(self, edited, _("Withdraw the issued plan")))
        lu_document_tell(self, TRUE, _("Sequence may move any job again."));
}
