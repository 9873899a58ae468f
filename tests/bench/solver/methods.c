/* What each method earns: the same search with it and without it, in one run. */
#include <stdio.h>

#include "tests/bench/solver/bench.h"

#define SECONDS 2
#define PLANS 6
#define WORTH_KEEPING 3 /* per cent */

typedef enum { BLOCKING, PUBLIC, SHOP, PARALLEL } Kind;

static const char *const kind_names[] = {
    [BLOCKING] = "no buffers",

    [PUBLIC] = "`due-dates`",
    [SHOP] = "shops",
    [PARALLEL] = "shops with parallel machines",
};

/* A front is judged by its least idle time, as `on-time` stands for its other end. */
typedef struct {
    Kind kind;
    guint jobs;
    gboolean is_front;
    LuSearchMethods methods; /* each is switched off in turn */
} Trial;

static const Trial trials[] = {
    {BLOCKING, 200, TRUE, LU_BY_PLAIN_FORM | LU_BY_IDLE_BEAM},
    {SHOP, 150, FALSE, LU_BY_ANNEALING | LU_BY_SCOUT | LU_BY_POPULATION},
    {PARALLEL, 150, FALSE, LU_BY_HYBRID_FORM | LU_BY_RESTARTS | LU_BY_TARDINESS_BEAM},
    {PUBLIC, 250, FALSE, LU_BY_CRITICAL_PATHS},
};

/* The instance of `due-dates` with so many jobs that comes after `skipped` others. */
static LuProblem *open_instance(const Bench *bench, guint jobs, guint skipped)
{
    g_autoptr(GPtrArray) rows = bench_read_table(bench, "due-dates", "best-known.csv");

    for (guint i = 0; i < rows->len; i++) {
        g_autoptr(LuProblem) problem = bench_open_instance(
            bench, "due-dates", g_hash_table_lookup(rows->pdata[i], "file"), FORMAT_DUE_DATES);

        if (problem->job_count == jobs && skipped-- == 0)
            return g_steal_pointer(&problem);
    }
    g_error("The data has too few instances of %u jobs.", jobs);
}

static LuProblem *plan_for(const Bench *bench, const Trial *trial, guint index)
{
    const guint32 seed = BENCH_UNTUNED + bench->seed + index;

    if (trial->kind == PUBLIC)
        return open_instance(bench, trial->jobs, index);
    if (trial->kind == SHOP || trial->kind == PARALLEL)
        return bench_generate_shop(trial->kind == SHOP, (int)trial->jobs, seed);
    return bench_generate(KIND_BLOCKING, trial->jobs, 10, seed);
}

/* Sets what is found on each plan, and returns the sum. */
static double search_each(const Bench *bench, const Trial *trial, LuSearchMethods without,
                          double *found)
{
    Bench each = *bench;
    double sum = 0;

    each.without |= without;
    for (guint i = 0; i < PLANS; i++) {
        g_autoptr(LuProblem) problem = plan_for(bench, trial, i);
        g_autoptr(LuFront) front = bench_search(
            &each, problem, trial->is_front ? LU_OBJECTIVE_TRADEOFF : LU_OBJECTIVE_ON_TIME, SECONDS,
            0);

        sum += found[i] =
            lu_time_to_double(trial->is_front ? front->points[0].idle : front->points[0].tardiness);
    }
    return sum;
}

/* Returns the methods that earn their keep. */
static LuSearchMethods run_trial(const Bench *bench, const Trial *trial)
{
    g_autofree const char **names = lu_search_method_names(trial->methods);
    double with[PLANS], without[PLANS];
    const double total = search_each(bench, trial, 0, with);
    LuSearchMethods earning = 0;

    for (const char **name = names; *name != NULL; name++) {
        const LuSearchMethods method = lu_search_method_from_name(*name);
        const double gain = 100 * (search_each(bench, trial, method, without) / total - 1);
        guint worse = 0;

        for (guint i = 0; i < PLANS; i++)
            worse += without[i] > with[i];
        printf("| `%s` | %s, %u jobs | %s | %.1f %% | %u |\n", *name, kind_names[trial->kind],
               trial->jobs, trial->is_front ? "idle time" : "tardiness", gain, worse);
        earning |= gain >= WORTH_KEEPING ? method : 0;
    }
    return earning;
}

void bench_methods(Bench *bench)
{
    LuSearchMethods tried = 0, earning = 0;

    printf("| method | plans | sum of | higher without it | plans of %d that are worse "
           "|\n|---|---|---|--:|--:|\n",
           PLANS);
    for (gsize i = 0; i < G_N_ELEMENTS(trials); i++) {
        tried |= trials[i].methods;
        earning |= run_trial(bench, &trials[i]);
    }
    bench_verdict(bench, earning == tried, "Target: each method gains %d %% on some kind of plan.",
                  WORTH_KEEPING);
}
