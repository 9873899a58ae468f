#include "core/search/paper/swap-table.h"

#include <math.h>

#include "core/search/basics/order.h"
#include "core/search/effort/memory.h"
#include "core/search/evaluate/swap-costs.h"

#define RADIX_BITS 11

struct LuSwapTable {
    LuProblem *problem;
    guint *base;
    LuSwapKind kind;
    guint *slots; /* the free positions; for neighbours, those that have a free one next */
    guint slot_count;
    guint row_count;
    LuSwapCost *rows; /* in ticks once the table is made */
    LuScale scale;
};

static gboolean cost_neighbours(LuSwapTable *table, const LuHeads *base, const LuMonitor *monitor)
{
    g_autofree LuMove *moves = g_new(LuMove, table->slot_count + 1);
    guint count = 0;

    for (guint slot = 0; slot + 1 < table->slot_count; slot++) {
        if (table->slots[slot] + 1 == table->slots[slot + 1]) {
            moves[count] = lu_move_swap(slot, slot + 1);
            table->slots[count++] = table->slots[slot];
        }
    }
    table->slot_count = count;
    table->row_count = count + 1;
    table->rows = lu_large_new(LuSwapCost, table->row_count);
    return lu_cost_moves(base, moves, count, monitor, table->rows + 1);
}

static gboolean cost_pairs(LuSwapTable *table, const LuHeads *base, guint threads,
                           const LuMonitor *monitor)
{
    table->row_count = 1 + table->slot_count * (table->slot_count - 1) / 2;
    table->rows = lu_large_new(LuSwapCost, table->row_count);
    if (lu_packed_uses(base->packed, LU_BY_CELL_SWAPS))
        return lu_cost_cell_swaps(base, monitor, table->rows + 1);
    return lu_cost_all_swaps(base, threads, monitor, table->rows + 1);
}

LuSwapTable *lu_swap_table_new(const LuPacked *packed, const guint *base, LuSwapKind kind,
                               guint threads, const LuMonitor *monitor)
{
    g_autoptr(LuSwapTable) table = g_atomic_rc_box_new0(LuSwapTable);
    const LuProblem *problem = packed->problem;
    g_autoptr(LuHeads) heads = lu_heads_new(packed);

    table->problem = lu_problem_ref(problem);
    table->base = lu_order_copy(problem, base);
    table->kind = kind;
    table->slots = lu_free_positions(problem, &table->slot_count);
    table->scale = LU_SCALE_EMPTY;
    lu_heads_set(heads, base);
    if (!(kind == LU_SWAPS_NEIGHBOURS ? cost_neighbours(table, heads, monitor)
                                      : cost_pairs(table, heads, threads, monitor)))
        return NULL;

    table->rows[0] = (LuSwapCost){heads->cost.idle, heads->cost.tardiness};
    for (guint row = 0; row < table->row_count; row++) {
        LuSwapCost *cost = &table->rows[row];
        LuTotals totals =
            lu_packed_totals(packed, &(LuCost){.idle = cost->idle, .tardiness = cost->tardiness});

        *cost = (LuSwapCost){totals.idle, totals.tardiness};
        lu_scale_include(&table->scale, totals.idle, totals.tardiness);
    }
    lu_monitor_report(monitor, 1);
    return g_steal_pointer(&table);
}

LuSwapTable *lu_swap_table_ref(const LuSwapTable *table)
{
    return g_atomic_rc_box_acquire((gpointer)table);
}

static void clear_table(gpointer data)
{
    LuSwapTable *table = data;

    lu_problem_unref(table->problem);
    g_free(table->base);
    g_free(table->slots);
    g_free(table->rows);
}

void lu_swap_table_unref(LuSwapTable *table)
{
    g_atomic_rc_box_release_full(table, clear_table);
}

const LuProblem *lu_swap_table_problem(const LuSwapTable *table)
{
    return table->problem;
}

const guint *lu_swap_table_base(const LuSwapTable *table)
{
    return table->base;
}

LuSwapKind lu_swap_table_kind(const LuSwapTable *table)
{
    return table->kind;
}

guint lu_swap_table_row_count(const LuSwapTable *table)
{
    return table->row_count;
}

LuSwapRow lu_swap_table_row(const LuSwapTable *table, guint row, guint alpha)
{
    LuSwapCost cost = table->rows[row];
    LuSwapRow result = {LU_NO_JOB, LU_NO_JOB, cost.idle, cost.tardiness,
                        lu_utilities(&table->scale, alpha, cost.idle, cost.tardiness)};

    if (row > 0 && table->kind == LU_SWAPS_NEIGHBOURS) {
        result.first = table->slots[row - 1];
        result.second = result.first + 1;
    } else if (row > 0) {
        /* Counted from the last row, the runs that share a first slot are 1, 2, 3 … rows long. */
        guint from_end = table->row_count - 1 - row;
        guint run = (guint)((sqrt(8.0 * from_end + 1) - 1) / 2);

        result.first = table->slots[table->slot_count - 2 - run];
        result.second = table->slots[table->slot_count - 1 - (from_end - run * (run + 1) / 2)];
    }
    return result;
}

guint *lu_swap_table_order(const LuSwapTable *table, guint row)
{
    guint *order = lu_order_copy(table->problem, table->base);
    LuSwapRow swap = lu_swap_table_row(table, row, 0);

    if (row > 0) {
        order[swap.first] = table->base[swap.second];
        order[swap.second] = table->base[swap.first];
    }
    return order;
}

static inline LuScore row_score(const LuSwapTable *table, guint row, guint alpha)
{
    return lu_score(&table->scale, alpha, table->rows[row].idle, table->rows[row].tardiness);
}

guint lu_swap_table_winner(const LuSwapTable *table, guint alpha)
{
    g_autoptr(GArray) top = lu_swap_table_top(table, alpha, 1);

    return g_array_index(top, guint, 0);
}

GArray *lu_swap_table_top(const LuSwapTable *table, guint alpha, guint count)
{
    enum { MOST_BY_INSERTION = 128 };

    count = MIN(count, table->row_count);
    if (count == 0 || count > MOST_BY_INSERTION)
        return g_array_set_size(lu_swap_table_sort(table, LU_SWAP_COLUMN_CR, TRUE, alpha, NULL),
                                count);

    GArray *top = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(guint)), count);
    guint *rows = (guint *)(gpointer)top->data;
    LuScore scores[MOST_BY_INSERTION] = {0};

    for (guint row = 0; row < table->row_count; row++) {
        LuScore score = row_score(table, row, alpha);
        guint place = MIN(row, count - 1);

        if (row >= count && score <= scores[place])
            continue;
        for (; place > 0 && scores[place - 1] < score; place--) {
            scores[place] = scores[place - 1];
            rows[place] = rows[place - 1];
        }
        scores[place] = score;
        rows[place] = row;
    }
    return top;
}

/* What a column sorts a row by, counted from the column's least value. */
static inline LuScore sort_key(const LuSwapTable *table, LuSwapColumn column, guint alpha,
                               guint row)
{
    switch (column) {
    case LU_SWAP_COLUMN_IDLE:
        return (guint64)(table->rows[row].idle - table->scale.idle.least);
    case LU_SWAP_COLUMN_TARDINESS:
        return (guint64)(table->rows[row].tardiness - table->scale.tardiness.least);
    case LU_SWAP_COLUMN_CR:
        return row_score(table, row, alpha);
    default:
        return row;
    }
}

/* One stable pass of a radix sort, by the digit that each row has in `digits`. */
static void distribute(const guint16 *digits, const guint *from, guint *to, guint count)
{
    guint starts[(1 << RADIX_BITS) + 1] = {0};

    for (guint row = 0; row < count; row++)
        starts[digits[row] + 1]++;
    for (guint digit = 0; digit < 1 << RADIX_BITS; digit++)
        starts[digit + 1] += starts[digit];
    for (guint i = 0; i < count; i++)
        to[starts[digits[from[i]]]++] = from[i];
}

GArray *lu_swap_table_sort(const LuSwapTable *table, LuSwapColumn column, gboolean descending,
                           guint alpha, const LuMonitor *monitor)
{
    guint count = table->row_count, mask = (1 << RADIX_BITS) - 1;
    g_autoptr(GArray) sorted = g_array_sized_new(FALSE, FALSE, sizeof(guint), count);
    guint *rows = (guint *)(gpointer)g_array_set_size(sorted, count)->data;
    g_autofree guint *spare = lu_large_new(guint, count);
    g_autofree guint16 *digits = lu_large_new(guint16, count);
    LuScore used_bits = 0;

    for (guint row = 0; row < count; row++) {
        rows[row] = row;
        used_bits |= sort_key(table, column, alpha, row);
    }
    for (guint shift = 0; shift < 128; shift += RADIX_BITS) {
        if (((used_bits >> shift) & mask) == 0)
            continue;
        if (lu_monitor_stopped(monitor))
            return NULL;
        for (guint row = 0; row < count; row++)
            digits[row] =
                ((sort_key(table, column, alpha, row) >> shift) & mask) ^ (descending ? mask : 0);
        memcpy(spare, rows, count * sizeof(guint));
        distribute(digits, spare, rows, count);
    }
    return g_steal_pointer(&sorted);
}
