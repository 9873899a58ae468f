/* Orders that are better than the best known, and their check by the plain simulator. */
#include <stdio.h>

#include "tests/bench/solver/bench.h"
#include "tests/support/plans.h"

/* Taillard's are for the makespan with no buffers, and the others for tardiness. */
static LuObjective objective_of(GHashTable *row)
{
    return g_strcmp0(g_hash_table_lookup(row, "folder"), "taillard") == 0 ? LU_OBJECTIVE_MAKESPAN
                                                                          : LU_OBJECTIVE_TARDINESS;
}

static LuProblem *open_instance(const Bench *bench, GHashTable *row)
{
    const char *folder = g_hash_table_lookup(row, "folder"),
               *file = g_hash_table_lookup(row, "file");
    const LuOpenOptions options = {
        .instance = (guint)bench_number(row, "index"), .has_buffer = TRUE, .buffer = 0};

    return objective_of(row) == LU_OBJECTIVE_MAKESPAN
               ? bench_open(bench, folder, file, &options)
               : bench_open_instance(bench, folder, file, FORMAT_DUE_DATES);
}

/* Jobs are numbered from 1, as in the instance. Returns LU_TIME_NONE unless each comes once. */
static LuTime value_of(const LuProblem *problem, LuObjective objective, const char *numbers)
{
    g_auto(GStrv) fields = g_strsplit(numbers != NULL ? numbers : "", " ", -1);
    g_autofree guint *order = g_new(guint, problem->job_count);
    g_autofree gboolean *seen = g_new0(gboolean, problem->job_count);

    if (g_strv_length(fields) != problem->job_count)
        return LU_TIME_NONE;
    for (guint position = 0; position < problem->job_count; position++) {
        guint64 number;

        if (!g_ascii_string_to_unsigned(fields[position], 10, 1, problem->job_count, &number,
                                        NULL) ||
            seen[number - 1])
            return LU_TIME_NONE;
        seen[number - 1] = TRUE;
        order[position] = number - 1;
    }

    g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, order);

    return lu_objective_value(objective, &schedule->totals);
}

void bench_records(Bench *bench)
{
    const Bench source = {.data = BENCH_SOURCE_DIR};
    g_autoptr(GPtrArray) records = bench_read_table(&source, ".", "records.csv");
    gboolean met = records->len > 0;

    printf("| instance | size | makespan or tardiness | best known | below it "
           "|\n|---|---|--:|--:|--:|\n");
    for (guint i = 0; i < records->len; i++) {
        GHashTable *row = records->pdata[i];
        g_autoptr(LuProblem) problem = open_instance(bench, row);
        LuTime value = value_of(problem, objective_of(row), g_hash_table_lookup(row, "order"));
        double claimed = bench_number(row, "value"), known = bench_number(row, "best_known");
        gboolean holds = value == UNITS(claimed) && claimed < known;

        printf("| %s | %u×%u | %.0f%s | %.0f | %.2f %% |\n",
               (char *)g_hash_table_lookup(row, "instance"), problem->job_count,
               problem->machine_count, claimed, holds ? "" : ", WRONG", known,
               100 * (1 - claimed / known));
        met &= holds;
    }
    bench_verdict(bench, met, "Target: each order has its value, which is below the best known.");
}
