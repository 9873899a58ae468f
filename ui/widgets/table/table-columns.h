/* The columns of a LuRowTable: their headers and widths. */
#pragma once

#include "ui/widgets/table/table-row.h"

/* Replaces the columns. Their headers become children of `table`. */
void lu_table_columns_set(LuTableShape *shape, GtkWidget *table, const LuColumn *specs,
                          guint count);
void lu_table_columns_clear(LuTableShape *shape);

void lu_table_columns_show_sort(LuTableShape *shape, guint sorted, gboolean descending);
int lu_table_columns_header_height(const LuTableShape *shape);

/* Sets each column's place, from `left` on, sharing out what `room` leaves to spare. Returns
 * their whole width, which may be more than `room`. */
int lu_table_columns_lay_out(LuTableShape *shape, int left, int room);
