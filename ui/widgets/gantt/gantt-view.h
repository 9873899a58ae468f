/* The Gantt chart of any schedule, partial ones too: tooltips, zoom, pan, and a scrollbar when
 * the lanes do not fit. It changes no plan. */
#pragma once

#include "core/simulate/comparison.h"
#include "ui/widgets/gantt/gantt-state.h"

#define LU_TYPE_GANTT_VIEW (lu_gantt_view_get_type())
G_DECLARE_FINAL_TYPE(LuGanttView, lu_gantt_view, LU, GANTT_VIEW, GtkWidget)

/* With a NULL `state` the view has one of its own. */
GtkWidget *lu_gantt_view_new(LuGanttState *state);
LuGanttState *lu_gantt_view_get_state(LuGanttView *self);

/* Takes a reference. NULL shows nothing. */
void lu_gantt_view_set_schedule(LuGanttView *self, const LuSchedule *schedule);

/* Marks the jobs that moved against `reference` (nullable), if they are few. */
void lu_gantt_view_set_reference(LuGanttView *self, const LuSchedule *reference);

/* Shows one schedule of a comparison with its marks. The lanes are as thin as it takes to show them
 * all, and other jobs fade behind a selected one. */
void lu_gantt_view_set_compared(LuGanttView *self, const LuComparison *comparison, guint entry);

/* In a stack, only the last view needs the time axis. */
void lu_gantt_view_set_show_axis(LuGanttView *self, gboolean show_axis);

/* The accessible name; "Gantt chart" unless set. */
void lu_gantt_view_set_name(LuGanttView *self, const char *name);
