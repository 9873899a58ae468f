/* A tardiness bound for two machines with no buffer, solved in advance for every set of jobs.
 *
 * The gap between two departures is max(a, b): the job's own time or the round trip, and the
 * previous job's time on the second machine. Give each stretch of the time axis to either a or b,
 * and that is at least a's share below a plus b's share below b. Each job then has one length
 * whatever comes before it, as on a single machine, where the least tardiness of a set follows
 * from that of its subsets. The stretches go to whichever is more often above them, which makes the
 * lengths add up to nearly the shortest real order. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/ranking/archive.h"

typedef struct LuRelaxation LuRelaxation;

/* Whether the table is small enough to hold, and large enough to pay. */
gboolean lu_relaxation_fits(const LuPacked *packed);

/* Bit i of a set stands for free_jobs[i]. Returns NULL when the budget ends. */
LuRelaxation *lu_relaxation_new(const LuArchive *archive, const guint *free_jobs, LuBudget *budget);
void lu_relaxation_free(LuRelaxation *relaxation);

/* Bounds idle time and tardiness after `prefix` up to `position`, which holds the jobs of `set`
 * with free_jobs[last] last, and is not complete. */
LuCost lu_relaxation_cost(const LuRelaxation *relaxation, const LuHeads *prefix, guint position,
                          guint32 set, guint last);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuRelaxation, lu_relaxation_free)
