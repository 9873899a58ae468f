#include "core/io/import/changeover-table.h"

#include <glib/gi18n-lib.h>

#include "core/io/atomic-file.h"
#include "core/io/import/grid.h"
#include "core/io/sheet/measure.h"
#include "core/io/sheet/words.h"
#include "core/io/sheet/workbook.h"
#include "core/model/families.h"
#include "core/model/time-text.h"

#define TITLE_ROWS 10
#define MOST_FAMILIES 200

/* The names of the families are in the row `top` and the column `side`. */
typedef struct {
    LuGrid grid;
    guint top, side;
} Matrix;

static void matrix_clear(Matrix *matrix)
{
    lu_grid_clear(&matrix->grid);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Matrix, matrix_clear)

/* Whether most names along the top come again down the side. */
static gboolean has_same_edges(const Matrix *matrix)
{
    const LuGrid *grid = &matrix->grid;
    guint names = 0, repeated = 0;
    for (guint column = matrix->side + 1; column < grid->column_count; column++) {
        const char *name = lu_grid_text(grid, matrix->top, column);
        guint row = matrix->top + 1;
        while (row < grid->row_count &&
               !lu_same_but_for_case(lu_grid_text(grid, row, matrix->side), name))
            row++;
        names += *name != '\0';
        repeated += *name != '\0' && row < grid->row_count;
    }
    return repeated >= 2 && 2 * repeated > names;
}

static gboolean find_matrix(const LuSheet *sheet, Matrix *matrix)
{
    const LuGrid *grid = &matrix->grid;
    if (sheet->problem != NULL || !lu_grid_init(&matrix->grid, sheet, FALSE, 0, NULL) ||
        MAX(grid->row_count, grid->column_count) > MOST_FAMILIES + TITLE_ROWS)
        return FALSE;
    for (matrix->top = 0; matrix->top < MIN(grid->row_count, TITLE_ROWS); matrix->top++) {
        for (matrix->side = 0; matrix->side < MIN(grid->column_count, 2); matrix->side++) {
            if (has_same_edges(matrix))
                return TRUE;
        }
    }
    return FALSE;
}

static const LuSheet *find_sheet(const LuTableFile *file)
{
    for (guint i = 0; i < file->sheets->len; i++) {
        g_auto(Matrix) matrix = {0};
        if (find_matrix(file->sheets->pdata[i], &matrix))
            return file->sheets->pdata[i];
    }
    return NULL;
}

char *lu_changeover_sheet_name(const char *path)
{
    g_autoptr(GBytes) content =
        path != NULL && g_file_test(path, G_FILE_TEST_IS_REGULAR) ? lu_read_file(path, NULL) : NULL;
    g_autoptr(LuTableFile) file = content != NULL && lu_bytes_are_workbook(content)
                                      ? lu_table_file_read(content, NULL, 0, NULL)
                                      : NULL;
    const LuSheet *sheet = file != NULL ? find_sheet(file) : NULL;
    return sheet != NULL ? g_strdup(sheet->name) : NULL;
}

/* A new name, spelt as the plan has it; "" for a blank. */
static char *family_named(GHashTable *families, const char *text)
{
    g_autofree char *name = lu_compose_accents(text);
    return g_strdup(lu_spell_family(families, name));
}

/* As the corner or a title names it. */
static LuUnit find_unit(const Matrix *matrix)
{
    LuMeasure measure = {0};
    for (guint row = 0; row <= matrix->top && measure.unit == LU_UNIT_NONE; row++)
        g_free(lu_heading_split(lu_grid_text(&matrix->grid, row, matrix->side), &measure));
    return measure.unit <= LU_UNIT_HOUR ? measure.unit : LU_UNIT_NONE;
}

static gboolean read_cell(const LuPlan *plan, const LuCell *cell, LuUnit unit, LuTime *time,
                          GError **error)
{
    *time = LU_TIME_NONE;
    if (lu_cell_is_blank(cell))
        return TRUE;
    const gboolean takes_unit = cell->kind == LU_CELL_NUMBER && plan->unit != LU_UNIT_NONE;
    g_autofree char *text =
        g_strconcat(cell->text, takes_unit ? lu_unit_to_code(unit) : NULL, NULL);
    return lu_duration_parse(text, plan->unit, time, &(gboolean){FALSE}, error) &&
           (*time >= 0 || lu_fail(error, LU_ERROR_INVALID,
                                  _("“%s” is negative, and a time cannot be."), cell->text));
}

LuPlan *lu_read_changeovers(const LuPlan *plan, guint machine, const LuTableFile *file,
                            guint *count, GError **error)
{
    const LuSheet *sheet = find_sheet(file);
    g_auto(Matrix) matrix = {0};
    if (sheet == NULL || !find_matrix(sheet, &matrix)) {
        lu_fail(error, LU_ERROR_INVALID,
                _("This is no table of changeovers. That has the names of up to %d families along "
                  "the top and down the side."),
                MOST_FAMILIES);
        return NULL;
    }
    const LuGrid *grid = &matrix.grid;
    const LuUnit unit = find_unit(&matrix);
    g_autoptr(LuPlan) edited = lu_plan_copy(plan);
    g_autoptr(GHashTable) families = lu_plan_index_families(plan, NULL);
    g_autoptr(GPtrArray) targets = g_ptr_array_new_with_free_func(g_free);
    for (guint column = 0; column < grid->column_count; column++)
        g_ptr_array_add(targets, family_named(families, lu_grid_text(grid, matrix.top, column)));
    *count = 0;
    for (guint row = matrix.top + 1; row < grid->row_count; row++) {
        g_autofree char *from = family_named(families, lu_grid_text(grid, row, matrix.side));
        for (guint column = matrix.side + 1; column < grid->column_count && *from != '\0';
             column++) {
            const char *to = targets->pdata[column];
            LuTime time = 0;
            if (*to == '\0' || g_str_equal(from, to))
                continue;
            if (!read_cell(plan, lu_grid_cell(grid, row, column), unit, &time, error)) {
                g_prefix_error(error, _("Cell %s: %s"), lu_grid_cell_name(grid, row, column).str,
                               "");
                return NULL;
            }
            lu_machine_set_changeover(&edited->machines[machine], from, to, time);
            *count += time != LU_TIME_NONE;
        }
    }
    return lu_plan_check(edited, error) ? g_steal_pointer(&edited) : NULL;
}
