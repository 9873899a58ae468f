/* What lies under one or more Gantt views: the overview, the legend, the choice of a day, a week or
 * the whole plan, zoom, and a menu. */
#pragma once

#include "ui/widgets/gantt/gantt-state.h"

GtkWidget *lu_gantt_controls_new(LuGanttState *state);

/* In the controls `box`, puts `first` before the legend, and `items` at the end of the menu. */
void lu_gantt_controls_extend(GtkWidget *box, GtkWidget *first, GMenuModel *items);
