#include "core/search/population/stretched.h"

#include <math.h>

static void set_field(LuPacked *packed, guint job, guint field, gint64 moment)
{
    gsize entry = (gsize)job * packed->record_size + packed->column_count + field;

    packed->records[entry] = moment;
    if (packed->narrow_records != NULL)
        packed->narrow_records[entry] = (gint32)MIN(moment, LU_NEVER_NARROW);
}

static void stretch_field(LuPacked *packed, guint job, guint field, double factor, gint64 limit)
{
    gint64 moment = lu_packed_field(packed, job, field), outset = lu_packed_outset(packed);

    if (moment <= outset || moment >= limit)
        return;
    gint64 later = MIN(outset + llround((double)(moment - outset) * factor), limit);
    set_field(packed, job, field, later);
    if (packed->twin != NULL)
        set_field(packed->twin, job, field,
                  lu_packed_field(packed->twin, job, field) + later - moment);
}

static LuPacked with_own_records(const LuPacked *original)
{
    LuPacked packed = *original;
    gsize entries = (gsize)original->job_count * original->record_size;

    packed.records = g_memdup2(original->records, entries * sizeof(gint64));
    packed.narrow_records = g_memdup2(original->narrow_records, entries * sizeof(gint32));
    return packed;
}

LuStretched *lu_stretched_new(const LuPacked *original, double factor)
{
    LuStretched *stretched = g_new0(LuStretched, 1);
    LuPacked *packed = &stretched->packed;
    gint64 never = original->narrow_records != NULL ? LU_NEVER_NARROW : LU_NEVER;

    *packed = with_own_records(original);
    if (original->twin != NULL) {
        stretched->twin = with_own_records(original->twin);
        packed->twin = &stretched->twin;
    }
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
    g_free(stretched->twin.records);
    g_free(stretched->twin.narrow_records);
    g_free(stretched);
}
