#include "ui/widgets/jobs/jobs-page.h"

#include "ui/widgets/jobs/column-menu.h"

#include <glib/gi18n-lib.h>

struct _LuJobsPage {
    GtkBox parent_instance;
    LuDocument *document;
    LuJobTable *table;

    GtkSearchBar *search_bar;
    GtkEditable *search_entry;
    GtkToggleButton *late_only;
    GtkLabel *matches;
    GtkScrolledWindow *scroller;
    GMenuModel *context_menu;
    GMenu *column_section;
};

G_DEFINE_FINAL_TYPE(LuJobsPage, lu_jobs_page, GTK_TYPE_BOX)

static void show_count(LuJobsPage *self)
{
    g_autofree char *count =
        g_strdup_printf(_("%u of %u"), lu_job_table_count_found(self->table),
                        lu_plan_job_count(lu_document_get_plan(self->document)));
    gtk_label_set_text(self->matches, count);
}

static void on_filter_changed(LuJobsPage *self)
{
    lu_job_table_set_filter(self->table, gtk_editable_get_text(self->search_entry),
                            gtk_toggle_button_get_active(self->late_only));
    show_count(self);
}

/* A filter that cannot be seen hides nothing. */
static void on_filter_bar_toggled(LuJobsPage *self)
{
    if (gtk_search_bar_get_search_mode(self->search_bar))
        return;
    gtk_editable_set_text(self->search_entry, "");
    gtk_toggle_button_set_active(self->late_only, FALSE);
    on_filter_changed(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->table));
}

static void on_filter_entered(LuJobsPage *self)
{
    on_filter_changed(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->table));
}

static void lu_jobs_page_finalize(GObject *object)
{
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
    gtk_widget_class_bind_template_child(widget_class, LuJobsPage, late_only);
    gtk_widget_class_bind_template_child(widget_class, LuJobsPage, column_section);
    gtk_widget_class_bind_template_callback(widget_class, on_filter_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_filter_entered);
    gtk_widget_class_bind_template_callback(widget_class, on_filter_bar_toggled);
}

static void lu_jobs_page_init(LuJobsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_search_bar_connect_entry(self->search_bar, self->search_entry);
}

GtkWidget *lu_jobs_page_new(LuDocument *document)
{
    LuJobsPage *self = g_object_new(LU_TYPE_JOBS_PAGE, NULL);
    self->document = g_object_ref(document);
    self->table = LU_JOB_TABLE(lu_job_table_new(document, self->context_menu));
    gtk_scrolled_window_set_child(self->scroller, GTK_WIDGET(self->table));
    lu_column_menu_install(GTK_WIDGET(self), self->column_section, document);
    g_signal_connect_object(document, "changed", G_CALLBACK(show_count), self, G_CONNECT_SWAPPED);
    show_count(self);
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
