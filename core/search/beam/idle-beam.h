/* A beam search for little idle time on a line with no buffers, which is also what makes its
 * makespan short. It builds orders from the front, and keeps at each length the prefixes that waste
 * least.
 *
 * Left to itself that would use up the jobs that fit easily and leave the others to the end.
 * So each job has a price, which a prefix is credited with for taking it; the prices are learned
 * from run to run, by raising those of the jobs that came late. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/ranking/archive.h"
#include "core/simulate/random.h"

/* Learns prices with narrow beams, then spends the rest of the budget on wide ones. It offers the
 * orders that it finds to `archive`. */
void lu_beam_search(LuArchive *archive, LuRandom *random, LuBudget *budget);
