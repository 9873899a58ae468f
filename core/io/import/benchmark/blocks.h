/* The labelled blocks of numbers that may follow an instance's times. `line` is the last of those.
 */
#pragma once

#include "core/io/import/benchmark/lines.h"
#include "core/model/plan.h"

void lu_skip_blocks(LuTextLine *line);

/* Takes due dates, releases and weights, and names the first block that holds anything else. */
gboolean lu_read_blocks(LuTextLine line, LuPlan *plan, GPtrArray *notices, GError **error);
