/* The candidates ticked for a side-by-side comparison. An order is ticked in every list that
 * holds it. */
#pragma once

#include "core/simulate/compare.h"
#include "core/simulate/comparison.h"
#include "ui/results/results.h"
#include "ui/results/work.h"

typedef struct {
    guint count;
    LuSchedule *schedules[LU_MAX_COMPARED];
    char *names[LU_MAX_COMPARED];
    LuRisk *risks[LU_MAX_COMPARED]; /* NULL until known */
    LuComparison *comparison;       /* of all of them; NULL for fewer than two */
    gboolean are_offered;           /* Lineup picked them */
    LuWork *rule, *search;          /* for the offered orders that are still to come */
} LuPicks;

const LuPicks *lu_results_get_picks(LuResults *self);
gboolean lu_results_is_picked(LuResults *self, const LuSchedule *schedule);
/* The same for an order on the plan's own line. */
gboolean lu_results_is_order_picked(LuResults *self, const guint *order);

/* Ticks or unticks a schedule of the plan's jobs. One too many is refused with a message. */
void lu_results_toggle_pick(LuResults *self, const LuSchedule *schedule, const char *name);

/* Makes a pick the one that the others are measured against. */
void lu_results_put_pick_first(LuResults *self, guint pick);
/* Adds the current order as that one. It must not be picked, and there must be room. */
void lu_results_pick_current(LuResults *self);

void lu_results_clear_picks(LuResults *self);

/* Picks the current order, and as they are found the recommended one, the paper's and that of the
 * due dates. Orders that are the same share one pick. Withdrawing drops such picks, and no others.
 */
void lu_results_offer_picks(LuResults *self);
void lu_results_withdraw_offer(LuResults *self);

/* "Current order", translated. A pick of that name is renamed when the sequence changes. */
const char *lu_current_order_name(void);
