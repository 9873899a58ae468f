/* The head and tail tables of an order on a line with one machine a stage. There is a column for
 * each position from the first free one on, so that a vector holds one number of eight positions.
 * Without pins, the columns are the slots.
 *
 * With little room between machines, a change soon settles into a constant shift of every later
 * time. Only the columns up to there are simulated again. Heads and costs are exact; tails know
 * nothing of releases, hours or stops.
 *
 * The functions need AVX2, and a problem that lu_columns_fit(). */
#pragma once

#include "core/search/basics/move.h"
#include "core/search/evaluate/packed.h"

#define LU_COLUMNS_MAX_DEPTH 32
#define LU_COLUMNS_MAX_STATE 256
/* Columns that may be read before and after the order. */
#define LU_COLUMNS_MARGIN 48

/* A row for each number of a state (hybrid.h) that later jobs depend on: the makespan, the
 * machines, the carts and places, the families, and the cursors. */
typedef struct {
    gint32 *states;      /* before the column */
    gint32 *from_states; /* the longest path from each time, and each machine's next family */
    guint time_rows, family_rows, rows; /* where each kind ends */
    guint entry_of[LU_COLUMNS_MAX_STATE], row_of[LU_COLUMNS_MAX_STATE];
    gint64 work; /* of the last state, in any order */
    gsize steps; /* columns worked out, forward or back; the caller may clear it */
} LuColumnTables;

typedef struct {
    const LuPacked *packed;            /* in the hybrid form */
    gint64 idle_shift, makespan_shift; /* from that to the form that `cost` is in */
    int count;
    gssize stride; /* from a row to the next */
    guint *order;
    LuCost cost;

    LuColumnTables tables;
    gint32 *gate;      /* no release up to this delays the job */
    gint32 *from_gate; /* the longest path from its start */
    gint32 *done;      /* its completion */
    gint32 *all_done;  /* the latest completion so far */

    gint32 *times; /* a row for each machine */
    gint32 *release, *due, *weight, *family;
    gint32 *free_ahead, *free_behind; /* the free columns in a row from it on, and before it */
    gint32 *slot;                     /* the number of free columns before it */
    gint32 *lateness;
    gint32 *through; /* the longest path from the times before the column */
    gint32 *slack;   /* how much earlier the rest could be before the column's release holds it */
    float *tardiness;
    float *late_from; /* the weight of the late jobs from the column on */

    gboolean has_unlimited_buffer;

    LuCost fixed;      /* the lateness of the fixed jobs */
    GPtrArray *blocks; /* that the rows are in */
} LuColumns;

/* No buffer that is large but can fill, and times that fit 32-bit lanes. */
gboolean lu_columns_fit(const LuPacked *packed);

LuColumns *lu_columns_new(const LuPacked *source);
void lu_columns_free(LuColumns *columns);

void lu_columns_set(LuColumns *columns, const guint *order);

static inline int lu_columns_of_slot(const LuColumns *columns, guint slot)
{
    return (int)(columns->packed->slots[slot] - columns->packed->first);
}

/* Makes a move, in slots, as far as `order` and `cost` go. Then keep it, or try its inverse. */
void lu_columns_try(LuColumns *columns, LuMove move);
void lu_columns_keep(LuColumns *columns, LuMove move);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuColumns, lu_columns_free)
