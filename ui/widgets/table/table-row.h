/* One visible row of a LuRowTable. It draws its cells itself, and is reused as the table scrolls.
 */
#pragma once

#include "ui/widgets/table/table-source.h"

#define LU_CELL_PADDING 7

typedef struct {
    LuColumn spec; /* with strings of its own */
    GtkWidget *header;
    int needed; /* the widest content seen; it only grows, so scrolling does not jiggle */
    int x, width;
} LuTableColumn;

/* What a table and its rows share. */
typedef struct {
    const LuTableSource *source;
    gpointer data;
    LuTableColumn *columns;
    guint column_count;
} LuTableShape;

#define LU_TYPE_TABLE_ROW (lu_table_row_get_type())
G_DECLARE_FINAL_TYPE(LuTableRow, lu_table_row, LU, TABLE_ROW, GtkWidget)

LuTableRow *lu_table_row_new(LuTableShape *shape);

/* Shows a row of the source, and widens the shape's columns to what it needs. */
void lu_table_row_bind(LuTableRow *self, guint row, gboolean selected);

/* The room for the tick and star before the columns, and for the button after them. */
void lu_table_row_get_margins(LuTableRow *self, int *before, int *after);

/* A new string that reads a row of the source aloud. */
char *lu_table_shape_describe(const LuTableShape *shape, guint row);
