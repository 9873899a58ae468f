/* The population of orders, and the stretched problems and splices that it is made with. */
#include "core/search/improve/population.h"

#include "core/search/best.h"
#include "core/search/evaluate/order.h"
#include "core/search/evaluate/stretched.h"
#include "core/search/improve/splice.h"
#include "tests/core/search/problems.h"

static LuProblem *plain_problem(GRand *rand, guint jobs)
{
    while (TRUE) {
        g_autoptr(LuProblem) problem = problem_of(varied_plan(rand, jobs, 4));
        g_autoptr(LuPacked) packed = lu_packed_new(problem);

        if (problem->is_plain && packed->free_count > 1)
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
        g_autoptr(LuProblem) problem = plain_problem(rand, 20);
        g_autoptr(LuPacked) packed = lu_packed_new(problem);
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

/* Returns the number of free jobs that the child has from its head alone. */
static guint check_splice(const LuPacked *packed, const guint *head, const guint *tail,
                          const guint *child)
{
    guint cut = 0;

    assert_valid_order(packed->problem, child);
    while (cut < packed->free_count && child[packed->slots[cut]] == head[packed->slots[cut]])
        cut++;

    guint next = cut;

    for (guint slot = 0; slot < packed->free_count && next < packed->free_count; slot++)
        next += tail[packed->slots[slot]] == child[packed->slots[next]];
    g_assert_cmpuint(next, ==, packed->free_count);
    return cut;
}

static void test_splice(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);
    LuRandom random = lu_random_new(1, 0);

    for (guint round = 0; round < 200; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 40, 3);
        g_autoptr(LuPacked) packed = lu_packed_new(problem);
        g_autofree guint *head = random_order(rand, problem->plan);
        g_autofree guint *tail = random_order(rand, problem->plan);
        g_autofree guint *child = lu_order_copy(problem, tail);

        if (packed->free_count == 0)
            continue;
        lu_splice(packed, head, tail, &random, child);
        g_assert_cmpuint(check_splice(packed, head, tail, child), >=, packed->free_count / 5);
    }
}

/* What it offers has its true totals, not the stretched ones, and is nearly always a gain. */
static void test_cooling(void)
{
    enum { ROUNDS = 4 };
    const double effort = 3e7;
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    guint late = 0, improved = 0;

    while (late < 10) {
        g_autoptr(LuProblem) problem = plain_problem(rand, 30);
        g_autoptr(LuPacked) packed = lu_packed_new(problem);
        g_autoptr(LuArchive) archive = archive_of_plan(packed, LU_OBJECTIVE_TARDINESS);
        g_autoptr(LuAnnealer) annealer = lu_annealer_new(archive, lu_random_new(1, 0));
        g_autoptr(LuPopulation) population = lu_population_new(annealer, ROUNDS, effort);
        gint64 before = archive->entries[0].cost.tardiness;
        atomic_bool settled = FALSE;

        g_assert_null(lu_population_new(annealer, ROUNDS, effort / 10));
        for (guint index = 0; index < ROUNDS; index++)
            lu_population_cool(population, index, &(LuFinish){.settled = &settled},
                               &(LuBudget){.counted = TRUE, .end = effort});

        g_autoptr(LuFront) front = lu_archive_to_front(archive);

        assert_valid_front(front);
        late += before > 0;
        improved += archive->entries[0].cost.tardiness < before;
    }
    g_assert_cmpuint(improved, >=, late - 1);
}

/* A line with changeovers and no buffers, searched for long enough to have a population. */
static void test_repeatable(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    g_autoptr(LuProblem) problem = problem_of(random_plan(rand, 60, 4, WITH_CHANGEOVERS));
    LuSearchOptions options = lu_search_options_default(problem);

    options.objective = LU_OBJECTIVE_ON_TIME;
    options.iterations = 200;
    options.threads = 2;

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
    g_test_add_func("/population/splice", test_splice);
    g_test_add_func("/population/cooling", test_cooling);
    g_test_add_func("/population/repeatable", test_repeatable);
    return g_test_run();
}
