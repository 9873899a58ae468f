/* Reads cells as working time: set-up + time per piece × quantity. */
#pragma once

#include "core/io/import/read/values.h"
#include "core/io/import/time-columns.h"

/* The cell with a job's quantity or batch size, which is read only if a time needs it. */
typedef struct {
    LuValues *values;
    guint row, column; /* `column` is LU_NOWHERE where no table gives one */
} LuCountCell;

typedef struct {
    LuCountCell quantity, batch;
} LuCounts;

/* The time of one operation. */
typedef struct {
    LuTime time; /* LU_TIME_NONE where a blank skips it */
    LuRate rate;
    double pieces; /* that a time for one was multiplied by; 0 if none was */
} LuReadTime;

gboolean lu_read_time(LuValues *values, guint row, const LuTimeColumns *group,
                      const LuCounts *counts, LuReadTime *read, GError **error);

void lu_add_read_time(LuReadTime *sum, const LuReadTime *part);

/* Gives the job that time on a machine, and its rate if it has one. */
void lu_take_read_time(LuJob *job, guint machine, const LuReadTime *read);

/* A cell as it stands, in the plan's unit. It may be negative. */
gboolean lu_read_amount(LuValues *values, guint row, guint column, LuTime *time, GError **error);

/* Whether all of the group's cells in `row` are blank. */
gboolean lu_times_are_blank(const LuTable *table, guint row, const LuTimeColumns *group);
