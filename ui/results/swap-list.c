#include "ui/results/parts.h"

#include "core/search/basics/order.h"
#include "core/search/strategy/choice.h"

/* Shown ahead of the rest, so that α re-ranks even two million rows as it moves. */
#define FIRST_ROWS 200
#define SORT_STEPS_PER_ROW 50.0
/* With more jobs, all pairs of a floor take too long to be tried unasked. */
#define MOST_JOBS_FOR_PAIRS 200

static LuSwapRanking *ranking_new(const LuSwapTable *table, LuSwapSort sort, GArray *rows,
                                  guint winner)
{
    LuSwapRanking *ranking = g_atomic_rc_box_new(LuSwapRanking);
    *ranking = (LuSwapRanking){lu_swap_table_ref(table), sort, rows, winner};
    return ranking;
}

LuSwapRanking *lu_swap_ranking_ref(const LuSwapRanking *ranking)
{
    return g_atomic_rc_box_acquire((LuSwapRanking *)ranking);
}

static void clear_ranking(gpointer data)
{
    LuSwapRanking *ranking = data;
    lu_swap_table_unref(ranking->table);
    g_array_unref(ranking->rows);
}

void lu_swap_ranking_unref(LuSwapRanking *ranking)
{
    g_atomic_rc_box_release_full(ranking, clear_ranking);
}

gboolean lu_swap_ranking_is_whole(const LuSwapRanking *ranking)
{
    return ranking->rows->len == lu_swap_table_row_count(ranking->table);
}

/* Rows after the first are in the order of their pairs of positions. */
static guint find_table_row(const LuSwapTable *table, const guint *order)
{
    const guint *base = lu_swap_table_base(table);
    guint changed[2] = {0}, count = 0;
    for (guint position = 0; position < lu_swap_table_problem(table)->job_count; position++) {
        if (order[position] == base[position])
            continue;
        if (count == 2)
            return LU_NO_ROW;
        changed[count++] = position;
    }
    if (count == 0)
        return 0;

    guint low = 1, high = lu_swap_table_row_count(table);
    while (low < high) {
        guint middle = low + (high - low) / 2;
        LuSwapRow row = lu_swap_table_row(table, middle, 0);
        if (row.first == changed[0] && row.second == changed[1])
            return middle;
        if (row.first < changed[0] || (row.first == changed[0] && row.second < changed[1]))
            low = middle + 1;
        else
            high = middle;
    }
    return LU_NO_ROW;
}

guint lu_swap_ranking_find(const LuSwapRanking *ranking, const guint *order)
{
    guint row = find_table_row(ranking->table, order);
    for (guint place = 0; row != LU_NO_ROW && place < ranking->rows->len; place++)
        if (g_array_index(ranking->rows, guint, place) == row)
            return place;
    return LU_NO_ROW;
}

typedef struct {
    LuSwapTable *table;
    LuSwapSort sort;
} SortTask;

static void run_sort(gpointer data, const LuMonitor *monitor)
{
    const SortTask *task = data;
    LuSwapSort sort = task->sort;
    guint winner = lu_swap_table_winner(task->table, sort.alpha);
    if (sort.column == LU_SWAP_COLUMN_CR && sort.descending) {
        GArray *top = lu_swap_table_top(task->table, sort.alpha, FIRST_ROWS);
        lu_work_post(monitor->user_data, ranking_new(task->table, sort, top, winner));
    }
    GArray *rows =
        lu_swap_table_sort(task->table, sort.column, sort.descending, sort.alpha, monitor);
    if (rows)
        lu_work_post(monitor->user_data, ranking_new(task->table, sort, rows, winner));
}

static void on_ranked(gpointer owner, gpointer ranking)
{
    LuResults *self = owner;
    if (!ranking)
        return;
    g_clear_pointer(&self->swaps.ranking, lu_swap_ranking_unref);
    self->swaps.ranking = lu_swap_ranking_ref(ranking);
    lu_results_changed(self);
}

static void on_sort_finished(gpointer owner, G_GNUC_UNUSED gpointer task)
{
    lu_results_changed(owner);
}

static void free_sort_task(gpointer data)
{
    SortTask *task = data;
    lu_swap_table_unref(task->table);
    g_free(task);
}

static const LuWorkKind sort_kind = {run_sort, on_ranked, on_sort_finished, free_sort_task,
                                     (GDestroyNotify)lu_swap_ranking_unref};

static gboolean sorts_equal(LuSwapSort a, LuSwapSort b)
{
    return a.column == b.column && a.descending == b.descending && a.alpha == b.alpha;
}

/* An outdated sort is waited for, not abandoned, so that dragging α never piles up threads. */
static void update_ranking(LuResults *self)
{
    LuSwapList *list = &self->swaps;
    list->wanted.alpha = lu_results_alpha(self);
    if (list->sorting) {
        const SortTask *running = lu_work_get_task(list->sorting);
        if (!sorts_equal(running->sort, list->wanted))
            lu_work_stop(list->sorting);
        return;
    }
    if (list->ranking && sorts_equal(list->ranking->sort, list->wanted) &&
        lu_swap_ranking_is_whole(list->ranking))
        return;

    SortTask *task = g_new(SortTask, 1);
    *task = (SortTask){lu_swap_table_ref(list->table), list->wanted};
    lu_work_start_sized(&list->sorting, &sort_kind, self, task,
                        SORT_STEPS_PER_ROW * lu_swap_table_row_count(list->table));
}

typedef struct {
    LuProblem *problem;
    guint *base;
    LuSwapKind kind;
    LuSwapTable *table;
} TableTask;

static void run_table(gpointer data, const LuMonitor *monitor)
{
    TableTask *task = data;
    g_autoptr(LuPacked) packed = lu_prepare_for_heuristics(task->problem);
    task->table =
        lu_swap_table_new(packed, task->base, task->kind, lu_work_spare_threads(), monitor);
}

static void on_table_finished(gpointer owner, gpointer data)
{
    LuResults *self = owner;
    TableTask *task = data;
    self->swaps.table = g_steal_pointer(&task->table);
    lu_results_changed(self);
}

static void free_table_task(gpointer data)
{
    TableTask *task = data;
    g_clear_pointer(&task->table, lu_swap_table_unref);
    lu_problem_unref(task->problem);
    g_free(task->base);
    g_free(task);
}

static const LuWorkKind table_kind = {run_table, lu_results_progressed, on_table_finished,
                                      free_table_task, NULL};

static void start_table(LuResults *self)
{
    LuSwapList *list = &self->swaps;
    const LuProblem *problem = self->current->problem;
    TableTask *task = g_new(TableTask, 1);
    *task =
        (TableTask){.problem = lu_problem_ref(problem),
                    .base = lu_order_copy(problem, list->base ? list->base : self->current->order),
                    .kind = list->kind};
    double rows_a_job = list->kind == LU_SWAPS_NEIGHBOURS ? 1 : problem->job_count / 2.0;
    lu_work_start_sized(&list->work, &table_kind, self, task,
                        rows_a_job * lu_results_insertion_steps(self));
}

void lu_swap_list_update(LuResults *self)
{
    LuSwapList *list = &self->swaps;
    const LuProblem *problem = self->current->problem;
    if (!list->kind_is_chosen && !list->table && !list->work)
        list->kind = problem->plan->passing && problem->job_count > MOST_JOBS_FOR_PAIRS
                         ? LU_SWAPS_NEIGHBOURS
                         : LU_SWAPS_ALL_PAIRS;
    if (!lu_results_may_work(self, LU_STUDY_SWAPS))
        lu_work_abandon(&list->work);
    else if (!list->table && !list->work)
        start_table(self);
    if (list->table && self->shown == LU_STUDY_SWAPS)
        update_ranking(self);
}

static void drop_table(LuSwapList *list)
{
    lu_work_abandon(&list->work);
    lu_work_abandon(&list->sorting);
    g_clear_pointer(&list->ranking, lu_swap_ranking_unref);
    g_clear_pointer(&list->table, lu_swap_table_unref);
}

void lu_swap_list_forget(LuResults *self)
{
    LuSwapList *list = &self->swaps;
    drop_table(list);
    g_clear_pointer(&list->base, g_free);
    list->base_kind = LU_BASE_CURRENT;
}

void lu_swap_list_take_constructed(LuResults *self, const LuSwapTable *table)
{
    LuSwapList *list = &self->swaps;
    lu_swap_list_forget(self);
    list->table = lu_swap_table_ref(table);
    list->kind = lu_swap_table_kind(table);
    list->base = lu_order_copy(lu_swap_table_problem(table), lu_swap_table_base(table));
    list->base_kind = LU_BASE_CONSTRUCTED;
    self->asked |= 1U << LU_STUDY_SWAPS;
}

LuSwapSort lu_first_swap_sort(const LuPlan *plan)
{
    if (g_strcmp0(lu_fields_get(&plan->view, "swaps"), "by-row") == 0)
        return (LuSwapSort){.column = LU_SWAP_COLUMN_Q};
    return (LuSwapSort){.column = LU_SWAP_COLUMN_CR, .descending = TRUE};
}

const LuSwapList *lu_results_get_swaps(LuResults *self)
{
    return &self->swaps;
}

void lu_results_set_swap_kind(LuResults *self, LuSwapKind kind)
{
    if (self->swaps.kind == kind)
        return;
    drop_table(&self->swaps);
    self->swaps.kind = kind;
    self->swaps.kind_is_chosen = TRUE;
    lu_results_changed(self);
}

void lu_results_sort_swaps(LuResults *self, LuSwapColumn column, gboolean descending)
{
    self->swaps.wanted.column = column;
    self->swaps.wanted.descending = descending;
    lu_results_changed(self);
}

void lu_results_swap_from(LuResults *self, const guint *order)
{
    gboolean is_current = !order || lu_is_order_of(self->current, order);
    guint *base = is_current ? NULL : lu_order_copy(self->current->problem, order);
    lu_swap_list_forget(self);
    self->swaps.base = base;
    self->swaps.base_kind = is_current ? LU_BASE_CURRENT : LU_BASE_CHOSEN;
    lu_results_changed(self);
}
