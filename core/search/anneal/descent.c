#include "core/search/anneal/descent.h"

#include "core/search/evaluate/kernels.h"

#if LU_HAVE_AVX2
#include "core/search/anneal/scouting.h"
#include "core/search/anneal/tuning.h"

#define WORK_PER_SPENDING 5e4

typedef struct {
    LuScouting *scouting;
    LuScoutTerms terms;
    const gint16 *const *followers; /* NULL if every seam is new */
    guint *queue;                   /* a ring of the jobs that are awake */
    guint taken, queued;
    gboolean *is_awake; /* by job */
    double work;        /* not yet spent */
} Descent;

static const guint *jobs_of(const LuColumns *columns)
{
    return columns->order + columns->packed->first;
}

/* Here and below, the seam is before `column`. */
static gboolean is_new_seam(const Descent *descent, int column)
{
    const guint *jobs = jobs_of(descent->scouting->columns);

    return descent->followers == NULL ||
           (descent->followers[0][jobs[column - 1]] != (int)jobs[column] &&
            descent->followers[1][jobs[column - 1]] != (int)jobs[column]);
}

/* Moves often put back what a parent had, and then nothing is left to find there. */
static gboolean is_near_new_seam(const Descent *descent, int column)
{
    int last = MIN(column + scout_tuning.waking, descent->scouting->columns->count - 1);

    for (int seam = MAX(column - scout_tuning.waking + 1, 1); seam <= last; seam++)
        if (is_new_seam(descent, seam))
            return TRUE;
    return FALSE;
}

static void wake_around(Descent *descent, int column)
{
    const LuColumns *columns = descent->scouting->columns;

    for (int near = MAX(column - scout_tuning.waking, 0);
         near < MIN(column + scout_tuning.waking, columns->count); near++) {
        guint job = jobs_of(columns)[near];

        if (columns->free_ahead[near] == 0)
            continue;
        if (!descent->is_awake[job])
            descent->queue[descent->queued++ % columns->count] = job;
        descent->is_awake[job] = TRUE;
    }
}

static void keep_better(Descent *descent, const LuScoutFind *find, LuScoutFind *best)
{
    descent->work += lu_scouting_look_work(descent->scouting, find);
    if (find->estimate < best->estimate)
        *best = *find;
}

/* Its estimate is 0 if no move of the job at `column` seems to gain. */
static LuScoutFind find_best_move(Descent *descent, int column)
{
    static const struct {
        int back, length, other_length, reach;
    } blocks[] = {{0, 1, 0, 72}, {0, 1, 1, 72}, {0, 2, 0, 24},
                  {1, 2, 0, 24}, {0, 3, 0, 24}, {2, 3, 0, 24}};
    const LuScouting *scouting = descent->scouting;
    const LuColumns *columns = scouting->columns;
    LuScoutFind best = {0}, find;

    for (guint i = 0; i < G_N_ELEMENTS(blocks); i++) {
        LuScoutRequest request = {column - blocks[i].back, blocks[i].length,
                                  blocks[i].other_length,  blocks[i].reach,
                                  scouting->changeover,    scout_tuning.hope * scouting->pace};

        if (request.column < 0)
            continue;
        lu_scout_far(columns, &descent->terms, &request, &find);
        keep_better(descent, &find, &best);
    }
    for (int gap = 1; gap <= LU_SCOUT_GAP; gap++) {
        guint first = CLAMP(column - scout_tuning.near_back, 0, columns->count - 1 - gap);

        lu_scout_near(columns, &descent->terms, lu_move_swap(first, first + gap), &find);
        keep_better(descent, &find, &best);
    }
    return best;
}

static void visit_next_job(Descent *descent)
{
    const LuColumns *columns = descent->scouting->columns;
    guint job = descent->queue[descent->taken++ % columns->count];
    int column = 0;

    descent->is_awake[job] = FALSE;
    while (jobs_of(columns)[column] != job)
        column++;
    if (!is_near_new_seam(descent, column))
        return;

    LuScoutFind find = find_best_move(descent, column);

    if (find.estimate >= 0)
        return;
    if (!lu_scouting_try(descent->scouting, find.move, -DBL_MIN, &descent->work))
        return;

    LuMove seams = lu_move_inverse(find.move);

    wake_around(descent, lu_columns_of_slot(columns, seams.a));
    wake_around(descent, lu_columns_of_slot(columns, seams.b - 1) + 1);
    wake_around(descent, lu_columns_of_slot(columns, seams.c));
    wake_around(descent, lu_columns_of_slot(columns, seams.d - 1) + 1);
}

void lu_descend(LuWalker *walker, const gint16 *const *followers, LuBudget *budget)
{
    LuColumns *columns = walker->scouting->columns;
    g_autofree guint *queue = g_new0(guint, columns->count);
    g_autofree gboolean *is_awake = g_new0(gboolean, columns->packed->job_count);
    Descent descent = {
        .scouting = walker->scouting,
        .terms = {.weights = walker->weights, .luck = walker->tolerances},
        .followers = followers,
        .queue = queue,
        .is_awake = is_awake,
        .work = 3.0 * columns->count * columns->packed->machine_count,
    };

    lu_archive_offer(walker->archive, &columns->cost, columns->order);
    for (int column = 1; column < columns->count; column++)
        if (is_new_seam(&descent, column))
            wake_around(&descent, column);
    do {
        while (descent.taken < descent.queued && descent.work < WORK_PER_SPENDING)
            visit_next_job(&descent);
        lu_budget_spend(budget, descent.work);
        descent.work = 0;
    } while (descent.taken < descent.queued && lu_budget_has_left(budget));
}
#else
void lu_descend(G_GNUC_UNUSED LuWalker *walker, G_GNUC_UNUSED const gint16 *const *followers,
                G_GNUC_UNUSED LuBudget *budget)
{
    g_assert_not_reached();
}
#endif
