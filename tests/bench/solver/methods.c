/* What each method earns: the same search with it and without it, in one run. */
#include <stdio.h>

#include "tests/bench/solver/bench.h"

#define SECONDS 2
#define SEEDS 3
#define WORTH_KEEPING 3 /* per cent */

typedef enum { BLOCKING, OPEN, LOOSE, SHOP, SKIPS, PARALLEL, KIND_COUNT } Kind;

static const char *const kind_names[KIND_COUNT] = {
    [BLOCKING] = "no buffers, 200 × 10",     [OPEN] = "`due-dates`, 150 jobs",
    [LOOSE] = "unlimited buffers, 150 × 10", [SHOP] = "a shop, 150 jobs",
    [SKIPS] = "a shop with skipped stages",  [PARALLEL] = "a shop with parallel machines",
};

/* The front is judged by its least idle time, as `on-time` stands for its other end. */
static const struct {
    LuSearchMethod method;
    Kind kind;
    gboolean is_front;
} trials[] = {
    {LU_BY_PLAIN_FORM, OPEN, FALSE},      {LU_BY_PLAIN_FORM, BLOCKING, TRUE},
    {LU_BY_HYBRID_FORM, PARALLEL, FALSE}, {LU_BY_ANNEALING, SHOP, FALSE},
    {LU_BY_RESTARTS, PARALLEL, FALSE},    {LU_BY_SKETCH, OPEN, FALSE},
    {LU_BY_SKETCH, SHOP, FALSE},          {LU_BY_SKETCH, LOOSE, FALSE},
    {LU_BY_SCOUT, BLOCKING, FALSE},       {LU_BY_SCOUT, SHOP, FALSE},
    {LU_BY_SCOUT, SKIPS, FALSE},          {LU_BY_POPULATION, SHOP, FALSE},
    {LU_BY_POPULATION, SKIPS, FALSE},     {LU_BY_IDLE_BEAM, BLOCKING, TRUE},
    {LU_BY_TARDINESS_BEAM, OPEN, FALSE},  {LU_BY_TARDINESS_BEAM, PARALLEL, FALSE},
    {LU_BY_CRITICAL_PATHS, OPEN, FALSE},
};

/* The first of `due-dates` with 150 jobs, after `skipped` others. */
static LuProblem *open_instance(const Bench *bench, guint skipped)
{
    g_autoptr(GPtrArray) rows = bench_read_table(bench, "due-dates", "best-known.csv");

    for (guint i = 0; i < rows->len; i++) {
        g_autoptr(LuProblem) problem = bench_open_instance(
            bench, "due-dates", g_hash_table_lookup(rows->pdata[i], "file"), FORMAT_DUE_DATES);

        if (problem->job_count == 150 && skipped-- == 0)
            return g_steal_pointer(&problem);
    }
    g_error("The data has too few instances of 150 jobs.");
}

static LuProblem *plan_of_kind(const Bench *bench, Kind kind, guint index)
{
    const guint32 seed = BENCH_UNTUNED + bench->seed;

    if (kind == BLOCKING)
        return bench_generate(KIND_BLOCKING, 200, 10, seed);
    if (kind == OPEN)
        return open_instance(bench, 2 * index);
    if (kind == LOOSE)
        return bench_generate(KIND_UNLIMITED, 150, 10, seed);

    g_autoptr(LuProblem) shop = bench_generate_shop(kind != PARALLEL, 150, seed);
    g_autoptr(LuPlan) plan = lu_plan_copy(shop->plan);
    if (kind == SKIPS)
        bench_add_skips(plan, shop);
    return lu_problem_new(plan);
}

/* Each seed has a plan of its own. */
static void search_each(const Bench *bench, Kind kind, gboolean is_front, LuSearchMethods without,
                        double *found)
{
    Bench each = *bench;

    each.without |= without;
    for (guint i = 0; i < SEEDS; i++, each.seed++) {
        g_autoptr(LuProblem) problem = plan_of_kind(&each, kind, i);
        g_autoptr(LuFront) front = bench_search(
            &each, problem, is_front ? LU_OBJECTIVE_TRADEOFF : LU_OBJECTIVE_ON_TIME, SECONDS, 0);

        found[i] = lu_time_to_double(is_front ? front->points[0].idle : front->points[0].tardiness);
    }
}

void bench_methods(Bench *bench)
{
    double with[KIND_COUNT][2][SEEDS] = {0};
    LuSearchMethods tried = 0, earning = 0;

    printf(
        "| method | plans | measure | higher without it | on each plan |\n|---|---|---|--:|---|\n");
    for (gsize t = 0; t < G_N_ELEMENTS(trials); t++) {
        g_autofree const char **name = lu_search_method_names(trials[t].method);
        double *base = with[trials[t].kind][trials[t].is_front], without[SEEDS], sum = 0;

        if (base[0] == 0)
            search_each(bench, trials[t].kind, trials[t].is_front, 0, base);
        search_each(bench, trials[t].kind, trials[t].is_front, trials[t].method, without);
        g_autoptr(GString) ratios = g_string_new(NULL);
        for (guint i = 0; i < SEEDS; i++) {
            sum += bench_ratio(without[i], base[i]);
            g_string_append_printf(ratios, "%s%.2f", i > 0 ? ", " : "",
                                   bench_ratio(without[i], base[i]));
        }
        const double gain = 100 * (sum / SEEDS - 1);
        printf("| `%s` | %s | %s | %.1f %% | %s |\n", *name, kind_names[trials[t].kind],
               trials[t].is_front ? "idle time" : "tardiness", gain, ratios->str);
        tried |= trials[t].method;
        earning |= gain >= WORTH_KEEPING ? trials[t].method : 0;
    }
    bench_verdict(bench, earning == tried, "Target: each method gains %d %% on some kind of plan.",
                  WORTH_KEEPING);
}
