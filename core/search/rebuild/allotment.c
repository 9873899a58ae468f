#include "core/search/rebuild/allotment.h"

#include <math.h>

#define SCALINGS 4
#define OUT_OF_REACH 25 /* softnesses */

LuAllotment *lu_allotment_new(guint places, guint jobs)
{
    LuAllotment *allotment = g_new(LuAllotment, 1);
    gsize cells = (gsize)places * jobs;

    *allotment = (LuAllotment){
        .places = places,
        .jobs = jobs,
        .supply = g_new(float, jobs),
        .room = g_new0(float, places),
        .costs = g_new0(float, cells),
        .rents = g_new0(float, places),
        .parts = g_new0(float, cells),
    };
    for (guint job = 0; job < jobs; job++)
        allotment->supply[job] = 1;
    return allotment;
}

void lu_allotment_free(LuAllotment *allotment)
{
    g_free(allotment->supply);
    g_free(allotment->room);
    g_free(allotment->costs);
    g_free(allotment->rents);
    g_free(allotment->parts);
    g_free(allotment);
}

/* First lowers each rent until the place is some job's cheapest, so that every job and every place
 * has a part of 1. A job with no supply is out of every place's reach. */
static void draft_parts(LuAllotment *allotment, float softness)
{
    gsize jobs = allotment->jobs;
    g_autofree float *least = g_new(float, jobs);

    for (gsize job = 0; job < jobs; job++)
        least[job] = allotment->supply[job] > 0 ? INFINITY : -INFINITY;
    for (gsize place = allotment->first; place < allotment->places; place++) {
        const float *costs = allotment->costs + place * jobs;
        float rent = allotment->rents[place];

        for (gsize job = 0; job < jobs; job++)
            least[job] = MIN(least[job], costs[job] + rent);
    }
    for (gsize place = allotment->first; place < allotment->places; place++) {
        const float *costs = allotment->costs + place * jobs;
        float *parts = allotment->parts + place * jobs, lowest = INFINITY;

        for (gsize job = 0; job < jobs; job++) {
            parts[job] = costs[job] - least[job];
            lowest = MIN(lowest, parts[job]);
        }
        allotment->rents[place] = -lowest;
        for (gsize job = 0; job < jobs; job++) {
            float excess = parts[job] - lowest;

            parts[job] = excess < OUT_OF_REACH * softness ? expf(-excess / softness) : 0;
        }
    }
}

void lu_allotment_improve(LuAllotment *allotment, float softness)
{
    gsize jobs = allotment->jobs, places = allotment->places;
    g_autofree double *of_job = g_new0(double, jobs), *of_place = g_new0(double, places);

    draft_parts(allotment, softness);
    for (gsize place = allotment->first; place < places; place++)
        of_place[place] = allotment->room[place];
    for (guint i = 0; i < SCALINGS; i++) {
        for (gsize job = 0; job < jobs; job++)
            of_job[job] = G_MINFLOAT;
        for (gsize place = allotment->first; place < places; place++)
            for (gsize job = 0; job < jobs; job++)
                of_job[job] += allotment->parts[place * jobs + job] * of_place[place];
        for (gsize job = 0; job < jobs; job++)
            of_job[job] = allotment->supply[job] / of_job[job];
        for (gsize place = allotment->first; place < places; place++) {
            double sum = 0;

            for (gsize job = 0; job < jobs; job++)
                sum += allotment->parts[place * jobs + job] * of_job[job];
            of_place[place] = allotment->room[place] / sum;
        }
    }
    for (gsize place = allotment->first; place < places; place++) {
        float *parts = allotment->parts + place * jobs;

        allotment->rents[place] -= softness * (float)log(of_place[place] / allotment->room[place]);
        for (gsize job = 0; job < jobs; job++)
            parts[job] = (float)(parts[job] * of_place[place] * of_job[job]);
    }
}
