/* Plans for tests: the paper's two, and seeded random ones. */
#pragma once

#include "core/model/plan.h"

/* A whole or decimal number of units, in ticks. */
#define UNITS(value) ((LuTime)((value)*1000.0 + ((value) < 0 ? -0.5 : 0.5)) * (LU_TICKS / 1000))

typedef enum {
    WITH_BUFFERS = 1 << 0,
    WITH_TRANSPORTERS = 1 << 1,
    WITH_RELEASES = 1 << 2,
    WITH_WEIGHTS = 1 << 3,
    WITH_CHANGEOVERS = 1 << 4,
    WITH_AVAILABILITY = 1 << 5,
    WITH_UNDATED_JOBS = 1 << 6,
    WITH_DECIMALS = 1 << 7,
    WITH_EVERY_OPTION = (1 << 8) - 1,
    WITH_PINS = 1 << 8,
    WITH_LARGE_TIMES = 1 << 9,
    /* With any of these, the line is seldom plain. */
    WITH_PARALLEL = 1 << 10, /* with times by machine, and jobs fixed to one */
    WITH_SKIPS = 1 << 11,
    WITH_STOPS = 1 << 12,
    WITH_HOURS = 1 << 13, /* a clock in minutes, with short shifts, and no spread */
    WITH_CARTS = 1 << 14, /* several on a link, or a conveyor */
    WITH_REAL_LINE = WITH_PARALLEL | WITH_SKIPS | WITH_STOPS | WITH_HOURS | WITH_CARTS,
    /* For random_floor(). */
    WITH_OPERATORS = 1 << 15,
    WITH_RETURNS = 1 << 16,
    WITH_UNATTENDED = 1 << 17,
    WITH_BATCHES = 1 << 18,
    WITH_AFTER = 1 << 19,
} PlanFeatures;

/* The paper's Table 1 and Table 7. Jobs are named from "1". */
LuPlan *paper_five_jobs(void);
LuPlan *paper_seven_jobs(void);

/* A checked plan in a random sequence. With no features it is a blocking flow shop with due
 * dates. Some times are 0. */
LuPlan *random_plan(GRand *rand, guint jobs, guint stages, PlanFeatures features);

/* Each feature of a real line, and each other option, with a chance of two in three. */
PlanFeatures random_features(GRand *rand);

/* A checked floor with each feature at that chance, its own too, and `also` these. */
LuPlan *random_floor(GRand *rand, guint jobs, guint stages, PlanFeatures also);

/* A floor with room everywhere, on which each operator runs about a third of the machines. */
LuPlan *staffed_plant(guint jobs, guint stages, guint operators, guint32 seed);

/* A plan from the keys of a plan file, written with ' for ". NULL only if `error` is given. */
LuPlan *plan_from_keys(const char *keys, GError **error);

/* A random order that leaves the plan's fixed jobs in place. */
guint *random_order(GRand *rand, const LuPlan *plan);

/* An order from "3,2,1", and the reverse. */
guint *order_of(const LuPlan *plan, const char *names);
char *names_of(const LuPlan *plan, const guint *order);
