/* A button that names what is ticked, and opens a list of ticks. */
#pragma once

#include <gtk/gtk.h>

typedef void (*LuTickFunc)(gpointer data, guint index, gboolean is_ticked);

GtkWidget *lu_tick_list_new(const char *name, LuTickFunc ticked, gpointer data);

/* `ticks` has one for each of `labels`. A list that has these labels already stays open. */
void lu_tick_list_fill(GtkWidget *list, const GPtrArray *labels, const gboolean *ticks);
