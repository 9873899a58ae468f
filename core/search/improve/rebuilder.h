/* Runs one rebuild (rebuild.h) after another, each with the last one's order as its model and with
 * a guide drawn at random. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/improve/random.h"
#include "core/search/ranking/archive.h"

typedef struct LuRebuilder LuRebuilder;

LuRebuilder *lu_rebuilder_new(LuArchive *archive);
void lu_rebuilder_free(LuRebuilder *rebuilder);

/* Starts from the archive's order with the least tardiness and offers what it builds, for as much
 * of the budget as whole runs fit in. Returns the least tardiness among those, or LU_NEVER. */
gint64 lu_rebuilder_run(LuRebuilder *rebuilder, LuRandom *random, LuBudget *budget);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuRebuilder, lu_rebuilder_free)
