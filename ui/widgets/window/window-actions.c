/* The window's commands: one table gives each its name, keys, condition and effect. */
#include "ui/widgets/window/window-private.h"

#include "ui/document/job-edits.h"
#include "ui/widgets/clock/clock-dialog.h"
#include "ui/widgets/export/export.h"

#include "ui/widgets/window/help.h"

#include <glib/gi18n-lib.h>

/* Exactly one of the three functions is set. */
typedef struct {
    const char *name;
    LuNeed need;
    const char *keys[3];
    void (*on_window)(LuWindow *self);
    void (*on_document)(LuDocument *document);
    void (*dialog)(GtkWindow *parent, LuDocument *document);
} Command;

static void sequence(LuWindow *self)
{
    lu_results_sequence(self->results);
}

static void promise_date(LuWindow *self)
{
    lu_results_promise_date(self->results);
}

static void insert_at_best_place(LuWindow *self)
{
    lu_results_insert_at_best_place(self->results);
}

static void show_late(LuWindow *self)
{
    lu_results_open_study(self->results, LU_STUDY_LATE);
}

static void add_job(LuWindow *self)
{
    lu_job_table_add_job(lu_jobs_page_get_table(lu_workspace_show_jobs(self->workspace)));
}

static void find(LuWindow *self)
{
    lu_jobs_page_find(lu_workspace_show_jobs(self->workspace));
}

static void show_jobs(LuWindow *self)
{
    gtk_widget_grab_focus(
        GTK_WIDGET(lu_jobs_page_get_table(lu_workspace_show_jobs(self->workspace))));
}

static void show_line(LuWindow *self)
{
    lu_workspace_show_line(self->workspace);
}

static void show_progress(LuWindow *self)
{
    lu_workspace_show_progress(self->workspace, "");
}

static void report_progress(LuWindow *self)
{
    const guint job = lu_document_get_lead(self->document);
    lu_workspace_show_progress(
        self->workspace,
        job != LU_NO_JOB ? lu_plan_job(lu_document_get_plan(self->document), job)->name : "");
}

static void next_pane(LuWindow *self)
{
    lu_workspace_focus_next_pane(self->workspace);
}

static void export_image(LuWindow *self)
{
    lu_export_dialog_present(GTK_WINDOW(self), self->document, self->origin->name, LU_EXPORT_PNG);
}

static void export_report(LuWindow *self)
{
    lu_export_dialog_present(GTK_WINDOW(self), self->document, self->origin->name, LU_EXPORT_PDF);
}

static void export_workbook(LuWindow *self)
{
    lu_window_export_table(self, "xlsx");
}

static void export_csv(LuWindow *self)
{
    lu_window_export_table(self, "csv");
}

static void copy_chart(LuWindow *self)
{
    lu_copy_chart(GTK_WIDGET(self), self->document);
}

static void show_help(LuWindow *self)
{
    lu_help_present(GTK_WINDOW(self));
}

static void show_shortcuts(LuWindow *self)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource("/org/lineup/Lineup/ui/shortcuts.ui");
    GtkWindow *window = GTK_WINDOW(gtk_builder_get_object(builder, "shortcuts"));
    gtk_window_set_transient_for(window, GTK_WINDOW(self));
    gtk_window_present(window);
}

static void show_about(LuWindow *self)
{
    adw_show_about_window(
        GTK_WINDOW(self), "application-name", "Lineup", "application-icon", LU_APP_ID, "version",
        LU_VERSION, "license-type", GTK_LICENSE_MIT_X11, "translator-credits",
        _("translator-credits"), "comments",
        _("Lineup decides the order of jobs on a line with little room between its machines. It "
          "builds on Jung Kim’s paper “A Sequencing Considering Delivery and Machine Idle time in "
          "Production System with Buffer Constrained”."),
        NULL);
}

static void close_window(LuWindow *self)
{
    gtk_window_close(GTK_WINDOW(self));
}

static const Command COMMANDS[] = {
    {"new", LU_NEEDS_NOTHING, {"<Control>n"}, .on_window = lu_window_new_plan},
    {"open", LU_NEEDS_NOTHING, {"<Control>o"}, .on_window = lu_window_choose_file},
    {"import", LU_NEEDS_NOTHING, {"<Control>i"}, .on_window = lu_window_choose_table},
    {"update", LU_NEEDS_PLAN, {"<Control>u"}, .on_window = lu_window_update_jobs},
    {"save", LU_NEEDS_PLAN, {"<Control>s"}, .on_window = lu_window_save},
    {"save-as", LU_NEEDS_PLAN, {"<Control><Shift>s"}, .on_window = lu_window_save_as},
    {"close", LU_NEEDS_NOTHING, {"<Control>w", "<Control>q"}, .on_window = close_window},
    {"shortcuts", LU_NEEDS_NOTHING, {"<Control>question"}, .on_window = show_shortcuts},
    {"help", LU_NEEDS_NOTHING, {"F1"}, .on_window = show_help},
    {"about", LU_NEEDS_NOTHING, {NULL}, .on_window = show_about},

    {"undo", LU_NEEDS_UNDO, {"<Control>z"}, .on_document = lu_document_undo},
    {"redo", LU_NEEDS_REDO, {"<Control><Shift>z", "<Control>y"}, .on_document = lu_document_redo},
    {"sequence", LU_NEEDS_JOBS, {"F5", "<Control>Return"}, .on_window = sequence},
    {"clock", LU_NEEDS_PLAN, {"<Control>t"}, .dialog = lu_clock_dialog_present},
    {"report", LU_NEEDS_SELECTION, {NULL}, .on_window = report_progress},

    {"add-job", LU_NEEDS_PLAN, {"<Control>j"}, .on_window = add_job},
    {"duplicate", LU_NEEDS_SELECTION, {"<Control>d"}, .on_document = lu_jobs_duplicate},
    {"delete", LU_NEEDS_SELECTION, {NULL}, .on_document = lu_jobs_delete},
    {"move-up", LU_NEEDS_SELECTION, {"<Alt>Up"}, .on_document = lu_jobs_move_up},
    {"move-down", LU_NEEDS_SELECTION, {"<Alt>Down"}, .on_document = lu_jobs_move_down},
    {"pin", LU_NEEDS_SELECTION, {"<Control>k"}, .on_document = lu_jobs_toggle_pin},
    {"lock-to-here", LU_NEEDS_SELECTION, {"<Control>l"}, .on_document = lu_jobs_lock_to_here},
    {"unpin-all", LU_NEEDS_JOBS, {"<Control><Shift>k"}, .on_document = lu_jobs_unpin_all},
    {"promise", LU_NEEDS_SELECTION, {"<Control><Shift>b"}, .on_window = promise_date},
    {"insert-best", LU_NEEDS_SELECTION, {"<Control>b"}, .on_window = insert_at_best_place},

    {"find", LU_NEEDS_JOBS, {"<Control>f"}, .on_window = find},
    {"show-jobs", LU_NEEDS_PLAN, {"<Alt>1"}, .on_window = show_jobs},
    {"show-line", LU_NEEDS_PLAN, {"<Alt>2"}, .on_window = show_line},
    {"show-progress", LU_NEEDS_PLAN, {"<Control>r"}, .on_window = show_progress},
    {"show-late", LU_NEEDS_PLAN, {"<Alt>3"}, .on_window = show_late},
    {"next-pane", LU_NEEDS_PLAN, {"F6"}, .on_window = next_pane},

    {"export-image", LU_NEEDS_ORDER, {"<Control>e"}, .on_window = export_image},
    {"export-report", LU_NEEDS_ORDER, {"<Control><Shift>e"}, .on_window = export_report},
    {"export-workbook", LU_NEEDS_ORDER, {NULL}, .on_window = export_workbook},
    {"export-csv", LU_NEEDS_ORDER, {NULL}, .on_window = export_csv},
    {"copy-chart", LU_NEEDS_ORDER, {"<Control><Shift>c"}, .on_window = copy_chart},
    {"print", LU_NEEDS_ORDER, {"<Control>p"}, .dialog = lu_print_document},
    {"issue", LU_NEEDS_ORDER, {NULL}, .on_document = lu_document_issue},
    {"withdraw-issue", LU_NEEDS_ISSUE, {NULL}, .on_document = lu_document_withdraw_issue},
};

static void on_command(GAction *action, GVariant *parameter G_GNUC_UNUSED, LuWindow *self)
{
    const Command *command = COMMANDS;
    while (!g_str_equal(command->name, g_action_get_name(action)))
        command++;
    /* Undo first takes back what is being typed. Commands that need no plan guard it themselves. */
    if (command->need == LU_NEEDS_UNDO &&
        lu_job_table_cancel(lu_workspace_get_table(self->workspace)))
        return;
    if (command->need != LU_NEEDS_NOTHING && !lu_window_commit_edits(self) &&
        command->need != LU_NEEDS_UNDO)
        return;

    if (command->need == LU_NEEDS_PLAN || command->need == LU_NEEDS_JOBS)
        lu_job_table_drop_spare_row(lu_workspace_get_table(self->workspace));

    if (command->on_window != NULL)
        command->on_window(self);
    else if (command->on_document != NULL)
        command->on_document(self->document);
    else
        command->dialog(GTK_WINDOW(self), self->document);
}

static void on_open_recent(GSimpleAction *action G_GNUC_UNUSED, GVariant *path, gpointer self)
{
    lu_window_open(self, g_variant_get_bytestring(path));
}

static void on_open_example(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer self)
{
    lu_window_open_example(self, g_variant_get_string(name, NULL));
}

void lu_window_init_actions(LuWindow *self)
{
    static const GActionEntry WITH_PARAMETER[] = {
        {.name = "open-recent", .activate = on_open_recent, .parameter_type = "ay"},
        {.name = "open-example", .activate = on_open_example, .parameter_type = "s"},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), WITH_PARAMETER,
                                    G_N_ELEMENTS(WITH_PARAMETER), self);
    for (gsize i = 0; i < G_N_ELEMENTS(COMMANDS); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(COMMANDS[i].name, NULL);
        g_object_set_data(G_OBJECT(action), LU_NEED_KEY, (gpointer)&COMMANDS[i].need);
        g_signal_connect(action, "activate", G_CALLBACK(on_command), self);
        g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
    }
    lu_window_update_actions(self);
}

void lu_window_set_accelerators(GtkApplication *application)
{
    for (gsize i = 0; i < G_N_ELEMENTS(COMMANDS); i++) {
        g_autofree char *action = g_strconcat("win.", COMMANDS[i].name, NULL);
        gtk_application_set_accels_for_action(application, action, COMMANDS[i].keys);
    }
}
