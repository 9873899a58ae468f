#include "core/search/scout/scout.h"

#include "core/search/evaluate/kernels.h"

#if LU_HAVE_AVX2
#include "core/search/scout/segment.h"

typedef struct {
    const LuColumns *columns;
    const LuScoutRequest *request;
    float per_tardiness, per_shift; /* the weights */
    float temperature, per_late;
    const float *luck;
    LuScoutFind *find;
} Scan;

static Scan begin_scan(const LuColumns *columns, const LuScoutTerms *terms, LuScoutFind *find)
{
    const LuWeights *weights = &terms->weights;

    *find = (LuScoutFind){0};
    return (Scan){
        .columns = columns,
        .per_tardiness = (float)weights->tardiness,
        .per_shift = (float)(weights->makespan + weights->idle * columns->packed->resource_count),
        .temperature = (float)terms->temperature,
        .per_late = (float)terms->per_late,
        .luck = terms->luck,
        .find = find,
    };
}

INLINE Floats tolerance_at(const Scan *scan, Place place, Floats late_weight)
{
    return float_at(scan->luck, place) * (scan->temperature + scan->per_late * late_weight);
}

/* What the tardiness of the job at `place` grows by, at another lateness. */
INLINE Floats job_change(const LuColumns *columns, Place place, Vector lateness)
{
    return to_floats(at(columns->weight, place)) * to_floats(vmax(lateness, splat(0))) -
           float_at(columns->tardiness, place);
}

INLINE Floats block_change(const LuColumns *columns, Place block, int length, Vector shift)
{
    Floats change = {0};

    for (Place job = block; job.column < block.column + length; job.column++)
        change += job_change(columns, job, at(columns->lateness, job) + shift);
    return change;
}

/* The same for columns [from, to), where a release may take back some of `shift`. */
INLINE float stretch_change(const LuColumns *columns, int from, int to, gint32 *shift)
{
    Floats change = {0};

    for (Place job = {from, FALSE}; job.column < to && *shift != 0; job.column += LANES) {
        Vector inside = first_lanes((int)(to - job.column));
        Vector least = -at(columns->slack, job);

        change += job_change(columns, job, at(columns->lateness, job) + (splat(*shift) & inside));
        for (guint held = bits_of(greater(least, splat(*shift)) & inside); held != 0;
             held &= held - 1)
            *shift = MAX(*shift, least[__builtin_ctz(held)]);
    }
    change += _mm256_permute2f128_ps(change, change, 1);
    return change[0] + change[1] + (change[2] + change[3]);
}

/* A second look at a move whose first estimate passed, job by job. The jobs in the blocks have been
 * counted in `own`. */
KERNEL void look_closer(const Scan *scan, LuMove move, int between_from, int between_to, float own,
                        const gint32 shifts[2], float tolerance)
{
    const LuColumns *columns = scan->columns;
    gint32 shift = shifts[0];
    float tardiness = own + stretch_change(columns, between_from, between_to, &shift);

    shift += shifts[1];
    tardiness += stretch_change(columns, (int)move.d, columns->count, &shift);

    double estimate = scan->per_tardiness * tardiness + scan->per_shift * (float)shift;
    LuScoutFind *find = scan->find;

    if (estimate - tolerance >= find->estimate - find->tolerance)
        return;

    const gint32 *slot = columns->slot;

    *find = (LuScoutFind){{slot[move.a], slot[move.b], slot[move.c], slot[move.d]},
                          estimate,
                          tolerance,
                          find->vectors};
}

/* The lanes in which a block of `length` has no pin, and ends inside the order. */
INLINE Vector is_free(const LuColumns *columns, Place block, int length)
{
    return greater(at(columns->free_ahead, block), splat(length - 1));
}

/* The lanes, of those that are `allowed`, whose estimate is better than the find so far. */
INLINE guint promising(const Scan *scan, Floats estimate, Floats tolerance, Vector allowed)
{
    float best = (float)(scan->find->estimate - scan->find->tolerance);

    return bits_of((estimate - tolerance < best) & allowed);
}

/* A block put in the place of another. */
typedef struct {
    Vector shift; /* of every later time */
    Vector lateness[LU_SCOUT_BLOCK];
} Insertion;

INLINE void insert_block(const LuColumns *columns, Place host, int removed, Place guest, int length,
                         Insertion *result)
{
    SegmentSpace space;
    Segment segment = begin_segment(columns, host, &space);
    Place rest = after(host, removed);

    for (int i = 0; i < length; i++)
        result->lateness[i] = extend(&segment, after(guest, i)) - at(columns->due, after(guest, i));
    result->shift = longest_path(&segment, rest) - at(columns->through, rest);
}

/* What the inserted block's own tardiness grows by, if it is also `delay` later. */
INLINE Floats insertion_change(const LuColumns *columns, const Insertion *block, Place guest,
                               int length, Vector delay)
{
    Floats change = {0};

    for (int i = 0; i < length; i++)
        change += job_change(columns, after(guest, i), block->lateness[i] + delay);
    return change;
}

/* The changes of family, as −1 each, that a block has between two neighbours. */
INLINE Vector seams(const LuColumns *columns, Place host, int removed, Place guest, int length)
{
    Vector before = at(columns->family, after(host, -1));
    Vector next = at(columns->family, after(host, removed));

    if (length == 0)
        return changes_family(before, next);
    return changes_family(before, at(columns->family, guest)) +
           changes_family(at(columns->family, after(guest, length - 1)), next);
}

/* The late weight that each end of a move delays. The earlier end also delays the later one's
 * jobs, which are counted one by one. */
typedef struct {
    Floats here, there;
    Floats tolerance;
} Stakes;

INLINE Stakes stakes_at(const Scan *scan, Place other, int other_length, gboolean later)
{
    const float *late_from = scan->columns->late_from;
    const Place own = {scan->request->column, TRUE};
    Floats here = float_at(late_from, after(own, scan->request->length));
    Floats there = float_at(late_from, after(other, other_length));

    if (later)
        return (Stakes){here - (float_at(late_from, other) - there), there,
                        tolerance_at(scan, other, here)};
    return (Stakes){here, there - (float_at(late_from, own) - here),
                    tolerance_at(scan, other, there)};
}

/* The places at which the move could pass with a good fit. Each block is taken to need the same
 * time anywhere, but for changeovers, and to end where the other ends or begins. */
INLINE guint screen(const Scan *scan, Place other, int other_length, gboolean later, gint32 removal,
                    gint32 slack)
{
    const LuColumns *columns = scan->columns;
    const LuScoutRequest *request = scan->request;
    const gint32 *done = columns->all_done;
    const Place own = {request->column, TRUE};
    int length = request->length;
    Stakes stakes = stakes_at(scan, other, other_length, later);
    Floats per_here = scan->per_tardiness * stakes.here + scan->per_shift;
    Floats per_there = scan->per_tardiness * stakes.there + scan->per_shift;
    Vector hope = splat((gint32)request->hope);
    Vector shift = at(done, after(other, later ? other_length - 1 : -1)) -
                   at(done, after(own, later ? length - 1 : -1));
    Floats tardiness = block_change(columns, own, length, shift - hope);
    Floats here = to_floats(seams(columns, own, length, own, length) -
                            seams(columns, own, length, other, other_length)) *
                  request->changeover;
    Floats there = to_floats(seams(columns, other, other_length, other, other_length) -
                             seams(columns, other, other_length, own, length)) *
                   request->changeover;
    Vector early = greater(-splat(slack), shift + hope);

    if (other_length > 0) {
        tardiness += block_change(columns, other, other_length, -shift - hope);
        early |= greater(shift - hope, at(columns->slack, other));
        here -= request->hope;
    } else {
        there += here - (float)removal;
        here = to_floats(splat(removal));
    }

    Floats estimate =
        scan->per_tardiness * tardiness + per_here * here + per_there * (there - request->hope);

    return bits_of((estimate < stakes.tolerance) & ~early);
}

static LuMove move_to(const LuScoutRequest *request, guint other)
{
    guint column = request->column, end = column + request->length,
          other_end = other + request->other_length;

    if (request->other_length == 0)
        return other > column ? (LuMove){column, end, end, other}
                              : (LuMove){other, column, column, end};
    return other > column ? (LuMove){column, end, other, other_end}
                          : (LuMove){other, other_end, column, end};
}

/* Estimates the move to the first `count` of eight places. Unless it is a trade, `here` is the
 * block's removal. */
INLINE void estimate_far(const Scan *scan, Place other, int count, int other_length, gboolean later,
                         Insertion *here)
{
    const LuColumns *columns = scan->columns;
    const Place own = {scan->request->column, TRUE};
    int length = scan->request->length;
    Insertion there;
    Floats change;

    if (other_length > 0)
        insert_block(columns, own, length, other, other_length, here);

    Vector delay = later ? here->shift : splat(0);

    if (other_length > 0 || length <= LU_SCOUT_BLOCK) {
        insert_block(columns, other, other_length, own, length, &there);
        change =
            insertion_change(columns, &there, own, length, delay) +
            insertion_change(columns, here, other, other_length, later ? splat(0) : there.shift);
    } else {
        /* A long block settles, so its two ends add up as well. */
        Vector entry = join(columns, other, own) - at(columns->through, own);

        there.shift =
            entry + join(columns, after(own, length), other) - at(columns->through, other);
        change = block_change(columns, own, length, entry + delay);
    }

    Stakes stakes = stakes_at(scan, other, other_length, later);
    Floats first = to_floats(here->shift), second = to_floats(there.shift);
    Floats estimate = scan->per_tardiness * (change + first * stakes.here + second * stakes.there) +
                      scan->per_shift * (first + second);

    Vector allowed = first_lanes(count) & is_free(columns, other, other_length);

    for (guint found = promising(scan, estimate, stakes.tolerance, allowed); found != 0;
         found &= found - 1) {
        int lane = __builtin_ctz(found), column = (int)other.column + lane;
        gint32 shifts[2];

        shifts[!later] = here->shift[lane];
        shifts[later] = there.shift[lane];
        look_closer(scan, move_to(scan->request, column),
                    later ? (int)own.column + length : column + other_length,
                    later ? column : (int)own.column, change[lane], shifts, stakes.tolerance[lane]);
    }
    scan->find->vectors++;
}

/* With the other block at columns [from, to), all on one side of the request's. */
INLINE void scan_side(const Scan *scan, int from, int to, int other_length, gboolean later,
                      Insertion *here, gint32 slack)
{
    enum { SCREENED = 64 }; /* places at a time, with no branch to mispredict */
    gint32 removal = here->shift[0];

    for (Place first = {from, FALSE}; first.column < to; first.column += SCREENED) {
        int count = (int)MIN(to - first.column, SCREENED);
        guint64 open = 0;

        for (int i = 0; i < count; i += LANES)
            open |= (guint64)screen(scan, after(first, i), other_length, later, removal, slack)
                    << i;
        for (open &= G_MAXUINT64 >> (SCREENED - count); open != 0;) {
            int skipped = __builtin_ctzll(open);
            Place other = after(first, skipped);

            estimate_far(scan, other, (int)(to - other.column), other_length, later, here);
            open &= ~((((guint64)1 << LANES) - 1) << skipped);
        }
    }
}

INLINE void scan_far(const Scan *scan, int other_length)
{
    const LuColumns *columns = scan->columns;
    const LuScoutRequest *request = scan->request;
    const Place own = {request->column, TRUE};
    int before = request->column - other_length, end = request->column + request->length;
    gboolean passes_pins = request->length == other_length;
    int least = passes_pins ? 0 : request->column - columns->free_behind[request->column];
    int most = passes_pins ? columns->count : end + columns->free_ahead[end];
    gint32 slack = LU_NEVER_NARROW;
    Insertion here;

    here.shift = splat(0);
    if (other_length == 0)
        insert_block(columns, own, request->length, own, 0, &here);
    for (int column = request->column; column < end; column++)
        slack = MIN(slack, columns->slack[column]);
    scan_side(scan, MAX(before - request->reach, least), before - LU_SCOUT_GAP + 1, other_length,
              FALSE, &here, slack);
    scan_side(scan, end + LU_SCOUT_GAP, MIN(end + request->reach, most - other_length) + 1,
              other_length, TRUE, &here, slack);
}

EXPORT gboolean lu_scout_far(const LuColumns *columns, const LuScoutTerms *terms,
                             const LuScoutRequest *request, LuScoutFind *find)
{
    Scan scan = begin_scan(columns, terms, find);

    g_assert(request->other_length == 0 ||
             MAX(request->length, request->other_length) <= LU_SCOUT_BLOCK);
    if (columns->free_ahead[request->column] < request->length)
        return FALSE;
    scan.request = request;
    if (request->other_length == 0)
        scan_far(&scan, 0);
    else
        scan_far(&scan, request->other_length);
    return find->move.d > 0;
}

INLINE void scan_near(const Scan *scan, LuMove move)
{
    const LuColumns *columns = scan->columns;
    const guint parts[3][2] = {{move.c, move.d}, {move.b, move.c}, {move.a, move.b}};
    const Place host = {move.a, FALSE}, rest = {move.d, FALSE};
    SegmentSpace space;
    Segment segment = begin_segment(columns, host, &space);
    Floats change = {0};

    for (guint i = 0; i < 3; i++)
        for (Place job = {parts[i][0], FALSE}; job.column < parts[i][1]; job.column++)
            change += job_change(columns, job, extend(&segment, job) - at(columns->due, job));

    Vector shift = longest_path(&segment, rest) - at(columns->through, rest);
    Floats estimate =
        scan->per_tardiness * (change + to_floats(shift) * float_at(columns->late_from, rest)) +
        scan->per_shift * to_floats(shift);
    Floats tolerance = tolerance_at(scan, host, float_at(columns->late_from, host));
    Vector allowed = move.b - move.a == move.d - move.c
                         ? is_free(columns, host, (int)(move.b - move.a)) &
                               is_free(columns, (Place){move.c, FALSE}, (int)(move.d - move.c))
                         : is_free(columns, host, (int)(move.d - move.a));

    for (guint found = promising(scan, estimate, tolerance, allowed); found != 0;
         found &= found - 1) {
        guint lane = __builtin_ctz(found);

        look_closer(scan, (LuMove){move.a + lane, move.b + lane, move.c + lane, move.d + lane}, 0,
                    0, change[lane], (gint32[2]){0, shift[lane]}, tolerance[lane]);
    }
    scan->find->vectors++;
}

EXPORT gboolean lu_scout_near(const LuColumns *columns, const LuScoutTerms *terms, LuMove move,
                              LuScoutFind *find)
{
    Scan scan = begin_scan(columns, terms, find);

    g_assert(move.d - move.a <= LU_SCOUT_SPAN);
    scan_near(&scan, move);
    return find->move.d > 0;
}
#endif
