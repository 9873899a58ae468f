/* Reads cells as working time: set-up + time per piece × quantity. */
#pragma once

#include "core/io/import/read/values.h"
#include "core/io/import/time-columns.h"

/* The cell with a job's quantity, which is read only if a time needs it. */
typedef struct {
    LuValues *values;
    guint row, column; /* `column` is LU_NOWHERE where no table gives quantities */
} LuQuantityCell;

/* The time of one operation, or LU_TIME_NONE where a blank skips it. */
gboolean lu_read_time(LuValues *values, guint row, const LuTimeColumns *group,
                      LuQuantityCell quantity, LuTime *time, GError **error);

/* A cell as it stands, in the plan's unit. It may be negative. */
gboolean lu_read_amount(LuValues *values, guint row, guint column, LuTime *time, GError **error);

/* Whether all of the group's cells in `row` are blank. */
gboolean lu_times_are_blank(const LuTable *table, guint row, const LuTimeColumns *group);
