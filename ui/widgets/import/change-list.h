/* The jobs that an import would add, change and remove, one to a line. */
#pragma once

#include <gtk/gtk.h>

#include "core/io/import/import.h"

#define LU_TYPE_CHANGE_LIST (lu_change_list_get_type())
G_DECLARE_FINAL_TYPE(LuChangeList, lu_change_list, LU, CHANGE_LIST, GtkBox)

LuChangeList *lu_change_list_new(void);
void lu_change_list_show(LuChangeList *self, const LuImport *import);
