/* The chart in words, for tooltips and screen readers. All results are new strings of plain text,
 * never markup. */
#pragma once

#include "core/io/export/dispatch.h"
#include "ui/chart/hit.h"

/* A job's due date as given, or on the clock when it was given as a number. */
LuText lu_label_due(const LuSchedule *schedule, guint position);

/* What the pointer is on: a heading, then a line for each fact. NULL for nothing. */
char *lu_describe_hit(const LuChartLayout *layout, const LuHit *hit);

/* One line: the job's position, when it starts and ends, and whether it is late. */
char *lu_describe_job(const LuSchedule *schedule, guint position);

/* "5 jobs · 2 machines · 0 to 79". */
char *lu_describe_extent(const LuSchedule *schedule);

/* The extent, how many jobs are late, and the bottleneck. */
char *lu_describe_summary(const LuSchedule *schedule);

/* The jobs in sequence, one a line. */
char *lu_describe_sequence(const LuSchedule *schedule);

/* All that a machine's or transporter's lane shows, waits and their causes included. */
char *lu_describe_station(const LuSchedule *schedule, LuStation station);
