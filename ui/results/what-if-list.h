/* What changes to the line would gain. The study goes on, and its rows stay, when it is not shown.
 */
#pragma once

#include "core/advice/what-if.h"
#include "ui/results/results.h"
#include "ui/results/work.h"

typedef struct {
    GArray *rows; /* LuWhatIf: those finished so far; NULL for none */
    gboolean complete;
    LuObjective goal; /* that the rows or the work are for */
    guint alpha;      /* likewise */
    LuWork *work;
} LuWhatIfList;

const LuWhatIfList *lu_results_get_what_ifs(LuResults *self);

/* Shows a row's line and order on the chart; NULL ends that. */
void lu_results_preview_what_if(LuResults *self, const LuWhatIf *row);

/* Makes the row's change and adopts its order, as one undo step. */
void lu_results_apply_what_if(LuResults *self, const LuWhatIf *row);
