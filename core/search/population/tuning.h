/* The tuning values of the population. Work is in nanoseconds, and "size" is jobs × jobs ×
 * machines. */
#pragma once

#include "core/search/anneal/annealer.h"

/* A memetic algorithm: annealed founders, then crossover and mutation, each mended by a descent. */
static const struct {
    /* Founding. */
    double founding_share; /* of the rounds */
    double cooling_share;  /* of the last of those */
    double
        effort_for_one; /* the team's work for each job and unit of size that gives one founder */
    double growth;      /* their number goes with this power of the work */
    LuCooling cooling;
    int cooling_steps;    /* at least */
    double shortest_walk; /* of one founder in one step */
    double tight_heat;    /* up to which jobs fit as tightly as they will */
    double
        looseness; /* the spreads by which a job takes longer, for each unit of heat above that */

    /* The pool. */
    double last_share;      /* of its first size */
    double first_spacing;   /* of the founders' mean distance */
    double crossover_share; /* of the time; the rest goes to mutation */

    /* Crossover. Lengths are in slots. */
    guint tournament_size; /* members, of which the closest is the donor */
    int mean_segment;
    int end_snap; /* a cut this near an end of the order goes to that end */
    int leeway;   /* between a cut and where it is asked for */
    int skew;     /* between a cut's places in the two orders */

    /* What counts against a cut, in jobs that only one of the orders has before it. */
    int chance;    /* at most */
    int new_seam;  /* unless the orders have the same job on one side of it */
    int split_run; /* more, if that seam is inside a family run */

    /* What counts against a displaced job's new place, in slots after its place in the donor. */
    double early_slot; /* for each slot before that place */
    int new_run;       /* for each changeover that it adds */
    int old_neighbour; /* for each that it had in the donor */

    /* Mutation: a short, hot walk. */
    double mutation_heat;
    guint mutation_slots;
    double mutation_work;
    double early_bias; /* early slots delay more jobs, so they are mutated more often */
} population_tuning = {
    .founding_share = 0.35,
    .cooling_share = 0.9,
    .effort_for_one = 0.75,
    .growth = 0.6,
    .cooling = {0.22, 0.07},
    .cooling_steps = 12,
    .shortest_walk = 5e5,
    .tight_heat = 0.05,
    .looseness = 0.55,
    .last_share = 0.3,
    .first_spacing = 0.48,
    .crossover_share = 0.45,
    .tournament_size = 3,
    .mean_segment = 40,
    .end_snap = 3,
    .leeway = 8,
    .skew = 4,
    .chance = 2,
    .new_seam = 2,
    .split_run = 3,
    .early_slot = 0.6,
    .new_run = 30,
    .old_neighbour = -8,
    .mutation_heat = 0.35,
    .mutation_slots = 10,
    .mutation_work = 2e4,
    .early_bias = 1.4,
};
