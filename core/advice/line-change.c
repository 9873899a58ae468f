#include "core/advice/line-change.h"

#include <glib/gi18n-lib.h>

#include "core/model/clock-change.h"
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
    if (moment->kind != LU_MOMENT_NUMBER)
        return;
    const LuWallTime wall = lu_clock_to_wall(plan->clock, plan->unit, moment->value, edge);
    *moment = (LuMoment){LU_MOMENT_DATE_TIME,
                         lu_floor_div(wall + LU_WALL_SECOND / 2, LU_WALL_SECOND) * LU_WALL_SECOND};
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
        for (guint i = 0; i < machine->stops->len; i++) {
            turn_into_date(plan, &g_array_index(machine->stops, LuStop, i).from, LU_EDGE_START);
            turn_into_date(plan, &g_array_index(machine->stops, LuStop, i).to, LU_EDGE_END);
        }
    }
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
    if (plan->machine_count == LU_MAX_MACHINES)
        return FALSE;
    const guint model = most_versatile(plan, stage);
    g_autofree char *name = lu_plan_unused_machine_name(plan, index);
    LuMachine *twin = lu_plan_add_machine(plan, index, name);
    lu_machine_take_after(twin, &plan->machines[model]);
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        LuTime *times = lu_plan_edit_job(plan, job)->times;
        times[stage->end - 1] = times[model];
    }
    return TRUE;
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
    const LuLineChange change = {kind, index};
    g_array_append_val(changes, change);
}

GArray *lu_list_line_changes(const LuSchedule *current)
{
    const LuProblem *problem = current->problem;
    GArray *changes = g_array_new(FALSE, FALSE, sizeof(LuLineChange));
    list(changes, LU_CHANGE_NONE, 0);
    if (problem->plan->clock != NULL) {
        const guint busiest = lu_find_busiest_stage(current).index;
        list(changes, LU_CHANGE_LONGER_DAY, busiest);
        list(changes, LU_CHANGE_SATURDAY, busiest);
    }
    for (guint stage = 0; stage < problem->stage_count; stage++)
        list(changes, LU_CHANGE_MACHINE, stage);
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
    default:
        return g_strdup(_("The line as it is"));
    }
}
