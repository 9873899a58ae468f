#include "core/io/import/read/job-fields.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "core/io/import/read/moments.h"
#include "core/model/families.h"

#define NORMAL_WEIGHT 2

/* Each level counts twice the one below it; 0 for any other text. */
static guint weight_of_word(const char *text)
{
    static const char *const levels[] = {
        "|low|niedrig|basse|faible|baja|baixa|bassa|낮음|하|低|",
        "|normal|medium|standard|mittel|normale|moyenne|media|보통|중|中|",
        "|high|hoch|haute|elevee|alta|높음|상|高|",
        "|urgent|rush|critical|hot|eilig|dringend|urgente|긴급|至急|紧急|"};
    const LuText key = lu_word_key(text);
    for (guint level = 0; level < G_N_ELEMENTS(levels) && !lu_key_has_word(&key, "|not|non|no|");
         level++) {
        if (lu_key_has_word(&key, levels[level]))
            return 1U << level;
    }
    return 0;
}

void lu_weigh_blanks_as_normal(const LuTable *table, LuPlan *plan)
{
    const guint column = lu_table_find_role(table, LU_ROLE_WEIGHT);
    gboolean has_words = FALSE;
    for (guint row = table->body; row < table->grid.row_count && column != LU_NOWHERE && !has_words;
         row++)
        has_words = weight_of_word(lu_grid_text(&table->grid, row, column)) > 0;
    for (guint job = 0; job < lu_plan_job_count(plan) && has_words; job++)
        lu_plan_edit_job(plan, job)->weight = NORMAL_WEIGHT;
}

static gboolean read_weight(LuValues *values, guint row, guint column, guint *weight,
                            GError **error)
{
    double number = weight_of_word(lu_grid_text(&values->table->grid, row, column));

    if (number == 0 && !lu_values_read_number(values, row, column, &number, error))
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

/* Which of two due dates the user wants for a job that has both. */
static LuMoment choose_due(const LuValues *values, LuMoment one, LuMoment other)
{
    return (one.value < other.value) == (values->options->dues == LU_DUES_FIRST) ? one : other;
}

/* Reads one cell into `job`, and says whether that is another value than it had. */
static gboolean read_field(LuValues *values, guint row, guint column, LuJob *job, gboolean *differs,
                           GError **error)
{
    const LuRole role = values->table->columns[column].role;
    LuMoment *moment = role == LU_ROLE_DUE ? &job->due : &job->release;
    const LuMoment old_moment = *moment;
    const guint old_weight = job->weight;
    g_autofree char *text = NULL;

    switch (role) {
    case LU_ROLE_WEIGHT:
        if (!read_weight(values, row, column, &job->weight, error))
            return FALSE;
        *differs = old_weight != job->weight;
        return TRUE;
    case LU_ROLE_FAMILY: {
        if (!lu_values_read_name(values, row, column, &text, error))
            return FALSE;
        const char *family = lu_spell_family(values->families, text);
        if (!g_str_equal(family, text))
            lu_tally_add(&values->respelt, row, column);
        *differs = g_strcmp0(job->family, family) != 0;
        lu_set_string(&job->family, family);
        return TRUE;
    }
    case LU_ROLE_PINNED:
        return read_pin(values, row, column, &job->pinned, error);
    default:
        if (!lu_read_moment(values, row, column, moment, error))
            return FALSE;
        *differs = old_moment.kind != LU_MOMENT_NONE && moment->kind != LU_MOMENT_NONE &&
                   !lu_moment_equal(old_moment, *moment);
        if (moment->kind == LU_MOMENT_NONE)
            *moment = old_moment;
        if (*differs && role == LU_ROLE_DUE && values->options->dues != LU_DUES_UNKNOWN) {
            *moment = choose_due(values, old_moment, *moment);
            *differs = FALSE;
        }
        return TRUE;
    }
}

static gboolean read_column(LuValues *values, const GArray *rows, guint column, LuJob *job,
                            GError **error)
{
    const LuTable *table = values->table;
    const char *last = "";

    for (guint i = 0; i < rows->len; i++) {
        guint row = g_array_index(rows, guint, i);
        const LuCell *cell = lu_grid_cell(&table->grid, row, column);
        gboolean differs = FALSE;

        /* The rows of one job mostly repeat its fields, and dates are slow to read. */
        if (cell == NULL || (cell->kind == LU_CELL_DASH && !table->is_own_export) ||
            g_str_equal(cell->text, last))
            continue;
        const gboolean is_first = *last == '\0';
        last = cell->text;
        if (!read_field(values, row, column, job, &differs, error))
            return FALSE;
        if (differs && !is_first)
            return lu_values_refuse(
                values, row, column,
                table->columns[column].role == LU_ROLE_DUE ? LU_ASK_DUES : LU_ASK_ROLES, error,
                _("“%s” differs from what an earlier row gives for job “%s”."),
                lu_quote(cell->text).str, lu_quote(job->name).str);
    }
    return TRUE;
}

gboolean lu_read_job_fields(LuValues *values, const GArray *rows, const LuTable *overruling,
                            LuJob *job, GError **error)
{
    static const LuRole roles[] = {LU_ROLE_DUE, LU_ROLE_RELEASE, LU_ROLE_WEIGHT, LU_ROLE_FAMILY,
                                   LU_ROLE_PINNED};

    for (gsize i = 0; i < G_N_ELEMENTS(roles); i++) {
        const LuRole role = roles[i];
        guint column = lu_table_find_role(values->table, role);

        if (column != LU_NOWHERE && (overruling == NULL || !lu_table_has_role(overruling, role)) &&
            !read_column(values, rows, column, job, error))
            return FALSE;
    }
    return TRUE;
}

GPtrArray *lu_detail_headings(const LuTable *table, GPtrArray *notices)
{
    GPtrArray *headings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);

    g_ptr_array_set_size(headings, (int)table->grid.column_count);
    for (guint i = 0; i < table->grid.column_count; i++) {
        const LuTableColumn *column = &table->columns[i];
        const char *heading = table->is_own_export ? column->name : column->heading;

        if (!lu_role_is_detail(column->role))
            continue;
        if (g_hash_table_size(taken) == LU_MAX_DETAILS) {
            lu_notice(notices,
                      _("A job keeps %d details, so “%s” and those after it were left out."),
                      LU_MAX_DETAILS, lu_quote(heading).str);
            break;
        }
        char *name = *heading == '\0' ? g_strdup(lu_grid_column_name(&table->grid, i).str)
                     : g_utf8_strlen(heading, -1) > LU_MAX_NAME_CHARACTERS
                         ? g_strdup(lu_shorten(heading).str)
                         : lu_compose_accents(heading);
        if (g_hash_table_contains(taken, name)) {
            g_free(name);
            name = g_strdup_printf("%s (%s)", lu_shorten(heading).str,
                                   lu_grid_column_name(&table->grid, i).str);
        }
        g_hash_table_add(taken, name);
        headings->pdata[i] = name;
    }
    return headings;
}

gsize lu_read_job_details(LuValues *values, const GArray *rows, const GPtrArray *headings,
                          LuJob *job)
{
    gsize bytes = 0;

    for (guint column = 0; column < headings->len; column++) {
        for (guint i = 0; i < rows->len && headings->pdata[column] != NULL; i++) {
            guint row = g_array_index(rows, guint, i);
            const LuCell *cell = lu_grid_cell(&values->table->grid, row, column);

            if (cell == NULL || cell->kind == LU_CELL_FORMULA)
                continue;
            if (cell->kind == LU_CELL_TOO_LONG)
                lu_tally_add(&values->cut_short, row, column);
            lu_fields_set(&job->details, headings->pdata[column], lu_cell_shown(cell));
            bytes += strlen(headings->pdata[column]) + strlen(cell->text);
            break;
        }
    }
    return bytes;
}

gboolean lu_read_fixed_machines(LuValues *values, guint row, const LuPlan *plan, LuJob *job,
                                GError **error)
{
    const LuTable *table = values->table;

    for (guint column = 0; column < table->grid.column_count; column++) {
        g_autofree char *name = NULL;

        if (table->columns[column].role != LU_ROLE_FIXED)
            continue;
        if (!lu_values_read_name(values, row, column, &name, error))
            return FALSE;
        if (name == NULL)
            continue;
        guint machine = lu_plan_find_machine(plan, name);
        if (machine == LU_NO_MACHINE || (job->times[machine] == LU_TIME_NONE && !plan->passing))
            return lu_values_refuse(values, row, column, LU_ASK_ROLES, error,
                                    _("“%s” is no machine that can do job “%s”."),
                                    lu_quote(name).str, lu_quote(job->name).str);
        lu_job_fix_machine(job, &plan->stages[plan->machines[machine].stage], machine);
    }
    return TRUE;
}

static gboolean is_finished_row(LuValues *values, guint row)
{
    const LuTable *table = values->table;
    const guint status = lu_table_find_role(table, LU_ROLE_STATUS),
                made = lu_table_find_role(table, LU_ROLE_MADE),
                quantity = lu_table_find_role(table, LU_ROLE_QUANTITY);
    const LuText key =
        lu_word_key(status != LU_NOWHERE ? lu_grid_text(&table->grid, row, status) : "");
    LuValues trial = *values; /* what is no number is just not finished */
    trial.fault = &(LuTableFault){0};
    double done = 0, wanted = 0;
    return lu_word_match(&key, LU_WORD_FINISHED) == LU_MATCH_WHOLE ||
           (status != LU_NOWHERE &&
            lu_heading_has_word(table->columns[status].name, LU_WORD_FINISHED) &&
            lu_word_match(&key, LU_WORD_YES)) ||
           (made != LU_NOWHERE && quantity != LU_NOWHERE &&
            lu_values_read_number(&trial, row, made, &done, NULL) &&
            lu_values_read_number(&trial, row, quantity, &wanted, NULL) && done >= wanted &&
            done > 0);
}

gboolean lu_rows_are_finished(LuValues *values, const GArray *rows)
{
    guint i = 0;
    while (i < rows->len && is_finished_row(values, g_array_index(rows, guint, i)))
        i++;
    return i == rows->len;
}

void lu_name_part_and_quantity(const LuTables *tables, const GPtrArray *headings, LuPlan *plan)
{
    const LuTable *list = tables->of[LU_LIST_JOBS];
    const guint quantity = lu_table_find_role(list, LU_ROLE_QUANTITY);
    guint part = tables->join.strength > 0 ? tables->join.columns[LU_LIST_JOBS] : LU_NOWHERE;
    for (guint i = 0; i < headings->len && (part == LU_NOWHERE || headings->pdata[part] == NULL);
         i++) {
        if (list->columns[i].word == LU_WORD_PART || list->columns[i].subject == LU_WORD_PART)
            part = i;
    }
    lu_set_string(&plan->quantity_detail,
                  quantity != LU_NOWHERE ? headings->pdata[quantity] : NULL);
    lu_set_string(&plan->part_detail, part != LU_NOWHERE ? headings->pdata[part] : NULL);
}
