#include "ui/widgets/line/card-parts.h"

#include "ui/widgets/form/value-entry.h"

#include <glib/gi18n-lib.h>

GtkWidget *lu_card_grid_new(const char *style)
{
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 10, NULL);
    gtk_widget_add_css_class(grid, style);
    return grid;
}

void lu_card_add_row(GtkWidget *grid, int row, GtkWidget *title, GtkWidget *content,
                     const char *hint)
{
    gtk_widget_set_tooltip_text(title, hint);
    gtk_widget_set_tooltip_text(content, hint);
    gtk_widget_set_hexpand(title, TRUE);
    gtk_widget_set_halign(title, GTK_ALIGN_START);
    gtk_grid_attach(GTK_GRID(grid), lu_card_row_new(title, content, NULL), 0, row, 1, 1);
}

GtkWidget *lu_card_button_new(const char *icon, const char *name, GCallback clicked, gpointer data)
{
    GtkWidget *button = lu_icon_button_new(icon, name);
    g_signal_connect_swapped(button, "clicked", clicked, data);
    return button;
}

/* The entry owns it. */
typedef struct {
    LuDocument *document;
    LuLineField field;
    guint index;
} Binding;

static void free_binding(gpointer binding)
{
    g_object_unref(((Binding *)binding)->document);
    g_free(binding);
}

static gboolean commit(LuValueEntry *entry G_GNUC_UNUSED, const char *text, gpointer data,
                       GError **error)
{
    const Binding *binding = data;
    const LuPlan *plan = lu_document_get_plan(binding->document);
    const guint count = binding->field < LU_LINE_STAGE_FIELD_COUNT ? plan->stage_count
                        : binding->field == LU_LINE_OPERATOR_NAME  ? plan->operator_count
                                                                   : plan->machine_count;
    return binding->index >= count ||
           lu_line_set_field(binding->document, binding->index, binding->field, text, error);
}

GtkWidget *lu_line_entry_new(LuDocument *document, LuLineField field, int width_chars)
{
    Binding *binding = g_new(Binding, 1);
    *binding = (Binding){g_object_ref(document), field, G_MAXUINT};
    GtkWidget *entry = lu_value_entry_new("", width_chars, commit, binding);
    g_object_set_data_full(G_OBJECT(entry), "binding", binding, free_binding);
    return entry;
}

static char *field_name(const LuPlan *plan, LuLineField field, guint index)
{
    switch (field) {
    case LU_LINE_STAGE_NAME:
        return g_strdup_printf(_("Name of stage %u"), index + 1);
    case LU_LINE_BUFFER:
        return g_strdup_printf(_("Buffer places after %s"), lu_plan_stage_name(plan, index));
    case LU_LINE_LOADED:
        return g_strdup_printf(_("Loaded travel after %s"), lu_plan_stage_name(plan, index));
    case LU_LINE_EMPTY:
        return g_strdup_printf(_("Empty return to %s"), lu_plan_stage_name(plan, index));
    case LU_LINE_CARTS:
        return g_strdup_printf(_("Number of carts after %s"), lu_plan_stage_name(plan, index));
    case LU_LINE_MACHINE_NAME:
        return g_strdup_printf(_("Name of machine %u"), index + 1);
    case LU_LINE_BATCH:
        return g_strdup_printf(_("Jobs at once on %s"), plan->machines[index].name);
    case LU_LINE_OPERATOR_NAME:
        return g_strdup_printf(_("Name of operator %u"), index + 1);
    default:
        return g_strdup_printf(_("Changeover of %s"), plan->machines[index].name);
    }
}

void lu_line_entry_refresh(GtkWidget *entry, guint index)
{
    Binding *binding = g_object_get_data(G_OBJECT(entry), "binding");
    const LuPlan *plan = lu_document_get_plan(binding->document);
    g_autofree char *text = lu_line_field_text(plan, index, binding->field);
    g_autofree char *name = field_name(plan, binding->field, index);
    binding->index = index;
    lu_value_entry_show(LU_VALUE_ENTRY(entry), text);
    lu_value_entry_set_name(LU_VALUE_ENTRY(entry), name);
}

void lu_card_box_resize(GtkBox *box, guint count, GtkWidget *(*make)(LuDocument *, guint),
                        LuDocument *document)
{
    guint present = 0;
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(box)); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        present++;
    for (; present < count; present++)
        gtk_box_append(box, make(document, present));
    for (; present > count; present--)
        gtk_box_remove(box, gtk_widget_get_last_child(GTK_WIDGET(box)));
}
