/* A document with its results, and the messages they send. */
#pragma once

#include "tests/support/plans.h"
#include "ui/results/results.h"

typedef struct {
    LuDocument *document;
    LuResults *results;
    char *message; /* the last one */
} Fixture;

/* Takes `plan`. */
Fixture *fixture_new(LuPlan *plan);
/* A seeded plan that no search proves at once. */
Fixture *fixture_new_random(guint jobs, guint machines, PlanFeatures features);
void fixture_free(Fixture *fixture);

#define WAIT_UNTIL(condition)                                                                      \
    while (!(condition))                                                                           \
    g_main_context_iteration(NULL, TRUE)

/* Waits until no work is left. */
void settle(Fixture *fixture);
void sequence_with(Fixture *fixture, LuApproach approach);

const LuPlan *plan_of(const Fixture *fixture);
void adopt_names(Fixture *fixture, const char *names);
/* Adds a unit to the first job's first time. */
void edit_a_time(Fixture *fixture);
void assert_order(const Fixture *fixture, const guint *order, const char *names);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Fixture, fixture_free)
