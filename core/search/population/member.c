#include "core/search/population/member.h"

#include "core/search/basics/order.h"

#define BLOCK 16 /* jobs that are compared at once */

/* A job counts toward a distance by how far it has moved, and by whether another job follows it. */
#define FAR_SLOTS 4 /* a longer way counts no more */
#define FOLLOWER_SHARE 0.3

G_STATIC_ASSERT(LU_MAX_JOBS <= G_MAXINT16 / FAR_SLOTS);

LuMember *lu_member_new(const LuPacked *packed, const guint *order, gint64 tardiness)
{
    LuMember *member = g_atomic_rc_box_new(LuMember);
    guint length = (packed->job_count / BLOCK + 1) * BLOCK;
    gint16 *rows = g_new0(gint16, 2 * (gsize)length), follower = -1;

    *member =
        (LuMember){tardiness, lu_order_copy(packed->problem, order), rows, rows + length, length};
    for (guint slot = 0; slot < packed->free_count; slot++)
        member->slot[order[packed->slots[slot]]] = (gint16)slot;
    for (guint position = packed->job_count; position-- > packed->first;) {
        member->follower[order[position]] = follower;
        follower = (gint16)order[position];
    }
    return member;
}

LuMember *lu_member_ref(LuMember *member)
{
    return g_atomic_rc_box_acquire(member);
}

static void clear_member(gpointer data)
{
    LuMember *member = data;

    g_free(member->order);
    g_free(member->slot);
}

void lu_member_unref(LuMember *member)
{
    g_atomic_rc_box_release_full(member, clear_member);
}

double lu_member_distance(const LuMember *one, const LuMember *other)
{
    gint16 moved = 0, parted = 0;

    for (gsize block = 0; block < one->length; block += BLOCK) {
        for (gsize i = 0; i < BLOCK; i++) {
            gint16 ahead = (gint16)(one->slot[block + i] - other->slot[block + i]);
            gint16 behind = (gint16)-ahead, way = (gint16)MAX(ahead, behind);

            moved = (gint16)(moved + MIN(way, FAR_SLOTS));
            parted = (gint16)(parted + (one->follower[block + i] != other->follower[block + i]));
        }
    }
    return (1 - FOLLOWER_SHARE) * moved / FAR_SLOTS + FOLLOWER_SHARE * parted;
}
