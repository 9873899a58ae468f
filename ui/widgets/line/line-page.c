#include "ui/widgets/line/line-page.h"

#include "ui/document/line-edits.h"
#include "ui/widgets/form/value-entry.h"
#include "ui/widgets/line/line-diagram.h"
#include "ui/widgets/line/machine-card.h"

#include <glib/gi18n-lib.h>

struct _LuLinePage {
    GtkBox parent_instance;
    LuDocument *document;
    LuValueEntry *title;

    GtkScrolledWindow *diagram_scroller;
    GtkBox *plan_row, *cards;
};

G_DEFINE_FINAL_TYPE(LuLinePage, lu_line_page, GTK_TYPE_BOX)

/* Cards are built only once the page is seen. */
static void refresh(LuLinePage *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const LuPlan *plan = lu_document_get_plan(self->document);
    lu_value_entry_show(self->title, plan->title != NULL ? plan->title : "");

    GtkWidget *card = gtk_widget_get_first_child(GTK_WIDGET(self->cards));
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (card == NULL) {
            card = lu_machine_card_new(self->document, machine);
            gtk_box_append(self->cards, card);
        }
        lu_machine_card_refresh(LU_MACHINE_CARD(card));
        card = gtk_widget_get_next_sibling(card);
    }
    while (card != NULL) {
        GtkWidget *next = gtk_widget_get_next_sibling(card);
        gtk_box_remove(self->cards, card);
        card = next;
    }
}

static gboolean commit_title(LuValueEntry *entry G_GNUC_UNUSED, const char *text, gpointer data,
                             GError **error)
{
    LuLinePage *self = data;
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(self->document));
    lu_set_string(&edited->title, *text != '\0' ? text : NULL);
    return lu_document_apply(self->document, edited, _("Change the title"), error);
}

/* Focusing scrolls to the card, once it has been laid out. */
static gboolean focus_last_card(GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED,
                                gpointer data G_GNUC_UNUSED)
{
    GtkWidget *card = gtk_widget_get_last_child(GTK_WIDGET(LU_LINE_PAGE(widget)->cards));
    if (gtk_widget_get_height(card) == 0)
        return G_SOURCE_CONTINUE;
    gtk_widget_child_focus(card, GTK_DIR_TAB_FORWARD);
    return G_SOURCE_REMOVE;
}

static void on_add_machine(LuLinePage *self)
{
    lu_line_add_machine(self->document);
    gtk_widget_add_tick_callback(GTK_WIDGET(self), focus_last_card, NULL, NULL);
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
    gtk_widget_class_bind_template_child(widget_class, LuLinePage, plan_row);
    gtk_widget_class_bind_template_child(widget_class, LuLinePage, cards);
    gtk_widget_class_bind_template_callback(widget_class, on_add_machine);
}

static void lu_line_page_init(LuLinePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->title =
        LU_VALUE_ENTRY(lu_value_entry_new(_("Title of the plan"), 12, commit_title, self));
    lu_value_entry_set_placeholder(self->title, _("Title of the plan"));
    gtk_widget_set_hexpand(GTK_WIDGET(self->title), TRUE);
    gtk_box_prepend(self->plan_row, GTK_WIDGET(self->title));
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
