/* Orders for Taillard's instances with no buffers that beat the best known makespans, and their
 * check by the plain simulator. */
#include <stdio.h>

#include "tests/bench/solver/bench.h"
#include "tests/support/plans.h"

static LuProblem *open_instance(const Bench *bench, GHashTable *row)
{
    const LuOpenOptions options = {
        .instance = (guint)bench_number(row, "index"), .has_buffer = TRUE, .buffer = 0};

    return bench_open(bench, g_hash_table_lookup(row, "folder"), g_hash_table_lookup(row, "file"),
                      &options);
}

/* Jobs are numbered from 1, as in the instance. Returns LU_TIME_NONE unless each comes once. */
static LuTime makespan_of(const LuProblem *problem, const char *numbers)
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

    return schedule->totals.makespan;
}

void bench_records(Bench *bench)
{
    const Bench source = {.data = BENCH_SOURCE_DIR};
    g_autoptr(GPtrArray) records = bench_read_table(&source, ".", "records.csv");
    gboolean met = records->len > 0;

    printf("| instance | size | makespan | best known | below it "
           "|\n|---|---|--:|--:|--:|\n");
    for (guint i = 0; i < records->len; i++) {
        GHashTable *row = records->pdata[i];
        g_autoptr(LuProblem) problem = open_instance(bench, row);
        LuTime value = makespan_of(problem, g_hash_table_lookup(row, "order"));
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
