/* Where a plan's job list and routings are. An open plan has whole paths. Its file has them from
 * its own folder, so that a copied folder reads its own lists. */
#pragma once

#include "core/io/import/options.h"
#include "core/model/plan.h"

/* A new path, or NULL. */
char *lu_plan_list_path(const LuPlan *plan, LuList list);
/* `path` is nullable. */
void lu_plan_set_list_path(LuPlan *plan, LuList list, const char *path);

/* For a plan that was read from `plan_path`, and for one that is to be written there. */
void lu_plan_find_lists(LuPlan *plan, const char *plan_path);
void lu_plan_relate_lists(LuPlan *plan, const char *plan_path);

/* Whether two paths lead to one file that exists, by whatever links. */
gboolean lu_is_same_file(const char *a, const char *b);

/* Refuses to write to a list that the plan reads. */
gboolean lu_plan_check_output(const LuPlan *plan, const char *path, GError **error);
