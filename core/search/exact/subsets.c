#include "core/search/exact/subsets.h"

#include <stdatomic.h>

#include "core/search/basics/order.h"
#include "core/search/effort/team.h"
#include "core/search/exact/bounds.h"
#include "core/search/exact/labels.h"
#include "core/search/exact/relaxation.h"

#define MAX_LAYER_BYTES ((gsize)192 * 1024 * 1024)
#define WORK_BETWEEN_CHECKS 100000

/* How much is compared and shared out, and when a proof is given up. */
static const struct {
    guint most_rivals;     /* the labels of its group that a new one is compared with */
    int groups_per_thread; /* at least */
    double layers_to_come; /* as large as one that is still growing */
} tuning = {
    .most_rivals = 384,
    .groups_per_thread = 32,
    .layers_to_come = 2.5,
};

typedef struct Proof Proof;

/* One thread's working space. */
typedef struct {
    Proof *proof;
    LuBudget budget;
    double work; /* not yet spent */
    LuHeads *heads;
    LuBounds *bounds;
    guint8 *placed;    /* by job */
    guint32 set;       /* of the group being made */
    gboolean selected; /* `bounds` is ready for that set */
    gint64 *labels;    /* of the group being made */
    guint count, capacity;
    LuLayer *made;
} Prover;

struct Proof {
    const LuArchive *archive;
    LuLabelFormat format;
    guint *free_jobs;
    const LuRelaxation *relaxation; /* may be NULL */
    const LuLayer *layer;
    guint depth; /* the size of the layer's sets */
    guint team_size;
    atomic_bool abandoned;
    Prover *provers[LU_MAX_THREADS];
};

static Prover *prover_new(Proof *proof)
{
    const LuPacked *packed = proof->format.packed;
    Prover *prover = g_new0(Prover, 1);

    prover->proof = proof;
    prover->heads = lu_heads_new(packed);
    prover->bounds = lu_bounds_new(packed, proof->archive->objective);
    prover->placed = g_new0(guint8, packed->job_count);
    return prover;
}

static void prover_free(Prover *prover)
{
    lu_heads_free(prover->heads);
    lu_bounds_free(prover->bounds);
    g_free(prover->placed);
    g_free(prover->labels);
    g_free(prover);
}

static gboolean can_go_on(Prover *prover)
{
    Proof *proof = prover->proof;

    if (prover->work < WORK_BETWEEN_CHECKS)
        return TRUE;

    gsize bytes =
        prover->made->bytes + (gsize)prover->capacity * proof->format.size * sizeof(gint64);

    if (!lu_budget_spend(&prover->budget, prover->work) ||
        bytes > MAX_LAYER_BYTES / proof->team_size)
        atomic_store(&proof->abandoned, TRUE);
    prover->work = 0;
    return !atomic_load(&proof->abandoned);
}

/* Room for one more label after the group's. */
static gint64 *next_label(Prover *prover)
{
    gsize size = prover->proof->format.size;

    if (prover->count == prover->capacity) {
        prover->capacity = 2 * prover->capacity + 16;
        prover->labels = g_renew(gint64, prover->labels, prover->capacity * size);
    }
    return prover->labels + prover->count * size;
}

static guint first_rival(const Prover *prover)
{
    return prover->count > tuning.most_rivals ? prover->count - tuning.most_rivals : 0;
}

static gboolean is_dominated(Prover *prover, const gint64 *label)
{
    const LuLabelFormat *format = &prover->proof->format;

    prover->work += prover->count - first_rival(prover);
    for (gsize i = prover->count; i-- > first_rival(prover);)
        if (lu_label_dominates(format, prover->labels + i * format->size, label))
            return TRUE;
    return FALSE;
}

/* Adds the label from next_label() to the group, in place of those that it dominates. */
static void keep(Prover *prover, const gint64 *label)
{
    const LuLabelFormat *format = &prover->proof->format;
    gsize size = format->size, kept = first_rival(prover);

    for (gsize i = kept; i <= prover->count; i++) {
        const gint64 *rival = prover->labels + i * size;

        if (rival != label && lu_label_dominates(format, label, rival))
            continue;
        if (kept != i)
            memcpy(prover->labels + kept * size, rival, size * sizeof(gint64));
        kept++;
    }
    prover->count = kept;
}

/* Whether the archive covers every order that starts with the prefix in the head table. */
static gboolean is_covered(Prover *prover, guint position, const LuCost *relaxed)
{
    const Proof *proof = prover->proof;
    const LuPacked *packed = proof->format.packed;

    if (!prover->selected) {
        for (guint i = 0; i < packed->free_count; i++)
            prover->placed[proof->free_jobs[i]] = prover->set >> i & 1;
        lu_bounds_select(prover->bounds, prover->placed);

        prover->selected = TRUE;
        prover->work += 2 * (packed->job_count - packed->first) * (packed->machine_count + 4);
    }

    LuCost bound = lu_bounds_cost(prover->bounds, prover->heads, position);

    bound.idle = MAX(bound.idle, relaxed->idle);
    bound.tardiness = MAX(bound.tardiness, relaxed->tardiness);
    prover->work += (packed->job_count - position + 4) * (packed->machine_count + 2);
    return lu_archive_covers(proof->archive, &bound);
}

/* Appends a free job, and the fixed jobs after it, to a label of the layer. */
static void extend(Prover *prover, gint64 *parent, guint free_job)
{
    const Proof *proof = prover->proof;
    const LuLabelFormat *format = &proof->format;
    const LuPacked *packed = format->packed;
    guint from = packed->slots[proof->depth], to = lu_packed_end_of_slot(packed, proof->depth);
    gint64 *label = next_label(prover);
    LuCost relaxed = {.idle = -LU_NEVER};

    lu_label_load(format, parent, prover->heads, from);
    lu_heads_place(prover->heads, from, proof->free_jobs[free_job]);
    for (guint position = from + 1; position < to; position++)
        lu_heads_place(prover->heads, position, packed->problem->fixed[position]);
    prover->work += 10 + 2 * format->size + 2 * (to - from) * packed->machine_count;

    if (proof->relaxation != NULL && to < packed->job_count) {
        relaxed = lu_relaxation_cost(proof->relaxation, prover->heads, to, prover->set, free_job);
        if (lu_archive_covers(proof->archive, &relaxed))
            return;
    }
    lu_label_store(format, label, prover->heads, to);
    if (is_dominated(prover, label) || is_covered(prover, to, &relaxed))
        return;
    memcpy(lu_label_path(format, label), lu_label_path(format, parent), proof->depth);
    lu_label_path(format, label)[proof->depth] = free_job;
    keep(prover, label);
}

/* Makes the group of `set` from the layer's groups that lack one of its jobs. */
static gboolean make_group(Prover *prover, guint32 set)
{
    const Proof *proof = prover->proof;

    prover->set = set;
    prover->selected = FALSE;
    prover->count = 0;
    for (guint32 rest = set; rest != 0; rest &= rest - 1) {
        guint free_job = __builtin_ctz(rest);
        const LuLabelGroup *parents = lu_layer_find(proof->layer, set & ~(1U << free_job));

        for (gsize i = 0; parents != NULL && i < parents->count; i++) {
            if (!can_go_on(prover))
                return FALSE;
            extend(prover, parents->labels + i * proof->format.size, free_job);
        }
    }
    if (prover->count > 0)
        lu_layer_add(prover->made, set, prover->labels, prover->count, proof->format.size);
    return TRUE;
}

/* A set is made once: for the least job without which it is in the layer. */
static gboolean is_first_way_to(const LuLayer *layer, guint32 set, guint added)
{
    for (guint32 rest = set & ((1U << added) - 1); rest != 0; rest &= rest - 1)
        if (lu_layer_find(layer, set & ~(rest & -rest)) != NULL)
            return FALSE;
    return TRUE;
}

static void make_share(guint member, gpointer user_data)
{
    Proof *proof = user_data;
    Prover *prover = proof->provers[member];
    const LuPacked *packed = proof->format.packed;
    const GArray *groups = proof->layer->groups;

    for (guint position = packed->first; position < lu_packed_end_of_slot(packed, proof->depth);
         position++)
        if (packed->slot_at[position] == LU_NO_JOB)
            prover->placed[packed->problem->fixed[position]] = 1;
    for (guint i = member; i < groups->len; i += proof->team_size) {
        guint32 parent = g_array_index(groups, LuLabelGroup, i).set;

        prover->work += 10 * packed->free_count;
        if (!can_go_on(prover))
            return;
        for (guint added = 0; added < packed->free_count; added++) {
            guint32 set = parent | 1U << added;

            if (set != parent && is_first_way_to(proof->layer, set, added) &&
                !make_group(prover, set))
                return;
        }
    }
}

static LuLayer *next_layer(Proof *proof, guint threads, LuBudget *budget)
{
    LuLayer *next = lu_layer_new();

    proof->team_size = MIN(threads, 1 + proof->layer->groups->len / tuning.groups_per_thread);
    for (guint i = 0; i < proof->team_size; i++) {
        if (proof->provers[i] == NULL)
            proof->provers[i] = prover_new(proof);
        proof->provers[i]->budget = lu_budget_share(budget, i, budget->end);
        proof->provers[i]->made = lu_layer_new();
    }
    lu_team_run(proof->team_size, make_share, proof);
    for (guint i = 0; i < proof->team_size; i++) {
        lu_budget_join(budget, &proof->provers[i]->budget);
        if (proof->abandoned)
            lu_layer_free(proof->provers[i]->made);
        else
            lu_layer_absorb(next, proof->provers[i]->made);
    }
    return next;
}

static LuLayer *root_layer(const LuLabelFormat *format)
{
    g_autoptr(LuHeads) heads = lu_heads_new(format->packed);
    g_autofree gint64 *label = g_new0(gint64, format->size);
    LuLayer *layer = lu_layer_new();

    lu_label_store(format, label, heads, format->packed->first);
    lu_layer_add(layer, 0, label, 1, format->size);
    return layer;
}

static void offer_complete_orders(const Proof *proof, const LuLabelGroup *group, LuArchive *archive)
{
    const LuPacked *packed = archive->packed;
    g_autoptr(LuHeads) heads = lu_heads_new(packed);
    g_autofree guint *order = lu_order_copy(packed->problem, heads->order);

    for (gsize i = 0; i < group->count; i++) {
        const guint8 *path = lu_label_path(&proof->format, group->labels + i * proof->format.size);

        for (guint slot = 0; slot < packed->free_count; slot++)
            order[packed->slots[slot]] = proof->free_jobs[path[slot]];
        lu_heads_set(heads, order);
        lu_archive_offer(archive, &heads->cost, order);
    }
}

gboolean lu_subset_search(LuArchive *archive, guint threads, LuBudget *budget)
{
    const LuPacked *packed = archive->packed;
    guint count;
    g_autofree guint *free_jobs = lu_free_jobs(packed->problem, &count);
    g_autoptr(LuRelaxation) relaxation = lu_packed_uses(packed, LU_BY_RELAXATION)
                                             ? lu_relaxation_new(archive, free_jobs, budget)
                                             : NULL;
    Proof proof = {archive, lu_label_format(packed, archive->objective), free_jobs,
                   .relaxation = relaxation};
    g_autoptr(LuLayer) layer = root_layer(&proof.format);

    g_assert(count <= LU_MAX_EXACT_JOBS);
    lu_archive_credit(archive, LU_BY_SUBSETS | LU_BY_RELAXATION);
    for (; proof.depth < count && layer->groups->len > 0 && !proof.abandoned; proof.depth++) {
        double began = budget->now;

        lu_layer_index(layer);
        proof.layer = layer;

        LuLayer *next = next_layer(&proof, threads, budget);

        /* The layers grow and then shrink, so while they grow, several as large are to come. */
        if (next->bytes > layer->bytes &&
            tuning.layers_to_come * (budget->now - began) > budget->end - budget->now)
            proof.abandoned = TRUE;
        lu_layer_free(layer);
        layer = next;
    }
    for (guint i = 0; i < threads; i++)
        g_clear_pointer(&proof.provers[i], prover_free);
    if (proof.abandoned)
        return FALSE;
    if (layer->groups->len > 0)
        offer_complete_orders(&proof, &g_array_index(layer->groups, LuLabelGroup, 0), archive);
    return TRUE;
}
