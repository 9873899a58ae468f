/* The totals of a comparison, with their differences. */
#pragma once

#include <gtk/gtk.h>

#include "core/simulate/comparison.h"

GtkWidget *lu_comparison_table_new(const LuComparison *comparison);
