/* Edits a machine's planned stops or an operator's absences. Emits "changed" at every key. */
#pragma once

#include <gtk/gtk.h>

#include "core/model/plan.h"

#define LU_TYPE_STOP_LIST (lu_stop_list_get_type())
G_DECLARE_FINAL_TYPE(LuStopList, lu_stop_list, LU, STOP_LIST, GtkBox)

GtkWidget *lu_stop_list_new(const LuPlan *plan, const GArray *stops);

/* Adds a row that begins at `from`, which may be none, and focuses what is left to be typed. */
void lu_stop_list_add(LuStopList *self, LuMoment from);

/* Makes `stops` (LuStop) those that are typed, or marks the first wrong field. */
gboolean lu_stop_list_read(LuStopList *self, GArray *stops, GError **error);
