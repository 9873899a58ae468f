#include "core/search/evaluate/tails.h"

LuTails *lu_tails_new(const LuPacked *packed)
{
    LuTails *tails = g_new0(LuTails, 1);
    gsize size = (gsize)(packed->job_count + 1) * packed->machine_count;

    tails->packed = packed;
    tails->length = packed->job_count;
    tails->from_ready = g_new0(gint64, size);
    tails->from_leave = g_new0(gint64, size);
    tails->released = g_new0(gint64, packed->job_count + 1);
    return tails;
}

void lu_tails_free(LuTails *tails)
{
    g_free(tails->from_ready);
    g_free(tails->from_leave);
    g_free(tails->released);
    g_free(tails);
}

/* By machine, the longest path from a job of `family` leaving, through the jobs from `position`. */
static inline void paths_onward(const LuTails *tails, guint position, guint family, gint64 *paths)
{
    const LuPacked *packed = tails->packed;
    gsize machines = packed->machine_count;
    const gint64 *from_ready = tails->from_ready + position * machines;
    const gint64 *from_leave = tails->from_leave + position * machines;
    const gint64 *changeovers = NULL;
    gint64 scratch[LU_MAX_STAGES];

    if (packed->problem->has_changeovers)
        changeovers = lu_changeovers_row(packed->changeovers, family,
                                         packed->problem->family[tails->order[position]], scratch);
    for (guint j = 0; j < machines; j++)
        paths[j] = MAX(from_ready[j] + (changeovers != NULL ? changeovers[j] : 0),
                       from_leave[j] + packed->cycle[j]);
}

static void fill_row(LuTails *tails, guint position)
{
    const LuPacked *packed = tails->packed;
    gsize machines = packed->machine_count;
    guint job = tails->order[position];
    const gint64 *times = lu_packed_record(packed, job);
    gint64 *from_ready = tails->from_ready + position * machines;
    gint64 *from_leave = tails->from_leave + position * machines;
    gint64 path = 0;

    if (position + 1 < tails->length)
        paths_onward(tails, position + 1, packed->problem->family[job], from_leave);
    else
        memset(from_leave, 0, machines * sizeof(gint64));
    for (gsize j = machines; j-- > 0;) {
        from_leave[j] = MAX(from_leave[j], path);
        from_ready[j] = path = from_leave[j] + times[j];
    }
    tails->released[position] =
        MAX(tails->released[position + 1], times[machines + LU_FIELD_RELEASE] + path);
    for (gsize j = 0; j + 1 < machines; j++)
        if (packed->buffer[j] < tails->length - position)
            from_ready[j + 1] =
                MAX(from_ready[j + 1], from_leave[packed->buffer[j] * machines + j]);
}

void lu_tails_set(LuTails *tails, const guint *order, guint length)
{
    tails->order = order;
    tails->length = length;
    tails->released[length] = 0;
    for (guint position = length; position-- > tails->packed->first;)
        fill_row(tails, position);
}

gint64 lu_tails_join(const LuTails *tails, const LuHeads *head, guint position)
{
    const LuPacked *packed = tails->packed;
    gsize machines = packed->machine_count;
    const gint64 *leave = lu_heads_leave_before(head, position);
    gint64 makespan = tails->released[position];
    gint64 paths[LU_MAX_STAGES];

    if (position == tails->length)
        return leave[machines - 1];
    paths_onward(tails, position, lu_heads_family_before(head, position), paths);
    for (guint j = 0; j < machines; j++)
        makespan = MAX(makespan, leave[j] + paths[j]);

    /* The next jobs into a buffer wait for places that jobs of the head give up. */
    for (guint j = 0; packed->depth > 0 && j < machines; j++) {
        guint places = packed->buffer[j] == LU_BUFFER_UNLIMITED ? 0 : packed->buffer[j];

        for (guint k = MAX(position, places); k < MIN(position + places, tails->length); k++)
            makespan = MAX(makespan, lu_heads_ready(head, k)[packed->room[j]] +
                                         tails->from_leave[k * machines + j]);
    }
    return makespan;
}
