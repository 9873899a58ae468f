#include "core/io/plan/plan-read.h"

#include <glib/gi18n-lib.h>

#include "core/io/plan/plan-file.h"
#include "core/model/clock-text.h"
#include "core/model/sequence.h"
#include "core/model/time-text.h"

#define KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})

static void read_header(const LuValue *root)
{
    LuValue format = lu_value_optional(root, "format");
    if (!lu_value_is_text(&format) || !g_str_equal(lu_value_text(format), LU_PLAN_FORMAT))
        lu_value_refuse(root, LU_ERROR_INVALID,
                        _("This is not a Lineup plan: it lacks \"format\": \"%s\""),
                        LU_PLAN_FORMAT);
    guint version = lu_value_whole(lu_value_required(root, "version"), 1, G_MAXINT);
    if (version > LU_PLAN_VERSION)
        lu_value_refuse(root, LU_ERROR_NEWER,
                        _("This plan has version %u and needs a newer release of Lineup. This "
                          "release reads version %d"),
                        version, LU_PLAN_VERSION);
}

static guint read_days(LuValue list)
{
    guint days = 0;
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        const char *code = lu_value_text(entry);
        guint day = 0;
        while (code && day < 7 && g_ascii_strcasecmp(code, lu_day_codes[day]) != 0)
            day++;
        if (day == 7)
            lu_value_refuse(&entry, LU_ERROR_INVALID,
                            _("A day must be mon, tue, wed, thu, fri, sat or sun"));
        days |= 1U << day;
    }
    return days;
}

static guint read_time_of_day(LuValue value)
{
    const char *text = lu_value_text(value);
    guint minutes = 0;
    if (text && !lu_time_of_day_parse(text, &minutes))
        lu_value_refuse(&value, LU_ERROR_INVALID,
                        _("This must be a time of day from \"00:00\" to \"24:00\""));
    return minutes;
}

static GArray *read_shifts(LuValue list)
{
    GArray *shifts = g_array_new(FALSE, FALSE, sizeof(LuShift));
    if (list.node && lu_value_length(&list) == 0)
        lu_value_refuse(&list, LU_ERROR_INVALID,
                        _("With no shifts there is no working time. To work round the clock, "
                          "leave “shifts” out"));
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_is_object(&entry, KEYS("days", "from", "to"));
        LuShift shift;
        shift.days = read_days(lu_value_required(&entry, "days"));
        shift.from = read_time_of_day(lu_value_required(&entry, "from"));
        shift.to = read_time_of_day(lu_value_required(&entry, "to"));
        g_array_append_val(shifts, shift);
    }
    return shifts;
}

static GArray *read_closed(LuValue list)
{
    GArray *closed = g_array_new(FALSE, FALSE, sizeof(LuPeriod));
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_is_object(&entry, KEYS("from", "to"));
        LuMoment from = lu_value_date(lu_value_required(&entry, "from"));
        LuMoment to = lu_value_date(lu_value_required(&entry, "to"));
        LuPeriod period = lu_period_between(from, to);
        if (period.to <= period.from)
            lu_value_refuse(&entry, LU_ERROR_INVALID,
                            _("A closed period must end after it begins"));
        g_array_append_val(closed, period);
    }
    return closed;
}

static void read_clock(const LuValue *root, LuPlan *plan)
{
    LuValue unit = lu_value_optional(root, "unit");
    LuValue start = lu_value_optional(root, "start");
    LuValue calendar = lu_value_optional(root, "calendar");
    const char *code = lu_value_text(unit);
    if (code && !lu_unit_from_code(code, &plan->unit))
        lu_value_refuse(&unit, LU_ERROR_INVALID, _("The unit must be \"s\", \"min\" or \"h\""));
    if (start.node && !unit.node)
        lu_value_refuse(&start, LU_ERROR_NEEDS_CLOCK, _("A start needs a “unit” too"));
    if (calendar.node && !start.node)
        lu_value_refuse(&calendar, LU_ERROR_NEEDS_CLOCK, _("A calendar needs a “start” too"));

    LuWallTime wall = lu_value_date(start).value;
    lu_value_is_object(&calendar, KEYS("shifts", "closed"));
    g_autoptr(GArray) shifts = read_shifts(lu_value_optional(&calendar, "shifts"));
    g_autoptr(GArray) closed = read_closed(lu_value_optional(&calendar, "closed"));
    if (!start.node || root->reader->error)
        return;
    GError *error = NULL;
    plan->clock = lu_clock_new(wall, (gpointer)shifts->data, shifts->len, (gpointer)closed->data,
                               closed->len, &error);
    if (error)
        lu_value_take_error(&calendar, error);
}

/* Names `object` in later messages. `names` (nullable) holds those of the objects before it. */
static gboolean read_name(LuValue *object, GHashTable *names, const char *const *keys)
{
    LuValue name = lu_value_optional(object, "name");
    if (lu_value_is_text(&name))
        object->name = lu_value_text(name);
    lu_value_is_object(object, keys);
    const char *text = lu_value_text(lu_value_required(object, "name"));
    if (text && names && !g_hash_table_add(names, (gpointer)text))
        lu_value_refuse(&name, LU_ERROR_INVALID, _("This name is used twice"));
    return !object->reader->error;
}

static void read_changeovers(LuValue list, LuMachine *machine)
{
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_is_object(&entry, KEYS("from", "to", "time"));
        const char *from = lu_value_text(lu_value_required(&entry, "from"));
        const char *to = lu_value_text(lu_value_required(&entry, "to"));
        LuTime time = lu_value_duration(lu_value_required(&entry, "time"));
        if (from && to)
            lu_machine_add_changeover(machine, from, to, time);
    }
}

static void read_machines(LuValue list, LuPlan *plan)
{
    guint count = lu_value_length(&list);
    if (count == 0)
        lu_value_refuse(&list, LU_ERROR_INVALID, _("A line needs at least one machine"));
    if (count > LU_MAX_STAGES)
        lu_value_refuse(&list, LU_ERROR_LIMIT, _("There are %u machines; the limit is %d"), count,
                        LU_MAX_STAGES);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        if (!read_name(&entry, NULL,
                       KEYS("name", "available", "changeover", "changeovers", "down_until",
                            "cleared_leave")))
            return;
        LuMachine *machine = lu_plan_add_stage(plan, entry.name);
        machine->available = lu_value_moment(lu_value_optional(&entry, "available"));
        machine->changeover = lu_value_duration(lu_value_optional(&entry, "changeover"));
        read_changeovers(lu_value_optional(&entry, "changeovers"), machine);
        machine->down_until = lu_value_time(lu_value_optional(&entry, "down_until"));
        machine->cleared_leave = lu_value_time(lu_value_optional(&entry, "cleared_leave"));
    }
}

static guint read_buffer(LuValue value)
{
    if (!lu_value_is_text(&value))
        return lu_value_whole(value, 0, LU_BUFFER_UNLIMITED - 1);
    if (!g_str_equal(lu_value_text(value), "unlimited"))
        lu_value_refuse(&value, LU_ERROR_INVALID,
                        _("A buffer must be a number of places or \"unlimited\""));
    return LU_BUFFER_UNLIMITED;
}

static void read_links(LuValue list, LuPlan *plan)
{
    if (lu_value_length(&list) + 1 != plan->machine_count)
        lu_value_refuse(&list, LU_ERROR_INVALID,
                        _("There must be one link fewer than machines (links: %u, machines: %u)"),
                        lu_value_length(&list), plan->machine_count);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_is_object(&entry, KEYS("buffer", "transporter"));
        LuLink *link = &plan->links[entry.index];
        link->buffer = read_buffer(lu_value_required(&entry, "buffer"));
        LuValue transporter = lu_value_optional(&entry, "transporter");
        link->has_transporter = lu_value_is_object(&transporter, KEYS("loaded", "empty"));
        if (link->has_transporter) {
            link->loaded = lu_value_duration(lu_value_required(&transporter, "loaded"));
            link->empty = lu_value_duration(lu_value_required(&transporter, "empty"));
        }
    }
}

static void expect_one_per_machine(const LuValue *list, const LuPlan *plan)
{
    if (lu_value_length(list) != plan->machine_count)
        lu_value_refuse(list, LU_ERROR_INVALID,
                        _("There must be one entry per machine (entries: %u, machines: %u)"),
                        lu_value_length(list), plan->machine_count);
}

static LuRecord *read_records(LuValue list, const LuPlan *plan)
{
    if (!list.node)
        return NULL;
    expect_one_per_machine(&list, plan);
    LuRecord *records = g_new0(LuRecord, plan->machine_count);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_is_object(&entry, KEYS("start", "finish", "leave"));
        records[entry.index].start = lu_value_time(lu_value_optional(&entry, "start"));
        records[entry.index].finish = lu_value_time(lu_value_optional(&entry, "finish"));
        records[entry.index].leave = lu_value_time(lu_value_optional(&entry, "leave"));
    }
    return records;
}

/* An empty string stands for none. */
static char *copy_text(LuValue value)
{
    const char *text = lu_value_text(value);
    return text && *text ? g_strdup(text) : NULL;
}

static void read_job(const LuValue *entry, LuPlan *plan)
{
    LuJob *job = lu_plan_add_job(plan, entry->name);
    LuValue times = lu_value_required(entry, "times");
    expect_one_per_machine(&times, plan);
    for (LuValue time = {0}; lu_value_next(&times, &time);)
        job->times[time.index] = lu_value_duration(time);
    job->due = lu_value_moment(lu_value_optional(entry, "due"));
    job->release = lu_value_moment(lu_value_optional(entry, "release"));
    job->weight = lu_value_whole(lu_value_optional(entry, "weight"), 1, LU_MAX_WEIGHT);
    job->family = copy_text(lu_value_optional(entry, "family"));
    job->pinned = lu_value_boolean(lu_value_optional(entry, "pinned"));
    job->records = read_records(lu_value_optional(entry, "records"), plan);
}

static void read_jobs(LuValue list, LuPlan *plan)
{
    if (lu_value_length(&list) > LU_MAX_JOBS)
        lu_value_refuse(&list, LU_ERROR_LIMIT, _("There are %u jobs; the limit is %d"),
                        lu_value_length(&list), LU_MAX_JOBS);
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        if (read_name(
                &entry, names,
                KEYS("name", "times", "due", "release", "weight", "family", "pinned", "records")))
            read_job(&entry, plan);
    }
}

/* NULL when the list is absent or refused. */
static guint *read_order(LuValue list, const LuPlan *plan)
{
    g_autofree const char **names = g_new0(const char *, lu_value_length(&list) + 1);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);)
        names[entry.index] = lu_value_text(entry);
    if (!list.node || list.reader->error)
        return NULL;
    GError *error = NULL;
    guint *order = lu_plan_order_from_names(plan, names, &error);
    if (error)
        lu_value_take_error(&list, error);
    return order;
}

static void read_scenarios(LuValue list, LuPlan *plan)
{
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    if (lu_value_length(&list) > LU_MAX_SCENARIOS)
        lu_value_refuse(&list, LU_ERROR_LIMIT, _("There are %u scenarios; the limit is %d"),
                        lu_value_length(&list), LU_MAX_SCENARIOS);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        read_name(&entry, names, KEYS("name", "sequence"));
        g_autofree guint *order = read_order(lu_value_required(&entry, "sequence"), plan);
        if (!list.reader->error)
            lu_plan_set_scenario(plan, entry.name, order);
    }
}

static void read_alpha(LuValue value, LuPlan *plan)
{
    if (!value.node)
        return;
    LuTime alpha = lu_value_is_text(&value) ? -1 : lu_value_time(value);
    if (alpha < 0 || alpha > LU_TICKS)
        lu_value_refuse(&value, LU_ERROR_INVALID, _("This must be a number from 0 to 1"));
    else
        plan->alpha = (guint)(alpha * LU_ALPHA_ONE / LU_TICKS);
}

void lu_plan_read(LuPlanReader *reader, JsonNode *root_node)
{
    LuPlan *plan = reader->plan;
    const LuValue root = {.reader = reader, .node = root_node};
    read_header(&root);
    lu_value_is_object(&root, KEYS("format", "version", "title", "unit", "start", "calendar",
                                   "machines", "links", "jobs", "sequence", "alpha", "scenarios",
                                   "replanned_at", "cleared_family"));
    plan->title = copy_text(lu_value_optional(&root, "title"));
    read_clock(&root, plan);
    read_machines(lu_value_required(&root, "machines"), plan);
    read_links(lu_value_optional(&root, "links"), plan);
    read_jobs(lu_value_required(&root, "jobs"), plan);
    g_autofree guint *order = read_order(lu_value_optional(&root, "sequence"), plan);
    if (order)
        lu_plan_set_order(plan, order);
    read_alpha(lu_value_optional(&root, "alpha"), plan);
    read_scenarios(lu_value_optional(&root, "scenarios"), plan);
    plan->replanned_at = lu_value_time(lu_value_optional(&root, "replanned_at"));
    plan->cleared_family = copy_text(lu_value_optional(&root, "cleared_family"));
}
