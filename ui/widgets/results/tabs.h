/* The pages of the results panel. */
#pragma once

#include "ui/widgets/results/tab.h"

LuTab *lu_swaps_tab_new(LuResults *results);
LuTab *lu_trade_offs_tab_new(LuResults *results);
LuTab *lu_steps_tab_new(LuResults *results);
LuTab *lu_machines_tab_new(LuResults *results);
LuTab *lu_late_tab_new(LuResults *results);
LuTab *lu_promise_tab_new(LuResults *results);
LuTab *lu_what_if_tab_new(LuResults *results);
