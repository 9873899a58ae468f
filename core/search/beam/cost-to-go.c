#include "core/search/beam/cost-to-go.h"

#include "core/search/beam/tuning.h"
#include "core/search/evaluate/lanes.h"

#define OWN_CHOICES 16
#define CHOICES_WITHOUT_FAMILIES 40
#define OTHER_CHOICES 26
#define LEAST_PER_FAMILY 2
G_STATIC_ASSERT(OWN_CHOICES + OTHER_CHOICES + LU_BATCH / 2 <= LU_MOST_CHOICES &&
                CHOICES_WITHOUT_FAMILIES <= LU_MOST_CHOICES);

/* The moments at which a family's next run may begin, in cycles from now. */
#define MOMENTS 8
static const float moments[MOMENTS] = {0, 0.1F, 0.2F, 0.35F, 0.5F, 0.7F, 0.9F, 1.2F};

typedef struct {
    float at[MOMENTS];
} Costs;

/* Of one job, or the sum of some. */
typedef struct {
    Costs idle, running; /* by what its family is */
} Burden;

typedef struct {
    Burden burden; /* with its changeovers */
    guint count;
    float cost; /* the least while idle */
} Lot;

typedef struct {
    Lot open;    /* of the open jobs */
    Lot waiting; /* of those that the present prefix has waiting, if it `differs` */
    gboolean differs;
    guint first; /* in `grouped` */
} Family;

struct LuCostToGo {
    const LuGuide *guide;
    const guint64 *open;
    guint *queue, queued;        /* the open jobs, the most urgent first */
    guint *grouped;              /* the same by family */
    guint *urgent, urgent_count; /* the families with open jobs, by their first */
    Family *families;

    /* By job. */
    float *urgency;
    float *surcharge; /* on its lengths, where the slot's prices are not the guide's */
    Burden *burdens;
    guint *differing; /* working space: families */
};

LuCostToGo *lu_cost_to_go_new(const LuGuide *guide)
{
    LuCostToGo *cost_to_go = g_new(LuCostToGo, 1);
    gsize count = guide->count;

    *cost_to_go = (LuCostToGo){
        .guide = guide,
        .queue = g_new(guint, count),
        .queued = count,
        .grouped = g_new0(guint, count),
        .urgent = g_new0(guint, count),
        .families = g_new0(Family, guide->packed->problem->family_count + 1),
        .urgency = g_new0(float, count),
        .surcharge = g_new0(float, count),
        .burdens = g_new0(Burden, count),
        .differing = g_new0(guint, count),
    };
    for (guint job = 0; job < count; job++)
        cost_to_go->queue[job] = job;
    return cost_to_go;
}

void lu_cost_to_go_free(LuCostToGo *cost_to_go)
{
    g_free(cost_to_go->queue);
    g_free(cost_to_go->grouped);
    g_free(cost_to_go->urgent);
    g_free(cost_to_go->families);
    g_free(cost_to_go->urgency);
    g_free(cost_to_go->surcharge);
    g_free(cost_to_go->burdens);
    g_free(cost_to_go->differing);
    g_free(cost_to_go);
}

static inline void add_costs(Costs *restrict sum, const Costs *restrict costs, float sign)
{
    for (guint i = 0; i < MOMENTS; i++)
        sum->at[i] += sign * costs->at[i];
}

static inline void add_burden(Lot *lot, const Burden *burden, float sign)
{
    add_costs(&lot->burden.idle, &burden->idle, sign);
    add_costs(&lot->burden.running, &burden->running, sign);
}

static inline float least_of(Costs costs)
{
    float halves[MOMENTS / 2];

    for (guint i = 0; i < MOMENTS / 2; i++)
        halves[i] = MIN(costs.at[i], costs.at[i + MOMENTS / 2]);

    float even = MIN(halves[0], halves[2]), odd = MIN(halves[1], halves[3]);

    return MIN(even, odd);
}

/* Drops the jobs that are no longer open. The order changes little from slot to slot. */
static void sort_queue(LuCostToGo *cost_to_go, guint slot)
{
    const LuGuide *guide = cost_to_go->guide;
    LuGuideRow here = lu_guide_row(guide, guide->costs, slot);
    LuGuideRow later = lu_guide_row(guide, guide->best_costs, slot + 1);
    guint *queue = cost_to_go->queue, kept = 0;

    for (guint i = 0; i < cost_to_go->queued; i++) {
        guint job = queue[i], place = kept;

        if (!lu_set_has(cost_to_go->open, job))
            continue;
        cost_to_go->urgency[job] = lu_guide_cost(later, job) - lu_guide_cost(here, job);
        for (; place > 0 && cost_to_go->urgency[queue[place - 1]] < cost_to_go->urgency[job];
             place--)
            queue[place] = queue[place - 1];
        queue[place] = job;
        kept++;
    }
    cost_to_go->queued = kept;
}

static void group_by_family(LuCostToGo *cost_to_go)
{
    const guint *family_of = cost_to_go->guide->families;
    guint end = 0;

    for (guint i = 0; i < cost_to_go->urgent_count; i++)
        cost_to_go->families[cost_to_go->urgent[i]].open = (Lot){0};
    cost_to_go->urgent_count = 0;
    for (guint i = 0; i < cost_to_go->queued; i++)
        if (cost_to_go->families[family_of[cost_to_go->queue[i]]].open.count++ == 0)
            cost_to_go->urgent[cost_to_go->urgent_count++] = family_of[cost_to_go->queue[i]];
    for (guint i = 0; i < cost_to_go->urgent_count; i++) {
        Family *family = &cost_to_go->families[cost_to_go->urgent[i]];

        family->first = end += family->open.count;
    }
    for (guint i = cost_to_go->queued; i-- > 0;)
        cost_to_go->grouped[--cost_to_go->families[family_of[cost_to_go->queue[i]]].first] =
            cost_to_go->queue[i];
}

/* A burden is counted from the job's cost if it may come at once, which goes in its surcharge. */
static void weigh_jobs(LuCostToGo *cost_to_go, guint slot, const guint *starts)
{
    const LuGuide *guide = cost_to_go->guide;
    LuGuideRow soon = lu_guide_row(guide, guide->costs, slot + beam_tuning.running_lead),
               rows[MOMENTS];

    for (guint i = 0; i < MOMENTS; i++)
        rows[i] = lu_guide_row(guide, guide->best_costs, starts[i]);
    for (guint place = 0; place < cost_to_go->queued; place++) {
        guint job = cost_to_go->queue[place], family = guide->families[job];
        Burden *burden = &cost_to_go->burdens[job];
        float at_once = lu_guide_cost(rows[0], job), running = lu_guide_cost(soon, job) - at_once;

        cost_to_go->surcharge[job] += at_once;
        if (family == 0)
            continue;
        for (guint i = 0; i < MOMENTS; i++) {
            burden->idle.at[i] = lu_guide_cost(rows[i], job) - at_once;
            burden->running.at[i] = MIN(burden->idle.at[i], running);
        }
        add_burden(&cost_to_go->families[family].open, burden, 1);
    }
}

/* Jobs with no family need no changeover. */
static void weigh_families(LuCostToGo *cost_to_go, const guint *starts)
{
    const LuGuide *guide = cost_to_go->guide;
    Burden changeovers;

    for (guint i = 0; i < MOMENTS; i++)
        changeovers.idle.at[i] = changeovers.running.at[i] =
            guide->changeover *
            (beam_tuning.next_changeovers * guide->late_from[starts[i]] +
             beam_tuning.cycle_changeovers * guide->delay_from[starts[i]] / guide->cycle);
    for (guint i = 0; i < cost_to_go->urgent_count; i++) {
        Lot *lot = &cost_to_go->families[cost_to_go->urgent[i]].open;

        add_burden(lot, &changeovers, cost_to_go->urgent[i] != 0 ? 1 : 0);
        lot->cost = least_of(lot->burden.idle);
    }
}

double lu_cost_to_go_begin(LuCostToGo *cost_to_go, guint slot, const guint64 *open,
                           const float *shares)
{
    const LuGuide *guide = cost_to_go->guide;
    gsize stages = guide->packed->hybrid->stage_count;
    float markups[LU_MAX_STAGES];
    guint starts[MOMENTS];

    cost_to_go->open = open;
    sort_queue(cost_to_go, slot);
    group_by_family(cost_to_go);
    memset(cost_to_go->surcharge, 0, guide->count * sizeof(float));
    if (slot + 1 == guide->count)
        return 0;
    for (gsize stage = 0; stage < stages; stage++)
        markups[stage] =
            shares[stage] * guide->late_from[slot + 1] - guide->prices[slot * stages + stage];
    lu_guide_add_lengths(guide, markups, cost_to_go->surcharge);
    for (guint i = 0; i < MOMENTS; i++)
        starts[i] = MIN(slot + 1 + (i > 0) + (guint)(moments[i] * guide->cycle), guide->count - 1);
    weigh_jobs(cost_to_go, slot, starts);
    weigh_families(cost_to_go, starts);
    return 25.0 * cost_to_go->queued + 0.2 * (double)(stages * guide->count);
}

/* Takes the open jobs that the prefix has placed out of their families, and returns what that
 * changes in the cost to come. */
static float leave_out_placed(LuCostToGo *cost_to_go, const guint64 *waiting,
                              guint *differing_count)
{
    const LuGuide *guide = cost_to_go->guide;
    float change = 0;
    guint count = 0;

    for (gsize word = 0; word < lu_set_words(guide); word++) {
        for (guint64 bits = cost_to_go->open[word] & ~waiting[word]; bits != 0; bits &= bits - 1) {
            gsize job = word * 64 + __builtin_ctzll(bits);
            Family *family = &cost_to_go->families[guide->families[job]];

            if (!family->differs) {
                family->differs = TRUE;
                family->waiting = family->open;
                cost_to_go->differing[count++] = guide->families[job];
            }
            family->waiting.count--;
            add_burden(&family->waiting, &cost_to_go->burdens[job], -1);
            change -= cost_to_go->surcharge[job];
        }
    }
    for (guint i = 0; i < count; i++) {
        Family *family = &cost_to_go->families[cost_to_go->differing[i]];

        family->waiting.cost =
            family->waiting.count > 0 ? least_of(family->waiting.burden.idle) : 0;
        change += family->waiting.cost - family->open.cost;
    }
    *differing_count = count;
    return change;
}

/* Adds up to `wanted` of the family's jobs. `to_come` is the cost before any of them is placed. */
static inline void choose_from(const LuCostToGo *cost_to_go, const Family *family,
                               const guint64 *waiting, float to_come, guint wanted,
                               LuChoices *choices)
{
    const Lot *lot = family->differs ? &family->waiting : &family->open;
    guint count = choices->count, end = count + MIN(wanted, lot->count);

    for (const guint *job = cost_to_go->grouped + family->first; count < end; job++) {
        choices->jobs[count] = *job;
        count += lu_set_has(waiting, *job);
    }
    for (guint i = choices->count; i < end; i++) {
        guint job = choices->jobs[i];
        Costs rest = lot->burden.running;

        add_costs(&rest, &cost_to_go->burdens[job].running, -1);
        choices->to_come[i] = to_come - lot->cost - cost_to_go->surcharge[job] +
                              (lot->count > 1 ? least_of(rest) : 0);
    }
    choices->count = end;
}

void lu_cost_to_go_choose(LuCostToGo *cost_to_go, const guint64 *waiting, guint family,
                          LuChoices *choices)
{
    guint differing_count;
    float to_come = leave_out_placed(cost_to_go, waiting, &differing_count);
    guint others = cost_to_go->urgent_count - (cost_to_go->families[family].open.count > 0);

    choices->count = 0;
    choose_from(cost_to_go, &cost_to_go->families[family], waiting, to_come,
                others > 0 ? OWN_CHOICES : CHOICES_WITHOUT_FAMILIES, choices);

    guint end = (choices->count + OTHER_CHOICES + LU_BATCH / 2) / LU_BATCH * LU_BATCH;

    for (guint i = 0; others > 0 && choices->count < end; i++) {
        guint room = end - choices->count,
              wanted = MAX((room + others - 1) / others, LEAST_PER_FAMILY);

        if (cost_to_go->urgent[i] == family)
            continue;
        choose_from(cost_to_go, &cost_to_go->families[cost_to_go->urgent[i]], waiting, to_come,
                    MIN(wanted, room), choices);
        others--;
    }
    for (guint i = 0; i < differing_count; i++)
        cost_to_go->families[cost_to_go->differing[i]].differs = FALSE;
}
