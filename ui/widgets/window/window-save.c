/* Saving, and the question that keeps unsaved work from being lost. */
#include "ui/widgets/window/window-private.h"

#include "core/io/export/export.h"
#include "ui/widgets/common/file-chooser.h"
#include "ui/widgets/common/message.h"

#include <glib/gi18n-lib.h>

/* Does, or drops, what was waiting for the plan to be saved. */
static void go_on(LuWindow *self, gboolean proceed)
{
    const LuNextFunc next = self->next;
    g_autofree char *argument = g_steal_pointer(&self->next_argument);
    self->next = NULL;
    if (proceed && next != NULL)
        next(self, argument);
}

static void write_plan(LuWindow *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    LuOrigin *saved = lu_origin_save(self->document, path, &error);
    if (saved != NULL) {
        lu_origin_free(self->origin);
        self->origin = saved;
        lu_window_remember_file(self, saved->path);
        lu_window_refresh(self);
    } else {
        lu_show_problem(self, _("The plan was not saved"), error->message);
    }
    go_on(self, saved != NULL);
}

static void choose_place(LuWindow *self, const char *title, const char *filter, const char *stem,
                         const char *suffix, LuFileChosenFunc chosen)
{
    g_autofree char *name = g_strdelimit(g_strconcat(stem, ".", suffix, NULL), "/\\", '-');
    g_autoptr(GFile) file =
        self->origin->path != NULL ? g_file_new_for_path(self->origin->path) : NULL;
    g_autoptr(GFile) folder = file != NULL ? g_file_get_parent(file) : NULL;
    const LuFileQuestion question = {title, name, folder, filter, (const char *[]){suffix, NULL}};
    lu_choose_file(self, &question, chosen);
}

static void on_plan_place_chosen(GFile *file, gpointer self)
{
    if (file != NULL)
        write_plan(self, g_file_peek_path(file));
    else
        go_on(self, FALSE);
}

void lu_window_save_as(LuWindow *self)
{
    choose_place(self, _("Save the plan"), _("Lineup plans"), self->origin->name, "lineup",
                 on_plan_place_chosen);
}

static void on_overwrite_response(LuWindow *self, const char *response)
{
    if (g_str_equal(response, "replace"))
        write_plan(self, self->origin->path);
    else if (g_str_equal(response, "save-as"))
        lu_window_save_as(self);
    else
        go_on(self, FALSE);
}

void lu_window_save(LuWindow *self)
{
    if (self->origin->path == NULL) {
        lu_window_save_as(self);
    } else if (!lu_origin_changed_on_disk(self->origin)) {
        write_plan(self, self->origin->path);
    } else {
        g_autofree char *body = g_strdup_printf(
            _("Something else has written “%s” since it was opened here. Replacing it loses those "
              "changes."),
            self->origin->name);
        AdwMessageDialog *dialog = lu_window_new_question(self, _("The file has changed"), body,
                                                          G_CALLBACK(on_overwrite_response));
        adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "replace", _("_Replace"),
                                         "save-as", _("Save _as…"), NULL);
        adw_message_dialog_set_response_appearance(dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
        adw_message_dialog_set_default_response(dialog, "save-as");
        gtk_window_present(GTK_WINDOW(dialog));
    }
}

static void on_unsaved_response(LuWindow *self, const char *response)
{
    if (g_str_equal(response, "save"))
        lu_window_save(self);
    else
        go_on(self, g_str_equal(response, "discard"));
}

gboolean lu_window_has_unsaved_work(LuWindow *self)
{
    if (lu_window_commit_edits(self) && self->workspace != NULL)
        lu_job_table_drop_spare_row(lu_workspace_get_table(self->workspace));
    return self->document != NULL && lu_document_is_modified(self->document);
}

void lu_window_guard_unsaved(LuWindow *self, LuNextFunc next, const char *argument)
{
    if (self->next != NULL)
        return;
    self->next = next;
    self->next_argument = g_strdup(argument);
    if (!lu_window_has_unsaved_work(self)) {
        go_on(self, TRUE);
        return;
    }
    g_autofree char *body = g_strdup_printf(_("“%s” has changes that are not saved."),
                                            lu_quote(self->origin->name).str);
    AdwMessageDialog *dialog =
        lu_window_new_question(self, _("Save the changes?"), body, G_CALLBACK(on_unsaved_response));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    gtk_window_present(GTK_WINDOW(dialog));
}

static void write_table(LuWindow *self, GFile *file, LuTableFormat format)
{
    if (file == NULL)
        return;
    g_autoptr(GError) error = NULL;
    const char *path = g_file_peek_path(file);
    g_autofree char *name = g_filename_display_basename(path);
    /* The name that the user typed outranks the command they chose. */
    if (g_str_has_suffix(name, ".csv") || g_str_has_suffix(name, ".xlsx"))
        format = g_str_has_suffix(name, ".csv") ? LU_TABLE_CSV : LU_TABLE_XLSX;
    if (lu_export_table(lu_document_get_schedule(self->document), path, format, &error))
        lu_document_tell(self->document, FALSE, _("Exported “%s”"), name);
    else
        lu_show_problem(self, _("The job list was not exported"), error->message);
}

static void on_csv_place_chosen(GFile *file, gpointer self)
{
    write_table(self, file, LU_TABLE_CSV);
}

static void on_workbook_place_chosen(GFile *file, gpointer self)
{
    write_table(self, file, LU_TABLE_XLSX);
}

void lu_window_export_table(LuWindow *self, const char *suffix)
{
    /* Translators: the name of an exported job list. It must not be the plan's alone, which is
     * often that of the list it was made from. */
    g_autofree char *stem = g_strdup_printf(_("%s (sequenced)"), self->origin->name);

    choose_place(self, _("Export the job list"), _("Job lists"), stem, suffix,
                 g_str_equal(suffix, "csv") ? on_csv_place_chosen : on_workbook_place_chosen);
}
