#include "core/model/clock-change.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "core/model/sequence.h"

typedef struct {
    const LuPlan *from;
    LuUnit to;
    const char *owner;         /* the job or machine being converted */
    const char *inexact_owner; /* of the first time that the new unit cannot hold */
    LuTime inexact;
} Conversion;

static void convert(Conversion *conversion, LuTime *time)
{
    if (*time == LU_TIME_NONE)
        return;
    const gint64 wall = *time * lu_unit_seconds(conversion->from->unit);
    if (wall % lu_unit_seconds(conversion->to) != 0 && conversion->inexact_owner == NULL) {
        conversion->inexact_owner = conversion->owner;
        conversion->inexact = *time;
    }
    *time = wall / lu_unit_seconds(conversion->to);
}

static void convert_moment(Conversion *conversion, LuMoment *moment)
{
    if (moment->kind == LU_MOMENT_NUMBER)
        convert(conversion, &moment->value);
}

/* For what has no effect on the schedule, and so need not be exact. */
static void convert_roughly(const Conversion *conversion, gint64 *value, gint64 most)
{
    const double converted = (double)*value * (double)lu_unit_seconds(conversion->from->unit) /
                             (double)lu_unit_seconds(conversion->to);
    *value = llround(CLAMP(converted, -(double)most, (double)most));
}

static void convert_history(const Conversion *conversion, GArray *history)
{
    for (guint i = 0; i < history->len; i++) {
        LuEvent *event = &g_array_index(history, LuEvent, i);
        LuMoment *moments[] = {&event->from, &event->to, &event->due};
        for (gsize k = 0; k < G_N_ELEMENTS(moments); k++) {
            if (moments[k]->kind == LU_MOMENT_NUMBER)
                convert_roughly(conversion, &moments[k]->value, LU_TIME_MAX);
        }
        convert_roughly(conversion, &event->planned, LU_TIME_MAX);
        convert_roughly(conversion, &event->worked, LU_TIME_MAX);
    }
}

static void convert_job(Conversion *conversion, LuJob *job)
{
    conversion->owner = job->name;
    convert_moment(conversion, &job->due);
    convert_moment(conversion, &job->release);
    for (guint machine = 0; machine < job->machine_count; machine++)
        convert(conversion, &job->times[machine]);
    for (guint machine = 0; job->rates != NULL && machine < job->machine_count; machine++) {
        if (job->rates[machine].setup != LU_TIME_NONE)
            convert_roughly(conversion, &job->rates[machine].setup, LU_TIME_MAX);
        convert_roughly(conversion, &job->rates[machine].each, LU_RATE_MAX);
    }
    for (guint stage = 0; job->records != NULL && stage < job->stage_count; stage++) {
        convert(conversion, &job->records[stage].start);
        convert(conversion, &job->records[stage].finish);
        convert(conversion, &job->records[stage].leave);
        convert(conversion, &job->records[stage].taken);
        convert(conversion, &job->records[stage].paused);
        convert(conversion, &job->records[stage].done);
    }
}

static void convert_stops(Conversion *conversion, GArray *stops)
{
    for (guint i = 0; i < stops->len; i++) {
        convert_moment(conversion, &g_array_index(stops, LuStop, i).from);
        convert_moment(conversion, &g_array_index(stops, LuStop, i).to);
    }
}

static void convert_machine(Conversion *conversion, LuMachine *machine)
{
    conversion->owner = machine->name;
    convert_moment(conversion, &machine->available);
    convert(conversion, &machine->changeover);
    for (guint i = 0; i < machine->changeovers->len; i++)
        convert(conversion, &g_array_index(machine->changeovers, LuChangeover, i).time);
    convert_stops(conversion, machine->stops);
    convert(conversion, &machine->down_until);
    convert(conversion, &machine->cleared_leave);
}

static void convert_stage(Conversion *conversion, LuPlan *plan, guint stage)
{
    conversion->owner = lu_plan_stage_name(plan, stage);
    convert(conversion, &plan->links[stage].loaded);
    convert(conversion, &plan->links[stage].empty);
    for (guint cart = 0; cart < plan->stages[stage].cleared_trip_count; cart++)
        convert(conversion, &plan->stages[stage].cleared_trips[cart]);
}

static gboolean convert_plan(const LuPlan *from, LuPlan *plan, GError **error)
{
    Conversion conversion = {.from = from, .to = plan->unit};
    for (guint job = 0; job < lu_plan_job_count(plan); job++)
        convert_job(&conversion, lu_plan_edit_job(plan, job));
    for (guint machine = 0; machine < plan->machine_count; machine++)
        convert_machine(&conversion, &plan->machines[machine]);
    for (guint stage = 0; stage < plan->stage_count; stage++)
        convert_stage(&conversion, plan, stage);
    for (guint person = 0; person < plan->operator_count; person++) {
        conversion.owner = plan->operators[person].name;
        convert_stops(&conversion, plan->operators[person].stops);
    }
    if (plan->history != NULL)
        convert_history(&conversion, lu_plan_edit_history(plan));
    conversion.owner = _("The moment of re-planning");
    convert(&conversion, &plan->replanned_at);
    return conversion.inexact_owner == NULL ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("“%s” has a time of %s, which the new unit cannot hold exactly. Change that "
                     "time, or keep the unit"),
                   lu_quote(conversion.inexact_owner).str,
                   lu_label_in_unit(from, conversion.inexact).str);
}

/* Shows the change on the plan's first time that is not 0. */
static void describe_unit_change(const LuPlan *from, const LuPlan *to, gboolean converted,
                                 GPtrArray *notices)
{
    for (guint job = 0; job < lu_plan_job_count(from); job++) {
        for (guint machine = 0; machine < from->machine_count; machine++) {
            const LuTime time = lu_plan_job(from, job)->times[machine];
            if (time == 0 || time == LU_TIME_NONE)
                continue;
            lu_notice(notices,
                      converted ? _("Every time is converted: %s becomes %s.")
                                : _("The numbers stay as they are: %s becomes %s."),
                      lu_label_in_unit(from, time).str,
                      lu_label_in_unit(to, lu_plan_job(to, job)->times[machine]).str);
            return;
        }
    }
}

/* Returns how many dates it has turned into working time: 0 or 1. */
static guint undate(const LuPlan *plan, LuMoment *moment, gboolean is_due)
{
    const gboolean dated = lu_moment_is_dated(*moment);
    if (moment->kind != LU_MOMENT_NONE)
        *moment = lu_moment_number(is_due ? lu_plan_resolve_due(plan, *moment)
                                          : lu_plan_resolve_earliest(plan, *moment));
    return dated;
}

/* Returns how many dates it has turned into working time. */
static guint undate_stops(const LuPlan *plan, const char *name, GArray *stops, GPtrArray *notices)
{
    guint count = 0;
    for (guint i = stops->len; i-- > 0;) {
        LuStop *stop = &g_array_index(stops, LuStop, i);
        const LuInterval span = lu_plan_resolve_stop(plan, stop);
        if (span.to <= MAX(span.from, 0)) {
            lu_notice(notices, _("The stop of “%s” from %s takes no working time, and is dropped."),
                      lu_quote(name).str, lu_label_moment(plan, stop->from).str);
            g_array_remove_index(stops, i);
            continue;
        }
        count += lu_moment_is_dated(stop->from) + lu_moment_is_dated(stop->to);
        *stop = (LuStop){lu_moment_number(MAX(span.from, 0)), lu_moment_number(span.to)};
    }
    return count;
}

static void undate_plan(LuPlan *plan, GPtrArray *notices)
{
    guint count = 0;
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        LuJob *job = lu_plan_edit_job(plan, index);
        count += undate(plan, &job->due, TRUE) + undate(plan, &job->release, FALSE);
    }
    for (guint machine = 0; machine < plan->machine_count; machine++)
        count += undate(plan, &plan->machines[machine].available, FALSE) +
                 undate_stops(plan, plan->machines[machine].name, plan->machines[machine].stops,
                              notices);
    for (guint person = 0; person < plan->operator_count; person++)
        count += undate_stops(plan, plan->operators[person].name, plan->operators[person].stops,
                              notices);
    if (count > 0)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u date becomes working time since the start.",
                              "%u dates become working time since the start.", count),
                  count);
}

static void describe_numbers(const LuPlan *plan, GPtrArray *notices)
{
    guint count = 0;
    for (guint job = 0; job < lu_plan_job_count(plan); job++)
        count += (lu_plan_job(plan, job)->due.kind == LU_MOMENT_NUMBER) +
                 (lu_plan_job(plan, job)->release.kind == LU_MOMENT_NUMBER);
    for (guint machine = 0; machine < plan->machine_count; machine++)
        count += plan->machines[machine].available.kind == LU_MOMENT_NUMBER;
    if (count > 0)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE,
                              "%u due date, release or availability is a number, and counts "
                              "working time from this start.",
                              "%u due dates, releases or availabilities are numbers, and count "
                              "working time from this start.",
                              count),
                  count);
}

/* The working time on `clock` at which the wall clock shows the same. */
static LuTime carry_over(const LuPlan *plan, const LuClock *clock, LuTime time, LuEdge edge)
{
    if (time == LU_TIME_NONE)
        return time;
    const LuInstant instant = lu_clock_instant(plan->clock, plan->unit, time, edge);
    return g_strcmp0(lu_clock_zone_name(plan->clock), lu_clock_zone_name(clock)) == 0
               ? lu_clock_working_at(clock, plan->unit, instant)
               : lu_clock_to_working(clock, plan->unit, lu_zone_wall(plan->clock->zone, instant));
}

/* What lies before the new start holds nothing up after it. */
static void carry_over_limit(const LuPlan *plan, const LuClock *clock, LuTime *time, LuEdge edge)
{
    const LuTime carried = carry_over(plan, clock, *time, edge);
    if (carried != LU_TIME_NONE)
        *time = MAX(carried, 0);
}

static gboolean carry_over_work(LuPlan *plan, const LuClock *clock, GError **error)
{
    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        if (lu_plan_job_at(plan, position)->records == NULL)
            continue;
        LuJob *job = lu_plan_edit_job(plan, lu_plan_order(plan)[position]);
        for (guint stage = 0; stage < plan->stage_count; stage++) {
            LuRecord *record = &job->records[stage];
            const LuRecord old = *record;
            record->taken = carry_over(plan, clock, old.taken, LU_EDGE_START);
            record->start = carry_over(plan, clock, old.start, LU_EDGE_START);
            record->finish =
                carry_over(plan, clock, old.finish, lu_edge_of_end(old.start, old.finish));
            record->leave =
                carry_over(plan, clock, old.leave, lu_edge_of_end(old.start, old.leave));
            if (lu_record_begin(&old) != LU_TIME_NONE && lu_record_begin(record) < 0)
                return lu_fail(error, LU_ERROR_INVALID,
                               _("“%s” is recorded as started at %s, before this start. Clear "
                                 "finished jobs or forget the records first, under Progress"),
                               lu_quote(job->name).str,
                               lu_label_time(plan, lu_record_begin(&old), LU_EDGE_START).str);
        }
    }
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        carry_over_limit(plan, clock, &plan->machines[machine].down_until, LU_EDGE_START);
        carry_over_limit(plan, clock, &plan->machines[machine].cleared_leave, LU_EDGE_END);
    }
    for (LuStage *stage = plan->stages; stage < plan->stages + plan->stage_count; stage++) {
        for (guint cart = 0; cart < stage->cleared_trip_count; cart++)
            carry_over_limit(plan, clock, &stage->cleared_trips[cart], LU_EDGE_END);
    }
    carry_over_limit(plan, clock, &plan->replanned_at, LU_EDGE_START);
    return TRUE;
}

LuClock *lu_plan_working_clock(const LuPlan *plan, const LuClock *calendar)
{
    g_autoptr(GArray) shifts = g_array_new(FALSE, FALSE, sizeof(LuShift));
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const GArray *own = plan->machines[machine].shifts;
        if (lu_shifts_check((gconstpointer)own->data, own->len, NULL))
            g_array_append_vals(shifts, own->data, own->len);
    }
    return lu_clock_widened(calendar, shifts);
}

static gboolean replace_clock(LuPlan *plan, const LuClock *calendar, GPtrArray *notices,
                              GError **error)
{
    g_autoptr(LuClock) clock = calendar != NULL ? lu_plan_working_clock(plan, calendar) : NULL;
    if (lu_clock_equal(plan->clock, clock))
        return TRUE;
    if (clock == NULL)
        undate_plan(plan, notices);
    else
        describe_numbers(plan, notices);
    if (clock != NULL && plan->clock != NULL) {
        if (!carry_over_work(plan, clock, error))
            return FALSE;
        if (lu_plan_has_records(plan))
            lu_notice(notices, _("Work under way keeps the times of day recorded for it."));
    }
    g_clear_pointer(&plan->clock, lu_clock_unref);
    plan->clock = g_steal_pointer(&clock);
    return TRUE;
}

gboolean lu_plan_settle_hours(LuPlan *plan, GPtrArray *notices, GError **error)
{
    return replace_clock(plan, plan->clock, notices, error);
}

LuPlan *lu_plan_with_clock(const LuPlan *plan, const LuClockChange *change, GPtrArray *notices,
                           GError **error)
{
    g_autoptr(LuPlan) next = lu_plan_copy(plan);
    const gboolean converts = !change->keep_numbers && plan->unit != change->unit &&
                              plan->unit != LU_UNIT_NONE && change->unit != LU_UNIT_NONE;
    next->unit = change->unit;
    if (converts && !convert_plan(plan, next, error))
        return NULL;
    if (plan->unit != change->unit)
        describe_unit_change(plan, next, converts, notices);
    if (plan->unit != change->unit && !converts && plan->listing != NULL &&
        plan->listing->is_bare) {
        lu_listing_unref(next->listing);
        next->listing = lu_listing_relabelled(plan->listing, change->unit);
    }

    /* With no new unit, dates are counted in the old one, like the numbers beside them. */
    next->unit = change->unit != LU_UNIT_NONE ? change->unit : plan->unit;
    if (!replace_clock(next, change->clock, notices, error))
        return NULL;
    next->unit = change->unit;
    return lu_plan_check(next, error) ? g_steal_pointer(&next) : NULL;
}
