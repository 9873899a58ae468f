/* A packed problem whose releases and due dates lie farther off. */
#pragma once

#include "core/search/evaluate/packed.h"

typedef struct {
    LuPacked packed, twin; /* have records of their own, and share all else with the original */
} LuStretched;

/* Each release and due date is `factor` times as long after the first free job can start, but no
 * release passes the latest. `original` must outlive the result. */
LuStretched *lu_stretched_new(const LuPacked *original, double factor);
void lu_stretched_free(LuStretched *stretched);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuStretched, lu_stretched_free)
