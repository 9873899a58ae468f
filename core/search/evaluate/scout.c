#include "core/search/evaluate/scout.h"

#include "core/search/evaluate/kernels.h"

#define MARGIN 16

/* Rows by slot. The first three have one for each machine, `stride` apart. */
struct LuScout {
    const LuPacked *packed;
    gsize stride;
    float *times;
    float *heads; /* when the job before the slot leaves */
    float *tails; /* the longest path from then to the makespan */
    float *due, *weight, *tardiness;
    float *late_from; /* the weight of the late jobs from the slot on */
    float cycle[LU_MAX_STAGES];
    float makespan;
};

LuScout *lu_scout_new(const LuPacked *packed)
{
    if (!lu_vectors_use_avx2(LU_VECTORS_BEST))
        return NULL;

    LuScout *scout = g_new0(LuScout, 1);
    gsize stride = packed->free_count + MARGIN, table = packed->machine_count * stride;

    scout->packed = packed;
    scout->stride = stride;
    scout->times = g_new0(float, 3 * table + 4 * stride);
    scout->heads = scout->times + table;
    scout->tails = scout->heads + table;
    scout->due = scout->tails + table;
    scout->weight = scout->due + stride;
    scout->tardiness = scout->weight + stride;
    scout->late_from = scout->tardiness + stride;
    for (guint j = 0; j < packed->machine_count; j++)
        scout->cycle[j] = (float)packed->cycle[j];
    return scout;
}

void lu_scout_free(LuScout *scout)
{
    g_free(scout->times);
    g_free(scout);
}

static void refresh_tail(LuScout *scout, guint slot)
{
    gsize stride = scout->stride, last = scout->packed->machine_count - 1;
    const float *times = scout->times + slot;
    float *tails = scout->tails + slot;
    float leaving = tails[last * stride + 1];

    /* `leaving` is the path from the job's leaving machine j, which is its start on the next. */
    for (gsize j = last; j > 0; j--) {
        float starting = MAX(leaving + times[j * stride], tails[(j - 1) * stride + 1]);

        tails[j * stride] = MAX(starting, leaving + scout->cycle[j]);
        leaving = starting;
    }
    tails[0] = leaving + MAX(times[0], scout->cycle[0]);
}

void lu_scout_refresh(LuScout *scout, const LuHeads *heads, guint from, guint to)
{
    const LuPacked *packed = scout->packed;
    gsize stride = scout->stride, machines = packed->machine_count;
    guint first = packed->first, count = packed->free_count;

    for (guint slot = from; slot < to; slot++) {
        const gint64 *record = lu_packed_record(packed, heads->order[first + slot]);

        for (gsize j = 0; j < machines; j++)
            scout->times[j * stride + slot] = (float)record[j];
        scout->due[slot] = (float)record[machines + LU_FIELD_DUE];
        scout->weight[slot] = (float)record[machines + LU_FIELD_WEIGHT];
    }
    for (guint slot = from; slot <= count; slot++) {
        const gint64 *leave = lu_heads_leave_before(heads, first + slot);

        for (gsize j = 0; j < machines; j++)
            scout->heads[j * stride + slot] = (float)leave[j];
    }
    for (gsize j = 0; j < machines; j++)
        scout->heads[j * stride] = (float)MAX(
            lu_heads_leave_before(heads, first)[j] + packed->first_wait[j], packed->latest_release);
    for (guint slot = 0; slot < count; slot++) {
        scout->tardiness[slot] = scout->weight[slot] * (float)MAX(heads->lateness[first + slot], 0);
        scout->late_from[slot] = (float)lu_heads_late_weight(heads, first + slot);
    }
    for (guint slot = to; slot-- > 0;)
        refresh_tail(scout, slot);
    scout->makespan = (float)heads->cost.makespan;
}

#if LU_HAVE_AVX2
#include <immintrin.h>

#define INLINE static inline __attribute__((always_inline, target("avx2")))
#define LANES 8
#define MAX_BLOCK 4

/* A slot that is the same in every lane, or the first of eight. */
typedef struct {
    guint slot;
    gboolean shared;
} Place;

INLINE __m256 at(const float *row, Place place, guint offset)
{
    return place.shared ? _mm256_set1_ps(row[place.slot + offset])
                        : _mm256_loadu_ps(row + place.slot + offset);
}

/* A block put in the place of another. */
typedef struct {
    __m256 shift; /* of every later time */
    __m256 completions[MAX_BLOCK];
} Graft;

INLINE void graft(const LuScout *scout, Place host, guint removed, Place guest, guint length,
                  Graft *result)
{
    gsize stride = scout->stride, last = scout->packed->machine_count - 1;
    __m256 leave[LU_MAX_STAGES];
    __m256 makespan = _mm256_setzero_ps();

    for (gsize j = 0; j <= last; j++)
        leave[j] = at(scout->heads + j * stride, host, 0);
    for (guint i = 0; i < length; i++) {
        __m256 time = leave[0];

        for (gsize j = 0; j < last; j++) {
            __m256 floor = _mm256_max_ps(leave[j + 1], leave[j] + scout->cycle[j]);

            leave[j] = time = _mm256_max_ps(time + at(scout->times + j * stride, guest, i), floor);
        }
        result->completions[i] = leave[last] = time + at(scout->times + last * stride, guest, i);
    }
    for (gsize j = 0; j <= last; j++)
        makespan = _mm256_max_ps(makespan, leave[j] + at(scout->tails + j * stride, host, removed));
    result->shift = makespan - scout->makespan;
}

/* What the grafted block's own tardiness grows by, if it is also `delay` later. */
INLINE __m256 own_change(const LuScout *scout, const Graft *graft, Place guest, guint length,
                         __m256 delay)
{
    __m256 change = _mm256_setzero_ps();

    for (guint i = 0; i < length; i++) {
        __m256 lateness = graft->completions[i] + delay - at(scout->due, guest, i);

        change += at(scout->weight, guest, i) * _mm256_max_ps(lateness, _mm256_setzero_ps()) -
                  at(scout->tardiness, guest, i);
    }
    return change;
}

static LuMove move_to(const LuScoutRequest *request, guint other)
{
    guint slot = request->slot, end = slot + request->length,
          other_end = other + request->other_length;

    if (request->other_length == 0)
        return other > slot ? (LuMove){slot, end, end, other} : (LuMove){other, slot, slot, end};
    return other > slot ? (LuMove){slot, end, other, other_end}
                        : (LuMove){other, other_end, slot, end};
}

/* Improves `find` with the other block at slots [from, to), all on one side of the request's. */
INLINE void scan(const LuScout *scout, const LuScoutRequest *request, int from, int to,
                 LuScoutFind *find)
{
    const LuWeights *weights = &request->weights;
    const Place own = {request->slot, TRUE};
    float per_shift = (float)(weights->makespan + weights->idle * scout->packed->resource_count);
    __m256 later = _mm256_castsi256_ps(_mm256_set1_epi32(from > (int)request->slot ? -1 : 0));
    Graft here = {0}, there;

    for (int slot = from; slot < to; slot += LANES) {
        const Place other = {slot, FALSE};

        if (slot == from || request->other_length > 0)
            graft(scout, own, request->length, other, request->other_length, &here);
        graft(scout, other, request->other_length, own, request->length, &there);

        /* The earlier change also delays the later one's jobs, which own_change() counts. */
        __m256 late_here = at(scout->late_from, own, request->length);
        __m256 late_there = at(scout->late_from, other, request->other_length);
        __m256 reached_here =
            late_here - _mm256_and_ps(later, at(scout->late_from, other, 0) - late_there);
        __m256 reached_there =
            late_there - _mm256_andnot_ps(later, at(scout->late_from, own, 0) - late_here);
        __m256 tardiness =
            here.shift * reached_here + there.shift * reached_there +
            own_change(scout, &there, own, request->length, _mm256_and_ps(later, here.shift)) +
            own_change(scout, &here, other, request->other_length,
                       _mm256_andnot_ps(later, there.shift));
        __m256 estimate =
            (float)weights->tardiness * tardiness + per_shift * (here.shift + there.shift);
        __m256 tolerance = at(request->luck, other, 0) *
                           ((float)request->temperature +
                            (float)request->per_late * _mm256_max_ps(late_here, late_there));
        __m256 best = _mm256_set1_ps((float)(find->estimate - find->tolerance));

        for (guint found =
                 _mm256_movemask_ps(_mm256_cmp_ps(estimate - tolerance, best, _CMP_LT_OQ));
             found != 0; found &= found - 1) {
            int lane = __builtin_ctz(found);

            if (slot + lane < to &&
                estimate[lane] - tolerance[lane] < find->estimate - find->tolerance)
                *find =
                    (LuScoutFind){move_to(request, slot + lane), estimate[lane], tolerance[lane]};
        }
    }
}

__attribute__((target("avx2"))) gboolean
lu_scout_find(const LuScout *scout, const LuScoutRequest *request, LuScoutFind *find)
{
    int slot = (int)request->slot, other_length = (int)request->other_length;

    g_assert(request->length <= MAX_BLOCK && request->other_length <= MAX_BLOCK);
    *find = (LuScoutFind){0};
    scan(scout, request, 0, slot - LU_SCOUT_GAP - other_length + 1, find);
    scan(scout, request, slot + (int)request->length + LU_SCOUT_GAP,
         (int)scout->packed->free_count - other_length + 1, find);
    return find->move.d > 0;
}
#else
gboolean lu_scout_find(const LuScout *scout G_GNUC_UNUSED,
                       const LuScoutRequest *request G_GNUC_UNUSED, LuScoutFind *find G_GNUC_UNUSED)
{
    return FALSE;
}
#endif
