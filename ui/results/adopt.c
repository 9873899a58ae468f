#include "ui/results/adopt.h"

#include <glib/gi18n-lib.h>

#include "core/model/sequence.h"
#include "core/simulate/compare.h"
#include "ui/results/results.h"

static gboolean adopt_line(LuDocument *document, const LuSchedule *candidate)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    lu_plan_take_problem(edited, lu_schedule_plan(candidate));
    lu_plan_set_order(edited, candidate->order);
    return lu_document_apply_or_tell(document, edited, _("Change the line"));
}

void lu_adopt_candidate(LuDocument *document, const LuSchedule *candidate)
{
    const LuSchedule *current = lu_document_get_schedule(document);
    if (lu_is_same_outcome(current, candidate)) {
        lu_document_set_preview(document, NULL, LU_PREVIEW_CANDIDATE, NULL);
        return;
    }
    g_autoptr(LuSchedule) kept = lu_schedule_ref(candidate);
    g_autofree char *change = lu_describe_change(kept, current, LU_AGAINST_PREVIOUS);
    if (lu_plan_same_problem(lu_schedule_plan(kept), lu_schedule_plan(current)))
        lu_document_adopt(document, kept->order, _("Use this order"));
    else if (!adopt_line(document, kept))
        return;
    lu_document_tell(document, TRUE, "%s", change);
}
