/* A result as JSON, the same in every locale and time zone. */
#pragma once

#include "app/cli/candidates.h"
#include "app/cli/output.h"
#include "core/simulate/risk.h"

/* `risk` is NULL in a plan with no spread. `candidates` is NULL unless the schedule was solved for.
 */
void lu_print_json(LuOutput *output, const LuSchedule *schedule, const LuRisk *risk,
                   const LuCandidates *candidates);
