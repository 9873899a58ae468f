#include "ui/widgets/results/past-question.h"

#include <glib/gi18n-lib.h>

#include "core/model/date-text.h"
#include "core/model/labels.h"
#include "core/model/sequence.h"
#include "ui/results/past.h"
#include "ui/widgets/common/message.h"

static void on_response(LuResults *results, const char *response)
{
    lu_results_answer_past(results, g_str_equal(response, "keep")       ? LU_PAST_KEEP
                                    : g_str_equal(response, "from-now") ? LU_PAST_FROM_NOW
                                    : g_str_equal(response, "ignore")   ? LU_PAST_IGNORE
                                                                        : LU_PAST_UNANSWERED);
}

void lu_ask_about_past(GtkWidget *parent, LuResults *results)
{
    const LuPlan *plan = lu_document_get_plan(lu_results_get_document(results));
    g_autofree char *body = g_strdup_printf(
        _("It is %s, and another order could move work that was planned before now. Jobs that have "
          "started can stay as they are, and the rest be planned from now on."),
        lu_label_moment(plan, (LuMoment){LU_MOMENT_DATE_TIME, lu_clock_now(plan->clock)}).str);
    AdwMessageDialog *dialog = lu_message_new(parent, _("Part of this plan is in the past"), body);
    adw_message_dialog_add_response(dialog, "ignore", _("_Ignore the time"));
    if (!lu_plan_has_records(plan))
        adw_message_dialog_add_response(dialog, "from-now", _("_Nothing has started"));
    adw_message_dialog_add_response(dialog, "keep", _("_Keep what has started"));
    adw_message_dialog_set_response_appearance(dialog, "keep", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "keep");
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_response), results,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}
