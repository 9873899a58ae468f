/* The population of orders, and the parts that it is bred with. */
#include "core/search/population/population.h"
#include "core/search/anneal/descent.h"
#include "core/search/anneal/scouting.h"
#include "core/search/basics/order.h"
#include "core/search/best.h"
#include "core/search/population/crossover.h"
#include "core/search/population/stretched.h"
#include "tests/core/search/problems.h"

static LuProblem *problem_with_choice(GRand *rand, guint jobs)
{
    while (TRUE) {
        g_autoptr(LuProblem) problem = problem_of(varied_plan(rand, jobs, 4));
        g_autoptr(LuPacked) packed = pack(problem);

        if (packed->free_count > 1)
            return g_steal_pointer(&problem);
    }
}

/* The plan that a stretched problem stands for. */
static LuProblem *with_moments_of(const LuPacked *packed)
{
    LuProblem *problem = lu_problem_new(packed->problem->plan);

    for (guint job = 0; job < problem->job_count; job++) {
        problem->release[job] = lu_packed_field(packed, job, LU_FIELD_RELEASE) * packed->unit;
        if (problem->due[job] != LU_TIME_NONE)
            problem->due[job] = lu_packed_field(packed, job, LU_FIELD_DUE) * packed->unit +
                                packed->completion_offset;
    }
    return problem;
}

static void check_moments(const LuPacked *original, const LuPacked *doubled, guint job)
{
    gint64 outset = lu_packed_outset(original);
    gint64 release = lu_packed_field(original, job, LU_FIELD_RELEASE);
    gint64 due = lu_packed_field(original, job, LU_FIELD_DUE);

    if (release > outset)
        release = MIN(2 * release - outset, original->latest_release);
    if (due > outset && due != LU_NEVER)
        due = MIN(2 * due - outset, original->narrow_records != NULL ? LU_NEVER_NARROW : LU_NEVER);
    g_assert_cmpint(lu_packed_field(doubled, job, LU_FIELD_RELEASE), ==, release);
    g_assert_cmpint(lu_packed_field(doubled, job, LU_FIELD_DUE), ==, due);
    for (gsize i = 0; doubled->narrow_records != NULL && i < doubled->record_size; i++)
        g_assert_cmpint(doubled->narrow_records[(gsize)job * doubled->record_size + i], ==,
                        MIN(lu_packed_record(doubled, job)[i], LU_NEVER_NARROW));
}

static void test_stretched(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (guint round = 0; round < 200; round++) {
        g_autoptr(LuProblem) problem = problem_with_choice(rand, 20);
        g_autoptr(LuPacked) packed = pack(problem);
        g_autoptr(LuStretched) stretched = lu_stretched_new(packed, 2);
        g_autoptr(LuProblem) meant = with_moments_of(&stretched->packed);
        g_autoptr(LuHeads) heads = lu_heads_new(&stretched->packed);
        g_autofree guint *order = random_order(rand, problem->plan);

        for (guint position = packed->first; position < packed->job_count; position++)
            check_moments(packed, &stretched->packed, order[position]);
        lu_heads_set(heads, order);
        g_assert_cmpint(heads->cost.tardiness * packed->unit, ==,
                        totals_of(meant, order).tardiness);
    }
}

static LuMember *random_member(GRand *rand, const LuPacked *packed, gint64 tardiness)
{
    g_autofree guint *order = random_order(rand, packed->problem->plan);

    return lu_member_new(packed, order, tardiness);
}

static double distance_by(const LuPacked *packed, const LuMember *member, LuMove move)
{
    g_autofree guint *order = lu_order_copy(packed->problem, member->order);

    lu_move_apply(move, packed->slots, order);

    g_autoptr(LuMember) moved = lu_member_new(packed, order, 0);

    g_assert_cmpfloat(lu_member_distance(member, moved), ==, lu_member_distance(moved, member));
    return lu_member_distance(member, moved);
}

/* A job counts 0.7 for moving four slots or more, and 0.3 for a new follower. */
static void test_distance(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);
    g_autoptr(LuProblem) problem = problem_of(random_plan(rand, 48, 2, 0));
    g_autoptr(LuPacked) packed = pack(problem);
    g_autoptr(LuMember) member = random_member(rand, packed, 0);

    g_assert_cmpfloat(lu_member_distance(member, member), ==, 0);
    g_assert_cmpfloat_with_epsilon(distance_by(packed, member, lu_move_swap(5, 6)),
                                   2 * 0.7 / 4 + 3 * 0.3, 1e-9);
    g_assert_cmpfloat_with_epsilon(distance_by(packed, member, lu_move_swap(0, 47)),
                                   2 * 0.7 + 3 * 0.3, 1e-9);
    g_assert_cmpfloat_with_epsilon(distance_by(packed, member, lu_move_shift(10, 6, 18)),
                                   14 * 0.7 + 3 * 0.3, 1e-9);
}

static void assert_keeps_rule(const LuPool *pool)
{
    g_assert_cmpuint(pool->count, <=, pool->rule.size);
    for (guint rank = 0; rank < pool->count; rank++) {
        for (guint better = 0; better < rank; better++) {
            g_assert_cmpint(pool->members[better]->tardiness, <=, pool->members[rank]->tardiness);
            g_assert_cmpfloat(lu_member_distance(pool->members[better], pool->members[rank]), >,
                              pool->rule.spacing);
        }
    }
}

/* Whether `member` is in the pool, or was left out for a better one that is close or for want of
 * room. */
static gboolean accounts_for(const LuPool *pool, const LuMember *member)
{
    for (guint rank = 0; rank < pool->count; rank++) {
        if (pool->members[rank]->tardiness > member->tardiness)
            return FALSE;
        if (lu_member_distance(pool->members[rank], member) <= pool->rule.spacing)
            return TRUE;
    }
    return pool->count == pool->rule.size;
}

static void test_pool(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(6);
    g_autoptr(LuProblem) problem = problem_of(random_plan(rand, 6, 2, 0));
    g_autoptr(LuPacked) packed = pack(problem);

    for (guint round = 0; round < 60; round++) {
        g_auto(LuPool) pool = {.rule = {1 + round % 12, round % 5}};
        g_auto(LuPool) copy = {0};
        gint64 least = G_MAXINT64;

        for (guint i = 0; i < 100; i++) {
            g_autoptr(LuMember) member = random_member(rand, packed, g_rand_int_range(rand, 0, 50));
            LuPool *taker = i > 30 && i % 2 == 0 ? &copy : &pool;

            lu_pool_offer(taker, member);
            assert_keeps_rule(taker);
            g_assert_true(accounts_for(taker, member));
            least = MIN(least, member->tardiness);
            if (i == 30)
                lu_pool_copy(&copy, &pool);
        }
        lu_pool_merge(&pool, &copy);
        assert_keeps_rule(&pool);
        g_assert_cmpint(pool.members[0]->tardiness, ==, least);
    }
}

/* The jobs in a span of `parent` keep their order in `child`, but for those that `other` has in the
 * slots `skipped`. */
static void assert_inherits(const LuPacked *packed, const LuMember *child, const LuMember *parent,
                            LuSpan span, const LuMember *other, LuSpan skipped)
{
    gint16 last = -1;

    for (guint slot = span.from; slot < span.to; slot++) {
        guint job = parent->order[packed->slots[slot]], other_slot = other->slot[job];

        if (other_slot >= skipped.from && other_slot < skipped.to)
            continue;
        g_assert_cmpint(child->slot[job], >, last);
        last = child->slot[job];
    }
}

static void test_crossover(void)
{
    enum { PLAY = 12 }; /* the farthest that a cut is from where it is asked for */
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);
    LuRandom random = lu_random_new(1, 0);

    for (guint round = 0; round < 300; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 120, 3);
        g_autoptr(LuPacked) packed = pack(problem);
        g_autoptr(LuMember) host = random_member(rand, packed, 0);
        g_autoptr(LuMember) donor = random_member(rand, packed, 0);
        g_autofree guint *order = lu_order_copy(problem, host->order);
        int count = (int)packed->free_count, from = g_rand_int_range(rand, -20, count + 1);
        int to = from + g_rand_int_range(rand, 0, 80);

        lu_crossover(packed, host, donor, from, to, &random, order);
        assert_valid_order(problem, order);

        g_autoptr(LuMember) child = lu_member_new(packed, order, 0);
        LuSpan widest = {MAX(from - PLAY, 0), CLAMP(to + PLAY, 0, count)};
        LuSpan narrowest = {MAX(from + PLAY, 0), CLAMP(to - PLAY, 0, count)};

        assert_inherits(packed, child, host, (LuSpan){0, widest.from}, donor, widest);
        assert_inherits(packed, child, host, (LuSpan){widest.to, count}, donor, widest);
        assert_inherits(packed, child, donor, narrowest, host, (LuSpan){0, 0});
        lu_crossover(packed, host, host, from, to, &random, order);
        assert_same_order(problem, order, host->order);
        lu_crossover(packed, host, donor, 0, count + PLAY, &random, order);
        assert_same_order(problem, order, donor->order);
    }
}

/* One that is bred, and whose own order has a late job that is free. */
static LuProblem *bred_problem(GRand *rand)
{
    while (TRUE) {
        g_autoptr(LuProblem) problem = problem_with_choice(rand, 30);
        g_autoptr(LuPacked) packed = pack(problem);
        g_autoptr(LuHeads) heads = lu_heads_new(packed);

        lu_heads_set(heads, lu_plan_order(problem->plan));
        if (lu_packed_uses(packed, LU_BY_POPULATION) &&
            lu_heads_late_weight(heads, packed->first) > 0)
            return g_steal_pointer(&problem);
    }
}

static void test_descent(void)
{
    if (skips_without_avx2())
        return;

    enum { PLANS = 100 };
    g_autoptr(GRand) rand = g_rand_new_with_seed(7);
    guint improved = 0;

    for (guint round = 0; round < PLANS; round++) {
        g_autoptr(LuProblem) problem = bred_problem(rand);
        g_autoptr(LuPacked) packed = pack(problem);
        g_autoptr(LuArchive) archive = archive_of_plan(packed, LU_OBJECTIVE_TARDINESS);
        g_autoptr(LuWalker) walker = lu_walker_new(archive, lu_random_new(1, 0));
        g_autoptr(LuMember) start =
            lu_member_new(packed, archive->entries[0].order, archive->entries[0].cost.tardiness);
        LuColumns *columns = walker->scouting->columns;
        LuBudget ample = {.counted = TRUE, .end = 1e12}, scant = {.counted = TRUE, .end = 1};

        walker->weights = (LuWeights){.tardiness = 1};
        lu_scouting_set(walker->scouting, start->order);
        lu_descend(walker, (const gint16 *[]){start->follower, start->follower}, &ample);
        assert_same_order(problem, columns->order, start->order);
        lu_descend(walker, NULL, &scant);
        g_assert_cmpfloat(scant.now, <, 1e5);
        lu_descend(walker, NULL, &ample);
        assert_valid_order(problem, columns->order);
        g_assert_cmpint(columns->cost.tardiness, <=, start->tardiness);
        g_assert_cmpint(archive->entries[0].cost.tardiness, ==, columns->cost.tardiness);
        improved += columns->cost.tardiness < start->tardiness;
    }
    g_assert_cmpuint(improved, >=, PLANS - 5);
}

/* Members and offers have their true totals, not the stretched ones. */
static void test_population(void)
{
    if (skips_without_avx2())
        return;

    enum { PLANS = 10, ROUNDS = 6 };
    const double effort = 2e7;
    const LuWeights weights = {.tardiness = 1};
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    guint improved = 0;

    for (guint round = 0; round < PLANS; round++) {
        g_autoptr(LuProblem) problem = bred_problem(rand);
        g_autoptr(LuPacked) packed = pack(problem);
        g_autoptr(LuArchive) archive = archive_of_plan(packed, LU_OBJECTIVE_TARDINESS);
        g_autoptr(LuAnnealer) annealer = lu_annealer_new(archive, lu_random_new(1, 0));
        g_auto(LuPool) pool = {0};
        g_autoptr(LuPopulation) population = lu_population_new(annealer, &pool, 1, ROUNDS, effort);
        gint64 before = archive->entries[0].cost.tardiness;
        atomic_bool settled = FALSE;

        g_assert_null(lu_population_new(annealer, &pool, 1, 1, effort));

        lu_annealer_aim(annealer, weights, weights);
        for (guint index = 0; index < ROUNDS; index++)
            lu_population_run(population, index, &(LuFinish){.settled = &settled},
                              &(LuBudget){.counted = TRUE, .end = effort});

        g_autoptr(LuFront) front = lu_archive_to_front(archive);

        assert_valid_front(front);
        g_assert_cmpuint(pool.count, >, 0);
        for (guint rank = 0; rank < pool.count; rank++) {
            const LuMember *member = pool.members[rank];

            assert_valid_order(problem, member->order);
            g_assert_cmpint(member->tardiness * packed->unit, ==,
                            totals_of(problem, member->order).tardiness);
            g_assert_cmpint(member->tardiness, >=, archive->entries[0].cost.tardiness);
        }
        improved += archive->entries[0].cost.tardiness < before;
    }
    g_assert_cmpuint(improved, >=, PLANS - 1);
}

static gboolean is_bred(const LuPlan *plan)
{
    g_autoptr(LuProblem) problem = problem_of(lu_plan_copy(plan));
    g_autoptr(LuPacked) packed = pack(problem);

    return lu_packed_uses(packed, LU_BY_POPULATION);
}

/* Each line is the one before with one more change. */
static void test_lines_that_are_bred(void)
{
    if (skips_without_avx2())
        return;

    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    g_autoptr(LuPlan) plan = random_plan(rand, 150, 5, WITH_CHANGEOVERS);

    g_assert_true(is_bred(plan));
    lu_plan_edit_job(plan, lu_plan_order(plan)[70])->pinned = TRUE;
    g_assert_true(is_bred(plan));
    plan->links[0].buffer = LU_BUFFER_UNLIMITED;
    g_assert_true(is_bred(plan));
    plan->links[1] = (LuLink){20, TRUE, UNITS(5), 0, LU_CARTS_UNLIMITED};
    g_assert_true(is_bred(plan));
    for (guint job = 0; job < 150; job++)
        lu_set_string(&lu_plan_edit_job(plan, job)->family, NULL);
    g_assert_true(is_bred(plan));
    plan->links[2].buffer = LU_BUFFER_UNLIMITED;
    g_assert_false(is_bred(plan));
}

static void add_stop(LuPlan *plan, guint machine, int from)
{
    const LuStop stop = {lu_moment_number(UNITS(from)), lu_moment_number(UNITS(from + 30))};

    g_array_append_val(plan->machines[machine].stops, stop);
}

/* Only the stops that jobs may meet count. */
static void test_hybrids_that_are_bred(void)
{
    if (skips_without_avx2())
        return;

    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    g_autoptr(LuPlan) plan = random_plan(rand, 150, 5, WITH_CHANGEOVERS | WITH_SKIPS);
    g_autoptr(LuPlan) parallel = random_plan(rand, 150, 5, WITH_CHANGEOVERS | WITH_PARALLEL);

    g_assert_false(is_bred(parallel));
    g_assert_true(is_bred(plan));
    add_stop(plan, 1, 500);
    g_assert_true(is_bred(plan));
    add_stop(plan, 2, 1000000);
    g_assert_true(is_bred(plan));
    add_stop(plan, 3, 700);
    g_assert_false(is_bred(plan));

    g_autoptr(LuProblem) problem = problem_of(lu_plan_copy(plan));
    g_autoptr(LuPacked) packed = pack(problem);

    g_assert_true(lu_packed_uses(packed, LU_BY_SCOUT));
}

/* A line with changeovers and no buffers, on which the threads share a pool. */
static void test_repeatable(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    g_autoptr(LuProblem) problem = problem_of(random_plan(rand, 60, 4, WITH_CHANGEOVERS));
    LuSearchOptions options = lu_search_options_default(problem);

    options.objective = LU_OBJECTIVE_ON_TIME;
    options.iterations = 200;
    options.threads = 3;

    g_autoptr(LuFront) first = lu_search_best(problem, &options);
    g_autoptr(LuFront) second = lu_search_best(problem, &options);

    assert_valid_front(first);
    g_assert_cmpint(first->points[0].tardiness, >, 0);
    assert_same_order(problem, first->points[0].order, second->points[0].order);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/population/stretched", test_stretched);
    g_test_add_func("/population/crossover", test_crossover);
    g_test_add_func("/population/distance", test_distance);
    g_test_add_func("/population/pool", test_pool);

    g_test_add_func("/population/descent", test_descent);
    g_test_add_func("/population/population", test_population);
    g_test_add_func("/population/lines", test_lines_that_are_bred);
    g_test_add_func("/population/hybrids", test_hybrids_that_are_bred);
    g_test_add_func("/population/repeatable", test_repeatable);
    return g_test_run();
}
