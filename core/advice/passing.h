/* What a line would gain if its jobs could pass each other. */
#pragma once

#include "core/simulate/schedule.h"

/* A machine stands free for the job at `ahead`, while the one at `position` could have it. */
typedef struct {
    guint machine, position, ahead;
    LuTime length;
} LuNeedlessWait;

/* Finds the longest such wait. FALSE if there is none, as on a floor. */
gboolean lu_find_needless_wait(const LuSchedule *schedule, LuNeedlessWait *longest);

/* New sentences on that wait and on what the same order would give on a floor, or NULL. */
char *lu_describe_passing_gain(const LuSchedule *current);
