#include "ui/widgets/line/changeover-dialog.h"

#include "core/io/atomic-file.h"
#include "core/io/import/changeover-table.h"
#include "core/io/list-paths.h"
#include "core/io/sheet/table-file.h"
#include "core/model/time-text.h"
#include "ui/document/changeover-edits.h"
#include "ui/widgets/common/file-chooser.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/form/value-entry.h"

#include <glib/gi18n-lib.h>

/* More families than this are shown a block at a time. */
#define BLOCK 8

#define LU_TYPE_CHANGEOVER_DIALOG (lu_changeover_dialog_get_type())
G_DECLARE_FINAL_TYPE(LuChangeoverDialog, lu_changeover_dialog, LU, CHANGEOVER_DIALOG, AdwWindow)

struct _LuChangeoverDialog {
    AdwWindow parent_instance;
    LuDocument *document;
    guint machine;
    GPtrArray *families; /* the jobs', then those that only the table names */
    guint used_count;
    GtkWidget *body, *grid_holder, *refusal;
    GtkDropDown *from_block, *to_block;
};

G_DEFINE_FINAL_TYPE(LuChangeoverDialog, lu_changeover_dialog, ADW_TYPE_WINDOW)

static gboolean commit_pair(LuValueEntry *entry, const char *text, gpointer data, GError **error)
{
    LuChangeoverDialog *self = data;
    return lu_changeovers_set(self->document, self->machine,
                              g_object_get_data(G_OBJECT(entry), "from"),
                              g_object_get_data(G_OBJECT(entry), "to"), text, error);
}

static GtkWidget *new_cell(LuChangeoverDialog *self, char *from, char *to)
{
    if (from == to)
        return gtk_label_new("–");
    const LuPlan *plan = lu_document_get_plan(self->document);
    const LuMachine *machine = &plan->machines[self->machine];
    g_autofree char *name = g_strdup_printf(_("From %s to %s"), from, to);
    GtkWidget *entry = lu_value_entry_new(name, 5, commit_pair, self);
    g_object_set_data(G_OBJECT(entry), "from", from);
    g_object_set_data(G_OBJECT(entry), "to", to);
    lu_value_entry_set_placeholder(LU_VALUE_ENTRY(entry),
                                   lu_duration_to_text(machine->changeover, plan->unit).str);
    const LuTime time = lu_machine_find_changeover(machine, from, to);
    if (time != LU_TIME_NONE)
        lu_value_entry_show(LU_VALUE_ENTRY(entry), lu_duration_to_text(time, plan->unit).str);
    return entry;
}

static GtkWidget *new_heading(LuChangeoverDialog *self, char **name)
{
    const char *family = *name;
    GtkWidget *label = lu_label_new(family, "heading");
    lu_set_style(label, "warning", name >= (char **)self->families->pdata + self->used_count);
    gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
    gtk_label_set_max_width_chars(GTK_LABEL(label), 10);
    gtk_widget_set_tooltip_text(label, family);
    return label;
}

static void show_block(LuChangeoverDialog *self)
{
    char **from =
        (char **)self->families->pdata + BLOCK * gtk_drop_down_get_selected(self->from_block);
    char **to = (char **)self->families->pdata + BLOCK * gtk_drop_down_get_selected(self->to_block);
    char **end = (char **)self->families->pdata + self->families->len;
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 6, "halign",
                                 GTK_ALIGN_CENTER, NULL);
    gtk_grid_attach(grid, lu_label_new(_("From \\ to"), "dim-label"), 0, 0, 1, 1);
    for (int column = 0; column < BLOCK && to + column < end; column++)
        gtk_grid_attach(grid, new_heading(self, to + column), column + 1, 0, 1, 1);
    for (int row = 0; row < BLOCK && from + row < end; row++) {
        gtk_grid_attach(grid, new_heading(self, from + row), 0, row + 1, 1, 1);
        for (int column = 0; column < BLOCK && to + column < end; column++)
            gtk_grid_attach(grid, new_cell(self, from[row], to[column]), column + 1, row + 1, 1, 1);
    }
    adw_bin_set_child(ADW_BIN(self->grid_holder), GTK_WIDGET(grid));
}

static GtkDropDown *add_block_chooser(LuChangeoverDialog *self, GtkWidget *row, const char *name)
{
    GtkStringList *blocks = gtk_string_list_new(NULL);
    for (guint first = 0; first < self->families->len; first += BLOCK) {
        const guint last = MIN(first + BLOCK, self->families->len) - 1;
        gtk_string_list_take(blocks,
                             g_strdup_printf("%s – %s", lu_quote(self->families->pdata[first]).str,
                                             lu_quote(self->families->pdata[last]).str));
    }
    GtkWidget *chooser = gtk_drop_down_new(G_LIST_MODEL(blocks), NULL);
    lu_set_accessible_name(chooser, name);
    g_signal_connect_swapped(chooser, "notify::selected", G_CALLBACK(show_block), self);
    gtk_box_append(GTK_BOX(row), gtk_label_new(name));
    gtk_box_append(GTK_BOX(row), chooser);
    return GTK_DROP_DOWN(chooser);
}

static void rebuild(LuChangeoverDialog *self);

static void on_correct(LuChangeoverDialog *self, GObject *button)
{
    const guint meant = gtk_drop_down_get_selected(g_object_get_data(button, "choice"));
    g_autoptr(GError) error = NULL;
    if (lu_changeovers_rename_family(self->document, self->machine,
                                     g_object_get_data(button, "family"),
                                     self->families->pdata[meant], &error))
        rebuild(self);
    else
        lu_form_show_note(self->refusal, error->message);
}

static void on_remove(LuChangeoverDialog *self, GObject *button)
{
    lu_changeovers_remove_family(self->document, self->machine,
                                 g_object_get_data(button, "family"));
    rebuild(self);
}

/* Starts on a family that differs only in case or spaces, if there is one. */
static GtkWidget *new_family_choice(LuChangeoverDialog *self, const char *family)
{
    g_autofree char *wanted = g_strstrip(g_utf8_casefold(family, -1));
    GtkStringList *names = gtk_string_list_new(NULL);
    guint likely = 0;
    for (guint i = 0; i < self->used_count; i++) {
        g_autofree char *folded = g_strstrip(g_utf8_casefold(self->families->pdata[i], -1));
        likely = g_str_equal(folded, wanted) ? i : likely;
        gtk_string_list_append(names, lu_quote(self->families->pdata[i]).str);
    }
    GtkWidget *choice = gtk_drop_down_new(G_LIST_MODEL(names), NULL);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(choice), likely);
    g_autofree char *name = g_strdup_printf(_("The family meant by %s"), family);
    lu_set_accessible_name(choice, name);
    return choice;
}

static GtkWidget *new_idle_family_row(LuChangeoverDialog *self, char *family)
{
    g_autofree char *text = g_strdup_printf(
        _("No job has the family “%s”, so its changeovers do nothing."), lu_quote(family).str);
    GtkWidget *note = lu_form_note_new(text, "warning");
    gtk_label_set_width_chars(GTK_LABEL(note), 28);
    GtkWidget *choice = new_family_choice(self, family);
    GtkWidget *correct = lu_form_button_new(_("Correct to"), G_CALLBACK(on_correct), self);
    GtkWidget *remove = lu_form_button_new(_("Remove them"), G_CALLBACK(on_remove), self);
    g_object_set_data(G_OBJECT(correct), "choice", choice);
    g_object_set_data_full(G_OBJECT(correct), "family", g_strdup(family), g_free);
    g_object_set_data_full(G_OBJECT(remove), "family", g_strdup(family), g_free);
    gtk_widget_set_visible(correct, self->used_count > 0);
    gtk_widget_set_visible(choice, self->used_count > 0);
    return lu_form_row_new(note, correct, choice, remove, NULL);
}

/* The others get their turn as these are dealt with. */
static void add_idle_families(LuChangeoverDialog *self, GtkWidget *body)
{
    enum { MOST_AT_ONCE = 3 };
    const guint end = MIN(self->families->len, self->used_count + MOST_AT_ONCE);
    for (guint i = self->used_count; i < end; i++)
        gtk_box_append(GTK_BOX(body), new_idle_family_row(self, self->families->pdata[i]));
    self->refusal = lu_form_note_new(NULL, "error");
    lu_form_show_note(self->refusal, NULL);
    gtk_box_append(GTK_BOX(body), self->refusal);
}

/* `content` is nullable, with the cause in `error`, which this frees. */
static void read_table(LuChangeoverDialog *self, GBytes *content, const char *encoding,
                       GError *error)
{
    if (content != NULL &&
        lu_changeovers_read(self->document, self->machine, content, encoding, &error))
        rebuild(self);
    lu_form_show_note(self->refusal, error != NULL ? error->message : NULL);
    g_clear_error(&error);
}

static void read_file(LuChangeoverDialog *self, const char *path)
{
    GError *error = NULL;
    g_autoptr(GBytes) content = lu_read_file(path, &error);
    read_table(self, content, NULL, error);
}

static void on_file_chosen(GFile *file, gpointer dialog)
{
    if (file != NULL && g_file_peek_path(file) != NULL)
        read_file(dialog, g_file_peek_path(file));
}

static void on_choose_file(LuChangeoverDialog *self)
{
    static const char *const suffixes[] = {LU_TABLE_SUFFIXES, NULL};
    lu_choose_file(self,
                   &(LuFileQuestion){_("Read changeovers"), NULL, NULL, _("Tables"), suffixes},
                   on_file_chosen);
}

static void on_read_list(LuChangeoverDialog *self)
{
    g_autofree char *path = lu_plan_list_path(lu_document_get_plan(self->document), LU_LIST_JOBS);
    read_file(self, path);
}

/* One value goes into the cell that has the focus. */
static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer dialog)
{
    g_autoptr(LuChangeoverDialog) self = dialog;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    if (!gtk_widget_get_visible(GTK_WIDGET(self)))
        return;
    if (text != NULL && GTK_IS_EDITABLE(focus) && strpbrk(g_strchomp(text), "\t\n") == NULL) {
        gtk_editable_set_text(GTK_EDITABLE(focus), text);
        return;
    }
    g_autoptr(GBytes) content = g_bytes_new(text, text != NULL ? strlen(text) : 0);
    read_table(self, content, "UTF-8", NULL);
}

static void paste(LuChangeoverDialog *self)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(self)), NULL, on_pasted,
                                  g_object_ref(self));
}

static gboolean on_paste_key(GtkWidget *dialog, G_GNUC_UNUSED GVariant *arguments,
                             G_GNUC_UNUSED gpointer data)
{
    paste(LU_CHANGEOVER_DIALOG(dialog));
    return TRUE;
}

static GtkWidget *sources_new(LuChangeoverDialog *self)
{
    GtkWidget *row = lu_form_row_new(
        lu_form_button_new(_("_Paste a table"), G_CALLBACK(paste), self),
        lu_form_button_new(_("Read from a _file…"), G_CALLBACK(on_choose_file), self), NULL);
    g_autofree char *path = lu_plan_list_path(lu_document_get_plan(self->document), LU_LIST_JOBS);
    g_autofree char *sheet = lu_changeover_sheet_name(path);
    if (sheet != NULL) {
        g_autofree char *label = g_strdup_printf(_("Read the sheet “%s”"), lu_quote(sheet).str);
        GtkWidget *button = gtk_button_new_with_label(label);
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_read_list), self);
        gtk_box_prepend(GTK_BOX(row), button);
    }
    return row;
}

static GtkWidget *build_body(LuChangeoverDialog *self)
{
    GtkWidget *body = gtk_box_new(GTK_ORIENTATION_VERTICAL, 12);
    lu_set_margins(body, 18, 18);
    add_idle_families(self, body);
    GtkWidget *hint = lu_label_new(
        self->families->len < 2
            ? _("Changeovers lie between jobs of different families. Show the Family column in the "
                "job table, and give the jobs at least two families.")
            : _("An empty cell takes the machine’s usual changeover."),
        "dim-label");
    gtk_label_set_wrap(GTK_LABEL(hint), TRUE);
    gtk_label_set_max_width_chars(GTK_LABEL(hint), 50);
    gtk_box_append(GTK_BOX(body), hint);
    if (self->families->len < 2)
        return body;

    GtkWidget *choosers = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    self->from_block = add_block_chooser(self, choosers, _("From families"));
    self->to_block = add_block_chooser(self, choosers, _("To families"));
    gtk_widget_set_visible(choosers, self->families->len > BLOCK);
    gtk_box_append(GTK_BOX(body), choosers);
    self->grid_holder = adw_bin_new();
    gtk_box_append(GTK_BOX(body), self->grid_holder);
    show_block(self);
    return body;
}

static void rebuild(LuChangeoverDialog *self)
{
    /* The old cells point into the old families. */
    adw_bin_set_child(ADW_BIN(self->body), NULL);
    g_clear_pointer(&self->families, g_ptr_array_unref);
    const LuPlan *plan = lu_document_get_plan(self->document);
    self->families = lu_families_of_jobs(plan);
    self->used_count = self->families->len;
    g_ptr_array_extend_and_steal(self->families, lu_families_without_jobs(plan, self->machine));
    adw_bin_set_child(ADW_BIN(self->body), build_body(self));
}

static gboolean lu_changeover_dialog_close_request(GtkWindow *window)
{
    return !lu_value_entry_commit_focused(window);
}

static void lu_changeover_dialog_finalize(GObject *object)
{
    g_clear_object(&LU_CHANGEOVER_DIALOG(object)->document);
    g_ptr_array_unref(LU_CHANGEOVER_DIALOG(object)->families);
    G_OBJECT_CLASS(lu_changeover_dialog_parent_class)->finalize(object);
}

static void lu_changeover_dialog_class_init(LuChangeoverDialogClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_changeover_dialog_finalize;
    GTK_WINDOW_CLASS(klass)->close_request = lu_changeover_dialog_close_request;
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(klass), GDK_KEY_Escape, 0, "window.close",
                                        NULL);
}

static void lu_changeover_dialog_init(LuChangeoverDialog *self)
{
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_v, GDK_CONTROL_MASK),
                         gtk_callback_action_new(on_paste_key, NULL, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

void lu_changeover_dialog_present(GtkWindow *parent, LuDocument *document, guint machine)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autofree char *title =
        g_strdup_printf(_("Changeovers of %s"), lu_quote(plan->machines[machine].name).str);
    LuChangeoverDialog *self =
        g_object_new(LU_TYPE_CHANGEOVER_DIALOG, "transient-for", parent, "modal", TRUE,
                     "destroy-with-parent", TRUE, "resizable", FALSE, "title", title, NULL);
    self->document = g_object_ref(document);
    self->machine = machine;
    self->body = adw_bin_new();
    rebuild(self);

    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(content), adw_header_bar_new());
    GtkWidget *sources = sources_new(self);
    lu_set_margins(sources, 18, 0);
    gtk_widget_set_margin_bottom(sources, 18);
    gtk_box_append(GTK_BOX(content), self->body);
    gtk_box_append(GTK_BOX(content), sources);
    adw_window_set_content(ADW_WINDOW(self), content);
    gtk_window_present(GTK_WINDOW(self));
}
