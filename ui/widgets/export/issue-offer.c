/* Once the dispatch lists are out, the plan can be issued. */
#include <glib/gi18n-lib.h>

#include "core/simulate/issue.h"
#include "ui/results/results.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/export/export-job.h"

void lu_export_job_offer_issue(const LuExportJob *job, GtkWindow *parent, LuDocument *document)
{
    const LuSchedule *own = lu_document_get_schedule(document);
    if (job->format != LU_EXPORT_PDF || job->options.chart_only || job->options.review ||
        job->count > 1 || !lu_is_same_outcome(own, job->schedules[0].schedule))
        return;
    g_autoptr(LuPlan) issued = lu_plan_copy(lu_schedule_plan(own));
    lu_plan_issue(issued, own);
    if (lu_issued_equal(issued->issued, lu_schedule_plan(own)->issued))
        return;

    AdwMessageDialog *dialog =
        lu_message_new(parent, _("Issue this plan?"),
                       _("If these lists go to the floor, issue the plan. It then remembers what "
                         "the floor was told: Progress shows what has changed since, and Sequence "
                         "moves a job only for a clear gain."));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Not now"), "issue", _("_Issue"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "issue", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "issue");
    g_signal_connect_object(dialog, "response::issue", G_CALLBACK(lu_document_issue), document,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}
