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

void lu_picks_update(LuResults *self)
{
    LuPicks *picks = &self->picks;
    for (guint pick = 0; pick < picks->count; pick++) {
        if (!g_str_equal(picks->names[pick], lu_current_order_name()) ||
            lu_is_order_of(self->current, picks->schedules[pick]->order))
            continue;
        char *name = unused_name(picks, _("Earlier order"));
        g_free(picks->names[pick]);
        picks->names[pick] = name;
        drop_comparison(picks);
    }
    if (picks->count >= 2 && !picks->comparison)
        picks->comparison = lu_comparison_new((const LuSchedule *const *)picks->schedules,
                                              (const char *const *)picks->names, picks->count);
}

void lu_picks_forget(LuResults *self)
{
    LuPicks *picks = &self->picks;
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
        picks->schedules[pick] = lu_schedule_ref(schedule);
        picks->names[pick] = unused_name(picks, name);
        picks->count++;
        drop_comparison(picks);
    }
    lu_results_changed(self);
}

void lu_results_put_pick_first(LuResults *self, guint pick)
{
    g_return_if_fail(pick < self->picks.count);
    for (; pick > 0; pick--)
        exchange(&self->picks, pick, pick - 1);
    drop_comparison(&self->picks);
    lu_results_changed(self);
}

void lu_results_clear_picks(LuResults *self)
{
    lu_picks_forget(self);
    lu_results_changed(self);
}
