/* Which of the jobs' details the lists of a report show. */
#pragma once

#include "core/model/plan.h"

/* Among a plan's `view` settings: the headings, one a line. */
#define LU_VIEW_LIST_DETAILS "list-details"

/* A new array of the headings that `choice` names and the plan has, which owns the strings. A NULL
 * `choice` is the plan's own, or failing that the part and the quantity. */
GPtrArray *lu_list_details(const LuPlan *plan, const char *choice);
