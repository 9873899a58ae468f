/* How fast the hot loops are, each against a plain loop in the same run. */
#include <math.h>
#include <stdio.h>
#include <sys/resource.h>

#include "core/search/basics/order.h"
#include "core/search/solve.h"
#include "tests/bench/solver/bench.h"

#define REPEATS 5

typedef struct {
    gint64 first, second, due;
} CellJob;

/* The cell's own recurrence, with nothing else in the loop. Returns the tardiness. */
static gint64 simulate_cell(const CellJob *jobs, guint count, const LuLink *link)
{
    gint64 departure = 0, hold = 0, tardiness = 0, cycle = link->loaded + link->empty;

    for (guint k = 0; k < count; k++) {
        departure += MAX(jobs[k].first, hold);
        hold = MAX(jobs[k].second, cycle);
        tardiness += MAX(departure + link->loaded + jobs[k].second - jobs[k].due, 0);
    }
    return tardiness;
}

/* Simulates every swap of the table from scratch, and counts those that it disagrees with. */
static guint simulate_swaps(const LuSwapTable *table)
{
    const LuProblem *problem = lu_swap_table_problem(table);
    const guint *base = lu_swap_table_base(table);
    g_autofree CellJob *jobs = g_new0(CellJob, problem->job_count);
    guint wrong = 0;

    for (guint k = 0; k < problem->job_count; k++)
        jobs[k] = (CellJob){problem->times[2 * base[k]], problem->times[2 * base[k] + 1],
                            problem->due[base[k]]};
    for (guint index = 1; index < lu_swap_table_row_count(table); index++) {
        LuSwapRow row = lu_swap_table_row(table, index, 0);
        CellJob first = jobs[row.first], second = jobs[row.second];

        jobs[row.first] = second;
        jobs[row.second] = first;
        wrong += simulate_cell(jobs, problem->job_count, &problem->links[0]) != row.tardiness;
        jobs[row.first] = first;
        jobs[row.second] = second;
    }
    return wrong;
}

void bench_heuristic(Bench *bench)
{
    g_autoptr(LuProblem) problem = bench_generate(KIND_CELL, LU_MAX_JOBS, 2, bench->seed);
    LuSolveOptions options = lu_solve_options_default(problem);
    struct rusage usage;

    options.method = LU_METHOD_UTILITY;
    options.search.threads = 1;

    double began = bench_now();
    g_autoptr(LuSolution) solution = lu_solve(problem, &options);
    double solved = bench_now();
    g_autoptr(GArray) top = lu_swap_table_top(solution->swaps, 300, 20);
    double ranked = bench_now();
    g_autoptr(GArray) rows =
        lu_swap_table_sort(solution->swaps, LU_SWAP_COLUMN_CR, TRUE, 300, NULL);
    double sorted = bench_now();
    guint wrong = simulate_swaps(solution->swaps);
    double plain = bench_now() - sorted, ratio = plain / (solved - began);

    getrusage(RUSAGE_SELF, &usage);

    double megabytes = (double)usage.ru_maxrss / 1024;

    printf("| work, on one thread | result |\n|---|--:|\n");
    printf("| construction, %u swaps and the winner | %.0f ms |\n", rows->len - 1,
           1000 * (solved - began));
    printf("| each swap from scratch, in a loop written for the cell | %.0f ms |\n", 1000 * plain);
    printf("| ratio | %.1f× |\n| rows on which the two differ | %u |\n", ratio, wrong);
    printf("| the top %u rows for a new α | %.0f ms |\n", top->len, 1000 * (ranked - solved));
    printf("| all rows sorted by CR | %.0f ms |\n", 1000 * (sorted - ranked));
    printf("| peak memory of the process | %.0f MB |\n", megabytes);
    bench_verdict(bench, ratio >= 20 && megabytes < 150 && wrong == 0,
                  "Target: at least 20×, in under 150 MB.");
}

typedef struct {
    const LuHeads *base;
    LuVectors vectors;
    guint passes;
} Evaluation;

/* Every job at every other place, with all four totals and no cutoff. */
static void evaluate_insertions(guint member G_GNUC_UNUSED, gpointer user_data)
{
    const Evaluation *evaluation = user_data;
    guint count = evaluation->base->packed->free_count;
    g_autoptr(LuLanes) lanes = lu_lanes_new(evaluation->base->packed, evaluation->vectors);
    g_autofree LuMove *moves = g_new(LuMove, count);
    LuCost costs[LU_BATCH];

    for (guint turn = 0; turn < evaluation->passes * count; turn++) {
        guint from = turn % count;

        for (guint i = 0; i + 1 < count; i++)
            moves[i] = lu_move_shift(from, 1, i + (i >= from));
        for (guint i = 0; i + 1 < count; i += LU_BATCH)
            lu_lanes_evaluate(lanes, evaluation->base, moves + i, MIN(LU_BATCH, count - 1 - i),
                              NULL, costs);
    }
}

double bench_evaluation_rate(const LuProblem *problem, LuVectors vectors, guint threads)
{
    g_autoptr(LuPacked) packed = lu_prepare_for_heuristics(problem);
    g_autoptr(LuHeads) base = lu_heads_new(packed);
    Evaluation evaluation = {base, vectors, vectors == LU_VECTORS_PORTABLE ? 50 : 250};
    double count = base->packed->free_count, best = 0;

    lu_heads_set(base, lu_plan_order(problem->plan));
    for (guint i = 0; i < REPEATS; i++) {
        double began = bench_now();

        lu_team_run(threads, evaluate_insertions, &evaluation);

        double rate =
            threads * evaluation.passes * count * (count - 1) / (bench_now() - began) / 1e6;

        best = MAX(best, rate);
    }
    return best;
}

void bench_evaluation(Bench *bench)
{
    gboolean met = TRUE;

    printf("| line, 100 jobs × 10 machines | scalar, million a second | vector | ratio | vector, "
           "two threads | ratio |\n|---|--:|--:|--:|--:|--:|\n");
    for (PlanKind kind = KIND_BLOCKING; kind <= KIND_EVERY_OPTION; kind++) {
        g_autoptr(LuProblem) problem = bench_generate(kind, 100, 10, bench->seed);
        double scalar = bench_evaluation_rate(problem, LU_VECTORS_PORTABLE, 1);
        double vector = bench_evaluation_rate(problem, LU_VECTORS_BEST, 1);
        double paired = bench_evaluation_rate(problem, LU_VECTORS_BEST, 2);

        printf("| %s | %.2f | %.2f | %.1f× | %.2f | %.2f× |\n", bench_kind_name(kind), scalar,
               vector, vector / scalar, paired, paired / vector);
        met &= vector >= 4 * scalar && paired >= 1.8 * vector;
    }
    bench_verdict(bench, met,
                  "Target: vectors at least 4× scalar, and two threads at least 1.8× one.");
}

void bench_time_limit(Bench *bench)
{
    static const double limits[] = {0.001, 0.05, 0.3, 1};
    static const struct {
        PlanKind kind;
        guint jobs, machines;
    } plans[] = {
        {KIND_CELL, 28, 2},        {KIND_CELL, 2000, 2},          {KIND_EVERY_OPTION, 200, 10},
        {KIND_BLOCKING, 2000, 50}, {KIND_EVERY_OPTION, 2000, 50},
    };
    gboolean met = TRUE;

    printf("| line | size | 1 ms | 50 ms | 300 ms | 1,000 ms |\n|---|---|--:|--:|--:|--:|\n");
    for (guint i = 0; i < G_N_ELEMENTS(plans); i++) {
        g_autoptr(LuProblem) problem =
            bench_generate(plans[i].kind, plans[i].jobs, plans[i].machines, bench->seed);

        printf("| %s | %u×%u |", bench_kind_name(plans[i].kind), plans[i].jobs, plans[i].machines);
        for (guint j = 0; j < G_N_ELEMENTS(limits); j++) {
            double slowest = 0;

            for (LuObjective objective = LU_OBJECTIVE_TRADEOFF; objective <= LU_OBJECTIVE_MAKESPAN;
                 objective++) {
                double began = bench_now();

                lu_front_unref(bench_search(bench, problem, objective, limits[j], 0));
                slowest = fmax(slowest, bench_now() - began);
            }
            printf(" %.0f ms |", 1000 * slowest);
            met &= slowest <= 1.1 * limits[j] + 0.05;
        }
        printf("\n");
    }
    bench_verdict(bench, met, "Target: within 10 %% + 50 ms of the limit.");
}
