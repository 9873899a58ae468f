#include "core/search/basics/features.h"

static LuFeatures features_of_link(const LuProblem *problem, guint index)
{
    const LuLink *link = &problem->links[index];
    const LuFeatures buffer = !lu_problem_buffer_can_fill(problem, index) ? LU_HAS_UNLIMITED_BUFFER
                              : link->buffer > 0                          ? LU_HAS_LIMITED_BUFFER
                                                                          : LU_HAS_NO_BUFFER;

    return buffer | (link->has_transporter ? LU_HAS_TRIPS : 0) |
           (lu_link_cart_count(link) > 1 ? LU_HAS_SEVERAL_CARTS : 0);
}

/* When the job before `position` left a stage, or a machine of it became free. */
static LuTime vacated_before(const LuSchedule *schedule, guint position, guint stage, guint machine)
{
    const LuOperation *operation =
        position > 0 ? lu_schedule_operation(schedule, position - 1, stage) : NULL;

    return operation != NULL && operation->machine == machine ? operation->leave
                                                              : schedule->problem->origin[machine];
}

/* A stop matters until it can no longer delay a job whose buffer place a free one needs. */
static LuFeatures features_of_stage(const LuSchedule *schedule, guint first_free, guint index)
{
    const LuProblem *problem = schedule->problem;
    const LuStage *stage = &problem->stages[index];
    const guint places = index > 0 ? lu_problem_limited_places(problem, index - 1) : 0;
    const guint settled = first_free - MIN(places, first_free);
    LuFeatures features = lu_stage_size(stage) > 1 ? LU_HAS_PARALLEL_MACHINES : 0;
    LuInterval stop;

    for (guint machine = stage->first; machine < stage->end; machine++) {
        if (problem->first_family[machine] != problem->first_family[0])
            features |= LU_HAS_UNEVEN_SETUP;
        if (lu_hours_next_stop(problem->hours[machine],
                               vacated_before(schedule, settled, index, machine), &stop))
            features |= LU_HAS_STOPS;
    }
    for (guint job = 0; job < problem->job_count; job++) {
        if (!lu_job_visits(lu_plan_job(problem->plan, job), stage))
            features |= LU_HAS_SKIPS;
    }
    return features;
}

/* No release matters after the first free job if none is later than that job can start. */
static LuFeatures features_of_jobs(const LuSchedule *schedule, guint first_free)
{
    const LuProblem *problem = schedule->problem;
    const LuTime ready = MAX(vacated_before(schedule, first_free, 0, 0), problem->not_before[0]);
    LuTime earliest = G_MAXINT64, latest = 0;
    LuFeatures features = 0;

    for (guint position = first_free; position < problem->job_count; position++) {
        earliest = MIN(earliest, problem->release[schedule->order[position]]);
        latest = MAX(latest, problem->release[schedule->order[position]]);
        if (problem->fixed[position] != LU_NO_JOB)
            features |= LU_HAS_PINS;
    }
    return features | (latest > MAX(earliest, ready) ? LU_HAS_RELEASES : 0);
}

LuFeatures lu_features_of(const LuSchedule *schedule)
{
    const LuProblem *problem = schedule->problem;
    LuFeatures features = (problem->stage_count == 1 ? LU_HAS_ONE_STAGE : 0) |
                          (problem->stage_count > 2 ? LU_HAS_MANY_STAGES : 0) |
                          (problem->has_changeovers ? LU_HAS_CHANGEOVERS : 0) |
                          (problem->has_own_hours ? LU_HAS_OWN_HOURS : 0) |
                          (problem->plan->passing ? LU_HAS_PASSING : 0);
    guint first_free = 0;

    while (first_free < problem->job_count && problem->fixed[first_free] != LU_NO_JOB)
        first_free++;
    for (guint stage = 0; stage < problem->stage_count; stage++)
        features |= features_of_stage(schedule, first_free, stage) |
                    (stage > 0 ? features_of_link(problem, stage - 1) : 0);
    return features | features_of_jobs(schedule, first_free);
}
