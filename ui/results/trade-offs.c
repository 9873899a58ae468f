#include "ui/results/parts.h"

#include <glib/gi18n-lib.h>

#include "core/search/margin/prices.h"
#include "ui/document/scenarios.h"

static void clear_rows(LuTradeOffs *list)
{
    for (guint row = 0; row < list->rows->len; row++)
        g_free(lu_trade_off_at(list, row)->name);
    g_array_set_size(list->rows, 0);
    g_ptr_array_set_size(list->scenarios, 0);
    list->balance_row = G_MAXUINT;
}

static void add_point(LuResults *self, guint point, gboolean recommended)
{
    LuTradeOffs *list = &self->trade_offs;
    const LuFront *front = lu_trade_offs_front(list);
    const gboolean is_balance = point == lu_front_recommended(front, lu_results_alpha(self));
    LuTradeOff row = {
        .kind = recommended ? LU_TRADE_OFF_RECOMMENDED : LU_TRADE_OFF_FRONT,
        .name = recommended  ? g_strdup(_("Recommended"))
                : is_balance ? g_strdup(lu_approach_name(LU_APPROACH_BALANCE))
                             : g_strdup_printf(_("Trade-off %u"), point + 1),
        .order = front->points[point].order,
        .idle = front->points[point].idle,
        .tardiness = front->points[point].tardiness,
        .cr = lu_front_utilities(front, point, lu_results_alpha(self)).cr,
    };
    if (is_balance)
        list->balance_row = list->rows->len;
    g_array_append_val(list->rows, row);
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

static void keep_if_better(const LuSchedule **best, const LuSchedule *other, LuObjective goal)
{
    if (other && lu_objective_compare(goal, &other->totals, &(*best)->totals) < 0)
        *best = other;
}

/* The current order stands unless another is better for the goal. Returns the front's point that
 * the row stands for, or G_MAXUINT. */
static guint add_best_for_goal(LuResults *self, LuObjective goal)
{
    LuTradeOffs *list = &self->trade_offs;
    const LuFront *front = lu_trade_offs_front(list);
    const LuSchedule *best = self->current;
    for (LuApproach approach = 0; approach < LU_APPROACH_COUNT; approach++)
        keep_if_better(&best, list->found[approach], goal);
    for (guint end = 0; end < G_N_ELEMENTS(list->front_ends); end++)
        keep_if_better(&best, list->front_ends[end], goal);
    /* Totals on paper say nothing of margin and moves. */
    if (lu_goal_has_prices(self->current->problem, goal))
        best = list->found[goal] ? list->found[goal] : self->current;
    add_schedule(list, LU_TRADE_OFF_RECOMMENDED, _("Recommended"), best);
    for (guint point = 0; front && point < front->count; point++) {
        if (front->points[point].idle != best->totals.idle ||
            front->points[point].tardiness != best->totals.tardiness)
            continue;
        g_array_index(list->rows, LuTradeOff, 0).cr =
            lu_front_utilities(front, point, lu_results_alpha(self)).cr;
        if (point == lu_front_recommended(front, lu_results_alpha(self)))
            list->balance_row = 0;
        return point;
    }
    return G_MAXUINT;
}

static void add_scenarios(LuResults *self)
{
    const LuPlan *plan = lu_schedule_plan(self->current);
    for (guint scenario = 0; scenario < plan->scenarios->len; scenario++) {
        g_autofree guint *order = lu_scenario_order_new(plan, scenario);
        LuSchedule *schedule = lu_schedule_new(self->current->problem, order);
        g_ptr_array_add(self->trade_offs.scenarios, schedule);
        add_schedule(&self->trade_offs, LU_TRADE_OFF_SCENARIO, lu_scenario_at(plan, scenario)->name,
                     schedule);
    }
}

static void list_rows(LuResults *self)
{
    LuTradeOffs *list = &self->trade_offs;
    const LuFront *front = lu_trade_offs_front(list);
    const LuObjective goal = lu_plan_goal(lu_schedule_plan(self->current));
    guint recommended = G_MAXUINT;
    if (goal != LU_OBJECTIVE_TRADEOFF && (front || list->found[goal])) {
        recommended = add_best_for_goal(self, goal);
    } else if (front) {
        recommended = lu_front_recommended(front, lu_results_alpha(self));
        add_point(self, recommended, TRUE);
    }
    add_schedule(list, LU_TRADE_OFF_CURRENT, lu_current_order_name(), self->current);
    add_scenarios(self);
    if (list->before && !lu_is_order_of(self->current, list->before->order))
        add_schedule(list, LU_TRADE_OFF_OTHER, _("Order before"), list->before);
    for (LuApproach approach = 0; approach < LU_APPROACH_COUNT; approach++)
        if (list->found[approach] && approach != (LuApproach)goal)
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
    for (guint end = 0; kept->objective == LU_OBJECTIVE_TRADEOFF && end < 2; end++) {
        g_autoptr(LuSchedule) schedule =
            lu_schedule_new(kept->problem, kept->points[end * (kept->count - 1)].order);
        lu_keep_schedule(&list->front_ends[end], schedule);
    }
}

const LuFront *lu_trade_offs_start_for(const LuTradeOffs *list, LuApproach approach)
{
    return lu_approach_is_search(approach) && list->fronts[approach] ? list->fronts[approach]
                                                                     : lu_trade_offs_front(list);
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

void lu_trade_offs_note_sequence(LuResults *self)
{
    LuTradeOffs *list = &self->trade_offs;
    const LuTotals *totals = &self->current->totals;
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
    LuSolveTask *task = lu_solve_task_new(approach, self->current->problem,
                                          lu_trade_offs_start_for(&self->trade_offs, approach));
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
                            jobs * lu_results_insertion_steps(self));
        return;
    }
}

/* The front, then the plan's goal, whose best order is the recommended one. */
static void start_next_search(LuResults *self)
{
    LuTradeOffs *list = &self->trade_offs;
    const LuApproach goal = (LuApproach)lu_plan_goal(lu_schedule_plan(self->current));
    if (list->searched && (goal == LU_APPROACH_BALANCE || list->found[goal]))
        return;
    LuSolveTask *task = task_new(self, list->searched ? goal : LU_APPROACH_BALANCE);
    if (list->wants_longer)
        task->options.search.time_limit = LU_LONGER_SECONDS;
    list->wants_longer = FALSE;
    lu_work_start(&list->search, &solve_kind, self, task);
}

void lu_results_widen_front(LuResults *self)
{
    lu_work_abandon(&self->trade_offs.search);
    self->trade_offs.searched = FALSE;
    self->trade_offs.wants_longer = TRUE;
    lu_results_changed(self);
}

void lu_trade_offs_update(LuResults *self)
{
    LuTradeOffs *list = &self->trade_offs;
    if (lu_results_may_work(self, LU_STUDY_TRADE_OFFS) && !lu_results_explain_no_choice(self)) {
        if (!list->rule)
            start_next_rule(self);
        if (!list->search)
            start_next_search(self);
    } else {
        lu_work_abandon(&list->rule);
        lu_work_abandon(&list->search);
    }
    clear_rows(list);
    if (self->shown == LU_STUDY_TRADE_OFFS && self->current->length > 0)
        list_rows(self);
}

void lu_trade_offs_forget(LuResults *self)
{
    LuTradeOffs *list = &self->trade_offs;
    lu_work_abandon(&list->rule);
    lu_work_abandon(&list->search);
    clear_rows(list);
    for (guint i = 0; i < G_N_ELEMENTS(list->fronts); i++)
        g_clear_pointer(&list->fronts[i], lu_front_unref);
    for (guint i = 0; i < G_N_ELEMENTS(list->found); i++)
        lu_keep_schedule(&list->found[i], NULL);
    for (guint end = 0; end < G_N_ELEMENTS(list->front_ends); end++)
        lu_keep_schedule(&list->front_ends[end], NULL);
    lu_keep_schedule(&list->before, NULL);
    list->searched = list->wants_longer = FALSE;
}

const LuTradeOffs *lu_results_get_trade_offs(LuResults *self)
{
    return &self->trade_offs;
}
