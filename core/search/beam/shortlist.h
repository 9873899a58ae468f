/* The best children of one level of a beam search, no two of them alike. */
#pragma once

#include "core/model/error.h"

/* A prefix: its last job, and its place in the level before. */
typedef struct {
    guint32 parent : 21, job : 11;
} LuBeamLink;
G_STATIC_ASSERT(LU_MAX_JOBS <= 1 << 11);

typedef struct {
    gint32 loss;
    LuBeamLink link;
    guint32 key; /* of children with the same, only the best is kept */
} LuBeamChild;

typedef struct {
    guint width; /* may be lowered between levels, and raised again as far as it was */
    guint count;
    LuBeamChild *children;
    gint32 limit;  /* a child needs a loss below it */
    guint32 *seen; /* open addressing by key: a child's place plus 1 */
    guint seen_mask;
    double work; /* for the owner to collect */
} LuShortlist;

void lu_shortlist_init(LuShortlist *list, guint width);
void lu_shortlist_clear(LuShortlist *list);

/* Empties it for the next level. */
void lu_shortlist_begin(LuShortlist *list);
/* Keeps at most `width` children. */
void lu_shortlist_prune(LuShortlist *list);
/* Prunes, and brings the best roughly to the front: with the best parents first, the limit soon
 * turns most of their children away. */
void lu_shortlist_end(LuShortlist *list);
/* Returns the place of the child with this link. If there is none it is added, to a full list in
 * the place of the last. */
guint lu_shortlist_include(LuShortlist *list, LuBeamLink link);
/* Sorts by loss. Ties keep their order, whatever the C library. */
void lu_shortlist_sort(LuShortlist *list);

/* The child's loss is below the limit. */
static inline void lu_shortlist_add(LuShortlist *list, LuBeamChild child)
{
    list->children[list->count++] = child;
    if (list->count == 2 * list->width + 4)
        lu_shortlist_prune(list);
}

/* Reads the `length` jobs that end in `link` off a trail, which has `width` links for each. */
void lu_trail_read(const LuBeamLink *trail, guint width, LuBeamLink link, guint length,
                   guint *jobs);
