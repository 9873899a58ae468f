/* How well each waiting job would follow a prefix on a line with no buffers, 16 jobs at a time.
 *
 * It only guides a search, so times are rounded to a grain at which everything fits 16 bits. A
 * profile is when the last job left each machine, counted from when it left the first. */
#pragma once

#include "core/search/evaluate/lanes.h"

/* No price is above this, and no waste plus price leaves 16 bits. */
#define LU_FIT_MAX_PRICE 8000

typedef struct {
    guint16 column;
    guint16 loss; /* waste + LU_FIT_MAX_PRICE − price */
} LuFitHit;

typedef struct {
    const LuPacked *packed;
    gboolean avx2;
    gint64 grain;
    guint16 cycle[LU_MAX_STAGES];
    guint16 *times; /* [job][machine] */

    guint count, stride; /* the waiting jobs, a column each */
    guint *jobs;
    guint16 *columns; /* [machine][column], and a last row of what turns departures into a loss */
} LuFit;

LuFit *lu_fit_new(const LuPacked *packed, LuVectors vectors);
void lu_fit_free(LuFit *fit);

/* The profile before the first free position. */
void lu_fit_first_profile(const LuFit *fit, guint16 *profile);

void lu_fit_add(LuFit *fit, guint job, guint price);
/* The last column takes its place. */
void lu_fit_remove(LuFit *fit, guint column);

/* Lists the waiting jobs whose loss after `profile` is below `limit`, and returns how many. A job's
 * waste is the idle time that it adds to the machines. */
guint lu_fit_find(const LuFit *fit, const guint16 *profile, guint limit, LuFitHit *hits);

/* Sets the profile after `job`, and returns its waste. */
guint lu_fit_advance(const LuFit *fit, const guint16 *profile, guint job, guint16 *next);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuFit, lu_fit_free)
