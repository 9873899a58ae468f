/* The places in front of a stage, as the starts of the jobs that hold them the longest. */
#pragma once

#include "core/model/time.h"

/* `starts` holds the `places` latest starts so far in ascending order, and zeros while there have
 * been fewer. A place is free from the first of them. */
static inline LuTime lu_buffer_free_from(const LuTime *starts)
{
    return starts[0];
}

static inline void lu_buffer_add(LuTime *starts, guint places, LuTime start)
{
    guint index = 0;
    for (; index + 1 < places && starts[index + 1] < start; index++)
        starts[index] = starts[index + 1];
    if (places > 0 && (index > 0 || starts[0] < start))
        starts[index] = start;
}
