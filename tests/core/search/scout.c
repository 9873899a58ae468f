/* The scout's tables and estimates against the plain simulator. */
#include "core/search/scout/scout.h"

#include "core/search/anneal/draw.h"
#include "core/search/evaluate/kernels.h"
#include "tests/core/search/problems.h"

#if LU_HAVE_AVX2
#include "core/search/scout/segment.h"

static void assert_true_cost(const LuPacked *packed, const LuColumns *columns)
{
    LuTotals found = lu_packed_totals(packed, &columns->cost);
    LuTotals expected = totals_of(columns->packed->problem, columns->order);

    g_assert_cmpint(found.idle, ==, expected.idle);
    g_assert_cmpint(found.tardiness, ==, expected.tardiness);
    g_assert_cmpint(found.makespan, ==, expected.makespan);
    g_assert_cmpint(found.max_lateness, ==, expected.max_lateness);
    g_assert_cmpint(found.late_jobs, ==, expected.late_jobs);
}

static void assert_same_rows(const LuColumns *columns, const gint32 *rows, const gint32 *expected,
                             gssize count)
{
    gsize size = columns->count * sizeof(gint32);

    for (gssize row = 0; row < count * columns->stride; row += columns->stride)
        g_assert_cmpmem(rows + row, size, expected + row, size);
}

/* Tables that were kept up move by move are those of a fresh start. */
static void assert_fresh(const LuColumns *columns)
{
    const LuPacked *packed = columns->packed;
    const LuColumnTables *tables = &columns->tables;
    g_autoptr(LuColumns) fresh = lu_columns_new(packed);

    lu_columns_set(fresh, columns->order);
    assert_same_rows(columns, tables->states + 1, fresh->tables.states + 1, tables->family_rows);
    assert_same_rows(columns, tables->from_states, fresh->tables.from_states, tables->family_rows);
    assert_same_rows(columns, columns->gate, fresh->gate, 1);
    assert_same_rows(columns, columns->done, fresh->done, 1);
}

/* The longest path through each column is that of joining its head to its tail. */
KERNEL void assert_paths(const LuColumns *columns)
{
    for (Place here = {0, TRUE}; here.column <= columns->count; here.column++)
        g_assert_cmpint(columns->through[here.column], ==, join(columns, here, here)[0]);
}

static void test_columns(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    LuRandom random = lu_random_new(1, 0);
    guint pinned = 0, unlimited = 0, steady_hybrids = 0, interrupted = 0;

    if (skips_without_avx2())
        return;
    for (guint plans = 0; plans < 600;) {
        LuPlan *plan = varied_plan(rand, g_rand_int_range(rand, 2, 61), 2 + plans % 5);

        if (plans % 7 == 0)
            plan->links[0].buffer = g_rand_int_range(rand, 1, LU_COLUMNS_MAX_DEPTH + 1);

        g_autoptr(LuProblem) problem = problem_of(plan);
        g_autoptr(LuPacked) packed = pack(problem);

        if ((packed->features & LU_HAS_PARALLEL_MACHINES) != 0 || !lu_columns_fit(packed) ||
            packed->free_count < 2)
            continue;

        g_autoptr(LuColumns) columns = lu_columns_new(packed);

        lu_columns_set(columns, lu_plan_order(problem->plan));
        for (guint i = 0; i < 20; i++) {
            LuShape shape = lu_draw_shape(&random, packed->free_count);
            LuMove move =
                lu_shape_at(shape, lu_random_below(&random, packed->free_count - shape.span + 1));

            lu_columns_try(columns, move);
            assert_true_cost(packed, columns);
            if (g_rand_boolean(rand))
                lu_columns_keep(columns, move);
            else
                lu_columns_try(columns, lu_move_inverse(move));
            assert_fresh(columns);
            assert_paths(columns);
        }
        plans++;
        pinned += (packed->features & LU_HAS_PINS) != 0;
        unlimited += columns->has_unlimited_buffer;
        if (packed->hybrid != NULL)
            ++*(packed->hybrid->interruptions > 0 ? &interrupted : &steady_hybrids);
    }
    g_assert_cmpuint(MIN(steady_hybrids, interrupted), >=, 20);
    g_assert_cmpuint(MIN(pinned, unlimited), >=, 20);
}

#define LOOKS 2000

typedef struct {
    int features;
    guint pins[5];   /* positions, up to a 0 */
    int least_found; /* of the looks */
    gboolean is_hybrid;
} Line;

/* On two machines a change settles at once, and if every job is late tardiness is linear, so the
 * estimates are exact. */
static void test_estimates(gconstpointer data)
{
    if (skips_without_avx2())
        return;

    const Line *line = data;
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);
    LuPlan *plan = random_plan(rand, 40, 2, line->features);
    float luck[48];
    int found = 0;

    for (const guint *pin = line->pins; *pin != 0; pin++)
        lu_plan_edit_job(plan, lu_plan_order(plan)[*pin])->pinned = TRUE;
    for (guint job = 0; job < 40; job++)
        lu_plan_edit_job(plan, job)->due = lu_moment_number(-LU_TICKS * (job + 1));
    for (guint i = 0; i < G_N_ELEMENTS(luck); i++)
        luck[i] = 1 + (float)g_rand_double(rand);

    g_autoptr(LuProblem) problem = problem_of(plan);
    g_autoptr(LuPacked) packed = line->is_hybrid ? pack_hybrid(problem) : pack(problem);
    g_autoptr(LuColumns) columns = lu_columns_new(packed);
    const LuScoutTerms terms = {{.tardiness = 1, .makespan = 3}, 1e6, 0, luck};

    lu_columns_set(columns, lu_plan_order(problem->plan));
    for (int round = 0; round < LOOKS; round++) {
        int column = g_rand_int_range(rand, 0, 33), other_length = round % 3;
        int length = g_rand_int_range(rand, 1, other_length > 0 ? LU_SCOUT_BLOCK + 1 : 9);
        LuScoutRequest request = {column, length, other_length, .reach = 40, .hope = 1000};
        LuMove near = {column, column + 1 + round % 3, column + 3, column + 4 + round / 4 % 3};
        LuCost before = columns->cost;
        LuScoutFind find;

        if (!(round % 4 == 0 ? lu_scout_near(columns, &terms, near, &find)
                             : lu_scout_far(columns, &terms, &request, &find)))
            continue;
        found++;
        lu_columns_try(columns, find.move);
        lu_columns_keep(columns, find.move);
        g_assert_cmpfloat(find.estimate, ==, lu_weigh(&terms.weights, &columns->cost, &before));
    }
    g_assert_cmpint(found, >=, line->least_found);
    assert_valid_order(problem, columns->order);
}
#else
static void skip(void)
{
    skips_without_avx2();
}
#endif

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
#if LU_HAVE_AVX2

    static const Line plain = {WITH_WEIGHTS, {0}, LOOKS, FALSE};
    static const Line changeovers = {WITH_WEIGHTS | WITH_CHANGEOVERS, {0}, LOOKS, FALSE};
    static const Line pins = {WITH_WEIGHTS | WITH_CHANGEOVERS, {14, 26, 27, 39}, LOOKS / 2, FALSE};
    static const Line hybrid = {WITH_WEIGHTS | WITH_CHANGEOVERS, {14, 26}, LOOKS / 2, TRUE};

    g_test_add_func("/scout/columns", test_columns);
    g_test_add_data_func("/scout/estimates/plain", &plain, test_estimates);
    g_test_add_data_func("/scout/estimates/changeovers", &changeovers, test_estimates);
    g_test_add_data_func("/scout/estimates/pins", &pins, test_estimates);
    g_test_add_data_func("/scout/estimates/hybrid", &hybrid, test_estimates);
#else
    g_test_add_func("/scout/columns", skip);
#endif
    return g_test_run();
}
