#include "core/advice/line-change.h"

#include <glib/gi18n-lib.h>

#include "core/advice/passing.h"
#include "core/model/clock-change.h"
#include "core/model/date-text.h"
#include "core/model/labels.h"
#include "core/simulate/waits.h"

enum { DAY_MINUTES = 24 * 60, MORE_MINUTES = 120, SATURDAY = 5 };

static const GArray *shifts_of(const LuPlan *plan, const LuMachine *machine)
{
    return machine->shifts->len > 0 ? machine->shifts : plan->clock->shifts;
}

/* Minutes from the midnight before it begins. */
static guint shift_end(const LuShift *shift)
{
    return shift->to + (shift->to <= shift->from ? DAY_MINUTES : 0);
}

static void add_two_hours(const GArray *shifts, GArray *more)
{
    for (guint day = 0; day < 7; day++) {
        guint end = 0;
        for (guint i = 0; i < shifts->len; i++) {
            const LuShift *shift = &g_array_index(shifts, LuShift, i);
            end = shift->days >> day & 1 ? MAX(end, shift_end(shift)) : end;
        }
        if (end == 0)
            continue;
        const guint from = end % DAY_MINUTES, days = 1U << (day + end / DAY_MINUTES) % 7;
        LuShift *last = more->len > 0 ? &g_array_index(more, LuShift, more->len - 1) : NULL;
        const LuShift extra = {days, from, (from + MORE_MINUTES - 1) % DAY_MINUTES + 1};
        if (last != NULL && last->from == from)
            last->days |= days;
        else
            g_array_append_val(more, extra);
    }
}

static void add_saturday(const GArray *shifts, GArray *more)
{
    guint days = 0;
    for (guint i = 0; i < shifts->len; i++)
        days |= g_array_index(shifts, LuShift, i).days;
    const guint first_day = days & -days;
    for (guint i = 0; (days >> SATURDAY & 1) == 0 && i < shifts->len; i++) {
        const LuShift *shift = &g_array_index(shifts, LuShift, i);
        const LuShift extra = {1U << SATURDAY, shift->from, shift->to};
        if (shift->days & first_day)
            g_array_append_val(more, extra);
    }
}

/* A machine's shifts with the change, or NULL when that adds no time. */
static GArray *longer_shifts(const LuPlan *plan, const LuMachine *machine, LuLineChangeKind kind)
{
    const GArray *shifts = shifts_of(plan, machine);
    g_autoptr(GArray) longer = g_array_new(FALSE, FALSE, sizeof(LuShift));
    (kind == LU_CHANGE_SATURDAY ? add_saturday : add_two_hours)(shifts, longer);
    g_array_prepend_vals(longer, shifts->data, shifts->len);
    g_autoptr(LuClock) before = lu_clock_with_shifts(plan->clock, shifts);
    g_autoptr(LuClock) after = lu_clock_with_shifts(plan->clock, longer);
    return lu_clock_time_per_week(after) > lu_clock_time_per_week(before) ? g_steal_pointer(&longer)
                                                                          : NULL;
}

static void turn_into_date(const LuPlan *plan, LuMoment *moment, LuEdge edge)
{
    if (moment->kind == LU_MOMENT_NUMBER)
        *moment = lu_date_at(plan, moment->value, edge);
}

static void turn_stops_into_dates(const LuPlan *plan, GArray *stops)
{
    for (guint i = 0; i < stops->len; i++) {
        turn_into_date(plan, &g_array_index(stops, LuStop, i).from, LU_EDGE_START);
        turn_into_date(plan, &g_array_index(stops, LuStop, i).to, LU_EDGE_END);
    }
}

static void turn_numbers_into_dates(LuPlan *plan)
{
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        LuJob *job = lu_plan_edit_job(plan, index);
        turn_into_date(plan, &job->due, LU_EDGE_END);
        turn_into_date(plan, &job->release, LU_EDGE_START);
    }
    for (guint index = 0; index < plan->machine_count; index++) {
        LuMachine *machine = &plan->machines[index];
        turn_into_date(plan, &machine->available, LU_EDGE_START);
        turn_stops_into_dates(plan, machine->stops);
    }
    for (guint person = 0; person < plan->operator_count; person++)
        turn_stops_into_dates(plan, plan->operators[person].stops);
}

static gboolean add_hours(LuPlan *plan, LuLineChange change)
{
    const LuStage *stage = &plan->stages[change.index];
    gboolean added = FALSE;
    for (guint index = stage->first; plan->clock != NULL && index < stage->end; index++) {
        LuMachine *machine = &plan->machines[index];
        GArray *longer = longer_shifts(plan, machine, change.kind);
        if (longer == NULL)
            continue;
        g_array_unref(machine->shifts);
        machine->shifts = longer;
        added = TRUE;
    }
    if (added)
        turn_numbers_into_dates(plan);
    return added && lu_plan_settle_hours(plan, NULL, NULL);
}

/* Appends to `periods` (LuPeriod) the extra shifts that a change of this kind has on its day. */
static void add_extra_periods(const LuPlan *plan, LuLineChange change, GArray *periods)
{
    const int weekday = lu_wall_to_fields(change.day).weekday;
    g_autoptr(GArray) shifts = g_array_new(FALSE, FALSE, sizeof(LuShift));
    (change.kind == LU_CHANGE_EXTRA_SATURDAY ? add_saturday : add_two_hours)(plan->clock->shifts,
                                                                             shifts);
    for (guint i = 0; i < shifts->len; i++) {
        const LuShift *shift = &g_array_index(shifts, LuShift, i);
        const LuPeriod period = {change.day + shift->from * LU_WALL_MINUTE,
                                 change.day + shift_end(shift) * LU_WALL_MINUTE};
        if (shift->days >> weekday & 1)
            g_array_append_val(periods, period);
    }
}

static gboolean add_extra_shifts(LuPlan *plan, LuLineChange change)
{
    g_autoptr(GArray) periods = g_array_copy(plan->clock->extra);
    add_extra_periods(plan, change, periods);
    g_autoptr(LuClock) calendar = lu_clock_with_extra(plan->clock, periods, NULL);
    turn_numbers_into_dates(plan);
    g_autoptr(LuPlan) longer =
        lu_plan_with_clock(plan, &(LuClockChange){plan->unit, TRUE, calendar}, NULL, NULL);
    if (longer != NULL)
        lu_plan_take_problem(plan, longer);
    return longer != NULL;
}

static guint most_versatile(const LuPlan *plan, const LuStage *stage)
{
    guint best = stage->first, most = 0;
    for (guint machine = stage->first; machine < stage->end; machine++) {
        guint count = 0;
        for (guint job = 0; job < lu_plan_job_count(plan); job++)
            count += lu_plan_job(plan, job)->times[machine] != LU_TIME_NONE;
        if (count > most) {
            best = machine;
            most = count;
        }
    }
    return best;
}

static gboolean add_twin(LuPlan *plan, guint index)
{
    const LuStage *stage = &plan->stages[index];
    if (!lu_plan_has_room_for_machine(plan, index))
        return FALSE;
    const guint model = most_versatile(plan, stage);
    g_autofree char *name = lu_plan_unused_machine_name(plan, index);
    LuMachine *twin = lu_plan_add_machine(plan, index, name);
    lu_machine_take_after(twin, &plan->machines[model]);
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        LuTime *times = lu_plan_edit_job(plan, job)->times;
        for (guint each = index; each != LU_NO_STAGE; each = lu_plan_next_return(plan, index, each))
            times[plan->stages[each].end - 1] =
                times[plan->stages[each].first + model - stage->first];
    }
    return TRUE;
}

static gboolean add_colleague(LuPlan *plan, guint model)
{
    if (plan->operator_count == LU_MAX_OPERATORS)
        return FALSE;
    g_autofree char *name = lu_plan_unused_operator_name(plan);
    const GArray *shifts = plan->operators[model].shifts;
    g_array_append_vals(lu_plan_add_operator(plan, name)->shifts, shifts->data, shifts->len);
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (plan->machines[machine].crew & LU_CREW_OF(model))
            plan->machines[machine].crew |= LU_CREW_OF(plan->operator_count - 1);
    }
    return TRUE;
}

/* A machine that needs nobody stays so. */
static gboolean has_to_learn(const LuMachine *machine, guint person)
{
    return machine->crew != 0 && (machine->crew & LU_CREW_OF(person)) == 0;
}

static void train(LuPlan *plan, guint person, const LuStage *stage)
{
    for (guint machine = stage->first; machine < stage->end; machine++) {
        if (has_to_learn(&plan->machines[machine], person))
            plan->machines[machine].crew |= LU_CREW_OF(person);
    }
}

static gboolean make_change(LuPlan *plan, LuLineChange change)
{
    LuLink *link = &plan->links[change.index];
    switch (change.kind) {
    case LU_CHANGE_NONE:
        return TRUE;
    case LU_CHANGE_ONE_PLACE:
        link->buffer++;
        return TRUE;
    case LU_CHANGE_UNLIMITED_ROOM:
        link->buffer = LU_BUFFER_UNLIMITED;
        return TRUE;
    case LU_CHANGE_CART:
        link->more_carts++;
        return TRUE;
    case LU_CHANGE_MACHINE:
        return add_twin(plan, change.index);
    case LU_CHANGE_OPERATOR:
        return add_colleague(plan, change.person);
    case LU_CHANGE_TRAINING:
        train(plan, change.person, &plan->stages[change.index]);
        return TRUE;
    case LU_CHANGE_PASSING:
        plan->passing = TRUE;
        return TRUE;
    case LU_CHANGE_EXTRA_HOURS:
    case LU_CHANGE_EXTRA_SATURDAY:
        return add_extra_shifts(plan, change);
    default:
        return add_hours(plan, change);
    }
}

LuPlan *lu_plan_with_line_change(const LuPlan *plan, LuLineChange change)
{
    g_autoptr(LuPlan) next = lu_plan_copy(plan);
    return make_change(next, change) && lu_plan_check(next, NULL) ? g_steal_pointer(&next) : NULL;
}

static void list(GArray *changes, LuLineChangeKind kind, guint index)
{
    const LuLineChange change = {kind, .index = index};
    g_array_append_val(changes, change);
}

/* Whether the calendar has nobody at work in `period`, nor is closed then. */
static gboolean is_spare_time(const LuPlan *plan, LuPeriod period)
{
    g_autoptr(LuClock) usual = lu_clock_with_shifts(plan->clock, plan->clock->shifts);
    gboolean is_spare = lu_clock_to_working(usual, plan->unit, period.from) ==
                        lu_clock_to_working(usual, plan->unit, period.to);
    for (guint i = 0; i < usual->closed->len; i++) {
        const LuPeriod *closed = &g_array_index(usual->closed, LuPeriod, i);
        is_spare &= closed->to <= period.from || closed->from >= period.to;
    }
    return is_spare;
}

/* The first such extra shift that is still to come, and within the plan, helps the most jobs. */
static void list_extra_shift(GArray *changes, const LuSchedule *current, LuLineChangeKind kind)
{
    enum { DAYS_AHEAD = 28 };
    const LuPlan *plan = lu_schedule_plan(current);
    const LuWallTime now =
        lu_clock_to_wall(plan->clock, plan->unit, MAX(plan->replanned_at, 0), LU_EDGE_START);
    const LuWallTime end =
        lu_clock_to_wall(plan->clock, plan->unit, current->totals.makespan, LU_EDGE_END);
    LuLineChange change = {kind, .day = lu_floor_div(now, LU_WALL_DAY) * LU_WALL_DAY};
    for (; change.day < MIN(end, now + DAYS_AHEAD * LU_WALL_DAY); change.day += LU_WALL_DAY) {
        g_autoptr(GArray) periods = g_array_new(FALSE, FALSE, sizeof(LuPeriod));
        add_extra_periods(plan, change, periods);
        const LuPeriod *first = (gconstpointer)periods->data;
        if (periods->len > 0 && first->from >= now && first->from < end &&
            is_spare_time(plan, *first)) {
            g_array_append_val(changes, change);
            return;
        }
    }
}

static void list_staffing(GArray *changes, const LuSchedule *current, guint stage)
{
    const LuPlan *plan = lu_schedule_plan(current);
    LuLineChange colleague = {.kind = LU_CHANGE_OPERATOR};
    for (guint person = 1; person < plan->operator_count; person++) {
        if (lu_operator_time(current, person) > lu_operator_time(current, colleague.person))
            colleague.person = person;
    }
    g_array_append_val(changes, colleague);
    for (guint person = 0; person < plan->operator_count; person++) {
        guint machine = plan->stages[stage].first;
        while (machine < plan->stages[stage].end && !has_to_learn(&plan->machines[machine], person))
            machine++;
        if (machine < plan->stages[stage].end)
            g_array_append_vals(changes,
                                &(LuLineChange){LU_CHANGE_TRAINING, stage, .person = person}, 1);
    }
}

GArray *lu_list_line_changes(const LuSchedule *current)
{
    const LuProblem *problem = current->problem;
    GArray *changes = g_array_new(FALSE, FALSE, sizeof(LuLineChange));
    list(changes, LU_CHANGE_NONE, 0);
    const guint busiest = lu_find_busiest_stage(current).index;
    if (lu_find_needless_wait(current, &(LuNeedlessWait){0}))
        list(changes, LU_CHANGE_PASSING, 0);
    if (problem->plan->operator_count > 0)
        list_staffing(changes, current, busiest);
    if (problem->plan->clock != NULL) {
        list_extra_shift(changes, current, LU_CHANGE_EXTRA_HOURS);
        list_extra_shift(changes, current, LU_CHANGE_EXTRA_SATURDAY);
        list(changes, LU_CHANGE_LONGER_DAY, busiest);
        list(changes, LU_CHANGE_SATURDAY, busiest);
    }
    for (guint stage = 0; stage < problem->stage_count; stage++) {
        if (!lu_stage_is_return(&problem->stages[stage]))
            list(changes, LU_CHANGE_MACHINE, stage);
    }
    for (guint link = 0; link + 1 < problem->stage_count; link++) {
        if (lu_problem_buffer_can_fill(problem, link)) {
            list(changes, LU_CHANGE_ONE_PLACE, link);
            list(changes, LU_CHANGE_UNLIMITED_ROOM, link);
        }
        if (lu_link_cart_count(&problem->links[link]) > 0)
            list(changes, LU_CHANGE_CART, link);
    }
    return changes;
}

char *lu_describe_line_change(const LuPlan *plan, LuLineChange change)
{
    const gboolean is_link = change.kind >= LU_CHANGE_ONE_PLACE && change.kind <= LU_CHANGE_CART;
    const LuQuote name = lu_quote(lu_plan_stage_name(plan, change.index + is_link));
    const char *stage = name.str;
    switch (change.kind) {
    case LU_CHANGE_ONE_PLACE:
        return g_strdup_printf(_("One more place before %s"), stage);
    case LU_CHANGE_UNLIMITED_ROOM:
        return g_strdup_printf(_("Unlimited room before %s"), stage);
    case LU_CHANGE_CART:
        return g_strdup_printf(_("Another cart to %s"), stage);
    case LU_CHANGE_MACHINE:
        return g_strdup_printf(_("Another machine at %s"), stage);
    case LU_CHANGE_LONGER_DAY:
        return g_strdup_printf(_("Two more hours a day at %s"), stage);
    case LU_CHANGE_SATURDAY:
        return g_strdup_printf(_("Saturdays at %s"), stage);
    case LU_CHANGE_OPERATOR:
        return g_strdup_printf(_("One more operator like %s"),
                               lu_quote(plan->operators[change.person].name).str);
    case LU_CHANGE_TRAINING:
        /* Translators: an operator, and a stage. */
        return g_strdup_printf(_("%s learns to run %s"),
                               lu_quote(plan->operators[change.person].name).str, stage);
    case LU_CHANGE_PASSING:
        return g_strdup(_("Jobs can pass each other"));
    case LU_CHANGE_EXTRA_HOURS:
        return g_strdup_printf(_("Two hours longer on %s"), lu_label_day(change.day).str);
    case LU_CHANGE_EXTRA_SATURDAY:
        return g_strdup_printf(_("An extra shift on %s"), lu_label_day(change.day).str);
    default:
        return g_strdup(_("The line as it is"));
    }
}
