/* Ways into a plan: new, example, file, recent file, dropped file. */
#include "ui/widgets/window/window-private.h"

#include "core/io/atomic-file.h"
#include "core/io/open.h"
#include "core/io/sheet/table-file.h"
#include "ui/document/starter-plan.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/common/file-chooser.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/import/import-dialog.h"

#include <glib/gi18n-lib.h>

/* It has no unit and no clock, so that a table can bring its own. */
static void show_bare_plan(LuWindow *self, LuOrigin *origin)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    lu_plan_add_stage(plan, "M1");
    lu_plan_add_stage(plan, "M2");
    lu_window_show_plan(self, plan, origin, NULL);
}

static void on_room_answered(LuWindow *self, const char *response)
{
    g_autoptr(LuPlan) plan = lu_starter_plan_new();
    lu_plan_set_room(plan, g_str_equal(response, "yes"));
    lu_window_show_plan(self, plan, lu_origin_new_unsaved(_("New plan")), NULL);
}

static void start_new_plan(LuWindow *self, const char *argument G_GNUC_UNUSED)
{
    AdwMessageDialog *dialog =
        lu_window_new_question(self, _("Is there room for pallets between the machines?"),
                               _("With room, jobs wait beside the machines and can pass each "
                                 "other. Without, a finished job stays on its machine, and all "
                                 "keep their order. The Line page can change this later."),
                               G_CALLBACK(on_room_answered));
    adw_message_dialog_add_responses(dialog, "cancel", _("_No room"), "yes",
                                     _("_Yes, there is room"), NULL);
    adw_message_dialog_set_default_response(dialog, "yes");
    gtk_window_present(GTK_WINDOW(dialog));
}

void lu_window_new_plan(LuWindow *self)
{
    lu_window_guard_unsaved(self, start_new_plan, NULL);
}

static void tell_not_opened(LuWindow *self, const GError *error)
{
    lu_show_problem(self, _("The file was not opened"), error->message);
}

static void load_example(LuWindow *self, const char *name)
{
    g_autofree char *path = g_strdup_printf("/org/lineup/Lineup/examples/%s.lineup", name);
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) content = g_resources_lookup_data(path, 0, &error);
    g_autoptr(LuPlan) plan =
        content != NULL ? lu_open_bytes(content, name, NULL, NULL, &error) : NULL;
    if (plan != NULL)
        lu_window_show_plan(self, plan, lu_origin_new_unsaved(plan->title ? plan->title : name),
                            NULL);
    else
        tell_not_opened(self, error);
}

void lu_window_open_example(LuWindow *self, const char *name)
{
    lu_window_guard_unsaved(self, load_example, name);
}

static void on_demonstration_ended(LuWindow *self)
{
    g_signal_handlers_disconnect_by_func(self->results, on_demonstration_ended, self);
    lu_document_set_saved(self->document, lu_document_get_plan(self->document));
    lu_window_refresh(self);
}

void lu_window_demonstrate(LuWindow *self)
{
    load_example(self, "five-jobs");
    lu_results_sequence(self->results);
    g_signal_connect_swapped(self->results, "notify::running", G_CALLBACK(on_demonstration_ended),
                             self);
}

static void tell_notices(LuWindow *self, GPtrArray *notices)
{
    enum { MOST_SHOWN = 8 };
    if (notices->len == 0)
        return;
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < MIN(notices->len, MOST_SHOWN); i++)
        g_string_append_printf(text, "%s%s", i > 0 ? "\n\n" : "", (char *)notices->pdata[i]);
    if (notices->len > MOST_SHOWN)
        g_string_append(text, "\n\n…");
    lu_show_problem(self, _("Notes on this file"), text->str);
}

/* These come up each time the plan is opened, so they do not get a dialog. */
static void tell_first_oddity(LuWindow *self, const LuPlan *plan)
{
    g_autoptr(GPtrArray) oddities = g_ptr_array_new_with_free_func(g_free);
    lu_plan_find_oddities(plan, oddities);
    if (oddities->len > 0)
        lu_document_tell(self->document, FALSE, "%s", (char *)oddities->pdata[0]);
}

/* A file that has been read. */
typedef struct {
    char *path;
    GBytes *content;
    LuFileInfo info;
} Source;

static void source_free(gpointer data)
{
    Source *source = data;
    g_free(source->path);
    g_bytes_unref(source->content);
    g_free(source);
}

/* NULL, with a message, if it cannot be read. */
static Source *read_source(LuWindow *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    GBytes *content = lu_read_file(path, &error);
    if (content == NULL) {
        tell_not_opened(self, error);
        return NULL;
    }
    Source *source = g_new(Source, 1);
    *source = (Source){g_strdup(path), content, lu_probe_bytes(content)};
    return source;
}

static void load_instance(LuWindow *self, const Source *source, guint instance)
{
    const char *path = source->path;
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    const LuOpenOptions options = {.instance = instance};
    g_autoptr(LuPlan) plan =
        lu_open_content(source->content, path, name, &options, notices, &error);
    if (plan == NULL) {
        tell_not_opened(self, error);
        return;
    }
    const gboolean is_plan = source->info.kind == LU_FILE_PLAN;
    lu_window_show_plan(
        self, plan,
        is_plan ? lu_origin_new_file(path, source->content) : lu_origin_new_imported(path), NULL);
    lu_window_remember_file(self, path);
    tell_first_oddity(self, plan);
    if (is_plan)
        tell_notices(self, notices);
}

static void on_instance_chosen(LuWindow *self, const char *response, AdwMessageDialog *dialog)
{
    GtkSpinButton *number = GTK_SPIN_BUTTON(adw_message_dialog_get_extra_child(dialog));
    gtk_spin_button_update(number);
    if (g_str_equal(response, "open"))
        load_instance(self, g_object_get_data(G_OBJECT(dialog), "source"),
                      gtk_spin_button_get_value_as_int(number));
}

/* Takes `source`. */
static void load_source(LuWindow *self, Source *source)
{
    const LuFileInfo info = source->info;
    if (info.instance_count <= 1) {
        load_instance(self, source, 0);
        source_free(source);
        return;
    }
    g_autofree char *body =
        g_strdup_printf(_("The file holds instances 1 to %u."), info.instance_count);
    AdwMessageDialog *dialog =
        lu_window_new_question(self, _("Which instance?"), body, G_CALLBACK(on_instance_chosen));
    GtkWidget *number = gtk_spin_button_new_with_range(1, info.instance_count, 1);
    lu_set_accessible_name(number, _("Instance"));
    adw_message_dialog_set_extra_child(dialog, number);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "open", _("_Open"), NULL);
    adw_message_dialog_set_default_response(dialog, "open");
    g_object_set_data_full(G_OBJECT(dialog), "source", source, source_free);
    gtk_window_present(GTK_WINDOW(dialog));
}

/* The answer to the question about unsaved work may have saved to this very file. */
static void load_afresh(LuWindow *self, const char *path)
{
    Source *source = read_source(self, path);
    if (source != NULL)
        load_source(self, source);
}

static void import_table(LuWindow *self, const char *path)
{
    if (!lu_window_commit_edits(self))
        return;
    if (self->document == NULL)
        show_bare_plan(self, lu_origin_new_imported(path));
    g_autoptr(GFile) file = g_file_new_for_path(path);
    lu_window_import_file(self, file);
}

void lu_window_open(LuWindow *self, const char *path)
{
    Source *source = read_source(self, path);
    if (source == NULL)
        return;
    if (source->info.kind == LU_FILE_TABLE)
        import_table(self, path);
    else if (self->next != NULL || lu_window_has_unsaved_work(self))
        lu_window_guard_unsaved(self, load_afresh, path);
    else
        load_source(self, g_steal_pointer(&source));
    g_clear_pointer(&source, source_free);
}

static void on_file_chosen(GFile *file, gpointer self)
{
    if (file != NULL)
        lu_window_open(self, g_file_peek_path(file));
}

static void choose(LuWindow *self, const char *title, const char *filter,
                   const char *const *suffixes)
{
    g_auto(GStrv) recent = lu_settings_load_recent();
    g_autoptr(GFile) latest = recent[0] != NULL ? g_file_new_for_path(recent[0]) : NULL;
    g_autoptr(GFile) folder = latest != NULL ? g_file_get_parent(latest) : NULL;
    const LuFileQuestion question = {title, NULL, folder, filter, suffixes};
    lu_choose_file(self, &question, on_file_chosen);
}

static const char *const SUFFIXES[] = {"lineup", "json", LU_TABLE_SUFFIXES, NULL};

void lu_window_choose_file(LuWindow *self)
{
    choose(self, _("Open"), _("Plans and job lists"), SUFFIXES);
}

void lu_window_choose_table(LuWindow *self)
{
    enum { FIRST_OF_TABLES = 2 };
    choose(self, _("Import jobs"), _("Job lists"), SUFFIXES + FIRST_OF_TABLES);
}

static gboolean on_drop(LuWindow *self, const GValue *value)
{
    const GSList *files = g_value_get_boxed(value);
    const char *path = files != NULL ? g_file_peek_path(files->data) : NULL;
    if (path != NULL)
        lu_window_open(self, path);
    return path != NULL;
}

void lu_window_init_opening(LuWindow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self->content), GTK_EVENT_CONTROLLER(target));
}
