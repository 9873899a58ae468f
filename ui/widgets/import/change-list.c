#include "ui/widgets/import/change-list.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"

#define LINE_KEY "line"

typedef struct {
    LuJobChangeKind kind;
    char *name, *text;
} Line;

struct _LuChangeList {
    GtkBox parent_instance;
    GListStore *lines; /* objects that each hold a Line */
    GtkWidget *scroller, *empty;
};

G_DEFINE_FINAL_TYPE(LuChangeList, lu_change_list, GTK_TYPE_BOX)

static void free_line(gpointer data)
{
    Line *line = data;

    g_free(line->name);
    g_free(line->text);
    g_free(line);
}

static void set_up_row(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
    GtkWidget *kind = lu_label_new("", "import-change"), *name = lu_label_new("", "heading"),
              *text = lu_label_new("", NULL);

    g_object_set(kind, "width-chars", 10, "xalign", 0.5F, NULL);
    g_object_set(name, "width-chars", 16, "max-width-chars", 16, "ellipsize",
                 PANGO_ELLIPSIZE_MIDDLE, NULL);
    g_object_set(text, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    gtk_list_item_set_activatable(item, FALSE);
    gtk_list_item_set_child(item, lu_row_new(12, kind, name, text, NULL));
}

static void bind_row(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
    static const char *const styles[] = {"import-new", "import-changed", "import-removed"};
    const Line *line = g_object_get_data(gtk_list_item_get_item(item), LINE_KEY);
    GtkWidget *row = gtk_list_item_get_child(item), *kind = gtk_widget_get_first_child(row);

    for (guint i = 0; i < G_N_ELEMENTS(styles); i++)
        lu_set_style(kind, styles[i], line->kind == i);
    gtk_label_set_text(GTK_LABEL(kind), lu_job_change_label(line->kind));
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_next_sibling(kind)), line->name);
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_last_child(row)), line->text);
    gtk_widget_set_tooltip_text(row, line->kind == LU_JOB_CHANGED ? line->text : NULL);
}

static GObject *line_new(const LuImport *import, LuJobChangeKind kind, LuJobChange change)
{
    GObject *holder = g_object_new(G_TYPE_OBJECT, NULL);
    Line *line = g_new(Line, 1);

    *line = (Line){
        kind, g_strdup(lu_quote((change.after != NULL ? change.after : change.before)->name).str),
        lu_job_change_describe(change.after != NULL ? import->result : import->plan, change)};
    g_object_set_data_full(holder, LINE_KEY, line, free_line);
    return holder;
}

void lu_change_list_show(LuChangeList *self, const LuImport *import)
{
    /* What is lost comes first, and then the rarer kinds. */
    static const LuJobChangeKind kinds[] = {LU_JOB_REMOVED, LU_JOB_NOT_LISTED, LU_JOB_ADDED,
                                            LU_JOB_CHANGED};
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_object_unref);

    for (gsize k = 0; k < G_N_ELEMENTS(kinds) && import->result != NULL; k++) {
        const GArray *changes = import->changes.of[kinds[k]];

        for (guint i = 0; i < changes->len; i++)
            g_ptr_array_add(lines,
                            line_new(import, kinds[k], g_array_index(changes, LuJobChange, i)));
    }
    g_list_store_splice(self->lines, 0, g_list_model_get_n_items(G_LIST_MODEL(self->lines)),
                        lines->pdata, lines->len);
    gtk_widget_set_visible(self->scroller, lines->len > 0);
    gtk_widget_set_visible(self->empty, lines->len == 0);
    gtk_label_set_text(GTK_LABEL(self->empty),
                       import->result != NULL
                           ? _("The plan already agrees with the list.")
                           : _("The changes show here once the list can be read."));
}

static void lu_change_list_class_init(G_GNUC_UNUSED LuChangeListClass *klass)
{
}

static void lu_change_list_init(LuChangeList *self)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();

    g_signal_connect(factory, "setup", G_CALLBACK(set_up_row), NULL);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_row), NULL);
    self->lines = g_list_store_new(G_TYPE_OBJECT);

    GtkWidget *list = gtk_list_view_new(
        GTK_SELECTION_MODEL(gtk_no_selection_new(G_LIST_MODEL(self->lines))), factory);
    gtk_widget_add_css_class(list, "import-changes");
    lu_set_accessible_name(list, _("Changes to the plan"));
    self->scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", list, "hscrollbar-policy",
                                  GTK_POLICY_NEVER, "vexpand", TRUE, NULL);
    self->empty = g_object_new(GTK_TYPE_LABEL, "vexpand", TRUE, NULL);
    gtk_widget_add_css_class(self->empty, "dim-label");
    gtk_widget_add_css_class(GTK_WIDGET(self), "card");
    gtk_box_append(GTK_BOX(self), self->scroller);
    gtk_box_append(GTK_BOX(self), self->empty);
}

LuChangeList *lu_change_list_new(void)
{
    return g_object_new(LU_TYPE_CHANGE_LIST, "orientation", GTK_ORIENTATION_VERTICAL, "overflow",
                        GTK_OVERFLOW_HIDDEN, NULL);
}
