/* Work on record, from which the rule goes on. */
#pragma once

#include "core/simulate/floor/state.h"

/* A new array of the plan's records, made whole. Marks them in `on_record`, by job and stage. */
GArray *lu_floor_gather_facts(const LuProblem *problem, gboolean *on_record);

/* Brings an empty floor to where the records of its jobs leave it. */
void lu_floor_recall_facts(LuFloor *floor);
