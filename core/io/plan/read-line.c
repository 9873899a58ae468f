#include "core/io/plan/read-line.h"

#include <glib/gi18n-lib.h>

#include "core/io/plan/read-clock.h"
#include "core/model/clock-change.h"

#define MACHINE_KEYS                                                                               \
    "name", "listed_as", "available", "changeover", "changeovers", "shifts", "down", "down_until", \
        "cleared_leave", "cleared_family", "unattended", "batch"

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

static void read_own_shifts(LuValue list, GArray **shifts)
{
    if (list.node && !list.reader->plan->clock)
        lu_value_refuse(&list, LU_ERROR_NEEDS_CLOCK,
                        _("Own hours need the plan to have a “start” and a “unit”"));
    g_array_unref(*shifts);
    *shifts = lu_read_shifts(list);
}

static void read_stops(LuValue list, GArray *stops)
{
    if (lu_value_length(&list) > LU_MAX_STOPS)
        lu_value_refuse(&list, LU_ERROR_LIMIT, _("There are %u stops; the limit is %d"),
                        lu_value_length(&list), LU_MAX_STOPS);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_is_object(&entry, LU_KEYS("from", "to"));
        LuStop stop;
        stop.from = lu_value_moment(lu_value_required(&entry, "from"));
        stop.to = lu_value_moment(lu_value_required(&entry, "to"));
        g_array_append_val(stops, stop);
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
    read_own_shifts(inherited(entry, stage, "shifts"), &machine->shifts);
    read_stops(inherited(entry, stage, "down"), machine->stops);
    machine->down_until = lu_value_time(inherited(entry, stage, "down_until"));
    machine->cleared_leave = lu_value_time(inherited(entry, stage, "cleared_leave"));
    machine->cleared_family = lu_value_copy_text(inherited(entry, stage, "cleared_family"));
    machine->unattended =
        lu_value_boolean(lu_value_of_floor(inherited(entry, stage, "unattended")));
    machine->batch =
        lu_value_whole(lu_value_of_floor(inherited(entry, stage, "batch")), 1, LU_MAX_JOBS);
}

/* A stage's list of changeovers is copied to each of its machines, so a small file could ask for a
 * vast plan. */
#define MAX_CHANGEOVERS 1000000

static gboolean has_room(const LuValue *entry, const LuPlan *plan, guint machines)
{
    gsize changeovers = 0;
    for (guint machine = 0; machine < plan->machine_count; machine++)
        changeovers += plan->machines[machine].changeovers->len;
    if (plan->machine_count + machines > LU_MAX_MACHINES)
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
        if (has_room(stage, plan, 1))
            read_machine(stage, stage, lu_plan_add_stage(plan, stage->name));
        return;
    }
    if (lu_value_length(&parallel) == 0)
        lu_value_refuse(&parallel, LU_ERROR_INVALID, _("A stage needs at least one machine"));
    for (LuValue entry = {0}; lu_value_next(&parallel, &entry);) {
        if (!lu_value_name(&entry, NULL, LU_KEYS(MACHINE_KEYS)) || !has_room(&entry, plan, 1))
            return;
        LuMachine *machine = entry.index == 0 ? lu_plan_add_stage(plan, entry.name)
                                              : lu_plan_add_machine(plan, stage->index, entry.name);
        lu_set_string(&plan->stages[stage->index].name, stage->name);
        lu_set_string(&plan->stages[stage->index].listed_as,
                      lu_value_text(lu_value_optional(stage, "listed_as")));
        read_machine(&entry, stage, machine);
    }
}

static void read_return(const LuValue *stage, LuValue same_as, LuPlan *plan)
{
    g_autoptr(GList) keys = lu_value_keys(stage);
    for (const GList *key = keys; key; key = key->next) {
        const LuValue member = lu_value_optional(stage, key->data);
        if (member.node && !g_strv_contains(LU_KEYS("name", "listed_as", "same_as"), key->data))
            lu_value_refuse(&member, LU_ERROR_INVALID,
                            _("A stage with “same_as” has no settings of its own"));
    }
    const char *name = lu_value_text(same_as);
    const guint named = name ? lu_plan_find_stage(plan, name) : LU_NO_STAGE;
    if (named == LU_NO_STAGE) {
        lu_value_refuse(&same_as, LU_ERROR_INVALID, _("There is no earlier stage named “%s”"),
                        lu_quote(name ? name : "").str);
        return;
    }
    const guint home = lu_plan_home_stage(plan, named);
    if (!has_room(stage, plan, lu_stage_size(&plan->stages[home])))
        return;
    lu_plan_add_stage(plan, stage->name)->listed_as =
        lu_value_copy_text(lu_value_optional(stage, "listed_as"));
    lu_plan_set_return(plan, stage->index, home);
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
        if (!lu_value_name(&entry, NULL, LU_KEYS(MACHINE_KEYS, "parallel", "same_as")))
            return;
        const LuValue same_as = lu_value_of_floor(lu_value_optional(&entry, "same_as"));
        if (same_as.node)
            read_return(&entry, same_as, plan);
        else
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

/* The machines that a name stands for: one, or all of a stage. */
static LuStage machines_named(LuValue value, const LuPlan *plan)
{
    const char *name = lu_value_text(value);
    const guint machine = name ? lu_plan_find_machine(plan, name) : LU_NO_MACHINE;
    const guint stage = name ? lu_plan_find_stage(plan, name) : LU_NO_STAGE;
    if (machine != LU_NO_MACHINE)
        return (LuStage){.first = machine, .end = machine + 1};
    if (stage != LU_NO_STAGE)
        return plan->stages[lu_plan_home_stage(plan, stage)];
    if (name)
        lu_value_refuse(&value, LU_ERROR_INVALID, _("There is no machine named “%s”"),
                        lu_quote(name).str);
    return (LuStage){0};
}

static void read_operators(LuValue list, LuPlan *plan)
{
    if (lu_value_length(&list) > LU_MAX_OPERATORS)
        lu_value_refuse(&list, LU_ERROR_LIMIT, _("There are %u operators; the limit is %d"),
                        lu_value_length(&list), LU_MAX_OPERATORS);
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        if (!lu_value_name(&entry, names, LU_KEYS("name", "runs", "shifts", "down", "at")))
            return;
        LuOperator *person = lu_plan_add_operator(plan, entry.name);
        const LuValue runs = lu_value_required(&entry, "runs");
        for (LuValue name = {0}; lu_value_next(&runs, &name);) {
            for (LuStage run = machines_named(name, plan); run.first < run.end; run.first++)
                plan->machines[run.first].crew |= LU_CREW_OF(entry.index);
        }
        read_own_shifts(lu_value_optional(&entry, "shifts"), &person->shifts);
        read_stops(lu_value_optional(&entry, "down"), person->stops);
        const LuStage at = machines_named(lu_value_optional(&entry, "at"), plan);
        if (at.first < at.end)
            plan->machines[at.first].attendant = entry.index;
    }
}

void lu_read_line(const LuValue *root, LuPlan *plan)
{
    plan->passing = lu_value_boolean(lu_value_optional(root, "passing"));
    read_stages(root, plan);
    read_operators(lu_value_of_floor(lu_value_optional(root, "operators")), plan);
    read_links(lu_value_optional(root, "links"), plan);
    if (plan->clock && lu_plan_has_own_hours(plan)) {
        g_autoptr(LuClock) calendar = plan->clock;
        plan->clock = lu_plan_working_clock(plan, calendar);
    }
}
