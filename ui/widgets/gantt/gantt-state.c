#include "ui/widgets/gantt/gantt-state.h"

#include <math.h>

#include "core/model/date-text.h"

/* Shares of the visible range. */
#define BEFORE_NOW 0.15
#define NOTABLE_CHANGE 0.15

typedef struct {
    gconstpointer owner;
    LuSchedule *schedule;
    gboolean is_shown;
} Cover;

struct _LuGanttState {
    GObject parent;
    GArray *covers; /* Cover */
    LuPlan *plan;   /* the covered one with the longest hours, whose timeline this is; nullable */
    LuTimeline timeline;
    LuAxisRange extent, range;
    double least_span, suggested_span;
    gboolean fitted, held, is_chosen; /* by the user */
    gboolean wants_fold, must_shade, shows_operators;
    char *colouring;
    LuRisk *risk;
    guint pointed, marks_in_use;
};

G_DEFINE_FINAL_TYPE(LuGanttState, lu_gantt_state, G_TYPE_OBJECT)

static guint changed_signal, shown_changed_signal;

static const LuSchedule *covered(LuGanttState *self, guint index)
{
    return g_array_index(self->covers, Cover, index).schedule;
}

static LuWallTime weekly_hours(const LuPlan *plan)
{
    return plan->clock ? lu_clock_time_per_week(plan->clock) : 0;
}

static double convert_place(const LuTimeline *from, const LuTimeline *to, double place, LuEdge edge)
{
    LuWallTime wall =
        lu_clock_to_wall(from->clock, from->unit, lu_timeline_time(from, place), edge);
    return lu_timeline_place_of_wall(to, wall);
}

static void choose_timeline(LuGanttState *self)
{
    const LuPlan *longest = NULL;
    self->must_shade = FALSE;
    for (guint i = 0; i < self->covers->len; i++) {
        const LuPlan *plan = lu_schedule_plan(covered(self, i));
        self->must_shade |= longest && !lu_plans_fold_alike(longest, plan);
        if (!longest || weekly_hours(plan) > weekly_hours(longest))
            longest = plan;
    }
    G_GNUC_UNUSED g_autoptr(LuPlan) former = self->plan;
    LuTimeline before = self->timeline, *after = &self->timeline;
    self->plan = longest ? lu_plan_ref(longest) : NULL;
    *after = longest ? lu_timeline_of(longest, lu_gantt_state_get_fold(self)) : (LuTimeline){0};

    /* The same work stays in view. */
    if (before.clock && after->clock && before.shows_pauses != after->shows_pauses)
        self->range = (LuAxisRange){convert_place(&before, after, self->range.from, LU_EDGE_START),
                                    convert_place(&before, after, self->range.to, LU_EDGE_END)};
}

static void measure_extent(LuGanttState *self)
{
    self->extent = (LuAxisRange){0, 10 * LU_TICKS};
    for (guint i = 0; i < self->covers->len; i++) {
        const LuPlan *plan = lu_schedule_plan(covered(self, i));
        LuTimeline timeline = plan == self->plan
                                  ? self->timeline
                                  : lu_timeline_of(plan, lu_gantt_state_get_fold(self));
        LuAxisRange extent = lu_timeline_extent(&timeline, covered(self, i));
        self->extent = i == 0 ? extent : lu_axis_range_union(self->extent, extent);
    }
    double least = self->timeline.clock
                       ? 30.0 * LU_WALL_SECOND / (double)lu_unit_seconds(self->timeline.unit)
                       : LU_TICKS / 100.0;
    self->least_span = MAX(least, self->extent.to * 1e-9);
}

static void set_range(LuGanttState *self, LuAxisRange range)
{
    LuAxisRange whole = self->held ? lu_axis_range_union(self->extent, self->range) : self->extent;
    double span = MIN(MAX(lu_axis_range_span(range), self->least_span), lu_axis_range_span(whole));
    double from = MAX(MIN(range.from, whole.to - span), whole.from);
    self->range = (LuAxisRange){from, from + span};
    if (!self->held)
        self->fitted = span >= lu_axis_range_span(whole) * (1 - 1e-9);
    g_signal_emit(self, changed_signal, 0);
}

/* NAN unless now lies in `range`. */
static double place_of_now(LuGanttState *self, LuAxisRange range)
{
    double now =
        self->timeline.clock
            ? lu_timeline_place_of_wall(&self->timeline, lu_clock_now(self->timeline.clock))
            : NAN;
    return now >= range.from && now < range.to ? now : NAN;
}

/* A schedule that is still growing is shown whole, so that its newest job is in view. */
static LuAxisRange suggested_range(LuGanttState *self)
{
    double span = self->suggested_span, now = place_of_now(self, self->extent);
    for (guint i = 0; i < self->covers->len; i++)
        if (covered(self, i)->length < covered(self, i)->problem->job_count)
            span = 0;
    double from = isnan(now) ? self->extent.from : now - BEFORE_NOW * span;
    return span > 0 ? (LuAxisRange){from, from + span} : self->extent;
}

static void refresh(LuGanttState *self)
{
    choose_timeline(self);
    measure_extent(self);
    set_range(self, self->held         ? self->range
                    : !self->is_chosen ? suggested_range(self)
                    : self->fitted     ? self->extent
                                       : self->range);
}

static void lu_gantt_state_finalize(GObject *object)
{
    LuGanttState *self = LU_GANTT_STATE(object);
    g_array_unref(self->covers);
    g_clear_pointer(&self->plan, lu_plan_unref);
    g_free(self->colouring);
    g_clear_pointer(&self->risk, lu_risk_unref);
    G_OBJECT_CLASS(lu_gantt_state_parent_class)->finalize(object);
}

static void lu_gantt_state_class_init(LuGanttStateClass *class)
{
    G_OBJECT_CLASS(class)->finalize = lu_gantt_state_finalize;
    changed_signal = g_signal_new("changed", LU_TYPE_GANTT_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    shown_changed_signal = g_signal_new("shown-changed", LU_TYPE_GANTT_STATE, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void clear_cover(gpointer data)
{
    lu_schedule_unref(((Cover *)data)->schedule);
}

static void lu_gantt_state_init(LuGanttState *self)
{
    self->covers = g_array_new(FALSE, FALSE, sizeof(Cover));
    g_array_set_clear_func(self->covers, clear_cover);
    self->wants_fold = TRUE;
    self->pointed = LU_NO_JOB;
    refresh(self);
}

LuGanttState *lu_gantt_state_new(void)
{
    return g_object_new(LU_TYPE_GANTT_STATE, NULL);
}

static void set_cover(LuGanttState *self, gconstpointer owner, const LuSchedule *schedule,
                      gboolean is_shown)
{
    guint index = 0;
    while (index < self->covers->len && g_array_index(self->covers, Cover, index).owner != owner)
        index++;
    if ((index < self->covers->len ? covered(self, index) : NULL) == schedule)
        return;
    if (index < self->covers->len)
        g_array_remove_index(self->covers, index);
    if (schedule)
        g_array_insert_vals(self->covers, index,
                            &(Cover){owner, lu_schedule_ref(schedule), is_shown}, 1);
    refresh(self);
    if (is_shown)
        g_signal_emit(self, shown_changed_signal, 0);
}

void lu_gantt_state_cover(LuGanttState *self, gconstpointer owner, const LuSchedule *schedule)
{
    set_cover(self, owner, schedule, FALSE);
}

void lu_gantt_state_show(LuGanttState *self, gconstpointer owner, const LuSchedule *schedule)
{
    set_cover(self, owner, schedule, TRUE);
}

GPtrArray *lu_gantt_state_list_shown(LuGanttState *self)
{
    GPtrArray *shown = g_ptr_array_new();
    for (guint i = 0; i < self->covers->len; i++)
        if (g_array_index(self->covers, Cover, i).is_shown)
            g_ptr_array_add(shown, g_array_index(self->covers, Cover, i).schedule);
    return shown;
}

void lu_gantt_state_suggest_span(LuGanttState *self, double span)
{
    if (self->is_chosen || self->held || fabs(span - self->suggested_span) <= NOTABLE_CHANGE * span)
        return;
    self->suggested_span = span;
    set_range(self, suggested_range(self));
}

void lu_gantt_state_show_range(LuGanttState *self, LuAxisRange range)
{
    self->is_chosen = TRUE;
    set_range(self, range);
}

void lu_gantt_state_show_days(LuGanttState *self, guint days)
{
    if (!self->timeline.clock)
        return;
    /* A sliver of yesterday at the left edge does not count. */
    double span = lu_axis_range_span(self->range), now = place_of_now(self, self->range);
    double day = lu_axis_range_span(lu_timeline_days(&self->timeline, self->range.from, 1));
    double place = isnan(now) ? self->range.from + BEFORE_NOW * MIN(span, day) : now;
    LuAxisRange range = lu_timeline_days(&self->timeline, place, days);
    range.from = MAX(range.from, self->extent.from);
    lu_gantt_state_show_range(self, range);
}

void lu_gantt_state_fit(LuGanttState *self)
{
    lu_gantt_state_show_range(self, self->extent);
}

void lu_gantt_state_zoom(LuGanttState *self, double factor, double anchor)
{
    double span = lu_axis_range_span(self->range), new_span = MAX(span / factor, self->least_span);
    double from = self->range.from + CLAMP(anchor, 0, 1) * (span - new_span);
    lu_gantt_state_show_range(self, (LuAxisRange){from, from + new_span});
}

void lu_gantt_state_pan(LuGanttState *self, double share)
{
    double shift = share * lu_axis_range_span(self->range);
    /* Brushing a chart that has nowhere to go is no choice of a range. */
    if (!self->fitted)
        lu_gantt_state_show_range(self,
                                  (LuAxisRange){self->range.from + shift, self->range.to + shift});
}

LuAxisRange lu_gantt_state_get_range(LuGanttState *self)
{
    return self->range;
}

LuAxisRange lu_gantt_state_get_extent(LuGanttState *self)
{
    return self->extent;
}

const LuTimeline *lu_gantt_state_get_timeline(LuGanttState *self)
{
    return &self->timeline;
}

gboolean lu_gantt_state_is_fitted(LuGanttState *self)
{
    return self->fitted;
}

gboolean lu_gantt_state_can_zoom_in(LuGanttState *self)
{
    return lu_axis_range_span(self->range) > self->least_span * 1.001;
}

void lu_gantt_state_hold(LuGanttState *self, gboolean held)
{
    if (self->held == held)
        return;
    self->held = held;
    refresh(self);
}

gboolean lu_gantt_state_can_fold(LuGanttState *self)
{
    return self->plan && lu_plan_has_pauses(self->plan) && !self->must_shade;
}

gboolean lu_gantt_state_get_fold(LuGanttState *self)
{
    return self->wants_fold && !self->must_shade;
}

void lu_gantt_state_set_fold(LuGanttState *self, gboolean fold)
{
    if (!self->wants_fold == !fold)
        return;
    self->wants_fold = fold;
    self->is_chosen |= !self->fitted;
    refresh(self);
}

gboolean lu_gantt_state_has_operators(LuGanttState *self)
{
    return self->plan && self->plan->operator_count > 0;
}

gboolean lu_gantt_state_get_operators(LuGanttState *self)
{
    return self->shows_operators;
}

void lu_gantt_state_set_operators(LuGanttState *self, gboolean shown)
{
    if (!self->shows_operators == !shown)
        return;
    self->shows_operators = shown;
    g_signal_emit(self, changed_signal, 0);
}

const LuRisk *lu_gantt_state_get_risk(LuGanttState *self, const LuSchedule *schedule)
{
    return self->risk && self->risk->schedule == schedule ? self->risk : NULL;
}

void lu_gantt_state_set_risk(LuGanttState *self, const LuRisk *risk)
{
    if (!risk || self->risk == risk)
        return;
    g_clear_pointer(&self->risk, lu_risk_unref);
    self->risk = lu_risk_ref(risk);
    g_signal_emit(self, shown_changed_signal, 0);
    g_signal_emit(self, changed_signal, 0);
}

const char *lu_gantt_state_get_colouring(LuGanttState *self)
{
    return self->colouring;
}

void lu_gantt_state_set_colouring(LuGanttState *self, const char *choice)
{
    if (g_strcmp0(self->colouring, choice) == 0)
        return;
    lu_set_string(&self->colouring, choice);
    g_signal_emit(self, shown_changed_signal, 0);
    g_signal_emit(self, changed_signal, 0);
}

guint lu_gantt_state_get_pointed(LuGanttState *self)
{
    return self->pointed;
}

void lu_gantt_state_set_pointed(LuGanttState *self, guint job)
{
    if (self->pointed == job)
        return;
    self->pointed = job;
    g_signal_emit(self, changed_signal, 0);
}

guint lu_gantt_state_get_marks_in_use(LuGanttState *self)
{
    return self->marks_in_use;
}

void lu_gantt_state_set_marks_in_use(LuGanttState *self, guint marks)
{
    self->marks_in_use = marks;
    g_signal_emit(self, shown_changed_signal, 0);
}
