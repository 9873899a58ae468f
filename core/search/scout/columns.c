#include "core/search/evaluate/kernels.h"

#if LU_HAVE_AVX2
#include "core/search/scout/graft.h"

#define MACHINE_ROWS 5
#define OTHER_ROWS 7

static void lay_out_rows(LuColumns *columns)
{
    gssize stride = columns->stride, table = columns->packed->machine_count * stride;
    gint32 **const tables[MACHINE_ROWS] = {&columns->times, &columns->ready, &columns->leave,
                                           &columns->from_ready, &columns->from_leave};
    gint32 **const rows[OTHER_ROWS] = {&columns->release, &columns->due,      &columns->weight,
                                       &columns->family,  &columns->lateness, &columns->through,
                                       &columns->slack};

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

LuColumns *lu_columns_new(const LuPacked *packed)
{
    LuColumns *columns = g_new0(LuColumns, 1);

    columns->packed = packed;
    columns->count = (int)packed->free_count;
    columns->stride = (columns->count / LANES + 1) * LANES + 2 * LU_COLUMNS_MARGIN;
    lay_out_rows(columns);
    copy_fixed_jobs(columns);
    for (guint j = 0; j < packed->machine_count; j++) {
        const LuMachine *machine = &packed->problem->plan->machines[j];

        columns->cycle[j] = (gint32)packed->cycle[j];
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

static inline const gint32 *record_at(const LuColumns *columns, gssize slot)
{
    const LuPacked *packed = columns->packed;

    return packed->narrow_records +
           (gsize)columns->order[packed->first + slot] * packed->record_size;
}

/* By machine, before the slot's job. */
static inline const gint32 *changeovers_at(const LuColumns *columns, gssize slot)
{
    static const gint32 none[LU_MAX_STAGES];
    const LuChangeovers *table = columns->packed->changeovers;

    if (table == NULL || slot == columns->count)
        return none;
    return table->narrow_rows +
           lu_changeovers_index(table, columns->family[slot - 1], columns->family[slot]);
}

static void copy_jobs(LuColumns *columns, gssize from, gssize to)
{
    gssize machines = columns->packed->machine_count, stride = columns->stride;

    for (gssize slot = from; slot < to; slot++) {
        const gint32 *record = record_at(columns, slot), *fields = record + machines;

        for (gssize j = 0; j < machines; j++)
            columns->times[j * stride + slot] = record[j];
        columns->release[slot] = fields[LU_FIELD_RELEASE];
        columns->due[slot] = fields[LU_FIELD_DUE];
        columns->weight[slot] = fields[LU_FIELD_WEIGHT];
        columns->family[slot] = fields[LU_FIELD_FAMILY];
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

/* Before slot 0, `leave` has the wait for each machine in it. Changeovers and carts do not. */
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
        gint64 room = j < last ? columns->ready[(j + 1) * stride - packed->buffer[j]] : 0;

        time = MAX(time, columns->ready[j * stride]) + columns->times[j * stride];
        time = MAX(time, MAX(room, before[j] + packed->first_cycle[j]));
        columns->leave[j * stride] = (gint32)time;
    }
}

static inline gboolean fill_head(LuColumns *columns, gssize slot, Settling *settling)
{
    const LuPacked *packed = columns->packed;
    const gint32 *restrict times = record_at(columns, slot);
    const gint32 *restrict changeovers = changeovers_at(columns, slot);
    gssize stride = columns->stride, last = packed->machine_count - 1;
    gint32 *restrict ready = columns->ready + slot, *restrict leave = columns->leave + slot;
    gint32 shift = leave[-1] + changeovers[0] - *ready, uneven = 0;
    gint32 time = MAX(*ready + shift, columns->release[slot]);

    *ready += shift;
    for (gssize j = 0; j < last; j++, leave += stride) {
        gint32 next = *(ready += stride) = leave[stride - 1] + changeovers[j + 1];
        gint32 floor = MAX(ready[-(gssize)packed->buffer[j]], leave[-1] + columns->cycle[j]);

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

static inline gboolean fill_tail(LuColumns *columns, gssize slot, Settling *settling)
{
    const LuPacked *packed = columns->packed;
    const gint32 *restrict times = record_at(columns, slot);
    const gint32 *restrict changeovers = changeovers_at(columns, slot + 1);
    gssize stride = columns->stride, last = packed->machine_count - 1;
    gint32 *restrict from_ready = columns->from_ready + last * stride + slot;
    gint32 *restrict from_leave = columns->from_leave + last * stride + slot;
    gint32 shift = from_ready[1] + changeovers[last] - *from_leave, uneven = 0;
    gint32 path = (*from_leave += shift) + times[last];
    gint32 has_next = slot + 1 < columns->count ? -1 : 0;

    for (gssize j = last - 1; j >= 0; j--, from_ready -= stride) {
        from_leave -= stride;

        gint32 leaving = MAX(from_ready[1 - stride] + changeovers[j],
                             from_leave[1] + (columns->cycle[j] & has_next));

        leaving = MAX(leaving, path);
        uneven |= leaving - *from_leave - shift;
        *from_leave = leaving;
        *from_ready = MAX(path, from_leave[packed->buffer[j]]);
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

    for (gssize slot = from; shift != 0 && slot < to; slot += LANES) {
        Vector step = splat(shift) & first_lanes((int)(to - slot));

        for (gint32 *row = tables; row < end; row += stride)
            _mm256_storeu_si256((__m256i *)(row + slot), (__m256i)(load(row + slot) + step));
    }
}

/* The first slot from `slot` on whose release holds it back, with or without the shift. */
INLINE gssize find_held(const LuColumns *columns, gssize slot, gint32 shift)
{
    for (; shift != 0 && slot < columns->count; slot += LANES) {
        guint held = bits_of(greater(load(columns->release + slot),
                                     load(columns->ready + slot) + splat(MIN(shift, 0))));

        if (held != 0)
            return MIN(slot + __builtin_ctz(held), columns->count);
    }
    return columns->count;
}

/* The jobs have changed in slots [from, to). */
KERNEL void update_heads(LuColumns *columns, gssize from, gssize to)
{
    Settling settling = {0, 0};
    gssize slot = MAX(from, 1);

    if (from == 0)
        fill_first_head(columns);
    while (slot < columns->count) {
        settling.columns = slot <= to ? 0 : settling.columns;
        if (!fill_head(columns, slot++, &settling) || slot <= to)
            continue;

        gssize held = find_held(columns, slot, settling.shift);

        shift_tables(columns, columns->ready, slot, held, settling.shift);
        slot = held;
        settling.columns = 0;
    }
}

KERNEL void update_tails(LuColumns *columns, gssize from, gssize to)
{
    Settling settling = {0, 0};

    for (gssize slot = to - 1; slot >= 0; slot--) {
        settling.columns = slot + 1 >= from ? 0 : settling.columns;
        if (fill_tail(columns, slot, &settling)) {
            shift_tables(columns, columns->from_ready, 0, slot, settling.shift);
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

    for (int slot = 0; slot < columns->count; slot += LANES) {
        Vector lateness =
            pick(first_lanes(columns->count - slot), load(done + slot) - load(columns->due + slot),
                 splat(-LU_NEVER_NARROW));
        Vector over = vmax(lateness, splat(0)), weight = load(columns->weight + slot);

        _mm256_storeu_si256((__m256i *)(columns->lateness + slot), (__m256i)lateness);
        _mm256_storeu_ps(columns->tardiness + slot, to_floats(over) * to_floats(weight));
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

INLINE void find_outlook(LuColumns *columns, gboolean bare)
{
    float late = 0;

    for (int slot = columns->count / LANES * LANES; slot >= 0; slot -= LANES) {
        const Place here = {slot, FALSE};
        Vector through = join(columns, here, here, bare);
        Vector released = at(columns->release, here) + at(columns->from_ready, here);
        Floats sums = sum_onward(
            to_floats(at(columns->weight, here) & greater(at(columns->lateness, here), splat(0))));

        _mm256_storeu_si256((__m256i *)(columns->through + slot), (__m256i)through);
        _mm256_storeu_si256((__m256i *)(columns->slack + slot),
                            (__m256i)vmax(through - released, splat(0)));
        _mm256_storeu_ps(columns->late_from + slot, sums + late);
        late += sums[0];
    }
}

EXPORT void lu_columns_try(LuColumns *columns, LuMove move)
{
    lu_move_apply(move, columns->packed->slots, columns->order);
    copy_jobs(columns, move.a, move.d);
    update_heads(columns, move.a, move.d);
    find_cost(columns);
}

EXPORT void lu_columns_keep(LuColumns *columns, LuMove move)
{
    update_tails(columns, move.a, move.d);
    if (is_bare(columns->packed))
        find_outlook(columns, TRUE);
    else
        find_outlook(columns, FALSE);
}

EXPORT void lu_columns_set(LuColumns *columns, const guint *order)
{
    memcpy(columns->order, order, columns->packed->job_count * sizeof(guint));
    copy_jobs(columns, 0, columns->count);
    update_heads(columns, 0, columns->count);
    find_cost(columns);
    lu_columns_keep(columns, (LuMove){.d = columns->count});
}
#endif
