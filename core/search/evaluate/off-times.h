/* When a machine is off, as a list that the fast paths walk along. */
#pragma once

#include "core/simulate/hours.h"

typedef struct {
    gint64 from, to; /* equal for a stop outside working time, which no operation spans either */
    gint64 lost;     /* the off time before `from` */
    gboolean is_stop;
    gboolean is_end; /* the last entry: nothing is known from `from` on */
} LuOffStretch;

/* The stretches, in `unit`s and in order, up to `until` or until there are about `most`. Free them
 * with g_free(). */
LuOffStretch *lu_off_stretches_new(const LuHours *hours, LuTime unit, LuTime until, guint most);
