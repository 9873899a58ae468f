/* A plan and its list in a folder of their own, updated from morning to morning as the command line
 * does it: from the saved file, and with flags. */
#pragma once

#include "core/model/plan.h"

typedef struct {
    char *folder, *list_path, *plan_path;
    LuPlan *plan; /* the test's to edit */
    char *told;   /* the last reading's notices */
} Mornings;

/* Imports `list`. `flags` is nullable. */
Mornings mornings_begin(const char *list, const char *flags);
void mornings_end(Mornings *mornings);

/* Saves the plan and updates it from `list`, or with NULL from the list as it was. */
void mornings_update(Mornings *mornings, const char *list, const char *flags);

/* Takes over `plan`. */
void mornings_set_plan(Mornings *mornings, LuPlan *plan);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Mornings, mornings_end)
