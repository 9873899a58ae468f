/* The totals of a comparison, with their differences, and the jobs that become late or on time. */
#pragma once

#include <gtk/gtk.h>

#include "core/simulate/compare.h"

GtkWidget *lu_comparison_table_new(const LuComparison *comparison);
