/* The late jobs of the plan's own order and then those at risk, with their causes and the moves
 * that would help. */
#pragma once

#include "core/advice/late.h"
#include "ui/results/results.h"
#include "ui/results/work.h"

typedef struct {
    LuSchedule *basis; /* that the rows are of; NULL until they are first shown */
    GArray *rows;      /* LuLateJob */
    guint late_count;  /* among them */
    LuRisk *risk;      /* NULL until the others have joined them */
    GArray *remedies;  /* LuPlace, for the first rows so far; at LU_NO_JOB where there is none */
    LuWork *work;
} LuLateList;

const LuLateList *lu_results_get_late(LuResults *self);

/* The move for a row: without a schedule if there is none, or it is not known yet. */
LuOffer lu_late_list_offer(const LuLateList *list, guint row);

/* Makes that move, as one undo step. */
void lu_results_use_remedy(LuResults *self, guint row);
