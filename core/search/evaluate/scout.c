#include "core/search/evaluate/scout.h"

#include "core/search/evaluate/kernels.h"
#include "core/search/evaluate/tails.h"

#define MAX_DEPTH 8
#define MARGIN (16 + 2 * MAX_DEPTH)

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

    /* Only where there are buffers, changeovers or releases. `tails` is then from when the slot's
     * own job leaves. */
    LuTails *paths;
    float *ready, *from_ready; /* by machine */
    float *release;
    float *through; /* the longest path from the times before the slot */
    gint32 *family;
    float changeover[LU_MAX_STAGES]; /* negative where pairs are listed */
    gboolean lists_pairs;
};

gboolean lu_scout_suits(const LuPacked *packed)
{
    for (guint link = 0; link + 1 < packed->problem->stage_count; link++)
        if (packed->buffer[link] == LU_BUFFER_UNLIMITED)
            return FALSE;
    return packed->layout == NULL && packed->machine_count > 1 && !packed->pinned &&
           packed->depth <= MAX_DEPTH &&
           (packed->changeovers == NULL || packed->changeovers->narrow_rows != NULL);
}

static void add_general_rows(LuScout *scout)
{
    const LuPacked *packed = scout->packed;
    gsize stride = scout->stride, table = packed->machine_count * stride;

    scout->paths = lu_tails_new(packed);
    scout->ready = g_new0(float, 2 * table + 2 * stride) + MAX_DEPTH;
    scout->from_ready = scout->ready + table;
    scout->release = scout->from_ready + table;
    scout->through = scout->release + stride;
    scout->family = g_new0(gint32, stride) + 1;
    for (guint j = 0; packed->changeovers != NULL && j < packed->machine_count; j++) {
        const LuMachine *machine = &packed->problem->plan->machines[j];
        gint64 changeover = machine->changeover / packed->unit;

        scout->changeover[j] = machine->changeovers->len > 0 ? -1 : (float)changeover;
        scout->lists_pairs |= machine->changeovers->len > 0;
    }
}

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
    if (!lu_packed_is_plain_blocking(packed))
        add_general_rows(scout);
    return scout;
}

void lu_scout_free(LuScout *scout)
{
    if (scout->paths != NULL) {
        lu_tails_free(scout->paths);
        g_free(scout->ready - MAX_DEPTH);
        g_free(scout->family - 1);
    }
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

static void find_through(LuScout *scout);

static void refresh_general_rows(LuScout *scout, const LuHeads *heads, guint from, guint to)
{
    const LuPacked *packed = scout->packed;
    gssize stride = (gssize)scout->stride, machines = packed->machine_count, first = packed->first;

    lu_tails_update(scout->paths, heads->order, first + to);
    scout->family[-1] = (gint32)lu_heads_family_before(heads, first);
    for (guint slot = from; slot < to; slot++) {
        guint job = heads->order[first + slot];

        scout->release[slot] = (float)lu_packed_field(packed, job, LU_FIELD_RELEASE);
        scout->family[slot] = (gint32)packed->problem->family[job];
    }
    for (gssize j = 0; j < machines; j++) {
        const gint64 *from_ready = scout->paths->from_ready + first * machines + j;
        const gint64 *from_leave = scout->paths->from_leave + first * machines + j;

        for (gssize slot = 0; slot < to; slot++) {
            scout->from_ready[j * stride + slot] = (float)from_ready[slot * machines];
            scout->tails[j * stride + slot] = (float)from_leave[slot * machines];
        }
        if (j == 0 || packed->buffer[j - 1] == 0 || packed->buffer[j - 1] == LU_BUFFER_UNLIMITED)
            continue;
        for (gssize slot = (gssize)from - packed->depth; slot < packed->free_count; slot++)
            scout->ready[j * stride + slot] = (float)lu_heads_ready(heads, first + slot)[j];
    }
    find_through(scout);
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
        scout->heads[j * stride] =
            (float)MAX(lu_heads_leave_before(heads, first)[j] + packed->first_wait[j],
                       scout->paths == NULL ? packed->latest_release : 0);
    for (guint slot = 0; slot < count; slot++) {
        scout->tardiness[slot] = scout->weight[slot] * (float)MAX(heads->lateness[first + slot], 0);
        scout->late_from[slot] = (float)lu_heads_late_weight(heads, first + slot);
    }
    if (scout->paths != NULL)
        refresh_general_rows(scout, heads, from, to);
    for (guint slot = to; scout->paths == NULL && slot-- > 0;)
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

INLINE __m256 at(const float *row, Place place, gssize offset)
{
    return place.shared ? _mm256_set1_ps(row[place.slot + offset])
                        : _mm256_loadu_ps(row + place.slot + offset);
}

/* A block put in the place of another. */
typedef struct {
    __m256 shift; /* of every later time */
    __m256 completions[MAX_BLOCK];
} Graft;

INLINE void graft_blocking(const LuScout *scout, Place host, guint removed, Place guest,
                           guint length, Graft *result)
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

/* Between one job and the next in each lane. */
typedef struct {
    __m256 changes; /* a mask */
    __m256i rows;   /* of the table of changeovers, if some machine lists pairs */
} Joint;

INLINE __m256i family_at(const LuScout *scout, Place place, gssize offset)
{
    const gint32 *family = scout->family + place.slot + offset;

    return place.shared ? _mm256_set1_epi32(*family) : _mm256_loadu_si256((const __m256i *)family);
}

INLINE Joint join_families(const LuScout *scout, __m256i from, __m256i to)
{
    const LuChangeovers *table = scout->packed->changeovers;
    __m256i both = _mm256_cmpgt_epi32(_mm256_min_epi32(from, to), _mm256_setzero_si256());
    Joint joint = {(__m256)_mm256_andnot_si256(_mm256_cmpeq_epi32(from, to), both), from};

    if (scout->lists_pairs) {
        __m256i pairs =
            _mm256_add_epi32(_mm256_mullo_epi32(from, _mm256_set1_epi32((int)table->side)), to);

        joint.rows = _mm256_i32gather_epi32((const int *)table->row_of, pairs, 4);
    }
    return joint;
}

INLINE __m256 changeover_at(const LuScout *scout, Joint joint, gsize machine)
{
    if (!scout->lists_pairs || scout->changeover[machine] >= 0)
        return _mm256_and_ps(joint.changes, _mm256_set1_ps(scout->changeover[machine]));
    return _mm256_cvtepi32_ps(
        _mm256_i32gather_epi32(scout->packed->changeovers->narrow_rows + machine, joint.rows, 4));
}

/* The times of a block that follows the jobs before `host`. */
typedef struct {
    Place host;
    __m256i family; /* of the last job */
    __m256 leave[LU_MAX_STAGES];
    __m256 ready[MAX_BLOCK][LU_MAX_STAGES];
} Scion;

/* When `machine` was ready for the block's job `index`, which may be one before the block. */
INLINE __m256 ready_for(const LuScout *scout, const Scion *scion, gssize index, gsize machine)
{
    return index >= 0 ? scion->ready[index][machine]
                      : at(scout->ready + machine * scout->stride, scion->host, index);
}

INLINE __m256 extend(const LuScout *scout, Scion *scion, Place guest, gssize index)
{
    const LuPacked *packed = scout->packed;
    gsize machines = packed->machine_count;
    __m256i family = family_at(scout, guest, index);
    Joint joint = join_families(scout, scion->family, family);
    __m256 time = at(scout->release, guest, index);

    scion->family = family;
    for (gsize j = 0; j < machines; j++)
        scion->ready[index][j] = scion->leave[j] + changeover_at(scout, joint, j);
    for (gsize j = 0; j < machines; j++) {
        __m256 floor = scion->leave[j] + scout->cycle[j];

        if (packed->buffer[j] != LU_BUFFER_UNLIMITED)
            floor = _mm256_max_ps(floor, ready_for(scout, scion, index - packed->buffer[j], j + 1));
        time = _mm256_max_ps(time, scion->ready[index][j]) +
               at(scout->times + j * scout->stride, guest, index);
        scion->leave[j] = time = _mm256_max_ps(time, floor);
    }
    return time;
}

/* The longest path from the `length` jobs of `scion` through the jobs after those `removed`. */
INLINE __m256 longest_path(const LuScout *scout, const Scion *scion, gssize length, gssize removed)
{
    const LuPacked *packed = scout->packed;
    Joint joint = join_families(scout, scion->family, family_at(scout, scion->host, removed));
    __m256 longest = _mm256_setzero_ps();

    for (gsize j = 0; j < packed->machine_count; j++) {
        const float *from_leave = scout->tails + j * scout->stride + removed;
        gssize places = packed->buffer[j] != LU_BUFFER_UNLIMITED ? packed->buffer[j] : 0;
        __m256 path = changeover_at(scout, joint, j) +
                      at(scout->from_ready + j * scout->stride, scion->host, removed);

        if (packed->transported)
            path = _mm256_max_ps(path, scout->cycle[j] + at(from_leave, scion->host, 0));
        longest = _mm256_max_ps(longest, scion->leave[j] + path);
        for (gssize i = 0; i < places; i++)
            longest = _mm256_max_ps(longest, ready_for(scout, scion, length + i - places, j + 1) +
                                                 at(from_leave, scion->host, i));
    }
    return longest;
}

INLINE void begin_scion(const LuScout *scout, Place host, Scion *scion)
{
    scion->host = host;
    scion->family = family_at(scout, host, -1);
    for (gsize j = 0; j < scout->packed->machine_count; j++)
        scion->leave[j] = at(scout->heads + j * scout->stride, host, 0);
}

__attribute__((target("avx2"))) static void find_through(LuScout *scout)
{
    for (guint slot = 0; slot <= scout->packed->free_count; slot += LANES) {
        Scion scion;

        begin_scion(scout, (Place){slot, FALSE}, &scion);
        _mm256_storeu_ps(scout->through + slot, longest_path(scout, &scion, 0, 0));
    }
}

INLINE void graft(const LuScout *scout, Place host, guint removed, Place guest, guint length,
                  Graft *result)
{
    Scion scion;

    if (scout->paths == NULL) {
        graft_blocking(scout, host, removed, guest, length, result);
        return;
    }
    begin_scion(scout, host, &scion);
    for (guint i = 0; i < length; i++)
        result->completions[i] = extend(scout, &scion, guest, i);
    result->shift =
        longest_path(scout, &scion, length, removed) - at(scout->through, host, removed);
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
static void find_through(LuScout *scout G_GNUC_UNUSED)
{
}

gboolean lu_scout_find(const LuScout *scout G_GNUC_UNUSED,
                       const LuScoutRequest *request G_GNUC_UNUSED, LuScoutFind *find G_GNUC_UNUSED)
{
    return FALSE;
}
#endif
