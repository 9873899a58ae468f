/* Keeps the columns' head and tail tables. For AVX2 only. */
#pragma once

#include "core/search/evaluate/heads.h"
#include "core/search/scout/place.h"

/* In an update, the jobs have changed in columns [from, to). */

void lu_column_tables_init(LuColumns *columns);
void lu_column_tables_update_heads(LuColumns *columns, gssize from, gssize to);
void lu_column_tables_update_tails(LuColumns *columns, gssize from, gssize to);
void lu_column_tables_find_through(LuColumns *columns);
gint64 lu_column_tables_idle(const LuColumns *columns);

/* Zeros, which the columns own. */
static inline gint32 *new_rows(LuColumns *columns, gssize count)
{
    gint32 *block = g_new0(gint32, count * columns->stride);

    g_ptr_array_add(columns->blocks, block);
    return block + LU_COLUMNS_MARGIN;
}

/* Adds to columns [from, to) of `count` rows. */
INLINE void shift_rows(const LuColumns *columns, gint32 *rows, gssize count, gssize from, gssize to,
                       gint32 shift)
{
    gssize stride = columns->stride;
    const gint32 *end = rows + count * stride;

    for (gssize column = from; shift != 0 && column < to; column += LANES) {
        Vector step = splat(shift) & first_lanes((int)(to - column));

        for (gint32 *row = rows; row < end; row += stride)
            _mm256_storeu_si256((__m256i *)(row + column), (__m256i)(load(row + column) + step));
    }
}

/* The first column of [from, to) whose release holds it back, with or without the shift; or `to`.
 */
INLINE gssize find_held(const LuColumns *columns, gssize from, gssize to, gint32 shift)
{
    for (gssize column = from; shift != 0 && column < to; column += LANES) {
        guint held = bits_of(greater(load(columns->release + column),
                                     load(columns->gate + column) + splat(MIN(shift, 0))));

        if (held != 0)
            return MIN(column + __builtin_ctz(held), to);
    }
    return to;
}
