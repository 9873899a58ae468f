/* What the search finds in 2 s on lines with changeovers, due dates and parallel machines. */
#include <json-glib/json-glib.h>
#include <math.h>
#include <stdio.h>

#include "core/model/sequence.h"
#include "core/search/basics/order.h"
#include "core/simulate/simulator.h"
#include "tests/bench/solver/bench.h"
#include "tests/support/plans.h"

#define SECONDS 2
#define SEEDS 3

typedef struct {
    double mean;   /* tardiness for the goal on-time, over the seeds */
    double spread; /* the worst seed's over the best's */
    double front;  /* the mean of the front's least tardiness, over `mean` */
} ShopResult;

/* Of two tardinesses, either of which may be 0. */
static double ratio_of(double one, double other)
{
    return one == other ? 1 : one / other;
}

static ShopResult search_shop(const Bench *bench, const LuProblem *problem)
{
    double mean = 0, least = INFINITY, most = 0, front_mean = 0;
    Bench seeded = *bench;

    for (guint i = 0; i < SEEDS; i++, seeded.seed++) {
        double found = bench_least(&seeded, problem, LU_OBJECTIVE_ON_TIME, SECONDS, 0);
        g_autoptr(LuFront) front =
            bench_search(&seeded, problem, LU_OBJECTIVE_TRADEOFF, SECONDS, 0);

        mean += found / SEEDS;
        least = fmin(least, found);
        most = fmax(most, found);
        front_mean += lu_time_to_double(front->points[front->count - 1].tardiness) / SEEDS;
    }
    return (ShopResult){mean, ratio_of(most, least), ratio_of(front_mean, mean)};
}

static void judge_front(Bench *bench, double front)
{
    bench_verdict(bench, front <= 1.05, "Target: the front's end within 1.05 of `on-time`.");
}

/* From the names of a folder's plans to their reference tardiness. */
static JsonObject *read_references(const Bench *bench, const char *folder)
{
    g_autofree char *path = g_build_filename(bench->data, folder, "reference.json", NULL);
    g_autoptr(JsonParser) parser = json_parser_new();
    g_autoptr(GError) error = NULL;

    json_parser_load_from_file(parser, path, &error);
    bench_check(error);

    return json_node_dup_object(json_parser_get_root(parser));
}

void bench_shops(Bench *bench)
{
    g_autoptr(JsonObject) references = read_references(bench, "shops");
    g_autoptr(GList) names = json_object_get_members(references);
    double sums[2] = {0, 0}, counts[2] = {0, 0}, front = 0;

    printf("| plan | tardiness | reference | ratio | worst seed over best | the front's least over "
           "`on-time`'s |\n|---|--:|--:|--:|--:|--:|\n");
    for (const GList *name = names; name != NULL; name = name->next) {
        g_autoptr(LuProblem) problem = bench_open(bench, "shops", name->data, NULL);
        double reference = json_object_get_double_member(references, name->data);
        ShopResult result = search_shop(bench, problem);

        printf("| %s | %.0f | %.0f | %.3f | %.3f | %.3f |\n", (char *)name->data, result.mean,
               reference, result.mean / reference, result.spread, result.front);
        sums[!problem->is_plain] += result.mean / reference;
        counts[!problem->is_plain]++;
        front = fmax(front, result.front);
    }
    printf("| mean, one machine a stage | | | %.3f | | |\n", sums[0] / counts[0]);
    printf("| mean, parallel machines | | | %.3f | | |\n", sums[1] / counts[1]);
    bench_verdict(bench, sums[0] <= counts[0] && sums[1] <= 1.02 * counts[1],
                  "Target: means of at most 1.00 and 1.02.");
    judge_front(bench, front);
}

/* Seconds for one simulation of a staffed plant: the best of a few runs. */
static double time_simulation(const Bench *bench, guint jobs)
{
    enum { JOBS_A_RUN = 100000 };
    g_autoptr(LuPlan) plan = staffed_plant(jobs, 10, 12, bench->seed);
    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    g_autoptr(LuSimulator) simulator = lu_simulator_new(problem);
    g_autoptr(GRand) rand = g_rand_new_with_seed(bench->seed);
    g_autoptr(GPtrArray) orders = g_ptr_array_new_with_free_func(g_free);
    double least = INFINITY;

    /* One small order over and over would let the processor learn its branches. */
    while (orders->len * jobs < JOBS_A_RUN)
        g_ptr_array_add(orders, random_order(rand, plan));
    for (guint run = 0; run < 5; run++) {
        const double began = bench_now();

        for (guint i = 0; i < orders->len; i++)
            lu_simulator_run(simulator, orders->pdata[i], jobs, NULL);
        least = fmin(least, (bench_now() - began) / orders->len);
    }
    return least;
}

void bench_floors(Bench *bench)
{
    g_autoptr(JsonObject) references = read_references(bench, "floors");
    g_autoptr(GList) names = json_object_get_members(references);
    double mean = 0, growth = 0;

    printf("| plan | tardiness | reference | ratio |\n|---|--:|--:|--:|\n");
    for (const GList *name = names; name != NULL; name = name->next) {
        g_autoptr(LuProblem) problem = bench_open(bench, "floors", name->data, NULL);
        double found = 0, reference = json_object_get_double_member(references, name->data);
        Bench seeded = *bench;

        for (guint i = 0; i < SEEDS; i++, seeded.seed++)
            found += bench_least(&seeded, problem, LU_OBJECTIVE_TARDINESS, SECONDS, 0) / SEEDS;
        printf("| %s | %.0f | %.0f | %.3f |\n", (char *)name->data, found, reference,
               found / reference);
        mean += found / reference / json_object_get_size(references);
    }
    printf("| mean | | | %.3f |\n", mean);
    bench_verdict(bench, mean <= 1.03, "Target: a mean of at most 1.03.");

    printf("\n| jobs | one simulation | at ten times the jobs |\n|--:|--:|--:|\n");
    for (guint jobs = 50; jobs <= 200; jobs *= 4) {
        const double few = time_simulation(bench, jobs), many = time_simulation(bench, 10 * jobs);

        printf("| %u | %.0f µs | %.1f times as long |\n", jobs, few * 1e6, many / few);
        growth = fmax(growth, many / few);
    }
    bench_verdict(bench, growth <= 15, "Target: at most 15 times as long.");
}

/* Pins three jobs where they stand in the order of due dates. */
static void add_pins(LuPlan *plan, const LuProblem *problem)
{
    g_autofree guint *order = lu_order_copy(problem, lu_plan_order(plan));

    lu_sort_jobs(order, problem->job_count, problem->due);
    lu_plan_set_order(plan, order);
    for (guint sixth = 1; sixth < 6; sixth += 2)
        lu_plan_edit_job(plan, order[problem->job_count * sixth / 6])->pinned = TRUE;
}

static void add_unlimited_buffer(LuPlan *plan, G_GNUC_UNUSED const LuProblem *problem)
{
    plan->links[2].buffer = LU_BUFFER_UNLIMITED;
}

/* One job in two misses a stage after the first. */
static void add_skips(LuPlan *plan, const LuProblem *problem)
{
    for (guint job = 0; job < problem->job_count; job += 2)
        lu_job_set_time(lu_plan_edit_job(plan, job),
                        &plan->stages[1 + job / 2 % (problem->stage_count - 1)], LU_TIME_NONE);
}

/* The third machine stops for two hours, 40 hours in. */
static void add_stop(LuPlan *plan, G_GNUC_UNUSED const LuProblem *problem)
{
    const LuStop stop = {lu_moment_number(2400 * LU_TICKS), lu_moment_number(2520 * LU_TICKS)};

    g_array_append_val(plan->machines[2].stops, stop);
}

/* These have no outside reference, so a longer run shows what is left to gain. */
void bench_other_shops(Bench *bench)
{
    static const struct {
        const char *name;
        gboolean is_plain;
        int jobs;
        void (*change)(LuPlan *plan, const LuProblem *problem);
    } shops[] = {
        {"one machine each", TRUE, 30, NULL},
        {"one machine each", TRUE, 60, NULL},
        {"one machine each", TRUE, 150, NULL},
        {"one machine each, three pins", TRUE, 150, add_pins},
        {"one machine each, an unlimited buffer", TRUE, 150, add_unlimited_buffer},
        {"one machine each, skipped stages", TRUE, 150, add_skips},
        {"one machine each, a stop", TRUE, 150, add_stop},
        {"parallel machines", FALSE, 30, NULL},
        {"parallel machines", FALSE, 60, NULL},
        {"parallel machines", FALSE, 150, NULL},
    };
    double front = 0;

    printf("| stages | jobs | tardiness | over a run ten times as long | worst seed over best | "
           "the front's least over `on-time`'s |\n|---|--:|--:|--:|--:|--:|\n");
    for (guint i = 0; i < G_N_ELEMENTS(shops); i++) {
        g_autoptr(LuProblem) generated =
            bench_generate_shop(shops[i].is_plain, shops[i].jobs, BENCH_UNTUNED + bench->seed);
        g_autoptr(LuPlan) plan = lu_plan_copy(generated->plan);

        if (shops[i].change != NULL)
            shops[i].change(plan, generated);

        g_autoptr(LuProblem) problem = lu_problem_new(plan);
        ShopResult result = search_shop(bench, problem);
        double longer = bench_least(bench, problem, LU_OBJECTIVE_ON_TIME, 10 * SECONDS, 0);

        printf("| %s | %d | %.0f | %.3f | %.3f | %.3f |\n", shops[i].name, shops[i].jobs,
               result.mean, ratio_of(result.mean, longer), result.spread, result.front);
        front = fmax(front, result.front);
    }
    judge_front(bench, front);
}

typedef struct {
    const char *folder, *reference; /* the column of best-known.csv */
    InstanceFormat format;
    LuObjective objective;
    guint threads, seeds;
    double target; /* per cent above the reference: that of the best other solver */
} Collection;

/* Prints the mean for each number of jobs, which the table lists in any order. */
static void bench_collection(Bench *bench, const Collection *collection)
{
    g_autoptr(GPtrArray) rows = bench_read_table(bench, collection->folder, "best-known.csv");
    g_autofree double *sums = g_new0(double, LU_MAX_JOBS + 1);
    g_autofree guint *counts = g_new0(guint, LU_MAX_JOBS + 1);
    double mean = 0;

    for (guint i = 0; i < rows->len; i++) {
        g_autoptr(LuProblem) problem =
            bench_open_instance(bench, collection->folder,
                                g_hash_table_lookup(rows->pdata[i], "file"), collection->format);
        double reference = bench_number(rows->pdata[i], collection->reference);
        Bench seeded = *bench;

        for (guint run = 0; run < collection->seeds; run++, seeded.seed++) {
            double found =
                bench_least(&seeded, problem, collection->objective, SECONDS, collection->threads);

            sums[problem->job_count] += 100 * (found / reference - 1) / collection->seeds;
        }
        counts[problem->job_count]++;
    }
    printf("| jobs | instances | above `%s` |\n|--:|--:|--:|\n", collection->reference);
    for (guint jobs = 0; jobs <= LU_MAX_JOBS; jobs++) {
        if (counts[jobs] > 0)
            printf("| %u | %u | %.2f %% |\n", jobs, counts[jobs], sums[jobs] / counts[jobs]);
        mean += sums[jobs] / rows->len;
    }
    printf("| all | %u | %.2f %% |\n", rows->len, mean);
    bench_verdict(bench, mean <= collection->target, "Target: at most %.2f %%.",
                  collection->target);
}

void bench_changeovers(Bench *bench)
{
    bench_collection(bench, &(Collection){"changeovers", "best", FORMAT_CHANGEOVERS,
                                          LU_OBJECTIVE_MAKESPAN, 1, SEEDS, 3.25});
}

void bench_due_dates(Bench *bench)
{
    bench_collection(bench, &(Collection){"due-dates", "best", FORMAT_DUE_DATES,
                                          LU_OBJECTIVE_TARDINESS, 1, SEEDS, 0.48});
}

void bench_parallel(Bench *bench)
{
    bench_collection(bench, &(Collection){"parallel", "stage_bound", FORMAT_PARALLEL,
                                          LU_OBJECTIVE_MAKESPAN, 0, 1, 5.03});
}
