/* One state of any line (see hybrid.h), without vectors. The packed problem is in the hybrid form.
 */
#pragma once

#include "core/search/evaluate/packed.h"

/* Places `job` behind the others, and returns its completion. */
gint64 lu_state_place(const LuPacked *packed, gint64 *state, guint job);

/* The idle time so far, in packed form. Placing a job can lower it. */
gint64 lu_state_idle(const LuPacked *packed, const gint64 *state);
/* The part of it that lies before each machine's and cart's last job, which no job can take back.
 */
gint64 lu_state_past_idle(const LuPacked *packed, const gint64 *state);

/* No later state lets `machine` finish `time` of work that arrives at `arrive` before this. */
gint64 lu_state_earliest_finish(const LuPacked *packed, const gint64 *state, guint machine,
                                gint64 arrive, gint64 time);

/* See LuPrices. */
gint64 lu_state_progress(const LuPacked *packed, const gint64 *state, const LuPrices *prices);
/* Sets `moments`, by machine, to those that the progress counts up to. */
void lu_state_usable(const LuPacked *packed, const gint64 *state, const LuPrices *prices,
                     gint64 *moments);
