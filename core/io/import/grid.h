/* A sheet without its empty rows and columns, turned if need be so that the jobs run down. */
#pragma once

#include "core/io/sheet/sheet.h"
#include "core/model/time.h"

typedef struct {
    guint row_count, column_count;
    const LuCell **cells;              /* [row * column_count + column]; NULL for blank */
    guint *sheet_rows, *sheet_columns; /* where each is in the sheet, from 0 */
    gboolean turned;                   /* its rows are the sheet's columns */
} LuGrid;

/* Leaves out the sheet's rows before `first_row`. The sheet must outlive the grid. */
gboolean lu_grid_init(LuGrid *grid, const LuSheet *sheet, gboolean turned, guint first_row,
                      GError **error);
void lu_grid_clear(LuGrid *grid);

/* From row `body` on, gives every row of a merged cell its value. */
void lu_grid_fill_merged(LuGrid *grid, const LuSheet *sheet, guint body);

/* NULL for a blank, and past the last column. */
static inline const LuCell *lu_grid_cell(const LuGrid *grid, guint row, guint column)
{
    return column < grid->column_count ? grid->cells[(gsize)row * grid->column_count + column]
                                       : NULL;
}

static inline const char *lu_grid_text(const LuGrid *grid, guint row, guint column)
{
    const LuCell *cell = lu_grid_cell(grid, row, column);

    return cell != NULL ? cell->text : "";
}

/* Whether the sheet has an empty row in front of `row`. */
static inline gboolean lu_grid_has_gap(const LuGrid *grid, guint row)
{
    return row > 0 && grid->sheet_rows[row] > grid->sheet_rows[row - 1] + 1;
}

/* The first column of `row` that is filled, and how many are; `first` is nullable. */
guint lu_grid_count_filled(const LuGrid *grid, guint row, guint *first);

/* As the spreadsheet calls them: "3", "C" and "C3". */
LuText lu_grid_row_name(const LuGrid *grid, guint row);
LuText lu_grid_column_name(const LuGrid *grid, guint column);
LuText lu_grid_cell_name(const LuGrid *grid, guint row, guint column);
