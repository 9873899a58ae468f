#include "ui/chart/describe.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/simulate/compare.h"

static const LuJob *job_at(const LuSchedule *schedule, guint position)
{
    return lu_plan_job(lu_schedule_plan(schedule), schedule->order[position]);
}

G_GNUC_PRINTF(3, 4) static void add_part(GString *text, char separator, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (text->len > 0)
        g_string_append_c(text, separator);
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
}

static void add_stretch(GString *text, char separator, const LuPlan *plan, LuTime from, LuTime to)
{
    /* Translators: two times and the duration between them. */
    add_part(text, separator, _("%s to %s (%s)"), lu_label_time(plan, from, LU_EDGE_START).str,
             lu_label_time(plan, to, lu_edge_of_end(from, to)).str,
             lu_label_duration(plan, to - from).str);
}

LuText lu_label_due(const LuSchedule *schedule, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    LuMoment due = job_at(schedule, position)->due;
    return due.kind == LU_MOMENT_NUMBER
               ? lu_label_time(plan, due.value, lu_edge_of_end(0, due.value))
               : lu_label_moment(plan, due);
}

static void add_outcome(GString *text, char separator, const LuSchedule *schedule, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    LuTime completion = lu_schedule_completion(schedule, position);
    LuTime start = lu_schedule_operation(schedule, position, 0)->start;
    LuText end = lu_label_time(plan, completion, lu_edge_of_end(start, completion));
    LuTime lateness = lu_schedule_lateness(schedule, position);

    add_part(text, separator, _("Ends %s."), end.str);
    if (lateness > 0)
        add_part(text, separator, _("Due %s: late by %s."), lu_label_due(schedule, position).str,
                 lu_label_duration(plan, lateness).str);
    else if (lateness != LU_TIME_NONE)
        add_part(text, separator, _("Due %s: on time, with %s to spare."),
                 lu_label_due(schedule, position).str, lu_label_duration(plan, -lateness).str);

    if (job_at(schedule, position)->records)
        add_part(text, separator, "%s", _("It has entered the line, and keeps its position."));
    else if (job_at(schedule, position)->pinned)
        add_part(text, separator, "%s", _("It is pinned to its position."));
}

char *lu_describe_job(const LuSchedule *schedule, guint position)
{
    GString *text = g_string_new(NULL);
    LuTime start = lu_schedule_operation(schedule, position, 0)->start;
    add_part(text, ' ', _("Job %s, position %u of %u."), job_at(schedule, position)->name,
             position + 1, schedule->problem->job_count);
    add_part(text, ' ', _("Starts %s."),
             lu_label_time(lu_schedule_plan(schedule), start, LU_EDGE_START).str);
    add_outcome(text, ' ', schedule, position);
    return g_string_free(text, FALSE);
}

static void add_job_tooltip(GString *text, const LuSchedule *schedule, const LuHit *hit)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuJob *job = job_at(schedule, hit->position);

    if (!hit->lane) {
        add_part(text, '\n', _("Job %s"), job->name);
    } else {
        LuStation station = {hit->lane->kind == LU_LANE_TRANSPORTER, hit->lane->index, 0};
        LuDispatchRow row = lu_dispatch_row(schedule, station, hit->position);
        g_autofree char *lane = lu_lane_name(plan, hit->lane);
        /* Translators: a job, and a machine or cart. */
        add_part(text, '\n', _("Job %s on %s"), job->name, lane);
        add_stretch(text, '\n', plan, row.start, row.finish);
    }
    add_part(text, '\n', _("Position %u of %u"), hit->position + 1, schedule->problem->job_count);
    if (job->family)
        add_part(text, '\n', _("Family: %s"), job->family);
    add_outcome(text, '\n', schedule, hit->position);
}

static void add_wait(GString *text, char separator, const LuSchedule *schedule, const LuWait *wait)
{
    g_autofree char *cause = lu_wait_describe(schedule, wait);
    add_part(text, separator, "%s", cause);
}

static void add_machine_tooltip(GString *text, const LuSchedule *schedule, const LuHit *hit)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    guint machine = hit->lane->index;
    LuTime time = hit->time;
    LuWait wait;

    /* Pieces snap to pixels, so the pointer can be on one and just outside its time. */
    if (hit->piece && hit->piece->kind == LU_PIECE_BLOCKED) {
        const LuOperation *operation = lu_schedule_operation(schedule, hit->position, machine);
        time = CLAMP(time, operation->finish, operation->leave - 1);
    }
    if (hit->piece && hit->piece->kind == LU_PIECE_DOWN)
        wait = (LuWait){.cause = LU_WAIT_DOWN,
                        .machine = machine,
                        .from = MAX(plan->replanned_at, 0),
                        .to = plan->machines[machine].down_until,
                        .until = plan->machines[machine].down_until};
    else if (!lu_wait_at(schedule, machine, time, &wait))
        return;
    add_wait(text, '\n', schedule, &wait);
    add_stretch(text, '\n', plan, wait.from, wait.to);
}

static void add_transporter_tooltip(GString *text, const LuSchedule *schedule, const LuHit *hit)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    guint index = hit->lane->index;
    const LuLink *link = &plan->links[index];
    LuText cart = lu_label_transporter(plan, index);

    if (hit->piece) {
        LuTime arrival =
            lu_schedule_operation(schedule, hit->piece->position, index)->leave + link->loaded;
        add_part(text, '\n', _("%s returns empty to %s"), cart.str, plan->machines[index].name);
        add_stretch(text, '\n', plan, arrival, arrival + link->empty);
        return;
    }
    guint next = lu_first_to_leave_after(schedule, index, hit->time);
    if (next == schedule->length)
        return;
    LuTime leave = lu_schedule_operation(schedule, next, index)->leave;
    LuTime back = lu_schedule_operation(schedule, next, index + 1)->cart_back;
    if (hit->time < back)
        return;
    /* Translators: cart, duration, job, machine, time. */
    add_part(text, '\n', _("%s waits %s: job %s does not leave %s until %s"), cart.str,
             lu_label_duration(plan, leave - back).str, job_at(schedule, next)->name,
             plan->machines[index].name, lu_label_time(plan, leave, LU_EDGE_START).str);
    add_stretch(text, '\n', plan, back, leave);
}

static void add_queue_tooltip(GString *text, const LuSchedule *schedule, const LuHit *hit)
{
    const guint most_names = 6;
    const LuPlan *plan = lu_schedule_plan(schedule);
    guint count = hit->piece->count;
    g_autofree char *names =
        lu_describe_jobs(plan, schedule->order + hit->piece->position, count, most_names);
    add_part(text, '\n', ngettext("%u job waits for %s", "%u jobs wait for %s", count), count,
             plan->machines[hit->lane->index + 1].name);
    add_part(text, '\n', "%s", names);
}

static void add_lane_tooltip(GString *text, const LuSchedule *schedule, const LuLane *lane)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuLink *link = &plan->links[lane->index];
    if (lane->kind == LU_LANE_BUFFER) {
        add_part(text, '\n', _("Buffer before %s"), plan->machines[lane->index + 1].name);
        if (link->buffer == LU_BUFFER_UNLIMITED)
            add_part(text, '\n', "%s", _("Unlimited places"));
        else
            add_part(text, '\n', ngettext("%u place", "%u places", link->buffer), link->buffer);
        return;
    }

    g_autofree char *title =
        lu_station_title(plan, (LuStation){lane->kind == LU_LANE_TRANSPORTER, lane->index, 0});
    add_part(text, '\n', "%s", title);
    if (lane->kind == LU_LANE_TRANSPORTER) {
        add_part(text, '\n', _("Takes %s loaded and %s back"),
                 lu_label_duration(plan, link->loaded).str,
                 lu_label_duration(plan, link->empty).str);
        return;
    }
    LuMachineTime time = lu_machine_time(schedule, lane->index);
    add_part(text, '\n', _("Working: %s"), lu_label_duration(plan, time.working).str);
    if (time.changeover > 0)
        add_part(text, '\n', _("Changing over: %s"), lu_label_duration(plan, time.changeover).str);
    add_part(text, '\n', _("Blocked: %s"), lu_label_duration(plan, time.blocked).str);
    add_part(text, '\n', _("Starved: %s"), lu_label_duration(plan, time.starved).str);
    if (time.down > 0)
        add_part(text, '\n', _("Down: %s"), lu_label_duration(plan, time.down).str);
}

static void add_pause_tooltip(GString *text, const LuPlan *plan, LuTime time)
{
    add_part(text, '\n', "%s", _("Outside working hours"));
    add_part(text, '\n', _("Work goes on at %s"), lu_label_time(plan, time, LU_EDGE_START).str);
}

char *lu_describe_hit(const LuChartLayout *layout, const LuHit *hit)
{
    const LuSchedule *schedule = layout->schedule;
    GString *text = g_string_new(NULL);
    if (hit->kind == LU_HIT_NOTHING || schedule->length == 0)
        return g_string_free(text, TRUE);

    if (hit->kind == LU_HIT_LANE_NAME)
        add_lane_tooltip(text, schedule, hit->lane);
    else if (hit->kind == LU_HIT_PAUSE)
        add_pause_tooltip(text, lu_schedule_plan(schedule), hit->time);
    else if (hit->piece && hit->piece->kind == LU_PIECE_QUEUE)
        add_queue_tooltip(text, schedule, hit);
    else if (hit->position != LU_NO_JOB && !(hit->piece && hit->piece->kind == LU_PIECE_BLOCKED))
        add_job_tooltip(text, schedule, hit);
    else if (hit->lane->kind == LU_LANE_MACHINE)
        add_machine_tooltip(text, schedule, hit);
    else if (hit->lane->kind == LU_LANE_TRANSPORTER)
        add_transporter_tooltip(text, schedule, hit);
    return g_string_free(text, text->len == 0);
}

char *lu_describe_extent(const LuSchedule *schedule)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    guint machines = plan->machine_count;
    LuTime start = schedule->length > 0 ? lu_schedule_operation(schedule, 0, 0)->start : 0;
    LuTime end = schedule->totals.makespan;

    GString *text = g_string_new(NULL);
    add_part(text, ' ', ngettext("%u job", "%u jobs", schedule->length), schedule->length);
    g_string_append(text, " ·");
    add_part(text, ' ', ngettext("%u machine", "%u machines", machines), machines);
    if (schedule->length > 0) {
        g_string_append(text, " ·");
        /* Translators: two times. */
        add_part(text, ' ', _("%s to %s"), lu_label_time(plan, start, LU_EDGE_START).str,
                 lu_label_time(plan, end, lu_edge_of_end(start, end)).str);
    }
    return g_string_free(text, FALSE);
}

char *lu_describe_summary(const LuSchedule *schedule)
{
    g_autofree char *extent = lu_describe_extent(schedule);
    GString *text = g_string_new(extent);
    guint late = schedule->totals.late_jobs;
    if (late > 0)
        add_part(text, '\n', ngettext("%u job is late", "%u jobs are late", late), late);
    else if (schedule->length > 0)
        add_part(text, '\n', "%s", _("No job is late"));

    LuBottleneck bottleneck = lu_find_bottleneck(schedule);
    if (bottleneck.busy > 0) {
        g_autofree char *sentence = lu_bottleneck_describe(schedule, &bottleneck);
        add_part(text, '\n', "%s", sentence);
    }
    return g_string_free(text, FALSE);
}

char *lu_describe_sequence(const LuSchedule *schedule)
{
    GString *text = g_string_new(NULL);
    for (guint position = 0; position < schedule->length; position++) {
        g_autofree char *line = lu_describe_job(schedule, position);
        add_part(text, '\n', "%s", line);
    }
    return g_string_free(text, FALSE);
}

char *lu_describe_station(const LuSchedule *schedule, LuStation station)
{
    GString *text = g_string_new(NULL);
    for (guint position = 0; position < schedule->length; position++) {
        LuDispatchRow row = lu_dispatch_row(schedule, station, position);
        LuWait waits[LU_MAX_WAITS];
        guint count = station.is_transporter
                          ? 0
                          : lu_operation_waits(schedule, position, station.index, waits);
        guint next = 0;
        for (; next < count && !waits[next].holds_job; next++)
            add_wait(text, '\n', schedule, &waits[next]);
        add_part(text, '\n', _("Job %s"), row.job->name);
        g_string_append_c(text, ':');
        add_stretch(text, ' ', lu_schedule_plan(schedule), row.start, row.finish);
        for (; next < count; next++)
            add_wait(text, '\n', schedule, &waits[next]);
    }
    return g_string_free(text, FALSE);
}
