#include "core/io/import/jobs.h"

#include <glib/gi18n-lib.h>

#include "core/io/import/conventions.h"
#include "core/io/import/job-fields.h"
#include "core/io/import/operations.h"

#define LISTED_RENAMES 3

/* Keeps repeated names apart, without taking one that the table itself uses further on. */
typedef struct {
    GHashTable *written; /* every name in the table */
    GHashTable *uses;    /* name → the last number that it was given out with */
} Namer;

static void namer_clear(Namer *namer)
{
    g_hash_table_unref(namer->written);
    g_hash_table_unref(namer->uses);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Namer, namer_clear)

static Namer namer_new(const GPtrArray *names)
{
    Namer namer = {g_hash_table_new(g_str_hash, g_str_equal),
                   g_hash_table_new(g_str_hash, g_str_equal)};

    for (guint i = 0; i < names->len; i++)
        g_hash_table_add(namer.written, g_ptr_array_index(names, i));
    return namer;
}

static char *namer_take(Namer *namer, char *wanted)
{
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(namer->uses, wanted));
    char *name = NULL;

    do {
        g_free(name);
        name = ++number == 1 ? g_strdup(wanted) : g_strdup_printf("%s (%u)", wanted, number);
    } while (number > 1 && g_hash_table_contains(namer->written, name));
    g_hash_table_insert(namer->uses, wanted, GUINT_TO_POINTER(number));
    return name;
}

/* A new array with the names made distinct. */
static GPtrArray *keep_apart(const GPtrArray *names, GPtrArray *notices)
{
    GPtrArray *distinct = g_ptr_array_new_with_free_func(g_free);
    g_auto(Namer) namer = namer_new(names);
    guint renamed = 0;

    for (guint i = 0; i < names->len; i++) {
        char *wanted = g_ptr_array_index(names, i), *name = namer_take(&namer, wanted);

        if (!g_str_equal(name, wanted) && ++renamed <= LISTED_RENAMES)
            lu_notice(notices, _("The name “%s” is repeated, and was kept apart as “%s”."), wanted,
                      name);
        g_ptr_array_add(distinct, name);
    }
    if (renamed > LISTED_RENAMES)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u more repeated name was kept apart.",
                              "%u more repeated names were kept apart.", renamed - LISTED_RENAMES),
                  renamed - LISTED_RENAMES);
    return distinct;
}

static gboolean add_machines(const LuTable *table, LuPlan *plan, GPtrArray *notices, GError **error)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);

    if (lu_table_count_role(table, LU_ROLE_TIME) > LU_MAX_STAGES)
        return lu_fail_machine_count(error);
    for (guint i = 0; i < table->grid.column_count; i++) {
        const LuTableColumn *column = &table->columns[i];

        if (column->role == LU_ROLE_TIME)
            g_ptr_array_add(names, *column->name != '\0' ? lu_compose_accents(column->name)
                                                         : g_strdup_printf("M%u", names->len + 1));
    }
    g_autoptr(GPtrArray) distinct = keep_apart(names, notices);
    for (guint j = 0; j < distinct->len; j++)
        lu_plan_add_stage(plan, g_ptr_array_index(distinct, j));
    return TRUE;
}

static GPtrArray *read_names(LuValues *values, GPtrArray *notices, GError **error)
{
    const LuTable *table = values->table;
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    guint column = lu_table_find_role(table, LU_ROLE_JOB);

    for (guint row = 0; row < table->grid.row_count; row++) {
        char *name = NULL;

        if (table->rows[row] != LU_ROW_JOB)
            continue;
        if (column == LU_NOWHERE)
            name = g_strdup_printf("%u", names->len + 1);
        else if (!lu_values_read_name(values, row, column, &name, error))
            return NULL;
        if (name == NULL) {
            lu_values_refuse(values, row, column, LU_ASK_ROWS, error, _("The job has no name."));
            return NULL;
        }
        g_ptr_array_add(names, name);
    }
    return keep_apart(names, notices);
}

static gboolean read_job(LuValues *values, guint row, LuJob *job, GError **error)
{
    const LuTable *table = values->table;
    guint machine = 0;

    if (!lu_check_row_width(values, row, error))
        return FALSE;
    for (guint column = 0; column < table->grid.column_count; column++) {
        if (table->columns[column].role != LU_ROLE_TIME ||
            lu_values_read_time(values, row, column, &job->times[machine++], error))
            continue;
        /* A name with nothing beside it may as well be a heading between the jobs. */
        if (lu_grid_count_filled(&table->grid, row, NULL) == 1)
            values->fault->question = LU_ASK_ROWS;
        return FALSE;
    }
    return lu_read_job_details(values, row, job, FALSE, error);
}

static gboolean read_job_rows(LuValues *values, LuPlan *plan, GPtrArray *notices, GError **error)
{
    const LuTable *table = values->table;

    if (lu_table_count_jobs(table) > LU_MAX_JOBS)
        return lu_fail_job_count(error);
    if (!add_machines(table, plan, notices, error))
        return FALSE;
    g_autoptr(GPtrArray) names = read_names(values, notices, error);
    if (names == NULL)
        return FALSE;
    for (guint row = 0, next = 0; row < table->grid.row_count; row++) {
        if (table->rows[row] == LU_ROW_JOB &&
            !read_job(values, row, lu_plan_add_job(plan, g_ptr_array_index(names, next++)), error))
            return FALSE;
    }
    return TRUE;
}

static gboolean check_has_jobs(const LuTable *table, LuTableFault *fault, GError **error)
{
    gboolean has_sheets = table->file->sheets->len > 1;

    if (table->grid.row_count == 0) {
        fault->question = has_sheets ? LU_ASK_SHEET : LU_ASK_NOTHING;
        return lu_fail(error, LU_ERROR_INVALID, "%s",
                       table->sheet->name != NULL ? _("The sheet is empty.")
                                                  : _("The file is empty."));
    }
    if (lu_table_count_jobs(table) == 0) {
        fault->question = has_sheets ? LU_ASK_SHEET : LU_ASK_NOTHING;
        return lu_fail(error, LU_ERROR_INVALID,
                       _("No jobs were found. A job list has a row for each job, with its name and "
                         "its time on each machine."));
    }
    if (lu_table_has_role(table, LU_ROLE_TIME))
        return TRUE;
    fault->question = LU_ASK_ROLES;
    return lu_fail(error, LU_ERROR_INVALID,
                   _("No column of times was found. A job list has a column for each machine, with "
                     "each job’s time on it."));
}

gboolean lu_fail_start_without_unit(GError **error)
{
    return lu_fail(error, LU_ERROR_NEEDS_CLOCK,
                   _("A plan with a start needs to know the unit of its times."));
}

static gboolean set_clock(const LuValues *values, LuPlan *plan, GError **error)
{
    plan->unit = values->unit;
    if (!values->has_start)
        return TRUE;
    if (values->unit == LU_UNIT_NONE) {
        values->fault->question = LU_ASK_UNIT;
        return lu_fail_start_without_unit(error);
    }
    plan->clock = lu_clock_new(values->start, NULL, 0, NULL, 0, error);
    return plan->clock != NULL;
}

LuPlan *lu_table_read_jobs(const LuTable *table, const LuTableOptions *options, GPtrArray *notices,
                           LuTableFault *fault, GError **error)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    LuValues values;

    if (!check_has_jobs(table, fault, error) ||
        !lu_values_init(&values, table, options, notices, fault, error))
        return NULL;
    gboolean read = lu_table_lists_operations(table)
                        ? lu_read_operations(&values, plan, notices, error)
                        : read_job_rows(&values, plan, notices, error);
    if (!read || !set_clock(&values, plan, error) || !lu_plan_check(plan, error))
        return NULL;
    lu_values_report(&values, notices);
    return g_steal_pointer(&plan);
}
