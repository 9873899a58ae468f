/* Random moves of an order with `count` slots. */
#pragma once

#include "core/search/evaluate/lanes.h"
#include "core/simulate/random.h"

/* A move over a span of slots, before it is known which end of the span is which. */
typedef struct {
    guint near, far; /* the lengths of the blocks at the two ends; `far` is 0 for all the rest */
    guint span;
    gboolean backward;
} LuShape;

/* Short blocks and short spans are the likeliest, but any can come up. */
static inline LuShape lu_draw_shape(LuRandom *random, guint count)
{
    static const guint8 lengths[16][2] = {
        {1, 0}, {1, 0}, {1, 0}, {1, 0}, {2, 0}, {2, 0}, {3, 0}, {0, 0},
        {0, 0}, {1, 1}, {1, 1}, {1, 1}, {1, 1}, {1, 1}, {2, 2}, {1, 2},
    };
    guint64 bits = lu_random_next(random);
    const guint8 *length = lengths[bits >> 60];
    guint reach = 4U << lu_scale_bits(bits >> 32, g_bit_storage(count));
    guint span = 2 + lu_scale_bits(bits, MIN(reach, count - 1));
    guint near = length[0] > 0 ? length[0] : 1 + lu_scale_bits(bits >> 16, span - 1);

    near = MIN(near, span - 1);
    return (LuShape){near, MIN(length[1], span - near), span, (bits >> 59 & 1) != 0};
}

static inline LuMove lu_shape_at(LuShape shape, guint start)
{
    guint end = start + shape.span;
    guint far = shape.far > 0 ? shape.far : shape.span - shape.near;

    return (LuMove){start, start + (shape.backward ? far : shape.near),
                    end - (shape.backward ? shape.near : far), end};
}

/* One block with up to LU_BATCH partners or places in a row, so that the lanes mostly hold the
 * same job. */
static inline guint lu_draw_row(LuRandom *random, guint count, LuMove *moves)
{
    LuShape shape = lu_draw_shape(random, count);
    guint shortest = shape.near + MAX(shape.far, 1);
    guint longest = MIN(MAX(shape.span, shortest + LU_BATCH - 1), count);
    /* The span may stick out of the order, so that moves at its ends are not rare. */
    guint slack = MIN(longest - shortest, LU_BATCH - 1);
    guint anchor = lu_random_below(random, count - longest + slack + 1);
    guint size = 0;

    for (shape.span = longest - slack; shape.span <= MIN(longest, count - anchor); shape.span++)
        moves[size++] = lu_shape_at(shape, shape.backward ? count - anchor - shape.span : anchor);
    return size;
}
