/* Makes one order out of two. */
#pragma once

#include "core/search/population/member.h"
#include "core/simulate/random.h"

/* Fills `child` with the order of `host`, in which slots `from` to `to` or thereabouts are those of
 * `donor`; the span may stick out of the order. Each cut goes to a place close by at which the two
 * have done nearly the same jobs. A job that the segment displaces joins its family, near its slot
 * in `donor`. */
void lu_crossover(const LuPacked *packed, const LuMember *host, const LuMember *donor, int from,
                  int to, LuRandom *random, guint *child);
