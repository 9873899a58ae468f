/* A slim picture of the whole plan: where the view is, where late jobs end, and now. Pressing or
 * dragging in it moves the view. */
#pragma once

#include "ui/widgets/gantt/gantt-state.h"

GtkWidget *lu_gantt_overview_new(LuGanttState *state);
