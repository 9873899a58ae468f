
#include "core/search/evaluate/kernels.h"

#if LU_HAVE_AVX2
#include "core/search/evaluate/state.h"
#include "core/search/scout/segment.h"
#include "core/search/scout/tables.h"

#define NO_PATH (-LU_NEVER_NARROW)

static void add_rows(LuColumnTables *tables, guint entry, guint count)
{
    for (guint i = entry; i < entry + count; i++) {
        tables->row_of[i] = tables->rows;
        tables->entry_of[tables->rows++] = i;
    }
}

static void choose_rows(LuColumnTables *tables, const LuHybrid *hybrid)
{
    const LuHybridStage *end = hybrid->stages + hybrid->stage_count;

    add_rows(tables, hybrid->makespan, 1);
    add_rows(tables, 0, hybrid->stage_count);
    for (const LuHybridStage *stage = hybrid->stages; stage < end; stage++) {
        add_rows(tables, stage->carts, stage->cart_count);
        add_rows(tables, stage->starts, stage->places);
    }
    tables->time_rows = tables->rows;
    for (const LuHybridStage *stage = hybrid->stages; stage < end; stage++)
        add_rows(tables, stage->families, stage->has_changeovers);
    tables->family_rows = tables->rows;
    for (guint j = 0; j < hybrid->stage_count; j++)
        add_rows(tables, hybrid->machines[j].cursor, hybrid->machines[j].off != NULL);
}

void lu_column_tables_init(LuColumns *columns)
{
    const LuPacked *packed = columns->packed;
    const LuHybrid *hybrid = packed->hybrid;
    LuColumnTables *tables = &columns->tables;
    gssize stride = columns->stride;
    gint64 state[LU_COLUMNS_MAX_STATE];

    choose_rows(tables, hybrid);
    columns->gate = new_rows(columns, 2);
    columns->done = columns->gate + stride;
    tables->states = new_rows(columns, tables->rows);
    columns->all_done = tables->states + 1;
    columns->from_gate = tables->from_states = new_rows(columns, tables->family_rows);
    for (gssize row = 0; row < tables->rows; row++)
        tables->states[row * stride] = (gint32)hybrid->outset[tables->entry_of[row]];
    for (gssize row = 1 + hybrid->stage_count; row < tables->time_rows; row++)
        tables->from_states[row * stride + columns->count] = NO_PATH;
    memcpy(state, hybrid->outset, hybrid->state_size * sizeof(gint64));
    for (guint position = packed->first; position < packed->job_count; position++)
        lu_state_place(packed, state, lu_plan_order(packed->problem->plan)[position]);
    tables->work = state[hybrid->work];
}

static inline void read_state(const LuColumns *columns, gssize column, gint64 *state)
{
    const LuColumnTables *tables = &columns->tables;

    for (gssize row = 0; row < tables->rows; row++)
        state[tables->entry_of[row]] = tables->states[row * columns->stride + column];
}

/* Writes a column of `rows` rows. Returns whether that moved all its times by `shift`, and left its
 * families as they were. */
static inline gboolean write_column(const LuColumns *columns, gint32 *cell, gssize rows,
                                    const gint64 *numbers, gint32 *shift)
{
    const LuColumnTables *tables = &columns->tables;
    gssize stride = columns->stride;
    gint32 step = (gint32)numbers[0] - cell[stride], uneven = 0;

    for (gssize row = 0; row < rows; row++, cell += stride) {
        gint32 number = (gint32)numbers[tables->entry_of[row]];

        if (row < tables->family_rows)
            uneven |= number - *cell - (row < tables->time_rows ? step : 0);
        *cell = number;
    }
    *shift = step;
    return uneven == 0;
}

/* The state before `from` has moved by `shift`. Returns the first column from there on that a
 * machine's being busy or off may delay, with or without the shift. */
INLINE gssize find_stopped(const LuColumns *columns, gssize from, gint32 shift)
{
    const LuHybrid *hybrid = columns->packed->hybrid;
    gssize to = columns->count;

    for (gssize j = 0; shift != 0 && j < hybrid->stage_count; j++) {
        const LuHybridMachine *machine = &hybrid->machines[j];
        const gint32 *vacated = columns->tables.states + (j + 1) * columns->stride;
        gint32 earlier = vacated[from] - MAX(shift, 0);
        const LuOffStretch *off = machine->off;

        if (earlier < machine->not_before)
            return from;
        if (off == NULL)
            continue;
        while (off->to < earlier && !off->is_end)
            off++;
        for (gssize column = from; column < to; column += LANES) {
            guint met =
                bits_of(~greater(splat(off->from - MAX(shift, 0)), load(vacated + column + 1)));

            if (met != 0)
                to = MIN(column + __builtin_ctz(met), to);
        }
    }
    return to;
}

EXPORT void lu_column_tables_update_heads(LuColumns *columns, gssize from, gssize to)
{
    const LuPacked *packed = columns->packed;
    LuColumnTables *tables = &columns->tables;
    gint64 state[LU_COLUMNS_MAX_STATE];

    memcpy(state, packed->hybrid->outset, packed->hybrid->state_size * sizeof(gint64));
    read_state(columns, from, state);
    for (gssize column = from; column < columns->count; tables->steps++) {
        guint job = job_at(columns, column);
        gint32 shift;

        columns->gate[column] = (gint32)state[__builtin_ctzll(packed->hybrid->routes[job])];
        columns->done[column++] = (gint32)lu_state_place(packed, state, job);
        if (!write_column(columns, tables->states + column, tables->rows, state, &shift) ||
            column < to)
            continue;

        gssize held = find_held(columns, column, find_stopped(columns, column, shift), shift);

        shift_rows(columns, columns->gate, 2, column, held, shift);
        shift_rows(columns, tables->states + 1, tables->time_rows, column, held, shift);
        column = held;
        read_state(columns, column, state);
    }
}

/* Drops the last of `count` paths, which it returns, and puts `path` first. */
static inline gint64 push_path(gint64 *paths, guint count, gint64 path)
{
    for (guint i = 0; i < count; i++) {
        gint64 next = paths[i];

        paths[i] = path;
        path = next;
    }
    return path;
}

/* The longest path from when a job of `family` leaves the stage. */
static inline gint64 path_from_leaving(const LuPacked *packed, const gint64 *paths, guint index,
                                       gint64 family)
{
    const LuHybridStage *stage = &packed->hybrid->stages[index];

    return paths[index] + (stage->has_changeovers
                               ? lu_changeovers_time(packed->changeovers, index, (guint)family,
                                                     (guint)paths[stage->families])
                               : 0);
}

/* Turns the paths from the state after a job into those from the state before it. Carts and places
 * are taken to come free in the order in which they were taken. */
static inline void step_back(const LuPacked *packed, guint job, gint64 *paths)
{
    const LuHybrid *hybrid = packed->hybrid;
    guint64 route = hybrid->routes[job];
    gint64 family = lu_packed_field(packed, job, LU_FIELD_FAMILY);
    guint index = 63 - __builtin_clzll(route);
    gint64 finish = path_from_leaving(packed, paths, index, family);

    for (;;) {
        const LuHybridStage *stage = &hybrid->stages[index];
        gint64 start = finish + lu_packed_time(packed, job, index);

        if (stage->has_changeovers)
            paths[stage->families] = family;
        route ^= (guint64)1 << index;
        if (route == 0) {
            paths[hybrid->makespan] = paths[index] = start;
            return;
        }

        guint behind = 63 - __builtin_clzll(route);
        gint64 down = path_from_leaving(packed, paths, behind, family) - stage->loaded;

        if (stage->cart_count > 0)
            down = MAX(down, paths[stage->carts + stage->cart_count - 1] + stage->empty);
        if (stage->places > 0 || !stage->has_buffer) {
            gint64 freed = push_path(paths + stage->starts, stage->places, down);

            start = MAX(start, freed);
        }
        paths[index] = start;
        finish = MAX(start, down) + stage->loaded;
        push_path(paths + stage->carts, stage->cart_count, finish);
        index = behind;
    }
}

EXPORT void lu_column_tables_update_tails(LuColumns *columns, gssize from, gssize to)
{
    LuColumnTables *tables = &columns->tables;
    gint64 paths[LU_COLUMNS_MAX_STATE];

    for (gssize row = 0; row < tables->family_rows; row++)
        paths[tables->entry_of[row]] = tables->from_states[row * columns->stride + to];
    for (gssize column = to - 1; column >= 0; column--, tables->steps++) {
        gint32 shift;

        step_back(columns->packed, job_at(columns, column), paths);
        if (write_column(columns, tables->from_states + column, tables->family_rows, paths,
                         &shift) &&
            column <= from) {
            shift_rows(columns, tables->from_states, tables->time_rows, 0, column, shift);
            return;
        }
    }
}

EXPORT void lu_column_tables_find_through(LuColumns *columns)
{
    for (Place here = {0, FALSE}; here.column <= columns->count; here.column += LANES)
        _mm256_storeu_si256((__m256i *)(columns->through + here.column),
                            (__m256i)join(columns, here, here));
}

gint64 lu_column_tables_idle(const LuColumns *columns)
{
    const LuHybrid *hybrid = columns->packed->hybrid;
    gint64 state[LU_COLUMNS_MAX_STATE];

    memcpy(state, hybrid->outset, hybrid->state_size * sizeof(gint64));
    read_state(columns, columns->count, state);
    state[hybrid->work] = columns->tables.work;
    for (const LuHybridStage *stage = hybrid->stages; stage < hybrid->stages + hybrid->stage_count;
         stage++) {
        gint64 *last_back = state + stage->carts + stage->cart_count;

        if (stage->cart_count > 0)
            *last_back = MAX(*last_back, last_back[-1]);
    }
    return lu_state_idle(columns->packed, state);
}
#endif
