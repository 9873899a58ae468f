/* Labels: prefixes of an order, reduced to what their future depends on.
 *
 * A label is an array of gint64: first the criteria, on each of which less is never worse (the
 * objective so far, when each machine was left, when each buffer place comes free), then the last
 * job, then the free jobs in their order, a byte each. */
#pragma once

#include "core/search/evaluate/heads.h"

/* A set of free jobs is a bit for each. */
#define LU_MAX_EXACT_JOBS 32

typedef struct {
    const LuPacked *packed;
    LuObjective objective;
    guint criteria, size;        /* in gint64 */
    guint places[LU_MAX_STAGES]; /* by link: how many buffer places can still matter */
} LuLabelFormat;

LuLabelFormat lu_label_format(const LuPacked *packed, LuObjective objective);

/* Between a label and the rows of a head table before `position`. The free jobs are not touched. */
void lu_label_store(const LuLabelFormat *format, gint64 *label, const LuHeads *heads,
                    guint position);
void lu_label_load(const LuLabelFormat *format, const gint64 *label, LuHeads *heads,
                   guint position);

static inline guint8 *lu_label_path(const LuLabelFormat *format, gint64 *label)
{
    return (guint8 *)(label + format->criteria + 1);
}

/* Whether, of two labels for the same jobs, `a` can do all that `b` can at no more cost. */
static inline gboolean lu_label_dominates(const LuLabelFormat *format, const gint64 *a,
                                          const gint64 *b)
{
    const LuProblem *problem = format->packed->problem;
    guint last = format->criteria;

    if ((a[0] > b[0]) | (a[1] > b[1]) | (a[last - 1] > b[last - 1]))
        return FALSE;
    for (guint i = 2; i + 1 < last; i++)
        if (a[i] > b[i])
            return FALSE;
    return !problem->has_changeovers || problem->family[a[last]] == problem->family[b[last]];
}

/* The labels of one set of free jobs. */
typedef struct {
    guint32 set, count;
    gint64 *labels;
} LuLabelGroup;

/* The groups for the sets of one size. */
typedef struct {
    GArray *groups;    /* LuLabelGroup */
    GPtrArray *blocks; /* hold the labels */
    gint64 *spare;     /* the unused end of the last block */
    gsize spare_size, bytes;
    guint32 *index; /* open addressing: a group's place plus 1, or 0 */
    guint index_shift;
} LuLayer;

LuLayer *lu_layer_new(void);
void lu_layer_free(LuLayer *layer);

/* Copies `count` labels of `size` as the group of a set that has none yet. */
void lu_layer_add(LuLayer *layer, guint32 set, const gint64 *labels, guint count, guint size);
/* Takes over the groups of `other`, and frees it. */
void lu_layer_absorb(LuLayer *layer, LuLayer *other);

/* Call lu_layer_index() after the last change and before lu_layer_find(), which may give NULL. */
void lu_layer_index(LuLayer *layer);
const LuLabelGroup *lu_layer_find(const LuLayer *layer, guint32 set);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuLayer, lu_layer_free)
