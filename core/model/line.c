#include "core/model/line.h"

#include "core/model/arrays.h"

static void clear_changeover(gpointer data)
{
    LuChangeover *changeover = data;
    g_free(changeover->from);
    g_free(changeover->to);
}

static LuChangeover *changeover_at(const LuMachine *machine, guint index)
{
    return &g_array_index(machine->changeovers, LuChangeover, index);
}

gboolean lu_stage_equal(const LuStage *a, const LuStage *b)
{
    return g_strcmp0(a->name, b->name) == 0 && g_strcmp0(a->listed_as, b->listed_as) == 0 &&
           a->first == b->first && a->own == b->own && a->end == b->end &&
           a->cleared_trip_count == b->cleared_trip_count &&
           memcmp(a->cleared_trips, b->cleared_trips, a->cleared_trip_count * sizeof(LuTime)) == 0;
}

void lu_machine_init(LuMachine *machine, const char *name, guint stage)
{
    *machine = (LuMachine){
        .name = g_strdup(name),
        .stage = stage,
        .changeovers = g_array_new(FALSE, FALSE, sizeof(LuChangeover)),
        .shifts = g_array_new(FALSE, FALSE, sizeof(LuShift)),
        .stops = g_array_new(FALSE, FALSE, sizeof(LuStop)),
        .down_until = LU_TIME_NONE,
        .cleared_leave = LU_TIME_NONE,
        .batch = 1,
        .attendant = LU_NO_OPERATOR,
    };
    g_array_set_clear_func(machine->changeovers, clear_changeover);
}

void lu_machine_take_after(LuMachine *machine, const LuMachine *model)
{
    machine->changeover = model->changeover;
    machine->unattended = model->unattended;
    machine->batch = model->batch;
    machine->crew = model->crew;
    g_array_set_size(machine->changeovers, 0);
    for (guint i = 0; i < model->changeovers->len; i++) {
        const LuChangeover *pair = changeover_at(model, i);
        lu_machine_add_changeover(machine, pair->from, pair->to, pair->time);
    }
    g_array_set_size(machine->shifts, 0);
    g_array_append_vals(machine->shifts, model->shifts->data, model->shifts->len);
}

void lu_machine_init_copy(LuMachine *machine, const LuMachine *source)
{
    lu_machine_init(machine, source->name, source->stage);
    lu_machine_take_after(machine, source);
    g_array_append_vals(machine->stops, source->stops->data, source->stops->len);
    machine->listed_as = g_strdup(source->listed_as);
    machine->available = source->available;
    machine->down_until = source->down_until;
    machine->attendant = source->attendant;
    machine->cleared_leave = source->cleared_leave;
    machine->cleared_family = g_strdup(source->cleared_family);
}

void lu_machine_clear(LuMachine *machine)
{
    g_clear_pointer(&machine->name, g_free);
    g_clear_pointer(&machine->listed_as, g_free);
    g_clear_pointer(&machine->changeovers, g_array_unref);
    g_clear_pointer(&machine->shifts, g_array_unref);
    g_clear_pointer(&machine->stops, g_array_unref);
    g_clear_pointer(&machine->cleared_family, g_free);
}

static gboolean is_pair(const LuChangeover *changeover, const char *from, const char *to)
{
    return g_str_equal(changeover->from, from) && g_str_equal(changeover->to, to);
}

gboolean lu_machine_same_changeovers(const LuMachine *a, const LuMachine *b)
{
    if (a->changeovers->len != b->changeovers->len)
        return FALSE;
    for (guint i = 0; i < a->changeovers->len; i++) {
        const LuChangeover *other = changeover_at(b, i);
        if (!is_pair(changeover_at(a, i), other->from, other->to) ||
            changeover_at(a, i)->time != other->time)
            return FALSE;
    }
    return TRUE;
}

gboolean lu_machine_same_shifts(const LuMachine *a, const LuMachine *b)
{
    return lu_arrays_equal(a->shifts, b->shifts);
}

static gboolean same_stops(const GArray *a, const GArray *b)
{
    gboolean same = a->len == b->len;
    for (guint i = 0; same && i < a->len; i++) {
        const LuStop *left = &g_array_index(a, LuStop, i), *right = &g_array_index(b, LuStop, i);
        same = lu_moment_equal(left->from, right->from) && lu_moment_equal(left->to, right->to);
    }
    return same;
}

gboolean lu_machine_same_stops(const LuMachine *a, const LuMachine *b)
{
    return same_stops(a->stops, b->stops);
}

gboolean lu_machine_equal(const LuMachine *a, const LuMachine *b)
{
    return g_str_equal(a->name, b->name) && g_strcmp0(a->listed_as, b->listed_as) == 0 &&
           lu_moment_equal(a->available, b->available) && a->changeover == b->changeover &&
           a->down_until == b->down_until && a->cleared_leave == b->cleared_leave &&
           g_strcmp0(a->cleared_family, b->cleared_family) == 0 &&
           !a->unattended == !b->unattended && a->batch == b->batch && a->crew == b->crew &&
           a->attendant == b->attendant && lu_machine_same_changeovers(a, b) &&
           lu_machine_same_shifts(a, b) && lu_machine_same_stops(a, b);
}

void lu_machine_add_changeover(LuMachine *machine, const char *from, const char *to, LuTime time)
{
    const LuChangeover changeover = {g_strdup(from), g_strdup(to), time};
    g_array_append_val(machine->changeovers, changeover);
}

/* The pair's index, or the number of overrides when it has none. */
static guint index_of_pair(const LuMachine *machine, const char *from, const char *to)
{
    guint index = 0;
    while (index < machine->changeovers->len && !is_pair(changeover_at(machine, index), from, to))
        index++;
    return index;
}

void lu_machine_set_changeover(LuMachine *machine, const char *from, const char *to, LuTime time)
{
    const guint index = index_of_pair(machine, from, to);
    const gboolean exists = index < machine->changeovers->len;
    if (exists && time == LU_TIME_NONE)
        g_array_remove_index(machine->changeovers, index);
    else if (exists)
        changeover_at(machine, index)->time = time;
    else if (time != LU_TIME_NONE)
        lu_machine_add_changeover(machine, from, to, time);
}

LuTime lu_machine_find_changeover(const LuMachine *machine, const char *from, const char *to)
{
    const guint index = index_of_pair(machine, from, to);
    return index < machine->changeovers->len ? changeover_at(machine, index)->time : LU_TIME_NONE;
}

void lu_operator_init(LuOperator *person, const char *name, const LuOperator *source)
{
    *person = (LuOperator){
        g_strdup(name),
        source != NULL ? g_array_copy(source->shifts) : g_array_new(FALSE, FALSE, sizeof(LuShift)),
        source != NULL ? g_array_copy(source->stops) : g_array_new(FALSE, FALSE, sizeof(LuStop)),
    };
}

void lu_operator_clear(LuOperator *person)
{
    g_free(person->name);
    g_array_unref(person->shifts);
    g_array_unref(person->stops);
}

gboolean lu_operator_equal(const LuOperator *a, const LuOperator *b)
{
    return g_str_equal(a->name, b->name) && lu_arrays_equal(a->shifts, b->shifts) &&
           same_stops(a->stops, b->stops);
}

gboolean lu_link_equal(const LuLink *a, const LuLink *b)
{
    return a->buffer == b->buffer && !a->has_transporter == !b->has_transporter &&
           a->loaded == b->loaded && a->empty == b->empty && a->more_carts == b->more_carts;
}
