/* The re-plan dialog's table of one job's operations, where what really happened is typed. */
#pragma once

#include "ui/widgets/replan/replan-report.h"

/* `report` outlives the table. */
GtkGrid *lu_replan_job_new(LuReport *report);
void lu_replan_job_refresh(GtkGrid *table, const LuSchedule *schedule, guint position);
