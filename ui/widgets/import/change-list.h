/* Each change that an import would make or leave, with a tick to take or decline it. */
#pragma once

#include "ui/widgets/import/import-choices.h"

#define LU_TYPE_CHANGE_LIST (lu_change_list_get_type())
G_DECLARE_FINAL_TYPE(LuChangeList, lu_change_list, LU, CHANGE_LIST, GtkBox)

LuChangeList *lu_change_list_new(LuImportChoices *choices);
void lu_change_list_show(LuChangeList *self);
