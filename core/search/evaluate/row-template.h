/* Jobs' records as the kernels read them, written once for every kind of lane. */
#pragma once

#include "core/search/evaluate/vector.h"

#define MAX_RECORD (LU_MAX_MACHINES + LU_FIELD_COUNT + LU_ROW_PADDING)

#if LANE_BITS == 32
#define RECORDS narrow_records
#define CHANGEOVER_ROWS narrow_rows
#define NEVER LU_NEVER_NARROW
#else
#define RECORDS records
#define CHANGEOVER_ROWS rows
#define NEVER LU_NEVER
#endif

/* A row of numbers that is either one for all lanes, or a vector each. */
typedef struct {
    const Lane *shared;
    const Vector *apart;
} Row;

INLINE Vector cell(Row row, gboolean shared, guint i)
{
    return shared ? splat(row.shared[i]) : row.apart[i];
}

INLINE const Lane *record_of(const LuPacked *packed, guint job)
{
    return packed->RECORDS + (gsize)job * packed->record_size;
}

/* The lanes in which one family follows another. */
INLINE Vector changes_family(Vector from, Vector to)
{
    return greater(vmin(from, to), splat(0)) & ~equal(from, to);
}

/* Lays the records of a job for each lane side by side, up to the field `last`. */
INLINE void gather_records(const LuPacked *packed, const guint *jobs, guint last, Vector *columns)
{
    const Lane *records[LANES];

#pragma GCC unroll 8
    for (guint l = 0; l < LANES; l++)
        records[l] = record_of(packed, jobs[l]);
    transpose(records, packed->column_count + last + 1, columns);
}
