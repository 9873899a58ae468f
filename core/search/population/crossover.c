#include "core/search/population/crossover.h"

#include <math.h>

#include "core/search/basics/order.h"
#include "core/search/population/tuning.h"

typedef struct {
    const LuPacked *packed;
    const LuMember *host, *donor;
    int count; /* of slots */
} Parents;

typedef struct {
    int host, donor; /* the slots before it */
    int shared;      /* the jobs that both have there */
} Cut;

/* LU_NO_JOB outside the order. */
static guint job_at(const Parents *parents, const LuMember *member, int slot)
{
    return slot < 0 || slot >= parents->count ? LU_NO_JOB
                                              : member->order[parents->packed->slots[slot]];
}

static gboolean are_kin(const Parents *parents, guint job, guint other)
{
    const guint *family = parents->packed->problem->family;

    return job != LU_NO_JOB && other != LU_NO_JOB && family[job] == family[other];
}

static void pass_host_job(const Parents *parents, Cut *cut)
{
    cut->shared += parents->donor->slot[job_at(parents, parents->host, cut->host++)] < cut->donor;
}

static void pass_donor_job(const Parents *parents, Cut *cut)
{
    cut->shared += parents->host->slot[job_at(parents, parents->donor, cut->donor++)] < cut->host;
}

static int harm_of(const Parents *parents, Cut cut)
{
    guint host_last = job_at(parents, parents->host, cut.host - 1);
    guint host_next = job_at(parents, parents->host, cut.host);
    guint donor_last = job_at(parents, parents->donor, cut.donor - 1);
    guint donor_next = job_at(parents, parents->donor, cut.donor);
    int unshared = cut.host + cut.donor - 2 * cut.shared;

    if (host_last == donor_last || host_next == donor_next)
        return unshared;
    if (are_kin(parents, host_last, host_next) || are_kin(parents, donor_last, donor_next))
        return unshared + population_tuning.new_seam + population_tuning.split_run;
    return unshared + population_tuning.new_seam;
}

static Cut draw_cut(const Parents *parents, int slot, LuRandom *random)
{
    int count = parents->count;
    Cut best = {0}, front = {0};
    double least = INFINITY;

    if (slot <= population_tuning.end_snap)
        return best;
    if (slot >= count - population_tuning.end_snap)
        return (Cut){count, count, count};
    while (front.donor < slot - population_tuning.leeway - 1)
        pass_donor_job(parents, &front);
    while (front.donor < MIN(slot + population_tuning.leeway, count - 1)) {
        pass_donor_job(parents, &front);
        while (front.host < front.donor - population_tuning.skew - 1)
            pass_host_job(parents, &front);
        for (Cut cut = front; cut.host < MIN(cut.donor + population_tuning.skew, count - 1);) {
            pass_host_job(parents, &cut);

            double harm = harm_of(parents, cut) + population_tuning.chance * lu_random_unit(random);

            if (harm < least) {
                least = harm;
                best = cut;
            }
        }
    }
    return best;
}

/* Where among `length` jobs the one from the donor's `slot` had best go. */
static int find_place(const Parents *parents, const guint *jobs, int length, int slot)
{
    guint job = job_at(parents, parents->donor, slot);
    guint old_before = job_at(parents, parents->donor, slot - 1);
    guint old_after = job_at(parents, parents->donor, slot + 1);
    double least = INFINITY;
    int best = 0;

    for (int place = 0; place <= length; place++) {
        guint before = place > 0 ? jobs[place - 1] : LU_NO_JOB;
        guint after = place < length ? jobs[place] : LU_NO_JOB;
        double harm = place > slot ? place - slot : population_tuning.early_slot * (slot - place);

        if (!are_kin(parents, before, job) && !are_kin(parents, job, after))
            harm += population_tuning.new_run * (1 + are_kin(parents, before, after));
        harm += population_tuning.old_neighbour * ((before == old_before) + (after == old_after));
        if (harm < least) {
            least = harm;
            best = place;
        }
    }
    return best;
}

static gboolean is_between(int slot, int from, int to)
{
    return from <= slot && slot < to;
}

void lu_crossover(const LuPacked *packed, const LuMember *host, const LuMember *donor, int from,
                  int to, LuRandom *random, guint *child)
{
    const Parents parents = {packed, host, donor, (int)packed->free_count};
    const Cut first = draw_cut(&parents, from, random), last = draw_cut(&parents, to, random);

    if (first.host >= last.host || first.donor >= last.donor) {
        memcpy(child, host->order, packed->job_count * sizeof(guint));
        return;
    }

    g_autofree guint *jobs = g_new0(guint, parents.count + 1);
    int length = 0;

    for (int slot = 0; slot < parents.count; slot++) {
        guint job = job_at(&parents, host, slot);

        if (slot == first.host)
            for (int given = first.donor; given < last.donor; given++)
                jobs[length++] = job_at(&parents, donor, given);
        if (!is_between(slot, first.host, last.host) &&
            !is_between(donor->slot[job], first.donor, last.donor))
            jobs[length++] = job;
    }
    for (int slot = 0; slot < parents.count; slot++) {
        guint job = job_at(&parents, donor, slot);

        if (is_between(slot, first.donor, last.donor) ||
            !is_between(host->slot[job], first.host, last.host))
            continue;

        int place = find_place(&parents, jobs, length, slot);

        memmove(jobs + place + 1, jobs + place, (length++ - place) * sizeof(guint));
        jobs[place] = job;
    }
    lu_order_fill(packed->problem, jobs, child);
}
