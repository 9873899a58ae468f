#include "core/search/evaluate/kernels.h"

#if LU_HAVE_AVX2
#include "core/search/scout/graft.h"

#define MACHINE_ROWS 5
#define OTHER_ROWS 10

static void lay_out_rows(LuColumns *columns)
{
    gssize stride = columns->stride, table = columns->packed->machine_count * stride;
    gint32 **const tables[MACHINE_ROWS] = {&columns->times, &columns->ready, &columns->leave,
                                           &columns->from_ready, &columns->from_leave};
    gint32 **const rows[OTHER_ROWS] = {
        &columns->release,     &columns->due,     &columns->weight, &columns->family,
        &columns->lateness,    &columns->through, &columns->slack,  &columns->free_ahead,
        &columns->free_behind, &columns->slot};

    columns->block = g_new0(gint32, MACHINE_ROWS * table + OTHER_ROWS * stride);
    for (gssize i = 0; i < MACHINE_ROWS; i++)
        *tables[i] = columns->block + LU_COLUMNS_MARGIN + i * table;
    for (gssize i = 0; i < OTHER_ROWS; i++)
        *rows[i] = columns->block + LU_COLUMNS_MARGIN + MACHINE_ROWS * table + i * stride;
    columns->tardiness = g_new0(float, 2 * stride);
    columns->late_from = columns->tardiness + stride;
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
    for (gssize j = 0; j < packed->machine_count; j++) {
        columns->leave[j * columns->stride - 1] =
            (gint32)(lu_heads_leave_before(heads, packed->first)[j] + packed->first_wait[j]);
        for (gssize back = 1; back <= packed->depth; back++)
            columns->ready[j * columns->stride - back] =
                (gint32)lu_heads_ready(heads, (gssize)packed->first - back)[j];
    }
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

LuColumns *lu_columns_new(const LuPacked *packed)
{
    LuColumns *columns = g_new0(LuColumns, 1);

    columns->packed = packed;
    columns->count = (int)(packed->job_count - packed->first);
    columns->stride = (columns->count / LANES + 1) * LANES + 2 * LU_COLUMNS_MARGIN;
    lay_out_rows(columns);
    copy_fixed_jobs(columns);
    mark_pins(columns);
    for (guint j = 0; j < packed->machine_count; j++) {
        const LuMachine *machine = &packed->problem->plan->machines[j];
        gboolean is_unlimited = packed->buffer[j] == LU_BUFFER_UNLIMITED;

        columns->cycle[j] = (gint32)packed->cycle[j];
        columns->has_unlimited_buffer |= is_unlimited && j + 1 < packed->machine_count;
        columns->places[j] = is_unlimited ? 0 : packed->buffer[j];
        columns->lag[j] = is_unlimited ? columns->stride : packed->buffer[j];
        if (packed->changeovers != NULL)
            columns->changeover[j] =
                machine->changeovers->len > 0 ? -1 : (gint32)(machine->changeover / packed->unit);
        columns->lists_pairs |= columns->changeover[j] < 0;
    }
    return columns;
}

void lu_columns_free(LuColumns *columns)
{
    g_free(columns->block);
    g_free(columns->tardiness);
    g_free(columns->order);
    g_free(columns);
}

static inline const gint32 *record_at(const LuColumns *columns, gssize column)
{
    const LuPacked *packed = columns->packed;

    return packed->narrow_records +
           (gsize)columns->order[packed->first + column] * packed->record_size;
}

/* By machine, before the column's job. */
static inline const gint32 *changeovers_at(const LuColumns *columns, gssize column)
{
    static const gint32 none[LU_MAX_STAGES];
    const LuChangeovers *table = columns->packed->changeovers;

    if (table == NULL || column == columns->count)
        return none;
    return table->narrow_rows +
           lu_changeovers_index(table, columns->family[column - 1], columns->family[column]);
}

static void copy_jobs(LuColumns *columns, gssize from, gssize to)
{
    gssize machines = columns->packed->machine_count, stride = columns->stride;

    for (gssize column = from; column < to; column++) {
        const gint32 *record = record_at(columns, column), *fields = record + machines;

        for (gssize j = 0; j < machines; j++)
            columns->times[j * stride + column] = record[j];
        columns->release[column] = fields[LU_FIELD_RELEASE];
        columns->due[column] = fields[LU_FIELD_DUE];
        columns->weight[column] = fields[LU_FIELD_WEIGHT];
        columns->family[column] = fields[LU_FIELD_FAMILY];
    }
}

/* Tells when the columns that are worked out anew differ from the old ones by a constant. */
typedef struct {
    gint32 shift;
    guint columns; /* in a row, so far */
} Settling;

/* `uneven` is 0 if the whole column moved by `shift`. */
static inline gboolean has_settled(Settling *settling, gint32 shift, gint32 uneven, guint depth)
{
    settling->columns = uneven != 0 ? 0 : shift == settling->shift ? settling->columns + 1 : 1;
    settling->shift = shift;
    return settling->columns > depth;
}

/* Before column 0, `leave` has the wait for each machine in it. Changeovers and carts do not. */
static void fill_first_head(LuColumns *columns)
{
    const LuPacked *packed = columns->packed;
    const gint64 *before = packed->prefix_leave + (gsize)packed->first * packed->machine_count;
    const gint32 *changeovers = changeovers_at(columns, 0);
    gssize stride = columns->stride, last = packed->machine_count - 1;
    gint64 time = columns->release[0];

    for (gssize j = 0; j <= last; j++)
        columns->ready[j * stride] =
            (gint32)(before[j] + MAX(changeovers[j], packed->first_wait[j]));
    for (gssize j = 0; j <= last; j++) {
        gint64 room = j < last ? columns->ready[(j + 1) * stride - columns->lag[j]] : 0;

        time = MAX(time, columns->ready[j * stride]) + columns->times[j * stride];
        time = MAX(time, MAX(room, before[j] + packed->first_cycle[j]));
        columns->leave[j * stride] = (gint32)time;
    }
}

static inline gboolean fill_head(LuColumns *columns, gssize column, Settling *settling)
{
    const LuPacked *packed = columns->packed;
    const gint32 *restrict times = record_at(columns, column);
    const gint32 *restrict changeovers = changeovers_at(columns, column);
    gssize stride = columns->stride, last = packed->machine_count - 1;
    gint32 *restrict ready = columns->ready + column, *restrict leave = columns->leave + column;
    gint32 shift = leave[-1] + changeovers[0] - *ready, uneven = 0;
    gint32 time = MAX(*ready + shift, columns->release[column]);

    *ready += shift;
    for (gssize j = 0; j < last; j++, leave += stride) {
        gint32 next = *(ready += stride) = leave[stride - 1] + changeovers[j + 1];
        gint32 floor = MAX(ready[-columns->lag[j]], leave[-1] + columns->cycle[j]);

        time = MAX(time + times[j], floor);
        uneven |= time - *leave - shift;
        *leave = time;
        time = MAX(time, next);
    }
    time += times[last];
    uneven |= time - *leave - shift;
    *leave = time;
    return has_settled(settling, shift, uneven, packed->depth);
}

static inline gboolean fill_tail(LuColumns *columns, gssize column, Settling *settling)
{
    const LuPacked *packed = columns->packed;
    const gint32 *restrict times = record_at(columns, column);
    const gint32 *restrict changeovers = changeovers_at(columns, column + 1);
    gssize stride = columns->stride, last = packed->machine_count - 1;
    gint32 *restrict from_ready = columns->from_ready + last * stride + column;
    gint32 *restrict from_leave = columns->from_leave + last * stride + column;
    gint32 shift = from_ready[1] + changeovers[last] - *from_leave, uneven = 0;
    gint32 path = (*from_leave += shift) + times[last];
    gint32 has_next = column + 1 < columns->count ? -1 : 0;

    for (gssize j = last - 1; j >= 0; j--, from_ready -= stride) {
        from_leave -= stride;

        gint32 leaving = MAX(from_ready[1 - stride] + changeovers[j],
                             from_leave[1] + (columns->cycle[j] & has_next));

        leaving = MAX(leaving, path);
        uneven |= leaving - *from_leave - shift;
        *from_leave = leaving;
        *from_ready = MAX(path, from_leave[columns->lag[j]]);
        path = leaving + times[j];
    }
    *from_ready = path;
    return has_settled(settling, shift, uneven, packed->depth + 1);
}

/* Adds to columns [from, to) of two tables that lie one after the other. */
INLINE void shift_tables(const LuColumns *columns, gint32 *tables, gssize from, gssize to,
                         gint32 shift)
{
    gssize stride = columns->stride;
    const gint32 *end = tables + 2 * stride * columns->packed->machine_count;

    for (gssize column = from; shift != 0 && column < to; column += LANES) {
        Vector step = splat(shift) & first_lanes((int)(to - column));

        for (gint32 *row = tables; row < end; row += stride)
            _mm256_storeu_si256((__m256i *)(row + column), (__m256i)(load(row + column) + step));
    }
}

/* The first column from `column` on whose release holds it back, with or without the shift. */
INLINE gssize find_held(const LuColumns *columns, gssize column, gint32 shift)
{
    for (; shift != 0 && column < columns->count; column += LANES) {
        guint held = bits_of(greater(load(columns->release + column),
                                     load(columns->ready + column) + splat(MIN(shift, 0))));

        if (held != 0)
            return MIN(column + __builtin_ctz(held), columns->count);
    }
    return columns->count;
}

/* The jobs have changed in columns [from, to). */
KERNEL void update_heads(LuColumns *columns, gssize from, gssize to)
{
    Settling settling = {0, 0};
    gssize column = MAX(from, 1);

    if (from == 0)
        fill_first_head(columns);
    while (column < columns->count) {
        settling.columns = column <= to ? 0 : settling.columns;
        if (!fill_head(columns, column++, &settling) || column <= to)
            continue;

        gssize held = find_held(columns, column, settling.shift);

        shift_tables(columns, columns->ready, column, held, settling.shift);
        column = held;
        settling.columns = 0;
    }
}

KERNEL void update_tails(LuColumns *columns, gssize from, gssize to)
{
    Settling settling = {0, 0};

    for (gssize column = to - 1; column >= 0; column--) {
        settling.columns = column + 1 >= from ? 0 : settling.columns;
        if (fill_tail(columns, column, &settling)) {
            shift_tables(columns, columns->from_ready, 0, column, settling.shift);
            return;
        }
    }
}

KERNEL void find_cost(LuColumns *columns)
{
    const LuPacked *packed = columns->packed;
    const gint32 *done = columns->leave + (packed->machine_count - 1) * columns->stride;
    Vector latest = splat(-LU_NEVER_NARROW), late_jobs = splat(0);
    WideSum tardiness = {0};
    LuCost cost = columns->fixed;

    for (int column = 0; column < columns->count; column += LANES) {
        Vector lateness =
            pick(first_lanes(columns->count - column),
                 load(done + column) - load(columns->due + column), splat(-LU_NEVER_NARROW));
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
    for (gssize j = 0; j < packed->machine_count; j++)
        cost.idle +=
            packed->idle_weight[j] * columns->leave[j * columns->stride + columns->count - 1];
    cost.lateness = packed->has_due_dates ? cost.lateness : 0;
    cost.makespan = done[columns->count - 1];
    columns->cost = cost;
}

/* Each lane plus those after it. */
INLINE Floats sum_onward(Floats values)
{
    values += (Floats)_mm256_srli_si256((__m256i)values, 4);
    values += (Floats)_mm256_srli_si256((__m256i)values, 8);
    return values + _mm256_permute_ps(_mm256_permute2f128_ps(values, values, 0x81), 0);
}

/* The greatest of each lane and those before it. None is negative. */
INLINE Vector greatest_so_far(Vector values)
{
    values = vmax(values, (Vector)_mm256_slli_si256((__m256i)values, 4));
    values = vmax(values, (Vector)_mm256_slli_si256((__m256i)values, 8));
    return vmax(values,
                (Vector)_mm256_shuffle_epi32(
                    _mm256_permute2x128_si256((__m256i)values, (__m256i)values, 0x08), 0xFF));
}

/* A path through the times before a column has come through the column before, or begins at that
 * one's release. The two ends of the order are joined as a graft there would be. */
INLINE void find_paths(LuColumns *columns)
{
    Vector earlier = splat(0);

    for (Place here = {0, FALSE}; here.column <= columns->count; here.column += LANES) {
        const Place before = after(here, -1);
        Vector entered = at(columns->release, before) + at(columns->from_ready, before);
        gboolean has_end = here.column == 0 || here.column + LANES > columns->count;
        Vector through =
            has_end ? join(columns, here, here, FALSE) : vmax(earlier, greatest_so_far(entered));
        Vector released = at(columns->release, here) + at(columns->from_ready, here);

        _mm256_storeu_si256((__m256i *)(columns->through + here.column), (__m256i)through);
        _mm256_storeu_si256((__m256i *)(columns->slack + here.column),
                            (__m256i)vmax(through - released, splat(0)));
        earlier = (Vector)_mm256_permutevar8x32_epi32((__m256i)through, (__m256i)splat(LANES - 1));
    }
}

KERNEL void find_outlook(LuColumns *columns)
{
    float late = 0;

    find_paths(columns);
    for (int column = columns->count / LANES * LANES; column >= 0; column -= LANES) {
        const Place here = {column, FALSE};
        Floats sums = sum_onward(
            to_floats(at(columns->weight, here) & greater(at(columns->lateness, here), splat(0))));

        _mm256_storeu_ps(columns->late_from + column, sums + late);
        late += sums[0];
    }
}

EXPORT void lu_columns_try(LuColumns *columns, LuMove move)
{
    int from = lu_columns_of_slot(columns, move.a),
        to = lu_columns_of_slot(columns, move.d - 1) + 1;

    lu_move_apply(move, columns->packed->slots, columns->order);
    copy_jobs(columns, from, to);
    update_heads(columns, from, to);
    find_cost(columns);
}

EXPORT void lu_columns_keep(LuColumns *columns, LuMove move)
{
    update_tails(columns, lu_columns_of_slot(columns, move.a),
                 lu_columns_of_slot(columns, move.d - 1) + 1);
    find_outlook(columns);
}

EXPORT void lu_columns_set(LuColumns *columns, const guint *order)
{
    memcpy(columns->order, order, columns->packed->job_count * sizeof(guint));
    copy_jobs(columns, 0, columns->count);
    update_heads(columns, 0, columns->count);
    find_cost(columns);
    update_tails(columns, 0, columns->count);
    find_outlook(columns);
}
#endif
