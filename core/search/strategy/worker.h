/* One thread of the local search: it decides where to walk, how hot and for how long. */
#pragma once

#include "core/search/strategy/tardiness.h"

typedef struct {
    LuArchive *archive;
    LuPool pool; /* empty unless it breeds a population */
    LuAnnealer *annealer;
    LuTardinessSearch *tardiness;
    guint walks; /* on the front, so far */
} LuWorker;

LuWorker *lu_worker_new(const LuPacked *packed, LuObjective objective, LuRandom random);
void lu_worker_free(LuWorker *worker);

/* How many rounds to divide an effort into. */
guint lu_round_count(const LuPacked *packed, LuObjective objective, double effort);

/* Improves the worker's archive, which is not empty, until the budget ends. */
void lu_worker_run(LuWorker *worker, const LuRound *round, LuBudget *budget);
