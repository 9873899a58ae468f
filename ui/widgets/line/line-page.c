#include "ui/widgets/line/line-page.h"

#include "ui/document/line-shape.h"
#include "ui/widgets/form/value-entry.h"
#include "ui/widgets/line/card-parts.h"
#include "ui/widgets/line/line-diagram.h"
#include "ui/widgets/line/stage-card.h"

#include <glib/gi18n-lib.h>

struct _LuLinePage {
    GtkBox parent_instance;
    LuDocument *document;
    LuValueEntry *title;

    GtkScrolledWindow *diagram_scroller;
    GtkBox *fields, *cards;
};

G_DEFINE_FINAL_TYPE(LuLinePage, lu_line_page, GTK_TYPE_BOX)

/* Cards are built only once the page is seen. */
static void refresh(LuLinePage *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const LuPlan *plan = lu_document_get_plan(self->document);
    lu_value_entry_show(self->title, plan->title != NULL ? plan->title : "");

    lu_card_box_resize(self->cards, plan->stage_count, lu_stage_card_new, self->document);
    for (GtkWidget *card = gtk_widget_get_first_child(GTK_WIDGET(self->cards)); card != NULL;
         card = gtk_widget_get_next_sibling(card))
        lu_stage_card_refresh(LU_STAGE_CARD(card));
}

static gboolean commit_title(LuValueEntry *entry G_GNUC_UNUSED, const char *text, gpointer data,
                             GError **error)
{
    LuLinePage *self = data;
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(self->document));
    lu_set_string(&edited->title, *text != '\0' ? text : NULL);
    return lu_document_apply(self->document, edited, _("Change the title"), error);
}

static void on_add_stage(LuLinePage *self)
{
    lu_line_add_stage(self->document);
    lu_focus_once_laid_out(gtk_widget_get_last_child(GTK_WIDGET(self->cards)));
}

static void lu_line_page_finalize(GObject *object)
{
    g_clear_object(&LU_LINE_PAGE(object)->document);
    G_OBJECT_CLASS(lu_line_page_parent_class)->finalize(object);
}

static void lu_line_page_class_init(LuLinePageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = lu_line_page_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/lineup/Lineup/ui/line-page.ui");
    gtk_widget_class_bind_template_child(widget_class, LuLinePage, diagram_scroller);
    gtk_widget_class_bind_template_child(widget_class, LuLinePage, fields);
    gtk_widget_class_bind_template_child(widget_class, LuLinePage, cards);
    gtk_widget_class_bind_template_callback(widget_class, on_add_stage);
}

static void lu_line_page_init(LuLinePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->title =
        LU_VALUE_ENTRY(lu_value_entry_new(_("Title of the plan"), 12, commit_title, self));
    lu_value_entry_set_placeholder(self->title, _("Title of the plan"));
    gtk_widget_set_hexpand(GTK_WIDGET(self->title), TRUE);
    gtk_box_prepend(self->fields, GTK_WIDGET(self->title));
    g_signal_connect(self, "map", G_CALLBACK(refresh), NULL);
}

GtkWidget *lu_line_page_new(LuDocument *document)
{
    LuLinePage *self = g_object_new(LU_TYPE_LINE_PAGE, NULL);
    self->document = g_object_ref(document);
    gtk_scrolled_window_set_child(self->diagram_scroller, lu_line_diagram_new(document));
    g_signal_connect_object(document, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
