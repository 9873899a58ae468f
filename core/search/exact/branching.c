#include "core/search/exact/branching.h"

#include <stdatomic.h>

#include "core/search/basics/order.h"
#include "core/search/effort/team.h"
#include "core/search/exact/alone.h"

#define WORK_BETWEEN_CHECKS 100000

/* How the tree is shared out, and when it is given up. */
static const struct {
    guint shared_depth;   /* the prefixes of this many free jobs are dealt out to the threads */
    guint least_to_share; /* free jobs */
    guint least_to_bound; /* with fewer jobs to come, trying them is quicker */
    double trial_share;   /* of the budget, after which a proof has to be on course */
    double slowest_pace;  /* of the pace that would just finish */
} tuning = {
    .shared_depth = 2,
    .least_to_share = 8,
    .least_to_bound = 3,
    .trial_share = 0.2,
    .slowest_pace = 0.25,
};

/* One thread's part of the tree. */
typedef struct {
    guint member, team_size;
    atomic_bool *abandoned;
    LuBudget budget;
    double began, work; /* the work is not yet spent */
    LuArchive *archive;
    LuHeads *heads;
    guint jobs[LU_MAX_BRANCHING_JOBS]; /* the free ones: those placed, then the others */
    guint dealt;                       /* prefixes so far */
    double done;                       /* the share of all orders that is behind it */
} Branch;

static gboolean can_go_on(Branch *branch)
{
    if (branch->work < WORK_BETWEEN_CHECKS)
        return TRUE;

    LuBudget *budget = &branch->budget;
    gboolean has_left = lu_budget_spend(budget, branch->work);
    double used = (budget->now - branch->began) / (budget->end - branch->began);

    branch->work = 0;
    if (!has_left ||
        (used > tuning.trial_share && branch->done < tuning.slowest_pace * used * used))
        atomic_store(branch->abandoned, TRUE);
    return !atomic_load(branch->abandoned);
}

/* Whether the archive covers every order that goes on from the first `depth` free jobs. */
static gboolean is_covered(Branch *branch, guint depth)
{
    const LuPacked *packed = branch->heads->packed;
    guint left = packed->free_count - depth;

    if (left < tuning.least_to_bound || !lu_branching_has_bounds(packed))
        return FALSE;

    LuCost bound = lu_cost_alone(branch->heads, packed->slots[depth], branch->jobs + depth, left);

    branch->work += (2.0 * left + 4) * packed->machine_count;
    return lu_archive_covers(branch->archive, &bound);
}

/* Puts a job in a slot, and the fixed jobs after it. */
static void fill_slot(Branch *branch, guint slot)
{
    const LuPacked *packed = branch->heads->packed;
    guint position = packed->slots[slot];

    lu_heads_place(branch->heads, position, branch->jobs[slot]);
    while (++position < packed->job_count && packed->slot_at[position] == LU_NO_JOB)
        lu_heads_place(branch->heads, position, packed->problem->fixed[position]);
    branch->work +=
        (position - packed->slots[slot]) *
        (20 + (lu_packed_is_general(packed) ? 25.0 * position : 5) * packed->machine_count);
}

static void exchange(guint *jobs, guint a, guint b)
{
    guint job = jobs[a];

    jobs[a] = jobs[b];
    jobs[b] = job;
}

/* Goes through the orders that begin with the first `depth` free jobs, which are `share` of all.
 * Returns FALSE on giving up. */
static gboolean explore(Branch *branch, guint depth, double share)
{
    LuHeads *heads = branch->heads;
    guint count = heads->packed->free_count;
    gboolean is_others =
        depth == tuning.shared_depth && branch->dealt++ % branch->team_size != branch->member;

    if (depth == count) {
        LuCost cost = lu_heads_cost(heads, heads->length);

        lu_archive_offer(branch->archive, &cost, heads->order);
    }
    if (depth == count || is_others ||
        (depth >= tuning.shared_depth && is_covered(branch, depth))) {
        branch->done += share;
        return can_go_on(branch);
    }
    for (guint i = depth; i < count; i++) {
        exchange(branch->jobs, depth, i);
        fill_slot(branch, depth);
        if (!explore(branch, depth + 1, share / (count - depth)))
            return FALSE;
        exchange(branch->jobs, depth, i);
    }
    return TRUE;
}

static void explore_share(guint member, gpointer user_data)
{
    Branch *branch = (Branch *)user_data + member;

    explore(branch, 0, 1);
    lu_budget_spend(&branch->budget, branch->work);
}

gboolean lu_branching_search(LuArchive *archive, guint threads, LuBudget *budget)
{
    const LuPacked *packed = archive->packed;
    guint count, team_size = packed->free_count >= tuning.least_to_share ? threads : 1;
    g_autofree guint *jobs = lu_free_jobs(packed->problem, &count);
    g_autofree Branch *branches = g_new(Branch, team_size);
    atomic_bool abandoned = FALSE;

    g_assert(count <= LU_MAX_BRANCHING_JOBS);
    if (count == 0)
        return TRUE;
    lu_archive_credit(archive, LU_BY_BRANCHING);
    for (guint i = 0; i < team_size; i++) {
        branches[i] = (Branch){
            .member = i,
            .team_size = team_size,
            .abandoned = &abandoned,
            .budget = lu_budget_share(budget, i, budget->end),
            .began = budget->now,
            .archive = lu_archive_new(packed, archive->objective),
            .heads = lu_heads_new(packed),
        };
        memcpy(branches[i].jobs, jobs, count * sizeof(guint));
        lu_archive_merge(branches[i].archive, archive);
    }
    lu_team_run(team_size, explore_share, branches);
    for (guint i = 0; i < team_size; i++) {
        lu_budget_join(budget, &branches[i].budget);
        if (!abandoned)
            lu_archive_merge(archive, branches[i].archive);
        lu_archive_free(branches[i].archive);
        lu_heads_free(branches[i].heads);
    }
    return !abandoned;
}
