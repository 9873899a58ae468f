/* The Sequence split button, with its menu of methods and goals. It becomes Stop during a run. */
#pragma once

#include <gtk/gtk.h>

#include "ui/results/results.h"

GtkWidget *lu_sequence_button_new(LuResults *results);
