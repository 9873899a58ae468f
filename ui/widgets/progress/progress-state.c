#include "ui/widgets/progress/progress-state.h"

#include "core/replan/replan.h"
#include "ui/results/past.h"

G_DEFINE_FINAL_TYPE(LuProgressState, lu_progress_state, G_TYPE_OBJECT)

static guint changed_signal;

static gboolean refresh(gpointer data)
{
    LuProgressState *self = data;
    self->refresher = 0;
    self->moment = MAX(self->moment, lu_document_get_plan(self->document)->replanned_at);
    lu_schedule_unref(self->schedule);
    self->schedule = lu_schedule_as_of(self->document, self->moment);
    g_signal_emit(self, changed_signal, 0);
    return G_SOURCE_REMOVE;
}

/* A field that has just been committed can only be given its new text afterwards. */
static void queue_refresh(LuProgressState *self)
{
    if (self->is_shown && self->refresher == 0)
        self->refresher = g_idle_add_full(G_PRIORITY_HIGH, refresh, self, NULL);
}

/* On another clock the moment's number means another time. */
static void on_plan_changed(LuProgressState *self)
{
    const LuPlan *plan = lu_document_get_plan(self->document), *old = lu_progress_state_plan(self);
    if (self->is_shown && (plan->unit != old->unit || !lu_clock_equal(plan->clock, old->clock)))
        self->moment = lu_progress_now(plan);
    queue_refresh(self);
}

void lu_progress_state_set_shown(LuProgressState *self, gboolean is_shown)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    self->is_shown = is_shown;
    g_clear_handle_id(&self->refresher, g_source_remove);
    if (!is_shown)
        return;
    self->moment = lu_progress_now(plan);
    self->since = MIN(self->since, MAX(plan->replanned_at, 0));
    refresh(self);
}

gboolean lu_progress_state_set_moment(LuProgressState *self, LuTime moment, GError **error)
{
    g_autoptr(LuPlan) trial = lu_replan_at(lu_document_get_plan(self->document), moment, error);
    if (trial == NULL)
        return FALSE;
    self->moment = moment;
    queue_refresh(self);
    return TRUE;
}

gboolean lu_progress_state_report(LuProgressState *self, LuReport report, GError **error)
{
    g_autoptr(GError) refusal = NULL;
    lu_results_trust_records(self->results);
    /* A tick that was refused has to be put back. */
    queue_refresh(self);
    if (lu_document_report(self->document, self->moment, report, error != NULL ? error : &refusal))
        return TRUE;
    if (refusal != NULL)
        lu_document_tell(self->document, FALSE, "%s", refusal->message);
    return FALSE;
}

void lu_progress_state_follow(LuProgressState *self, GtkWidget *part, GCallback refresh_part)
{
    g_object_set_data_full(G_OBJECT(part), "lu-progress-state", g_object_ref(self), g_object_unref);
    g_signal_connect_object(self, "changed", refresh_part, part, G_CONNECT_SWAPPED);
}

static void lu_progress_state_finalize(GObject *object)
{
    LuProgressState *self = LU_PROGRESS_STATE(object);
    g_clear_handle_id(&self->refresher, g_source_remove);
    lu_schedule_unref(self->schedule);
    g_object_unref(self->document);
    g_object_unref(self->results);
    G_OBJECT_CLASS(lu_progress_state_parent_class)->finalize(object);
}

static void lu_progress_state_class_init(LuProgressStateClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_progress_state_finalize;
    changed_signal = g_signal_new("changed", LU_TYPE_PROGRESS_STATE, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
}

static void lu_progress_state_init(LuProgressState *self)
{
    self->since = G_MAXINT64;
}

LuProgressState *lu_progress_state_new(LuResults *results)
{
    LuProgressState *self = g_object_new(LU_TYPE_PROGRESS_STATE, NULL);
    self->results = g_object_ref(results);
    self->document = g_object_ref(lu_results_get_document(results));
    self->schedule = lu_schedule_ref(lu_document_get_schedule(self->document));
    g_signal_connect_object(self->document, "changed", G_CALLBACK(on_plan_changed), self,
                            G_CONNECT_SWAPPED);
    return self;
}
