#include "core/io/import/merge/shape.h"

#include <string.h>

#include "core/io/import/read/job-fields.h"

#define GIST_BYTES 24

static guint find_name(const GPtrArray *names, const char *name)
{
    guint index;

    return g_ptr_array_find_with_equal_func((GPtrArray *)names, name, g_str_equal, &index)
               ? index
               : LU_NO_MACHINE;
}

/* The first known column of that name which none so far has; a return repeats names. */
static guint find_column(const LuListShape *shape, const GPtrArray *known, const char *name)
{
    guint from = 0;
    for (guint c = 0; c < shape->column_count; c++) {
        if (g_str_equal(shape->columns[c].name, name))
            from = MIN(shape->columns[c].known, known->len) + 1;
    }
    while (from < known->len && !g_str_equal(known->pdata[from], name))
        from++;
    return from < known->len ? from : LU_NO_MACHINE;
}

/* The listing's machines that today's table does not name. One may have got another heading. */
static void add_earlier_columns(LuListShape *shape, const GPtrArray *known, gboolean has_routes)
{
    const guint read_count = shape->column_count;
    const LuLineMatch match = lu_match_by_name(shape->plan, known);

    for (guint k = 0; k < known->len; k++) {
        const LuTarget target = match.targets[k];
        guint same = 0, overlapping = 0;

        while (same < read_count && shape->columns[same].known != k)
            same++;
        while (overlapping < read_count &&
               (shape->columns[overlapping].target.first >= target.end ||
                shape->columns[overlapping].target.end <= target.first))
            overlapping++;
        if (same < read_count)
            continue;
        if (overlapping < read_count && shape->columns[overlapping].known == LU_NO_MACHINE)
            shape->columns[overlapping].known = k;
        else if (overlapping == read_count && shape->column_count < LU_MAX_LISTED_COLUMNS)
            shape->columns[shape->column_count++] =
                (LuListColumn){known->pdata[k], LU_NO_MACHINE, k, target, has_routes};
    }
}

static gboolean is_usual(const LuPlan *plan, guint machine)
{
    const LuStage *stage = &plan->stages[plan->machines[machine].stage];
    guint able = 0, visiting = 0;

    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        able += lu_plan_job(plan, job)->times[machine] != LU_TIME_NONE;
        visiting += lu_job_visits(lu_plan_job(plan, job), stage);
    }
    return 2 * able >= visiting;
}

LuListShape *lu_list_shape_new(const LuPlan *plan, const LuPlan *imported, const LuTables *tables,
                               const LuLineMatch *match)
{
    LuListShape *shape = g_new0(LuListShape, 1);
    const GPtrArray *known = plan->listing != NULL ? plan->listing->columns : NULL;

    shape->plan = plan;
    shape->imported = imported;
    for (guint j = 0; j < imported->machine_count; j++) {
        const char *name = imported->machines[j].name;

        shape->columns[j] =
            (LuListColumn){name, j, known != NULL ? find_column(shape, known, name) : LU_NO_MACHINE,
                           match->targets[j], TRUE};
        shape->column_count++;
    }
    if (known != NULL)
        add_earlier_columns(shape, known, lu_table_has_routes(lu_tables_with_times(tables)));
    for (LuRole role = 0; role < LU_ROLE_COUNT; role++)
        shape->has[role] = lu_tables_have_role(tables, role);
    shape->has[LU_ROLE_AFTER] |= shape->has[LU_ROLE_INTO];
    shape->details = lu_detail_headings(tables->of[LU_LIST_JOBS], NULL);
    for (guint i = shape->details->len; i-- > 0;) {
        if (shape->details->pdata[i] == NULL)
            g_ptr_array_remove_index(shape->details, i);
    }
    for (guint machine = 0; machine < plan->machine_count; machine++)
        shape->is_usual[machine] = is_usual(plan, machine);
    return shape;
}

void lu_list_shape_free(LuListShape *shape)
{
    g_ptr_array_unref(shape->details);
    g_free(shape);
}

/* To the nearest tick. Where either has no unit, the number stays. */
static LuTime convert(LuTime time, LuUnit from, LuUnit to)
{
    if (time == LU_TIME_NONE || from == LU_UNIT_NONE || to == LU_UNIT_NONE)
        return time;
    return lu_floor_div(time * lu_unit_seconds(from) + lu_unit_seconds(to) / 2,
                        lu_unit_seconds(to));
}

static LuMoment convert_moment(LuMoment moment, LuUnit from, LuUnit to)
{
    return moment.kind == LU_MOMENT_NUMBER ? lu_moment_number(convert(moment.value, from, to))
                                           : moment;
}

LuTime lu_shape_time(const LuListShape *shape, LuTime time)
{
    return convert(time, shape->imported->unit, shape->plan->unit);
}

LuMoment lu_shape_moment(const LuListShape *shape, LuMoment moment)
{
    return convert_moment(moment, shape->imported->unit, shape->plan->unit);
}

/* Long texts would double the size of a plan file. */
LuText lu_detail_gist(const char *text)
{
    g_autofree char *sum = text != NULL && strlen(text) > GIST_BYTES
                               ? g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1)
                               : NULL;
    LuText gist;

    g_strlcpy(gist.str, sum != NULL ? sum : text != NULL ? text : "", GIST_BYTES + 1);
    return gist;
}

/* A row with the values of `source`, which are in `unit`, but for its times. */
static LuJob *row_new(const LuListShape *shape, const LuJob *source, LuUnit unit)
{
    LuJob *row = lu_job_new(0, source->name, 0, shape->column_count);

    row->listed_as = g_strdup(source->listed_as);
    row->due = convert_moment(source->due, unit, shape->imported->unit);
    row->release = convert_moment(source->release, unit, shape->imported->unit);
    row->weight = source->weight;
    row->family = g_strdup(source->family);
    row->after = g_strdupv(source->after);
    for (guint i = 0; i < source->details.count; i++)
        lu_fields_set(&row->details, source->details.items[i].name,
                      lu_detail_gist(source->details.items[i].text).str);
    return row;
}

LuJob *lu_row_from_listing(const LuListShape *shape, const LuJob *listed)
{
    const LuUnit unit = shape->plan->listing->unit;
    LuJob *row = row_new(shape, listed, unit);

    for (guint c = 0; c < shape->column_count; c++) {
        const guint known = shape->columns[c].known;

        row->times[c] = known != LU_NO_MACHINE
                            ? convert(listed->times[known], unit, shape->imported->unit)
                            : LU_TIME_NONE;
        row->on[c] = known != LU_NO_MACHINE && listed->on[known];
    }
    return row;
}

LuJob *lu_row_from_plan(const LuListShape *shape, const LuJob *job)
{
    LuJob *row = row_new(shape, job, shape->plan->unit);

    for (guint c = 0; c < shape->column_count; c++) {
        const LuStage machines = {.first = shape->columns[c].target.first,
                                  .end = shape->columns[c].target.end};

        row->times[c] =
            convert(lu_job_least_time(job, &machines), shape->plan->unit, shape->imported->unit);
        row->on[c] = lu_stage_size(&machines) == 1 && job->on[machines.first];
    }
    return row;
}

static void keep_untold_fields(const LuListShape *shape, const LuJob *earlier, LuJob *row)
{
    if (!shape->has[LU_ROLE_DUE])
        row->due = earlier->due;
    if (!shape->has[LU_ROLE_RELEASE])
        row->release = earlier->release;
    if (!shape->has[LU_ROLE_WEIGHT])
        row->weight = earlier->weight;
    if (!shape->has[LU_ROLE_FAMILY])
        lu_set_string(&row->family, earlier->family);
    if (!shape->has[LU_ROLE_AFTER])
        lu_job_take_after(row, g_strdupv(earlier->after));
    for (guint i = 0; i < earlier->details.count && row->details.count < LU_MAX_DETAILS; i++) {
        const LuNamedText *detail = &earlier->details.items[i];

        if (find_name(shape->details, detail->name) == LU_NO_MACHINE)
            lu_fields_set(&row->details, detail->name, detail->text);
    }
}

LuJob *lu_row_from_table(const LuListShape *shape, const LuJob *read, const LuJob *earlier)
{
    LuJob *row = row_new(shape, read, shape->imported->unit);

    for (guint c = 0; c < shape->column_count; c++) {
        const LuListColumn *column = &shape->columns[c];
        const LuTime last = earlier != NULL ? earlier->times[c] : LU_TIME_NONE;

        /* A time of 0 is how a missing operation can be read. */
        row->times[c] = column->read != LU_NO_MACHINE  ? read->times[column->read]
                        : column->is_told && last != 0 ? LU_TIME_NONE
                                                       : last;
        row->on[c] = shape->has[LU_ROLE_FIXED]
                         ? column->read != LU_NO_MACHINE && read->on[column->read]
                         : earlier != NULL && earlier->on[c];
    }
    if (earlier != NULL)
        keep_untold_fields(shape, earlier, row);
    return row;
}

guint lu_rows_count_differences(const LuListShape *shape, const LuJob *a, const LuJob *b,
                                guint most)
{
    guint count = (shape->has[LU_ROLE_DUE] && !lu_moment_equal(a->due, b->due)) +
                  (shape->has[LU_ROLE_RELEASE] && !lu_moment_equal(a->release, b->release)) +
                  (shape->has[LU_ROLE_WEIGHT] && a->weight != b->weight) +
                  (shape->has[LU_ROLE_FAMILY] && g_strcmp0(a->family, b->family) != 0);

    for (guint c = 0; c < shape->imported->machine_count && count < most; c++)
        count += a->times[c] != b->times[c];
    for (guint i = 0; i < shape->details->len && count < most; i++)
        count += g_strcmp0(lu_fields_get(&a->details, shape->details->pdata[i]),
                           lu_fields_get(&b->details, shape->details->pdata[i])) != 0;
    return MIN(count, most);
}

guint lu_shape_cell_count(const LuListShape *shape)
{
    guint count = shape->imported->machine_count + shape->details->len;

    for (LuRole role = LU_ROLE_DUE; role <= LU_ROLE_FAMILY; role++)
        count += shape->has[role] != FALSE;
    return count;
}
