/* The foot of the dialog: what becomes of the plan's own jobs, and the sum of it. */
#pragma once

#include "ui/widgets/import/import-choices.h"

#define LU_TYPE_MERGE_BAR (lu_merge_bar_get_type())
G_DECLARE_FINAL_TYPE(LuMergeBar, lu_merge_bar, LU, MERGE_BAR, GtkBox)

/* A blank plan leaves nothing to choose. */
LuMergeBar *lu_merge_bar_new(LuImportChoices *choices, gboolean has_choice);
void lu_merge_bar_show(LuMergeBar *self);
