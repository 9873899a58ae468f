/* The exact search for a layout: every order, depth first, but for those whose bound the archive
 * covers. No prefix dominates another there, since an earlier state can lead to a later end. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/ranking/archive.h"

#define LU_MAX_BRANCHING_JOBS 12

/* Completes `archive` and returns TRUE, or leaves it as it was and returns FALSE on running out of
 * budget. */
gboolean lu_branching_search(LuArchive *archive, guint threads, LuBudget *budget);
