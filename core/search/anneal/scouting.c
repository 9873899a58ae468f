#include "core/search/anneal/scouting.h"

#include "core/search/evaluate/kernels.h"

#if LU_HAVE_AVX2
#include "core/search/anneal/draw.h"
#include "core/search/anneal/tuning.h"
#include "core/search/evaluate/load.h"

#define LEAST_TRY_WORK 1600
#define TRY_WORK_PER_CELL 0.5 /* of the columns, for a large plan */
#define VECTOR_WORK 35
#define STEP_WORK 8

/* With room nearly everywhere and no changeovers, a change does not settle into one shift. */
static gboolean changes_settle(const LuPacked *packed)
{
    guint links = packed->machine_count - 1, tight = 0;

    for (guint link = 0; link < links; link++)
        tight += packed->problem->links[link].buffer <= scout_tuning.tight_places;
    return packed->changeovers != NULL || scout_tuning.links_per_tight * tight >= links;
}

gboolean lu_scouting_fits(const LuPacked *packed)
{
    return lu_vectors_use_avx2(LU_VECTORS_BEST) && lu_columns_fit(packed) &&
           packed->free_count >= scout_tuning.least_jobs && changes_settle(packed);
}

/* Sees the line as one machine. */
static void measure_line(LuScouting *scouting, const LuPacked *packed)
{
    double shares[LU_MAX_STAGES], sum = 0;

    lu_share_by_load(packed, scout_tuning.load_power, shares);
    for (guint job = 0; job < packed->job_count; job++)
        sum += lu_shared_length(packed, shares, job);
    scouting->pace = (float)MAX(sum / packed->job_count, 1);
    for (guint stage = 0; stage < packed->problem->stage_count; stage++)
        scouting->changeover += (float)(shares[stage] * lu_stage_changeover(packed, stage));
}

LuScouting *lu_scouting_new(LuWalker *walker)
{
    const LuPacked *packed = walker->archive->packed;
    LuScouting *scouting = g_new(LuScouting, 1);

    *scouting = (LuScouting){
        .walker = walker,
        .columns = lu_columns_new(packed),
        .try_work =
            MAX(TRY_WORK_PER_CELL * packed->job_count * packed->machine_count, LEAST_TRY_WORK),
        .vector_work = VECTOR_WORK * packed->machine_count,
    };
    measure_line(scouting, packed);
    return scouting;
}

void lu_scouting_free(LuScouting *scouting)
{
    lu_columns_free(scouting->columns);
    g_free(scouting);
}

void lu_scouting_set(LuScouting *scouting, const guint *order)
{
    lu_columns_set(scouting->columns, order);
}

static gboolean look_near(LuScouting *scouting, const LuScoutTerms *terms, int column,
                          LuScoutFind *find)
{
    /* The lengths of the first block, of what is between, and of the second block. */
    static const guint8 shapes[16][3] = {
        {1, 0, 1}, {1, 0, 1}, {1, 0, 2}, {2, 0, 1}, {1, 1, 1}, {1, 1, 1}, {1, 0, 3}, {3, 0, 1},
        {2, 0, 2}, {1, 2, 1}, {1, 1, 2}, {2, 1, 1}, {2, 0, 3}, {3, 0, 2}, {1, 0, 4}, {4, 0, 1},
    };
    const guint8 *shape = shapes[lu_random_next(&scouting->walker->random) >> 60];
    int span = shape[0] + shape[1] + shape[2];
    guint start = CLAMP(column - 4, 0, scouting->columns->count - span);
    LuMove move = {start, start + shape[0], start + span - shape[2], start + span};

    return lu_scout_near(scouting->columns, terms, move, find);
}

/* The first seam from `column` on, in the direction of `step`, that ends a run of one family or of
 * free jobs. */
static int next_seam(const LuColumns *columns, int column, int step)
{
    while (columns->free_behind[column] > 0 && columns->free_ahead[column] > 0 &&
           columns->family[column] == columns->family[column - 1])
        column += step;
    return column;
}

static gboolean look_far(LuScouting *scouting, const LuScoutTerms *terms, int column,
                         gboolean takes_run, LuScoutFind *find)
{
    static const guint8 lengths[16][2] = {
        {1, 0}, {1, 0}, {1, 0}, {1, 0}, {1, 0}, {2, 0}, {2, 0}, {3, 0},
        {4, 0}, {1, 1}, {1, 1}, {1, 1}, {1, 1}, {1, 2}, {2, 1}, {2, 2},
    };
    const LuColumns *columns = scouting->columns;
    LuWalker *walker = scouting->walker;
    guint64 bits = lu_random_next(&walker->random);
    const guint8 *length = lengths[bits >> 60];
    LuScoutRequest request = {
        .column = MIN(column, columns->count - length[0]),
        .length = length[0],
        .other_length = length[1],
        .reach = scout_tuning.least_reach << (bits >> 58 & 3),
        .changeover = scouting->changeover,
        .hope = scouting->pace * (0.1F + 0.2F * walker->tolerances[(bits >> 16) % LU_TOLERANCES]),
    };

    if (takes_run) {
        int end = request.column + 1;

        if (bits >> 32 & 3)
            request.column = next_seam(columns, request.column, -1);
        if (bits >> 34 & 3)
            end = next_seam(columns, end, 1);
        if ((bits >> 36 & 3) == 0 && columns->free_ahead[end] > 0)
            end = next_seam(columns, end + 1, 1);
        request.length = end - request.column;
        request.other_length = 0;
        request.reach = scout_tuning.least_reach << (bits >> 58 & 1);
    }
    return lu_scout_far(columns, terms, &request, find);
}

/* It includes the steps since the last try. */
static double take_try_work(LuScouting *scouting)
{
    LuColumns *columns = scouting->columns;
    double work = scouting->try_work +
                  (double)columns->tables.steps * STEP_WORK * columns->packed->machine_count;

    columns->tables.steps = 0;
    return work;
}

gboolean lu_scouting_try(LuScouting *scouting, LuMove move, double tolerance, double *work)
{
    LuColumns *columns = scouting->columns;
    LuWalker *walker = scouting->walker;
    LuCost before = columns->cost;

    lu_columns_try(columns, move);
    lu_archive_offer(walker->archive, &columns->cost, columns->order);

    gboolean misled = lu_weigh(&walker->weights, &columns->cost, &before) > tolerance;

    if (misled)
        lu_columns_try(columns, lu_move_inverse(move));
    else
        lu_columns_keep(columns, move);
    *work += take_try_work(scouting);
    return !misled;
}

double lu_scouting_walk(LuScouting *scouting, LuSpan span, double effort)
{
    LuWalker *walker = scouting->walker;
    LuColumns *columns = scouting->columns;
    LuScoutTerms terms = {walker->weights, walker->temperature, walker->temperature_per_late, NULL};
    double work = 0;

    lu_archive_credit(walker->archive, LU_BY_SCOUT);
    while (work < effort) {
        guint64 bits = lu_random_next(&walker->random);
        guint dice = lu_scale_bits(bits, 100);
        int column =
            lu_columns_of_slot(columns, span.from + lu_scale_bits(bits >> 32, span.to - span.from));
        gboolean takes_run =
            dice < scout_tuning.near_looks + scout_tuning.run_looks && scouting->changeover > 0;
        LuScoutFind find;

        terms.luck =
            walker->tolerances + lu_scale_bits(bits >> 16, LU_TOLERANCES - columns->count - 8);

        gboolean found = dice < scout_tuning.near_looks
                             ? look_near(scouting, &terms, column, &find)
                             : look_far(scouting, &terms, column, takes_run, &find);

        work += lu_scouting_look_work(scouting, &find);
        if (found)
            lu_scouting_try(scouting, find.move, find.tolerance, &work);
    }
    return work;
}
#else
gboolean lu_scouting_fits(G_GNUC_UNUSED const LuPacked *packed)
{
    return FALSE;
}

LuScouting *lu_scouting_new(G_GNUC_UNUSED LuWalker *walker)
{
    return NULL;
}

void lu_scouting_free(G_GNUC_UNUSED LuScouting *scouting)
{
    g_assert_not_reached();
}

void lu_scouting_set(G_GNUC_UNUSED LuScouting *scouting, G_GNUC_UNUSED const guint *order)
{
    g_assert_not_reached();
}

double lu_scouting_walk(G_GNUC_UNUSED LuScouting *scouting, G_GNUC_UNUSED LuSpan span,
                        G_GNUC_UNUSED double effort)
{
    g_assert_not_reached();
}
#endif
