#include "ui/chart/describe.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/simulate/compare.h"
#include "core/simulate/past.h"
#include "core/simulate/risk.h"
#include "ui/chart/pieces.h"

#define MOST_DETAILS 4
#define MOST_NAMES 6

G_GNUC_PRINTF(3, 4) static void add_part(GString *text, char separator, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (text->len > 0)
        g_string_append_c(text, separator);
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
}

/* The duration counts only in `hours`, which are nullable. */
static void add_stretch(GString *text, char separator, const LuPlan *plan, const LuHours *hours,
                        LuTime from, LuTime to)
{
    /* Translators: two times and the duration between them. */
    add_part(text, separator, _("%s to %s (%s)"), lu_label_time(plan, from, LU_EDGE_START).str,
             lu_label_time(plan, to, lu_edge_of_end(from, to)).str,
             lu_label_duration(plan, lu_hours_on_between(hours, from, to)).str);
}

static void add_work(GString *text, char separator, const LuSchedule *schedule, LuStation station,
                     LuDispatchRow row)
{
    add_stretch(text, separator, lu_schedule_plan(schedule),
                station.kind == LU_STATION_MACHINE &&
                        !lu_schedule_plan(schedule)->machines[station.index].unattended
                    ? schedule->problem->hours[station.index]
                    : NULL,
                row.start, row.finish);
}

LuText lu_label_due(const LuSchedule *schedule, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    LuMoment due = lu_schedule_job(schedule, position)->due;
    return due.kind == LU_MOMENT_NUMBER
               ? lu_label_time(plan, due.value, lu_edge_of_end(0, due.value))
               : lu_label_moment(plan, due);
}

static void add_outcome(GString *text, char separator, const LuSchedule *schedule, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    LuTime completion = lu_schedule_completion(schedule, position);
    LuTime start = lu_schedule_entry(schedule, position);
    LuText end = lu_label_time(plan, completion, lu_edge_of_end(start, completion));
    LuTime lateness = lu_schedule_lateness(schedule, position);

    add_part(text, separator, _("Ends %s."), end.str);
    if (lateness > 0)
        add_part(text, separator, _("Due %s: late by %s."), lu_label_due(schedule, position).str,
                 lu_label_duration(plan, lateness).str);
    else if (lateness != LU_TIME_NONE)
        add_part(text, separator, _("Due %s: on time, with %s to spare."),
                 lu_label_due(schedule, position).str,
                 lu_label_duration(plan, lu_schedule_margin(schedule, position)).str);

    if (lu_schedule_job(schedule, position)->after) {
        g_autofree char *names =
            lu_names_to_text((const char *const *)lu_schedule_job(schedule, position)->after);
        add_part(text, separator, _("It comes after %s."), lu_quote(names).str);
    }
    if (lu_schedule_job(schedule, position)->records && !plan->passing)
        add_part(text, separator, "%s", _("It has entered the line, and keeps its position."));
    else if (lu_schedule_job(schedule, position)->pinned)
        add_part(text, separator, "%s", _("It is pinned to its position."));
    for (guint machine = 0; machine < plan->machine_count; machine++)
        if (lu_schedule_job(schedule, position)->on[machine])
            add_part(text, separator, _("It is fixed to %s."),
                     lu_quote(plan->machines[machine].name).str);
}

/* Which of several machines the job takes, and what it skips. */
static void add_route(GString *text, char separator, const LuSchedule *schedule, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    g_autoptr(GString) taken = g_string_new(NULL);
    g_autoptr(GString) skipped = g_string_new(NULL);
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        guint machine = lu_schedule_operation(schedule, position, stage)->machine;
        if (machine == LU_NO_MACHINE)
            g_string_append_printf(skipped, skipped->len ? ", %s" : "%s",
                                   lu_quote(lu_plan_stage_name(plan, stage)).str);
        else if (lu_stage_size(&plan->stages[stage]) > 1)
            g_string_append_printf(taken, taken->len ? ", %s" : "%s",
                                   lu_quote(plan->machines[machine].name).str);
    }
    /* A tooltip has named its machine already. */
    if (taken->len > 0 && separator == ' ')
        /* Translators: a list of machines. */
        add_part(text, separator, _("Runs on %s."), taken->str);
    if (skipped->len > 0)
        /* Translators: a list of stages. */
        add_part(text, separator, _("Skips %s."), skipped->str);
}

char *lu_describe_job(const LuSchedule *schedule, guint position)
{
    GString *text = g_string_new(NULL);
    LuTime start = lu_schedule_entry(schedule, position);
    add_part(text, ' ', _("Job %s, position %u of %u."),
             lu_quote(lu_schedule_job(schedule, position)->name).str, position + 1,
             schedule->problem->job_count);
    add_part(text, ' ', _("Starts %s."),
             lu_label_time(lu_schedule_plan(schedule), start, LU_EDGE_START).str);
    add_route(text, ' ', schedule, position);
    add_outcome(text, ' ', schedule, position);
    return g_string_free(text, FALSE);
}

static void add_turn(GString *text, const LuSchedule *schedule, LuStation station,
                     const LuLane *lane, guint index)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuTurn *turn = &lu_station_queue(schedule, station)->turns[index];
    LuDispatchRow row = lu_dispatch_row(schedule, station, index);
    g_autofree char *name = lu_lane_name(plan, lane);
    /* Translators: a job, and a machine or cart. */
    add_part(text, '\n', _("Job %s on %s"), lu_quote(row.job->name).str,
             lu_quote(row.machine ? row.machine : name).str);
    add_work(text, '\n', schedule, station, row);
    if (!plan->passing || station.kind == LU_STATION_CART)
        return;
    g_autofree char *note = lu_dispatch_note(plan, &row);
    if (*note != '\0')
        add_part(text, '\n', "%s", note);
    const LuTime arrival = lu_schedule_could_arrive(schedule, turn->position, turn->stage);
    if (!row.started &&
        lu_schedule_operation(schedule, turn->position, turn->stage)->set_up > arrival) {
        g_autofree char *wait =
            lu_describe_queueing(schedule, turn->position, turn->stage, arrival);
        add_part(text, '\n', "%s", wait);
    }
}

static void add_job_tooltip(GString *text, const LuSchedule *schedule, const LuHit *hit)
{
    const LuJob *job = lu_schedule_job(schedule, hit->position);

    if (!hit->lane || !hit->piece)
        add_part(text, '\n', _("Job %s"), lu_quote(job->name).str);
    else
        add_turn(text, schedule, lu_lane_station(hit->lane), hit->lane, hit->piece->turn);
    add_part(text, '\n', _("Position %u of %u"), hit->position + 1, schedule->problem->job_count);
    if (job->family)
        add_part(text, '\n', _("Family: %s"), lu_quote(job->family).str);
    for (guint i = 0; i < MIN(job->details.count, MOST_DETAILS); i++) {
        g_autofree char *detail = lu_printable_text(job->details.items[i].text);
        add_part(text, '\n', "%s: %s", job->details.items[i].name, detail);
    }
    add_route(text, '\n', schedule, hit->position);
    add_outcome(text, '\n', schedule, hit->position);
}

static void add_wait(GString *text, char separator, const LuSchedule *schedule, const LuWait *wait)
{
    g_autofree char *cause = lu_wait_describe(schedule, wait);
    add_part(text, separator, "%s", cause);
}

static void add_stoppage_tooltip(GString *text, const LuSchedule *schedule, const LuHit *hit)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const guint machine = hit->lane->machine;
    g_autoptr(GArray) spans = lu_machine_stoppages(plan, machine);
    LuInterval span = g_array_index(spans, LuInterval, 0);
    /* Pieces snap to pixels, so it is the nearest. */
    for (guint i = 1; i < spans->len &&
                      g_array_index(spans, LuInterval, i).from - hit->time < hit->time - span.to;
         i++)
        span = g_array_index(spans, LuInterval, i);
    add_part(text, '\n',
             span.to > plan->replanned_at ? _("%s is down until %s") : _("%s was down until %s"),
             lu_quote(plan->machines[machine].name).str,
             lu_label_time(plan, span.to, LU_EDGE_START).str);
    add_stretch(text, '\n', plan, schedule->problem->hours[machine], span.from, span.to);
}

static void add_scrap_tooltip(GString *text, const LuSchedule *schedule, const LuHit *hit)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuEvent *event = lu_history_event(plan->history, hit->piece->turn);
    const LuInterval span = lu_event_span(plan, event);
    add_part(text, '\n', _("Scrapped work on job %s"), lu_quote(event->names[LU_NAME_JOB]).str);
    add_stretch(text, '\n', plan, schedule->problem->hours[hit->lane->machine], MAX(span.from, 0),
                span.to);
}

static void add_machine_tooltip(GString *text, const LuChartLayout *layout, const LuHit *hit)
{
    const LuSchedule *schedule = layout->schedule;
    const LuPlan *plan = lu_schedule_plan(schedule);
    guint machine = hit->lane->machine;
    LuTime time = hit->time;
    LuWait wait;

    /* Pieces snap to pixels, so the pointer can be on one and just outside its time. */
    if (hit->piece && hit->piece->kind == LU_PIECE_BLOCKED) {
        const LuOperation *operation = lu_schedule_operation(
            schedule, hit->position, lu_piece_turn(layout, hit->lane, hit->piece)->stage);
        time = CLAMP(time, operation->finish, operation->leave - 1);
    }
    if (!lu_wait_at(schedule, machine, time, &wait))
        return;
    add_wait(text, '\n', schedule, &wait);
    const gboolean is_off = wait.cause == LU_WAIT_OFF_HOURS || wait.cause == LU_WAIT_STOP;
    add_stretch(text, '\n', plan, is_off ? NULL : schedule->problem->hours[machine], wait.from,
                wait.to);
}

static void add_cart_tooltip(GString *text, const LuSchedule *schedule, const LuHit *hit)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    guint link = hit->lane->stage;
    g_autofree char *cart = lu_lane_name(plan, hit->lane);

    if (hit->piece) {
        LuTime arrival =
            lu_schedule_departure(schedule, hit->piece->position, link) + plan->links[link].loaded;
        add_part(text, '\n', _("%s returns empty to %s"), cart,
                 lu_quote(lu_plan_stage_name(plan, link)).str);
        add_stretch(text, '\n', plan, NULL, arrival, arrival + plan->links[link].empty);
        return;
    }
    const LuQueue *queue = lu_schedule_cart_queue(schedule, link, hit->lane->cart);
    guint trip = lu_first_trip_after(schedule, hit->lane, hit->time);
    if (trip == queue->count)
        return;
    guint next = queue->turns[trip].position;
    const LuOperation *to = lu_schedule_operation(schedule, next, link + 1);
    const LuOperation *from = lu_schedule_operation(schedule, next, to->from_stage);
    if (hit->time < to->cart_back)
        return;
    /* Translators: cart, duration, job, machine, time. */
    add_part(text, '\n', _("%s waits %s: job %s does not leave %s until %s"), cart,
             lu_label_duration(plan, from->leave - to->cart_back).str,
             lu_quote(lu_schedule_job(schedule, next)->name).str,
             lu_quote(plan->machines[from->machine].name).str,
             lu_label_time(plan, from->leave, LU_EDGE_START).str);
    add_stretch(text, '\n', plan, NULL, to->cart_back, from->leave);
}

static void add_queue_tooltip(GString *text, const LuChartLayout *layout, const LuHit *hit)
{
    const LuSchedule *schedule = layout->schedule;
    const LuPlan *plan = lu_schedule_plan(schedule);
    gboolean travelling = hit->lane->kind == LU_LANE_CONVEYOR;
    LuTime time = lu_piece_step(layout, hit->lane, hit->piece)->time;
    g_autofree guint *jobs = g_new0(guint, schedule->length);
    guint count = 0;
    for (guint position = 0; position < schedule->length; position++) {
        LuInterval stay;
        if (lu_find_stay(schedule, position, hit->lane->stage, travelling, &stay) &&
            stay.from <= time && time < stay.to)
            jobs[count++] = schedule->order[position];
    }
    g_autofree char *names = lu_describe_jobs(plan, jobs, count, MOST_NAMES);
    add_part(text, '\n',
             travelling
                 ? ngettext("%u job is on its way to %s", "%u jobs are on their way to %s", count)
                 : ngettext("%u job waits for %s", "%u jobs wait for %s", count),
             count, lu_quote(lu_plan_stage_name(plan, hit->lane->stage + 1)).str);
    add_part(text, '\n', "%s", names);
}

static void add_link_tooltip(GString *text, const LuPlan *plan, const LuLane *lane)
{
    const LuLink *link = &plan->links[lane->stage];
    const char *next = lu_plan_stage_name(plan, lane->stage + 1);
    if (lane->kind == LU_LANE_CART) {
        g_autofree char *title = lu_station_title(plan, lu_lane_station(lane));
        add_part(text, '\n', "%s", title);
        add_part(text, '\n', _("Takes %s loaded and %s back"),
                 lu_label_duration(plan, link->loaded).str,
                 lu_label_duration(plan, link->empty).str);
    } else if (lane->kind == LU_LANE_CONVEYOR) {
        add_part(text, '\n', _("Conveyor to %s"), next);
        add_part(text, '\n', _("Takes %s"), lu_label_duration(plan, link->loaded).str);
    } else {
        add_part(text, '\n', _("Buffer before %s"), next);
        if (link->buffer == LU_BUFFER_UNLIMITED)
            add_part(text, '\n', "%s", _("Unlimited places"));
        else
            add_part(text, '\n', ngettext("%u place", "%u places", link->buffer), link->buffer);
    }
}

static void add_lane_tooltip(GString *text, const LuSchedule *schedule, const LuLane *lane)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    if (lane->kind == LU_LANE_OPERATOR) {
        add_part(text, '\n', "%s", plan->operators[lane->cart].name);
        add_part(text, '\n', _("Working: %s"),
                 lu_label_duration(plan, lu_operator_time(schedule, lane->cart)).str);
        return;
    }
    if (lane->kind != LU_LANE_MACHINE) {
        add_link_tooltip(text, plan, lane);
        return;
    }
    LuMachineTime time = lu_machine_time(schedule, lane->machine);
    add_part(text, '\n', "%s", plan->machines[lane->machine].name);
    add_part(text, '\n', _("Working: %s"), lu_label_duration(plan, time.working).str);
    if (time.changeover > 0)
        add_part(text, '\n', _("Changing over: %s"), lu_label_duration(plan, time.changeover).str);
    add_part(text, '\n', _("Blocked: %s"), lu_label_duration(plan, time.blocked).str);
    add_part(text, '\n', _("Starved: %s"), lu_label_duration(plan, time.starved).str);
    if (time.unstaffed > 0)
        add_part(text, '\n', _("Without an operator: %s"),
                 lu_label_duration(plan, time.unstaffed).str);
    if (time.down > 0)
        add_part(text, '\n', _("Down: %s"), lu_label_duration(plan, time.down).str);
    if (time.off > 0)
        add_part(text, '\n', _("Off or stopped: %s"), lu_label_duration(plan, time.off).str);
}

static void add_pause_tooltip(GString *text, const LuPlan *plan, LuTime time)
{
    add_part(text, '\n', "%s", _("Outside working hours"));
    add_part(text, '\n', _("Work goes on at %s"), lu_label_time(plan, time, LU_EDGE_START).str);
}

/* Whether the job pointed at blocks its machine, or lies on one that stands still. */
static gboolean is_waiting(const LuSchedule *schedule, const LuHit *hit)
{
    LuWait wait;
    if (!hit->piece || hit->piece->kind != LU_PIECE_PAUSED || hit->lane->kind != LU_LANE_MACHINE)
        return hit->piece && hit->piece->kind == LU_PIECE_BLOCKED;
    return lu_wait_at(schedule, hit->lane->machine, hit->time, &wait);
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
        add_queue_tooltip(text, layout, hit);
    else if (hit->piece && hit->piece->kind == LU_PIECE_DOWN)
        add_stoppage_tooltip(text, schedule, hit);
    else if (hit->piece && hit->piece->kind == LU_PIECE_SCRAP)
        add_scrap_tooltip(text, schedule, hit);
    else if (hit->position != LU_NO_JOB && !is_waiting(schedule, hit))
        add_job_tooltip(text, schedule, hit);
    else if (hit->lane->kind == LU_LANE_MACHINE)
        add_machine_tooltip(text, layout, hit);
    else if (hit->lane->kind == LU_LANE_CART)
        add_cart_tooltip(text, schedule, hit);
    return g_string_free(text, text->len == 0);
}

char *lu_describe_extent(const LuSchedule *schedule)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    guint machines = 0;
    for (guint machine = 0; machine < plan->machine_count; machine++)
        machines += !lu_plan_is_stand_in(plan, machine);
    LuTime start = schedule->totals.makespan, end = start;
    for (guint position = 0; position < schedule->length; position++)
        start = MIN(start, lu_schedule_entry(schedule, position));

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
    const LuQueue *queue = lu_station_queue(schedule, station);
    g_autoptr(GArray) waits = station.kind == LU_STATION_MACHINE
                                  ? lu_machine_waits(schedule, station.index)
                                  : g_array_new(FALSE, FALSE, sizeof(LuWait));
    guint next = 0;

    for (guint i = 0; i < queue->count; i++) {
        LuDispatchRow row = lu_dispatch_row(schedule, station, i);
        for (; next < waits->len && g_array_index(waits, LuWait, next).from < row.start; next++)
            add_wait(text, '\n', schedule, &g_array_index(waits, LuWait, next));
        if (row.machine)
            add_part(text, '\n', _("Job %s on %s"), lu_quote(row.job->name).str,
                     lu_quote(row.machine).str);
        else
            add_part(text, '\n', _("Job %s"), lu_quote(row.job->name).str);
        g_string_append_c(text, ':');
        add_work(text, ' ', schedule, station, row);
    }
    for (; next < waits->len; next++)
        add_wait(text, '\n', schedule, &g_array_index(waits, LuWait, next));
    if (queue->count == 0)
        add_part(text, '\n', "%s", _("No job comes here."));
    return g_string_free(text, FALSE);
}
