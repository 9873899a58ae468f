/* Follows the document, and keeps every list in step with it. */
#include "ui/results/parts.h"

#include <glib/gi18n-lib.h>

enum { PROP_RUNNING = 1, PROP_COUNT };
enum { CHANGED, PROGRESSED, STUDY_WANTED, PAST_IN_QUESTION, SIGNAL_COUNT };

static GParamSpec *properties[PROP_COUNT];
static guint signals[SIGNAL_COUNT];

G_DEFINE_FINAL_TYPE(LuResults, lu_results, G_TYPE_OBJECT)

#define WORK(member) G_STRUCT_OFFSET(LuResults, member)

/* A computed list is a row here, and a member of LuResults. */
static const struct {
    void (*update)(LuResults *self);    /* starts or abandons its work to suit what is shown */
    void (*forget)(LuResults *self);    /* drops all that it has found */
    void (*reordered)(LuResults *self); /* when only the sequence has changed; nullable */
    glong works[2];                     /* where it keeps its LuWork; 0 for none */
} lists[] = {
    {lu_swap_list_update, lu_swap_list_forget, lu_swap_list_forget, {WORK(swaps.work)}},
    {lu_trade_offs_update,
     lu_trade_offs_forget,
     lu_trade_offs_note_sequence,
     {WORK(trade_offs.search), WORK(trade_offs.rule)}},
    {lu_step_list_update, lu_step_list_forget, NULL, {WORK(steps.work)}},
    {lu_picks_update, lu_picks_forget, NULL, {WORK(picks.search), WORK(picks.rule)}},
    {lu_risk_list_update, lu_risk_list_forget, NULL, {0}},
    {lu_late_list_update, lu_late_list_forget, NULL, {WORK(late.work)}},
    {lu_promise_list_update,
     lu_promise_list_forget,
     NULL,
     {WORK(promise.work), WORK(promise.reordering)}},
    {lu_what_if_list_update, lu_what_if_list_forget, lu_what_if_list_forget, {WORK(what_ifs.work)}},

};

static void refresh(LuResults *self)
{
    /* Quick work finishes inside an update, and asks for another. */
    self->refresh_again = TRUE;
    if (self->refreshing)
        return;
    self->refreshing = TRUE;
    while (self->refresh_again) {
        self->refresh_again = FALSE;
        for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
            lists[i].update(self);
    }
    self->refreshing = FALSE;

    if (self->was_running != lu_results_is_running(self)) {
        self->was_running = !self->was_running;
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_RUNNING]);
    }
    g_signal_emit(self, signals[CHANGED], 0);
}

static void forget_all(LuResults *self)
{
    self->asked = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        lists[i].forget(self);
}

static void follow_document(LuResults *self)
{
    g_autoptr(LuSchedule) old = g_steal_pointer(&self->current);
    self->current = lu_schedule_ref(lu_document_get_schedule(self->document));

    gboolean same_problem =
        old == self->current ||
        lu_plan_same_problem(lu_schedule_plan(old), lu_schedule_plan(self->current));
    gboolean same_order = same_problem && lu_is_order_of(old, self->current->order);
    if (!same_problem || lu_schedule_plan(old)->issued != lu_schedule_plan(self->current)->issued)
        forget_all(self);
    for (gsize i = 0; i < G_N_ELEMENTS(lists) && same_problem && !same_order; i++) {
        if (lists[i].reordered)
            lists[i].reordered(self);
    }

    if (!same_order)
        self->asked &= 1U << LU_STUDY_TRADE_OFFS | 1U << LU_STUDY_STEPS;

    if (!same_order && self->run) {
        lu_results_abandon_run(self);
        lu_document_tell(self->document, FALSE, _("Sequencing stopped because the plan changed."));
    }
    refresh(self);
}

static void follow_selection(LuResults *self)
{
    if (self->shown == LU_STUDY_PROMISE)
        refresh(self);
}

LuResults *lu_results_new(LuDocument *document)
{
    LuResults *self = g_object_new(LU_TYPE_RESULTS, NULL);
    self->document = g_object_ref(document);
    self->current = lu_schedule_ref(lu_document_get_schedule(document));
    g_signal_connect_swapped(document, "changed", G_CALLBACK(follow_document), self);
    g_signal_connect_swapped(document, "preview-changed", G_CALLBACK(follow_document), self);
    g_signal_connect_swapped(document, "selection-changed", G_CALLBACK(follow_selection), self);
    self->swaps.wanted = lu_first_swap_sort(lu_document_get_plan(document));
    return self;
}

LuDocument *lu_results_get_document(LuResults *self)
{
    return self->document;
}

void lu_results_set_approach(LuResults *self, LuApproach approach)
{
    const LuPlan *plan = lu_schedule_plan(self->current);
    self->rule = approach;
    if (lu_approach_is_search(approach) && (LuObjective)approach != lu_plan_goal(plan)) {
        g_autoptr(LuPlan) edited = lu_plan_copy(plan);
        edited->has_goal = TRUE;
        edited->goal = (LuObjective)approach;
        lu_document_apply_or_tell(self->document, edited, _("Change the goal"));
    }
    refresh(self);
}

LuStudy lu_results_get_shown(LuResults *self)
{
    return self->shown;
}

void lu_results_set_shown(LuResults *self, LuStudy study)
{
    if (self->shown == study)
        return;
    self->shown = study;
    refresh(self);
}

void lu_results_ask(LuResults *self)
{
    self->asked |= 1U << self->shown;
    refresh(self);
}

gboolean lu_results_is_running(LuResults *self)
{
    return self->run != NULL;
}

double lu_results_get_progress(LuResults *self)
{
    LuWork *work = self->run;
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++) {
        for (gsize k = 0; k < G_N_ELEMENTS(lists[i].works) && lists[i].works[k] && !work; k++)
            work = G_STRUCT_MEMBER(LuWork *, self, lists[i].works[k]);
    }
    return work ? lu_work_get_progress(work) : -1;
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    if (id == PROP_RUNNING)
        g_value_set_boolean(value, lu_results_is_running(LU_RESULTS(object)));
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
}

/* Widgets may outlive this, so the lists stay readable, and empty. */
static void dispose(GObject *object)
{
    LuResults *self = LU_RESULTS(object);
    self->closed = TRUE;
    g_signal_handlers_disconnect_by_data(self->document, self);
    lu_work_abandon(&self->run);
    forget_all(self);
    G_OBJECT_CLASS(lu_results_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    LuResults *self = LU_RESULTS(object);
    g_array_unref(self->trade_offs.rows);
    g_ptr_array_unref(self->trade_offs.scenarios);
    lu_keep_schedule(&self->streamed, NULL);
    lu_schedule_unref(self->current);
    g_object_unref(self->document);
    G_OBJECT_CLASS(lu_results_parent_class)->finalize(object);
}

static void lu_results_class_init(LuResultsClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    object_class->get_property = get_property;
    object_class->dispose = dispose;
    object_class->finalize = finalize;

    properties[PROP_RUNNING] = g_param_spec_boolean("running", NULL, NULL, FALSE, G_PARAM_READABLE);
    g_object_class_install_properties(object_class, PROP_COUNT, properties);
    signals[CHANGED] = g_signal_new("changed", LU_TYPE_RESULTS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 0);
    signals[PROGRESSED] = g_signal_new("progressed", LU_TYPE_RESULTS, G_SIGNAL_RUN_LAST, 0, NULL,
                                       NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new_class_handler("list-changed", LU_TYPE_RESULTS, G_SIGNAL_RUN_LAST,
                               G_CALLBACK(refresh), NULL, NULL, NULL, G_TYPE_NONE, 0);
    signals[STUDY_WANTED] = g_signal_new("study-wanted", LU_TYPE_RESULTS, G_SIGNAL_RUN_LAST, 0,
                                         NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
    signals[PAST_IN_QUESTION] = g_signal_new("past-in-question", LU_TYPE_RESULTS, G_SIGNAL_RUN_LAST,
                                             0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void lu_results_init(LuResults *self)
{

    self->trade_offs.rows = g_array_new(FALSE, FALSE, sizeof(LuTradeOff));
    self->trade_offs.scenarios = g_ptr_array_new_with_free_func((GDestroyNotify)lu_schedule_unref);
}
