#include "core/search/paper/construction.h"

#include "core/search/basics/order.h"
#include "core/search/evaluate/heads.h"

typedef struct {
    LuTime idle, slack;
} Offer;

/* Returns the offer with the greatest CR, the first of equals, and the scale that it was on. */
static guint choose(const Offer *offers, guint count, guint alpha, LuScale *scale)
{
    guint best = 0;
    LuScore best_score = 0;

    *scale = LU_SCALE_EMPTY;
    for (guint i = 0; i < count; i++) {
        lu_range_include(&scale->idle, offers[i].idle);
        if (offers[i].slack != LU_TIME_NONE)
            lu_range_include(&scale->tardiness, offers[i].slack);
    }
    for (guint i = 0; i < count; i++) {
        LuScore score = lu_score(scale, alpha, offers[i].idle, offers[i].slack);

        if (score > best_score) {
            best = i;
            best_score = score;
        }
    }
    return best;
}

/* Utilities do not change with the unit or the origin, so packed figures choose the same job. */
static Offer packed_offer(LuHeads *heads, guint position, guint job)
{
    const LuPacked *packed = heads->packed;
    gboolean dated = packed->problem->due[job] != LU_TIME_NONE;

    /* In the plain form, work is part of the constant that packed idle time leaves out. */
    gint64 work =
        lu_packed_uses(packed, LU_BY_PLAIN_FORM) ? lu_packed_field(packed, job, LU_FIELD_WORK) : 0;

    lu_heads_place(heads, position, job);
    return (Offer){lu_heads_cost(heads, position + 1).idle - work,
                   dated ? -heads->lateness[position] : LU_TIME_NONE};
}

guint *lu_construct(const LuPacked *packed, guint alpha, const LuMonitor *monitor)
{
    const LuProblem *problem = packed->problem;
    g_autoptr(LuHeads) heads = lu_heads_new(packed);
    guint count;
    g_autofree guint *waiting = lu_free_jobs(problem, &count);
    g_autofree Offer *offers = g_new0(Offer, count + 1);

    for (guint position = packed->first; position < problem->job_count; position++) {
        guint job = problem->fixed[position];

        if (lu_monitor_stopped(monitor))
            return NULL;
        if (job == LU_NO_JOB) {
            LuScale scale;

            for (guint i = 0; i < count; i++) {
                if (lu_packed_is_general(packed) && lu_monitor_stopped(monitor))
                    return NULL;
                offers[i] = packed_offer(heads, position, waiting[i]);
            }

            guint chosen = choose(offers, count, alpha, &scale);
            double left = (double)--count / packed->free_count;

            job = waiting[chosen];
            memmove(&waiting[chosen], &waiting[chosen + 1], (count - chosen) * sizeof(guint));
            lu_monitor_report(monitor, 1 - left * left);
        }
        lu_heads_place(heads, position, job);
    }
    return lu_order_copy(problem, heads->order);
}

/* The jobs that could fill `position`, in the order of the job list. */
static guint *candidate_jobs(const LuProblem *problem, const guint *order, guint position,
                             guint *count)
{
    guint *jobs = lu_free_jobs(problem, count);
    g_autofree gboolean *placed = g_new0(gboolean, problem->job_count);
    guint kept = 0;

    for (guint k = 0; k < position; k++)
        placed[order[k]] = TRUE;
    for (guint i = 0; i < *count; i++)
        if (!placed[jobs[i]])
            jobs[kept++] = jobs[i];
    if (problem->fixed[position] != LU_NO_JOB) {
        jobs[0] = problem->fixed[position];
        kept = 1;
    }
    *count = kept;
    return jobs;
}

/* Fills in the candidate at the end of `order`. `before` is the idle time without it, by stage and
 * then by link. */
static void try_candidate(LuStep *step, guint index, const LuProblem *problem,
                          LuSimulator *simulator, const guint *order, const LuTime *before)
{
    gsize stages = problem->stage_count;
    guint job = order[step->position];
    LuOperation *row = step->operation_store + index * stages;
    LuTime *parts = step->idle_store + 2 * stages * index;
    LuTime due = problem->due[job], idle = 0;
    LuTime completion =
        lu_simulator_inspect(simulator, order, step->position + 1, row, parts, parts + stages);

    for (guint j = 0; j < 2 * stages; j++) {
        parts[j] -= before[j];
        idle += parts[j];
    }
    step->candidates[index] = (LuStepCandidate){
        .job = job,
        .idle = idle,
        .slack = due != LU_TIME_NONE ? due - completion : LU_TIME_NONE,
        .operations = row,
        .machine_idle = parts,
        .transporter_idle = parts + stages,
    };
}

LuStep *lu_step_new(const LuProblem *problem, guint alpha, const guint *order, guint position)
{
    g_return_val_if_fail(position < problem->job_count, NULL);

    gsize stages = problem->stage_count;
    LuStep *step = g_new0(LuStep, 1);
    g_autofree guint *jobs = candidate_jobs(problem, order, position, &step->count);
    g_autoptr(LuSimulator) simulator = lu_simulator_new(problem);
    g_autofree guint *trial = lu_order_copy(problem, order);
    LuTime before[2 * LU_MAX_STAGES] = {0};
    g_autofree Offer *offers = g_new0(Offer, step->count);
    LuScale scale;

    step->position = position;
    step->fixed = problem->fixed[position] != LU_NO_JOB;
    step->candidates = g_new0(LuStepCandidate, step->count);
    step->operation_store = g_new(LuOperation, step->count * stages);
    step->idle_store = g_new(LuTime, 2 * stages * step->count);
    lu_simulator_keep(simulator, order, position);
    lu_simulator_inspect(simulator, order, position, step->operation_store, before,
                         before + stages);
    for (guint i = 0; i < step->count; i++) {
        trial[position] = jobs[i];
        try_candidate(step, i, problem, simulator, trial, before);
        offers[i] = (Offer){step->candidates[i].idle, step->candidates[i].slack};
    }
    step->chosen = choose(offers, step->count, alpha, &scale);
    for (guint i = 0; i < step->count; i++)
        step->candidates[i].utilities =
            lu_utilities(&scale, alpha, offers[i].idle, offers[i].slack);
    return step;
}

void lu_step_free(LuStep *step)
{
    g_free(step->candidates);
    g_free(step->operation_store);
    g_free(step->idle_store);
    g_free(step);
}
