/* The exact search. For a layout, see branching.h. On a plain line it is dynamic programming over
 * the sets of jobs placed so far. A prefix is dropped when another of the same jobs dominates it,
 * or when the archive covers its lower bound, so the better the archive is at the start, the sooner
 * it ends. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/ranking/archive.h"

/* Whether the plan is small enough that a proof is worth trying. */
gboolean lu_exact_is_worth_trying(const LuPacked *packed);

/* Completes `archive` and returns TRUE, or leaves it as it was and returns FALSE on running out of
 * budget or of the memory that it allows itself. */
gboolean lu_exact_search(LuArchive *archive, guint threads, LuBudget *budget);
