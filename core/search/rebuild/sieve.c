#include "core/search/rebuild/sieve.h"

#define CHANGEOVER_SHARE 0.6F /* the rest is taken to fall in idle time */
#define ADJUSTMENT 0.0005F    /* of the doubt, for each choice too few */

void lu_sieve_init(LuSieve *sieve, const LuGuide *guide)
{
    *sieve = (LuSieve){.guide = guide, .guesses = g_new0(float, guide->count)};
}

void lu_sieve_clear(LuSieve *sieve)
{
    g_clear_pointer(&sieve->guesses, g_free);
}

void lu_sieve_begin(LuSieve *sieve, guint slot, const float *lengths, gint64 completion)
{
    const LuGuide *guide = sieve->guide;
    float late = guide->late_from[slot + 1];

    completion += (gint64)guide->pace;
    sieve->changeover = CHANGEOVER_SHARE * late * guide->changeover;
    sieve->per_pace = late * guide->pace;
    for (guint job = 0; job < guide->count; job++)
        sieve->guesses[job] =
            late * lengths[job] +
            (float)lu_packed_tardiness(guide->packed, guide->jobs[job], completion);
}

void lu_sieve_sift(LuSieve *sieve, guint family, float room, LuChoices *choices)
{
    const guint *families = sieve->guide->families;
    guint kept = 0;

    if (choices->count <= LU_SIEVE_AIM)
        return;
    room += sieve->doubt * sieve->per_pace;
    for (guint i = 0; i < choices->count; i++) {
        guint job = choices->jobs[kept] = choices->jobs[i];
        float to_come = choices->to_come[kept] = choices->to_come[i];

        kept +=
            to_come + sieve->guesses[job] + sieve->changeover * (float)(families[job] != family) <
            room;
    }
    sieve->doubt += ADJUSTMENT * (LU_SIEVE_AIM - (float)kept);
    choices->count = kept;
}
