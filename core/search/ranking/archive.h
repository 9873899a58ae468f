/* The best orders that a search has seen: the front so far, or the one best for an objective. */
#pragma once

#include "core/search/evaluate/lanes.h"
#include "core/search/ranking/front.h"

typedef struct {
    LuCost cost;
    guint *order;
} LuEntry;

typedef struct {
    const LuPacked *packed;
    LuObjective objective;
    guint count, capacity;
    LuEntry *entries;        /* idle time ascending */
    guint64 changes;         /* how many orders it has admitted */
    LuSearchMethods methods; /* that have worked on it */
} LuArchive;

LuArchive *lu_archive_new(const LuPacked *packed, LuObjective objective);
void lu_archive_free(LuArchive *archive);

/* Whether an entry is at least as good as `cost` on the objective: on both totals, for a front. */
gboolean lu_archive_covers(const LuArchive *archive, const LuCost *cost);

/* Whether an order of this cost would be kept. For a single objective, ties go to less tardiness,
 * then to less idle time. */
gboolean lu_archive_admits(const LuArchive *archive, const LuCost *cost);

/* Keeps a copy of `order` if it is admitted, and drops the entries that it beats. */
void lu_archive_offer(LuArchive *archive, const LuCost *cost, const guint *order);
void lu_archive_merge(LuArchive *archive, const LuArchive *other);

/* The entry that weighs least. The archive is not empty. */
const LuEntry *lu_archive_best(const LuArchive *archive, const LuWeights *weights);

LuFront *lu_archive_to_front(const LuArchive *archive);

/* Notes that those of `methods` which the problem uses have run. */
static inline void lu_archive_credit(LuArchive *archive, LuSearchMethods methods)
{
    archive->methods |= methods & archive->packed->methods;
}

/* The best order for a single objective, and the end of a front with the least tardiness. */
static inline const LuEntry *lu_archive_last(const LuArchive *archive)
{
    return &archive->entries[archive->count - 1];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuArchive, lu_archive_free)
