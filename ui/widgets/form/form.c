#include "ui/widgets/form/form.h"

#include "ui/widgets/common/controls.h"

#include <glib/gi18n-lib.h>

GtkBox *lu_form_set_up(AdwWindow *dialog, GtkWidget *header, GtkWidget *footer)
{
    GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 16);
    lu_set_margins(column, 18, 14);
    gtk_widget_add_css_class(column, "form");
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "child", column, "scroll-to-focus", TRUE, NULL);
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "vexpand", TRUE,
                                       "hscrollbar-policy", GTK_POLICY_NEVER, NULL);
    lu_set_margins(footer, 18, 10);
    GtkBox *content = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_box_append(content, header);
    gtk_box_append(content, scroller);
    gtk_box_append(content, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
    gtk_box_append(content, footer);
    g_object_set(dialog, "content", content, "modal", TRUE, "destroy-with-parent", TRUE, NULL);

    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(dialog), keys);
    return GTK_BOX(column);
}

GtkWidget *lu_form_header_new(GtkWindow *dialog, GCallback on_apply, GtkWidget **apply)
{
    AdwHeaderBar *header = g_object_new(ADW_TYPE_HEADER_BAR, "show-start-title-buttons", FALSE,
                                        "show-end-title-buttons", FALSE, NULL);
    *apply = lu_form_button_new(_("_Apply"), on_apply, dialog);
    gtk_widget_add_css_class(*apply, "suggested-action");
    adw_header_bar_pack_start(
        header, lu_form_button_new(_("_Cancel"), G_CALLBACK(gtk_window_close), dialog));
    adw_header_bar_pack_end(header, *apply);
    return GTK_WIDGET(header);
}

void lu_form_show_outcome(GtkWidget *note, GtkWidget *apply, const GPtrArray *notices,
                          const GError *error)
{
    g_autoptr(GString) text = g_string_new(error != NULL ? error->message : NULL);
    for (guint i = 0; error == NULL && i < notices->len; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? "\n" : "", (char *)notices->pdata[i]);
    lu_form_show_note(note, text->str);
    lu_set_style(note, "error", error != NULL);
    gtk_widget_set_sensitive(apply, error == NULL);
}

GtkBox *lu_form_add_card(GtkBox *column, const char *title, GtkWidget *beside_title)
{
    GtkWidget *heading = lu_label_new(title, "heading");
    gtk_widget_set_hexpand(heading, TRUE);
    GtkWidget *inside = gtk_box_new(GTK_ORIENTATION_VERTICAL, 8);
    lu_set_margins(inside, 12, 10);
    GtkWidget *card = g_object_new(ADW_TYPE_BIN, "child", inside, NULL);
    gtk_widget_add_css_class(card, "card");
    GtkBox *section = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));
    gtk_box_append(section, lu_form_row_new(heading, beside_title, NULL));
    gtk_box_append(section, card);
    gtk_box_append(column, GTK_WIDGET(section));
    return GTK_BOX(inside);
}

GtkWidget *lu_form_note_new(const char *text, const char *style)
{
    GtkWidget *note = lu_label_new(text, style);
    g_object_set(note, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 20,
                 "hexpand", TRUE, NULL);
    return note;
}

GtkWidget *lu_form_name_new(const char *text)
{
    GtkWidget *name = lu_label_new(text, NULL);
    g_object_set(name, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 16, "single-line-mode",
                 TRUE, "hexpand", TRUE, NULL);
    return name;
}

void lu_form_show_note(GtkWidget *note, const char *text)
{
    gtk_label_set_text(GTK_LABEL(note), text);
    gtk_widget_set_visible(note, text != NULL && *text != '\0');
}

GtkWidget *lu_form_button_new(const char *label, GCallback clicked, gpointer data)
{
    GtkWidget *button = gtk_button_new_with_mnemonic(label);
    g_signal_connect_swapped(button, "clicked", clicked, data);
    return button;
}

GtkGrid *lu_form_grid_new(const char *const *headings)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 10, "row-spacing", 4, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid), "form-grid");
    for (int column = 0; headings[column] != NULL; column++) {
        GtkWidget *heading = lu_label_new(headings[column], "caption-heading");
        gtk_widget_add_css_class(heading, "dim-label");
        gtk_grid_attach(grid, heading, column, 0, 1, 1);
    }
    return grid;
}
