#include "core/io/plan/history-file.h"

#include <glib/gi18n-lib.h>

#include "core/io/json-text.h"
#include "core/io/plan/write-value.h"

static const char *const kind_codes[LU_EVENT_KIND_COUNT] = {"stoppage", "scrap", "work",
                                                            "finished"};
static const char *const name_keys[LU_NAME_KIND_COUNT] = {"job", "stage", "machine"};

static LuValue member(const LuValue *entry, const char *key, gboolean is_needed)
{
    return is_needed ? lu_value_required(entry, key) : lu_value_optional(entry, key);
}

static LuMoment read_moment(LuValue value)
{
    const LuMoment moment = lu_value_moment(value);
    lu_value_check_range(&value, moment.kind == LU_MOMENT_NUMBER ? moment.value : 0);
    return moment;
}

static void read_event(const LuValue *entry, GArray *history)
{
    lu_value_is_object(entry, LU_KEYS("kind", "job", "stage", "machine", "from", "to", "due",
                                      "planned", "worked"));
    const LuValue kind = lu_value_required(entry, "kind");
    LuEvent event = {0};
    while (event.kind < LU_EVENT_KIND_COUNT &&
           g_strcmp0(kind_codes[event.kind], lu_value_text(kind)) != 0)
        event.kind++;
    if (event.kind == LU_EVENT_KIND_COUNT)
        lu_value_refuse(&kind, LU_ERROR_INVALID,
                        _("The kind must be stoppage, scrap, work or finished"));
    const gboolean has_job = event.kind != LU_EVENT_STOPPAGE,
                   has_machine = event.kind != LU_EVENT_FINISHED;
    const gboolean is_needed[LU_NAME_KIND_COUNT] = {has_job, has_job && has_machine, has_machine};
    for (LuNameKind name = 0; name < LU_NAME_KIND_COUNT; name++)
        event.names[name] = lu_value_text(member(entry, name_keys[name], is_needed[name]));
    event.from = read_moment(member(entry, "from", has_machine));
    event.to = read_moment(lu_value_required(entry, "to"));
    event.due = read_moment(lu_value_optional(entry, "due"));
    event.planned = lu_value_duration(lu_value_optional(entry, "planned"));
    event.worked = lu_value_duration(lu_value_optional(entry, "worked"));
    lu_value_check_range(entry, MAX(event.planned, event.worked));
    lu_history_add(history, event);
}

void lu_read_history(LuValue list, LuPlan *plan)
{
    if (lu_value_length(&list) == 0)
        return;
    lu_value_check_length(&list, LU_MAX_EVENTS);
    GArray *history = lu_plan_edit_history(plan);
    list.reader->own_unit = &plan->unit; /* its dates stay when the clock goes */
    for (LuValue entry = {0}; lu_value_next(&list, &entry);)
        read_event(&entry, history);
    list.reader->own_unit = NULL;
}

void lu_write_history(GString *json, const LuPlan *plan)
{
    if (lu_history_length(plan->history) == 0)
        return;
    lu_json_append_top_key(json, "history");
    const guint count = MIN(plan->history->len, LU_MAX_EVENTS);
    for (guint i = 0; i < count; i++) {
        const LuEvent *event = lu_history_event(plan->history, plan->history->len - count + i);
        lu_json_begin_line(json, i, 2);
        lu_write_text_member(g_string_append_c(json, '{'), "kind", kind_codes[event->kind]);
        for (LuNameKind name = 0; name < LU_NAME_KIND_COUNT; name++)
            lu_write_text_member(json, name_keys[name], event->names[name]);
        lu_write_moment_member(json, plan->unit, "from", event->from);
        lu_write_moment_member(json, plan->unit, "to", event->to);
        lu_write_moment_member(json, plan->unit, "due", event->due);
        lu_write_time_member(json, plan->unit, "planned",
                             event->planned > 0 ? event->planned : LU_TIME_NONE);
        lu_write_time_member(json, plan->unit, "worked",
                             event->worked > 0 ? event->worked : LU_TIME_NONE);
        g_string_append_c(json, '}');
    }
    lu_json_end_lines(json, count, 2);
}
