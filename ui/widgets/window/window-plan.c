/* The plan that the window shows: its widgets, its title and its draft. */
#include "ui/widgets/window/window-private.h"

#include "ui/widgets/export/export.h"
#include "ui/widgets/form/value-entry.h"
#include "ui/widgets/results/sequence-button.h"
#include "ui/widgets/window/list-banner.h"

#include <glib/gi18n-lib.h>

#define CHECK_AFTER_SECONDS 2

static gboolean tell_of_failure(gpointer data)
{
    LuWindow *self = data;
    self->draft_timer = 0;
    g_autoptr(GError) error = lu_draft_take_error(self->draft);
    if (error != NULL)
        lu_document_tell(self->document, FALSE,
                         _("Unsaved work would not survive a crash, so save often. %s"),
                         error->message);
    return G_SOURCE_REMOVE;
}

static void keep_draft(LuWindow *self)
{
    const gboolean modified = lu_document_is_modified(self->document);
    lu_draft_store(self->draft, modified ? lu_document_get_plan(self->document) : NULL,
                   self->origin);
    if (modified && self->draft_timer == 0)
        self->draft_timer = g_timeout_add_seconds(CHECK_AFTER_SECONDS, tell_of_failure, self);
}

void lu_window_refresh(LuWindow *self)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    g_autofree char *title =
        g_strconcat(self->origin->name, lu_document_is_modified(self->document) ? " •" : "", NULL);
    g_autofree char *window_title = g_strconcat(title, " – Lineup", NULL);
    const gboolean has_own_title =
        plan->title != NULL && !g_str_equal(plan->title, self->origin->name);
    adw_window_title_set_title(self->title, title);
    adw_window_title_set_subtitle(self->title, has_own_title ? plan->title : "");
    gtk_window_set_title(GTK_WINDOW(self), window_title);
    lu_set_fallback_title(self->document, self->origin->name);
    lu_window_update_actions(self);
    lu_window_fill_update_menu(self);
    keep_draft(self);
}

/* A toast speaks of the plan as it was, and its Undo would now undo something else. */
static void on_changed(LuWindow *self)
{
    lu_toast_dismiss(self->toast);
    lu_window_refresh(self);
}

static void on_message(LuWindow *self, const char *text, gboolean offer_undo)
{
    lu_toast_show(self->toast, text, offer_undo);
}

static void on_passing_answered(LuWindow *self, const char *response, GObject *dialog)
{
    if (g_str_equal(response, "pass"))
        lu_document_apply_or_tell(self->document, g_object_get_data(dialog, "floor"),
                                  g_object_get_data(dialog, "action"));
}

static void on_passing_needed(LuWindow *self, const LuPlan *floor, const char *action)
{
    g_autofree char *feature = lu_plan_find_floor_feature(floor);
    /* Translators: %s is a phrase such as "the batches of “Oven”". */
    g_autofree char *body = g_strdup_printf(
        _("Jobs now keep their order at every machine. To allow for %s, they must be able to pass "
          "each other: a free machine then takes the waiting job that stands highest."),
        feature != NULL ? feature : _("work that was done out of order"));
    AdwMessageDialog *dialog = lu_window_new_question(self, _("Let jobs pass each other?"), body,
                                                      G_CALLBACK(on_passing_answered));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "pass", _("_Let them pass"),
                                     NULL);
    adw_message_dialog_set_response_appearance(dialog, "pass", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "pass");
    g_object_set_data_full(G_OBJECT(dialog), "floor", lu_plan_ref(floor),
                           (GDestroyNotify)lu_plan_unref);
    g_object_set_data_full(G_OBJECT(dialog), "action", g_strdup(action), g_free);
    gtk_window_present(GTK_WINDOW(dialog));
}

void lu_window_close_plan(LuWindow *self)
{
    if (self->document == NULL)
        return;
    g_signal_handlers_disconnect_by_data(self->document, self);
    g_signal_handlers_disconnect_by_data(self->results, self);
    g_clear_handle_id(&self->draft_timer, g_source_remove);
    lu_toast_dismiss(self->toast);
    lu_workspace_read_layout(self->workspace, &self->layout);
    if (self->origin->path != NULL)
        lu_settings_save_tab(self->origin->path, self->last_study);
    self->workspace = NULL;
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    adw_bin_set_child(self->content, NULL);
    adw_bin_set_child(self->sequence_slot, NULL);
    g_object_run_dispose(G_OBJECT(self->results));
    g_clear_object(&self->results);
    g_clear_object(&self->document);
    g_clear_pointer(&self->origin, lu_origin_free);
    g_clear_pointer(&self->draft, lu_draft_discard);
}

/* A promise is for a selected job, and a plan opens with none. */
static void note_study(LuWindow *self)
{
    const LuStudy shown = lu_results_get_shown(self->results);
    if (shown != LU_STUDY_NONE)
        self->last_study = shown == LU_STUDY_PROMISE ? LU_STUDY_LATE : shown;
}

void lu_window_show_plan(LuWindow *self, const LuPlan *plan, LuOrigin *origin, LuDraft *draft)
{
    lu_window_close_plan(self);
    self->origin = origin;
    self->draft = draft != NULL ? draft : lu_draft_new();
    self->document = lu_document_new(plan);
    if (draft != NULL)
        lu_document_set_saved(self->document, NULL);
    g_signal_connect_swapped(self->document, "changed", G_CALLBACK(on_changed), self);
    g_signal_connect_swapped(self->document, "passing-needed", G_CALLBACK(on_passing_needed), self);
    g_signal_connect_swapped(self->document, "message", G_CALLBACK(on_message), self);
    g_signal_connect_swapped(self->document, "selection-changed",
                             G_CALLBACK(lu_window_update_actions), self);

    self->results = lu_results_new(self->document);
    self->workspace = LU_WORKSPACE(lu_workspace_new(self->document, self->results, &self->layout));
    self->last_study = origin->path != NULL ? lu_settings_load_tab(origin->path) : LU_STUDY_NONE;
    lu_results_open_study(self->results, self->last_study);
    g_signal_connect_swapped(self->results, "changed", G_CALLBACK(note_study), self);
    g_signal_connect_swapped(self->results, "notify::running", G_CALLBACK(lu_window_update_actions),
                             self);
    GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_widget_set_vexpand(GTK_WIDGET(self->workspace), TRUE);
    gtk_box_append(GTK_BOX(column), lu_list_banner_new(self->document));
    gtk_box_append(GTK_BOX(column), GTK_WIDGET(self->workspace));
    adw_bin_set_child(self->content, column);
    adw_bin_set_child(self->sequence_slot, lu_sequence_button_new(self->results));
    gtk_widget_show(self->plan_start);
    gtk_widget_show(self->plan_end);
    gtk_widget_grab_focus(GTK_WIDGET(lu_workspace_get_table(self->workspace)));
    lu_window_refresh(self);
}

gboolean lu_window_commit_edits(LuWindow *self)
{
    if (self->workspace == NULL)
        return TRUE;
    LuJobTable *table = lu_workspace_get_table(self->workspace);
    if (!lu_value_entry_commit_focused(GTK_WINDOW(self)))
        return FALSE;
    if (lu_job_table_commit(table))
        return TRUE;
    /* Once more with the table in front, where its refusal can be seen. */
    lu_workspace_show_jobs(self->workspace);
    gtk_widget_grab_focus(GTK_WIDGET(table));
    return lu_job_table_commit(table);
}
