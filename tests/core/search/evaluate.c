/* Every fast way to cost an order, against the plain simulator. */
#include "core/search/basics/order.h"

#include "core/search/evaluate/lanes.h"
#include "tests/core/search/problems.h"

static void assert_cost(const LuPacked *packed, const LuCost *cost, const guint *order)
{
    LuTotals actual = lu_packed_totals(packed, cost), expected = totals_of(packed->problem, order);

    g_assert_cmpint(actual.idle, ==, expected.idle);
    g_assert_cmpint(actual.tardiness, ==, expected.tardiness);
    g_assert_cmpint(actual.makespan, ==, expected.makespan);
    g_assert_cmpint(actual.max_lateness, ==, expected.max_lateness);
    g_assert_cmpuint(actual.late_jobs, ==, expected.late_jobs);
}

static guint between(GRand *rand, guint least, guint most)
{
    return g_rand_int_range(rand, (int)least, (int)most + 1);
}

static LuMove random_move(GRand *rand, guint count, gboolean swap)
{
    guint a = between(rand, 0, count - 2), d = between(rand, a + 2, count);
    guint b = between(rand, a + 1, d - 1);

    return swap ? lu_move_swap(a, d - 1) : (LuMove){a, b, between(rand, b, d - 1), d};
}

static guint *order_after(const LuHeads *base, LuMove move)
{
    guint *order = lu_order_copy(base->packed->problem, base->order);

    lu_move_apply(move, base->packed->slots, order);
    return order;
}

static LuHeads *random_heads(GRand *rand, const LuPacked *packed)
{
    LuHeads *heads = lu_heads_new(packed);
    g_autofree guint *order = random_order(rand, packed->problem->plan);

    lu_heads_set(heads, order);
    return heads;
}

static void test_move(void)
{
    static const guint slots[] = {0, 1, 3, 4, 5, 6};
    static const guint expected[] = {4, 5, 2, 6, 3, 0, 1};
    guint order[] = {0, 1, 2, 3, 4, 5, 6};

    lu_move_apply((LuMove){0, 2, 3, 6}, slots, order);
    g_assert_cmpmem(order, sizeof(order), expected, sizeof(expected));
    lu_move_apply(lu_move_inverse((LuMove){0, 2, 3, 6}), slots, order);
    for (guint position = 0; position < G_N_ELEMENTS(order); position++)
        g_assert_cmpuint(order[position], ==, position);
}

static void test_heads(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (guint round = 0; round < 3000; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 20, 7);
        g_autoptr(LuPacked) packed = round % 4 == 0   ? pack_hybrid(problem)
                                     : round % 8 == 1 ? pack_general(problem)
                                                      : pack(problem);
        g_autoptr(LuHeads) heads = random_heads(rand, packed);

        assert_cost(packed, &heads->cost, heads->order);
        for (guint i = 0; i < 3 && packed->free_count >= 2; i++) {
            lu_heads_apply(heads, random_move(rand, packed->free_count, FALSE));
            assert_valid_order(problem, heads->order);
            assert_cost(packed, &heads->cost, heads->order);
        }
    }
}

/* Conveyors, and stops that are over, do not cost a line its plain form. */
static void test_nearly_plain(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(8);
    guint with_stops = 0, with_conveyors = 0;

    for (guint round = 0; round < 6000; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 14, 3);
        g_autoptr(LuPacked) packed = pack(problem);

        if (problem->is_plain)
            g_assert_null(packed->hybrid);
        if (problem->is_plain || packed->hybrid != NULL || packed->free_count < 2)
            continue;

        g_autoptr(LuHeads) heads = random_heads(rand, packed);

        assert_cost(packed, &heads->cost, heads->order);
        for (guint j = 0; j < problem->machine_count; j++) {
            with_stops += problem->plan->machines[j].stops->len > 0;
            with_conveyors += problem->links[j].more_carts == LU_CARTS_UNLIMITED;
        }
    }
    g_assert_cmpuint(with_stops, >=, 10);
    g_assert_cmpuint(with_conveyors, >=, 10);
}

/* A cost is right, and is left out only when it is over the cutoff. Returns how many were. */
static guint check_batch(GRand *rand, LuLanes *lanes, const LuHeads *base)
{
    const LuPacked *packed = base->packed;
    g_autoptr(LuHeads) moved = lu_heads_new(packed);
    guint count = between(rand, 1, LU_BATCH), left_out = 0;
    gboolean swaps = g_rand_boolean(rand), cut = g_rand_boolean(rand);
    LuCutoff cutoff = {{g_rand_boolean(rand), g_rand_boolean(rand), g_rand_boolean(rand),
                        g_rand_boolean(rand), g_rand_boolean(rand)},
                       0.5};
    LuMove moves[LU_BATCH];
    LuCost costs[LU_BATCH];

    for (guint i = 0; i < count; i++)
        moves[i] = random_move(rand, packed->free_count, swaps);

    guint known = lu_lanes_evaluate(lanes, base, moves, count, cut ? &cutoff : NULL, costs);

    for (guint i = 0; i < count; i++) {
        g_autofree guint *order = order_after(base, moves[i]);

        if (known >> i & 1) {
            assert_cost(packed, &costs[i], order);
        } else {
            lu_heads_set(moved, order);
            g_assert_true(cut);
            g_assert_cmpfloat(lu_weigh(&cutoff.weights, &moved->cost, &base->cost), >,
                              cutoff.limit);
            left_out++;
        }
    }
    return left_out;
}

static guint check_lanes(GRand *rand, const LuProblem *problem, LuVectors vectors)
{
    g_autoptr(LuPacked) packed = pack(problem);
    g_autoptr(LuHeads) base = random_heads(rand, packed);
    g_autoptr(LuLanes) lanes = lu_lanes_new(packed, vectors);
    guint left_out = 0;

    for (guint batch = 0; batch < 8 && packed->free_count >= 2; batch++)
        left_out += check_batch(rand, lanes, base);
    return left_out;
}

static void test_lanes(gconstpointer data)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);
    guint left_out = 0;

    if (GPOINTER_TO_INT(data) != LU_VECTORS_PORTABLE && skips_without_avx2())
        return;
    for (guint round = 0; round < 1000; round++) {
        g_autoptr(LuProblem) problem =
            varied_problem(rand, 50, round % 50 == 0 ? LU_MAX_STAGES : 6);

        left_out += check_lanes(rand, problem, GPOINTER_TO_INT(data));
    }
    g_assert_cmpuint(left_out, >, 100);
}

/* Times just inside and outside 31 bits, with the greatest weights, so that sums need 64. */
static void test_edge_of_narrow_lanes(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    guint narrow = 0, rounds = 200;

    for (guint round = 0; round < rounds; round++) {
        LuPlan *plan = random_plan(rand, 12, 1 + round % 3, WITH_BUFFERS | WITH_UNDATED_JOBS);
        guint most = (LU_NEVER_NARROW / 12 / plan->machine_count) * (1 + round % 4);

        for (guint index = 0; index < 12; index++) {
            LuJob *job = lu_plan_edit_job(plan, index);

            job->weight = LU_MAX_WEIGHT;
            for (guint machine = 0; machine < plan->machine_count; machine++)
                job->times[machine] = between(rand, 0, most) * LU_TICKS;
        }

        g_autoptr(LuProblem) problem = problem_of(plan);
        g_autoptr(LuPacked) packed = pack(problem);

        narrow += packed->narrow_records != NULL;
        check_lanes(rand, problem, LU_VECTORS_BEST);
    }
    g_assert_true(narrow > 0 && narrow < rounds);
}

/* Each job is a family of its own, and the first machine lists every pair of the first `listed`. */
static void check_many_families(guint listed, PlanFeatures features, gboolean fits_a_table)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    LuPlan *plan = random_plan(rand, 400, LU_MAX_STAGES, features);

    for (guint index = 0; index < 400; index++) {
        g_autofree char *family = g_strdup_printf("F%u", index);

        lu_set_string(&lu_plan_edit_job(plan, index)->family, family);
    }
    for (guint pair = 0; pair < listed * listed; pair++) {
        if (pair / listed == pair % listed)
            continue;

        LuChangeover changeover = {g_strdup_printf("F%u", pair / listed),
                                   g_strdup_printf("F%u", pair % listed), pair % 37 * LU_TICKS};

        g_array_append_val(plan->machines[0].changeovers, changeover);
    }

    g_autoptr(LuProblem) problem = problem_of(plan);
    g_autoptr(LuPacked) packed = pack(problem);

    g_assert_cmpint(packed->changeovers->rows != NULL, ==, fits_a_table);
    check_lanes(rand, problem, LU_VECTORS_BEST);
}

static void test_many_families(void)
{
    check_many_families(100, WITH_CHANGEOVERS | WITH_BUFFERS, TRUE);
    check_many_families(400, WITH_CHANGEOVERS | WITH_BUFFERS, FALSE);
    check_many_families(400, WITH_CHANGEOVERS | WITH_SKIPS, FALSE);
}

/* With large buffers, a head table keeps only some of its states. */
static void test_heads_with_large_states(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);
    g_autoptr(LuPlan) plan = random_plan(rand, 500, 12, WITH_PARALLEL | WITH_SKIPS | WITH_PINS);

    for (guint link = 0; link + 1 < plan->stage_count; link++)
        plan->links[link].buffer = link == 5 ? 1 : 400;

    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    g_autoptr(LuPacked) packed = pack(problem);
    g_autoptr(LuHeads) heads = random_heads(rand, packed);
    g_autoptr(LuLanes) lanes = lu_lanes_new(packed, LU_VECTORS_BEST);

    g_assert_cmpuint(heads->stride, >, 3);
    for (guint i = 0; i < 12; i++) {
        lu_heads_apply(heads, random_move(rand, packed->free_count, FALSE));
        assert_cost(packed, &heads->cost, heads->order);
        if (i % 4 == 0)
            check_batch(rand, lanes, heads);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/evaluate/move", test_move);
    g_test_add_func("/evaluate/heads", test_heads);
    g_test_add_func("/evaluate/heads/large-states", test_heads_with_large_states);
    g_test_add_func("/evaluate/nearly-plain", test_nearly_plain);
    g_test_add_data_func("/evaluate/lanes/best", GINT_TO_POINTER(LU_VECTORS_BEST), test_lanes);
    g_test_add_data_func("/evaluate/lanes/wide", GINT_TO_POINTER(LU_VECTORS_WIDE), test_lanes);
    g_test_add_data_func("/evaluate/lanes/portable", GINT_TO_POINTER(LU_VECTORS_PORTABLE),
                         test_lanes);
    g_test_add_func("/evaluate/lanes/edge-of-narrow", test_edge_of_narrow_lanes);
    g_test_add_func("/evaluate/lanes/many-families", test_many_families);

    return g_test_run();
}
