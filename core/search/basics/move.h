/* A change to an order: two blocks of jobs trade places, and the jobs between them stay between
 * them. That covers swaps, and with nothing between, moving a job or a block. Moves count in
 * slots (free positions), so they never touch a fixed job. */
#pragma once

#include <glib.h>

/* The blocks are [a, b) and [c, d), with a < b ≤ c < d. */
typedef struct {
    guint a, b, c, d;
} LuMove;

/* The slots [from, to). */
typedef struct {
    guint from, to;
} LuSpan;

static inline LuMove lu_move_swap(guint first, guint second)
{
    return (LuMove){first, first + 1, second, second + 1};
}

/* Moves `length` jobs from slot `from` so that they start at slot `to`, which is another. */
static inline LuMove lu_move_shift(guint from, guint length, guint to)
{
    if (to > from)
        return (LuMove){from, from + length, from + length, to + length};
    return (LuMove){to, from, from, from + length};
}

/* The move that undoes it. */
static inline LuMove lu_move_inverse(LuMove move)
{
    return (LuMove){move.a, move.a + (move.d - move.c), move.d - (move.b - move.a), move.d};
}

/* Applies a move to `order`, whose slots are at the positions `slots`. */
void lu_move_apply(LuMove move, const guint *slots, guint *order);
