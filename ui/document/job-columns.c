#include "ui/document/job-columns.h"

#include "core/model/families.h"
#include "core/model/labels.h"
#include "core/model/quantity.h"
#include "core/model/time-text.h"
#include "ui/document/stage-cell.h"

#include <glib/gi18n-lib.h>
#include <string.h>

int lu_columns_find(const LuColumns *columns, LuColumn column)
{
    for (guint i = 0; i < columns->count; i++) {
        const LuColumn each = columns->at[i];
        if (each.kind == column.kind && each.stage == column.stage &&
            each.heading == column.heading)
            return (int)i;
    }
    return -1;
}

const char *lu_column_title(LuColumn column, const LuPlan *plan)
{
    static const char *const TITLES[] = {
        [LU_COLUMN_NAME] = N_("Job"),        [LU_COLUMN_DUE] = N_("Due"),
        [LU_COLUMN_RELEASE] = N_("Release"), [LU_COLUMN_WEIGHT] = N_("Weight"),
        [LU_COLUMN_FAMILY] = N_("Family"),   [LU_COLUMN_ENDS] = N_("Ends"),
        [LU_COLUMN_LATE] = N_("Late by"),    [LU_COLUMN_AFTER] = N_("After"),
        [LU_COLUMN_MARGIN] = N_("Margin"),
    };
    if (column.kind == LU_COLUMN_TIME)
        return lu_plan_stage_name(plan, column.stage);
    return column.kind == LU_COLUMN_DETAIL ? column.heading : _(TITLES[column.kind]);
}

/* NULL for a column that changes no time. */
static const char *effect_of_detail(LuColumn column, const LuPlan *plan)
{
    guint job = 0;
    while (job < lu_plan_job_count(plan) && lu_plan_job(plan, job)->rates == NULL)
        job++;
    if (column.kind != LU_COLUMN_DETAIL || job == lu_plan_job_count(plan))
        return NULL;
    if (g_strcmp0(column.heading, plan->quantity_detail) == 0)
        return _("The times follow the quantity, unless they were typed.");
    return g_strcmp0(column.heading, plan->part_detail) == 0
               ? _("A part that another job has brings its times with it.")
               : NULL;
}

char *lu_column_explanation(LuColumn column, const LuPlan *plan)
{
    static const char *const TEXTS[] = {
        [LU_COLUMN_NAME] = N_("The jobs, in the order they enter the line"),
        [LU_COLUMN_DUE] = N_("When the customer needs the job; may be left empty"),
        [LU_COLUMN_RELEASE] = N_("The job cannot start before this"),
        [LU_COLUMN_WEIGHT] = N_("How much the job’s lateness counts, from 1 to 1,000"),
        [LU_COLUMN_FAMILY] = N_("Machines change over between jobs of different families"),
        [LU_COLUMN_AFTER] =
            N_("The jobs that must be complete before this one starts, with commas between them"),
        [LU_COLUMN_ENDS] = N_("When the job leaves the last machine"),
        [LU_COLUMN_LATE] = N_("How long after its due date the job ends"),
        [LU_COLUMN_MARGIN] = N_("The time to spare, in the hours of the job’s last machine; and "
                                "its chance of being on time, unless that is over 95 %"),
    };
    if (effect_of_detail(column, plan) != NULL)
        return g_strdup(effect_of_detail(column, plan));
    if (column.kind == LU_COLUMN_DETAIL)
        return g_strdup_printf(_("%s: shown and printed, with no effect on the schedule"),
                               column.heading);
    if (column.kind != LU_COLUMN_TIME)
        return g_strdup(column.kind == LU_COLUMN_NAME && plan->passing
                            ? _("The jobs by priority: a free machine takes the waiting one that "
                                "stands highest")
                            : _(TEXTS[column.kind]));
    g_autofree char *what = g_strdup_printf(_("How long the job takes on %s; a dash skips it"),
                                            lu_column_title(column, plan));
    g_autofree char *help = lu_column_typing_help(column, plan);
    return g_strjoin("\n", what, help, NULL);
}

char *lu_column_typing_help(LuColumn column, const LuPlan *plan)
{
    if (column.kind == LU_COLUMN_DETAIL)
        return g_strdup(effect_of_detail(column, plan) != NULL
                            ? effect_of_detail(column, plan)
                            : _("A detail is text to show and print. It changes no time."));
    if (column.kind != LU_COLUMN_TIME || lu_stage_size(&plan->stages[column.stage]) == 1)
        return NULL;
    const LuStage *stage = &plan->stages[column.stage];
    const char *example = lu_stage_size(stage) == 2 ? "25 / 30" : "25 / 30 / …";
    return g_strdup_printf(
        _("By machine: %s, with a dash where one cannot.\nFixed to one: 25 @ %s"), example,
        lu_quote(plan->machines[stage->end - 1].name).str);
}

char *lu_column_describe(LuColumn column, const LuPlan *plan, guint job)
{
    switch (column.kind) {
    case LU_COLUMN_TIME:
        return lu_stage_cell_describe(plan, lu_plan_job(plan, job), column.stage);
    case LU_COLUMN_DUE:
        return lu_describe_typed_moment(plan, lu_plan_job(plan, job)->due, TRUE);
    case LU_COLUMN_RELEASE:
        return lu_describe_typed_moment(plan, lu_plan_job(plan, job)->release, FALSE);
    default:
        return NULL;
    }
}

/* Hours to spare are given whole, since the times are not exact. */
static char *label_margin(const LuSchedule *schedule, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuTime margin = lu_schedule_margin(schedule, position),
                 lateness = lu_schedule_lateness(schedule, position);
    if (lateness == LU_TIME_NONE)
        return g_strdup("");
    return g_strdup(lateness > 0 ? lu_label_change(plan, -lateness).str
                                 : lu_label_duration(plan, lu_in_whole_hours(plan, margin)).str);
}

char *lu_column_label_with_risk(LuColumn column, const LuSchedule *schedule, const LuRisk *risk,
                                guint position)
{
    g_autofree char *label = lu_column_label(column, schedule, position);
    if (column.kind != LU_COLUMN_MARGIN || risk == NULL ||
        lu_schedule_lateness(schedule, position) > 0 ||
        risk->chances[schedule->order[position]] >= LU_SURE_CHANCE)
        return g_steal_pointer(&label);
    return g_strjoin(" · ", label, lu_label_chance(risk->chances[schedule->order[position]]).str,
                     NULL);
}

char *lu_column_label(LuColumn column, const LuSchedule *schedule, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuJob *job = lu_plan_job(plan, schedule->order[position]);
    switch (column.kind) {
    case LU_COLUMN_TIME:
        return lu_stage_cell_label(plan, job, column.stage);
    case LU_COLUMN_DUE:
        return g_strdup(lu_label_moment(plan, job->due).str);
    case LU_COLUMN_RELEASE:
        return g_strdup(lu_label_moment(plan, job->release).str);
    case LU_COLUMN_ENDS: {
        const LuTime end = lu_schedule_completion(schedule, position);
        const LuEdge edge = lu_edge_of_end(lu_schedule_entry(schedule, position), end);
        return g_strdup(lu_label_time(plan, end, edge).str);
    }
    case LU_COLUMN_LATE: {
        const LuTime lateness = lu_schedule_lateness(schedule, position);
        return g_strdup(lateness > 0 ? lu_label_change(plan, lateness).str : "");
    }
    case LU_COLUMN_MARGIN:
        return label_margin(schedule, position);
    default:
        return lu_column_text(column, schedule, position);
    }
}

static LuMoment end_as_moment(const LuSchedule *schedule, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuTime end = lu_schedule_completion(schedule, position);
    if (plan->clock == NULL)
        return lu_moment_number(end);
    return (LuMoment){LU_MOMENT_DATE_TIME,
                      lu_clock_to_wall(plan->clock, plan->unit, end, LU_EDGE_END)};
}

char *lu_column_text(LuColumn column, const LuSchedule *schedule, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuJob *job = lu_plan_job(plan, schedule->order[position]);
    switch (column.kind) {
    case LU_COLUMN_NAME:
        return g_strdup(job->name);
    case LU_COLUMN_TIME:
        return lu_stage_cell_text(plan, job, column.stage, '|');
    case LU_COLUMN_DUE:
        return g_strdup(lu_typed_moment_text(plan, job->due).str);
    case LU_COLUMN_RELEASE:
        return g_strdup(lu_typed_moment_text(plan, job->release).str);
    case LU_COLUMN_WEIGHT:
        return g_strdup_printf("%u", job->weight);
    case LU_COLUMN_FAMILY:
        return g_strdup(job->family != NULL ? job->family : "");
    case LU_COLUMN_AFTER:
        return lu_names_to_text((const char *const *)job->after);
    case LU_COLUMN_DETAIL: {
        const char *text = lu_fields_get(&job->details, column.heading);
        return g_strdup(text != NULL ? text : "");
    }
    case LU_COLUMN_ENDS:
        return g_strdup(lu_moment_to_text(end_as_moment(schedule, position), plan->unit).str);
    case LU_COLUMN_MARGIN: {
        const LuTime margin = lu_schedule_margin(schedule, position);
        return g_strdup(margin != LU_TIME_NONE ? lu_duration_to_text(margin, plan->unit).str : "");
    }
    default: {
        const LuTime lateness = lu_schedule_lateness(schedule, position);
        return g_strdup(lateness > 0 ? lu_duration_to_text(lateness, plan->unit).str : "");
    }
    }
}

static gboolean read_weight(const char *text, guint *weight, GError **error)
{
    guint64 value = 1;
    if (*text != '\0' && !g_ascii_string_to_unsigned(text, 10, 1, LU_MAX_WEIGHT, &value, NULL))
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” is not a whole number from 1 to 1,000"),
                       lu_quote(text).str);
    *weight = (guint)value;
    return TRUE;
}

/* Part of a name will do if only one other job has it. What is left, lu_plan_check() refuses. */
static GStrv read_links(const LuPlan *plan, guint job, const char *text)
{
    g_auto(GStrv) typed = lu_names_from_text(text);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (char **name = typed; *name != NULL; name++) {
        g_autofree char *part = g_utf8_casefold(*name, -1);
        const char *found = *name;
        guint count = 0;
        for (guint other = 0; other < lu_plan_job_count(plan); other++) {
            g_autofree char *whole = g_utf8_casefold(lu_plan_job(plan, other)->name, -1);
            if (other != job && strstr(whole, part) != NULL && count++ == 0)
                found = lu_plan_job(plan, other)->name;
        }
        g_strv_builder_add(names, count == 1 && lu_plan_find_job(plan, *name) == LU_NO_JOB ? found
                                                                                           : *name);
    }
    return g_strv_builder_end(names);
}

gboolean lu_column_store(LuColumn column, LuPlan *plan, guint job, const char *text,
                         LuCellReading *reading, GError **error)
{
    g_autofree char *value = g_strstrip(g_strdup(text));
    LuJob *edited = lu_plan_edit_job(plan, job);
    switch (column.kind) {
    case LU_COLUMN_NAME:
        if (*value == '\0')
            return lu_fail(error, LU_ERROR_INVALID, _("A job needs a name"));
        lu_plan_rename_job(plan, job, value);
        return TRUE;
    case LU_COLUMN_TIME:
        return lu_stage_cell_store(plan, edited, column.stage, value, reading, error);
    case LU_COLUMN_DUE:
        return lu_read_typed_moment_as(plan, value, reading, &edited->due, error);
    case LU_COLUMN_RELEASE:
        return lu_read_typed_moment_as(plan, value, reading, &edited->release, error);
    case LU_COLUMN_WEIGHT:
        return read_weight(value, &edited->weight, error);
    case LU_COLUMN_FAMILY: {
        g_autoptr(GHashTable) families = lu_plan_index_families(plan, edited);
        lu_set_string(&edited->family, *value != '\0' ? lu_spell_family(families, value) : NULL);
        return TRUE;
    }
    case LU_COLUMN_AFTER:
        lu_job_take_after(edited, read_links(plan, job, value));
        return TRUE;
    case LU_COLUMN_DETAIL:
        return lu_job_set_detail(plan, edited, column.heading, *value != '\0' ? value : NULL,
                                 error);
    default:
        return lu_fail(error, LU_ERROR_INVALID, _("Lineup works this column out"));
    }
}
