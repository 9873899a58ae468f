/* Makes one order out of two. */
#pragma once

#include "core/search/evaluate/packed.h"
#include "core/search/improve/random.h"

/* Fills `child` with the start of `head`, then the other jobs in the order of `tail`. It prefers a
 * cut between family runs, before which the two have nearly the same jobs. */
void lu_splice(const LuPacked *packed, const guint *head, const guint *tail, LuRandom *random,
               guint *child);
