#include "core/search/evaluate/load.h"

#include <math.h>

/* In a good order, about one job in this many follows a changeover. */
#define RUN_LENGTH 4

static double machines_at(const LuPacked *packed, guint stage)
{
    return packed->problem->stages[stage].end - packed->problem->stages[stage].first;
}

double lu_stage_length(const LuPacked *packed, guint job, guint stage)
{
    gint64 time = lu_packed_stage_time(packed, job, stage);

    return time != LU_NEVER ? (double)time / machines_at(packed, stage) : 0;
}

double lu_stage_mean_time(const LuPacked *packed, guint stage)
{
    double sum = 0;

    for (guint job = 0; job < packed->job_count; job++)
        sum += lu_stage_length(packed, job, stage);
    return sum * machines_at(packed, stage) / MAX(packed->job_count, 1);
}

double lu_stage_changeover(const LuPacked *packed, guint stage)
{
    const guint *family = packed->problem->family;
    guint machine = packed->problem->stages[stage].first;
    double sum = 0, count = 0;

    for (guint job = 1; packed->changeovers != NULL && job < packed->job_count; job++) {
        guint from = family[job - 1], to = family[job];

        sum += (double)lu_changeovers_time(packed->changeovers, machine, from, to);
        count += from != to && from != 0 && to != 0;
    }
    return sum / fmax(count, 1) / machines_at(packed, stage);
}

/* How much of the time, up to `horizon` in ticks, the stage's machines are on. */
static double time_on(const LuProblem *problem, guint stage, LuTime horizon)
{
    const LuStage *machines = &problem->stages[stage];
    double on = 1;

    for (guint machine = machines->first; machine < machines->end; machine++)
        on += (double)lu_hours_on_between(problem->hours[machine], 0, horizon);
    return on / ((double)horizon * (machines->end - machines->first) + 1);
}

void lu_share_by_load(const LuPacked *packed, double power, double *shares)
{
    guint stages = packed->problem->stage_count;
    double most = 1, sum = 0;

    for (guint stage = 0; stage < stages; stage++) {
        shares[stage] = 1 + packed->job_count *
                                (lu_stage_changeover(packed, stage) / RUN_LENGTH +
                                 lu_stage_mean_time(packed, stage) / machines_at(packed, stage));
        most = fmax(most, shares[stage]);
    }
    for (guint stage = 0; stage < stages; stage++) {
        double on = time_on(packed->problem, stage, (LuTime)most * packed->unit);

        sum += shares[stage] = pow(shares[stage] / most / fmax(on, 0.1), power);
    }
    for (guint stage = 0; stage < stages; stage++)
        shares[stage] /= sum;
}

double lu_shared_length(const LuPacked *packed, const double *shares, guint job)
{
    double length = 0;

    for (guint stage = 0; stage < packed->problem->stage_count; stage++)
        length += shares[stage] * lu_stage_length(packed, job, stage);
    return length;
}
