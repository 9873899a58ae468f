/* The tail table of an order: the longest path from each time at each position to the makespan.
 * With a head table it gives the makespan of "this prefix, then that suffix" in one pass over the
 * machines, on any plain line. */
#pragma once

#include "core/search/evaluate/heads.h"

typedef struct {
    const LuPacked *packed;
    const guint *order;
    guint length;
    gint64 *from_ready, *from_leave; /* [position][machine] */
    gint64 *released; /* by position: the makespan that the releases from there on force */
} LuTails;

LuTails *lu_tails_new(const LuPacked *packed);
void lu_tails_free(LuTails *tails);

/* Works out the table for order[0..length), which must last as long as it is used. */
void lu_tails_set(LuTails *tails, const guint *order, guint length);

/* The makespan of `head` before `position`, which is after the first free one, and the table's
 * order from there on. */
gint64 lu_tails_join(const LuTails *tails, const LuHeads *head, guint position);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuTails, lu_tails_free)
