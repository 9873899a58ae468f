#include "core/search/beam/assignment.h"

#include <math.h>

#include "core/search/beam/tuning.h"

#define OUT_OF_REACH 25 /* softnesses */

LuAssignment *lu_assignment_new(guint places, guint jobs)
{
    LuAssignment *assignment = g_new(LuAssignment, 1);
    gsize cells = (gsize)places * jobs;

    *assignment = (LuAssignment){
        .places = places,
        .jobs = jobs,
        .supply = g_new(float, jobs),
        .room = g_new0(float, places),
        .costs = g_new0(float, cells),
        .rents = g_new0(float, places),
        .parts = g_new0(float, cells),
    };
    for (guint job = 0; job < jobs; job++)
        assignment->supply[job] = 1;
    return assignment;
}

void lu_assignment_free(LuAssignment *assignment)
{
    g_free(assignment->supply);
    g_free(assignment->room);
    g_free(assignment->costs);
    g_free(assignment->rents);
    g_free(assignment->parts);
    g_free(assignment);
}

/* First lowers each rent until the place is some job's cheapest, so that every job and every place
 * has a part of 1. A job with no supply is out of every place's reach. */
static void draft_parts(LuAssignment *assignment, float softness)
{
    gsize jobs = assignment->jobs;
    g_autofree float *least = g_new(float, jobs);

    for (gsize job = 0; job < jobs; job++)
        least[job] = assignment->supply[job] > 0 ? INFINITY : -INFINITY;
    for (gsize place = assignment->first; place < assignment->places; place++) {
        const float *costs = assignment->costs + place * jobs;
        float rent = assignment->rents[place];

        for (gsize job = 0; job < jobs; job++)
            least[job] = MIN(least[job], costs[job] + rent);
    }
    for (gsize place = assignment->first; place < assignment->places; place++) {
        const float *costs = assignment->costs + place * jobs;
        float *parts = assignment->parts + place * jobs, lowest = INFINITY;

        for (gsize job = 0; job < jobs; job++) {
            parts[job] = costs[job] - least[job];
            lowest = MIN(lowest, parts[job]);
        }
        assignment->rents[place] = -lowest;
        for (gsize job = 0; job < jobs; job++) {
            float excess = parts[job] - lowest;

            parts[job] = excess < OUT_OF_REACH * softness ? expf(-excess / softness) : 0;
        }
    }
}

void lu_assignment_improve(LuAssignment *assignment, float softness)
{
    gsize jobs = assignment->jobs, places = assignment->places;
    g_autofree double *of_job = g_new0(double, jobs), *of_place = g_new0(double, places);

    draft_parts(assignment, softness);
    for (gsize place = assignment->first; place < places; place++)
        of_place[place] = assignment->room[place];
    for (guint i = 0; i < beam_tuning.scalings; i++) {
        for (gsize job = 0; job < jobs; job++)
            of_job[job] = G_MINFLOAT;
        for (gsize place = assignment->first; place < places; place++)
            for (gsize job = 0; job < jobs; job++)
                of_job[job] += assignment->parts[place * jobs + job] * of_place[place];
        for (gsize job = 0; job < jobs; job++)
            of_job[job] = assignment->supply[job] / of_job[job];
        for (gsize place = assignment->first; place < places; place++) {
            double sum = 0;

            for (gsize job = 0; job < jobs; job++)
                sum += assignment->parts[place * jobs + job] * of_job[job];
            of_place[place] = assignment->room[place] / sum;
        }
    }
    for (gsize place = assignment->first; place < places; place++) {
        float *parts = assignment->parts + place * jobs;

        assignment->rents[place] -=
            softness * (float)log(of_place[place] / assignment->room[place]);
        for (gsize job = 0; job < jobs; job++)
            parts[job] = (float)(parts[job] * of_place[place] * of_job[job]);
    }
}
