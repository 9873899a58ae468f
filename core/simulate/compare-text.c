/* Figures, and the step from one schedule to another, in words. */
#include "core/simulate/compare.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/simulate/risk.h"

const char *lu_figure_name(LuFigureKind kind)
{
    static const char *const names[LU_FIGURE_COUNT] = {
        [LU_FIGURE_LATE_JOBS] = N_("Late jobs"),
        [LU_FIGURE_LIKELY_LATE] = N_("Likely late"),
        [LU_FIGURE_CHANGEOVERS] = N_("Changeovers"),
        [LU_FIGURE_CHANGEOVER_TIME] = N_("Changeover time"),
        [LU_FIGURE_MOVED] = N_("Moved since issued"),
        [LU_FIGURE_TARDINESS] = N_("Tardiness"),
        [LU_FIGURE_MAX_LATENESS] = N_("Worst lateness"),
        [LU_FIGURE_IDLE] = N_("Idle time"),
        [LU_FIGURE_MAKESPAN] = N_("Ends"),
        [LU_FIGURE_UTILIZATION] = N_("Utilisation"),
    };
    return _(names[kind]);
}

LuText lu_label_figure(const LuPlan *plan, LuFigureKind kind, gint64 value)
{
    if (value == LU_TIME_NONE)
        return (LuText){"–"};
    LuText text;
    switch (kind) {
    case LU_FIGURE_LIKELY_LATE:
        return lu_label_likely((double)value / 10);
    case LU_FIGURE_LATE_JOBS:
    case LU_FIGURE_CHANGEOVERS:
    case LU_FIGURE_MOVED:
        g_snprintf(text.str, sizeof text.str, "%u", (guint)value);
        return text;
    case LU_FIGURE_MAKESPAN:
        return lu_label_time(plan, value, lu_edge_of_end(0, value));
    case LU_FIGURE_UTILIZATION:
        return lu_label_percent((double)value / 1000);
    default:
        return value < 0 ? lu_label_change(plan, value) : lu_label_duration(plan, value);
    }
}

LuText lu_label_figure_change(const LuPlan *plan, LuFigureKind kind, gint64 change)
{
    LuText text = {""};
    if (change == 0)
        return text;
    if (kind == LU_FIGURE_MAKESPAN)
        return lu_label_change(plan, change);
    g_snprintf(text.str, sizeof text.str, "%s%s", change < 0 ? "−" : "+",
               lu_label_figure(plan, kind, ABS(change)).str);
    return text;
}

LuText lu_label_rough_change(const LuPlan *plan, LuFigureKind kind, gint64 change)
{
    const gboolean is_time =
        kind == LU_FIGURE_CHANGEOVER_TIME ||
        (lu_figure_is_total(kind) && kind != LU_FIGURE_LATE_JOBS && kind != LU_FIGURE_UTILIZATION);
    return lu_label_figure_change(plan, kind, is_time ? lu_in_whole_hours(plan, change) : change);
}

LuText lu_schedule_label_end(const LuSchedule *schedule, guint position)
{
    const LuTime end = lu_schedule_completion(schedule, position);
    guint last = schedule->problem->stage_count - 1;
    while (lu_operation_is_skipped(lu_schedule_operation(schedule, position, last)))
        last--;
    const LuTime start = lu_schedule_operation(schedule, position, last)->start;
    return lu_label_time(lu_schedule_plan(schedule), end, lu_edge_of_end(start, end));
}

char *lu_describe_jobs(const LuPlan *plan, const guint *jobs, guint count, guint most)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < MIN(count, most); i++)
        g_string_append_printf(names, i > 0 ? ", %s" : "%s",
                               lu_quote(lu_plan_job(plan, jobs[i])->name).str);
    if (count <= most)
        return g_strdup(names->str);
    /* Translators: the first names of a long list of jobs, and how many are left out. */
    return g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%s and %u more", "%s and %u more", count - most), names->str,
        count - most);
}

/* By reference, then by less, the same or more idle time, then the same for tardiness. */
static const char *const gain_sentences[2][3][3] = {
    [LU_AGAINST_CURRENT] =
        {
            {N_("{idle} less idle time and {tardiness} less tardiness than the current order."),
             N_("{idle} less idle time than the current order, with the same tardiness."),
             N_("{idle} less idle time but {tardiness} more tardiness than the current order.")},
            {N_("{tardiness} less tardiness than the current order, with the same idle time."),
             N_("The same idle time and tardiness as the current order."),
             N_("{tardiness} more tardiness than the current order, with the same idle time.")},
            {N_("{tardiness} less tardiness but {idle} more idle time than the current order."),
             N_("{idle} more idle time than the current order, with the same tardiness."),
             N_("{idle} more idle time and {tardiness} more tardiness than the current order.")},
        },
    [LU_AGAINST_PREVIOUS] =
        {
            {N_("{idle} less idle time and {tardiness} less tardiness than before."),
             N_("{idle} less idle time than before, with the same tardiness."),
             N_("{idle} less idle time but {tardiness} more tardiness than before.")},
            {N_("{tardiness} less tardiness than before, with the same idle time."),
             N_("The same idle time and tardiness as before."),
             N_("{tardiness} more tardiness than before, with the same idle time.")},
            {N_("{tardiness} less tardiness but {idle} more idle time than before."),
             N_("{idle} more idle time than before, with the same tardiness."),
             N_("{idle} more idle time and {tardiness} more tardiness than before.")},
        },
};

static guint less_same_or_more(LuTime change)
{
    return (change >= 0) + (change > 0);
}

char *lu_describe_gain(const LuPlan *plan, const LuTotals *totals, const LuTotals *reference,
                       LuAgainst against)
{
    LuTime idle = totals->idle - reference->idle;
    LuTime tardiness = totals->tardiness - reference->tardiness;
    GString *sentence = g_string_new(
        _(gain_sentences[against][less_same_or_more(idle)][less_same_or_more(tardiness)]));
    g_string_replace(sentence, "{idle}", lu_label_duration(plan, ABS(idle)).str, 0);
    g_string_replace(sentence, "{tardiness}", lu_label_duration(plan, ABS(tardiness)).str, 0);
    return g_string_free(sentence, FALSE);
}

#define NAMES_IN_SENTENCE 4

static char *name_jobs(const LuSchedule *schedule, const GArray *jobs)
{
    return lu_describe_jobs(lu_schedule_plan(schedule), (gconstpointer)jobs->data, jobs->len,
                            NAMES_IN_SENTENCE);
}

char *lu_describe_turned_jobs(const LuSchedule *schedule, const LuSchedule *reference)
{
    g_autoptr(GArray) late = lu_find_newly_late(reference, schedule);
    g_autoptr(GArray) on_time = lu_find_newly_late(schedule, reference);
    g_autofree char *late_names = name_jobs(schedule, late);
    g_autofree char *on_time_names = name_jobs(schedule, on_time);
    GString *text = g_string_new(NULL);
    if (on_time->len > 0)
        g_string_append_printf(text, _("Brings %s on time."), on_time_names);
    if (on_time->len > 0 && late->len > 0)
        g_string_append_c(text, ' ');
    if (late->len > 0)
        g_string_append_printf(text, _("Makes %s late."), late_names);
    return g_string_free(text, FALSE);
}

char *lu_describe_change(const LuSchedule *schedule, const LuSchedule *reference, LuAgainst against)
{
    const LuPlan *plan = lu_schedule_plan(reference);
    const LuTotals totals = lu_totals_in_hours_of(schedule, reference->problem);
    g_autoptr(GArray) late = lu_find_newly_late(reference, schedule);
    const gboolean none_gain = totals.late_jobs == reference->totals.late_jobs + late->len;
    if (late->len > 0 && none_gain && totals.idle < reference->totals.idle) {
        g_autofree char *names = name_jobs(schedule, late);
        /* Translators: a duration, and names of jobs. */
        return g_strdup_printf(_("%s less idle time makes %s late."),
                               lu_label_duration(plan, reference->totals.idle - totals.idle).str,
                               names);
    }
    g_autofree char *jobs = lu_describe_turned_jobs(schedule, reference);
    g_autofree char *gain = lu_describe_gain(plan, &totals, &reference->totals, against);
    return *jobs ? g_strjoin(" ", jobs, gain, NULL) : g_steal_pointer(&gain);
}
