#include "core/io/import/job-fields.h"

#include <glib/gi18n-lib.h>
#include <math.h>

gboolean lu_fail_job_count(GError **error)
{
    return lu_fail(error, LU_ERROR_LIMIT,
                   _("The table has more than %d jobs, the most that a plan holds."), LU_MAX_JOBS);
}

gboolean lu_fail_machine_count(GError **error)
{
    return lu_fail(error, LU_ERROR_LIMIT,
                   _("The table has more than %d machines, the most that a plan holds."),
                   LU_MAX_STAGES);
}

gboolean lu_check_row_width(LuValues *values, guint row, GError **error)
{
    const LuTable *table = values->table;
    guint beyond = table->grid.column_count;

    if (!table->sheet->ragged || table->header == LU_NOWHERE || table->grid.turned)
        return TRUE;
    while (beyond > 0 && *table->columns[beyond - 1].heading == '\0')
        beyond--;
    if (beyond == table->grid.column_count || table->columns[beyond].settled ||
        table->columns[beyond].unused == LU_UNUSED_TOTAL ||
        table->columns[beyond].role != LU_ROLE_IGNORE ||
        !lu_cell_is_value(lu_grid_cell(&table->grid, row, beyond)))
        return TRUE;
    return lu_values_refuse(values, row, beyond, LU_ASK_ROLES, error,
                            _("The row has more cells than there are headings. Does a number or a "
                              "name in it hold the separator, without quotes around it?"));
}

static gboolean read_weight(LuValues *values, guint row, guint column, guint *weight,
                            GError **error)
{
    double number = 0;

    if (!lu_values_read_number(values, row, column, &number, error))
        return FALSE;
    if (number < 1 || number > LU_MAX_WEIGHT || number != floor(number))
        return lu_values_refuse(values, row, column, LU_ASK_ROLES, error,
                                _("“%s” is no weight. A weight says how much a job’s lateness "
                                  "counts, as a whole number from 1 to %d."),
                                lu_grid_text(&values->table->grid, row, column), LU_MAX_WEIGHT);
    *weight = (guint)number;
    return TRUE;
}

static gboolean read_pin(LuValues *values, guint row, guint column, gboolean *pinned,
                         GError **error)
{
    const char *text = lu_grid_text(&values->table->grid, row, column);
    LuText key = lu_word_key(text);

    *pinned = lu_word_match(&key, LU_WORD_YES) != LU_MATCH_NONE;
    return *pinned || lu_word_match(&key, LU_WORD_NO) != LU_MATCH_NONE ||
           lu_values_refuse(values, row, column, LU_ASK_ROLES, error,
                            _("“%s” is neither yes nor no."), lu_quote(text).str);
}

/* Reads one cell into `job`, and says whether that changed a value that it had. */
static gboolean read_detail(LuValues *values, guint row, guint column, LuJob *job,
                            gboolean *changed, GError **error)
{
    LuRole role = values->table->columns[column].role;
    LuMoment *moment = role == LU_ROLE_DUE ? &job->due : &job->release;
    LuMoment old_moment = *moment;
    guint old_weight = job->weight;
    g_autofree char *family = NULL;

    switch (role) {
    case LU_ROLE_WEIGHT:
        if (!read_weight(values, row, column, &job->weight, error))
            return FALSE;
        *changed = old_weight != 1 && old_weight != job->weight;
        return TRUE;
    case LU_ROLE_FAMILY:
        if (!lu_values_read_name(values, row, column, &family, error))
            return FALSE;
        *changed = job->family != NULL && !g_str_equal(job->family, family);
        lu_set_string(&job->family, family);
        return TRUE;
    case LU_ROLE_PINNED:
        return read_pin(values, row, column, &job->pinned, error);
    default:
        if (!lu_values_read_moment(values, row, column, moment, error))
            return FALSE;
        *changed = old_moment.kind != LU_MOMENT_NONE && !lu_moment_equal(old_moment, *moment);
        return TRUE;
    }
}

gboolean lu_read_job_details(LuValues *values, guint row, LuJob *job, gboolean must_agree,
                             GError **error)
{
    const LuTable *table = values->table;

    for (guint column = 0; column < table->grid.column_count; column++) {
        LuRole role = table->columns[column].role;
        const LuCell *cell = lu_grid_cell(&table->grid, row, column);
        gboolean changed = FALSE;

        if (role < LU_ROLE_DUE || role > LU_ROLE_PINNED || cell == NULL ||
            (cell->kind == LU_CELL_DASH && !table->is_own_export) ||
            (column > 0 && table->columns[column - 1].role == role))
            continue;
        /* The rows of one job mostly repeat its details, and dates are slow to read. */
        if (must_agree && table->rows[row - 1] == LU_ROW_JOB &&
            lu_table_has_role(table, LU_ROLE_JOB) &&
            g_str_equal(lu_grid_text(&table->grid, row - 1, lu_table_find_role(table, LU_ROLE_JOB)),
                        job->name) &&
            g_str_equal(cell->text, lu_grid_text(&table->grid, row - 1, column)))
            continue;
        if (!read_detail(values, row, column, job, &changed, error))
            return FALSE;
        if (changed && must_agree)
            return lu_values_refuse(values, row, column, LU_ASK_ROLES, error,
                                    _("“%s” differs from what an earlier row gives for job “%s”."),
                                    lu_quote(cell->text).str, lu_quote(job->name).str);
    }
    return TRUE;
}
