/* Reads due dates and releases: working time, dates in any form, and weeks. */
#pragma once

#include "core/io/import/read/values.h"

/* Looks over the whole column with `role`, once the start and the order of dates are known. */
LuMomentColumn lu_study_moments(const LuValues *values, LuRole role);

/* `column` has the role of a due date or a release. */
gboolean lu_read_moment(LuValues *values, guint row, guint column, LuMoment *moment,
                        GError **error);
