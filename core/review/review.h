/* How the week went, from its first issued plan up to the moment of re-planning. */
#pragma once

#include "core/review/section.h"
#include "core/simulate/schedule.h"

/* So many times must have been reported before their spread is offered. */
#define LU_ENOUGH_TIMES 10

typedef struct {
    GPtrArray *sections; /* LuSection; those with nothing to tell are left out */
    gboolean shows_spread;
    guint spread; /* of the reported times, as a plan has it */
} LuReview;

/* NULL before any work is recorded. */
LuReview *lu_review_new(const LuSchedule *schedule);
void lu_review_free(LuReview *review);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuReview, lu_review_free)
