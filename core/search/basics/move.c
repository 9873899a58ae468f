#include "core/search/basics/move.h"

static void reverse(const guint *slots, guint *order, guint from, guint to)
{
    for (; from + 1 < to; from++, to--) {
        guint job = order[slots[from]];

        order[slots[from]] = order[slots[to - 1]];
        order[slots[to - 1]] = job;
    }
}

void lu_move_apply(LuMove move, const guint *slots, guint *order)
{
    reverse(slots, order, move.a, move.b);
    reverse(slots, order, move.b, move.c);
    reverse(slots, order, move.c, move.d);
    reverse(slots, order, move.a, move.d);
}
