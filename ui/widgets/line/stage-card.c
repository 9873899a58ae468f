#include "ui/widgets/line/stage-card.h"

#include "ui/document/line-shape.h"
#include "ui/widgets/line/card-parts.h"
#include "ui/widgets/line/machine-fields.h"

#include <glib/gi18n-lib.h>

typedef enum { TRAVEL_NONE, TRAVEL_CARTS, TRAVEL_CONVEYOR } Travel;

struct _LuStageCard {
    GtkBox parent_instance;
    LuDocument *document;
    guint stage;
    gboolean refreshing;
    LuLink remembered; /* the last finite buffer and the last carts, for choosing them again */
    GtkWidget *fields[LU_LINE_STAGE_FIELD_COUNT];
    GtkWidget *add, *earlier, *later, *remove, *machines, *home;
    char *homes; /* the choices that `home` lists, to tell when they change */
    GtkWidget *link, *unlimited, *travel, *cart_count, *trip, *trip_label, *way_back;
};

G_DEFINE_FINAL_TYPE(LuStageCard, lu_stage_card, GTK_TYPE_BOX)

static Travel travel_of(const LuLink *link)
{
    if (!link->has_transporter)
        return TRAVEL_NONE;
    return link->more_carts == LU_CARTS_UNLIMITED ? TRAVEL_CONVEYOR : TRAVEL_CARTS;
}

static void on_unlimited_toggled(LuStageCard *self, GtkCheckButton *check)
{
    if (self->refreshing)
        return;
    LuLink link = lu_document_get_plan(self->document)->links[self->stage];
    link.buffer =
        gtk_check_button_get_active(check) ? LU_BUFFER_UNLIMITED : self->remembered.buffer;
    lu_line_set_link(self->document, self->stage, link);
}

static void on_travel_chosen(LuStageCard *self)
{
    if (self->refreshing)
        return;
    const Travel travel = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->travel));
    LuLink link = self->remembered;
    link.buffer = lu_document_get_plan(self->document)->links[self->stage].buffer;
    link.has_transporter = travel != TRAVEL_NONE;
    if (travel == TRAVEL_CONVEYOR) {
        link.empty = 0;
        link.more_carts = LU_CARTS_UNLIMITED;
    }
    lu_line_set_link(self->document, self->stage, link);
}

static void on_home_chosen(LuStageCard *self)
{
    if (self->refreshing)
        return;
    const LuPlan *plan = lu_document_get_plan(self->document);
    guint home = LU_NO_STAGE;
    for (guint left = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->home)); left > 0;)
        left -= !lu_stage_is_return(&plan->stages[++home]);
    lu_line_set_return(self->document, self->stage, home);
    lu_stage_card_refresh(self);
}

/* The focus follows the stage to its new card, so that it can be moved again. */
static void on_move(LuStageCard *self, GtkWidget *button)
{
    const gboolean up = button == self->earlier;
    LuStageCard *other = LU_STAGE_CARD(up ? gtk_widget_get_prev_sibling(GTK_WIDGET(self))
                                          : gtk_widget_get_next_sibling(GTK_WIDGET(self)));
    lu_line_swap_stages(self->document, self->stage, other->stage);
    if (!gtk_widget_grab_focus(up ? other->earlier : other->later))
        gtk_widget_grab_focus(up ? other->later : other->earlier);
}

static void on_remove(LuStageCard *self)
{
    lu_line_remove_stage(self->document, self->stage);
}

static void on_add_machine(LuStageCard *self)
{
    if (lu_line_add_machine(self->document, self->stage))
        lu_focus_once_laid_out(gtk_widget_get_last_child(self->machines));
}

static GtkWidget *new_field(LuStageCard *self, LuLineField field, int width)
{
    self->fields[field] = lu_line_entry_new(self->document, field, width);
    return self->fields[field];
}

static GtkWidget *build_stage(LuStageCard *self)
{
    GtkWidget *name = new_field(self, LU_LINE_STAGE_NAME, 8);
    gtk_widget_set_hexpand(name, TRUE);
    gtk_widget_add_css_class(name, "heading");
    self->add = g_object_new(GTK_TYPE_BUTTON, "has-frame", FALSE, "child",
                             g_object_new(ADW_TYPE_BUTTON_CONTENT, "icon-name", "list-add-symbolic",
                                          "label", _("Machine"), NULL),
                             "tooltip-text", _("Add a machine that works beside this one"), NULL);
    g_signal_connect_swapped(self->add, "clicked", G_CALLBACK(on_add_machine), self);
    self->earlier =
        lu_card_button_new("go-up-symbolic", _("Move earlier"), G_CALLBACK(on_move), self);
    self->later =
        lu_card_button_new("go-down-symbolic", _("Move later"), G_CALLBACK(on_move), self);
    self->remove =
        lu_card_button_new("user-trash-symbolic", _("Remove stage"), G_CALLBACK(on_remove), self);
    self->machines = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

    GtkWidget *card = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    gtk_widget_add_css_class(card, "card");
    gtk_box_append(GTK_BOX(card),
                   lu_row_new(2, name, self->add, self->earlier, self->later, self->remove, NULL));
    self->home = gtk_drop_down_new(NULL, NULL);
    gtk_widget_set_halign(self->home, GTK_ALIGN_START);
    gtk_widget_set_tooltip_text(self->home,
                                _("A job can come back to the machines of an earlier stage"));
    g_signal_connect_swapped(self->home, "notify::selected", G_CALLBACK(on_home_chosen), self);
    gtk_box_append(GTK_BOX(card), self->home);
    gtk_box_append(GTK_BOX(card), self->machines);
    return card;
}

static GtkWidget *build_link(LuStageCard *self)
{
    GtkWidget *grid = lu_card_grid_new("link");
    self->travel = gtk_drop_down_new_from_strings(
        (const char *[]){_("No travel time"), _("Carts"), _("Conveyor or drying"), NULL});
    g_signal_connect_swapped(self->travel, "notify::selected", G_CALLBACK(on_travel_chosen), self);
    self->cart_count = lu_card_row_new(lu_label_new(_("how many"), "dim-label"),
                                       new_field(self, LU_LINE_CARTS, 4), NULL);
    lu_card_add_row(grid, 0, self->travel, self->cart_count,
                    _("A cart carries one job at a time, and has to come back. A conveyor, or "
                      "time to dry or cool, holds any number of jobs."));

    self->trip_label = lu_label_new(NULL, "dim-label");
    self->way_back = lu_card_row_new(lu_label_new(_("back empty"), "dim-label"),
                                     new_field(self, LU_LINE_EMPTY, 4), NULL);
    self->trip =
        lu_card_row_new(self->trip_label, new_field(self, LU_LINE_LOADED, 4), self->way_back, NULL);
    gtk_widget_set_halign(self->trip, GTK_ALIGN_END);
    gtk_grid_attach(GTK_GRID(grid), self->trip, 0, 1, 1, 1);

    self->unlimited = gtk_check_button_new_with_label(_("Unlimited"));
    g_signal_connect_swapped(self->unlimited, "toggled", G_CALLBACK(on_unlimited_toggled), self);
    lu_card_add_row(grid, 2, lu_label_new(_("Buffer places"), NULL),
                    lu_card_row_new(self->unlimited, new_field(self, LU_LINE_BUFFER, 4), NULL),
                    _("How many jobs can wait in front of the next stage"));
    return grid;
}

static void refresh_link(LuStageCard *self, const LuLink *link)
{
    const Travel travel = travel_of(link);
    if (link->buffer != LU_BUFFER_UNLIMITED)
        self->remembered.buffer = link->buffer;
    if (travel != TRAVEL_NONE)
        self->remembered.loaded = link->loaded;
    if (travel == TRAVEL_CARTS) {
        self->remembered.empty = link->empty;
        self->remembered.more_carts = link->more_carts;
    }
    gtk_widget_set_visible(self->trip, travel != TRAVEL_NONE);
    gtk_widget_set_visible(self->cart_count, travel == TRAVEL_CARTS);
    gtk_widget_set_visible(self->way_back, travel == TRAVEL_CARTS);
    gtk_label_set_text(GTK_LABEL(self->trip_label),
                       travel == TRAVEL_CARTS ? _("loaded") : _("takes"));
    self->refreshing = TRUE;
    gtk_drop_down_set_selected(GTK_DROP_DOWN(self->travel), travel);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->unlimited),
                                link->buffer == LU_BUFFER_UNLIMITED);
    self->refreshing = FALSE;
}

static void refresh_home(LuStageCard *self, const LuPlan *plan)
{
    g_autoptr(GPtrArray) choices = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    guint selected = 0;
    g_ptr_array_add(choices, g_strdup(_("On its own machines")));
    for (guint stage = 0; stage < self->stage; stage++) {
        selected = lu_plan_home_stage(plan, self->stage) == stage ? choices->len : selected;
        if (!lu_stage_is_return(&plan->stages[stage]))
            g_ptr_array_add(
                choices,
                g_strdup_printf(_("Again on %s"), lu_quote(lu_plan_stage_name(plan, stage)).str));
    }
    g_autofree char *homes = g_strjoinv("\n", (char **)choices->pdata);
    self->refreshing = TRUE;
    if (g_strcmp0(homes, self->homes) != 0) {
        g_autoptr(GtkStringList) list = gtk_string_list_new((const char *const *)choices->pdata);
        gtk_drop_down_set_model(GTK_DROP_DOWN(self->home), G_LIST_MODEL(list));
        lu_set_string(&self->homes, homes);
    }
    gtk_drop_down_set_selected(GTK_DROP_DOWN(self->home), selected);
    self->refreshing = FALSE;
    g_autofree char *name =
        g_strdup_printf(_("Where %s is done"), lu_plan_stage_name(plan, self->stage));
    lu_set_accessible_name(self->home, name);
    gtk_widget_set_visible(self->home, plan->passing && self->stage > 0);
}

void lu_stage_card_refresh(LuStageCard *self)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    for (LuLineField field = 0; field < LU_LINE_STAGE_FIELD_COUNT; field++)
        lu_line_entry_refresh(self->fields[field], self->stage);
    const gboolean is_return = lu_stage_is_return(&plan->stages[self->stage]);
    refresh_home(self, plan);
    gtk_widget_set_visible(self->add, !is_return);
    lu_card_box_resize(GTK_BOX(self->machines),
                       is_return ? 0 : lu_stage_size(&plan->stages[self->stage]),
                       lu_machine_fields_new, self->document);
    for (GtkWidget *machine = gtk_widget_get_first_child(self->machines); machine != NULL;
         machine = gtk_widget_get_next_sibling(machine))
        lu_machine_fields_refresh(LU_MACHINE_FIELDS(machine), self->stage);

    const char *name = lu_plan_stage_name(plan, self->stage);
    g_autofree char *add_name = g_strdup_printf(_("Add a machine to %s"), name);
    g_autofree char *travel_name = g_strdup_printf(_("Travel after %s"), name);
    lu_set_accessible_name(self->add, add_name);
    lu_set_accessible_name(self->travel, travel_name);
    const gboolean is_last = self->stage + 1 == plan->stage_count;
    gtk_widget_set_sensitive(self->earlier, self->stage > 0);
    gtk_widget_set_sensitive(self->later, !is_last);
    gtk_widget_set_sensitive(self->remove, plan->stage_count > 1);
    gtk_widget_set_visible(self->link, !is_last);
    gtk_widget_set_sensitive(gtk_widget_get_parent(self->unlimited),
                             is_last || !lu_stage_is_return(&plan->stages[self->stage + 1]));
    refresh_link(self, &plan->links[self->stage]);
}

static void lu_stage_card_finalize(GObject *object)
{
    g_clear_object(&LU_STAGE_CARD(object)->document);
    g_free(LU_STAGE_CARD(object)->homes);
    G_OBJECT_CLASS(lu_stage_card_parent_class)->finalize(object);
}

static void lu_stage_card_class_init(LuStageCardClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_stage_card_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "stagecard");
}

static void lu_stage_card_init(LuStageCard *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
}

GtkWidget *lu_stage_card_new(LuDocument *document, guint stage)
{
    LuStageCard *self = g_object_new(LU_TYPE_STAGE_CARD, NULL);
    self->document = g_object_ref(document);
    self->stage = stage;
    gtk_box_append(GTK_BOX(self), build_stage(self));
    self->link = build_link(self);
    gtk_box_append(GTK_BOX(self), self->link);
    return GTK_WIDGET(self);
}
