#include "ui/widgets/results/sequence-button.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"

#define LU_TYPE_SEQUENCE_BUTTON (lu_sequence_button_get_type())
G_DECLARE_FINAL_TYPE(LuSequenceButton, lu_sequence_button, LU, SEQUENCE_BUTTON, AdwBin)

struct _LuSequenceButton {
    AdwBin parent;
    LuResults *results;
    GSimpleActionGroup *actions;
    GtkWidget *button, *labels;
};

G_DEFINE_FINAL_TYPE(LuSequenceButton, lu_sequence_button, ADW_TYPE_BIN)

static GSimpleAction *action_of(LuSequenceButton *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
}

static void refresh(LuSequenceButton *self)
{
    gboolean running = lu_results_is_running(self->results);
    LuApproach approach = lu_results_get_approach(self->results);
    gtk_stack_set_visible_child_name(GTK_STACK(self->labels), running ? "stop" : "sequence");
    lu_set_style(self->button, "suggested-action", !running);

    GtkWidget *main_part = gtk_widget_get_first_child(self->button);
    lu_set_accessible_name(main_part, running ? _("Stop") : _("Sequence"));
    g_autofree char *sequence =
        g_strdup_printf(_("Sequence: %s"), lu_approach_menu_label(approach));
    gtk_widget_set_tooltip_text(main_part,
                                running ? _("Stop, and keep the best so far") : sequence);

    g_simple_action_set_state(action_of(self, "approach"), g_variant_new_uint32(approach));
    g_simple_action_set_enabled(action_of(self, "approach"), !running);
    g_simple_action_set_enabled(action_of(self, "longer"),
                                lu_results_can_search_longer(self->results));
}

static void on_clicked(LuSequenceButton *self)
{
    if (lu_results_is_running(self->results))
        lu_results_stop(self->results);
    else
        lu_results_sequence(self->results);
}

static void on_approach(G_GNUC_UNUSED GSimpleAction *action, GVariant *approach, gpointer data)
{
    LuSequenceButton *self = data;
    lu_results_set_approach(self->results, g_variant_get_uint32(approach));
    lu_results_sequence(self->results);
}

static void on_longer(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                      gpointer data)
{
    LuSequenceButton *self = data;
    lu_results_search_longer(self->results);
}

static GMenuModel *menu_new(void)
{
    g_autoptr(GMenu) searches = g_menu_new();
    g_autoptr(GMenu) rules = g_menu_new();
    /* The goals about due dates come last among the approaches, and first here. */
    for (guint i = 0; i < LU_APPROACH_COUNT; i++) {
        const LuApproach approach =
            i < LU_OBJECTIVE_COUNT ? (i + LU_APPROACH_ON_TIME) % LU_OBJECTIVE_COUNT : i;
        g_autoptr(GMenuItem) item = g_menu_item_new(lu_approach_menu_label(approach), NULL);
        g_menu_item_set_action_and_target(item, "sequence.approach", "u", (guint32)approach);
        g_menu_append_item(lu_approach_is_search(approach) ? searches : rules, item);
    }
    g_autoptr(GMenu) more = g_menu_new();
    g_menu_append(more, _("Search longer"), "sequence.longer");

    GMenu *menu = g_menu_new();
    g_menu_append_section(menu, _("Search for the goal"), G_MENU_MODEL(searches));
    g_menu_append_section(menu, _("Follow a rule"), G_MENU_MODEL(rules));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(more));
    return G_MENU_MODEL(menu);
}

GtkWidget *lu_sequence_button_new(LuResults *results)
{
    LuSequenceButton *self = g_object_new(LU_TYPE_SEQUENCE_BUTTON, NULL);
    self->results = g_object_ref(results);
    g_signal_connect_swapped(results, "changed", G_CALLBACK(refresh), self);
    refresh(self);
    return GTK_WIDGET(self);
}

static void dispose(GObject *object)
{
    LuSequenceButton *self = LU_SEQUENCE_BUTTON(object);
    if (self->results)
        g_signal_handlers_disconnect_by_data(self->results, self);
    g_clear_object(&self->results);
    g_clear_object(&self->actions);
    G_OBJECT_CLASS(lu_sequence_button_parent_class)->dispose(object);
}

static void lu_sequence_button_class_init(LuSequenceButtonClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void lu_sequence_button_init(LuSequenceButton *self)
{
    static const GActionEntry entries[] = {
        {.name = "approach", .activate = on_approach, .parameter_type = "u", .state = "uint32 0"},
        {.name = "longer", .activate = on_longer},
    };
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "sequence", G_ACTION_GROUP(self->actions));

    /* A stack is as wide as its widest label, so the button stays under the pointer. */
    self->labels = gtk_stack_new();
    gtk_stack_add_named(GTK_STACK(self->labels), gtk_label_new(_("Sequence")), "sequence");
    gtk_stack_add_named(GTK_STACK(self->labels), gtk_label_new(_("Stop")), "stop");
    lu_set_margins(self->labels, 8, 0);

    g_autoptr(GMenuModel) menu = menu_new();
    self->button = g_object_new(ADW_TYPE_SPLIT_BUTTON, "child", self->labels, "menu-model", menu,
                                "dropdown-tooltip", _("Ways to sequence"), NULL);
    gtk_popover_set_has_arrow(adw_split_button_get_popover(ADW_SPLIT_BUTTON(self->button)), FALSE);
    GtkWidget *arrow = gtk_widget_get_last_child(self->button);
    lu_set_accessible_name(arrow, _("Ways to sequence"));
    lu_set_accessible_name(gtk_widget_get_first_child(arrow), _("Ways to sequence"));
    g_signal_connect_swapped(self->button, "clicked", G_CALLBACK(on_clicked), self);
    adw_bin_set_child(ADW_BIN(self), self->button);
}
