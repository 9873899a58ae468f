/* The rebuild's prices against plain calculations, and what the beam makes of them. */
#include "core/search/beam/rebuild.h"

#include "core/search/beam/assignment.h"
#include "core/search/beam/cost-to-go.h"
#include "core/search/beam/criticality.h"
#include "core/search/beam/filter.h"
#include "core/search/beam/rebuilder.h"
#include "core/search/beam/steering.h"
#include "core/search/evaluate/state.h"
#include "core/search/strategy/worker.h"
#include "tests/core/search/problems.h"

static LuPricing *pricing_of(const LuHeads *model, const LuPenalty *penalty)
{
    LuGuideTerms terms = {.softness = 0.1, .cycle_share = 1, .penalty = penalty};
    guint stages = model->packed->problem->stage_count;

    for (guint stage = 0; stage < stages; stage++)
        terms.shares[stage] = 1.0 / stages;
    return lu_pricing_new(model, &terms, &(LuBudget){.counted = TRUE, .end = 1e9}, 1e9);
}

/* `expected` has each job's place. */
static void check_assignment(LuAssignment *assignment, const guint *expected)
{
    gsize jobs = assignment->jobs;

    for (guint round = 0; round < 100; round++)
        lu_assignment_improve(assignment, 0.1F);
    for (gsize job = 0; job < jobs; job++) {
        gsize own = expected[job];

        g_assert_cmpfloat_with_epsilon(assignment->parts[own * jobs + job], assignment->supply[job],
                                       0.05);
        for (gsize place = assignment->first;
             assignment->supply[job] > 0 && place < assignment->places; place++)
            g_assert_cmpfloat(assignment->costs[own * jobs + job] + assignment->rents[own], <=,
                              assignment->costs[place * jobs + job] + assignment->rents[place]);
    }
}

/* On one machine the shortest jobs go first, so those get the places with the highest price. */
static void test_assignment(void)
{
    enum { PLACES = 4, JOBS = 8 };
    static const float lengths[JOBS] = {5, 1, 8, 3, 2, 7, 4, 6};
    static const float room[PLACES] = {1, 2, 3, 2};
    g_autoptr(LuAssignment) assignment = lu_assignment_new(PLACES, JOBS);

    for (gsize place = 0; place < PLACES; place++) {
        assignment->room[place] = room[place];
        for (gsize job = 0; job < JOBS; job++)
            assignment->costs[place * JOBS + job] = (float)(PLACES - place) * lengths[job];
    }
    check_assignment(assignment, (const guint[]){2, 0, 3, 1, 1, 3, 2, 2});

    /* The first place went to the longest job instead. */
    assignment->first = 1;
    assignment->supply[2] = 0;
    check_assignment(assignment, (const guint[]){2, 1, 3, 2, 1, 3, 2, 3});
}

enum { SLOTS = 9, STAGES = 4 };

static double weighted_completion(const float *times, const float *weights)
{
    double ends[STAGES] = {0}, sum = 0;

    for (gsize slot = 0; slot < SLOTS; slot++) {
        double time = 0;

        for (gsize stage = 0; stage < STAGES; stage++)
            ends[stage] = time = MAX(time, ends[stage]) + times[slot * STAGES + stage];
        sum += weights[slot] * time;
    }
    return sum;
}

/* With next to no softness, a price is what a slightly longer time really costs. */
static void test_criticality(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autoptr(LuCriticality) criticality = lu_criticality_new(SLOTS, STAGES);
    const float nudge = 1.0F / 1024;
    float late[SLOTS], after = 0;

    for (gsize slot = 0; slot < SLOTS; slot++) {
        late[slot] = (float)g_rand_int_range(rand, 0, 4);
        for (gsize stage = 0; stage < STAGES; stage++)
            criticality->times[slot * STAGES + stage] = (float)g_rand_int_range(rand, 1, 9999);
    }
    lu_criticality_update(criticality, late, 1e-3);

    double before = weighted_completion(criticality->times, late);

    for (guint cell = 0; cell < SLOTS * STAGES; cell++) {
        criticality->times[cell] += nudge;
        g_assert_cmpfloat_with_epsilon(
            criticality->through[cell],
            (weighted_completion(criticality->times, late) - before) / nudge, 1e-3);
        criticality->times[cell] -= nudge;
    }

    /* However soft, every later job's path passes on at some stage. */
    lu_criticality_update(criticality, late, 3000);
    for (gsize slot = SLOTS; slot-- > 0; after += late[slot]) {
        float sum = 0;

        for (gsize stage = 0; stage < STAGES; stage++)
            sum += criticality->onward[slot * STAGES + stage];
        g_assert_cmpfloat_with_epsilon(sum, after, 1e-3);
    }
}

static void choose(const LuGuide *guide, guint slot, guint64 open, guint64 waiting, guint family,
                   LuChoices *choices)
{
    static const float shares[LU_MAX_STAGES] = {1};
    g_autoptr(LuCostToGo) cost_to_go = lu_cost_to_go_new(guide);

    lu_cost_to_go_begin(cost_to_go, slot, &open, shares);
    lu_cost_to_go_choose(cost_to_go, &open, 0, choices); /* leaves nothing behind */
    lu_cost_to_go_choose(cost_to_go, &waiting, family, choices);
}

/* Every waiting job is a choice here, once. The other prefixes' jobs only add a constant. */
static void check_cost_to_go(GRand *rand, const LuGuide *guide)
{
    guint64 all = ((guint64)1 << guide->count) - 1, waiting = (g_rand_int(rand) & all) | 1;
    guint slot = guide->count - __builtin_popcountll(waiting), family = guide->families[1];
    LuChoices alone, among_others;
    float to_come[64], size = 1;
    guint64 chosen = 0;

    choose(guide, slot, waiting, waiting, family, &alone);
    choose(guide, slot, all, waiting, family, &among_others);
    g_assert_cmpuint(among_others.count, ==, guide->count - slot);
    g_assert_cmpuint(alone.count, ==, among_others.count);
    for (guint i = 0; i < alone.count; i++) {
        chosen |= (guint64)1 << among_others.jobs[i];
        to_come[alone.jobs[i]] = alone.to_come[i];
        size += fabsf(alone.to_come[i]) + fabsf(among_others.to_come[i]);
    }
    g_assert_cmpuint(chosen, ==, waiting);
    for (guint i = 1; i < alone.count; i++)
        g_assert_cmpfloat_with_epsilon(
            among_others.to_come[i] - among_others.to_come[0],
            to_come[among_others.jobs[i]] - to_come[among_others.jobs[0]], 1e-4 * size);
}

static void test_cost_to_go(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);
    const LuPenalty penalty[8] = {0};

    for (guint round = 0; round < 200; round++) {
        g_autoptr(LuProblem) problem = problem_of(varied_plan(rand, 8, 3));
        g_autoptr(LuPacked) packed = pack_hybrid(problem);
        g_autoptr(LuHeads) model = lu_heads_new(packed);

        if (packed->free_count < 2)
            continue;
        lu_heads_set(model, lu_plan_order(problem->plan));

        g_autoptr(LuPricing) pricing = pricing_of(model, penalty);

        check_cost_to_go(rand, lu_pricing_guide(pricing));
    }
}

static LuPlan *plan_with_unlimited_buffers(GRand *rand, guint jobs, guint machines)
{
    LuPlan *plan = random_plan(rand, jobs, machines, 0);

    for (guint link = 0; link + 1 < machines; link++)
        plan->links[link].buffer = LU_BUFFER_UNLIMITED;
    for (guint job = 0; job < jobs; job++) {
        lu_plan_edit_job(plan, job)->due =
            lu_moment_number(LU_TICKS * g_rand_int_range(rand, 0, 50 * (int)jobs));
        for (guint machine = 0; machine < machines; machine++)
            lu_plan_edit_job(plan, job)->times[machine] = LU_TICKS * g_rand_int_range(rand, 1, 100);
    }
    return plan;
}

/* Returns how many of the guide's jobs pass, and checks that they are the cheapest, unchanged. */
static guint sift_all(LuFilter *filter, float room)
{
    LuChoices choices = {.count = filter->guide->count};

    for (guint job = 0; job < choices.count; job++) {
        choices.jobs[job] = job;
        choices.to_come[job] = -100.0F * (float)job;
    }
    lu_filter_apply(filter, 0, room, &choices);
    for (guint i = 0; i < choices.count; i++) {
        g_assert_cmpuint(choices.jobs[i], ==, filter->guide->count - choices.count + i);
        g_assert_cmpfloat(choices.to_come[i], ==, -100.0F * (float)choices.jobs[i]);
    }
    return choices.count;
}

/* Whether its guesses start too strict or too lax, it comes to pass as many as it aims for. */
static void test_filter(void)
{
    enum { JOBS = 40 };
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);
    g_autoptr(LuProblem) problem = problem_of(plan_with_unlimited_buffers(rand, JOBS, 2));
    g_autoptr(LuPacked) packed = pack_hybrid(problem);
    g_autoptr(LuHeads) model = lu_heads_new(packed);
    const LuPenalty penalty[JOBS] = {0};
    const float lengths[JOBS] = {0};
    LuFilter filter;

    lu_heads_set(model, lu_plan_order(problem->plan));

    g_autoptr(LuPricing) pricing = pricing_of(model, penalty);
    const LuGuide *guide = lu_pricing_guide(pricing);

    for (guint passing = 0; passing <= JOBS; passing += JOBS) {
        float room = passing > 0 ? 50 : -100 * JOBS;

        lu_filter_init(&filter, guide);
        lu_filter_begin(&filter, 0, lengths, -1000); /* no job is late */
        g_assert_cmpuint(sift_all(&filter, room), ==, passing);
        for (guint i = 0; i < 20000; i++)
            sift_all(&filter, room);
        g_assert_cmpuint(sift_all(&filter, room), ==, LU_FILTER_AIM);
        lu_filter_clear(&filter);
    }
}

static void test_lagging_stage_is_dearer(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    g_autoptr(LuProblem) problem = problem_of(plan_with_unlimited_buffers(rand, 20, 2));
    g_autoptr(LuPacked) packed = pack_hybrid(problem);
    g_autoptr(LuHeads) model = lu_heads_new(packed);
    const LuPenalty penalty[20] = {0};
    LuSteering steering;

    lu_heads_set(model, lu_plan_order(problem->plan));

    g_autoptr(LuPricing) pricing = pricing_of(model, penalty);
    const LuGuide *guide = lu_pricing_guide(pricing);
    gint64 *state = (gint64 *)lu_heads_state(model, 10, NULL);

    for (gint64 lag = 0; lag <= 1000; lag += 1000) {
        state[1] = state[0] + lag;
        lu_steering_init(&steering, guide);
        lu_steering_update(&steering, 10, state, 1);
        g_assert_cmpint(steering.shares[1] > steering.shares[0], ==, lag > 0);
        g_assert_cmpfloat_with_epsilon(steering.shares[0] + steering.shares[1], 1, 1e-3);
    }
}

/* Half of the jobs are long at the first stage and always late, and the others long at the second
 * and never late. */
static void test_prices_follow_waiting_jobs(void)
{
    enum { JOBS = 20, HALF = JOBS / 2 };
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    LuPlan *plan = plan_with_unlimited_buffers(rand, JOBS, 2);

    for (guint index = 0; index < JOBS; index++) {
        LuJob *job = lu_plan_edit_job(plan, index);

        job->times[index % 2] = UNITS(60);
        job->times[1 - index % 2] = UNITS(20);
        job->due = lu_moment_number(index % 2 * UNITS(5000));
    }

    g_autoptr(LuProblem) problem = problem_of(plan);
    g_autoptr(LuPacked) packed = pack_hybrid(problem);
    g_autoptr(LuHeads) model = lu_heads_new(packed);
    const LuPenalty penalty[JOBS] = {0};

    lu_heads_set(model, lu_plan_order(plan));
    for (guint long_stage = 0; long_stage < 2; long_stage++) {
        g_autoptr(LuPricing) pricing = pricing_of(model, penalty);
        const LuGuide *guide = lu_pricing_guide(pricing);
        const float *prices = guide->prices + (gsize)2 * HALF;
        float waiting[JOBS];

        for (guint job = 0; job < JOBS; job++)
            waiting[job] = (float)(guide->jobs[job] % 2 == long_stage);
        for (guint i = 0; i < 40; i++)
            lu_pricing_renew(pricing, HALF, waiting);
        g_assert_cmpfloat_with_epsilon(guide->late_from[HALF], long_stage == 0 ? HALF : 0, 0.1);
        g_assert_cmpfloat(prices[long_stage], >, 10 * prices[1 - long_stage]);
        g_assert_cmpfloat_with_epsilon(prices[0] + prices[1], guide->late_from[HALF + 1], 1e-3);
    }
}

static void test_stop_is_no_progress(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    LuPlan *plan = plan_with_unlimited_buffers(rand, 2, 1);
    const LuStop stop = {lu_moment_number(UNITS(40)), lu_moment_number(UNITS(540))};

    g_array_append_val(plan->machines[0].stops, stop);
    for (guint job = 0; job < 2; job++)
        lu_plan_edit_job(plan, job)->times[0] = UNITS(30);

    g_autoptr(LuProblem) problem = problem_of(plan);
    g_autoptr(LuPacked) packed = pack(problem);
    g_autoptr(LuHeads) heads = lu_heads_new(packed);
    const LuPrices prices = {.of_machine = {1}};

    lu_heads_set(heads, lu_plan_order(plan));
    g_assert_cmpint(heads->cost.makespan * packed->unit, ==, UNITS(570));
    g_assert_cmpint(lu_state_progress(packed, lu_heads_state(heads, 2, NULL), &prices) *
                        packed->unit,
                    ==, UNITS(70));
}

/* The second machine is free at 45, but the cart is back at 85 and brings the next job at 90. */
static void test_machine_waits_for_cart(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    LuPlan *plan = plan_with_unlimited_buffers(rand, 2, 2);

    plan->links[0] = (LuLink){LU_BUFFER_UNLIMITED, TRUE, UNITS(5), UNITS(50), 0};
    for (guint job = 0; job < 2; job++) {
        lu_plan_edit_job(plan, job)->times[0] = UNITS(30);
        lu_plan_edit_job(plan, job)->times[1] = UNITS(10);
    }

    g_autoptr(LuProblem) problem = problem_of(plan);
    g_autoptr(LuPacked) packed = pack_hybrid(problem);
    g_autoptr(LuHeads) heads = lu_heads_new(packed);
    const LuPrices prices = {.of_machine = {1, 2}};
    const gint64 *state = lu_heads_state(heads, 1, NULL);
    gint64 moments[2];

    lu_heads_set(heads, lu_plan_order(plan));
    lu_state_usable(packed, state, &prices, moments);
    g_assert_cmpint(moments[0] * packed->unit, ==, UNITS(30));
    g_assert_cmpint(moments[1] * packed->unit, ==, UNITS(90));
    g_assert_cmpint(lu_state_progress(packed, state, &prices) * packed->unit, ==, UNITS(210));
}

/* From a random order it keeps the pins, and nearly always gains. */
static void test_rebuild(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(7);
    guint late = 0, improved = 0;

    for (guint round = 0; round < 120; round++) {
        g_autoptr(LuProblem) problem = problem_of(varied_plan(rand, round % 10 == 0 ? 130 : 30, 4));
        g_autoptr(LuPacked) packed = pack(problem);
        g_autoptr(LuArchive) archive = archive_of_plan(packed, LU_OBJECTIVE_TARDINESS);
        g_autoptr(LuRebuilder) rebuilder = lu_rebuilder_new(archive);
        gint64 before = archive->entries[0].cost.tardiness;
        LuRandom random = lu_random_new(1, 0);

        if (packed->free_count < 2)
            continue;

        lu_rebuilder_run(rebuilder, &random, &(LuBudget){.counted = TRUE, .end = 2e6});

        g_autoptr(LuFront) front = lu_archive_to_front(archive);

        assert_valid_front(front);
        late += before > 0;
        improved += archive->entries[0].cost.tardiness < before;
    }
    g_assert_cmpuint(improved, >=, late - late / 10);
}

/* The narrowest beam finds nothing as good as a searched order by itself, so it has to keep that.
 */
static void test_rebuild_keeps_its_model(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(9);

    for (guint round = 0; round < 40; round++) {
        g_autoptr(LuProblem) problem = problem_of(varied_plan(rand, 25, 4));
        g_autoptr(LuPacked) packed = pack_hybrid(problem);
        g_autoptr(LuHeads) model = lu_heads_new(packed);
        g_autoptr(LuFront) searched = local_search(problem, LU_OBJECTIVE_TARDINESS, 0);
        LuPenalty penalty[25] = {0};
        LuRandom random = lu_random_new(1, 0);

        if (packed->free_count < 2)
            continue;
        lu_heads_set(model, searched->points[0].order);

        g_autoptr(LuPricing) pricing = pricing_of(model, penalty);

        g_assert_true(lu_rebuild(pricing, 0, &random, &(LuBudget){.counted = TRUE, .end = 1e9},
                                 penalty, model->order));
        assert_valid_order(problem, model->order);
        g_assert_cmpint(totals_of(problem, model->order).tardiness, <=,
                        searched->points[0].tardiness);
    }
}

/* On a long line with unlimited buffers, for the same work. */
static void test_rebuild_beats_annealing(void)
{
    const double effort = 2e8;
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    g_autoptr(LuProblem) problem = problem_of(plan_with_unlimited_buffers(rand, 120, 20));
    g_autoptr(LuPacked) packed = pack(problem);
    g_autoptr(LuArchive) annealed = archive_of_plan(packed, LU_OBJECTIVE_TARDINESS);
    g_autoptr(LuArchive) rebuilt = archive_of_plan(packed, LU_OBJECTIVE_TARDINESS);
    g_autoptr(LuAnnealer) annealer = lu_annealer_new(annealed, lu_random_new(1, 0));
    g_autoptr(LuRebuilder) rebuilder = lu_rebuilder_new(rebuilt);
    const LuWeights weights = {.tardiness = 1};
    atomic_bool settled = FALSE;

    lu_annealer_aim(annealer, weights, weights);
    lu_anneal(annealer, (LuCooling){0.28, 0.035}, &(LuFinish){.settled = &settled},
              &(LuBudget){.counted = TRUE, .end = effort}, effort);
    for (guint run = 0; run < 2; run++)
        lu_rebuilder_run(rebuilder, &annealer->walker->random,
                         &(LuBudget){.counted = TRUE, .end = effort / 2});
    g_assert_cmpfloat((double)rebuilt->entries[0].cost.tardiness, <,
                      0.97 * (double)annealed->entries[0].cost.tardiness);
}

/* The tardiness after a search's first round, over that after a walk with the same work. */
static double first_round_over_walk(const LuProblem *problem, double effort)
{
    g_autoptr(LuPacked) packed = pack(problem);
    g_autoptr(LuArchive) annealed = archive_of_plan(packed, LU_OBJECTIVE_TARDINESS);
    g_autoptr(LuAnnealer) annealer = lu_annealer_new(annealed, lu_random_new(1, 0));
    LuWorker *worker = lu_worker_new(packed, LU_OBJECTIVE_TARDINESS, lu_random_new(1, 0));
    const LuWeights weights = {.tardiness = 1};
    atomic_bool settled = FALSE;
    const LuRound round = {.count = 1, .team_size = 1, .finish = {.settled = &settled}};

    lu_archive_merge(worker->archive, annealed);
    lu_worker_run(worker, &round, &(LuBudget){.counted = TRUE, .end = effort});
    lu_annealer_aim(annealer, weights, weights);
    lu_anneal(annealer, (LuCooling){0.28, 0.035}, &round.finish,
              &(LuBudget){.counted = TRUE, .end = effort}, effort);

    double searched = (double)worker->archive->entries[0].cost.tardiness;

    lu_worker_free(worker);
    return searched / (double)annealed->entries[0].cost.tardiness;
}

/* On a line with parallel machines, where jobs are due before the plan's own order would end. */
static void test_search_opens_with_rebuilds(void)
{
    enum { JOBS = 200 };
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    g_autoptr(LuProblem) undated =
        problem_of(random_plan(rand, JOBS, 6, WITH_PARALLEL | WITH_BUFFERS | WITH_CHANGEOVERS));
    LuPlan *plan = lu_plan_copy(undated->plan);
    LuTime step = totals_of(undated, lu_plan_order(plan)).makespan / 100 / LU_TICKS * LU_TICKS;

    for (guint job = 0; job < JOBS; job++)
        lu_plan_edit_job(plan, job)->due = lu_moment_number(step * g_rand_int_range(rand, 15, 65));

    g_autoptr(LuProblem) problem = problem_of(plan);

    g_assert_cmpfloat(first_round_over_walk(problem, 1e8), <, 0.92);
}

/* With small buffers too, if there are many jobs for the time. */
static void test_hurried_search_rebuilds(void)
{
    enum { JOBS = 1000, MACHINES = 5 };
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    LuPlan *plan = plan_with_unlimited_buffers(rand, JOBS, MACHINES);

    for (guint machine = 0; machine < MACHINES; machine++)
        plan->machines[machine].changeover = UNITS(30);
    for (guint link = 0; link + 1 < MACHINES; link++)
        plan->links[link].buffer = link % 2;
    for (guint index = 0; index < JOBS; index++) {
        LuJob *job = lu_plan_edit_job(plan, index);

        job->due = lu_moment_number(UNITS(g_rand_int_range(rand, 12 * JOBS, 57 * JOBS)));
        lu_set_string(&job->family, (char[]){(char)('A' + index % 6), 0});
    }

    g_autoptr(LuProblem) problem = problem_of(plan);

    g_assert_cmpfloat(first_round_over_walk(problem, 4e8), <, 0.6);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/rebuild/assignment", test_assignment);
    g_test_add_func("/rebuild/criticality", test_criticality);
    g_test_add_func("/rebuild/cost-to-go", test_cost_to_go);
    g_test_add_func("/rebuild/filter", test_filter);
    g_test_add_func("/rebuild/lagging-stage-is-dearer", test_lagging_stage_is_dearer);
    g_test_add_func("/rebuild/prices-follow-waiting-jobs", test_prices_follow_waiting_jobs);
    g_test_add_func("/rebuild/stop-is-no-progress", test_stop_is_no_progress);
    g_test_add_func("/rebuild/machine-waits-for-cart", test_machine_waits_for_cart);
    g_test_add_func("/rebuild/gains", test_rebuild);
    g_test_add_func("/rebuild/keeps-its-model", test_rebuild_keeps_its_model);
    g_test_add_func("/rebuild/beats-annealing", test_rebuild_beats_annealing);
    g_test_add_func("/rebuild/opening", test_search_opens_with_rebuilds);
    g_test_add_func("/rebuild/hurried-search", test_hurried_search_rebuilds);
    return g_test_run();
}
