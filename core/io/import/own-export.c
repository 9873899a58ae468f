#include "core/io/import/own-export.h"

#include <string.h>

#include "core/io/sheet/own-headings.h"
#include "core/model/time-text.h"

/* Whether `heading` is `name`, alone or with a unit as in "Cut (min)". */
static gboolean is_headed(const char *heading, const char *name, LuUnit *unit)
{
    *unit = LU_UNIT_NONE;
    if (!g_str_has_prefix(heading, name))
        return FALSE;
    const char *rest = heading + strlen(name);
    for (LuUnit each = LU_UNIT_SECOND; each <= LU_UNIT_HOUR; each++) {
        g_autofree char *suffix = g_strdup_printf(" (%s)", lu_unit_to_code(each));

        if (g_str_equal(rest, suffix))
            *unit = each;
    }
    return *rest == '\0' || *unit != LU_UNIT_NONE;
}

/* The machine that the pair of columns at `column` gives the start and finish on, or NULL. */
static const char *machine_of_pair(const LuTable *table, guint column)
{
    if (column + 1 >= table->grid.column_count)
        return NULL;

    const char *start = table->columns[column].heading;
    const char *finish = table->columns[column + 1].heading;
    if (!g_str_has_prefix(start, LU_HEADING_START_ON) ||
        !g_str_has_prefix(finish, LU_HEADING_FINISH_ON))
        return NULL;
    start += strlen(LU_HEADING_START_ON);
    return g_str_equal(start, finish + strlen(LU_HEADING_FINISH_ON)) ? start : NULL;
}

static guint find_last(const LuTable *table, const char *heading)
{
    for (guint column = table->grid.column_count; column-- > 0;) {
        if (g_str_equal(table->columns[column].heading, heading))
            return column;
    }
    return LU_NOWHERE;
}

static void settle(LuTableColumn *column, LuRole role, LuUnused unused)
{
    column->role = role;
    column->unused = unused;
    column->settled = TRUE;
}

/* Any column that the user has added since is left to be worked out as usual. */
static void settle_machines(LuTable *table, guint job, guint pairs, guint count)
{
    for (guint j = 0; j < count; j++) {
        LuTableColumn *column = &table->columns[job + 1 + j];
        const char *name = machine_of_pair(table, pairs + 2 * j);

        is_headed(column->heading, name, &column->unit);
        g_free(column->name);
        column->name = g_strdup(name);
        settle(column, LU_ROLE_TIME, 0);
        settle(&table->columns[pairs + 2 * j], LU_ROLE_IGNORE, LU_UNUSED_COMPUTED);
        settle(&table->columns[pairs + 2 * j + 1], LU_ROLE_IGNORE, LU_UNUSED_COMPUTED);
    }
}

void lu_layout_match_own_export(LuTable *table)
{
    guint ends = find_last(table, LU_HEADING_ENDS), job = 0, count = 0;
    LuUnit unit;

    if (ends == LU_NOWHERE)
        return;
    while (job < ends && !g_str_equal(table->columns[job].heading, LU_HEADING_JOB))
        job++;
    guint pairs = ends + 1 + (machine_of_pair(table, ends + 1) == NULL);
    for (const char *name; (name = machine_of_pair(table, pairs + 2 * count)) != NULL; count++) {
        if (job + 1 + count >= ends ||
            !is_headed(table->columns[job + 1 + count].heading, name, &unit))
            return;
    }
    if (count == 0)
        return;

    table->is_own_export = TRUE;
    settle(&table->columns[job], LU_ROLE_JOB, 0);
    settle_machines(table, job, pairs, count);
    guint start = find_last(table, LU_HEADING_PLAN_START);
    if (start != LU_NOWHERE && start > pairs) {
        table->start_column = start;
        settle(&table->columns[start], LU_ROLE_IGNORE, LU_UNUSED_COMPUTED);
    }
}
