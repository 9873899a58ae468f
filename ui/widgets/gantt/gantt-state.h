/* What Gantt views have in common: the visible time range, the colouring and the job pointed at.
 * Views that share a state zoom, scroll and light up together, and "fit" covers all their
 * schedules.
 *
 * Signals, without arguments: changed, for anything; shown-changed, for the schedules that the
 * views show, their risk or their colouring. */
#pragma once

#include <gtk/gtk.h>

#include "core/simulate/risk.h"
#include "ui/chart/timeline.h"

#define LU_TYPE_GANTT_STATE (lu_gantt_state_get_type())
G_DECLARE_FINAL_TYPE(LuGanttState, lu_gantt_state, LU, GANTT_STATE, GObject)

/* The factor of one step of zoom. */
#define LU_ZOOM_STEP 1.5

LuGanttState *lu_gantt_state_new(void);

/* Makes the whole range cover `schedule` for as long as `owner` wants; NULL withdraws it. This
 * keeps the axis still while a partial schedule grows. */
void lu_gantt_state_cover(LuGanttState *self, gconstpointer owner, const LuSchedule *schedule);

/* The same for the schedule that a view shows. */
void lu_gantt_state_show(LuGanttState *self, gconstpointer owner, const LuSchedule *schedule);
/* A new array of those, borrowed. */
GPtrArray *lu_gantt_state_list_shown(LuGanttState *self);

/* Until the user picks a range, shows this much around now, or from the start when now lies outside
 * the plan; 0 shows all. A span much like the last changes nothing. */
void lu_gantt_state_suggest_span(LuGanttState *self, double span);

/* Shows as much of `range` as lies in the whole. */
void lu_gantt_state_show_range(LuGanttState *self, LuAxisRange range);

/* Shows the day or the week of now if that is in view, else of what the view begins with. */
void lu_gantt_state_show_days(LuGanttState *self, guint days);

/* Shows the whole range, and goes on doing so as schedules change. */
void lu_gantt_state_fit(LuGanttState *self);

/* A `factor` above 1 zooms in. `anchor`, 0 at the left to 1 at the right, stays in place. */
void lu_gantt_state_zoom(LuGanttState *self, double factor, double anchor);

/* Moves the visible range by `share` of its length, to later times when positive. */
void lu_gantt_state_pan(LuGanttState *self, double share);

LuAxisRange lu_gantt_state_get_range(LuGanttState *self);
LuAxisRange lu_gantt_state_get_extent(LuGanttState *self);
/* The axis that those lie on. Borrowed until the next change. */
const LuTimeline *lu_gantt_state_get_timeline(LuGanttState *self);
gboolean lu_gantt_state_is_fitted(LuGanttState *self);
gboolean lu_gantt_state_can_zoom_in(LuGanttState *self);

/* While held, the visible range stays as it is when schedules change. */
void lu_gantt_state_hold(LuGanttState *self, gboolean held);

/* Whether non-working time can be folded away, and whether it is (as at first) or is shaded.
 * Schedules with different working hours are always shaded, so that they line up. */
gboolean lu_gantt_state_can_fold(LuGanttState *self);
gboolean lu_gantt_state_get_fold(LuGanttState *self);
void lu_gantt_state_set_fold(LuGanttState *self, gboolean fold);

/* Whether there are operators, and whether each has a lane; at first none has. */
gboolean lu_gantt_state_has_operators(LuGanttState *self);
gboolean lu_gantt_state_get_operators(LuGanttState *self);
void lu_gantt_state_set_operators(LuGanttState *self, gboolean shown);

/* A choice as lu_colouring_new() takes it; at first NULL. */
const char *lu_gantt_state_get_colouring(LuGanttState *self);
void lu_gantt_state_set_colouring(LuGanttState *self, const char *choice);

/* The risk that was last set, if it is that of `schedule`; else NULL. */
const LuRisk *lu_gantt_state_get_risk(LuGanttState *self, const LuSchedule *schedule);
void lu_gantt_state_set_risk(LuGanttState *self, const LuRisk *risk);

/* An index into the job list, or LU_NO_JOB. */
guint lu_gantt_state_get_pointed(LuGanttState *self);
void lu_gantt_state_set_pointed(LuGanttState *self, guint job);

/* The LuJobMark flags of a comparison, for the legend. */
guint lu_gantt_state_get_marks_in_use(LuGanttState *self);
void lu_gantt_state_set_marks_in_use(LuGanttState *self, guint marks);
