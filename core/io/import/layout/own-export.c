#include "core/io/import/layout/own-export.h"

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

/* The stage that the pair of columns at `column` gives the start and finish on, or NULL. */
static const char *stage_of_pair(const LuTable *table, guint column)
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

static void set_name(LuTableColumn *column, char *name)
{
    g_free(column->name);
    column->name = name;
}

/* How many columns from `first` on have the times of the stage whose results are at `pair`. */
static guint count_machines(const LuTable *table, guint first, guint end, guint pair)
{
    const char *stage = stage_of_pair(table, pair), *next = stage_of_pair(table, pair + 2);
    g_autofree char *prefix = g_strconcat(stage, LU_HEADING_IN_STAGE, NULL);
    guint count = 0;
    LuUnit unit;

    if (first < end && is_headed(table->columns[first].heading, stage, &unit))
        return 1;
    while (first + count < end && g_str_has_prefix(table->columns[first + count].heading, prefix) &&
           (count == 0 || next == NULL ||
            !is_headed(table->columns[first + count].heading, next, &unit)))
        count++;
    return count;
}

/* The unit that every machine's heading ends in. */
static LuUnit find_unit(const LuTable *table, guint first, guint end)
{
    for (LuUnit unit = LU_UNIT_SECOND; unit <= LU_UNIT_HOUR; unit++) {
        g_autofree char *suffix = g_strdup_printf(" (%s)", lu_unit_to_code(unit));
        guint column = first;

        while (column < end && g_str_has_suffix(table->columns[column].heading, suffix))
            column++;
        if (column == end)
            return unit;
    }
    return LU_UNIT_NONE;
}

static void settle_machine(LuTableColumn *column, const char *stage, LuUnit unit)
{
    column->measure = (LuMeasure){0};
    settle(column, LU_ROLE_TIME, 0);
    if (is_headed(column->heading, stage, &column->measure.unit)) {
        set_name(column, g_strdup(stage));
        return;
    }
    const char *name = column->heading + strlen(stage) + strlen(LU_HEADING_IN_STAGE);
    gsize suffix = unit != LU_UNIT_NONE ? strlen(" ()") + strlen(lu_unit_to_code(unit)) : 0;
    set_name(column, g_strndup(name, strlen(name) - MIN(suffix, strlen(name))));
    column->stage = g_strdup(stage);
    column->measure.unit = unit;
}

/* A column that the user has added since, and that sounds like more than a detail, is left to be
 * worked out as usual. */
static void settle_after_results(LuTable *table, guint i)
{
    LuTableColumn *column = &table->columns[i];
    gboolean is_marked = g_str_has_suffix(column->heading, LU_HEADING_DETAIL);

    if (is_marked || (*column->heading != '\0' && !lu_heading_misleads(column->heading))) {
        set_name(column, g_strndup(column->heading, strlen(column->heading) -
                                                        is_marked * strlen(LU_HEADING_DETAIL)));
        settle(column, LU_ROLE_DETAIL, 0);
    } else if (g_str_has_prefix(column->heading, LU_HEADING_FIXED_AT)) {
        settle(column, LU_ROLE_FIXED, 0);
    } else if (g_str_has_prefix(column->heading, LU_HEADING_MACHINE_FOR) ||
               g_str_has_prefix(column->heading, LU_HEADING_OPERATOR_FOR)) {
        settle(column, LU_ROLE_IGNORE, LU_UNUSED_COMPUTED);
    }
}

void lu_layout_match_own_export(LuTable *table)
{
    guint ends = find_last(table, LU_HEADING_ENDS), job = 0, stages = 0, counts[LU_MAX_STAGES];

    if (ends == LU_NOWHERE)
        return;
    while (job < ends && !g_str_equal(table->columns[job].heading, LU_HEADING_JOB))
        job++;
    guint pairs = ends + 1 + (stage_of_pair(table, ends + 1) == NULL), end = job + 1;
    for (; stages < LU_MAX_STAGES && stage_of_pair(table, pairs + 2 * stages) != NULL; stages++) {
        counts[stages] = count_machines(table, end, ends, pairs + 2 * stages);
        if (counts[stages] == 0 &&
            g_str_has_suffix(table->columns[pairs + 2 * stages].heading, LU_HEADING_DETAIL))
            break;
        if (counts[stages] == 0)
            return;
        end += counts[stages];
    }
    if (stages == 0)
        return;

    LuUnit unit = find_unit(table, job + 1, end);
    table->is_own_export = TRUE;
    settle(&table->columns[job], LU_ROLE_JOB, 0);
    for (guint stage = 0, column = job + 1; stage < stages; stage++) {
        for (guint i = 0; i < counts[stage]; i++)
            settle_machine(&table->columns[column++], stage_of_pair(table, pairs + 2 * stage),
                           unit);
    }
    for (guint i = end; i < ends; i++) {
        if (g_str_equal(table->columns[i].heading, LU_HEADING_AFTER))
            settle(&table->columns[i], LU_ROLE_AFTER, 0);
    }
    for (guint i = ends; i < table->grid.column_count; i++) {
        if (i >= pairs + 2 * stages)
            settle_after_results(table, i);
        else if (i == ends || i >= pairs ||
                 g_str_has_prefix(table->columns[i].heading, LU_HEADING_LATE))
            settle(&table->columns[i], LU_ROLE_IGNORE, LU_UNUSED_COMPUTED);
    }
    guint start = find_last(table, LU_HEADING_PLAN_START);
    if (start != LU_NOWHERE && start > pairs) {
        table->start_column = start;
        settle(&table->columns[start], LU_ROLE_IGNORE, LU_UNUSED_COMPUTED);
    }
}
