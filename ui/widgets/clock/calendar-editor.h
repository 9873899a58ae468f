/* Edits weekly shifts and closed periods. Emits "changed" at every key. */
#pragma once

#include <gtk/gtk.h>

#include "core/model/clock.h"

#define LU_TYPE_CALENDAR_EDITOR (lu_calendar_editor_get_type())
G_DECLARE_FINAL_TYPE(LuCalendarEditor, lu_calendar_editor, LU, CALENDAR_EDITOR, GtkBox)

GtkWidget *lu_calendar_editor_new(const LuClock *clock);
/* Without closed periods: a machine's own hours. `shifts` holds LuShift. */
GtkWidget *lu_calendar_editor_new_for_shifts(const GArray *shifts);

/* A new clock with the calendar as typed; or NULL, with the first wrong field marked. */
LuClock *lu_calendar_editor_build(LuCalendarEditor *self, LuWallTime start, GError **error);
