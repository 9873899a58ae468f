/* How the strategy shares out the time, and how hot it walks. The values were tuned on random plans
 * of 20 to 500 jobs, and none depends on a unit of time. Work is in nanoseconds on each thread, and
 * "size" is jobs × jobs × machines. */
#pragma once

#include "core/search/anneal/annealer.h"

/* Before the local search. Shares are of the work that is left. */
static const struct {
    double bound_share;   /* for the lower bounds, at most */
    double warm_up_share; /* for local search before a proof, at most */
    double proof_share;
    double swap_share;    /* for the swap table, at most */
    double timed_grace;   /* what the heuristics get whatever the time limit, on small plans */
    double counted_grace; /* the same when there is no clock to keep to */
} opening_tuning = {
    .bound_share = 0.2,
    .warm_up_share = 0.25,
    .proof_share = 0.85,
    .swap_share = 0.6,
    .timed_grace = 2.5e7,
    .counted_grace = 1e9,
};

/* The walks for each goal. Shares are of a round. */
static const struct {
    LuCooling for_makespan;
    LuCooling for_other_forms; /* the makespan or idle time, in any form but the plain one */
    LuCooling after_beam;      /* the same after the idle beam, at 100 jobs */
    LuCooling for_idle_time;
    LuCooling for_late_jobs; /* as fractions of a late job */
    int ample;          /* work for each job and unit of size: a walk with more is cut in two */
    double tie_share;   /* of `on-time` for idle time, while tardiness may yet be lowered */
    double count_share; /* of `late-jobs` for their number */
    double beam_share;  /* for the idle beam */

    /* The front. */
    LuCooling for_front;
    int front_rounds;       /* at least */
    double front_end_share; /* of the rounds, with restarts, for the least tardiness */
    guint walks_per_round;
    double probe_share; /* for the points in its hollows */
    double ratio_range; /* the natural logarithm of the most by which one total is favoured */
} goal_tuning = {
    .for_makespan = {0.12, 0.045},
    .for_other_forms = {0.25, 0.09},
    .after_beam = {0.075, 0.045},
    .for_idle_time = {0.1, 0.02},
    .for_late_jobs = {0.2, 0.04},
    .ample = 250,
    .tie_share = 0.02,
    .count_share = 0.7,
    .beam_share = 0.4,
    .for_front = {0.16, 0.025},
    .front_rounds = 6,
    .front_end_share = 0.7,
    .walks_per_round = 2,
    .probe_share = 0.1,
    .ratio_range = 3.5,
};

/* The search for the least tardiness. Gains and shortfalls are fractions of it. */
static const struct {
    LuCooling without_buffers;
    LuCooling for_exploring;
    LuCooling for_polishing;

    /* The population. Work is for each unit of size. */
    int hurried;                        /* with less, the beam does better than walks */
    int population_without_changeovers; /* with less, one walk does better on such a line */
    int breeding_rounds;                /* many, so that the threads' pools do not drift apart */

    /* Restarts: as many rounds as leave each the time for a wide beam. */
    int fewest_rounds;
    int most_rounds;
    double wide_rebuild; /* work for each job */
    double polish_share; /* of the rounds, for a last, cool walk */
    double polish_share_after_rebuilding;
    double forgiveness; /* what is left of a method's shortfall after a round that it sits out */
    double fruitless;   /* added to the shortfall by a rebuild that gains nothing */

    /* Where rebuilds come first. Shares are of a round. */
    double quick_share;           /* for the walk before them */
    double rebuild_share;         /* for each */
    double opening_rebuild_share; /* the same where the other rounds can walk */
    int least_rebuild;            /* work for each job squared, below which it may not finish */
    guint most_rebuilds;
    double least_gain; /* for another rebuild */
    double kept_gain;  /* of them all, for the last walk to stay cool */
} tardiness_tuning = {
    .without_buffers = {0.28, 0.055},
    .for_exploring = {0.28, 0.035},
    .for_polishing = {0.11, 0.03},
    .hurried = 300,
    .population_without_changeovers = 6000,
    .breeding_rounds = 30,
    .fewest_rounds = 3,
    .most_rounds = 10,
    .wide_rebuild = 2.5e6,
    .polish_share = 0.3,
    .polish_share_after_rebuilding = 0.1,
    .forgiveness = 0.7,
    .fruitless = 0.03,
    .quick_share = 0.06,
    .rebuild_share = 0.12,
    .opening_rebuild_share = 0.21,
    .least_rebuild = 80,
    .most_rebuilds = 4,
    .least_gain = 0.005,
    .kept_gain = 0.03,
};

/* The search with margin. Shares are of all the effort. */
static const struct {
    double paper_share;    /* for the search on paper */
    double late_share;     /* the same while it has late jobs that may be avoidable */
    double earlier_share;  /* of what is left then, for the search with earlier due dates */
    double nearly_on_time; /* tardiness on paper, in mean operations, that walks try to be rid of */
    double judging_share;  /* for each candidate, of at most `judged_effort` */
    double judged_effort;
    int most_runs; /* that judge a candidate */
} margin_tuning = {
    .paper_share = 0.12,
    .late_share = 0.5,
    .earlier_share = 0.3,
    .nearly_on_time = 3,
    .judging_share = 0.012,
    .judged_effort = 2e9,
    .most_runs = 400,
};
