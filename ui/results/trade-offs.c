#include "ui/results/parts.h"

#include <glib/gi18n-lib.h>

static void clear_rows(LuTradeOffs *list)
{
    for (guint row = 0; row < list->rows->len; row++)
        g_free(lu_trade_off_at(list, row)->name);
    g_array_set_size(list->rows, 0);
}

static void add_point(LuResults *self, guint point, gboolean recommended)
{
    const LuFront *front = lu_trade_offs_front(&self->trade_offs);
    LuTradeOff row = {
        .kind = recommended ? LU_TRADE_OFF_RECOMMENDED : LU_TRADE_OFF_FRONT,
        .name = recommended ? g_strdup(lu_approach_name(LU_APPROACH_BALANCE))
                            : g_strdup_printf(_("Trade-off %u"), point + 1),
        .order = front->points[point].order,
        .idle = front->points[point].idle,
        .tardiness = front->points[point].tardiness,
        .cr = lu_front_utilities(front, point, lu_results_alpha(self)).cr,
    };
    g_array_append_val(self->trade_offs.rows, row);
}

static void add_schedule(LuTradeOffs *list, LuTradeOffKind kind, const char *name,
                         const LuSchedule *schedule)
{
    LuTradeOff row = {
        kind, g_strdup(name), schedule->order, schedule->totals.idle, schedule->totals.tardiness,
        -1};
    g_array_append_val(list->rows, row);
}

static void add_found(LuTradeOffs *list, LuApproach approach)
{
    const char *name = lu_approach_name(approach);
    const LuFront *search = lu_approach_is_search(approach) ? list->fronts[approach] : NULL;
    gboolean proven = search && search->proven;
    /* Translators: %s is the name of an order, such as "Earliest finish". */
    g_autofree char *proven_name = g_strdup_printf(_("%s (proven)"), name);
    add_schedule(list, LU_TRADE_OFF_OTHER, proven ? proven_name : name, list->found[approach]);
}

static void list_rows(LuResults *self)
{
    LuTradeOffs *list = &self->trade_offs;
    const LuFront *front = lu_trade_offs_front(list);
    guint recommended = front ? lu_front_recommended(front, lu_results_alpha(self)) : 0;
    if (front)
        add_point(self, recommended, TRUE);
    add_schedule(list, LU_TRADE_OFF_CURRENT, lu_current_order_name(), self->current);
    if (list->before && !lu_is_order_of(self->current, list->before->order))
        add_schedule(list, LU_TRADE_OFF_OTHER, _("Order before"), list->before);
    for (LuApproach approach = 0; approach < LU_APPROACH_COUNT; approach++)
        if (list->found[approach])
            add_found(list, approach);
    for (guint point = 0; front && point < front->count; point++)
        if (point != recommended)
            add_point(self, point, FALSE);
}

void lu_trade_offs_keep_front(LuTradeOffs *list, const LuFront *front)
{
    clear_rows(list);
    LuFront *kept = lu_front_ref(front);
    g_clear_pointer(&list->fronts[kept->objective], lu_front_unref);
    list->fronts[kept->objective] = kept;
}

void lu_trade_offs_keep_solution(LuTradeOffs *list, const LuSolveTask *task)
{
    clear_rows(list);
    if (task->solution->front)
        lu_trade_offs_keep_front(list, task->solution->front);
    if (task->approach == LU_APPROACH_BALANCE)
        list->searched = TRUE;
    else
        lu_keep_schedule(&list->found[task->approach], task->solution->schedule);
}

void lu_trade_offs_note_sequence(LuTradeOffs *list, const LuTotals *totals)
{
    const LuFront *front = lu_trade_offs_front(list);
    for (guint point = 0; front && point < front->count; point++)
        if (front->points[point].idle <= totals->idle &&
            front->points[point].tardiness <= totals->tardiness)
            return;
    list->searched = FALSE;
}

void lu_trade_offs_progressed(gpointer owner, gpointer front)
{
    LuResults *self = owner;
    if (!front) {
        lu_results_progressed(self, NULL);
        return;
    }
    lu_trade_offs_keep_front(&self->trade_offs, front);
    lu_results_changed(self);
}

static void on_finished(gpointer owner, gpointer task)
{
    LuResults *self = owner;
    lu_trade_offs_keep_solution(&self->trade_offs, task);
    lu_results_changed(self);
}

static const LuWorkKind solve_kind = {lu_solve_task_run, lu_trade_offs_progressed, on_finished,
                                      lu_solve_task_free, (GDestroyNotify)lu_front_unref};

static LuSolveTask *task_new(LuResults *self, LuApproach approach)
{
    LuSolveTask *task =
        lu_solve_task_new(approach, self->current->problem, lu_trade_offs_front(&self->trade_offs));
    task->options.search.threads = lu_work_spare_threads();
    return task;
}

/* One rule at a time, the quickest first. */
static void start_next_rule(LuResults *self)
{
    static const LuApproach rules[] = {LU_APPROACH_EDD, LU_APPROACH_JOHNSON, LU_APPROACH_NEH,
                                       LU_APPROACH_UTILITY};
    const LuProblem *problem = self->current->problem;
    double jobs = problem->job_count;
    for (guint i = 0; i < G_N_ELEMENTS(rules); i++) {
        if (self->trade_offs.found[rules[i]] ||
            (lu_approach_needs_due_dates(rules[i]) && !lu_results_has_due_dates(self)))
            continue;
        lu_work_start_sized(&self->trade_offs.rule, &solve_kind, self, task_new(self, rules[i]),
                            jobs * jobs * jobs * problem->machine_count);
        return;
    }
}

void lu_trade_offs_update(LuResults *self)
{
    LuTradeOffs *list = &self->trade_offs;
    if (lu_results_may_work(self, LU_STUDY_TRADE_OFFS) && !lu_results_explain_no_choice(self)) {
        if (!list->rule)
            start_next_rule(self);
        if (!list->searched && !list->search)
            lu_work_start(&list->search, &solve_kind, self, task_new(self, LU_APPROACH_BALANCE));
    } else {
        lu_work_abandon(&list->rule);
        lu_work_abandon(&list->search);
    }
    clear_rows(list);
    if (self->shown == LU_STUDY_TRADE_OFFS && self->current->length > 0)
        list_rows(self);
}

void lu_trade_offs_forget(LuTradeOffs *list)
{
    lu_work_abandon(&list->rule);
    lu_work_abandon(&list->search);
    clear_rows(list);
    for (guint i = 0; i < G_N_ELEMENTS(list->fronts); i++)
        g_clear_pointer(&list->fronts[i], lu_front_unref);
    for (guint i = 0; i < G_N_ELEMENTS(list->found); i++)
        lu_keep_schedule(&list->found[i], NULL);
    lu_keep_schedule(&list->before, NULL);
    list->searched = FALSE;
}

const LuTradeOffs *lu_results_get_trade_offs(LuResults *self)
{
    return &self->trade_offs;
}
