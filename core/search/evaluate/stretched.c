#include "core/search/evaluate/stretched.h"

#include <math.h>

static void stretch_field(LuPacked *packed, guint job, guint field, double factor, gint64 limit)
{
    gsize entry = (gsize)job * packed->record_size + packed->column_count + field;
    gint64 moment = packed->records[entry], outset = lu_packed_outset(packed);

    if (moment <= outset || moment >= limit)
        return;
    moment = MIN(outset + llround((double)(moment - outset) * factor), limit);
    packed->records[entry] = moment;
    if (packed->narrow_records != NULL)
        packed->narrow_records[entry] = (gint32)moment;
}

LuStretched *lu_stretched_new(const LuPacked *original, double factor)
{
    LuStretched *stretched = g_new(LuStretched, 1);
    LuPacked *packed = &stretched->packed;
    gsize entries = (gsize)original->job_count * original->record_size;
    gint64 never = original->narrow_records != NULL ? LU_NEVER_NARROW : LU_NEVER;

    *packed = *original;
    packed->records = g_memdup2(original->records, entries * sizeof(gint64));
    packed->narrow_records = g_memdup2(original->narrow_records, entries * sizeof(gint32));
    for (guint position = packed->first; position < packed->job_count; position++) {
        guint job = lu_plan_order(packed->problem->plan)[position];

        stretch_field(packed, job, LU_FIELD_RELEASE, factor, packed->latest_release);
        stretch_field(packed, job, LU_FIELD_DUE, factor, never);
    }
    return stretched;
}

void lu_stretched_free(LuStretched *stretched)
{
    g_free(stretched->packed.records);
    g_free(stretched->packed.narrow_records);
    g_free(stretched);
}
