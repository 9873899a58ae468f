/* The re-plan dialog's table of machines: what is on each, and until when it is down. */
#pragma once

#include "ui/widgets/replan/replan-report.h"

/* `report` outlives the table. */
GtkGrid *lu_replan_machines_new(LuReport *report);
void lu_replan_machines_refresh(GtkGrid *table, const LuSchedule *schedule);
