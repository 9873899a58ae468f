/* An exact search on any plan: every order, depth first. With bounds, it passes over those whose
 * bound the archive covers. No prefix dominates another, since an earlier state can lead to a later
 * end. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/ranking/archive.h"

#define LU_MAX_BRANCHING_JOBS 12

static inline gboolean lu_branching_has_bounds(const LuPacked *packed)
{
    return packed->hybrid != NULL && lu_packed_uses(packed, LU_BY_LOWER_BOUNDS);
}

/* Completes `archive` and returns TRUE, or leaves it as it was and returns FALSE on running out of
 * budget. */
gboolean lu_branching_search(LuArchive *archive, guint threads, LuBudget *budget);
