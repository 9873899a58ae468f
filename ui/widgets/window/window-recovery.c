/* Offers the drafts of unsaved work that a crash left. */
#include "ui/widgets/window/window-private.h"

#include "ui/widgets/common/message.h"

#include <glib/gi18n-lib.h>

static void recover(LuWindow *self, LuDraft *draft)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) plan = lu_draft_load_plan(draft, &error);
    if (plan == NULL) {
        lu_show_problem(self, _("The work was not recovered"), error->message);
        lu_draft_free(draft);
        return;
    }
    LuOrigin *origin = lu_draft_load_origin(draft);
    const gboolean is_same_file = self->document != NULL && origin->path != NULL &&
                                  g_strcmp0(origin->path, self->origin->path) == 0 &&
                                  !lu_document_is_modified(self->document);
    LuWindow *window = self->document == NULL || is_same_file
                           ? self
                           : lu_window_new(gtk_window_get_application(GTK_WINDOW(self)));
    lu_window_show_plan(window, plan, origin, draft);
    gtk_window_present(GTK_WINDOW(window));
}

static void offer_next(LuWindow *self);

static void on_recovery_response(LuWindow *self, const char *response)
{
    if (self->abandoned == NULL)
        return;
    LuDraft *draft = g_ptr_array_steal_index(self->abandoned, 0);
    if (g_str_equal(response, "recover"))
        recover(self, draft);
    else if (g_str_equal(response, "discard"))
        lu_draft_discard(draft);
    else
        lu_draft_free(draft);
    offer_next(self);
}

static void offer_next(LuWindow *self)
{
    if (self->abandoned->len == 0)
        return;
    const LuDraft *draft = g_ptr_array_index(self->abandoned, 0);
    g_autoptr(LuOrigin) origin = lu_draft_load_origin(draft);
    g_autoptr(GDateTime) time = lu_draft_get_time(draft);
    g_autofree char *when = time != NULL ? g_date_time_format(time, "%F %R") : g_strdup("?");
    g_autofree char *body =
        g_strdup_printf(_("Lineup closed before “%s” was saved. It was last changed on %s."),
                        lu_quote(origin->name).str, when);
    AdwMessageDialog *dialog = lu_window_new_question(self, _("Recover unsaved work?"), body,
                                                      G_CALLBACK(on_recovery_response));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Later"), "discard", _("_Discard"),
                                     "recover", _("_Recover"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "recover", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "recover");
    gtk_window_present(GTK_WINDOW(dialog));
}

void lu_window_offer_recovery(LuWindow *self)
{
    g_return_if_fail(self->abandoned == NULL);
    self->abandoned = lu_draft_find_abandoned();
    offer_next(self);
}
