/* How long the advice takes on a plan: bench-advice FILE. */
#include "core/advice/late.h"
#include "core/advice/promise.h"
#include "core/advice/what-if.h"
#include "core/io/plan/plan-file.h"

enum { ROUNDS = 5 };

static void find_late_jobs_and_moves(const LuSchedule *current)
{
    g_autoptr(GArray) jobs = lu_find_late_jobs(current);
    for (guint i = 0; i < jobs->len; i++) {
        const LuLateJob *late = &g_array_index(jobs, LuLateJob, i);
        LuPlace place;
        g_free(lu_describe_late_cause(current, late));
        lu_find_remedy(current, late->position, NULL, &place);
    }
}

static void promise_last_job(const LuSchedule *current)
{
    lu_promise_free(lu_promise_new(current, current->order[current->length - 1], NULL));
}

static void study_what_ifs(const LuSchedule *current)
{
    g_array_unref(lu_study_what_ifs(current, &(LuWhatIfOptions){.threads = 1}));
}

static void measure(const char *name, void (*advise)(const LuSchedule *), const LuSchedule *current,
                    guint rounds)
{
    gint64 longest = 0;
    for (guint round = 0; round < rounds; round++) {
        const gint64 began = g_get_monotonic_time();
        advise(current);
        longest = MAX(longest, g_get_monotonic_time() - began);
    }
    g_print("%-40s %9.2f ms, the longest of %u\n", name, (double)longest / 1000, rounds);
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) plan = argc == 2 ? lu_plan_load(argv[1], NULL, &error) : NULL;
    if (plan == NULL || lu_plan_job_count(plan) == 0 ||
        lu_job_is_fixed(plan, lu_plan_job_at(plan, lu_plan_job_count(plan) - 1))) {
        g_printerr("%s\n",
                   error ? error->message : "bench-advice FILE, a plan whose last job is free");
        return 1;
    }
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_print("%u jobs, %u late\n", current->length, current->totals.late_jobs);
    measure("Late jobs, with causes and moves", find_late_jobs_and_moves, current, ROUNDS);
    measure("A promise for the last job", promise_last_job, current, ROUNDS);
    measure("What if, on one thread", study_what_ifs, current, 2);
    return 0;
}
