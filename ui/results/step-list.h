/* The utility heuristic's construction at the plan's α, one step at a time. */
#pragma once

#include "core/search/paper/construction.h"
#include "ui/results/results.h"
#include "ui/results/work.h"

typedef struct {
    guint *order; /* the constructed order; NULL until it is known */
    guint alpha;  /* that `order` or the work is for */
    guint position;
    LuStep *step; /* at `position`; NULL until it is known */
    LuWork *work;
} LuStepList;

const LuStepList *lu_results_get_steps(LuResults *self);

/* Past the last step, it goes to the last. */
void lu_results_go_to_step(LuResults *self, guint position);

/* Shows the jobs placed so far on the chart, followed by one of the step's candidates. */
void lu_results_preview_step(LuResults *self, guint candidate);
