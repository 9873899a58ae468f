#include "ui/results/adopt.h"

#include <glib/gi18n-lib.h>

#include "core/simulate/compare.h"
#include "ui/results/results.h"

void lu_adopt_candidate(LuDocument *document, const LuSchedule *candidate)
{
    const LuSchedule *current = lu_document_get_schedule(document);
    if (lu_is_order_of(current, candidate->order))
        return;
    g_autoptr(LuSchedule) kept = lu_schedule_ref(candidate);
    g_autofree char *gain = lu_describe_gain(lu_schedule_plan(current), &kept->totals,
                                             &current->totals, LU_AGAINST_PREVIOUS);
    lu_document_adopt(document, kept->order, _("Use this order"));
    lu_document_tell(document, TRUE, "%s", gain);
}
