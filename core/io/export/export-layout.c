#include "core/io/export/export-layout.h"

#include "core/io/sheet/own-headings.h"
#include "core/model/time-text.h"

/* The optional columns that some job has a value for. */
typedef struct {
    gboolean due, release, weight, family, pinned, after;
    gboolean fixed[LU_MAX_STAGES], staffed[LU_MAX_STAGES];
    GPtrArray *details; /* their headings */
} Used;

static Used find_used(const LuPlan *plan)
{
    Used used = {.details = lu_plan_detail_headings(plan)};

    for (guint i = 0; i < lu_plan_job_count(plan); i++) {
        const LuJob *job = lu_plan_job(plan, i);

        used.due |= job->due.kind != LU_MOMENT_NONE;
        used.release |= job->release.kind != LU_MOMENT_NONE;
        used.weight |= job->weight != 1;
        used.family |= job->family != NULL;
        used.pinned |= job->pinned;
        used.after |= job->after != NULL;
        for (guint s = 0; s < plan->stage_count; s++)
            used.fixed[s] |= !lu_stage_is_return(&plan->stages[s]) &&
                             lu_job_fixed_machine(job, &plan->stages[s]) != LU_NO_MACHINE;
    }
    for (guint j = 0; j < plan->machine_count; j++)
        used.staffed[plan->machines[j].stage] |=
            plan->machines[lu_plan_own_machine(plan, j)].crew != 0;
    return used;
}

static void add_text(LuExportLayout *list, const char *text)
{
    g_array_append_val(list->fields, ((LuField){.text = text}));
}

static void add_names(LuExportLayout *list, const char *const *names)
{
    g_autofree char *text = lu_names_to_text(names);
    add_text(list, *text != '\0' ? g_string_chunk_insert_const(list->texts, text) : NULL);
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

    add_text(list, g_string_chunk_insert(list->texts, text));
}

static void add_headings(LuExportLayout *list, const LuPlan *plan, const Used *used)
{
    add_text(list, LU_HEADING_POSITION);
    add_text(list, LU_HEADING_JOB);
    for (guint j = 0; j < plan->machine_count; j++) {
        const char *stage = plan->stages[plan->machines[j].stage].name;
        g_autofree char *prefix =
            stage != NULL ? g_strconcat(stage, LU_HEADING_IN_STAGE, NULL) : g_strdup("");

        add_heading(list, prefix, plan->machines[j].name, plan->unit);
    }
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
    if (used->after)
        add_text(list, LU_HEADING_AFTER);
    add_text(list, LU_HEADING_ENDS);
    if (used->due)
        add_heading(list, "", LU_HEADING_LATE, plan->unit);
    for (guint s = 0; s < plan->stage_count; s++) {
        add_heading(list, LU_HEADING_START_ON, lu_plan_stage_name(plan, s), LU_UNIT_NONE);
        add_heading(list, LU_HEADING_FINISH_ON, lu_plan_stage_name(plan, s), LU_UNIT_NONE);
    }
    if (plan->clock != NULL)
        add_text(list, LU_HEADING_PLAN_START);
    for (guint s = 0; s < plan->stage_count; s++) {
        if (plan->stages[s].name != NULL)
            add_heading(list, LU_HEADING_MACHINE_FOR, plan->stages[s].name, LU_UNIT_NONE);
    }
    for (guint s = 0; s < plan->stage_count; s++) {
        if (used->staffed[s])
            add_heading(list, LU_HEADING_OPERATOR_FOR, lu_plan_stage_name(plan, s), LU_UNIT_NONE);
    }
    for (guint s = 0; s < plan->stage_count; s++) {
        if (used->fixed[s])
            add_heading(list, LU_HEADING_FIXED_AT, lu_plan_stage_name(plan, s), LU_UNIT_NONE);
    }
    for (guint i = 0; i < used->details->len; i++) {
        const char *heading = used->details->pdata[i];

        add_heading(list, heading, lu_heading_misleads(heading) ? LU_HEADING_DETAIL : "",
                    LU_UNIT_NONE);
    }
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
    for (guint j = 0; j < machine_count; j++) {
        if (job->times[j] != LU_TIME_NONE)
            add_moment(list, lu_moment_number(job->times[j]));
        else
            add_text(list, LU_NO_TIME_TEXT);
    }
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
    if (used->after)
        add_names(list, (const char *const *)job->after);
}

static void add_results(LuExportLayout *list, const LuSchedule *schedule, guint position,
                        const Used *used)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuOperation *operations = lu_schedule_operation(schedule, position, 0);
    LuTime ends = lu_schedule_completion(schedule, position);
    LuTime lateness = lu_schedule_lateness(schedule, position);
    guint last = plan->stage_count - 1;

    while (lu_operation_is_skipped(&operations[last]))
        last--;
    add_time(list, plan, ends, lu_edge_of_end(operations[last].start, ends));
    if (used->due)
        add_moment(list,
                   lateness != LU_TIME_NONE ? lu_moment_number(MAX(lateness, 0)) : (LuMoment){0});
    for (guint j = 0; j < plan->stage_count; j++) {
        if (lu_operation_is_skipped(&operations[j])) {
            add_text(list, NULL);
            add_text(list, NULL);
            continue;
        }
        add_time(list, plan, operations[j].start, LU_EDGE_START);
        add_time(list, plan, operations[j].finish,
                 lu_edge_of_end(operations[j].start, operations[j].finish));
    }
    if (plan->clock != NULL)
        add_moment(list, (LuMoment){LU_MOMENT_DATE_TIME, plan->clock->start});
}

static void add_machines_and_details(LuExportLayout *list, const LuSchedule *schedule,
                                     guint position, const Used *used)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuJob *job = lu_schedule_job(schedule, position);

    for (guint s = 0; s < plan->stage_count; s++) {
        guint machine = lu_schedule_operation(schedule, position, s)->machine;

        if (plan->stages[s].name != NULL)
            add_text(list, machine != LU_NO_MACHINE ? plan->machines[machine].name : NULL);
    }
    for (guint s = 0; s < plan->stage_count; s++) {
        g_autofree const char **people =
            used->staffed[s] ? lu_schedule_operators(schedule, position, s) : NULL;
        if (people != NULL)
            add_names(list, people);
    }
    for (guint s = 0; s < plan->stage_count; s++) {
        guint machine = lu_job_fixed_machine(job, &plan->stages[s]);

        if (used->fixed[s])
            add_text(list, machine != LU_NO_MACHINE ? plan->machines[machine].name : NULL);
    }
    for (guint i = 0; i < used->details->len; i++)
        add_text(list, lu_fields_get(&job->details, used->details->pdata[i]));
}

LuExportLayout *lu_export_layout_new(const LuSchedule *schedule)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    LuExportLayout *list = g_new0(LuExportLayout, 1);
    Used used = find_used(plan);

    list->fields = g_array_new(FALSE, FALSE, sizeof(LuField));
    list->texts = g_string_chunk_new(1024);
    list->unit = plan->unit;
    add_headings(list, plan, &used);
    list->width = list->fields->len;
    for (guint position = 0; position < schedule->length; position++) {
        add_moment(list, lu_moment_number((position + 1) * LU_TICKS));
        add_job(list, lu_plan_job(plan, schedule->order[position]), plan->machine_count, &used);
        add_results(list, schedule, position, &used);
        add_machines_and_details(list, schedule, position, &used);
    }
    g_ptr_array_unref(used.details);
    return list;
}

void lu_export_layout_free(LuExportLayout *list)
{
    g_array_unref(list->fields);
    g_string_chunk_free(list->texts);
    g_free(list);
}
