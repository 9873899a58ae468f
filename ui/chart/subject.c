#include "ui/chart/subject.h"

#include "core/simulate/issue.h"

/* A job comes or goes. */
typedef struct {
    LuTime time;
    guint16 position;
    gboolean comes;
} Event;

/* Of items that begin with a LuTime. The sort is stable, so ties stay in sequence. */
static int compare_times(gconstpointer a, gconstpointer b)
{
    LuTime one = *(const LuTime *)a, other = *(const LuTime *)b;
    return LU_COMPARE(one, other);
}

guint lu_first_after(GArray *items, LuTime time)
{
    gsize size = g_array_get_element_size(items);
    guint low = 0, high = items->len;
    while (low < high) {
        guint middle = low + (high - low) / 2;
        if (compare_times(items->data + middle * size, &time) > 0)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

static GArray *list_issued_bars(const LuPlan *plan)
{
    GArray *bars = g_array_new(FALSE, FALSE, sizeof(LuIssuedBar));
    const LuIssued *issued = plan->issued;
    for (guint position = 0; lu_plan_shows_issued(plan) && position < issued->jobs->len;
         position++) {
        const LuIssuedJob *own = lu_issued_job(issued, position);
        const guint job = lu_plan_find_job(plan, own->name);
        for (guint step = 0; step < own->count; step++) {
            const LuIssuedOperation *operation = lu_issued_operation(issued, own, step);
            const LuIssuedBar bar = {{lu_issued_time(plan, issued, operation->start),
                                      lu_issued_time(plan, issued, operation->finish)},
                                     lu_plan_find_machine(plan, operation->machine),
                                     job};
            if (bar.span.from != LU_TIME_NONE && bar.span.to > bar.span.from)
                g_array_append_val(bars, bar);
        }
    }
    return bars;
}

LuChartSubject *lu_chart_subject_new(const LuSchedule *schedule, const char *colouring)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuProblem *problem = schedule->problem;
    LuChartSubject *self = g_rc_box_new0(LuChartSubject);
    self->schedule = lu_schedule_ref(schedule);
    self->colouring = lu_colouring_new(schedule, colouring);
    self->names = lu_job_names_new(plan);
    self->issued = list_issued_bars(plan);
    self->timelines[0] = self->timelines[1] = lu_timeline_of(plan, FALSE);
    self->timelines[1].shows_pauses = FALSE;

    for (guint job = 0; job < problem->job_count; job++)
        self->has_due_dates |= problem->due[job] != LU_TIME_NONE;
    self->due_dates = g_array_new(FALSE, FALSE, sizeof(LuDueDate));
    for (guint position = 0; position < schedule->length; position++) {
        LuDueDate due = {problem->due[schedule->order[position]], position};
        if (due.time != LU_TIME_NONE)
            g_array_append_val(self->due_dates, due);
    }
    g_array_sort(self->due_dates, compare_times);
    return self;
}

LuChartSubject *lu_chart_subject_ref(LuChartSubject *self)
{
    return g_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    LuChartSubject *self = data;
    for (guint link = 0; link < LU_MAX_STAGES; link++) {
        g_clear_pointer(&self->crowds[0][link].steps, g_array_unref);
        g_clear_pointer(&self->crowds[1][link].steps, g_array_unref);
    }
    g_array_unref(self->due_dates);
    g_array_unref(self->issued);
    g_free(self->names);
    lu_colouring_free(self->colouring);
    lu_schedule_unref(self->schedule);
}

void lu_chart_subject_unref(LuChartSubject *self)
{
    g_rc_box_release_full(self, clear);
}

gboolean lu_find_stay(const LuSchedule *schedule, guint position, guint link, gboolean travelling,
                      LuInterval *stay)
{
    const LuOperation *next = lu_schedule_operation(schedule, position, link + 1);
    if (lu_operation_is_skipped(next) || next->from_stage == LU_NO_STAGE)
        return FALSE;
    LuTime departure = lu_schedule_departure(schedule, position, link);
    LuTime arrival = departure + schedule->problem->links[link].loaded;
    *stay = travelling
                ? (LuInterval){departure, arrival}
                : (LuInterval){arrival,
                               MAX(lu_schedule_plan(schedule)->passing ? next->taken : next->start,
                                   arrival)};
    return TRUE;
}

static GArray *list_events(const LuSchedule *schedule, guint link, gboolean travelling)
{
    const LuQueue *queue = lu_schedule_link_queue(schedule, link);
    GArray *events = g_array_new(FALSE, FALSE, sizeof(Event));
    for (guint i = 0; i < queue->count; i++) {
        guint position = queue->turns[i].position;
        LuInterval stay;
        if (lu_find_stay(schedule, position, link, travelling, &stay) && stay.to > stay.from)
            g_array_append_vals(
                events, (Event[]){{stay.from, position, TRUE}, {stay.to, position, FALSE}}, 2);
    }
    g_array_sort(events, compare_times);
    return events;
}

const LuCrowd *lu_subject_crowd(LuChartSubject *self, guint link, gboolean travelling)
{
    LuCrowd *crowd = &self->crowds[travelling ? 1 : 0][link];
    if (crowd->steps)
        return crowd;
    crowd->steps = g_array_new(FALSE, FALSE, sizeof(LuCrowdStep));
    g_autoptr(GArray) events = list_events(self->schedule, link, travelling);
    g_autofree guint16 *present = g_new0(guint16, events->len / 2 + LU_MOST_STACKED);
    guint count = 0;

    for (guint i = 0; i < events->len; i++) {
        const Event *event = &g_array_index(events, Event, i);
        if (event->comes) {
            present[count++] = event->position;
        } else {
            guint place = 0;
            while (present[place] != event->position)
                place++;
            count--;
            memmove(present + place, present + place + 1, (count - place) * sizeof *present);
        }
        if (i + 1 < events->len && event[1].time == event->time)
            continue;
        LuCrowdStep step = {.time = event->time, .count = count};
        memcpy(step.first, present, sizeof step.first);
        g_array_append_val(crowd->steps, step);
        crowd->most = MAX(crowd->most, count);
    }
    return crowd;
}
