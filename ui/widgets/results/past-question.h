/* The one question about a plan that has already begun. */
#pragma once

#include <gtk/gtk.h>

#include "ui/results/results.h"

/* Asks over the window of the widget `parent`, and gives `results` the answer. */
void lu_ask_about_past(GtkWidget *parent, LuResults *results);
