#include <stdio.h>
#include <stdlib.h>

#include "tests/bench/solver/bench.h"
#include "tests/support/plans.h"

void bench_verdict(Bench *bench, gboolean met, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!met)
        (void)fprintf(stderr, "Missed. %s\n", text);
    bench->missed += !met;
}

void bench_check(const GError *error)
{
    if (error != NULL) {
        g_printerr("%s\n", error->message);
        exit(2);
    }
}

double bench_now(void)
{
    return (double)g_get_monotonic_time() / G_USEC_PER_SEC;
}

LuProblem *bench_open(const Bench *bench, const char *folder, const char *name,
                      const LuOpenOptions *options)
{
    g_autofree char *path = g_build_filename(bench->data, folder, name, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) plan = lu_open_file(path, options, NULL, &error);

    bench_check(error);
    return lu_problem_new(plan);
}

GPtrArray *bench_read_table(const Bench *bench, const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(bench->data, folder, name, NULL);
    g_autofree char *text = NULL;
    g_autoptr(GError) error = NULL;

    g_file_get_contents(path, &text, NULL, &error);
    bench_check(error);

    g_auto(GStrv) lines = g_regex_split_simple("[\r\n]+", g_strstrip(text), 0, 0);
    g_auto(GStrv) columns = g_strsplit(lines[0] != NULL ? lines[0] : "", ",", -1);
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_hash_table_unref);

    for (guint line = 1; line < g_strv_length(lines); line++) {
        g_auto(GStrv) fields = g_strsplit(lines[line], ",", -1);
        GHashTable *row = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);

        for (guint i = 0; columns[i] != NULL && fields[i] != NULL; i++)
            g_hash_table_insert(row, g_strdup(columns[i]), g_strdup(fields[i]));
        g_ptr_array_add(rows, row);
    }
    return rows;
}

double bench_number(GHashTable *row, const char *column)
{
    const char *text = g_hash_table_lookup(row, column);

    if (text == NULL) {
        g_printerr("A table of the data has no column “%s”.\n", column);
        exit(2);
    }
    return g_ascii_strtod(text, NULL);
}

static LuTime draw(GRand *rand, double least, double most)
{
    return g_rand_int_range(rand, (int)least, (int)most + 1) * LU_TICKS;
}

LuProblem *bench_generate(PlanKind kind, guint jobs, guint machines, guint32 seed)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    g_autoptr(LuPlan) plan = random_plan(
        rand, jobs, machines, kind == KIND_EVERY_OPTION ? WITH_EVERY_OPTION & ~WITH_DECIMALS : 0);
    double span = 65.0 * (jobs + machines - 2);

    for (guint link = 0; link + 1 < machines; link++) {
        if (kind == KIND_CELL)
            plan->links[link] = (LuLink){0, TRUE, draw(rand, 10, 20), draw(rand, 5, 15), 0};
        else if (kind == KIND_UNLIMITED)
            plan->links[link].buffer = LU_BUFFER_UNLIMITED;
    }
    for (guint index = 0; index < jobs; index++) {
        LuJob *job = lu_plan_edit_job(plan, index);

        for (guint machine = 0; machine < machines; machine++)
            job->times[machine] = draw(rand, 1, 99);
        job->due.value = job->due.kind != LU_MOMENT_NONE ? draw(rand, 0.15 * span, 0.8 * span) : 0;
    }
    return lu_problem_new(plan);
}

const char *bench_kind_name(PlanKind kind)
{
    static const char *const names[] = {"cell", "no buffers", "unlimited buffers", "every option"};

    return names[kind];
}

LuFront *bench_search(const Bench *bench, const LuProblem *problem, LuObjective objective,
                      double seconds, guint threads)
{
    LuSearchOptions options = lu_search_options_default(problem);

    options.objective = objective;
    options.time_limit = seconds;
    options.threads = threads;
    options.seed = bench->seed;
    options.without = bench->without;
    return lu_search_best(problem, &options);
}

double bench_least(const Bench *bench, const LuProblem *problem, LuObjective objective,
                   double seconds, guint threads)
{
    g_autoptr(LuFront) front = bench_search(bench, problem, objective, seconds, threads);
    g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, front->points[0].order);

    return lu_time_to_double(lu_objective_value(objective, &schedule->totals));
}
