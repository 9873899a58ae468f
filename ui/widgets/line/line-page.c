#include "ui/widgets/line/line-page.h"

#include "core/advice/passing.h"
#include "ui/document/line-shape.h"
#include "ui/document/operator-edits.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/form/value-entry.h"
#include "ui/widgets/line/card-parts.h"
#include "ui/widgets/line/line-diagram.h"
#include "ui/widgets/line/operator-grid.h"
#include "ui/widgets/line/stage-card.h"

#include <glib/gi18n-lib.h>

struct _LuLinePage {
    GtkBox parent_instance;
    LuDocument *document;
    LuValueEntry *title;

    GtkScrolledWindow *diagram_scroller, *scroller;
    GtkBox *fields, *cards;
    GtkCheckButton *keep_order, *pass;
    GtkWidget *gain, *operators;
};

G_DEFINE_FINAL_TYPE(LuLinePage, lu_line_page, GTK_TYPE_BOX)

/* Cards are built only once the page is seen. */
static void refresh(LuLinePage *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const LuPlan *plan = lu_document_get_plan(self->document);
    lu_value_entry_show(self->title, plan->title != NULL ? plan->title : "");

    gtk_check_button_set_active(plan->passing ? self->pass : self->keep_order, TRUE);
    g_autofree char *gain = lu_describe_passing_gain(lu_document_get_schedule(self->document));
    lu_form_show_note(self->gain, gain);
    lu_operator_grid_refresh(LU_OPERATOR_GRID(self->operators));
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

static void on_add_operator(LuLinePage *self)
{
    /* The grid's headings stay in view. */
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    lu_operators_add(self->document);
    lu_operator_grid_focus_last(LU_OPERATOR_GRID(self->operators));
}

static gboolean refresh_once(gpointer self)
{
    refresh(self);
    return G_SOURCE_REMOVE;
}

static void on_passing_toggled(LuLinePage *self)
{
    const gboolean passing = gtk_check_button_get_active(self->pass);
    lu_line_set_passing(self->document, passing);
    /* A refused choice can only be taken back once the click is through. */
    if (!lu_document_get_plan(self->document)->passing != !passing)
        g_idle_add_full(G_PRIORITY_HIGH, refresh_once, g_object_ref(self), g_object_unref);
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
    gtk_widget_class_bind_template_child(widget_class, LuLinePage, scroller);
    gtk_widget_class_bind_template_child(widget_class, LuLinePage, fields);
    gtk_widget_class_bind_template_child(widget_class, LuLinePage, cards);
    gtk_widget_class_bind_template_child(widget_class, LuLinePage, keep_order);
    gtk_widget_class_bind_template_child(widget_class, LuLinePage, pass);
    gtk_widget_class_bind_template_child(widget_class, LuLinePage, gain);
    gtk_widget_class_bind_template_callback(widget_class, on_add_stage);
    gtk_widget_class_bind_template_callback(widget_class, on_add_operator);
    gtk_widget_class_bind_template_callback(widget_class, on_passing_toggled);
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
    self->operators = lu_operator_grid_new(document);
    gtk_box_insert_child_after(self->fields, self->operators, gtk_widget_get_parent(self->gain));
    gtk_scrolled_window_set_child(self->diagram_scroller, lu_line_diagram_new(document));
    g_signal_connect_object(document, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
