#include "ui/widgets/jobs/column-menu.h"

#include "ui/document/column-choice.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/form/form.h"

#include <glib/gi18n-lib.h>

/* Its owner widget owns it. The action "N" stands for listed.at[N]. */
typedef struct {
    GtkWidget *owner;
    LuDocument *document;
    GMenu *section;
    GSimpleActionGroup *actions;
    LuColumns listed;
} ColumnMenu;

static ColumnMenu *menu_of(gpointer owner)
{
    return g_object_get_data(owner, "column-menu");
}

static void free_menu(gpointer data)
{
    ColumnMenu *menu = data;
    g_object_unref(menu->document);
    g_object_unref(menu->section);
    g_object_unref(menu->actions);
    g_free(menu);
}

static void on_toggled(GAction *action, GVariant *state, gpointer owner)
{
    const ColumnMenu *menu = menu_of(owner);
    const guint64 index = g_ascii_strtoull(g_action_get_name(action), NULL, 10);
    lu_columns_show(menu->document, menu->listed.at[index], g_variant_get_boolean(state));
}

static void set_action(ColumnMenu *menu, const char *name, gboolean shown)
{
    GAction *present = g_action_map_lookup_action(G_ACTION_MAP(menu->actions), name);
    if (present != NULL) {
        g_simple_action_set_state(G_SIMPLE_ACTION(present), g_variant_new_boolean(shown));
        return;
    }
    g_autoptr(GSimpleAction) action =
        g_simple_action_new_stateful(name, NULL, g_variant_new_boolean(shown));
    g_signal_connect_object(action, "change-state", G_CALLBACK(on_toggled), menu->owner, 0);
    g_action_map_add_action(G_ACTION_MAP(menu->actions), G_ACTION(action));
}

static void refresh(GtkWidget *owner)
{
    ColumnMenu *menu = menu_of(owner);
    const LuPlan *plan = lu_document_get_plan(menu->document);
    const LuColumns optional = lu_optional_columns(plan);
    const LuColumns shown = lu_columns_for_plan(plan);
    guint kept = 0;
    while (kept < optional.count && lu_columns_find(&menu->listed, optional.at[kept]) == (int)kept)
        kept++;
    for (guint i = menu->listed.count; i > kept; i--)
        g_menu_remove(menu->section, (int)i - 1);
    menu->listed = optional;
    for (guint i = 0; i < optional.count; i++) {
        g_autofree char *action = g_strdup_printf("columns.%u", i);
        set_action(menu, strchr(action, '.') + 1, lu_columns_find(&shown, optional.at[i]) >= 0);
        /* An underscore would mark a mnemonic. */
        g_autoptr(GString) label =
            g_string_new(lu_quote(lu_column_title(optional.at[i], plan)).str);
        g_string_replace(label, "_", "__", 0);
        if (i >= kept)
            g_menu_append(menu->section, label->str, action);
    }
}

static void ask_for_heading(GtkWidget *owner, const char *heading, const char *refusal);

static void on_heading_given(GtkWidget *owner, const char *response, GObject *dialog)
{
    const char *heading = gtk_editable_get_text(g_object_get_data(dialog, "entry"));
    g_autoptr(GError) error = NULL;
    if (g_str_equal(response, "add") &&
        !lu_columns_add_detail(menu_of(owner)->document, heading, &error))
        ask_for_heading(owner, heading, error->message);
}

static void ask_for_heading(GtkWidget *owner, const char *heading, const char *refusal)
{
    AdwMessageDialog *dialog = lu_message_new(owner, _("Add a column"),
                                              _("A detail, such as the customer, is shown and "
                                                "printed. It does not change the schedule."));
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "text", heading, "activates-default", TRUE, NULL);
    lu_set_accessible_name(entry, _("Heading of the column"));
    lu_set_style(entry, "error", refusal != NULL);
    GtkWidget *note = lu_form_note_new(NULL, "error");
    lu_form_show_note(note, refusal);
    GtkWidget *fields = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    gtk_box_append(GTK_BOX(fields), entry);
    gtk_box_append(GTK_BOX(fields), note);
    adw_message_dialog_set_extra_child(dialog, fields);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "add", _("_Add"), NULL);
    adw_message_dialog_set_default_response(dialog, "add");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_object_set_data(G_OBJECT(dialog), "entry", entry);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_heading_given), owner,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(entry);
}

static void on_add(GtkWidget *owner)
{
    ask_for_heading(owner, "", NULL);
}

void lu_column_menu_install(GtkWidget *owner, GMenu *section, LuDocument *document)
{
    ColumnMenu *menu = g_new(ColumnMenu, 1);
    *menu = (ColumnMenu){owner, g_object_ref(document), g_object_ref(section),
                         g_simple_action_group_new(), .listed.count = 0};
    g_object_set_data_full(G_OBJECT(owner), "column-menu", menu, free_menu);
    g_autoptr(GSimpleAction) add = g_simple_action_new("add", NULL);
    g_signal_connect_object(add, "activate", G_CALLBACK(on_add), owner, G_CONNECT_SWAPPED);
    g_action_map_add_action(G_ACTION_MAP(menu->actions), G_ACTION(add));
    gtk_widget_insert_action_group(owner, "columns", G_ACTION_GROUP(menu->actions));
    g_signal_connect_object(document, "changed", G_CALLBACK(refresh), owner, G_CONNECT_SWAPPED);
    refresh(owner);
}
