/* Steps 7–10 of the utility heuristic, the paper's Table 6: a base order and its swaps.
 *
 * Row 0 is the base order, and q is the row plus 1. A table is immutable, holds 16 bytes a row and
 * does not depend on α, so threads may share it and a new α only ranks it again. */
#pragma once

#include "core/search/basics/utility.h"
#include "core/search/effort/monitor.h"
#include "core/search/evaluate/packed.h"
#include "core/simulate/schedule.h"

typedef enum {
    LU_SWAPS_ALL_PAIRS,
    LU_SWAPS_NEIGHBOURS, /* adjacent positions, both free */
} LuSwapKind;

typedef enum {
    LU_SWAP_COLUMN_Q,
    LU_SWAP_COLUMN_IDLE,      /* descending U(SI) is ascending idle time */
    LU_SWAP_COLUMN_TARDINESS, /* and likewise U(SL) */
    LU_SWAP_COLUMN_CR,
} LuSwapColumn;

typedef struct {
    guint first, second; /* the exchanged positions, from 0; LU_NO_JOB in row 0 */
    LuTime idle, tardiness;
    LuUtilities utilities;
} LuSwapRow;

typedef struct LuSwapTable LuSwapTable;

/* Swaps that would move a fixed job are left out. `threads` of 0 means all cores. Returns NULL
 * when stopped. */
LuSwapTable *lu_swap_table_new(const LuPacked *packed, const guint *base, LuSwapKind kind,
                               guint threads, const LuMonitor *monitor);
LuSwapTable *lu_swap_table_ref(const LuSwapTable *table);
void lu_swap_table_unref(LuSwapTable *table);

const LuProblem *lu_swap_table_problem(const LuSwapTable *table);
const guint *lu_swap_table_base(const LuSwapTable *table);
LuSwapKind lu_swap_table_kind(const LuSwapTable *table);

/* At least 1. */
guint lu_swap_table_row_count(const LuSwapTable *table);
LuSwapRow lu_swap_table_row(const LuSwapTable *table, guint row, guint alpha);
/* The row's order, to be freed with g_free(). */
guint *lu_swap_table_order(const LuSwapTable *table, guint row);

/* The row with the greatest CR; ties go to the lowest. One pass, a few ms for two million rows. */
guint lu_swap_table_winner(const LuSwapTable *table, guint alpha);

/* The best `count` rows (guint), or all if there are fewer, greatest CR first. */
GArray *lu_swap_table_top(const LuSwapTable *table, guint alpha, guint count);

/* Every row (guint), sorted by a column; ties keep the lowest row first in both directions. Two
 * million rows take a few tenths of a second. Returns NULL when stopped. */
GArray *lu_swap_table_sort(const LuSwapTable *table, LuSwapColumn column, gboolean descending,
                           guint alpha, const LuMonitor *monitor);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuSwapTable, lu_swap_table_unref)
