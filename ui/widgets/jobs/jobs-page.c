#include "ui/widgets/jobs/jobs-page.h"

#include "core/model/sequence.h"
#include "ui/widgets/common/controls.h"

#include <glib/gi18n-lib.h>

struct _LuJobsPage {
    GtkBox parent_instance;
    LuDocument *document;
    LuJobTable *table;
    GSimpleActionGroup *columns;

    GtkSearchBar *search_bar;
    GtkEditable *search_entry;
    GtkLabel *matches;
    GtkScrolledWindow *scroller;
    GMenuModel *context_menu;
};

G_DEFINE_FINAL_TYPE(LuJobsPage, lu_jobs_page, GTK_TYPE_BOX)

static const struct {
    const char *action;
    LuColumnKind kind;
} OPTIONAL_COLUMNS[] = {
    {"release", LU_COLUMN_RELEASE},
    {"weight", LU_COLUMN_WEIGHT},
    {"family", LU_COLUMN_FAMILY},
};

static char *fold_for_search(const char *text)
{
    g_autofree char *normal = g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    return g_utf8_casefold(normal, -1);
}

static GArray *matching_positions(const LuPlan *plan, const char *text)
{
    GArray *positions = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autofree char *wanted = fold_for_search(text);
    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        g_autofree char *name = fold_for_search(lu_plan_job_at(plan, position)->name);
        if (strstr(name, wanted) != NULL)
            g_array_append_val(positions, position);
    }
    return positions;
}

/* Selects the first match, or with a `step` of ±1 the one after or before the lead job. */
static void select_match(LuJobsPage *self, int step)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    const char *text = gtk_editable_get_text(self->search_entry);
    g_autoptr(GArray) found = matching_positions(plan, text);
    lu_set_style(self->search_entry, "error", *text != '\0' && found->len == 0);
    if (*text == '\0' || found->len == 0) {
        gtk_label_set_text(self->matches, *text != '\0' ? _("No such job") : "");
        return;
    }
    const guint lead = lu_plan_position_of(plan, lu_document_get_lead(self->document));
    guint index = 0;
    for (guint i = 0; step != 0 && i < found->len; i++) {
        if (g_array_index(found, guint, i) == lead)
            index = (i + found->len + step) % found->len;
    }
    const guint job = lu_plan_order(plan)[g_array_index(found, guint, index)];
    g_autofree char *count = g_strdup_printf(_("%u of %u"), index + 1, found->len);
    gtk_label_set_text(self->matches, count);
    lu_document_select(self->document, &job, 1, job);
}

static void on_search_changed(LuJobsPage *self)
{
    select_match(self, 0);
}

static void on_next_match(LuJobsPage *self)
{
    select_match(self, 1);
}

static void on_previous_match(LuJobsPage *self)
{
    select_match(self, -1);
}

static void on_stop_search(LuJobsPage *self)
{
    gtk_search_bar_set_search_mode(self->search_bar, FALSE);
    gtk_widget_grab_focus(GTK_WIDGET(self->table));
}

static void on_column_toggled(GSimpleAction *action, GVariant *state, LuJobsPage *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(OPTIONAL_COLUMNS); i++) {
        if (g_str_equal(g_action_get_name(G_ACTION(action)), OPTIONAL_COLUMNS[i].action))
            lu_job_table_show_column(self->table, OPTIONAL_COLUMNS[i].kind,
                                     g_variant_get_boolean(state));
    }
}

static void on_columns_changed(LuJobsPage *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(OPTIONAL_COLUMNS); i++) {
        GAction *action =
            g_action_map_lookup_action(G_ACTION_MAP(self->columns), OPTIONAL_COLUMNS[i].action);
        const gboolean shown = lu_job_table_shows_column(self->table, OPTIONAL_COLUMNS[i].kind);
        g_simple_action_set_state(G_SIMPLE_ACTION(action), g_variant_new_boolean(shown));
    }
}

static void lu_jobs_page_finalize(GObject *object)
{
    g_clear_object(&LU_JOBS_PAGE(object)->columns);
    g_clear_object(&LU_JOBS_PAGE(object)->document);
    G_OBJECT_CLASS(lu_jobs_page_parent_class)->finalize(object);
}

static void lu_jobs_page_class_init(LuJobsPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = lu_jobs_page_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/lineup/Lineup/ui/jobs-page.ui");
    gtk_widget_class_bind_template_child(widget_class, LuJobsPage, search_bar);
    gtk_widget_class_bind_template_child(widget_class, LuJobsPage, search_entry);
    gtk_widget_class_bind_template_child(widget_class, LuJobsPage, matches);
    gtk_widget_class_bind_template_child(widget_class, LuJobsPage, scroller);
    gtk_widget_class_bind_template_child(widget_class, LuJobsPage, context_menu);
    gtk_widget_class_bind_template_callback(widget_class, on_search_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_next_match);
    gtk_widget_class_bind_template_callback(widget_class, on_previous_match);
    gtk_widget_class_bind_template_callback(widget_class, on_stop_search);
}

static void lu_jobs_page_init(LuJobsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_search_bar_connect_entry(self->search_bar, self->search_entry);
    self->columns = g_simple_action_group_new();
    for (gsize i = 0; i < G_N_ELEMENTS(OPTIONAL_COLUMNS); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new_stateful(
            OPTIONAL_COLUMNS[i].action, NULL, g_variant_new_boolean(FALSE));
        g_signal_connect_object(action, "change-state", G_CALLBACK(on_column_toggled), self, 0);
        g_action_map_add_action(G_ACTION_MAP(self->columns), G_ACTION(action));
    }
    gtk_widget_insert_action_group(GTK_WIDGET(self), "columns", G_ACTION_GROUP(self->columns));
}

GtkWidget *lu_jobs_page_new(LuDocument *document)
{
    LuJobsPage *self = g_object_new(LU_TYPE_JOBS_PAGE, NULL);
    self->document = g_object_ref(document);
    self->table = LU_JOB_TABLE(lu_job_table_new(document, self->context_menu));
    gtk_scrolled_window_set_child(self->scroller, GTK_WIDGET(self->table));
    g_signal_connect_swapped(self->table, "columns-changed", G_CALLBACK(on_columns_changed), self);
    on_columns_changed(self);
    return GTK_WIDGET(self);
}

LuJobTable *lu_jobs_page_get_table(LuJobsPage *self)
{
    return self->table;
}

void lu_jobs_page_find(LuJobsPage *self)
{
    gtk_search_bar_set_search_mode(self->search_bar, TRUE);
    gtk_widget_grab_focus(GTK_WIDGET(self->search_entry));
}
