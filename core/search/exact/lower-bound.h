/* Lower bounds on the totals of every order that keeps the fixed jobs in place, on any line. */
#pragma once

#include "core/search/evaluate/packed.h"

/* In the packed form of `packed`. */
LuCost lu_lower_bound_of(const LuPacked *packed);
