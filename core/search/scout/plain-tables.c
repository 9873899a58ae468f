/* The columns' heads and tails in the plain form. */
#include "core/search/evaluate/kernels.h"

#if LU_HAVE_AVX2
#include "core/search/scout/graft.h"
#include "core/search/scout/tables.h"

void lu_plain_tables_init(LuColumns *columns, const LuHeads *fixed)
{
    const LuPacked *packed = columns->packed;
    LuPlainTables *tables = &columns->plain;
    gssize machines = packed->machine_count, stride = columns->stride;

    columns->gate = tables->ready = new_rows(columns, 2 * machines);
    tables->leave = tables->ready + machines * stride;
    columns->from_gate = tables->from_ready = new_rows(columns, 2 * machines);
    tables->from_leave = tables->from_ready + machines * stride;
    columns->all_done = columns->done = tables->leave + (machines - 1) * stride;
    for (gssize j = 0; j < machines; j++) {
        const LuMachine *machine = &packed->problem->plan->machines[j];
        gboolean is_unlimited = packed->buffer[j] == LU_BUFFER_UNLIMITED;

        tables->cycle[j] = (gint32)packed->cycle[j];
        tables->places[j] = is_unlimited ? 0 : packed->buffer[j];
        tables->lag[j] = is_unlimited ? stride : packed->buffer[j];
        if (packed->changeovers != NULL)
            tables->changeover[j] =
                machine->changeovers->len > 0 ? -1 : (gint32)(machine->changeover / packed->unit);
        tables->lists_pairs |= tables->changeover[j] < 0;
        tables->leave[j * stride - 1] =
            (gint32)(lu_heads_leave_before(fixed, packed->first)[j] + packed->first_wait[j]);
        for (gssize back = 1; back <= packed->depth; back++)
            tables->ready[j * stride - back] =
                (gint32)lu_heads_ready(fixed, (gssize)packed->first - back)[j];
    }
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
        columns->plain.ready[j * stride] =
            (gint32)(before[j] + MAX(changeovers[j], packed->first_wait[j]));
    for (gssize j = 0; j <= last; j++) {
        gint64 room = j < last ? columns->plain.ready[(j + 1) * stride - columns->plain.lag[j]] : 0;

        time = MAX(time, columns->plain.ready[j * stride]) + columns->times[j * stride];
        time = MAX(time, MAX(room, before[j] + packed->first_cycle[j]));
        columns->plain.leave[j * stride] = (gint32)time;
    }
}

INLINE gboolean fill_head(LuColumns *columns, gssize column, Settling *settling)
{
    const LuPacked *packed = columns->packed;
    const gint32 *restrict times = record_of(packed, job_at(columns, column));
    const gint32 *restrict changeovers = changeovers_at(columns, column);
    gssize stride = columns->stride, last = packed->machine_count - 1;
    gint32 *restrict ready = columns->plain.ready + column;
    gint32 *restrict leave = columns->plain.leave + column;
    gint32 shift = leave[-1] + changeovers[0] - *ready, uneven = 0;
    gint32 time = MAX(*ready + shift, columns->release[column]);

    *ready += shift;
    for (gssize j = 0; j < last; j++, leave += stride) {
        gint32 next = *(ready += stride) = leave[stride - 1] + changeovers[j + 1];
        gint32 floor = MAX(ready[-columns->plain.lag[j]], leave[-1] + columns->plain.cycle[j]);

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

INLINE gboolean fill_tail(LuColumns *columns, gssize column, Settling *settling)
{
    const LuPacked *packed = columns->packed;
    const gint32 *restrict times = record_of(packed, job_at(columns, column));
    const gint32 *restrict changeovers = changeovers_at(columns, column + 1);
    gssize stride = columns->stride, last = packed->machine_count - 1;
    gint32 *restrict from_ready = columns->plain.from_ready + last * stride + column;
    gint32 *restrict from_leave = columns->plain.from_leave + last * stride + column;
    gint32 shift = from_ready[1] + changeovers[last] - *from_leave, uneven = 0;
    gint32 path = (*from_leave += shift) + times[last];
    gint32 has_next = column + 1 < columns->count ? -1 : 0;

    for (gssize j = last - 1; j >= 0; j--, from_ready -= stride) {
        from_leave -= stride;

        gint32 leaving = MAX(from_ready[1 - stride] + changeovers[j],
                             from_leave[1] + (columns->plain.cycle[j] & has_next));

        leaving = MAX(leaving, path);
        uneven |= leaving - *from_leave - shift;
        *from_leave = leaving;
        *from_ready = MAX(path, from_leave[columns->plain.lag[j]]);
        path = leaving + times[j];
    }
    *from_ready = path;
    return has_settled(settling, shift, uneven, packed->depth + 1);
}

EXPORT void lu_plain_tables_update_heads(LuColumns *columns, gssize from, gssize to)
{
    Settling settling = {0, 0};
    gssize column = MAX(from, 1);

    if (from == 0)
        fill_first_head(columns);
    while (column < columns->count) {
        settling.columns = column <= to ? 0 : settling.columns;
        if (!fill_head(columns, column++, &settling) || column <= to)
            continue;

        gssize held = find_held(columns, column, columns->count, settling.shift);

        shift_rows(columns, columns->plain.ready, (gssize)2 * columns->packed->machine_count,
                   column, held, settling.shift);
        column = held;
        settling.columns = 0;
    }
}

EXPORT void lu_plain_tables_update_tails(LuColumns *columns, gssize from, gssize to)
{
    Settling settling = {0, 0};

    for (gssize column = to - 1; column >= 0; column--) {
        settling.columns = column + 1 >= from ? 0 : settling.columns;
        if (fill_tail(columns, column, &settling)) {
            shift_rows(columns, columns->plain.from_ready,
                       (gssize)2 * columns->packed->machine_count, 0, column, settling.shift);
            return;
        }
    }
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
EXPORT void lu_plain_tables_find_through(LuColumns *columns)
{
    Vector earlier = splat(0);

    for (Place here = {0, FALSE}; here.column <= columns->count; here.column += LANES) {
        const Place before = after(here, -1);
        Vector entered = at(columns->release, before) + at(columns->plain.from_ready, before);
        gboolean has_end = here.column == 0 || here.column + LANES > columns->count;
        Vector through = has_end ? join(columns, here, here, FORM_PLAIN)
                                 : vmax(earlier, greatest_so_far(entered));

        _mm256_storeu_si256((__m256i *)(columns->through + here.column), (__m256i)through);
        earlier = (Vector)_mm256_permutevar8x32_epi32((__m256i)through, (__m256i)splat(LANES - 1));
    }
}

gint64 lu_plain_tables_idle(const LuColumns *columns)
{
    const LuPacked *packed = columns->packed;
    gint64 idle = 0;

    for (gssize j = 0; j < packed->machine_count; j++)
        idle +=
            packed->idle_weight[j] * columns->plain.leave[j * columns->stride + columns->count - 1];
    return idle;
}
#endif
