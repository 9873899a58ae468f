/* The lists that say where the times come from: the table itself, another sheet or another file. */
#pragma once

#include "ui/widgets/import/import-choices.h"

#define LU_TYPE_ROUTING_BAR (lu_routing_bar_get_type())
G_DECLARE_FINAL_TYPE(LuRoutingBar, lu_routing_bar, LU, ROUTING_BAR, GtkBox)

LuRoutingBar *lu_routing_bar_new(LuImportChoices *choices);
void lu_routing_bar_show(LuRoutingBar *self);
