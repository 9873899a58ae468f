#include "core/model/sequence.h"
#include "ui/results/parts.h"

#include <glib/gi18n-lib.h>

const char *lu_current_order_name(void)
{
    return _("Current order");
}

static void drop_comparison(LuPicks *picks)
{
    g_clear_pointer(&picks->comparison, lu_comparison_unref);
}

/* The index of `order` on the line of `problem`, or the count when it is not there. */
static guint find_pick(const LuPicks *picks, const LuProblem *problem, const guint *order)
{
    guint pick = 0;
    while (pick < picks->count &&
           !(lu_is_order_of(picks->schedules[pick], order) &&
             lu_plan_same_problem(lu_schedule_plan(picks->schedules[pick]), problem->plan)))
        pick++;
    return pick;
}

static void exchange(LuPicks *picks, guint a, guint b)
{
    LuSchedule *schedule = picks->schedules[a];
    char *name = picks->names[a];
    LuRisk *risk = picks->risks[a];
    picks->risks[a] = picks->risks[b];
    picks->risks[b] = risk;
    picks->schedules[a] = picks->schedules[b];
    picks->names[a] = picks->names[b];
    picks->schedules[b] = schedule;
    picks->names[b] = name;
}

static void remove_pick(LuPicks *picks, guint pick)
{
    picks->count--;
    for (; pick < picks->count; pick++)
        exchange(picks, pick, pick + 1);
    lu_keep_schedule(&picks->schedules[picks->count], NULL);
    g_clear_pointer(&picks->names[picks->count], g_free);
    g_clear_pointer(&picks->risks[picks->count], lu_risk_unref);
    drop_comparison(picks);
}

/* Names such as "Recommended" pass from one order to another, and no two picks may share one. */
static char *unused_name(const LuPicks *picks, const char *wanted)
{
    const char *taken[LU_MAX_COMPARED + 1] = {NULL};
    memcpy(taken, picks->names, picks->count * sizeof *taken);
    char *name = g_strdup(wanted);
    for (guint number = 2; g_strv_contains(taken, name); number++) {
        g_free(name);
        name = g_strdup_printf("%s (%u)", wanted, number);
    }
    return name;
}

static void insert_pick(LuPicks *picks, guint place, const LuSchedule *schedule, const char *name)
{
    picks->schedules[picks->count] = lu_schedule_ref(schedule);
    picks->names[picks->count] = unused_name(picks, name);
    for (guint pick = picks->count++; pick > place; pick--)
        exchange(picks, pick, pick - 1);
    drop_comparison(picks);
}

static void rename_if_earlier(LuResults *self, guint pick)
{
    LuPicks *picks = &self->picks;
    if (!g_str_has_prefix(picks->names[pick], lu_current_order_name()) ||
        lu_is_order_of(self->current, picks->schedules[pick]->order))
        return;
    g_autofree char *wanted =
        g_strconcat(_("Earlier order"), picks->names[pick] + strlen(lu_current_order_name()), NULL);
    char *name = unused_name(picks, wanted);
    g_free(picks->names[pick]);
    picks->names[pick] = name;
    drop_comparison(picks);
}

/* A chart takes its colours from the plan of its schedule. */
static void take_view(LuResults *self, guint pick)
{
    LuPicks *picks = &self->picks;
    const LuFields *view = &lu_schedule_plan(self->current)->view;
    if (lu_fields_equal(view, &lu_schedule_plan(picks->schedules[pick])->view))
        return;
    g_autoptr(LuPlan) plan = lu_plan_copy(lu_schedule_plan(picks->schedules[pick]));
    lu_fields_clear(&plan->view);
    plan->view = lu_fields_copy(view);
    lu_plan_set_order(plan, picks->schedules[pick]->order);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    lu_keep_schedule(&picks->schedules[pick], schedule);
    g_clear_pointer(&picks->risks[pick], lu_risk_unref);
    drop_comparison(picks);
}

void lu_picks_update(LuResults *self)
{
    LuPicks *picks = &self->picks;
    LuNamedSchedule named[LU_MAX_COMPARED];
    for (guint pick = 0; pick < picks->count; pick++) {
        rename_if_earlier(self, pick);
        take_view(self, pick);
        named[pick] =
            (LuNamedSchedule){picks->names[pick], picks->schedules[pick], picks->risks[pick]};
    }
    if (picks->count >= 2 && !picks->comparison)
        picks->comparison = lu_comparison_new(named, picks->count);
}

gboolean lu_picks_take_risk(LuPicks *picks, const LuRisk *risk)
{
    for (guint pick = 0; pick < picks->count; pick++) {
        if (picks->schedules[pick] == risk->schedule && !picks->risks[pick]) {
            picks->risks[pick] = lu_risk_ref(risk);
            drop_comparison(picks);
            return TRUE;
        }
    }
    return FALSE;
}

void lu_picks_forget(LuResults *self)
{
    LuPicks *picks = &self->picks;
    lu_work_abandon(&picks->rule);
    lu_work_abandon(&picks->search);
    picks->are_offered = FALSE;
    while (picks->count > 0)
        remove_pick(picks, picks->count - 1);
}

const LuPicks *lu_results_get_picks(LuResults *self)
{
    return &self->picks;
}

gboolean lu_results_is_picked(LuResults *self, const LuSchedule *schedule)
{
    return find_pick(&self->picks, schedule->problem, schedule->order) < self->picks.count;
}

gboolean lu_results_is_order_picked(LuResults *self, const guint *order)
{
    return find_pick(&self->picks, self->current->problem, order) < self->picks.count;
}

void lu_results_toggle_pick(LuResults *self, const LuSchedule *schedule, const char *name)
{
    LuPicks *picks = &self->picks;
    guint pick = find_pick(picks, schedule->problem, schedule->order);
    if (pick < picks->count) {
        remove_pick(picks, pick);
    } else if (picks->count == LU_MAX_COMPARED) {
        lu_document_tell(self->document, FALSE,
                         _("Up to four orders can be compared. Untick one first."));
    } else {
        insert_pick(picks, pick, schedule, name);
    }
    lu_results_changed(self);
}

void lu_picks_add_offered(LuPicks *picks, const LuSchedule *schedule, const char *name)
{
    const guint same = find_pick(picks, schedule->problem, schedule->order);
    if (same < picks->count) {
        g_autofree char *old = picks->names[same];
        picks->names[same] = g_strjoin(" = ", old, name, NULL);
        drop_comparison(picks);
    } else if (picks->count < LU_MAX_COMPARED) {
        insert_pick(picks, MIN(picks->count, 1), schedule, name);
    }
}

void lu_results_put_pick_first(LuResults *self, guint pick)
{
    g_return_if_fail(pick < self->picks.count);
    for (; pick > 0; pick--)
        exchange(&self->picks, pick, pick - 1);
    drop_comparison(&self->picks);
    lu_results_changed(self);
}

void lu_results_pick_current(LuResults *self)
{
    insert_pick(&self->picks, 0, self->current, lu_current_order_name());
    lu_results_changed(self);
}

void lu_results_clear_picks(LuResults *self)
{
    lu_picks_forget(self);
    lu_results_changed(self);
}
