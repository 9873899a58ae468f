/* What the chart's tests share. */
#pragma once

#include "ui/chart/hit.h"

/* The paper's five jobs in its order 3-2-1-5-4. */
LuSchedule *paper_schedule(void);

/* Counts `plan` in minutes from Monday 2027-03-01 08:00, on weekdays 08:00–12:00 and 13:00–17:00.
 */
void add_day_shift(LuPlan *plan);

/* The whole schedule, 1000 by 400, snapped to pixels. */
LuChartSpec whole_spec(const LuSchedule *schedule, gboolean fold);

/* The layout of a schedule under its plan's own colouring. */
LuChartLayout *layout_new(const LuSchedule *schedule, const LuChartSpec *spec,
                          LuTypesetter *typesetter);
