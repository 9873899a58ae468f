/* An order in a population. It never changes, so threads may share it. */
#pragma once

#include "core/search/evaluate/packed.h"

typedef struct {
    gint64 tardiness;
    guint *order;
    /* By job, and 0 in the fixed head of the sequence. */
    gint16 *slot;     /* 0 for a pin */
    gint16 *follower; /* the next job, or −1 */
    guint length;     /* of those two, with padding */
} LuMember;

LuMember *lu_member_new(const LuPacked *packed, const guint *order, gint64 tardiness);
LuMember *lu_member_ref(LuMember *member);
void lu_member_unref(LuMember *member);

/* About how many jobs are placed differently; 0 only for the same order. */
double lu_member_distance(const LuMember *one, const LuMember *other);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuMember, lu_member_unref)
