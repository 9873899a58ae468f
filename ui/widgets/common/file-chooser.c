#include "ui/widgets/common/file-chooser.h"

#include "ui/widgets/common/message.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GWeakRef owner;
    LuFileChosenFunc chosen;
    char *suffix; /* added to a bare name; NULL when opening */
    GFile *file;
} Choice;

static void finish_choice(Choice *choice, gboolean accepted)
{
    g_autoptr(GtkWidget) owner = g_weak_ref_get(&choice->owner);
    if (owner != NULL && gtk_widget_get_root(owner) != NULL)
        choice->chosen(accepted ? choice->file : NULL, owner);
    g_weak_ref_clear(&choice->owner);
    g_clear_object(&choice->file);
    g_free(choice->suffix);
    g_free(choice);
}

static void on_replace_response(AdwMessageDialog *dialog G_GNUC_UNUSED, const char *response,
                                Choice *choice)
{
    finish_choice(choice, g_str_equal(response, "replace"));
}

/* The chooser has asked about the name as typed, not about the one with the suffix. */
static void confirm_replace(Choice *choice)
{
    g_autoptr(GtkWidget) owner = g_weak_ref_get(&choice->owner);
    g_autofree char *name = g_filename_display_basename(g_file_peek_path(choice->file));
    g_autofree char *body = g_strdup_printf(_("“%s” already exists."), name);
    AdwMessageDialog *dialog = lu_message_new(owner, _("Replace the file?"), body);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "replace", _("_Replace"),
                                     NULL);
    adw_message_dialog_set_response_appearance(dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect(dialog, "response", G_CALLBACK(on_replace_response), choice);
    gtk_window_present(GTK_WINDOW(dialog));
}

static gboolean add_missing_suffix(Choice *choice)
{
    g_autofree char *name = g_file_get_basename(choice->file);
    const char *dot = strrchr(name, '.');
    /* "Week 12.3" has no suffix. */
    if (choice->suffix == NULL || (dot != NULL && g_ascii_isalpha(dot[1])))
        return FALSE;
    g_autofree char *path = g_strconcat(g_file_peek_path(choice->file), ".", choice->suffix, NULL);
    g_object_unref(choice->file);
    choice->file = g_file_new_for_path(path);
    return TRUE;
}

static void on_chooser_response(GtkFileChooserNative *chooser, int response, Choice *choice)
{
    if (response == GTK_RESPONSE_ACCEPT)
        choice->file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser));
    g_object_unref(chooser);

    if (choice->file != NULL && g_file_peek_path(choice->file) == NULL) {
        g_autoptr(GtkWidget) owner = g_weak_ref_get(&choice->owner);
        lu_show_problem(owner, _("Choose another place"),
                        _("Lineup works with files on this computer or on a mounted drive."));
        finish_choice(choice, FALSE);
    } else if (choice->file != NULL && add_missing_suffix(choice) &&
               g_file_query_exists(choice->file, NULL)) {
        confirm_replace(choice);
    } else {
        finish_choice(choice, choice->file != NULL);
    }
}

static void add_filters(GtkFileChooser *chooser, const LuFileQuestion *question)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, question->filter_name);
    for (const char *const *suffix = question->suffixes; *suffix != NULL; suffix++)
        gtk_file_filter_add_suffix(filter, *suffix);
    gtk_file_chooser_add_filter(chooser, filter);

    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    gtk_file_filter_set_name(all, _("All files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(chooser, all);
}

void lu_choose_file(gpointer owner, const LuFileQuestion *question, LuFileChosenFunc chosen)
{
    const gboolean saving = question->suggested_name != NULL;
    GtkFileChooserNative *native = gtk_file_chooser_native_new(
        question->title, lu_window_of(owner),
        saving ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(native);
    add_filters(chooser, question);
    if (question->folder != NULL)
        gtk_file_chooser_set_current_folder(chooser, question->folder, NULL);
    if (saving)
        gtk_file_chooser_set_current_name(chooser, question->suggested_name);

    Choice *choice = g_new0(Choice, 1);
    g_weak_ref_init(&choice->owner, owner);
    choice->chosen = chosen;
    choice->suffix = saving ? g_strdup(question->suffixes[0]) : NULL;
    g_signal_connect(native, "response", G_CALLBACK(on_chooser_response), choice);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(native), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(native));
}
