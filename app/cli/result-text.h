/* A result for people to read. */
#pragma once

#include "app/cli/candidates.h"
#include "app/cli/output.h"
#include "core/simulate/risk.h"

/* `risk` is NULL in a plan with no spread. */
void lu_print_totals(LuOutput *output, const LuSchedule *schedule, const LuRisk *risk);

/* The totals, the schedule and, unless NULL, what the method has to show. */
void lu_print_result(LuOutput *output, const LuSchedule *schedule, const LuRisk *risk,
                     const LuCandidates *candidates);
