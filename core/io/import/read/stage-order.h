/* The shortest order of stages in which each route can be followed from left to right: their
 * shortest common supersequence, as far as a beam search finds it. */
#pragma once

#include <glib.h>

/* `routes` are GBytes with a stage in each byte. Of stages that can go either way round, the one
 * with the lower of `ranks` goes first. NULL if it would be longer than LU_MAX_STAGES. */
GByteArray *lu_order_stages(const GPtrArray *routes, const double *ranks);
