/* The dates that can be promised for the job last pointed at. */
#pragma once

#include "core/advice/promise.h"
#include "ui/results/results.h"
#include "ui/results/work.h"

typedef struct {
    LuSchedule *basis;      /* that the promise or the work is for */
    guint job;              /* likewise; LU_NO_JOB when there is none, or it is fixed */
    LuPromise *promise;     /* NULL until it is known */
    gboolean wants_best;    /* take the best place as soon as it is */
    gboolean has_reordered; /* the search for another order has ended */
    LuWork *work, *reordering;
} LuPromiseList;

const LuPromiseList *lu_results_get_promise(LuResults *self);

/* Moves the job to an offer's place, as one undo step, and with `as_due_date` makes its safe end
 * there its due date. */
void lu_results_take_promise(LuResults *self, LuPromiseKind which, gboolean as_due_date);
