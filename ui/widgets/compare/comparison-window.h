/* The ticked candidates side by side: the jobs that gain and lose, the charts on one time axis, and
 * a table of totals. It follows the ticks while it is open. */
#pragma once

#include <adwaita.h>

#include "ui/results/results.h"

#define LU_TYPE_COMPARISON_WINDOW (lu_comparison_window_get_type())
G_DECLARE_FINAL_TYPE(LuComparisonWindow, lu_comparison_window, LU, COMPARISON_WINDOW, AdwWindow)

/* It closes with `parent`. */
GtkWindow *lu_comparison_window_new(GtkWindow *parent, LuResults *results);
