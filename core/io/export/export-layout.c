#include "core/io/export/export-layout.h"

#include "core/io/sheet/own-headings.h"
#include "core/model/time-text.h"

/* The optional columns that some job has a value for. */
typedef struct {
    gboolean due, release, weight, family, pinned;
} Used;

static Used find_used(const LuPlan *plan)
{
    Used used = {0};

    for (guint i = 0; i < lu_plan_job_count(plan); i++) {
        const LuJob *job = lu_plan_job(plan, i);

        used.due |= job->due.kind != LU_MOMENT_NONE;
        used.release |= job->release.kind != LU_MOMENT_NONE;
        used.weight |= job->weight != 1;
        used.family |= job->family != NULL;
        used.pinned |= job->pinned;
    }
    return used;
}

static void add_text(LuExportLayout *list, const char *text)
{
    g_array_append_val(list->fields, ((LuField){.text = text}));
}

static void add_moment(LuExportLayout *list, LuMoment value)
{
    g_array_append_val(list->fields, ((LuField){.value = value}));
}

static void add_heading(LuExportLayout *list, const char *prefix, const char *name, LuUnit unit)
{
    g_autofree char *text = unit != LU_UNIT_NONE
                                ? g_strdup_printf("%s%s (%s)", prefix, name, lu_unit_to_code(unit))
                                : g_strconcat(prefix, name, NULL);

    add_text(list, g_string_chunk_insert(list->headings, text));
}

static void add_headings(LuExportLayout *list, const LuPlan *plan, const Used *used)
{
    add_text(list, LU_HEADING_POSITION);
    add_text(list, LU_HEADING_JOB);
    for (guint j = 0; j < plan->machine_count; j++)
        add_heading(list, "", plan->machines[j].name, plan->unit);
    if (used->due)
        add_text(list, LU_HEADING_DUE);
    if (used->release)
        add_text(list, LU_HEADING_RELEASE);
    if (used->weight)
        add_text(list, LU_HEADING_WEIGHT);
    if (used->family)
        add_text(list, LU_HEADING_FAMILY);
    if (used->pinned)
        add_text(list, LU_HEADING_PINNED);
    add_text(list, LU_HEADING_ENDS);
    if (used->due)
        add_heading(list, "", LU_HEADING_LATE, plan->unit);
    for (guint j = 0; j < plan->machine_count; j++) {
        add_heading(list, LU_HEADING_START_ON, plan->machines[j].name, LU_UNIT_NONE);
        add_heading(list, LU_HEADING_FINISH_ON, plan->machines[j].name, LU_UNIT_NONE);
    }
    if (plan->clock != NULL)
        add_text(list, LU_HEADING_PLAN_START);
}

static void add_time(LuExportLayout *list, const LuPlan *plan, LuTime time, LuEdge edge)
{
    add_moment(list, plan->clock == NULL
                         ? lu_moment_number(time)
                         : (LuMoment){LU_MOMENT_DATE_TIME,
                                      lu_clock_to_wall(plan->clock, plan->unit, time, edge)});
}

static void add_job(LuExportLayout *list, const LuJob *job, guint machine_count, const Used *used)
{
    add_text(list, job->name);
    for (guint j = 0; j < machine_count; j++)
        add_moment(list, lu_moment_number(job->times[j]));
    if (used->due)
        add_moment(list, job->due);
    if (used->release)
        add_moment(list, job->release);
    if (used->weight)
        add_moment(list, lu_moment_number(job->weight * LU_TICKS));
    if (used->family)
        add_text(list, job->family);
    if (used->pinned)
        add_text(list, job->pinned ? "yes" : NULL);
}

static void add_results(LuExportLayout *list, const LuSchedule *schedule, guint position,
                        const Used *used)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuOperation *operations = lu_schedule_operation(schedule, position, 0);
    LuTime ends = lu_schedule_completion(schedule, position);
    LuTime lateness = lu_schedule_lateness(schedule, position);

    add_time(list, plan, ends, lu_edge_of_end(operations[plan->machine_count - 1].start, ends));
    if (used->due)
        add_moment(list,
                   lateness != LU_TIME_NONE ? lu_moment_number(MAX(lateness, 0)) : (LuMoment){0});
    for (guint j = 0; j < plan->machine_count; j++) {
        add_time(list, plan, operations[j].start, LU_EDGE_START);
        add_time(list, plan, operations[j].finish,
                 lu_edge_of_end(operations[j].start, operations[j].finish));
    }
    if (plan->clock != NULL)
        add_moment(list, (LuMoment){LU_MOMENT_DATE_TIME, plan->clock->start});
}

LuExportLayout *lu_export_layout_new(const LuSchedule *schedule)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    LuExportLayout *list = g_new0(LuExportLayout, 1);
    Used used = find_used(plan);

    list->fields = g_array_new(FALSE, FALSE, sizeof(LuField));
    list->headings = g_string_chunk_new(1024);
    list->unit = plan->unit;
    add_headings(list, plan, &used);
    list->width = list->fields->len;
    for (guint position = 0; position < schedule->length; position++) {
        add_moment(list, lu_moment_number((position + 1) * LU_TICKS));
        add_job(list, lu_plan_job(plan, schedule->order[position]), plan->machine_count, &used);
        add_results(list, schedule, position, &used);
    }
    return list;
}

void lu_export_layout_free(LuExportLayout *list)
{
    g_array_unref(list->fields);
    g_string_chunk_free(list->headings);
    g_free(list);
}
