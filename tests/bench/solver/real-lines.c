/* What parallel machines, hours and many families cost in speed. */
#include <stdio.h>

#include "core/io/plan/plan-file.h"
#include "core/search/solve.h"
#include "tests/bench/solver/bench.h"

typedef struct {
    guint jobs, stages, machines; /* at each stage */
    guint families, pairs;        /* listed for each machine */
    gboolean own_hours;           /* the last machine of each stage works a second shift */
} Shop;

static void append_stage(GString *json, const Shop *shop, guint stage, GRand *rand)
{
    g_string_append_printf(json, "{\"name\":\"S%u\"", stage);
    if (shop->families > 0)
        g_string_append(json, ",\"changeover\":20,\"changeovers\":[");
    for (guint pair = 0, step = 0; pair < shop->pairs; pair++) {
        guint from = pair % shop->families;

        step += from == 0 ? g_rand_int_range(rand, 1, (int)shop->families / 3) : 0;
        g_string_append_printf(json, "%s{\"from\":\"%u\",\"to\":\"%u\",\"time\":%d}",
                               pair > 0 ? "," : "", from, (from + step) % shop->families,
                               g_rand_int_range(rand, 1, 50));
    }
    g_string_append(json, shop->families > 0 ? "]" : "");
    for (guint i = 0; shop->machines > 1 && i < shop->machines; i++)
        g_string_append_printf(json, "%s{\"name\":\"S%u-%u\"%s}", i > 0 ? "," : ",\"parallel\":[",
                               stage, i,
                               shop->own_hours && i + 1 == shop->machines
                                   ? ",\"shifts\":[{\"days\":[\"mon\",\"tue\",\"wed\",\"thu\","
                                     "\"fri\"],\"from\":\"06:00\",\"to\":\"22:00\"}]"
                                   : "");
    g_string_append(json, shop->machines > 1 ? "]}" : "}");
}

static LuProblem *generate(const Shop *shop, guint32 seed)
{
    g_autoptr(GRand) times = g_rand_new_with_seed(seed);
    g_autoptr(GRand) changeovers = g_rand_new_with_seed(~seed);
    g_autoptr(GString) json = g_string_new(
        "{\"format\":\"lineup-plan\",\"version\":2,\"unit\":\"min\",\"start\":\"2027-03-01T06:00\","
        "\"calendar\":{\"shifts\":[{\"days\":[\"mon\",\"tue\",\"wed\",\"thu\",\"fri\"],"
        "\"from\":\"06:00\",\"to\":\"14:00\"}]},\"machines\":[");
    g_autoptr(GError) error = NULL;

    for (guint stage = 0; stage < shop->stages; stage++)
        append_stage(g_string_append(json, stage > 0 ? "," : ""), shop, stage, changeovers);
    g_string_append(json, "],\"links\":[");
    for (guint link = 0; link + 1 < shop->stages; link++)
        g_string_append_printf(json, "%s{\"buffer\":%u}", link > 0 ? "," : "", shop->machines - 1);
    g_string_append(json, "],\"jobs\":[");
    for (guint job = 0; job < shop->jobs; job++) {
        g_string_append_printf(json, "%s{\"name\":\"%u\",\"due\":%d,", job > 0 ? "," : "", job,
                               g_rand_int_range(times, 0, (int)(60 * shop->jobs / shop->machines)));
        if (shop->families > 0)
            g_string_append_printf(json, "\"family\":\"%u\",", job % shop->families);
        for (guint stage = 0; stage < shop->stages; stage++)
            g_string_append_printf(json, "%s%d", stage > 0 ? "," : "\"times\":[",
                                   g_rand_int_range(times, 1, 100));
        g_string_append(json, "]}");
    }
    g_string_append(json, "]}");

    g_autoptr(LuPlan) plan = lu_plan_from_json(json->str, json->len, "generated", NULL, &error);

    bench_check(error);
    return lu_problem_new(plan);
}

void bench_real_lines(Bench *bench)
{
    double rates[2];
    gboolean met = TRUE;

    printf(
        "| 100 jobs × 5 stages of two machines, 6 families | scalar, million a second | vector | "
        "ratio |\n|---|--:|--:|--:|\n");
    for (guint own_hours = 0; own_hours < 2; own_hours++) {
        g_autoptr(LuProblem) problem = generate(&(Shop){100, 5, 2, 6, 0, own_hours}, bench->seed);
        double scalar = bench_evaluation_rate(problem, LU_VECTORS_PORTABLE, 1);

        rates[own_hours] = bench_evaluation_rate(problem, LU_VECTORS_BEST, 1);
        printf("| %s | %.2f | %.2f | %.1f× |\n",
               own_hours ? "one of each two works a second shift" : "all work the same hours",
               scalar, rates[own_hours], rates[own_hours] / scalar);
        met &= rates[own_hours] >= 3 * scalar;
    }
    bench_verdict(bench, met && 2 * rates[1] >= rates[0],
                  "Target: vectors at least 3× scalar, and at least half the rate with own hours.");
}

static double time_heuristic(const Shop *shop, guint32 seed)
{
    g_autoptr(LuProblem) problem = generate(shop, seed);
    LuSolveOptions options = lu_solve_options_default(problem);
    double began = bench_now();

    options.method = LU_METHOD_UTILITY;
    lu_solution_free(lu_solve(problem, &options));
    return bench_now() - began;
}

void bench_families(Bench *bench)
{
    static const guint sizes[] = {10, 50};
    gboolean met = TRUE;

    printf("| the utility heuristic | no families | 1,000, with 2,000 pairs a machine | ratio "
           "|\n|---|--:|--:|--:|\n");
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        double none = time_heuristic(&(Shop){LU_MAX_JOBS, sizes[i], 1, 0, 0, FALSE}, bench->seed);
        double many =
            time_heuristic(&(Shop){LU_MAX_JOBS, sizes[i], 1, 1000, 2000, FALSE}, bench->seed);

        printf("| 2,000 × %u | %.2f s | %.2f s | %.1f× |\n", sizes[i], none, many, many / none);
        met &= many <= 3 * none;
    }
    bench_verdict(bench, met, "Target: at most 3×.");
}
