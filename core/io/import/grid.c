#include "core/io/import/grid.h"

#include <stdlib.h>

/* Blank places count here, unlike in a sheet. */
#define MAX_PLACES 4000000

static int compare_places(const void *a, const void *b)
{
    guint first = *(const guint *)a, second = *(const guint *)b;

    return (first > second) - (first < second);
}

/* The distinct rows, or columns, that hold a cell from `first_row` on, ascending. */
static guint *used_places(const LuSheet *sheet, gboolean rows, guint first_row, guint *count)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GArray *places = g_array_new(FALSE, FALSE, sizeof(guint));
    guint previous = G_MAXUINT;

    for (guint i = 0; i < sheet->cells->len && places->len <= LU_MAX_TABLE_ROWS; i++) {
        const LuCell *cell = &g_array_index(sheet->cells, LuCell, i);
        guint place = rows ? cell->row : cell->column;

        if (cell->row < first_row || place == previous)
            continue;
        previous = place;
        if (g_hash_table_add(seen, GUINT_TO_POINTER(place)))
            g_array_append_val(places, place);
    }
    g_array_sort(places, compare_places);
    *count = places->len;
    return (guint *)(gpointer)g_array_free(places, FALSE);
}

/* Cells mostly come in order, so the place is at `last` or just after it. */
static guint index_of(const guint *places, guint count, guint place, guint last)
{
    if (places[last] == place)
        return last;
    if (last + 1 < count && places[last + 1] == place)
        return last + 1;
    return (const guint *)bsearch(&place, places, count, sizeof *places, compare_places) - places;
}

gboolean lu_grid_init(LuGrid *grid, const LuSheet *sheet, gboolean turned, guint first_row,
                      GError **error)
{
    guint row = 0, column = 0;

    *grid = (LuGrid){.turned = turned};
    grid->sheet_rows = used_places(sheet, !turned, first_row, &grid->row_count);
    grid->sheet_columns = used_places(sheet, turned, first_row, &grid->column_count);
    if (grid->row_count > LU_MAX_TABLE_ROWS || grid->column_count > LU_MAX_TABLE_COLUMNS ||
        (guint64)grid->row_count * grid->column_count > MAX_PLACES)
        return lu_fail_table_size(error);

    grid->cells = g_new0(const LuCell *, (gsize)grid->row_count * grid->column_count);
    for (guint i = 0; i < sheet->cells->len; i++) {
        const LuCell *cell = &g_array_index(sheet->cells, LuCell, i);

        if (cell->row < first_row)
            continue;
        row = index_of(grid->sheet_rows, grid->row_count, turned ? cell->column : cell->row, row);
        column = index_of(grid->sheet_columns, grid->column_count,
                          turned ? cell->row : cell->column, column);
        grid->cells[(gsize)row * grid->column_count + column] = cell;
    }
    return TRUE;
}

void lu_grid_clear(LuGrid *grid)
{
    g_free(grid->cells);
    g_free(grid->sheet_rows);
    g_free(grid->sheet_columns);
    *grid = (LuGrid){0};
}

guint lu_grid_count_filled(const LuGrid *grid, guint row, guint *first)
{
    guint count = 0;

    for (guint column = 0; column < grid->column_count; column++) {
        if (lu_grid_cell(grid, row, column) != NULL && count++ == 0 && first != NULL)
            *first = column;
    }
    return count;
}

static LuText place_name(guint place, gboolean in_letters)
{
    LuText name = {""};

    if (!in_letters) {
        g_snprintf(name.str, sizeof name.str, "%u", place + 1);
        return name;
    }
    for (guint rest = place + 1, length = 0; rest > 0; rest = (rest - 1) / 26)
        name.str[length++] = (char)('A' + (rest - 1) % 26);
    g_strreverse(name.str);
    return name;
}

LuText lu_grid_row_name(const LuGrid *grid, guint row)
{
    return place_name(grid->sheet_rows[row], grid->turned);
}

LuText lu_grid_column_name(const LuGrid *grid, guint column)
{
    return place_name(grid->sheet_columns[column], !grid->turned);
}

LuText lu_grid_cell_name(const LuGrid *grid, guint row, guint column)
{
    LuText name = grid->turned ? lu_grid_row_name(grid, row) : lu_grid_column_name(grid, column);

    g_strlcat(name.str,
              grid->turned ? lu_grid_column_name(grid, column).str
                           : lu_grid_row_name(grid, row).str,
              sizeof name.str);
    return name;
}

/* The first index whose place is at least `place`. */
static guint lower_bound(const guint *places, guint count, guint place)
{
    guint low = 0;

    while (low < count) {
        guint middle = low + (count - low) / 2;

        if (places[middle] < place)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

/* A row with neither a name nor a value of its own only goes on with the text above it. */
static gboolean stands_alone(const LuGrid *grid, guint row)
{
    for (guint column = 0; column < grid->column_count; column++) {
        const LuCell *cell = lu_grid_cell(grid, row, column);

        if (lu_cell_is_value(cell) || (cell != NULL && lu_grid_cell(grid, row - 1, column) != NULL))
            return TRUE;
    }
    return FALSE;
}

void lu_grid_fill_merged(LuGrid *grid, const LuSheet *sheet, guint body)
{
    g_autofree gboolean *takes = g_new0(gboolean, grid->row_count);

    for (guint row = body + 1; row < grid->row_count && sheet->merges->len > 0; row++)
        takes[row] = stands_alone(grid, row);
    for (guint i = 0; i < sheet->merges->len; i++) {
        LuCellRange range = g_array_index(sheet->merges, LuCellRange, i);

        if (grid->turned)
            range = (LuCellRange){range.left, range.top, range.right, range.bottom};
        guint row = lower_bound(grid->sheet_rows, grid->row_count, range.top);
        guint column = lower_bound(grid->sheet_columns, grid->column_count, range.left);
        /* A wide range is a title or a note. */
        if (row < body || row == grid->row_count || grid->sheet_rows[row] != range.top ||
            column == grid->column_count || grid->sheet_columns[column] != range.left ||
            (column + 1 < grid->column_count && grid->sheet_columns[column + 1] <= range.right))
            continue;
        const LuCell *cell = lu_grid_cell(grid, row, column);
        while (cell != NULL && ++row < grid->row_count && grid->sheet_rows[row] <= range.bottom &&
               takes[row] && lu_grid_cell(grid, row, column) == NULL)
            grid->cells[(gsize)row * grid->column_count + column] = cell;
    }
}
