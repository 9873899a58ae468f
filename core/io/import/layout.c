#include "core/io/import/layout.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/column-facts.h"
#include "core/io/import/direction.h"
#include "core/io/import/header.h"
#include "core/io/import/own-export.h"
#include "core/io/import/roles.h"
#include "core/io/import/rows.h"

/* Roles are worked out by comparing columns, and no job list has this many. */
#define MAX_COLUMNS 1000
/* The sheets that are looked at to pick one may have this many places together. Finding the
 * headings costs about as much for each of the first cells as 40 places do. */
#define JUDGING_BUDGET 3000000
#define HEADING_CELLS 10000
#define HEADING_CELL_COST 40

/* "@C" is column C even where another column is headed "C". */
static guint find_column(const LuTable *table, const char *wanted)
{
    for (guint i = 0; i < table->grid.column_count && *wanted != '@'; i++) {
        if (lu_same_but_for_case(table->columns[i].heading, wanted) ||
            lu_same_but_for_case(table->columns[i].name, wanted))
            return i;
    }
    for (guint i = 0; i < table->grid.column_count; i++) {
        if (lu_same_but_for_case(lu_grid_column_name(&table->grid, i).str,
                                 wanted + (*wanted == '@')))
            return i;
    }
    return LU_NOWHERE;
}

static gboolean apply_role_choices(LuTable *table, const GArray *choices, GError **error)
{
    for (guint i = 0; choices != NULL && i < choices->len; i++) {
        const LuRoleChoice *choice = &g_array_index(choices, LuRoleChoice, i);
        guint found = find_column(table, choice->column);

        if (found == LU_NOWHERE)
            return lu_fail(error, LU_ERROR_INVALID, _("The table has no column “%s”."),
                           lu_quote(choice->column).str);
        /* Only times can be in several columns, and a date with its time of day in two. */
        guint taken = lu_table_find_role(table, choice->role);
        if (taken != LU_NOWHERE && choice->role != LU_ROLE_TIME && choice->role != LU_ROLE_IGNORE &&
            !(found == taken + 1 &&
              (choice->role == LU_ROLE_DUE || choice->role == LU_ROLE_RELEASE) &&
              lu_column_facts(table, found).are_times_of_day))
            table->columns[taken].role = LU_ROLE_IGNORE;
        table->columns[found].role = choice->role;
        table->columns[found].unused = LU_UNUSED_CHOSEN;
        table->columns[found].settled = TRUE;
    }
    return TRUE;
}

static void apply_row_choices(LuTable *table, const LuTableOptions *options)
{
    g_autoptr(GHashTable) chosen = g_hash_table_new(NULL, NULL);

    for (guint i = 0; options->rows != NULL && i < options->rows->len; i++) {
        LuRowChoice *choice = &g_array_index(options->rows, LuRowChoice, i);

        g_hash_table_insert(chosen, GUINT_TO_POINTER(choice->row), choice);
    }
    for (guint row = 0; row < table->grid.row_count; row++) {
        guint number = table->grid.sheet_rows[row] + 1;
        const LuRowChoice *choice = g_hash_table_lookup(chosen, GUINT_TO_POINTER(number));

        if (choice != NULL && table->rows[row] != LU_ROW_HEADING)
            table->rows[row] = choice->is_job ? LU_ROW_JOB : LU_ROW_SKIPPED;
        else if (options->last_row > 0 && number > options->last_row && row >= table->body)
            table->rows[row] = LU_ROW_SKIPPED;
    }
}

/* A table with its headings found and its rows sketched. */
static LuTable *sketch(const LuTableFile *file, const LuSheet *sheet, gboolean turned,
                       guint first_row, guint header_row, GError **error)
{
    g_autoptr(LuTable) table = g_new0(LuTable, 1);

    *table = (LuTable){.file = file, .sheet = sheet, .start_column = LU_NOWHERE};
    if (!lu_grid_init(&table->grid, sheet, turned, first_row, error))
        return NULL;
    table->columns = g_new0(LuTableColumn, table->grid.column_count);
    table->rows = g_new0(guint8, table->grid.row_count);
    lu_layout_find_header(table, header_row);
    lu_layout_match_own_export(table);
    lu_layout_sketch_rows(table);
    return g_steal_pointer(&table);
}

static LuTable *sketch_either_way(const LuTableFile *file, const LuSheet *sheet,
                                  const LuTableOptions *options, GError **error)
{
    gboolean across = options->direction == LU_JOBS_ACROSS;
    g_autoptr(LuTable) down =
        sketch(file, sheet, FALSE, 0, across ? 0 : options->header_row, error);

    if (down == NULL)
        return NULL;
    if (!across && (options->direction == LU_JOBS_DOWN || options->header_row != 0 ||
                    !lu_layout_runs_across(down)))
        return g_steal_pointer(&down);

    /* Turned, the titles above the table would become columns. */
    guint top = MIN(down->header, down->body);
    guint first_row = top < down->grid.row_count ? down->grid.sheet_rows[top] : 0;
    g_clear_pointer(&down, lu_table_free);
    return sketch(file, sheet, TRUE, first_row, options->header_row, error);
}

static LuTable *lay_out(const LuTableFile *file, const LuSheet *sheet,
                        const LuTableOptions *options, GError **error)
{
    if (sheet->problem != NULL) {
        g_propagate_error(error, g_error_copy(sheet->problem));
        return NULL;
    }
    g_autoptr(LuTable) table = sketch_either_way(file, sheet, options, error);
    if (table == NULL || (table->grid.column_count > MAX_COLUMNS && !lu_fail_table_size(error)) ||
        !apply_role_choices(table, options->roles, error))
        return NULL;
    apply_row_choices(table, options);
    lu_layout_assign_roles(table);
    lu_layout_classify_rows(table);
    apply_row_choices(table, options);
    return g_steal_pointer(&table);
}

/* How much like a job list a sheet is; 0 for not at all. */
static guint rate_sheet(const LuTableFile *file, const LuSheet *sheet, gsize *cost)
{
    const LuTableOptions plain = {0};
    g_autoptr(LuTable) table = lay_out(file, sheet, &plain, NULL);

    *cost += HEADING_CELL_COST * MIN(sheet->cells->len, HEADING_CELLS);
    *cost += table != NULL            ? (gsize)table->grid.row_count * table->grid.column_count
             : sheet->problem == NULL ? JUDGING_BUDGET / 2
                                      : 0;
    if (table == NULL)
        return 1; /* its refusal says more than an empty sheet would */
    if (!lu_table_has_role(table, LU_ROLE_TIME) || lu_table_count_jobs(table) == 0)
        return 0;
    guint name = lu_table_find_role(table, LU_ROLE_JOB);
    LuWord word = name != LU_NOWHERE ? table->columns[name].word : LU_WORD_NONE;
    gboolean is_line =
        lu_table_count_role(table, LU_ROLE_TIME) > 1 || lu_table_lists_operations(table);
    return 2 + (table->header != LU_NOWHERE) + 2 * (word >= LU_WORD_JOB && word <= LU_WORD_PART) +
           is_line;
}

/* Of equally likely sheets, the one that was in front when the workbook was saved. */
static const LuSheet *choose_sheet(const LuTableFile *file)
{
    const LuSheet *best = g_ptr_array_index(file->sheets, 0);
    guint best_score = 0;
    gsize cost = 0;

    for (guint i = 0; i < file->sheets->len && file->sheets->len > 1; i++) {
        const LuSheet *sheet = g_ptr_array_index(file->sheets, i);

        if (sheet->hidden || (i != file->active && cost > JUDGING_BUDGET))
            continue;
        guint score = 1 + 2 * rate_sheet(file, sheet, &cost) + (i == file->active);
        if (score > best_score) {
            best = sheet;
            best_score = score;
        }
    }
    return best;
}

static const LuSheet *find_sheet(const LuTableFile *file, const char *wanted, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    guint64 number;

    for (guint i = 0; i < file->sheets->len; i++) {
        const LuSheet *sheet = g_ptr_array_index(file->sheets, i);

        if (sheet->name == NULL || lu_same_but_for_case(sheet->name, wanted))
            return sheet;
        g_string_append_printf(names, i > 0 ? ", %s" : "%s", sheet->name);
    }
    if (g_ascii_string_to_unsigned(wanted, 10, 1, file->sheets->len, &number, NULL))
        return g_ptr_array_index(file->sheets, number - 1);
    lu_fail(error, LU_ERROR_INVALID, _("The workbook has no sheet “%s”. Its sheets are: %s."),
            lu_quote(wanted).str, names->str);
    return NULL;
}

LuTableFile *lu_table_file_open(GBytes *content, const LuTableOptions *options, LuTableFault *fault,
                                GError **error)
{
    GError *cause = NULL;
    LuTableFile *file = lu_table_file_read(content, options->encoding, options->separator, &cause);

    if (g_error_matches(cause, LU_ERROR, LU_ERROR_AMBIGUOUS))
        fault->question = LU_ASK_ENCODING;
    if (file == NULL)
        g_propagate_error(error, cause);
    return file;
}

LuTable *lu_table_new(const LuTableFile *file, const LuTableOptions *options, LuTableFault *fault,
                      GError **error)
{
    const LuSheet *sheet =
        options->sheet != NULL ? find_sheet(file, options->sheet, error) : choose_sheet(file);
    LuTable *table = sheet != NULL ? lay_out(file, sheet, options, error) : NULL;

    if (table == NULL && sheet != NULL && sheet->problem != NULL && file->sheets->len > 1)
        fault->question = LU_ASK_SHEET;
    return table;
}
