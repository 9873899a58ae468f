/* Runs one rebuild (rebuild.h) after another, each with a guide drawn at random. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/ranking/archive.h"
#include "core/simulate/random.h"

typedef struct LuRebuilder LuRebuilder;

LuRebuilder *lu_rebuilder_new(LuArchive *archive);
void lu_rebuilder_free(LuRebuilder *rebuilder);

/* Rebuilds the archive's order with the least tardiness and offers the result. It may leave a
 * little of the budget. */
void lu_rebuilder_run(LuRebuilder *rebuilder, LuRandom *random, LuBudget *budget);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuRebuilder, lu_rebuilder_free)
