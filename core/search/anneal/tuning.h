/* The tuning values of annealing and its scout. Work is in nanoseconds, and "size" is jobs ×
 * jobs × machines. */
#pragma once

#include <glib.h>

/* Temperatures are fractions of what a typical delay costs. The strategy sets each cooling. */
static const struct {
    double quench_share;         /* the end of a walk, in which the temperature falls to 0 */
    int unhurried;               /* work for each unit of size; a walk with less is kept cooler */
    double late_heat;            /* for each unit of late weight */
    double local_share;          /* of that heat, which goes by where a move is */
    double local_share_on_front; /* the same where idle time counts too */
} annealing_tuning = {
    .quench_share = 0.1,
    .unhurried = 3000,
    .late_heat = 0.75,
    .local_share = 0.8,
    .local_share_on_front = 1.0 / 3,
};

/* The scout, which estimates moves from head and tail tables. */
static const struct {
    /* Where it pays. Without changeovers, enough links must be tight. */
    guint least_jobs;
    guint tight_places;  /* the most places of a tight link */
    int links_per_tight; /* at most */

    /* Walking. */
    int load_power;        /* a stage counts in a job's length by this power of its load */
    int work_over_batches; /* its work, for each unit on exactly costed batches */
    int least_reach;       /* columns, of a far look */
    guint near_looks;      /* of a hundred */
    guint run_looks;       /* of a hundred; the rest are far ones with short blocks */

    /* Descending. */
    int waking;    /* jobs on each side of a new seam that are looked at */
    float hope;    /* what a good fit is taken to save, in jobs' mean lengths */
    int near_back; /* slots before a job at which its near moves begin */
} scout_tuning = {
    .least_jobs = 12,
    .tight_places = 8,
    .links_per_tight = 3,
    .load_power = 4,
    .work_over_batches = 16,
    .least_reach = 24,
    .near_looks = 30,
    .run_looks = 15,
    .waking = 2,
    .hope = 0.4F,
    .near_back = 5,
};
