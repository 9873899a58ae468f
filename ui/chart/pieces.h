/* The part of the layout that cuts a lane into pieces. */
#pragma once

#include "ui/chart/layout.h"

/* Appends the lane's pieces to the layout, whose plot and pauses are in place. */
void lu_add_lane_pieces(LuChartLayout *layout, LuLane *lane);

/* The index in the queue of a cart's lane of the first trip to set off after `time`; its count if
 * there is none. */
guint lu_first_trip_after(const LuSchedule *schedule, const LuLane *lane, LuTime time);
