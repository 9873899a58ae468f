/* The fields of one machine on its stage's card. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

#define LU_TYPE_MACHINE_FIELDS (lu_machine_fields_get_type())
G_DECLARE_FINAL_TYPE(LuMachineFields, lu_machine_fields, LU, MACHINE_FIELDS, GtkBox)

/* For the machine at `place` among those of a stage. */
GtkWidget *lu_machine_fields_new(LuDocument *document, guint place);

/* Shows the document's values; the stage must have a machine at that place. */
void lu_machine_fields_refresh(LuMachineFields *self, guint stage);
