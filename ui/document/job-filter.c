#include "ui/document/job-filter.h"

#include "core/model/labels.h"

static char *fold(const char *text)
{
    g_autofree char *normal = g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    return g_utf8_casefold(normal, -1);
}

static char *searched_text(const LuSchedule *schedule, guint position, const char *more)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuJob *job = lu_schedule_job(schedule, position);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "%s\n%s\n%s\n", more, job->name, job->family != NULL ? job->family : "");
    if (lu_moment_is_dated(job->due))
        g_string_append_printf(text, "%s\n", lu_label_moment(plan, job->due).str);
    for (guint i = 0; i < job->details.count; i++)
        g_string_append_printf(text, "%s\n", job->details.items[i].text);
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (job->on[machine])
            g_string_append_printf(text, "%s\n", plan->machines[machine].name);
    }
    return fold(text->str);
}

GStrv lu_filter_words(const char *text)
{
    g_autofree char *folded = fold(text);
    return g_strsplit(g_strstrip(folded), " ", -1);
}

gboolean lu_job_has_words(const LuSchedule *schedule, guint position, const char *more,
                          char **words)
{
    g_autofree char *text = *words != NULL ? searched_text(schedule, position, more) : NULL;
    for (; *words != NULL; words++) {
        if (strstr(text, *words) == NULL)
            return FALSE;
    }
    return TRUE;
}

GArray *lu_filter_jobs(const LuSchedule *schedule, const char *text, gboolean late_only)
{
    g_auto(GStrv) words = lu_filter_words(text);
    GArray *positions = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint position = 0; position < schedule->length; position++) {
        if ((!late_only || lu_schedule_lateness(schedule, position) > 0) &&
            lu_job_has_words(schedule, position, "", words))
            g_array_append_val(positions, position);
    }
    return positions;
}
