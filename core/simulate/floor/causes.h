/* Why each machine of a floor does not work, read off its state from one moment to the next. */
#pragma once

#include "core/simulate/floor/state.h"

/* Adds the waits from now `until` the next moment to the trace. */
void lu_floor_note_causes(LuFloor *floor, LuTime until);

/* After the run, adds those of the recorded past, and names the jobs that idle machines lacked. */
void lu_floor_complete_causes(LuFloor *floor);
