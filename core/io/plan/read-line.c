#include "core/io/plan/read-line.h"

#include <glib/gi18n-lib.h>

#include "core/io/plan/read-clock.h"
#include "core/model/clock-change.h"

#define MACHINE_KEYS                                                                               \
    "name", "listed_as", "available", "changeover", "changeovers", "shifts", "down", "down_until", \
        "cleared_leave", "cleared_family"

static void read_changeovers(LuValue list, LuMachine *machine)
{
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_is_object(&entry, LU_KEYS("from", "to", "time"));
        const char *from = lu_value_text(lu_value_required(&entry, "from"));
        const char *to = lu_value_text(lu_value_required(&entry, "to"));
        LuTime time = lu_value_duration(lu_value_required(&entry, "time"));
        if (from && to)
            lu_machine_add_changeover(machine, from, to, time);
    }
}

static void read_own_shifts(LuValue list, LuMachine *machine)
{
    if (list.node && !list.reader->plan->clock)
        lu_value_refuse(&list, LU_ERROR_NEEDS_CLOCK,
                        _("A machine's own hours need the plan to have a “start” and a “unit”"));
    g_array_unref(machine->shifts);
    machine->shifts = lu_read_shifts(list);
}

static void read_stops(LuValue list, LuMachine *machine)
{
    if (lu_value_length(&list) > LU_MAX_STOPS)
        lu_value_refuse(&list, LU_ERROR_LIMIT, _("There are %u stops; the limit is %d"),
                        lu_value_length(&list), LU_MAX_STOPS);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_is_object(&entry, LU_KEYS("from", "to"));
        LuStop stop;
        stop.from = lu_value_moment(lu_value_required(&entry, "from"));
        stop.to = lu_value_moment(lu_value_required(&entry, "to"));
        g_array_append_val(machine->stops, stop);
    }
}

/* The member of `object`, or where it has none, of `parent`. */
static LuValue inherited(const LuValue *object, const LuValue *parent, const char *key)
{
    const LuValue own = lu_value_optional(object, key);
    return own.node ? own : lu_value_optional(parent, key);
}

static void read_machine(const LuValue *entry, const LuValue *stage, LuMachine *machine)
{
    machine->listed_as = lu_value_copy_text(lu_value_optional(entry, "listed_as"));
    machine->available = lu_value_moment(inherited(entry, stage, "available"));
    machine->changeover = lu_value_duration(inherited(entry, stage, "changeover"));
    read_changeovers(inherited(entry, stage, "changeovers"), machine);
    read_own_shifts(inherited(entry, stage, "shifts"), machine);
    read_stops(inherited(entry, stage, "down"), machine);
    machine->down_until = lu_value_time(inherited(entry, stage, "down_until"));
    machine->cleared_leave = lu_value_time(inherited(entry, stage, "cleared_leave"));
    machine->cleared_family = lu_value_copy_text(inherited(entry, stage, "cleared_family"));
}

/* A stage's list of changeovers is copied to each of its machines, so a small file could ask for a
 * vast plan. */
#define MAX_CHANGEOVERS 1000000

static gboolean has_room(const LuValue *entry, const LuPlan *plan)
{
    gsize changeovers = 0;
    for (guint machine = 0; machine < plan->machine_count; machine++)
        changeovers += plan->machines[machine].changeovers->len;
    if (plan->machine_count == LU_MAX_MACHINES)
        lu_value_refuse(entry, LU_ERROR_LIMIT, _("A line is limited to %d machines"),
                        LU_MAX_MACHINES);
    if (changeovers > MAX_CHANGEOVERS)
        lu_value_refuse(entry, LU_ERROR_LIMIT,
                        _("A line is limited to 1,000,000 listed changeovers over all machines"));
    return !entry->reader->error;
}

static void read_stage(const LuValue *stage, LuPlan *plan)
{
    const LuValue parallel = lu_value_optional(stage, "parallel");
    if (!parallel.node) {
        if (has_room(stage, plan))
            read_machine(stage, stage, lu_plan_add_stage(plan, stage->name));
        return;
    }
    if (lu_value_length(&parallel) == 0)
        lu_value_refuse(&parallel, LU_ERROR_INVALID, _("A stage needs at least one machine"));
    for (LuValue entry = {0}; lu_value_next(&parallel, &entry);) {
        if (!lu_value_name(&entry, NULL, LU_KEYS(MACHINE_KEYS)) || !has_room(&entry, plan))
            return;
        LuMachine *machine = entry.index == 0 ? lu_plan_add_stage(plan, entry.name)
                                              : lu_plan_add_machine(plan, stage->index, entry.name);
        lu_set_string(&plan->stages[stage->index].name, stage->name);
        lu_set_string(&plan->stages[stage->index].listed_as,
                      lu_value_text(lu_value_optional(stage, "listed_as")));
        read_machine(&entry, stage, machine);
    }
}

static void read_stages(const LuValue *root, LuPlan *plan)
{
    const LuValue list = lu_value_required(root, "machines");
    const guint count = lu_value_length(&list);
    if (count == 0)
        lu_value_refuse(&list, LU_ERROR_INVALID, _("A line needs at least one machine"));
    if (count > LU_MAX_STAGES)
        lu_value_refuse(&list, LU_ERROR_LIMIT, _("There are %u stages; the limit is %d"), count,
                        LU_MAX_STAGES);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        if (lu_value_name(&entry, NULL, LU_KEYS(MACHINE_KEYS, "parallel")))
            read_stage(&entry, plan);
    }
}

/* A whole number from `least` to `most`, or G_MAXUINT for "unlimited". */
static guint read_count(LuValue value, guint least, guint most, const char *refusal)
{
    if (!lu_value_is_text(&value))
        return lu_value_whole(value, least, most);
    if (!g_str_equal(lu_value_text(value), "unlimited"))
        lu_value_refuse(&value, LU_ERROR_INVALID, "%s", refusal);
    return G_MAXUINT;
}

static void read_transporter(LuValue transporter, LuLink *link)
{
    link->has_transporter = lu_value_is_object(&transporter, LU_KEYS("loaded", "empty", "count"));
    if (!link->has_transporter)
        return;
    const guint count = read_count(lu_value_optional(&transporter, "count"), 1, LU_MAX_CARTS,
                                   _("The count must be a number of carts or \"unlimited\""));
    const gboolean unlimited = count == LU_CARTS_UNLIMITED;
    link->more_carts = unlimited ? count : count - 1;
    link->loaded = lu_value_duration(lu_value_required(&transporter, "loaded"));
    link->empty = lu_value_duration(unlimited ? lu_value_optional(&transporter, "empty")
                                              : lu_value_required(&transporter, "empty"));
}

static void read_cleared_trips(LuValue list, LuStage *ahead)
{
    if (lu_value_length(&list) > LU_MAX_CARTS)
        lu_value_refuse(&list, LU_ERROR_LIMIT, _("A link is limited to %d carts"), LU_MAX_CARTS);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);)
        ahead->cleared_trips[ahead->cleared_trip_count++] = lu_value_duration(entry);
}

static void read_links(LuValue list, LuPlan *plan)
{
    if (lu_value_length(&list) + 1 != plan->stage_count)
        lu_value_refuse(&list, LU_ERROR_INVALID,
                        _("There must be one link fewer than stages (links: %u, stages: %u)"),
                        lu_value_length(&list), plan->stage_count);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_is_object(&entry, LU_KEYS("buffer", "transporter", "cleared_trips"));
        LuLink *link = &plan->links[entry.index];
        link->buffer = read_count(lu_value_required(&entry, "buffer"), 0, LU_BUFFER_UNLIMITED - 1,
                                  _("A buffer must be a number of places or \"unlimited\""));
        read_transporter(lu_value_optional(&entry, "transporter"), link);
        read_cleared_trips(lu_value_optional(&entry, "cleared_trips"),
                           &plan->stages[entry.index + 1]);
    }
}

void lu_read_line(const LuValue *root, LuPlan *plan)
{
    read_stages(root, plan);
    read_links(lu_value_optional(root, "links"), plan);
    if (plan->clock && lu_plan_has_own_hours(plan)) {
        g_autoptr(LuClock) calendar = plan->clock;
        plan->clock = lu_plan_working_clock(plan, calendar);
    }
}
