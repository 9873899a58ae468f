#include "ui/document/job-columns.h"

#include "core/model/labels.h"
#include "core/model/time-text.h"

#include <glib/gi18n-lib.h>

LuColumns lu_columns_for_plan(const LuPlan *plan, guint requested)
{
    LuColumns columns = {.count = 1, .at = {{LU_COLUMN_NAME, 0}}};
    for (guint machine = 0; machine < plan->machine_count; machine++)
        columns.at[columns.count++] = (LuColumn){LU_COLUMN_TIME, machine};
    for (LuColumnKind kind = LU_COLUMN_DUE; kind <= LU_COLUMN_LATE; kind++) {
        const gboolean optional = kind >= LU_COLUMN_RELEASE && kind <= LU_COLUMN_FAMILY;
        if (!optional || (requested & LU_COLUMN_BIT(kind)) != 0)
            columns.at[columns.count++] = (LuColumn){kind, 0};
    }
    return columns;
}

guint lu_columns_in_use(const LuPlan *plan)
{
    guint used = 0;
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        const LuJob *job = lu_plan_job(plan, index);
        used |= job->release.kind != LU_MOMENT_NONE ? LU_COLUMN_BIT(LU_COLUMN_RELEASE) : 0;
        used |= job->weight != 1 ? LU_COLUMN_BIT(LU_COLUMN_WEIGHT) : 0;
        used |= job->family != NULL ? LU_COLUMN_BIT(LU_COLUMN_FAMILY) : 0;
    }
    return used;
}

const char *lu_column_title(LuColumn column, const LuPlan *plan)
{
    static const char *const TITLES[] = {
        [LU_COLUMN_NAME] = N_("Job"),        [LU_COLUMN_DUE] = N_("Due"),
        [LU_COLUMN_RELEASE] = N_("Release"), [LU_COLUMN_WEIGHT] = N_("Weight"),
        [LU_COLUMN_FAMILY] = N_("Family"),   [LU_COLUMN_ENDS] = N_("Ends"),
        [LU_COLUMN_LATE] = N_("Late by"),
    };
    return column.kind == LU_COLUMN_TIME ? plan->machines[column.machine].name
                                         : _(TITLES[column.kind]);
}

char *lu_column_explanation(LuColumn column, const LuPlan *plan)
{
    static const char *const TEXTS[] = {
        [LU_COLUMN_NAME] = N_("The jobs, in the order they enter the line"),
        [LU_COLUMN_DUE] = N_("When the customer needs the job; may be left empty"),
        [LU_COLUMN_RELEASE] = N_("The job cannot start before this"),
        [LU_COLUMN_WEIGHT] = N_("How much the job’s lateness counts, from 1 to 1,000"),
        [LU_COLUMN_FAMILY] = N_("Machines change over between jobs of different families"),
        [LU_COLUMN_ENDS] = N_("When the job leaves the last machine"),
        [LU_COLUMN_LATE] = N_("How long after its due date the job ends"),
    };
    if (column.kind != LU_COLUMN_TIME)
        return g_strdup(_(TEXTS[column.kind]));
    return g_strdup_printf(_("How long the job takes on %s"), lu_column_title(column, plan));
}

char *lu_column_label(LuColumn column, const LuSchedule *schedule, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuJob *job = lu_plan_job(plan, schedule->order[position]);
    switch (column.kind) {
    case LU_COLUMN_DUE:
        return g_strdup(lu_label_moment(plan, job->due).str);
    case LU_COLUMN_RELEASE:
        return g_strdup(lu_label_moment(plan, job->release).str);
    case LU_COLUMN_ENDS: {
        const LuTime end = lu_schedule_completion(schedule, position);
        const LuEdge edge =
            lu_edge_of_end(lu_schedule_operation(schedule, position, 0)->start, end);
        return g_strdup(lu_label_time(plan, end, edge).str);
    }
    case LU_COLUMN_LATE: {
        const LuTime lateness = lu_schedule_lateness(schedule, position);
        return g_strdup(lateness > 0 ? lu_label_change(plan, lateness).str : "");
    }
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
        return g_strdup(lu_duration_to_text(job->times[column.machine], plan->unit).str);
    case LU_COLUMN_DUE:
        return g_strdup(lu_typed_moment_text(plan, job->due).str);
    case LU_COLUMN_RELEASE:
        return g_strdup(lu_typed_moment_text(plan, job->release).str);
    case LU_COLUMN_WEIGHT:
        return g_strdup_printf("%u", job->weight);
    case LU_COLUMN_FAMILY:
        return g_strdup(job->family != NULL ? job->family : "");
    case LU_COLUMN_ENDS:
        return g_strdup(lu_moment_to_text(end_as_moment(schedule, position), plan->unit).str);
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

gboolean lu_column_store(LuColumn column, LuPlan *plan, guint job, const char *text,
                         LuCellReading *reading, GError **error)
{
    LuCellReading strict = {0};
    reading = reading != NULL ? reading : &strict;
    g_autofree char *value = g_strstrip(g_strdup(text));
    LuJob *edited = lu_plan_edit_job(plan, job);
    switch (column.kind) {
    case LU_COLUMN_NAME:
        if (*value == '\0')
            return lu_fail(error, LU_ERROR_INVALID, _("A job needs a name"));
        lu_set_string(&edited->name, value);
        return TRUE;
    case LU_COLUMN_TIME:
        return lu_read_typed_duration(plan, value, reading, &edited->times[column.machine], error);
    case LU_COLUMN_DUE:
        return lu_read_typed_moment_as(plan, value, reading, &edited->due, error);
    case LU_COLUMN_RELEASE:
        return lu_read_typed_moment_as(plan, value, reading, &edited->release, error);
    case LU_COLUMN_WEIGHT:
        return read_weight(value, &edited->weight, error);
    case LU_COLUMN_FAMILY:
        lu_set_string(&edited->family, *value != '\0' ? value : NULL);
        return TRUE;
    default:
        return lu_fail(error, LU_ERROR_INVALID, _("Lineup works this column out"));
    }
}
