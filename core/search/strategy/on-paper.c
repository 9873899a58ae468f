#include "core/search/strategy/on-paper.h"

#include <math.h>

#include "core/search/exact/branching.h"
#include "core/search/exact/lower-bound.h"
#include "core/search/exact/subsets.h"
#include "core/search/strategy/choice.h"
#include "core/search/strategy/starts.h"
#include "core/search/strategy/tuning.h"
#include "core/search/strategy/worker.h"

/* Efforts, in nanoseconds. */

#define PROGRESS_INTERVAL 2e7
#define IMPROVEMENT_INTERVAL 1e8

typedef struct {
    const LuSearchOptions *options;
    LuArchive *archive;
    LuPool pool;
    LuBudget budget;
    LuCost lower_bound; /* on every order */
    gboolean proven;
    guint generation;

    guint team_size;
    LuWorker *workers[LU_MAX_THREADS];
    LuBudget shares[LU_MAX_THREADS];
    LuRound round;
    atomic_bool settled;

    double next_progress, next_improvement;
    guint64 changes_shown;
} Search;

/* The lower bound, raised to what a proof has shown. */
static LuLowerBounds find_bounds(const Search *search, const LuArchive *archive)
{
    const LuPacked *packed = archive->packed;
    LuTotals lower_bound = {.max_lateness = LU_TIME_NONE};
    LuTotals best = lu_packed_totals(packed, &lu_archive_last(archive)->cost);

    if (packed->free_count <= 1)
        lower_bound = best;
    else if (archive->methods & LU_BY_LOWER_BOUNDS)
        lower_bound = lu_packed_totals(packed, &search->lower_bound);
    if (search->proven) {
        if (archive->objective == LU_OBJECTIVE_MAKESPAN)
            lower_bound.makespan = best.makespan;
        else if (archive->objective == LU_OBJECTIVE_MAX_LATENESS)
            lower_bound.max_lateness = best.max_lateness;
        else if (archive->objective == LU_OBJECTIVE_LATE_JOBS)
            lower_bound.late_jobs = best.late_jobs;
        else if (archive->objective != LU_OBJECTIVE_IDLE)
            lower_bound.tardiness = best.tardiness;
    }
    return (LuLowerBounds){lower_bound.makespan, lower_bound.tardiness, lower_bound.max_lateness,
                           MAX(lower_bound.late_jobs, lower_bound.tardiness > 0)};
}

static LuFront *make_front(const Search *search, const LuArchive *archive)
{
    LuFront *front = lu_archive_to_front(archive);

    front->proven = search->proven;
    front->bounds = find_bounds(search, archive);
    front->generation = search->generation;
    return front;
}

/* Runs on the calling thread, so it may read that thread's worker. It changes nothing that the
 * search goes by. */
static void pulse(double now, gpointer user_data)
{
    Search *search = user_data;
    const LuSearchOptions *options = search->options;
    const LuWorker *worker = search->workers[0];
    guint64 changes = search->archive->changes + (worker != NULL ? worker->archive->changes : 0);

    if (now >= search->next_progress) {
        search->next_progress = now + PROGRESS_INTERVAL;
        lu_monitor_report(&options->monitor, now / MAX(search->budget.end, 1));
    }
    if (options->improved == NULL || now < search->next_improvement ||
        changes == search->changes_shown)
        return;

    g_autoptr(LuArchive) known = lu_archive_new(search->archive->packed, options->objective);

    lu_archive_merge(known, search->archive);
    if (worker != NULL)
        lu_archive_merge(known, worker->archive);

    g_autoptr(LuFront) front = make_front(search, known);

    search->changes_shown = changes;
    search->next_improvement = now + IMPROVEMENT_INTERVAL;
    options->improved(front, options->monitor.user_data);
}

static gboolean is_over(Search *search)
{
    search->proven |= lu_archive_covers(search->archive, &search->lower_bound);
    return search->proven || !lu_budget_spend(&search->budget, 0);
}

/* It cannot be interrupted, so on the largest plans a short search goes without. */
static void find_lower_bound(Search *search)
{
    const LuProblem *problem = search->archive->packed->problem;
    double effort =
        (problem->has_own_hours ? 1500.0 : 500.0) * problem->job_count * problem->machine_count;

    if (effort > MAX(opening_tuning.bound_share * search->budget.end, 10 * LU_ITERATION))
        return;
    search->lower_bound = lu_lower_bound_of(search->archive->packed);
    lu_archive_credit(search->archive, LU_BY_LOWER_BOUNDS);
}

static void run_worker(guint member, gpointer user_data)
{
    Search *search = user_data;
    LuRound round = search->round;
    LuBudget *share = &search->shares[member];

    if (!lu_budget_spend(share, 0))
        return;
    if (search->workers[member] == NULL)
        search->workers[member] =
            lu_worker_new(search->archive->packed, search->archive->objective,
                          lu_random_new(search->options->seed,
                                        (guint64)search->generation * LU_MAX_THREADS + member));
    round.member = member;
    lu_archive_merge(search->workers[member]->archive, search->archive);
    lu_pool_copy(&search->workers[member]->pool, &search->pool);
    lu_worker_run(search->workers[member], &round, share);
}

/* Local search on every thread until `end`. The workers share nothing within a round and are
 * merged in a fixed order, so the timing of threads cannot change the result. */
static void improve(Search *search, double end)
{
    LuBudget *budget = &search->budget;
    guint count =
        lu_round_count(search->archive->packed, search->archive->objective, end - budget->now);

    if (!lu_packed_uses(search->archive->packed, LU_BY_ANNEALING))
        return;
    for (guint index = 0; index < count && !is_over(search); index++) {
        double round_end = budget->now + (end - budget->now) / (count - index);

        search->round =
            (LuRound){index, count, 0, search->team_size, {search->lower_bound, &search->settled}};
        for (guint i = 0; i < search->team_size; i++)
            search->shares[i] = lu_budget_share(budget, i, round_end);
        lu_team_run(search->team_size, run_worker, search);
        for (guint i = 0; i < search->team_size; i++) {
            lu_budget_join(budget, &search->shares[i]);
            if (search->workers[i] == NULL)
                continue;
            lu_archive_merge(search->archive, search->workers[i]->archive);
            lu_pool_merge(&search->pool, &search->workers[i]->pool);
        }
    }
}

/* A good archive prunes the proof, so local search goes first, for a time that grows with the
 * proof's own. The smallest plans are proven whatever the limit. */
static void prove(Search *search)
{
    enum { TINY = 7 };
    const LuPacked *packed = search->archive->packed;
    LuBudget *budget = &search->budget;
    double warm_up = 1e4 * packed->machine_count * pow(1.5, packed->free_count);

    if (packed->free_count > TINY)
        improve(search, budget->now + MIN(warm_up, opening_tuning.warm_up_share *
                                                       (budget->end - budget->now)));
    if (is_over(search) && (search->proven || packed->free_count > TINY))
        return;

    LuBudget share = lu_budget_part(budget, opening_tuning.proof_share);

    if (packed->free_count <= TINY)
        share.end = MAX(share.end, share.now + 50 * LU_ITERATION);
    search->proven = lu_packed_uses(packed, LU_BY_SUBSETS)
                         ? lu_subset_search(search->archive, search->team_size, &share)
                         : lu_branching_search(search->archive, search->team_size, &share);
    /* How far the other threads had got is a matter of chance, so it must not count. */
    if (!search->proven && share.counted)
        share.now = share.end;
    lu_budget_join(budget, &share);
}

LuBudget lu_budget_for(const LuSearchOptions *options)
{
    const double longest = 1e17;
    gboolean counted = options->iterations > 0;
    double effort =
        counted ? (double)options->iterations * LU_ITERATION : options->time_limit * 1e9;

    return (LuBudget){
        .counted = counted,
        .began = g_get_monotonic_time(),
        .end = effort > 0 ? MIN(effort, longest) : 0,
        .monitor = &options->monitor,
    };
}

LuFront *lu_search_on_paper(const LuProblem *problem, const LuSearchOptions *options)
{
    Search search = {
        .options = options,
        .lower_bound = {.idle = -LU_NEVER, .makespan = -LU_NEVER, .lateness = -LU_NEVER},
        .generation = options->previous != NULL ? options->previous->generation + 1 : 0,
        .team_size = lu_team_size(options->threads),
    };

    search.budget = lu_budget_for(options);
    search.budget.pulse = pulse;
    search.budget.user_data = &search;

    g_autoptr(LuPacked) packed = lu_prepare(problem, options->objective, options->without);
    g_autoptr(LuArchive) archive = search.archive = lu_archive_new(packed, options->objective);

    lu_start_from_known_orders(archive, options);
    search.proven = packed->free_count <= 1;
    lu_budget_spend(&search.budget, 0);
    if (!is_over(&search) && lu_packed_uses(packed, LU_BY_LOWER_BOUNDS))
        find_lower_bound(&search);
    if (!search.proven && lu_packed_uses(packed, LU_BY_HEURISTICS))
        lu_start_from_heuristics(archive, options, &search.budget);
    if (!search.proven && lu_packed_uses(packed, LU_BY_SUBSETS | LU_BY_BRANCHING))
        prove(&search);
    improve(&search, search.budget.end);
    search.proven |= lu_archive_covers(archive, &search.lower_bound);

    for (guint i = 0; i < search.team_size; i++)
        g_clear_pointer(&search.workers[i], lu_worker_free);
    lu_pool_clear(&search.pool);
    lu_monitor_report(&options->monitor, 1);
    return make_front(&search, archive);
}
