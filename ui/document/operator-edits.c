#include "ui/document/operator-edits.h"

#include <glib/gi18n.h>

#include "core/model/clock-text.h"
#include "core/model/date-text.h"

void lu_operators_add(LuDocument *document)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    const guint person = edited->operator_count;
    if (person == LU_MAX_OPERATORS) {
        lu_document_tell(document, FALSE, _("A plan is limited to %d operators"), LU_MAX_OPERATORS);
        return;
    }
    g_autofree char *name = lu_plan_unused_operator_name(edited);
    lu_plan_add_operator(edited, name);
    for (guint machine = 0; machine < edited->machine_count; machine++) {
        LuCrew *crew = &edited->machines[machine].crew;
        if (person > 0 ? *crew & LU_CREW_OF(person - 1) : !lu_plan_is_stand_in(edited, machine))
            *crew |= LU_CREW_OF(person);
    }
    lu_document_apply_or_tell(document, edited, _("Add an operator"));
}

/* A machine that loses its last operator runs without, which can surprise. */
static void tell_of_unmanned(LuDocument *document, const LuPlan *before, const LuPlan *after)
{
    for (guint machine = 0; machine < after->machine_count && after->operator_count > 0;
         machine++) {
        if (before->machines[machine].crew != 0 && after->machines[machine].crew == 0)
            lu_document_tell(document, TRUE,
                             _("Nobody runs “%s” now, so it is planned as needing nobody."),
                             lu_quote(after->machines[machine].name).str);
    }
}

void lu_operators_remove(LuDocument *document, guint person)
{
    g_autoptr(LuPlan) plan = lu_plan_ref(lu_document_get_plan(document));
    g_autoptr(LuPlan) edited = lu_plan_copy(plan);
    lu_plan_remove_operator(edited, person);
    if (!lu_document_apply_or_tell(document, edited, _("Remove an operator")))
        return;
    lu_document_tell(document, TRUE, _("Removed “%s”."),
                     lu_quote(plan->operators[person].name).str);
    tell_of_unmanned(document, plan, edited);
}

void lu_operators_set_runs(LuDocument *document, guint person, guint machine, gboolean runs)
{
    g_autoptr(LuPlan) plan = lu_plan_ref(lu_document_get_plan(document));
    g_autoptr(LuPlan) edited = lu_plan_copy(plan);
    LuCrew *crew = &edited->machines[machine].crew;
    *crew = runs ? *crew | LU_CREW_OF(person) : *crew & ~LU_CREW_OF(person);
    if (lu_document_apply_or_tell(document, edited, _("Change an operator")))
        tell_of_unmanned(document, plan, edited);
}

static LuWallTime today(const LuPlan *plan)
{
    return lu_floor_div(
               lu_clock_to_wall(plan->clock, plan->unit, MAX(plan->replanned_at, 0), LU_EDGE_START),
               LU_WALL_DAY) *
           LU_WALL_DAY;
}

static gboolean takes_all_of(const LuStop *stop, LuWallTime day)
{
    if (!lu_moment_is_dated(stop->from) || !lu_moment_is_dated(stop->to))
        return FALSE;
    const LuPeriod period = lu_period_between(stop->from, stop->to);
    return period.from <= day && period.to >= day + LU_WALL_DAY;
}

gboolean lu_operator_is_away_today(const LuPlan *plan, guint person)
{
    const GArray *stops = plan->operators[person].stops;
    for (guint i = 0; i < stops->len; i++) {
        if (takes_all_of(&g_array_index(stops, LuStop, i), today(plan)))
            return TRUE;
    }
    return FALSE;
}

void lu_operators_set_away_today(LuDocument *document, const LuPlan *plan, guint person,
                                 gboolean is_away)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(plan);
    GArray *stops = edited->operators[person].stops;
    const LuWallTime day = today(edited);
    for (guint i = stops->len; !is_away && i-- > 0;) {
        const LuStop stop = g_array_index(stops, LuStop, i);
        if (!takes_all_of(&stop, day))
            continue;
        const LuPeriod period = lu_period_between(stop.from, stop.to);
        g_array_remove_index(stops, i);
        if (period.to > day + LU_WALL_DAY)
            g_array_insert_vals(stops, i, &(LuStop){{LU_MOMENT_DATE, day + LU_WALL_DAY}, stop.to},
                                1);
        if (period.from < day)
            g_array_insert_vals(stops, i, &(LuStop){stop.from, {LU_MOMENT_DATE, day - LU_WALL_DAY}},
                                1);
    }
    if (is_away)
        g_array_append_vals(stops, &(LuStop){{LU_MOMENT_DATE, day}, {LU_MOMENT_DATE, day}}, 1);
    lu_document_apply_or_tell(document, edited, _("Change an operator"));
}
