/* The tabs under the chart: every list of candidate sequences, and why the line waits. */
#pragma once

#include <gtk/gtk.h>

#include "ui/results/results.h"

GtkWidget *lu_results_panel_new(LuDocument *document, LuResults *results);
