/* The tuning values of the beam search for tardiness. A "pace" is the mean length of a job. */
#pragma once

#include <glib.h>

/* rebuilder.c draws a few more at random for each run. */
static const struct {
    /* Time. */
    double run_share;   /* of the time that is left, which a run aims to take */
    double guide_share; /* of the same, for its guide at most */
    double least_share; /* of the budget, for another run after one that did not need it all */

    /* Width. */
    int headroom;       /* the most, over what the time is expected to allow */
    double eagerness;   /* over what could be kept up: early slots delay more jobs */
    int renewing_width; /* a narrower beam has no time to renew its prices */
    guint census;       /* prefixes that show which jobs wait, for a renewal */

    /* The cost to go. A family needs changeovers for its next run, and in each cycle after it. */
    int running_lead; /* slots in which a job of the running family is taken to come */
    float next_changeovers;
    float cycle_changeovers;

    /* The filter. */
    float changeover_share; /* the rest of a changeover is taken to fall in idle time */
    float doubt_step;       /* for each choice too few */

    /* The penalty of a job that fits badly. */
    int penalty_samples; /* prefixes of each length that try all choices */
    float sharpness;     /* how steeply merit falls off with the excess */
    float trust;         /* the share of the measured time that is counted */
    int prior_tries;     /* of average merit, which every job begins with */

    /* Pricing. */
    guint rounds;            /* of assigning and pricing */
    guint rounds_with_paths; /* the same, with critical paths */
    int soft_rounds;         /* the first, which are softer */
    int inertia;             /* the rounds that the even start counts for in the means */
    guint scalings;          /* Sinkhorn's, in each round */
    float renewal_step;      /* how far the means follow a renewal */
    float crowding;          /* a stage's share of the price goes with this power of its load */
    guint smoothing;         /* slots to either side, for the model's times */
    double blur;             /* how far a completion may be out, in paces */
    float least_late;        /* the share of a job that counts as late anywhere */
    float release_share;     /* of the wait for a release, which holds up the line */
    float best_softness;     /* of the choice of a job's best slot, over the assignment's */

    /* Steering the prices of stages that lag. */
    double passage;    /* of a stage's mean time: the least that a job is taken to need there */
    double sojourn;    /* of the same: how long a job usually stays */
    guint filling;     /* the jobs that it takes to fill the line */
    guint lag_samples; /* states that show the lags */
    double following;  /* how far the lags follow each sample */
    int lag_scale;     /* the lag, in paces, that multiplies a price by e */
    int most_factor;   /* the logarithm of the greatest such factor */
    double by_shares;  /* how much of a price goes by load, where critical paths are known */
} beam_tuning = {
    .run_share = 0.95,
    .guide_share = 0.3,
    .least_share = 0.25,
    .headroom = 3,
    .eagerness = 1.3,
    .renewing_width = 100,
    .census = 64,
    .running_lead = 2,
    .next_changeovers = 0.7F,
    .cycle_changeovers = 2.1F,
    .changeover_share = 0.6F,
    .doubt_step = 0.0005F,
    .penalty_samples = 16,
    .sharpness = 4.0F,
    .trust = 0.55F,
    .prior_tries = 20,
    .rounds = 30,
    .rounds_with_paths = 50,
    .soft_rounds = 8,
    .inertia = 4,
    .scalings = 4,
    .renewal_step = 0.2F,
    .crowding = 3.0F,
    .smoothing = 5,
    .blur = 2.5,
    .least_late = 0.005F,
    .release_share = 0.5F,
    .best_softness = 0.13F,
    .passage = 0.35,
    .sojourn = 0.97,
    .filling = 4,
    .lag_samples = 16,
    .following = 0.5,
    .lag_scale = 4,
    .most_factor = 2,
    .by_shares = 0.35,
};
