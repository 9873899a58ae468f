#include "core/search/exact/two-ended.h"

#include "core/search/evaluate/order.h"
#include "core/search/evaluate/sweep.h"

#define MOST_JOBS 200
#define WORK_BETWEEN_CHECKS 50000

enum { FRONT, BACK };

typedef struct {
    LuArchive *archive;
    LuBudget *budget;
    LuHeads *heads;
    guint *order;
    double work; /* not yet spent */
} Tree;

/* The jobs at positions [from, to) of the order are not yet placed. */
typedef struct {
    guint from, to;
    /* When the front leaves each machine, and how long the back takes from its start there. */
    gint64 ends[2][LU_MAX_STAGES];
    gint64 load[LU_MAX_STAGES]; /* of the jobs between */
} Node;

gboolean lu_two_ended_suits(const LuArchive *archive)
{
    const LuPacked *packed = archive->packed;

    return archive->objective == LU_OBJECTIVE_MAKESPAN && lu_packed_is_unhindered(packed) &&
           lu_sweep_suits(packed) && packed->free_count <= MOST_JOBS;
}

/* Adds a job to one end, whose times go to `end`, and returns the bound. */
static inline gint64 add_job(const LuPacked *packed, const Node *node, guint job, guint side,
                             gint64 *end)
{
    const gint64 *times = lu_packed_record(packed, job);
    gint64 time = 0, bound = 0;

    for (guint i = 0; i < packed->machine_count; i++) {
        guint j = side == FRONT ? i : packed->machine_count - 1 - i;

        time = MAX(time, node->ends[side][j]);
        bound = MAX(bound, time + node->load[j] + node->ends[1 - side][j]);
        end[j] = time += times[j];
    }
    return bound;
}

/* Sets the bound of each job at each end, and returns the end with fewer below the best makespan,
 * or else with the higher bounds. */
static guint choose_side(Tree *tree, const Node *node, gint64 bounds[2][MOST_JOBS])
{
    const LuPacked *packed = tree->archive->packed;
    gint64 best = tree->archive->entries[0].cost.makespan;
    gint64 open[2] = {0, 0}, room[2] = {0, 0}, end[LU_MAX_STAGES];

    for (guint i = 0; i < node->to - node->from; i++) {
        bounds[FRONT][i] = add_job(packed, node, tree->order[node->from + i], FRONT, end);
        bounds[BACK][i] = add_job(packed, node, tree->order[node->from + i], BACK, end);
        for (guint side = FRONT; side <= BACK; side++) {
            open[side] += bounds[side][i] < best;
            room[side] += MAX(best - bounds[side][i], 0);
        }
    }
    tree->work += 40 + (node->to - node->from) * (4 + 2.0 * packed->machine_count);
    return open[FRONT] != open[BACK] ? open[BACK] < open[FRONT] : room[BACK] < room[FRONT];
}

static void exchange(guint *order, guint a, guint b)
{
    guint job = order[a];

    order[a] = order[b];
    order[b] = job;
}

/* Returns FALSE when the budget ends. */
static gboolean explore(Tree *tree, const Node *node)
{
    const LuPacked *packed = tree->archive->packed;
    guint count = node->to - node->from;
    gint64 bounds[2][MOST_JOBS];

    if (count == 0) {
        lu_heads_set(tree->heads, tree->order);
        lu_archive_offer(tree->archive, &tree->heads->cost, tree->order);
        return TRUE;
    }
    if (tree->work > WORK_BETWEEN_CHECKS) {
        if (!lu_budget_spend(tree->budget, tree->work))
            return FALSE;
        tree->work = 0;
    }
    for (guint side = choose_side(tree, node, bounds);;) {
        guint next = 0, position = side == FRONT ? node->from : node->to - 1;

        for (guint i = 1; i < count; i++)
            next = bounds[side][i] < bounds[side][next] ? i : next;
        if (bounds[side][next] >= tree->archive->entries[0].cost.makespan)
            return TRUE;

        guint job = tree->order[node->from + next];
        Node child = *node;

        bounds[side][next] = LU_NEVER;
        child.from += side == FRONT;
        child.to -= side == BACK;
        add_job(packed, node, job, side, child.ends[side]);
        for (guint j = 0; j < packed->machine_count; j++)
            child.load[j] -= lu_packed_record(packed, job)[j];
        exchange(tree->order, position, node->from + next);
        if (!explore(tree, &child))
            return FALSE;
        exchange(tree->order, position, node->from + next);
    }
}

gboolean lu_two_ended_search(LuArchive *archive, LuBudget *budget)
{
    const LuPacked *packed = archive->packed;
    g_autoptr(LuHeads) heads = lu_heads_new(packed);
    g_autofree guint *order = lu_order_copy(packed->problem, archive->entries[0].order);
    Tree tree = {archive, budget, heads, order, 0};
    Node root = {.from = packed->first, .to = packed->job_count};

    for (guint j = 0; j < packed->machine_count; j++) {
        gint64 ready = lu_heads_leave_before(heads, packed->first)[j] + packed->first_wait[j];

        root.ends[FRONT][j] = MAX(ready, packed->latest_release);
        for (guint position = root.from; position < root.to; position++)
            root.load[j] += lu_packed_record(packed, order[position])[j];
    }
    return explore(&tree, &root);
}
