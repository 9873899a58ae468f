/* The line's plain simulator: jobs are placed on the line one after another, each through its whole
 * route. Every fast path is tested against it. docs/model.md has the rules. */
#pragma once

#include "core/simulate/operation.h"

/* All that the jobs placed so far mean for those to come, and their totals. */
typedef struct LuLineState LuLineState;

/* The empty line. The problem must outlive it. */
LuLineState *lu_line_state_new(const LuProblem *problem);
void lu_line_state_free(LuLineState *state);
/* Makes `state` the same as `source`, of the same problem, so as to resume from its prefix. */
void lu_line_state_assign(LuLineState *state, const LuLineState *source);

/* Places `job` behind the others, fills `row` with its operation at each stage, and returns its
 * completion. */
LuTime lu_line_state_place(LuLineState *state, guint job, LuOperation *row);

/* The idle time so far of a stage's machines, and of a link's carts. */
LuTime lu_line_state_stage_idle(const LuLineState *state, guint stage);
LuTime lu_line_state_link_idle(const LuLineState *state, guint link);

LuTotals lu_line_state_totals(const LuLineState *state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuLineState, lu_line_state_free)
