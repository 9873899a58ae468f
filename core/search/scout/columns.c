#include "core/search/scout/columns.h"

#include "core/search/evaluate/kernels.h"

gboolean lu_columns_fit(const LuPacked *packed)
{
    const LuProblem *problem = packed->problem;

    for (guint link = 0; link + 1 < problem->stage_count; link++)
        if (lu_problem_limited_places(problem, link) > LU_COLUMNS_MAX_DEPTH)
            return FALSE;
    return lu_packed_as_hybrid(packed)->hybrid->state_size <= LU_COLUMNS_MAX_STATE &&
           packed->free_count > 0 && packed->narrow_records != NULL &&
           (packed->changeovers == NULL || packed->changeovers->narrow_rows != NULL);
}

#if LU_HAVE_AVX2
#include "core/search/scout/tables.h"

static void allocate_rows(LuColumns *columns)
{
    gint32 **const rows[] = {&columns->release, &columns->due,        &columns->weight,
                             &columns->family,  &columns->lateness,   &columns->through,
                             &columns->slack,   &columns->free_ahead, &columns->free_behind,
                             &columns->slot};

    columns->blocks = g_ptr_array_new_with_free_func(g_free);
    columns->times = new_rows(columns, columns->packed->column_count);
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++)
        *rows[i] = new_rows(columns, 1);
    columns->tardiness = g_new0(float, 2 * columns->stride);
    columns->late_from = columns->tardiness + columns->stride;
}

static void copy_fixed_jobs(LuColumns *columns)
{
    const LuPacked *packed = columns->packed;
    g_autoptr(LuHeads) heads = lu_heads_new(packed);

    columns->order = g_memdup2(heads->order, packed->job_count * sizeof(guint));
    columns->family[-1] = (gint32)lu_heads_family_before(heads, packed->first);
    columns->fixed = (LuCost){.tardiness = heads->before[packed->first].tardiness,
                              .lateness = heads->before[packed->first].lateness,
                              .late_jobs = heads->before[packed->first].late_jobs};

    lu_column_tables_init(columns);
}

static void mark_pins(LuColumns *columns)
{
    const guint *slot_at = columns->packed->slot_at + columns->packed->first;

    for (int column = 0; column < columns->count; column++) {
        gboolean is_free = slot_at[column] != LU_NO_JOB;

        columns->free_behind[column + 1] = is_free ? columns->free_behind[column] + 1 : 0;
        columns->slot[column + 1] = columns->slot[column] + is_free;
    }
    for (int column = columns->count; column-- > 0;)
        columns->free_ahead[column] =
            slot_at[column] != LU_NO_JOB ? columns->free_ahead[column + 1] + 1 : 0;
}

LuColumns *lu_columns_new(const LuPacked *source)
{
    const LuPacked *packed = lu_packed_as_hybrid(source);
    LuColumns *columns = g_new0(LuColumns, 1);

    columns->packed = packed;
    columns->idle_shift = (packed->idle_offset - source->idle_offset) / packed->unit;
    columns->makespan_shift = -source->completion_offset / packed->unit;
    columns->count = (int)(packed->job_count - packed->first);
    columns->stride = (columns->count / LANES + 1) * LANES + 2 * LU_COLUMNS_MARGIN;
    allocate_rows(columns);
    copy_fixed_jobs(columns);
    mark_pins(columns);
    for (guint link = 0; link + 1 < packed->machine_count; link++)
        columns->has_unlimited_buffer |= !lu_problem_buffer_can_fill(packed->problem, link);
    return columns;
}

void lu_columns_free(LuColumns *columns)
{
    g_ptr_array_unref(columns->blocks);
    g_free(columns->tardiness);
    g_free(columns->order);
    g_free(columns);
}

KERNEL void copy_jobs(LuColumns *columns, gssize from, gssize to)
{
    gssize machines = columns->packed->column_count, stride = columns->stride;

    for (gssize column = from; column < to; column++) {
        const gint32 *record = record_of(columns->packed, job_at(columns, column));
        const gint32 *fields = record + machines;

        for (gssize j = 0; j < machines; j++)
            columns->times[j * stride + column] = record[j];
        columns->release[column] = fields[LU_FIELD_RELEASE];
        columns->due[column] = fields[LU_FIELD_DUE];
        columns->weight[column] = fields[LU_FIELD_WEIGHT];
        columns->family[column] = fields[LU_FIELD_FAMILY];
    }
}

KERNEL void find_cost(LuColumns *columns, gint64 idle)
{
    const LuPacked *packed = columns->packed;
    Vector latest = splat(-LU_NEVER_NARROW), late_jobs = splat(0);
    WideSum tardiness = {0};
    LuCost cost = columns->fixed;

    for (int column = 0; column < columns->count; column += LANES) {
        Vector lateness = pick(first_lanes(columns->count - column),
                               load(columns->done + column) - load(columns->due + column),
                               splat(-LU_NEVER_NARROW));
        Vector over = vmax(lateness, splat(0)), weight = load(columns->weight + column);

        _mm256_storeu_si256((__m256i *)(columns->lateness + column), (__m256i)lateness);
        _mm256_storeu_ps(columns->tardiness + column, to_floats(over) * to_floats(weight));
        latest = vmax(latest, lateness);
        late_jobs -= greater(over, splat(0));
        add_product(&tardiness, over, weight);
    }
    for (guint lane = 0; lane < LANES; lane++) {
        cost.tardiness += sum_in_lane(&tardiness, lane);
        cost.lateness = MAX(cost.lateness, latest[lane]);
        cost.late_jobs += late_jobs[lane];
    }
    cost.idle = idle + columns->idle_shift;
    cost.lateness = packed->has_due_dates ? cost.lateness : 0;
    cost.makespan = columns->all_done[columns->count - 1] + columns->makespan_shift;
    columns->cost = cost;
}

/* Each lane plus those after it. */
INLINE Floats sum_onward(Floats values)
{
    values += (Floats)_mm256_srli_si256((__m256i)values, 4);
    values += (Floats)_mm256_srli_si256((__m256i)values, 8);
    return values + _mm256_permute_ps(_mm256_permute2f128_ps(values, values, 0x81), 0);
}

KERNEL void find_slacks(LuColumns *columns)
{
    float late = 0;

    for (int column = columns->count / LANES * LANES; column >= 0; column -= LANES) {
        const Place here = {column, FALSE};
        Floats sums = sum_onward(
            to_floats(at(columns->weight, here) & greater(at(columns->lateness, here), splat(0))));
        Vector released = at(columns->release, here) + at(columns->from_gate, here);

        _mm256_storeu_si256((__m256i *)(columns->slack + column),
                            (__m256i)vmax(at(columns->through, here) - released, splat(0)));
        _mm256_storeu_ps(columns->late_from + column, sums + late);
        late += sums[0];
    }
}

/* The jobs have changed in columns [from, to). */
KERNEL void look_back(LuColumns *columns, gssize from, gssize to)
{
    copy_jobs(columns, from, to);
    lu_column_tables_update_heads(columns, from, to);
    find_cost(columns, lu_column_tables_idle(columns));
}

KERNEL void look_ahead(LuColumns *columns, gssize from, gssize to)
{
    lu_column_tables_update_tails(columns, from, to);
    lu_column_tables_find_through(columns);
    find_slacks(columns);
}

EXPORT void lu_columns_try(LuColumns *columns, LuMove move)
{
    lu_move_apply(move, columns->packed->slots, columns->order);
    look_back(columns, lu_columns_of_slot(columns, move.a),
              lu_columns_of_slot(columns, move.d - 1) + 1);
}

EXPORT void lu_columns_keep(LuColumns *columns, LuMove move)
{
    look_ahead(columns, lu_columns_of_slot(columns, move.a),
               lu_columns_of_slot(columns, move.d - 1) + 1);
}

EXPORT void lu_columns_set(LuColumns *columns, const guint *order)
{
    memcpy(columns->order, order, columns->packed->job_count * sizeof(guint));
    look_back(columns, 0, columns->count);
    look_ahead(columns, 0, columns->count);
}
#endif
