/* Who runs which machine: a row for each operator, with hours and "away today". */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

#define LU_TYPE_OPERATOR_GRID (lu_operator_grid_get_type())
G_DECLARE_FINAL_TYPE(LuOperatorGrid, lu_operator_grid, LU, OPERATOR_GRID, GtkBox)

GtkWidget *lu_operator_grid_new(LuDocument *document);

/* Shows the document's operators, or hides the grid if there are none. */
void lu_operator_grid_refresh(LuOperatorGrid *self);

/* Puts the cursor in the last operator's name. */
void lu_operator_grid_focus_last(LuOperatorGrid *self);
