#include "ui/widgets/import/change-list.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"

#define LINE_KEY "line"

struct _LuChangeList {
    GtkBox parent_instance;
    LuImportChoices *choices;
    GListStore *lines; /* objects that each hold a LuListChange */
    GtkWidget *scroller, *empty;
};

G_DEFINE_FINAL_TYPE(LuChangeList, lu_change_list, GTK_TYPE_BOX)

static void free_line(gpointer data)
{
    LuListChange *line = data;

    g_free(line->job);
    g_free(line->key);
    g_free(line->text);
    g_free(line);
}

static LuListChange *line_of(gpointer holder)
{
    return g_object_get_data(holder, LINE_KEY);
}

static void on_tick(GtkCheckButton *tick, GtkListItem *item)
{
    LuChangeList *self =
        LU_CHANGE_LIST(gtk_widget_get_ancestor(GTK_WIDGET(tick), LU_TYPE_CHANGE_LIST));
    LuListChange *line = line_of(gtk_list_item_get_item(item));

    if (line->is_taken == gtk_check_button_get_active(tick))
        return;
    line->is_taken = !line->is_taken;
    lu_verdicts_set(&self->choices->merge.verdicts, line->key, line->is_taken);
    lu_import_choices_changed(self->choices);
}

static void set_up_row(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
    GtkWidget *tick = gtk_check_button_new(), *kind = lu_label_new("", "import-change"),
              *name = lu_label_new("", "heading"), *text = lu_label_new("", NULL);

    g_object_set(kind, "width-chars", 13, "xalign", 0.5F, NULL);
    g_object_set(name, "width-chars", 16, "max-width-chars", 16, "ellipsize",
                 PANGO_ELLIPSIZE_MIDDLE, NULL);
    g_object_set(text, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    g_signal_connect(tick, "toggled", G_CALLBACK(on_tick), item);
    gtk_list_item_set_activatable(item, FALSE);
    gtk_list_item_set_child(
        item, lu_row_new(12, tick, kind, name, text, lu_label_new("", "dim-label"), NULL));
}

static const char *explain_tick(const LuListChange *line)
{
    if (line->kind == LU_LIST_REMOVED || line->kind == LU_LIST_NOT_LISTED)
        return _("Tick to remove the job");
    if (line->kind == LU_LIST_FINISHED)
        return _("Tick to clear the job as finished");
    return line->key != NULL && g_str_has_suffix(line->key, "\n")
               ? _("Tick to add the job")
               : _("Tick to take the list’s value");
}

static void bind_row(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
    static const char *const styles[LU_LIST_KIND_COUNT] = {[LU_LIST_CONFLICT] = "import-conflict",
                                                           [LU_LIST_REMOVED] = "import-removed",
                                                           [LU_LIST_ADDED] = "import-new",
                                                           [LU_LIST_CHANGED] = "import-changed"};
    const LuListChange *line = line_of(gtk_list_item_get_item(item));
    GtkWidget *row = gtk_list_item_get_child(item), *tick = gtk_widget_get_first_child(row),
              *kind = gtk_widget_get_next_sibling(tick), *effect = gtk_widget_get_last_child(row),
              *text = gtk_widget_get_prev_sibling(effect);
    g_autofree char *name =
        g_strdup_printf("%s: %s, %s", explain_tick(line), line->job, line->text);

    for (guint i = 0; i < G_N_ELEMENTS(styles); i++) {
        if (styles[i] != NULL)
            lu_set_style(kind, styles[i], line->kind == i);
    }
    g_object_set(tick, "active", line->is_taken, "sensitive", line->key != NULL, NULL);
    lu_set_accessible_name(tick, name);
    gtk_label_set_text(GTK_LABEL(kind), lu_list_change_label(line->kind));
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_next_sibling(kind)), lu_shorten(line->job).str);
    gtk_label_set_text(GTK_LABEL(effect), line->key == NULL || line->kind == LU_LIST_ADDED ||
                                                  line->kind == LU_LIST_CHANGED
                                              ? ""
                                              : explain_tick(line));
    gtk_label_set_text(GTK_LABEL(text), line->text);
    gtk_widget_set_tooltip_text(text, *line->text != '\0' ? line->text : NULL);
}

static GObject *line_new(const LuListChange *change)
{
    GObject *holder = g_object_new(G_TYPE_OBJECT, NULL);
    LuListChange *line = g_new(LuListChange, 1);

    *line = (LuListChange){change->kind, g_strdup(change->job), g_strdup(change->key),
                           g_strdup(change->text), change->is_taken};
    g_object_set_data_full(holder, LINE_KEY, line, free_line);
    return holder;
}

/* A tick leads to a new attempt with the same lines, which then keep their scrolling and focus. */
static gboolean shows_already(LuChangeList *self, const GPtrArray *lines)
{
    gboolean is_same = g_list_model_get_n_items(G_LIST_MODEL(self->lines)) == lines->len;

    for (guint i = 0; i < lines->len && is_same; i++) {
        g_autoptr(GObject) holder = g_list_model_get_item(G_LIST_MODEL(self->lines), i);
        const LuListChange *old = line_of(holder), *line = line_of(lines->pdata[i]);

        is_same = old->kind == line->kind && old->is_taken == line->is_taken &&
                  g_str_equal(old->job, line->job) && g_strcmp0(old->key, line->key) == 0 &&
                  g_str_equal(old->text, line->text);
    }
    return is_same;
}

void lu_change_list_show(LuChangeList *self)
{
    const LuImport *import = self->choices->shown;
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_object_unref);

    for (LuListChangeKind kind = 0; kind < LU_LIST_KIND_COUNT && import->changes.items != NULL;
         kind++) {
        for (guint i = 0; i < import->changes.items->len; i++) {
            const LuListChange *change = &g_array_index(import->changes.items, LuListChange, i);

            if (change->kind == kind)
                g_ptr_array_add(lines, line_new(change));
        }
    }
    if (!shows_already(self, lines))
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

LuChangeList *lu_change_list_new(LuImportChoices *choices)
{
    LuChangeList *self = g_object_new(LU_TYPE_CHANGE_LIST, "orientation", GTK_ORIENTATION_VERTICAL,
                                      "overflow", GTK_OVERFLOW_HIDDEN, NULL);

    self->choices = choices;
    return self;
}
