#include "core/search/beam/fit.h"

#include "core/search/evaluate/kernels.h"

#define COLUMN_PADDING 16
#define MAX_WASTE (G_MAXUINT16 - LU_FIT_MAX_PRICE - 1)

/* A job leaves a machine at most its work and a round trip after the previous job left the line,
 * which is at most the longest work and round trip after that job left any machine. */
static gint64 longest_gap(const LuPacked *packed)
{
    gint64 cycle = 0, gap = 0;
    gint64 longest[LU_MAX_STAGES] = {0};

    for (guint job = 0; job < packed->job_count; job++)
        for (guint j = 0; j < packed->machine_count; j++)
            longest[j] = MAX(longest[j], lu_packed_record(packed, job)[j]);
    for (guint j = 0; j < packed->machine_count; j++)
        cycle = MAX(cycle, packed->cycle[j]);
    for (guint j = 0; j < packed->machine_count; j++)
        gap += MAX(longest[j], cycle);
    return gap;
}

LuFit *lu_fit_new(const LuPacked *packed, LuVectors vectors)
{
    LuFit *fit = g_new0(LuFit, 1);
    gsize machines = packed->machine_count;

    fit->packed = packed;
    fit->avx2 = lu_vectors_use_avx2(vectors);
    fit->grain = longest_gap(packed) / (MAX_WASTE / MAX(machines, 4)) + 1;
    fit->times = g_new(guint16, packed->job_count * machines + 1);
    for (guint j = 0; j < machines; j++) {
        fit->cycle[j] = packed->cycle[j] / fit->grain;
        for (guint job = 0; job < packed->job_count; job++)
            fit->times[job * machines + j] = lu_packed_record(packed, job)[j] / fit->grain;
    }
    fit->stride = (packed->job_count / COLUMN_PADDING + 1) * COLUMN_PADDING;
    fit->jobs = g_new0(guint, fit->stride);
    fit->columns = g_aligned_alloc0((machines + 1) * fit->stride, sizeof(guint16), 64);
    return fit;
}

void lu_fit_free(LuFit *fit)
{
    g_free(fit->times);
    g_free(fit->jobs);
    g_aligned_free(fit->columns);
    g_free(fit);
}

void lu_fit_first_profile(const LuFit *fit, guint16 *profile)
{
    const LuPacked *packed = fit->packed;
    const gint64 *leave = packed->prefix_leave + (gsize)packed->first * packed->machine_count;
    gint64 origin = MAX(leave[0] + packed->first_wait[0], packed->latest_release);
    gint64 most = longest_gap(packed) / packed->machine_count / fit->grain;

    profile[0] = 0;
    for (guint j = 1; j < packed->machine_count; j++) {
        gint64 ready = (leave[j] + packed->first_wait[j] - origin) / fit->grain;

        profile[j] = CLAMP(ready, profile[j - 1], profile[j - 1] + most);
    }
}

void lu_fit_add(LuFit *fit, guint job, guint price)
{
    gsize machines = fit->packed->machine_count;
    guint16 *column = fit->columns + fit->count;
    guint offset = LU_FIT_MAX_PRICE - price;

    for (gsize j = 0; j < machines; j++) {
        column[j * fit->stride] = fit->times[job * machines + j];
        offset -= fit->times[job * machines + j];
    }
    column[machines * fit->stride] = (guint16)offset;
    fit->jobs[fit->count++] = job;
}

void lu_fit_remove(LuFit *fit, guint column)
{
    fit->jobs[column] = fit->jobs[--fit->count];
    for (gsize j = 0; j <= fit->packed->machine_count; j++)
        fit->columns[j * fit->stride + column] = fit->columns[j * fit->stride + fit->count];
}

/* The earliest that the next job can leave each machine, whichever job it is. Returns the sum of
 * the profile. */
static inline guint find_floors(const LuFit *fit, const guint16 *profile, guint16 *floors)
{
    guint last = fit->packed->machine_count - 1, sum = profile[last];

    for (guint j = 0; j < last; j++) {
        floors[j] = MAX(profile[j + 1], profile[j] + fit->cycle[j]);
        sum += profile[j];
    }
    floors[last] = 0;
    return sum;
}

#if LU_HAVE_AVX2
#define LANE_BITS 16
#include "core/search/evaluate/vector.h"

/* The sums wrap around, but the loss that they end in fits. */
KERNEL guint find_avx2(const LuFit *fit, const guint16 *profile, guint limit, LuFitHit *hits)
{
    gsize machines = fit->packed->machine_count, stride = fit->stride;
    guint16 floors[LU_MAX_STAGES];
    Vector wide_floors[LU_MAX_STAGES];
    Vector before = splat(find_floors(fit, profile, floors));
    guint count = 0;

    for (gsize j = 0; j < machines; j++)
        wide_floors[j] = splat(floors[j]);
    for (guint first = 0; first < fit->count; first += LANES) {
        const guint16 *times = fit->columns + first;
        Vector time = splat(0), loss = load(times + machines * stride) - before;

#pragma GCC unroll 2
        for (gsize j = 0; j < machines; j++, times += stride) {
            time = vmax(time + load(times), wide_floors[j]);
            loss += time;
        }
        for (guint found = _mm256_movemask_epi8((__m256i)greater(splat(limit), loss)) & 0x55555555;
             found != 0; found &= found - 1) {
            guint lane = __builtin_ctz(found) / 2;

            hits[count] = (LuFitHit){first + lane, loss[lane]};
            count += first + lane < fit->count;
        }
    }
    return count;
}
#endif

guint lu_fit_find(const LuFit *fit, const guint16 *profile, guint limit, LuFitHit *hits)
{
    gsize machines = fit->packed->machine_count;
    guint16 floors[LU_MAX_STAGES];
    guint count = 0;

#if LU_HAVE_AVX2
    if (fit->avx2)
        return find_avx2(fit, profile, limit, hits);
#endif
    guint before = find_floors(fit, profile, floors);

    for (guint column = 0; column < fit->count; column++) {
        guint time = 0, loss = fit->columns[machines * fit->stride + column] - before;

        for (gsize j = 0; j < machines; j++) {
            time = MAX(time + fit->columns[j * fit->stride + column], floors[j]);
            loss += time;
        }
        if ((guint16)loss < limit)
            hits[count++] = (LuFitHit){column, (guint16)loss};
    }
    return count;
}

guint lu_fit_advance(const LuFit *fit, const guint16 *profile, guint job, guint16 *next)
{
    gsize machines = fit->packed->machine_count;
    const guint16 *times = fit->times + job * machines;
    guint16 floors[LU_MAX_STAGES];
    guint waste = -find_floors(fit, profile, floors);
    guint time = 0, origin = MAX(times[0], floors[0]);

    for (gsize j = 0; j < machines; j++) {
        time = MAX(time + times[j], floors[j]);
        waste += time - times[j];
        next[j] = time - origin;
    }
    return waste;
}
