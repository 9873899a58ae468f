#include "core/io/plan/write-line.h"

#include "core/io/json-text.h"
#include "core/io/plan/write-value.h"

/* The keys that a machine can take from its stage. */
typedef enum {
    KEY_AVAILABLE = 1 << 0,
    KEY_CHANGEOVER = 1 << 1,
    KEY_CHANGEOVERS = 1 << 2,
    KEY_SHIFTS = 1 << 3,
    KEY_DOWN = 1 << 4,
    KEY_UNATTENDED = 1 << 5,
    KEY_BATCH = 1 << 6,
    EVERY_KEY = (1 << 7) - 1,
} Keys;

static void write_changeovers(GString *json, const LuPlan *plan, const GArray *changeovers)
{
    lu_json_append_key(json, "changeovers");
    for (guint i = 0; i < changeovers->len; i++) {
        const LuChangeover *changeover = &g_array_index(changeovers, LuChangeover, i);
        lu_json_begin_line(json, i, 3);
        g_string_append_c(json, '{');
        lu_write_text_member(json, "from", changeover->from);
        lu_write_text_member(json, "to", changeover->to);
        lu_write_time_member(json, plan->unit, "time", changeover->time);
        g_string_append_c(json, '}');
    }
    lu_json_end_lines(json, changeovers->len, 3);
}

static void write_stops(GString *json, const LuPlan *plan, const GArray *stops)
{
    lu_json_append_key(json, "down");
    for (guint i = 0; i < stops->len; i++) {
        g_string_append(json, i ? ", {" : "[{");
        lu_write_moment_member(json, plan->unit, "from", g_array_index(stops, LuStop, i).from);
        lu_write_moment_member(json, plan->unit, "to", g_array_index(stops, LuStop, i).to);
        g_string_append_c(json, '}');
    }
    g_string_append_c(json, ']');
}

static void write_keys(GString *json, const LuPlan *plan, const LuMachine *machine, Keys keys)
{
    if (keys & KEY_AVAILABLE)
        lu_write_moment_member(json, plan->unit, "available", machine->available);
    if ((keys & KEY_CHANGEOVER) && machine->changeover)
        lu_write_time_member(json, plan->unit, "changeover", machine->changeover);
    if ((keys & KEY_CHANGEOVERS) && machine->changeovers->len)
        write_changeovers(json, plan, machine->changeovers);
    if ((keys & KEY_SHIFTS) && machine->shifts->len) {
        lu_json_append_key(json, "shifts");
        lu_write_shifts(json, machine->shifts);
    }
    if ((keys & KEY_DOWN) && machine->stops->len)
        write_stops(json, plan, machine->stops);
    lu_write_flag_member(json, "unattended", (keys & KEY_UNATTENDED) && machine->unattended);
    if ((keys & KEY_BATCH) && machine->batch > 1)
        g_string_append_printf(json, ", \"batch\": %u", machine->batch);
}

static Keys shared_keys(const LuPlan *plan, const LuStage *stage)
{
    const LuMachine *first = &plan->machines[stage->first];
    Keys keys = EVERY_KEY;
    for (const LuMachine *other = first + 1; other < plan->machines + stage->end; other++)
        keys &= (lu_moment_equal(first->available, other->available) ? KEY_AVAILABLE : 0) |
                (first->changeover == other->changeover ? KEY_CHANGEOVER : 0) |
                (lu_machine_same_changeovers(first, other) ? KEY_CHANGEOVERS : 0) |
                (lu_machine_same_shifts(first, other) ? KEY_SHIFTS : 0) |
                (lu_machine_same_stops(first, other) ? KEY_DOWN : 0) |
                (!first->unattended == !other->unattended ? KEY_UNATTENDED : 0) |
                (first->batch == other->batch ? KEY_BATCH : 0);
    return keys;
}

static void write_machine(GString *json, const LuPlan *plan, const LuMachine *machine, Keys keys)
{
    lu_write_text_member(json, "name", machine->name);
    lu_write_text_member(json, "listed_as", machine->listed_as);
    lu_write_time_member(json, plan->unit, "down_until", machine->down_until);
    lu_write_time_member(json, plan->unit, "cleared_leave", machine->cleared_leave);
    lu_write_text_member(json, "cleared_family", machine->cleared_family);
    write_keys(json, plan, machine, keys);
}

void lu_write_stage(GString *json, const LuPlan *plan, guint index)
{
    const LuStage *stage = &plan->stages[index];
    const LuMachine *machines = &plan->machines[stage->first];
    if (!stage->name) {
        write_machine(json, plan, machines, EVERY_KEY);
        return;
    }
    const Keys shared = shared_keys(plan, stage);
    lu_write_text_member(json, "name", stage->name);
    lu_write_text_member(json, "listed_as", stage->listed_as);
    if (lu_stage_is_return(stage)) {
        lu_write_text_member(json, "same_as",
                             lu_plan_stage_name(plan, lu_plan_home_stage(plan, index)));
        return;
    }
    write_keys(json, plan, machines, shared);
    lu_json_append_key(json, "parallel");
    for (guint i = 0; i < lu_stage_size(stage); i++) {
        lu_json_begin_line(json, i, 3);
        g_string_append_c(json, '{');
        write_machine(json, plan, &machines[i], EVERY_KEY & ~shared);
        g_string_append_c(json, '}');
    }
    lu_json_end_lines(json, lu_stage_size(stage), 3);
}

void lu_write_operator(GString *json, const LuPlan *plan, guint index)
{
    const LuOperator *person = &plan->operators[index];
    const char *runs[LU_MAX_MACHINES + 1] = {0}, *at = NULL;
    for (guint machine = 0, count = 0; machine < plan->machine_count; machine++) {
        if (plan->machines[machine].crew & LU_CREW_OF(index))
            runs[count++] = plan->machines[machine].name;
        if (plan->machines[machine].attendant == index)
            at = plan->machines[machine].name;
    }
    lu_write_text_member(json, "name", person->name);
    lu_json_append_key(json, "runs");
    lu_json_append_strings(json, runs);
    lu_write_text_member(json, "at", at);
    if (person->shifts->len) {
        lu_json_append_key(json, "shifts");
        lu_write_shifts(json, person->shifts);
    }
    if (person->stops->len)
        write_stops(json, plan, person->stops);
}

static void write_transporter(GString *json, const LuPlan *plan, const LuLink *link)
{
    g_string_append(json, ", \"transporter\": {");
    lu_write_time_member(json, plan->unit, "loaded", link->loaded);
    lu_write_time_member(json, plan->unit, "empty", link->empty);
    if (link->more_carts == LU_CARTS_UNLIMITED)
        lu_write_text_member(json, "count", "unlimited");
    else if (link->more_carts > 0)
        g_string_append_printf(json, ", \"count\": %u", lu_link_cart_count(link));
    g_string_append_c(json, '}');
}

void lu_write_link(GString *json, const LuPlan *plan, guint index)
{
    const LuLink *link = &plan->links[index];
    if (link->buffer == LU_BUFFER_UNLIMITED)
        lu_write_text_member(json, "buffer", "unlimited");
    else
        g_string_append_printf(json, "\"buffer\": %u", link->buffer);
    if (link->has_transporter)
        write_transporter(json, plan, link);
    const LuStage *ahead = &plan->stages[index + 1];
    if (ahead->cleared_trip_count == 0)
        return;
    g_string_append(json, ", \"cleared_trips\": [");
    for (guint cart = 0; cart < ahead->cleared_trip_count; cart++) {
        g_string_append(json, cart ? ", " : "");
        lu_write_time(json, plan->unit, ahead->cleared_trips[cart]);
    }
    g_string_append_c(json, ']');
}
