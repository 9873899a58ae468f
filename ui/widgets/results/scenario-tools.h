/* The buttons that keep an order under a name, and rename or remove such a scenario. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

GtkWidget *lu_scenario_tools_new(LuDocument *document);

/* Offers to rename and remove one of the plan's scenarios, or with G_MAXUINT to keep an order. */
void lu_scenario_tools_select(GtkWidget *tools, guint scenario);
