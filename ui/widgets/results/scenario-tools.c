#include "ui/widgets/results/scenario-tools.h"

#include <glib/gi18n-lib.h>

#include "ui/document/scenarios.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/compat/accessible-names.h"
#include "ui/widgets/results/tab.h"

#define TOOLS_KEY "scenario-tools"

typedef struct {
    LuDocument *document;
    GtkWidget *name_button, *entry, *remove;
    guint scenario;
} Tools;

static void show_name(Tools *self)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    g_autofree char *name = self->scenario != G_MAXUINT
                                ? g_strdup(lu_scenario_at(plan, self->scenario)->name)
                                : lu_scenario_suggest_name(plan);
    gtk_editable_set_text(GTK_EDITABLE(self->entry), name);
    gtk_widget_grab_focus(self->entry);
    gtk_editable_select_region(GTK_EDITABLE(self->entry), 0, -1);
}

static void take_name(Tools *self)
{
    const char *name = gtk_editable_get_text(GTK_EDITABLE(self->entry));
    g_autoptr(GError) error = NULL;
    if (self->scenario != G_MAXUINT
            ? lu_document_rename_scenario(self->document, self->scenario, name, &error)
            : lu_document_keep_scenario(self->document, name))
        gtk_menu_button_popdown(GTK_MENU_BUTTON(self->name_button));
    else if (error != NULL)
        lu_document_tell(self->document, FALSE, "%s", error->message);
}

static void remove_scenario(Tools *self)
{
    const guint scenario = self->scenario;
    lu_document_set_preview(self->document, NULL, LU_PREVIEW_CANDIDATE, NULL);
    lu_document_remove_scenario(self->document, scenario);
}

void lu_scenario_tools_select(GtkWidget *tools, guint scenario)
{
    Tools *self = g_object_get_data(G_OBJECT(tools), TOOLS_KEY);
    const char *label = scenario != G_MAXUINT ? _("Rename") : _("Keep this order");
    self->scenario = scenario;
    gtk_menu_button_set_label(GTK_MENU_BUTTON(self->name_button), label);
    lu_set_accessible_name(self->name_button, label);
    gtk_widget_set_tooltip_text(
        self->name_button, scenario != G_MAXUINT ? NULL
                                                 : _("Keep the order on the chart under a name, as "
                                                     "a scenario that is saved with the plan"));
    gtk_widget_set_visible(self->remove, scenario != G_MAXUINT);
}

GtkWidget *lu_scenario_tools_new(LuDocument *document)
{
    Tools *self = g_new(Tools, 1);
    *self = (Tools){document, gtk_menu_button_new(),
                    g_object_new(GTK_TYPE_ENTRY, "width-chars", 24, NULL),
                    lu_tab_button_new(_("Remove"), _("Remove the selected scenario"),
                                      G_CALLBACK(remove_scenario), self),
                    G_MAXUINT};
    GtkWidget *popover =
        g_object_new(GTK_TYPE_POPOVER, "has-arrow", FALSE, "child", self->entry, NULL);
    gtk_menu_button_set_popover(GTK_MENU_BUTTON(self->name_button), popover);
    lu_set_accessible_name(self->entry, _("Name of the scenario"));
    g_signal_connect_swapped(popover, "map", G_CALLBACK(show_name), self);
    g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(take_name), self);
    GtkWidget *tools = lu_row_new(6, self->remove, self->name_button, NULL);
    g_object_set_data_full(G_OBJECT(tools), TOOLS_KEY, self, g_free);
    lu_scenario_tools_select(tools, G_MAXUINT);
    return tools;
}
