/* Collects the listing that a plan has after an import. */
#pragma once

#include "core/io/import/merge/row-match.h"

typedef struct {
    GPtrArray *read;     /* LuJob: the table's rows, in its order */
    GPtrArray *unlisted; /* LuKnownRow: those that stay, though the table lacks them */
    GHashTable *names;   /* that rows have, or are about to get */
} LuNextListing;

LuNextListing lu_next_listing_new(void);
void lu_next_listing_clear(LuNextListing *next);

/* A row that the table has again keeps its name, so that is set aside before any row is added. */
void lu_next_listing_reserve(LuNextListing *next, const LuKnownRow *known);
void lu_next_listing_keep(LuNextListing *next, const LuKnownRow *known);

/* Adds the table's next row, and takes it over. Unless it is `known` (nullable) to the listing, it
 * is named `name`, or something like it that no other row or job of `plan` is. `job` is nullable.
 */
void lu_next_listing_add(LuNextListing *next, LuJob *row, const LuKnownRow *known, const char *name,
                         const LuPlan *plan, const LuJob *job);

/* `left_out` has the names in the rows that were not read. Rows missing from an `excerpt` have not
 * left the list. */
LuListing *lu_next_listing_finish(const LuNextListing *next, const LuListShape *shape,
                                  const LuPlan *plan, GHashTable *left_out, gboolean excerpt,
                                  gboolean is_bare);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuNextListing, lu_next_listing_clear)
