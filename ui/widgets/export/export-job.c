#include "ui/widgets/export/export-job.h"

#include "core/model/date-text.h"

LuExportJob *lu_export_job_new(const LuNamedSchedule *schedules, guint count, LuExportFormat format,
                               const LuExportOptions *options)
{
    g_return_val_if_fail(count >= 1 && count <= LU_MAX_COMPARED, NULL);
    LuExportJob *job = g_new0(LuExportJob, 1);
    for (guint i = 0; i < count; i++)
        job->schedules[i] =
            (LuNamedSchedule){g_strdup(schedules[i].name), lu_schedule_ref(schedules[i].schedule),
                              schedules[i].risk ? lu_risk_ref(schedules[i].risk) : NULL};
    job->count = count;
    job->format = format;
    job->options = *options;
    job->options.title = g_strdup(options->title);
    job->options.colouring = g_strdup(options->colouring);
    job->options.details = g_strdup(options->details);
    job->options.printed = (LuMoment){LU_MOMENT_DATE_TIME, lu_wall_now()};
    job->notices = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    return job;
}

void lu_export_job_free(LuExportJob *job)
{
    for (guint i = 0; i < job->count; i++) {
        g_free((char *)job->schedules[i].name);
        lu_schedule_unref((LuSchedule *)job->schedules[i].schedule);
        if (job->schedules[i].risk)
            lu_risk_unref((LuRisk *)job->schedules[i].risk);
    }
    g_free((char *)job->options.title);
    g_free((char *)job->options.colouring);
    g_free((char *)job->options.details);
    g_ptr_array_unref(job->notices);
    g_free(job);
}

char *lu_export_job_join_notices(const LuExportJob *job)
{
    return g_strjoinv("\n", (char **)job->notices->pdata);
}
