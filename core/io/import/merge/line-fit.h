/* Makes a plan's line ready for the jobs of a table, and finds each of the table's machines on it.
 */
#pragma once

#include "core/io/import/merge/line-match.h"
#include "core/io/import/table.h"

/* Whether the plan is still a blank one, whose machines only stand in for a table's. */
gboolean lu_line_is_blank(const LuPlan *plan);

/* A blank line becomes the table's, and so does one that is to be `replaced` and does not fit. A
 * line without jobs gains the stages that it lacks, and so does a floor for routes. Otherwise it
 * stays as it is, and a machine that it lacks is refused, unless the user has removed it since the
 * list was last read. */
gboolean lu_fit_line(LuPlan *plan, const LuPlan *imported, const LuTable *times, gboolean replaced,
                     LuLineMatch *match, GPtrArray *notices, GError **error);

/* The first stage that the table says nothing about, or LU_NO_STAGE. */
guint lu_find_missing_stage(const LuLineMatch *match, const LuPlan *plan);

/* "Saw, Weld". A new string. */
char *lu_list_machines(const LuPlan *plan);
