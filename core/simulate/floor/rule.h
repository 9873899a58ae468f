/* The rule of the floor, one moment after another. */
#pragma once

#include "core/simulate/floor/state.h"

/* Does all that happens at this moment. */
void lu_floor_settle(LuFloor *floor);

/* When something can happen next. */
LuTime lu_floor_next_moment(const LuFloor *floor);
