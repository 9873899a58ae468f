#include "core/io/import/read/operations.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/read/routes.h"

#define LONGEST_FOLDED 100 /* bytes; folding is slow */

typedef struct {
    const LuJobSource *source;
    LuValues *values; /* of the table with the times */
    guint step_column, stage_column, route_column;
    LuRoutes routes;
    GHashTable *machines; /* machine_key() → index + 1 */
    guint job_begins;     /* the first of the current job's steps */
    guint repeats, sums;  /* the rows that were counted once, and the steps that were added up */
    gboolean counts_by_stage; /* each stage has a machine 1 of its own */
} Reader;

static const char *job_name(const Reader *reader, guint job)
{
    return g_array_index(reader->source->jobs, LuJobRows, job).name;
}

static LuQuote machine_name(const Reader *reader, const LuRouteStep *step)
{
    return lu_quote(reader->routes.machines->pdata[step->machine]);
}

/* "Saw 1; Saw 2" names two machines, and so does "Saw 1/Saw 2", but "Cut/Deburr" is one. */
static GStrv split_machines(const char *text)
{
    GStrv names =
        g_strsplit_set(text, strpbrk(text, ";|") != NULL ? ";|" : ",/", LU_MAX_MACHINES + 1);
    g_autofree char *stem = lu_machine_stem(g_strstrip(names[0]));
    gboolean is_list = TRUE;

    for (char **name = names; *name != NULL && names[1] != NULL; name++) {
        g_autofree char *own = lu_machine_stem(g_strstrip(*name));

        is_list &= **name != '\0' && (strpbrk(text, ";|") != NULL || g_str_equal(own, stem));
    }
    if (is_list)
        return names;
    g_strfreev(names);
    return g_strdupv((char *[]){(char *)text, NULL});
}

/* "SAW", "Saw." and "Ｓａｗ" are one machine. */
static char *machine_key(const char *name)
{
    g_autofree char *plain = !g_str_is_ascii(name) && strlen(name) <= LONGEST_FOLDED
                                 ? g_utf8_normalize(name, -1, G_NORMALIZE_NFKC)
                                 : NULL;
    char *key = plain != NULL ? g_utf8_casefold(plain, -1) : g_ascii_strdown(name, -1);

    if (g_str_has_suffix(key, "."))
        key[strlen(key) - 1] = '\0';
    return key;
}

/* Whether two rows differ in a component or material, for each of which an operation is listed. */
static gboolean differ_in_component(const LuTable *table, guint one, guint other)
{
    for (guint i = 0; i < table->grid.column_count; i++) {
        if (!g_str_equal(lu_grid_text(&table->grid, one, i),
                         lu_grid_text(&table->grid, other, i)) &&
            lu_heading_has_word(table->columns[i].name, LU_WORD_COMPONENT))
            return TRUE;
    }
    return FALSE;
}

/* Whether a step on the machine of an earlier one is that step again; unknown if the user must say.
 */
static LuRepeats judge_repeat(const Reader *reader, const LuRouteStep *earlier,
                              const LuRouteStep *step)
{
    const gboolean same_time = earlier->read.time == step->read.time,
                   same_name = g_strcmp0(earlier->stage, step->stage) == 0;
    if (earlier->step == step->step && (reader->routes.are_numbered || step->stage != NULL) &&
        same_name)
        return same_time ? LU_REPEATS_ONCE : reader->values->options->repeats;
    if (reader->routes.are_numbered || !same_time || !same_name || earlier->row == step->row)
        return LU_REPEATS_ADD;
    return reader->values->options->repeats != LU_REPEATS_UNKNOWN ? reader->values->options->repeats
           : differ_in_component(reader->values->table, earlier->row, step->row)
               ? LU_REPEATS_ONCE
               : LU_REPEATS_UNKNOWN;
}

static gboolean add_step(Reader *reader, LuRouteStep step, const char *machine, GError **error)
{
    GArray *steps = reader->routes.steps;
    g_autofree char *key = machine_key(machine);
    guint known = GPOINTER_TO_UINT(g_hash_table_lookup(reader->machines, key));

    if (known == 0) {
        if (reader->routes.machines->len == LU_MAX_MACHINES)
            return lu_fail_machine_count(error);
        g_ptr_array_add(reader->routes.machines, g_strdup(machine));
        known = reader->routes.machines->len;
        g_hash_table_insert(reader->machines, g_steal_pointer(&key), GUINT_TO_POINTER(known));
    }
    step.machine = known - 1;
    if (reader->values->options->rows_unordered && !reader->routes.are_numbered)
        step.step = step.machine;

    /* Rows that name one stage, one after the other, are its machines. */
    const LuRouteStep *last =
        steps->len > reader->job_begins ? &g_array_index(steps, LuRouteStep, steps->len - 1) : NULL;
    if (!reader->routes.are_numbered && last != NULL && step.stage != NULL &&
        g_strcmp0(step.stage, last->stage) == 0)
        step.step = last->step;

    guint place = steps->len;
    for (guint i = reader->job_begins; i < steps->len; i++) {
        LuRouteStep *earlier = &g_array_index(steps, LuRouteStep, i);
        if (earlier->machine != step.machine)
            continue;
        const LuRepeats repeats = judge_repeat(reader, earlier, &step);
        if (repeats == LU_REPEATS_UNKNOWN)
            return lu_values_refuse(
                reader->values, step.row, step.column, LU_ASK_REPEATS, error,
                _("Job “%s” is already on “%s” in %s. Is this the same operation again, or more "
                  "work?"),
                lu_quote(job_name(reader, step.job)).str, machine_name(reader, earlier).str,
                lu_grid_cell_name(&reader->values->table->grid, earlier->row, earlier->column).str);
        reader->repeats += repeats == LU_REPEATS_ONCE;
        if (repeats == LU_REPEATS_ADD && earlier->step == step.step)
            lu_add_read_time(&earlier->read, &step.read);
        if (repeats == LU_REPEATS_ONCE || earlier->step == step.step)
            return TRUE;
    }
    if (steps->len - reader->job_begins == LU_MAX_MACHINES)
        return lu_fail_machine_count(error);
    while (place > reader->job_begins &&
           g_array_index(steps, LuRouteStep, place - 1).step > step.step)
        place--;
    g_array_insert_val(steps, place, step);
    return TRUE;
}

/* `step` has its job, row, number and stage. */
static gboolean read_operation(Reader *reader, LuRouteStep step, const LuTimeColumns *group,
                               GError **error)
{
    LuValues *values = reader->values;
    const LuJobRows *job = &g_array_index(reader->source->jobs, LuJobRows, step.job);
    gboolean is_blank = lu_times_are_blank(values->table, step.row, group);
    g_autofree char *names = g_strdup(group->name);

    step.column = names != NULL ? g_array_index(group->columns, guint, 0) : group->machine_column;
    if (names == NULL &&
        !lu_cell_is_blank(lu_grid_cell(&values->table->grid, step.row, step.column)) &&
        !lu_values_read_name(values, step.row, step.column, &names, error))
        return FALSE;
    /* A machine that cannot do the step, a route shorter than the row, or a row that heads a job.
     */
    if ((is_blank && (group->name != NULL || names == NULL)) ||
        (group->is_alternative && names == NULL))
        return TRUE;
    if (names == NULL)
        return lu_values_refuse(values, step.row, step.column, LU_ASK_ROWS, error,
                                _("The operation has no machine."));
    if (group->columns->len == 0)
        return lu_values_refuse(values, step.row, step.column, LU_ASK_ROLES, error,
                                _("The operation has no column of times."));
    const LuCounts counts = lu_job_source_counts(reader->source, job, step.row);
    if (!lu_read_time(values, step.row, group, &counts, &step.read, error))
        return FALSE;
    if (step.read.time == LU_TIME_NONE)
        return TRUE;
    if (reader->counts_by_stage) {
        g_autofree char *in_stage = g_strconcat(
            lu_shorten(lu_grid_text(&values->table->grid, step.row, reader->step_column)).str, ".",
            lu_shorten(names).str, NULL);

        return add_step(reader, step, in_stage, error);
    }
    if (group->name != NULL || strpbrk(names, ";|,/") == NULL)
        return add_step(reader, step, names, error);

    g_auto(GStrv) machines = split_machines(names);
    for (char **machine = machines; *machine != NULL; machine++) {
        if (!add_step(reader, step, *machine, error))
            return FALSE;
    }
    return TRUE;
}

/* The step after the one at `begin` and its alternatives. */
static guint end_of_step(const GArray *steps, guint begin)
{
    guint end = begin;
    while (end < steps->len && g_array_index(steps, LuRouteStep, end).step ==
                                   g_array_index(steps, LuRouteStep, begin).step)
        end++;
    return end;
}

/* The one of `count` steps that is on `machine`, or NULL. */
static LuRouteStep *find_on(LuRouteStep *steps, guint count, guint machine)
{
    for (guint i = 0; i < count; i++) {
        if (steps[i].machine == machine)
            return &steps[i];
    }
    return NULL;
}

/* Steps that follow each other on the same machines are one stay there. */
static void add_up_steps(Reader *reader)
{
    GArray *steps = reader->routes.steps;
    for (guint begin = reader->job_begins, end; (end = end_of_step(steps, begin)) < steps->len;) {
        LuRouteStep *these = &g_array_index(steps, LuRouteStep, begin),
                    *next = these + (end - begin);
        const guint count = end - begin;
        gboolean are_alike = end_of_step(steps, end) - end == count;
        for (guint i = 0; i < count && are_alike; i++)
            are_alike = find_on(next, count, these[i].machine) != NULL;
        if (!are_alike) {
            begin = end;
            continue;
        }
        for (guint i = 0; i < count; i++)
            lu_add_read_time(&these[i].read, &find_on(next, count, these[i].machine)->read);
        g_array_remove_range(steps, end, count);
        reader->sums++;
    }
}

/* A row with a column for each machine, in the order that one of its cells gives. */
static gboolean read_named_route(Reader *reader, LuRouteStep step, GError **error)
{
    const GArray *groups = reader->source->groups;
    const LuTable *table = reader->values->table;
    const char *text = lu_grid_text(&table->grid, step.row, reader->route_column);
    g_autoptr(GArray) route = lu_parse_route(groups, text);
    for (guint k = 0; k < groups->len; k++) {
        const LuTimeColumns *group = &g_array_index(groups, LuTimeColumns, k);
        guint visits = *text == '\0';
        step.step = k;
        for (guint i = 0; route != NULL && i < route->len; i++) {
            visits += g_array_index(route, guint, i) == k;
            step.step = g_array_index(route, guint, i) == k ? i : step.step;
        }
        if (route == NULL || visits > 1 ||
            (visits == 0 &&
             lu_cell_rough_value(lu_grid_cell(&table->grid, step.row,
                                              g_array_index(group->columns, guint, 0))) != 0))
            return lu_values_refuse(
                reader->values, step.row, reader->route_column, LU_ASK_ROLES, error,
                _("The route “%s” must name each machine that has a time, and only once."),
                lu_quote(text).str);
        if (visits == 1 && !read_operation(reader, step, group, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_route(Reader *reader, guint job, GError **error)
{
    const LuJobRows *rows = &g_array_index(reader->source->jobs, LuJobRows, job);
    const LuGrid *grid = &reader->values->table->grid;
    const GArray *groups = reader->source->groups;
    LuRouteStep step = {.job = job};

    reader->job_begins = reader->routes.steps->len;
    for (guint i = 0; i < rows->timed->len; i++) {
        step.row = g_array_index(rows->timed, guint, i);
        if (reader->route_column != LU_NOWHERE) {
            if (!read_named_route(reader, step, error))
                return FALSE;
            continue;
        }
        /* A row without a number offers another machine for the step above it. */
        if (reader->routes.are_numbered &&
            lu_grid_cell(grid, step.row, reader->step_column) != NULL &&
            !lu_values_read_number(reader->values, step.row, reader->step_column, &step.step,
                                   error))
            return FALSE;
        if (reader->stage_column != LU_NOWHERE &&
            lu_grid_cell(grid, step.row, reader->stage_column) != NULL)
            step.stage = lu_grid_text(grid, step.row, reader->stage_column);
        for (guint k = 0; k < groups->len; k++) {
            const LuTimeColumns *group = &g_array_index(groups, LuTimeColumns, k);

            step.step += !reader->routes.are_numbered &&
                         (k == 0 || (group->name == NULL && !group->is_alternative));
            if (!read_operation(reader, step, group, error))
                return FALSE;
        }
    }
    add_up_steps(reader);
    return reader->routes.steps->len > reader->job_begins ||
           lu_refuse_job_without_times(reader->source, rows, error);
}

/* Pairs of machine and time that disagree may as well be a job's choices, so that is asked. */
static gboolean check_returns(const Reader *reader, const LuPlan *plan, GPtrArray *notices,
                              GError **error)
{
    const LuTable *table = reader->values->table;
    for (guint i = 1; i < reader->routes.steps->len && reader->routes.floor == NULL; i++) {
        const LuRouteStep *step = &g_array_index(reader->routes.steps, LuRouteStep, i);
        if (!lu_plan_is_stand_in(plan, step->place))
            continue;
        g_autofree char *leg = g_strdup_printf(
            _("Job “%s” goes from “%s” back to “%s”."), lu_quote(job_name(reader, step->job)).str,
            machine_name(reader, step - 1).str, machine_name(reader, step).str);
        if (lu_rows_hold_routes(table) && !reader->values->options->mixed_routes)
            return lu_values_refuse(reader->values, step[-1].row, step[-1].column, LU_ASK_ROUTES,
                                    error, "%s %s", leg,
                                    _("Does each job take its machines in the order of its row?"));
        lu_notice(notices, "%s %s", leg,
                  _("So jobs can pass each other, and some machines stand at several stages."));
        break;
    }
    return TRUE;
}

static void add_jobs(const Reader *reader, LuPlan *plan, GPtrArray *notices)
{
    const GArray *steps = reader->routes.steps;
    gboolean as_zero = reader->values->options->blanks == LU_BLANKS_ARE_ZERO;
    guint missing = 0;

    for (guint index = 0, i = 0; index < reader->source->jobs->len; index++) {
        LuJob *job = lu_plan_add_job(plan, job_name(reader, index));

        for (guint machine = 0; machine < plan->machine_count; machine++)
            job->times[machine] = LU_TIME_NONE;
        for (; i < steps->len && g_array_index(steps, LuRouteStep, i).job == index; i++)
            lu_take_read_time(job, g_array_index(steps, LuRouteStep, i).place,
                              &g_array_index(steps, LuRouteStep, i).read);
        for (guint stage = 0; stage < plan->stage_count; stage++) {
            if (lu_job_visits(job, &plan->stages[stage]))
                continue;
            missing++;
            lu_job_set_time(job, &plan->stages[stage], as_zero ? 0 : LU_TIME_NONE);
        }
    }
    if (missing > 0 && as_zero)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u missing operation was given the time 0.",
                              "%u missing operations were given the time 0.", missing),
                  missing);
    else if (missing > 0)
        lu_notice(notices, _("A job skips each stage at which it has no operation."));
}

/* Whether the first job meets its first machine again, at every other stage. */
static gboolean counts_by_stage(const Reader *reader)
{
    const LuGrid *grid = &reader->values->table->grid;
    const GArray *rows = g_array_index(reader->source->jobs, LuJobRows, 0).timed;
    const LuTimeColumns *group = &g_array_index(reader->source->groups, LuTimeColumns, 0);
    guint first = g_array_index(rows, guint, 0), stages = 1;

    for (guint i = 1; i < rows->len; i++) {
        guint row = g_array_index(rows, guint, i), above = g_array_index(rows, guint, i - 1);

        if (g_str_equal(lu_grid_text(grid, row, reader->step_column),
                        lu_grid_text(grid, above, reader->step_column)))
            continue;
        if (group->name != NULL || !g_str_equal(lu_grid_text(grid, row, group->machine_column),
                                                lu_grid_text(grid, first, group->machine_column)))
            return FALSE;
        stages++;
    }
    return stages > 1;
}

gboolean lu_read_operations(const LuJobSource *source, LuPlan *plan, GPtrArray *notices,
                            GError **error)
{
    const LuTable *table = source->times->table;
    g_autoptr(GHashTable) machines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(LuRouteStep));
    const LuPlan *into = source->plan;
    Reader reader = {
        source,
        source->times,
        lu_table_find_role(table, LU_ROLE_STEP),
        lu_table_find_role(table, LU_ROLE_STAGE),
        lu_table_lists_operations(table) ? LU_NOWHERE : lu_table_find_role(table, LU_ROLE_ROUTE),
        {.machines = names,
         .steps = steps,
         .floor = into != NULL && into->passing && lu_plan_job_count(into) > 0 ? into : NULL},
        .machines = machines};

    if (reader.step_column != LU_NOWHERE && !lu_rows_hold_routes(table)) {
        LuText key = lu_word_key(table->columns[reader.step_column].name);

        reader.routes.are_numbered = TRUE;
        reader.routes.number_stages = lu_key_has_word(&key, "|stage|stufe|etage|단계|");
        reader.counts_by_stage = reader.routes.number_stages && counts_by_stage(&reader);
    }
    for (guint job = 0; job < source->jobs->len; job++) {
        if (!read_route(&reader, job, error))
            return FALSE;
    }

    if (!lu_build_line(&reader.routes, plan))
        return lu_fail_machine_count(error);
    if (!check_returns(&reader, plan, notices, error))
        return FALSE;
    if (reader.repeats > 0)
        lu_notice(notices, _("An operation that is listed several times counts once."));
    if (reader.sums > 0)
        lu_notice(notices, _("Steps that follow each other on one machine were added up."));
    add_jobs(&reader, plan, notices);
    return TRUE;
}
