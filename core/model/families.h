/* Families that differ only in case, spaces or Unicode form are one family. */
#pragma once

#include "core/model/plan.h"

/* A new table of the families that the changeovers name, or a job other than `but` (nullable). */
GHashTable *lu_plan_index_families(const LuPlan *plan, const LuJob *but);

/* The spelling that `families` has for `text`, which becomes its own if it is new. */
const char *lu_spell_family(GHashTable *families, const char *text);
