/* Shows as much of Markdown as the guide uses: headings, paragraphs, lists, tables of two columns,
 * bold, italics and code. Pictures are left out, since the window itself is beside it. */
#include "ui/widgets/window/help.h"

#include "ui/widgets/form/form.h"

#include <glib/gi18n-lib.h>

static char *inline_markup(const char *markdown)
{
    static const char *const RULES[][2] = {
        {"\\s*\n\\s*", " "},
        {"\\[([^]]+)\\]\\(([^)#]+)[^)]*\\)", "\\1 (docs/\\2)"},
        {"`([^`]+)`", "<tt>\\1</tt>"},
        {"\\*\\*([^*]+)\\*\\*", "<b>\\1</b>"},
        {"\\*([^*]+)\\*", "<i>\\1</i>"},
    };
    char *text = g_markup_escape_text(markdown, -1);
    for (gsize i = 0; i < G_N_ELEMENTS(RULES); i++) {
        g_autoptr(GRegex) rule = g_regex_new(RULES[i][0], 0, 0, NULL);
        g_autofree char *before = text;
        text = g_regex_replace(rule, before, -1, 0, RULES[i][1], 0, NULL);
    }
    return g_strstrip(text);
}

static GtkWidget *paragraph_new(const char *markdown, const char *style)
{
    g_autofree char *markup = inline_markup(markdown);
    GtkWidget *label = lu_form_note_new(NULL, style);
    gtk_label_set_markup(GTK_LABEL(label), markup);
    gtk_label_set_yalign(GTK_LABEL(label), 0);
    return label;
}

static void add_pair(GtkGrid *grid, int row, const char *left, const char *right, const char *style)
{
    GtkWidget *first = paragraph_new(left, style);
    gtk_widget_set_hexpand(first, FALSE);
    gtk_label_set_width_chars(GTK_LABEL(first), g_str_equal(left, "•") ? 1 : 20);
    gtk_grid_attach(grid, first, 0, row, 1, 1);
    gtk_grid_attach(grid, paragraph_new(right, style), 1, row, 1, 1);
}

static GtkWidget *list_or_table_new(const char *block)
{
    enum { HEADING_ROW, RULE_ROW };
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, NULL);
    const gboolean is_list = *block == '-';
    g_auto(GStrv) rows = g_strsplit(block + 1, is_list ? "\n-" : "\n|", -1);
    for (int row = 0; rows[row] != NULL; row++) {
        g_auto(GStrv) cells = g_strsplit(rows[row], "|", -1);
        if (is_list)
            add_pair(grid, row, "•", rows[row], NULL);
        else if (row != RULE_ROW && g_strv_length(cells) >= 2)
            add_pair(grid, row, cells[0], cells[1], row == HEADING_ROW ? "heading" : NULL);
    }
    return GTK_WIDGET(grid);
}

static GtkWidget *block_new(const char *block)
{
    if (g_str_has_prefix(block, "- ") || *block == '|')
        return list_or_table_new(block);
    const gsize level = strspn(block, "#");
    return paragraph_new(block + level, level == 0 ? NULL : level == 1 ? "title-2" : "title-4");
}

void lu_help_present(GtkWindow *parent)
{
    AdwWindow *window = g_object_new(ADW_TYPE_WINDOW, "transient-for", parent, "title", _("Help"),
                                     "default-width", 720, "default-height", 680, NULL);
    GtkWidget *shortcuts =
        lu_form_note_new(_("Ctrl+? in the main window lists all keys."), "dim-label");
    GtkBox *column = lu_form_set_up(window, adw_header_bar_new(), shortcuts);
    gtk_window_set_modal(GTK_WINDOW(window), FALSE);

    g_autoptr(GBytes) guide = g_resources_lookup_data("/org/lineup/Lineup/guide.md", 0, NULL);
    g_auto(GStrv) blocks = g_strsplit(g_bytes_get_data(guide, NULL), "\n\n", -1);
    for (char **block = blocks; *block != NULL; block++) {
        if (**block != '\0' && **block != '!')
            gtk_box_append(column, block_new(*block));
    }
    gtk_window_present(GTK_WINDOW(window));
    gtk_widget_grab_focus(gtk_widget_get_ancestor(GTK_WIDGET(column), GTK_TYPE_SCROLLED_WINDOW));
}
