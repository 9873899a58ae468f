/* An exact search in the plain form: dynamic programming over the sets of jobs placed so far. A
 * prefix is dropped when another of the same jobs dominates it, or when the archive covers its
 * lower bound, so the better the archive is at the start, the sooner it ends. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/ranking/archive.h"

/* Completes `archive` and returns TRUE, or leaves its orders as they were and returns FALSE on
 * running out of budget or of the memory that it allows itself. */
gboolean lu_subset_search(LuArchive *archive, guint threads, LuBudget *budget);
