/* For a plan's first jobs: the hours that the line works, and the room between its stages. */
#pragma once

#include "ui/widgets/import/import-choices.h"

#define LU_TYPE_LINE_SETUP (lu_line_setup_get_type())
G_DECLARE_FINAL_TYPE(LuLineSetup, lu_line_setup, LU, LINE_SETUP, GtkBox)

/* It starts with what `plan` has. */
LuLineSetup *lu_line_setup_new(LuImportChoices *choices, const LuPlan *plan);
void lu_line_setup_show(LuLineSetup *self);

/* A checked copy of `plan` with the hours and buffers shown. */
LuPlan *lu_line_setup_apply(LuLineSetup *self, const LuPlan *plan, GError **error);
