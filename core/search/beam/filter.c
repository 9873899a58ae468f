#include "core/search/beam/filter.h"

#include "core/search/beam/tuning.h"

void lu_filter_init(LuFilter *filter, const LuGuide *guide)
{
    *filter = (LuFilter){.guide = guide, .guesses = g_new0(float, guide->count)};
}

void lu_filter_clear(LuFilter *filter)
{
    g_clear_pointer(&filter->guesses, g_free);
}

void lu_filter_begin(LuFilter *filter, guint slot, const float *lengths, gint64 completion)
{
    const LuGuide *guide = filter->guide;
    float late = guide->late_from[slot + 1];

    completion += (gint64)guide->pace;
    filter->changeover = beam_tuning.changeover_share * late * guide->changeover;
    filter->per_pace = late * guide->pace;
    for (guint job = 0; job < guide->count; job++)
        filter->guesses[job] =
            late * lengths[job] +
            (float)lu_packed_tardiness(guide->packed, guide->jobs[job], completion);
}

void lu_filter_apply(LuFilter *filter, guint family, float room, LuChoices *choices)
{
    const guint *families = filter->guide->families;
    guint kept = 0;

    if (choices->count <= LU_FILTER_AIM)
        return;
    room += filter->doubt * filter->per_pace;
    for (guint i = 0; i < choices->count; i++) {
        guint job = choices->jobs[kept] = choices->jobs[i];
        float to_come = choices->to_come[kept] = choices->to_come[i];

        kept +=
            to_come + filter->guesses[job] + filter->changeover * (float)(families[job] != family) <
            room;
    }
    filter->doubt += beam_tuning.doubt_step * (LU_FILTER_AIM - (float)kept);
    choices->count = kept;
}
