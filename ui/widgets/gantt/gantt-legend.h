/* A line that says what the colours of a state's charts mean. */
#pragma once

#include "ui/widgets/gantt/gantt-state.h"

GtkWidget *lu_gantt_legend_new(LuGanttState *state);
