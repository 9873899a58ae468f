/* An entry for a date and time, with a button that picks the day from a calendar. */
#pragma once

#include <gtk/gtk.h>

#include "core/model/plan.h"

/* Returns the whole field, and in `entry` the part that holds the text. */
GtkWidget *lu_date_field_new(const char *accessible_name, GtkEditable **entry);

/* Counts "Fri", "22 Dec" and "14:00" from that day, not from today. */
void lu_date_field_set_near(GtkEditable *entry, LuWallTime near);

/* Reads the date in `entry`, and marks the entry when it holds none. */
gboolean lu_date_field_read(GtkEditable *entry, LuMoment *date, GError **error);

/* The same for a moment of `plan`, which may also be a number or blank. `near`, if it is a date,
 * takes the place of the plan's day. */
GtkWidget *lu_moment_field_new(const char *accessible_name, const LuPlan *plan, LuMoment moment,
                               GtkEditable **entry);
gboolean lu_moment_field_read(GtkEditable *entry, const LuPlan *plan, LuMoment near,
                              LuMoment *moment, GError **error);
