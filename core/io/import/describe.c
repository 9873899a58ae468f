#include "core/io/import/describe.h"
#include "core/model/labels.h"

#include <glib/gi18n-lib.h>

#define LISTED_COLUMNS 60
#define LISTED_ROWS 8

static const char *role_label(LuRole role)
{
    static const char *const labels[LU_ROLE_COUNT] = {
        [LU_ROLE_IGNORE] = N_("Left out"),     [LU_ROLE_JOB] = N_("Job name"),
        [LU_ROLE_TIME] = N_("Machine time"),   [LU_ROLE_DUE] = N_("Due date"),
        [LU_ROLE_RELEASE] = N_("Release"),     [LU_ROLE_WEIGHT] = N_("Weight"),
        [LU_ROLE_FAMILY] = N_("Family"),       [LU_ROLE_PINNED] = N_("Pinned"),
        [LU_ROLE_QUANTITY] = N_("Quantity"),   [LU_ROLE_MACHINE] = N_("Machine name"),
        [LU_ROLE_STEP] = N_("Step number"),    [LU_ROLE_DETAIL] = N_("Detail"),
        [LU_ROLE_SETUP] = N_("Set-up time"),   [LU_ROLE_STAGE] = N_("Stage name"),
        [LU_ROLE_UNIT] = N_("Unit of time"),   [LU_ROLE_BASE] = N_("Base quantity"),
        [LU_ROLE_FIXED] = N_("Fixed machine"), [LU_ROLE_AFTER] = N_("After"),
        [LU_ROLE_STATUS] = N_("Status"),       [LU_ROLE_MADE] = N_("Quantity done"),
        [LU_ROLE_ROUTE] = N_("Route"),         [LU_ROLE_INTO] = N_("Goes into"),
        [LU_ROLE_BATCH] = N_("Batch size"),
    };

    return _(labels[role]);
}

const char *lu_role_label(LuList list, LuRole role)
{
    return list == LU_LIST_ROUTINGS && role == LU_ROLE_JOB ? _("Routing name") : role_label(role);
}

const char *lu_role_question(LuRole role)
{
    static const char *const questions[LU_ROLE_COUNT] = {
        [LU_ROLE_JOB] = N_("the job?"),         [LU_ROLE_TIME] = N_("a time?"),
        [LU_ROLE_SETUP] = N_("a set-up?"),      [LU_ROLE_QUANTITY] = N_("the quantity?"),
        [LU_ROLE_DUE] = N_("the due date?"),    [LU_ROLE_RELEASE] = N_("the release?"),
        [LU_ROLE_MACHINE] = N_("the machine?"), [LU_ROLE_STEP] = N_("the step?"),
    };
    return _(questions[role]);
}

const char *lu_unused_label(LuUnused unused)
{
    static const char *const labels[] = {
        [LU_UNUSED_CHOSEN] = N_("as chosen"),
        [LU_UNUSED_EMPTY] = N_("empty"),
        [LU_UNUSED_TEXT] = N_("text"),
        [LU_UNUSED_ROW_NUMBERS] = N_("row numbers"),
        [LU_UNUSED_TOTAL] = N_("totals"),
        [LU_UNUSED_COMPUTED] = N_("computed"),
        [LU_UNUSED_VARIES] = N_("differs within a job"),
        [LU_UNUSED_NO_HEADING] = N_("no heading"),
        [LU_UNUSED_HIDDEN] = N_("hidden"),
        [LU_UNUSED_OTHER] = N_("not a machine"),
    };

    return _(labels[unused]);
}

static void describe_sheet(const LuTable *table, const LuTable *other, GPtrArray *notices)
{
    const GPtrArray *sheets = table->file->sheets;
    g_autoptr(GString) others = g_string_new(NULL);

    for (guint i = 0, listed = 0; i < sheets->len && listed < LISTED_ROWS; i++) {
        const LuSheet *sheet = g_ptr_array_index(sheets, i);

        if (sheet != table->sheet && (other == NULL || sheet != other->sheet) &&
            (sheet->cells->len > 0 || sheet->problem != NULL))
            g_string_append_printf(others, listed++ > 0 ? ", “%s”" : "“%s”", sheet->name);
    }
    if (others->len > 0)
        lu_notice(notices, _("Read the sheet “%s”, and not %s."), table->sheet->name, others->str);
    else
        lu_notice(notices, _("Read the sheet “%s”."), table->sheet->name);
}

static void describe_source(const LuTable *table, const LuTable *other, GPtrArray *notices)
{
    const LuTableFile *file = table->file;

    if (file->encoding == NULL)
        describe_sheet(table, other, notices);
    else if (file->separator == '\t')
        lu_notice(notices, _("Read as %s text, separated by tabs."), file->encoding);
    else if (file->separator == ' ')
        lu_notice(notices, _("Read as %s text, separated by spaces."), file->encoding);
    else
        lu_notice(notices, _("Read as %s text, separated by “%c”."), file->encoding,
                  file->separator);
    if (table->grid.turned)
        lu_notice(notices, _("The jobs run across, a column for each."));
    if (lu_table_lists_operations(table))
        lu_notice(notices, _("The table has an entry for each operation."));
    if (table->header == LU_NOWHERE && table->grid.row_count > 0)
        lu_notice(notices, _("The table has no headings."));
}

/* Lists the columns with `role`, as: B “Cut”, C “Weld”. */
static void describe_role(const LuTable *table, LuRole role, GPtrArray *notices)
{
    g_autoptr(GString) list = g_string_new(NULL);

    for (guint i = 0, listed = 0; i < table->grid.column_count; i++) {
        const LuTableColumn *column = &table->columns[i];

        if (column->role != role || (role == LU_ROLE_IGNORE && *column->heading == '\0' &&
                                     column->unused == LU_UNUSED_EMPTY))
            continue;
        g_string_append(list, listed > 0 ? ", " : "");
        if (listed++ == LISTED_COLUMNS) {
            g_string_append(list, "…");
            break;
        }
        g_string_append(list, lu_table_name_column(table, i).str);
        if (role == LU_ROLE_IGNORE)
            g_string_append_printf(list, " (%s)", lu_unused_label(column->unused));
    }
    if (list->len > 0)
        lu_notice(notices, "%s: %s", lu_role_label(table->list, role), list->str);
}

static void describe_rows(const LuTable *table, LuRowKind kind, const char *label,
                          GPtrArray *notices)
{
    g_autoptr(GString) list = g_string_new(NULL);

    for (guint row = 0, listed = 0; row < table->grid.row_count; row++) {
        guint first = 0;

        if (table->rows[row] != kind)
            continue;
        g_string_append(list, listed > 0 ? ", " : "");
        if (listed++ == LISTED_ROWS) {
            g_string_append(list, "…");
            break;
        }
        lu_grid_count_filled(&table->grid, row, &first);
        g_string_append_printf(list, "%s “%s”", lu_grid_row_name(&table->grid, row).str,
                               lu_quote(lu_grid_text(&table->grid, row, first)).str);
    }
    if (list->len > 0)
        lu_notice(notices, "%s: %s", label, list->str);
}

static void describe_columns(const LuTable *table, GPtrArray *notices)
{
    for (LuRole role = LU_ROLE_JOB; role < LU_ROLE_COUNT; role++)
        describe_role(table, role, notices);
    describe_role(table, LU_ROLE_DETAIL, notices);
    describe_role(table, LU_ROLE_IGNORE, notices);
    describe_rows(table, LU_ROW_TOTAL, _("Left out as totals"), notices);
    describe_rows(table, LU_ROW_NOTE, _("Left out as titles or notes"), notices);
    describe_rows(table, LU_ROW_SKIPPED, _("Left out as chosen"), notices);
}

void lu_tables_describe(const LuTables *tables, GPtrArray *notices)
{
    const LuTable *list = tables->of[LU_LIST_JOBS], *routings = tables->of[LU_LIST_ROUTINGS];

    if (list == NULL)
        return;
    describe_source(list, routings, notices);
    describe_columns(list, notices);
    if (routings == NULL)
        return;
    if (tables->join.strength > 0)
        lu_notice(notices, _("The times come from the routings, joined by “%s”:"),
                  lu_quote(list->columns[tables->join.columns[LU_LIST_JOBS]].heading).str);
    describe_source(routings, list, notices);
    describe_columns(routings, notices);
}

void lu_tables_describe_doubts(const LuTables *tables, GPtrArray *notices)
{
    const LuTable *list = tables->of[LU_LIST_JOBS];

    if (!lu_table_has_role(list, LU_ROLE_JOB))
        lu_notice(notices, _("No column names the jobs, so they are numbered."));
    for (guint i = 0; i < list->grid.column_count; i++) {
        const LuTableColumn *column = &list->columns[i];

        if (column->role > LU_ROLE_DETAIL && !column->settled && lu_table_hides_column(list, i))
            lu_notice(notices, _("“%s” is hidden, and was read like the other columns."),
                      lu_quote(column->heading).str);
        if (column->is_passed_over)
            lu_notice(notices, _("“%s” was not named as a time, so it is none."),
                      lu_quote(column->heading).str);
        if (column->role == LU_ROLE_DETAIL && column->word == LU_WORD_PRIORITY && !column->settled)
            lu_notice(notices,
                      _("“%s” is only a detail. If it has High, Normal and Low, or a greater "
                        "number matters more, take it as the weight."),
                      lu_quote(column->heading).str);
    }
    if (lu_tables_with_times(tables)->hidden_row != LU_NOWHERE)
        lu_notice(notices, _("The routings have hidden rows. They were read like the others."));
}

static guint count_visits(const LuPlan *plan, const LuJob *job)
{
    guint count = 0;
    for (guint stage = 0; stage < plan->stage_count; stage++)
        count += lu_job_least_time(job, &plan->stages[stage]) > 0;
    return count;
}

static void append_route(GString *text, const LuPlan *plan, const LuJob *job)
{
    guint last = LU_NO_STAGE;
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const guint stage = plan->machines[machine].stage;
        if (job->times[machine] == LU_TIME_NONE)
            continue;
        g_string_append_printf(text, "%s%s (%s)",
                               last == LU_NO_STAGE ? ""
                               : last == stage     ? " / "
                                                   : " → ",
                               lu_quote(plan->machines[machine].name).str,
                               lu_label_duration(plan, job->times[machine]).str);
        last = stage;
    }
}

char *lu_describe_reading(const LuPlan *read)
{
    const LuJob *shown = lu_plan_job(read, 0);
    const guint machines = lu_plan_count_own_machines(read);
    guint jobs = 0;
    for (guint index = 0; index < lu_plan_job_count(read); index++) {
        const LuJob *job = lu_plan_job(read, index);
        jobs += !job->is_done;
        if (count_visits(read, job) > count_visits(read, shown))
            shown = job;
    }
    g_autofree char *job_count =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u job", "%u jobs", jobs), jobs);
    g_autoptr(GString) route = g_string_new(NULL);
    GString *text = g_string_new(NULL);
    append_route(route, read, shown);
    /* Translators: the first is "3 jobs". */
    g_string_append_printf(
        text, g_dngettext(GETTEXT_PACKAGE, "%s on %u machine.", "%s on %u machines.", machines),
        job_count, machines);
    g_string_append_c(text, ' ');
    if (shown->due.kind == LU_MOMENT_NONE)
        g_string_append_printf(text, _("“%s” has no due date, and takes %s."),
                               lu_quote(shown->name).str, route->str);
    else
        g_string_append_printf(text, _("“%s” is due %s, and takes %s."), lu_quote(shown->name).str,
                               lu_label_moment(read, shown->due).str, route->str);
    return g_string_free(text, FALSE);
}
