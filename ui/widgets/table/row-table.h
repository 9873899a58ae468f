/* A read-only table of any length. Unlike GtkColumnView, it needs no object for a row and has
 * widgets only for the rows in view, so two million rows cost what ten do.
 *
 * Keys: arrows, Page Up and Down, Home and End select; Enter activates; Space ticks. */
#pragma once

#include "ui/widgets/table/table-source.h"

#define LU_TYPE_ROW_TABLE (lu_row_table_get_type())
G_DECLARE_FINAL_TYPE(LuRowTable, lu_row_table, LU, ROW_TABLE, GtkWidget)

/* `source` and `data` must outlive the table. */
LuRowTable *lu_row_table_new(const char *accessible_name, const LuTableSource *source,
                             gpointer data);

/* A scrolled window around the table. */
GtkWidget *lu_row_table_frame_new(LuRowTable *self);

/* Copies the columns. */
void lu_row_table_set_columns(LuRowTable *self, const LuColumn *columns, guint count);
void lu_row_table_show_sort(LuRowTable *self, guint column, gboolean descending);

/* Reads the source again before the next frame. */
void lu_row_table_reload(LuRowTable *self);

/* Setting the selection neither calls the source nor scrolls. */
guint lu_row_table_get_selected(LuRowTable *self);
void lu_row_table_set_selected(LuRowTable *self, guint row);
void lu_row_table_scroll_to(LuRowTable *self, guint row);
