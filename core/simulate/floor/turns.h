/* Machines and operators going on and off. */
#pragma once

#include "core/simulate/floor/state.h"

/* Finds who and what is on now, and when that can change next. */
void lu_floor_turn(LuFloor *floor);
