#include "ui/widgets/line/machine-card.h"

#include "ui/document/line-edits.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/value-entry.h"
#include "ui/widgets/line/changeover-dialog.h"

#include <glib/gi18n-lib.h>

#define ROW_SPACING 6

struct _LuMachineCard {
    GtkBox parent_instance;
    LuDocument *document;
    guint machine;
    gboolean refreshing;
    LuLink remembered; /* the last finite buffer and the last cart, for ticking back */
    GtkWidget *fields[LU_LINE_FIELD_COUNT];
    GtkWidget *earlier, *later, *remove, *link, *unlimited, *has_cart;
};

G_DEFINE_FINAL_TYPE(LuMachineCard, lu_machine_card, GTK_TYPE_BOX)

static gboolean commit_field(LuValueEntry *entry, const char *text, gpointer data, GError **error)
{
    LuMachineCard *self = data;
    LuLineField field = 0;
    while (self->fields[field] != GTK_WIDGET(entry))
        field++;
    return self->machine >= lu_document_get_plan(self->document)->machine_count ||
           lu_line_set_field(self->document, self->machine, field, text, error);
}

static void on_link_toggled(LuMachineCard *self, GtkWidget *check)
{
    if (self->refreshing)
        return;
    const gboolean active = gtk_check_button_get_active(GTK_CHECK_BUTTON(check));
    LuLink link = lu_document_get_plan(self->document)->links[self->machine];
    if (check == self->unlimited)
        link.buffer = active ? LU_BUFFER_UNLIMITED : self->remembered.buffer;
    else
        link = (LuLink){link.buffer, active, self->remembered.loaded, self->remembered.empty,
                        active ? self->remembered.more_carts : 0};
    lu_line_set_link(self->document, self->machine, link);
}

/* The focus follows the machine to its new card, so that it can be moved again. */
static void on_move(LuMachineCard *self, GtkWidget *button)
{
    const gboolean up = button == self->earlier;
    LuMachineCard *other = LU_MACHINE_CARD(up ? gtk_widget_get_prev_sibling(GTK_WIDGET(self))
                                              : gtk_widget_get_next_sibling(GTK_WIDGET(self)));
    lu_line_swap_machines(self->document, self->machine, other->machine);
    if (!gtk_widget_grab_focus(up ? other->earlier : other->later))
        gtk_widget_grab_focus(up ? other->later : other->earlier);
}

static void on_remove(LuMachineCard *self)
{
    lu_line_remove_machine(self->document, self->machine);
}

static void on_edit_changeovers(LuMachineCard *self)
{
    lu_changeover_dialog_present(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), self->document,
                                 self->machine);
}

static GtkWidget *new_field(LuMachineCard *self, LuLineField field, int width)
{
    self->fields[field] = lu_value_entry_new("", width, commit_field, self);
    return self->fields[field];
}

static GtkWidget *new_button(LuMachineCard *self, const char *icon, const char *name,
                             GCallback clicked)
{
    GtkWidget *button = lu_icon_button_new(icon, name);
    g_signal_connect_swapped(button, "clicked", clicked, self);
    return button;
}

static GtkWidget *new_check(LuMachineCard *self, const char *label)
{
    GtkWidget *check = gtk_check_button_new_with_label(label);
    g_signal_connect_swapped(check, "toggled", G_CALLBACK(on_link_toggled), self);
    return check;
}

static GtkWidget *new_grid(const char *style)
{
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 10, NULL);
    gtk_widget_add_css_class(grid, style);
    return grid;
}

static void add_row(GtkWidget *grid, int row, GtkWidget *title, GtkWidget *content,
                    const char *hint)
{
    gtk_widget_set_tooltip_text(title, hint);
    gtk_widget_set_tooltip_text(content, hint);
    gtk_widget_set_halign(content, GTK_ALIGN_END);
    gtk_widget_set_hexpand(content, TRUE);
    gtk_grid_attach(GTK_GRID(grid), title, 0, row, 1, 1);
    gtk_grid_attach(GTK_GRID(grid), content, 1, row, 1, 1);
}

static GtkWidget *build_machine(LuMachineCard *self)
{
    GtkWidget *grid = new_grid("machine");
    gtk_widget_add_css_class(grid, "card");
    GtkWidget *name = new_field(self, LU_LINE_NAME, 8);
    gtk_widget_set_hexpand(name, TRUE);
    gtk_widget_add_css_class(name, "heading");
    self->earlier = new_button(self, "go-up-symbolic", _("Move earlier"), G_CALLBACK(on_move));
    self->later = new_button(self, "go-down-symbolic", _("Move later"), G_CALLBACK(on_move));
    self->remove =
        new_button(self, "user-trash-symbolic", _("Remove machine"), G_CALLBACK(on_remove));
    gtk_grid_attach(GTK_GRID(grid),
                    lu_row_new(ROW_SPACING, name, self->earlier, self->later, self->remove, NULL),
                    0, 0, 2, 1);

    add_row(grid, 1, lu_label_new(_("Busy until"), NULL), new_field(self, LU_LINE_AVAILABLE, 16),
            _("The machine takes no job before this"));
    lu_value_entry_set_placeholder(LU_VALUE_ENTRY(self->fields[LU_LINE_AVAILABLE]),
                                   _("Free at the start"));
    GtkWidget *table = gtk_button_new_with_label(_("By family…"));
    g_signal_connect_swapped(table, "clicked", G_CALLBACK(on_edit_changeovers), self);
    add_row(grid, 2, lu_label_new(_("Changeover"), NULL),
            lu_row_new(ROW_SPACING, new_field(self, LU_LINE_CHANGEOVER, 5), table, NULL),
            _("The time to change from one family of jobs to another"));
    return grid;
}

static GtkWidget *build_link(LuMachineCard *self)
{
    GtkWidget *grid = new_grid("link");
    self->has_cart = new_check(self, _("Cart"));
    GtkWidget *loaded = new_field(self, LU_LINE_LOADED, 4);
    GtkWidget *empty = new_field(self, LU_LINE_EMPTY, 4);
    GtkWidget *out = lu_label_new(_("loaded"), "dim-label");
    GtkWidget *back = lu_label_new(_("back empty"), "dim-label");
    GtkWidget *times = lu_row_new(ROW_SPACING, out, loaded, back, empty, NULL);
    g_object_bind_property(self->has_cart, "active", times, "visible", G_BINDING_SYNC_CREATE);
    add_row(grid, 0, self->has_cart, times,
            _("A transporter that carries one job at a time to the next machine"));

    self->unlimited = new_check(self, _("Unlimited"));
    add_row(grid, 1, lu_label_new(_("Buffer places"), NULL),
            lu_row_new(ROW_SPACING, self->unlimited, new_field(self, LU_LINE_BUFFER, 4), NULL),
            _("How many jobs can wait in front of the next machine"));
    return grid;
}

static char *field_name(LuLineField field, guint machine, const char *name)
{
    switch (field) {
    case LU_LINE_NAME:
        return g_strdup_printf(_("Name of machine %u"), machine + 1);
    case LU_LINE_AVAILABLE:
        return g_strdup_printf(_("%s is busy until"), name);
    case LU_LINE_CHANGEOVER:
        return g_strdup_printf(_("Changeover of %s"), name);
    case LU_LINE_BUFFER:
        return g_strdup_printf(_("Buffer places after %s"), name);
    case LU_LINE_LOADED:
        return g_strdup_printf(_("Loaded travel after %s"), name);
    default:
        return g_strdup_printf(_("Empty return to %s"), name);
    }
}

void lu_machine_card_refresh(LuMachineCard *self)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    const LuLink *link = &plan->links[self->machine];
    for (LuLineField field = 0; field < LU_LINE_FIELD_COUNT; field++) {
        g_autofree char *text = lu_line_field_text(plan, self->machine, field);
        g_autofree char *name =
            field_name(field, self->machine, plan->machines[self->machine].name);
        lu_value_entry_show(LU_VALUE_ENTRY(self->fields[field]), text);
        lu_value_entry_set_name(LU_VALUE_ENTRY(self->fields[field]), name);
    }
    if (link->buffer != LU_BUFFER_UNLIMITED)
        self->remembered.buffer = link->buffer;
    if (link->has_transporter)
        self->remembered =
            (LuLink){self->remembered.buffer, TRUE, link->loaded, link->empty, link->more_carts};
    const gboolean is_last = self->machine + 1 == plan->machine_count;
    gtk_widget_set_sensitive(self->earlier, self->machine > 0);
    gtk_widget_set_sensitive(self->later, !is_last);
    gtk_widget_set_sensitive(self->remove, plan->machine_count > 1);
    gtk_widget_set_visible(self->link, !is_last);
    self->refreshing = TRUE;
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->has_cart), link->has_transporter);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->unlimited),
                                link->buffer == LU_BUFFER_UNLIMITED);
    self->refreshing = FALSE;
}

static void lu_machine_card_finalize(GObject *object)
{
    g_clear_object(&LU_MACHINE_CARD(object)->document);
    G_OBJECT_CLASS(lu_machine_card_parent_class)->finalize(object);
}

static void lu_machine_card_class_init(LuMachineCardClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_machine_card_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "machinecard");
}

static void lu_machine_card_init(LuMachineCard *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_box_append(GTK_BOX(self), build_machine(self));
    self->link = build_link(self);
    gtk_box_append(GTK_BOX(self), self->link);
}

GtkWidget *lu_machine_card_new(LuDocument *document, guint machine)
{
    LuMachineCard *self = g_object_new(LU_TYPE_MACHINE_CARD, NULL);
    self->document = g_object_ref(document);
    self->machine = machine;
    return GTK_WIDGET(self);
}
