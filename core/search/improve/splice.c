#include "core/search/improve/splice.h"

#include <math.h>

/* Shares of the free jobs. */
#define EARLIEST_CUT 0.2
#define LATEST_CUT 0.85

/* What counts against a cut, in jobs that only one of the orders has before it. */
#define CHANCE 6 /* at most */
#define SPLIT_RUN 4

static gboolean splits_run(const LuPacked *packed, const guint *order, guint slot)
{
    const guint *family = packed->problem->family;

    return family[order[packed->slots[slot - 1]]] == family[order[packed->slots[slot]]];
}

static guint draw_cut(const LuPacked *packed, const guint *head, const guint *tail,
                      LuRandom *random)
{
    g_autofree gboolean *in_one = g_new0(gboolean, packed->job_count);
    double least = INFINITY;
    guint cut = 0;
    int unshared = 0;

    for (guint slot = 1; slot < LATEST_CUT * packed->free_count; slot++) {
        guint position = packed->slots[slot - 1];

        unshared += (in_one[head[position]] ^= TRUE) ? 1 : -1;
        unshared += (in_one[tail[position]] ^= TRUE) ? 1 : -1;

        double harm = unshared + CHANCE * lu_random_unit(random) +
                      SPLIT_RUN * (splits_run(packed, head, slot) + splits_run(packed, tail, slot));

        if (slot > EARLIEST_CUT * packed->free_count && harm < least) {
            least = harm;
            cut = slot;
        }
    }
    return cut;
}

void lu_splice(const LuPacked *packed, const guint *head, const guint *tail, LuRandom *random,
               guint *child)
{
    g_autofree gboolean *placed = g_new0(gboolean, packed->job_count);
    guint next = draw_cut(packed, head, tail, random);

    memcpy(child, head, packed->job_count * sizeof(guint));
    for (guint slot = 0; slot < next; slot++)
        placed[head[packed->slots[slot]]] = TRUE;
    for (guint slot = 0; slot < packed->free_count; slot++)
        if (!placed[tail[packed->slots[slot]]])
            child[packed->slots[next++]] = tail[packed->slots[slot]];
}
