/* An entry for a date and time, with a button that picks the day from a calendar. */
#pragma once

#include <gtk/gtk.h>

#include "core/model/time.h"

/* Returns the whole field, and in `entry` the part that holds the text. */
GtkWidget *lu_date_field_new(const char *accessible_name, GtkEditable **entry);

/* Reads the date in `entry`, and marks the entry when it holds none. */
gboolean lu_date_field_read(GtkEditable *entry, LuMoment *date, GError **error);
