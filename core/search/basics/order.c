#include "core/search/basics/order.h"

guint *lu_order_copy(const LuProblem *problem, const guint *order)
{
    guint *copy = g_new(guint, problem->job_count + 1);

    if (problem->job_count > 0)
        memcpy(copy, order, problem->job_count * sizeof(guint));
    return copy;
}

guint *lu_free_jobs(const LuProblem *problem, guint *count)
{
    guint *jobs = g_new(guint, problem->job_count + 1);

    *count = 0;
    for (guint job = 0; job < problem->job_count; job++)
        if (!lu_job_is_fixed(problem->plan, lu_plan_job(problem->plan, job)))
            jobs[(*count)++] = job;
    return jobs;
}

guint *lu_free_positions(const LuProblem *problem, guint *count)
{
    guint *positions = g_new(guint, problem->job_count + 1);

    *count = 0;
    for (guint position = 0; position < problem->job_count; position++)
        if (problem->fixed[position] == LU_NO_JOB)
            positions[(*count)++] = position;
    return positions;
}

void lu_order_fill(const LuProblem *problem, const guint *free_jobs, guint *order)
{
    for (guint position = 0; position < problem->job_count; position++) {
        guint fixed = problem->fixed[position];

        order[position] = fixed != LU_NO_JOB ? fixed : *free_jobs++;
    }
}

static int compare_keys(gconstpointer a, gconstpointer b, gpointer user_data)
{
    const gint64 *keys = user_data;

    return LU_COMPARE(keys[*(const guint *)a], keys[*(const guint *)b]);
}

void lu_sort_jobs(guint *jobs, guint count, const gint64 *keys)
{
    g_qsort_with_data(jobs, (int)count, sizeof(guint), compare_keys, (gpointer)keys);
}
