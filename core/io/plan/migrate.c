#include "core/io/plan/migrate.h"

#include <glib/gi18n-lib.h>

/* The plan gave the family for every machine that did not give its own. */
static void spread_cleared_family(const LuValue *root, LuPlan *plan)
{
    g_autofree char *family = lu_value_copy_text(lu_value_optional(root, LU_OLD_PLAN_KEY));

    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (plan->machines[machine].cleared_family == NULL)
            plan->machines[machine].cleared_family = g_strdup(family);
    }
}

/* Where a link listed no trips, its cart set off when the last cleared job left the stage before.
 */
static void add_implied_trips(const LuValue *root, LuPlan *plan)
{
    const LuValue links = lu_value_optional(root, "links");

    for (LuValue link = {0}; lu_value_next(&links, &link);) {
        const LuTime left = plan->machines[plan->stages[link.index].first].cleared_leave;
        LuStage *ahead = &plan->stages[link.index + 1];

        if (!lu_value_optional(&link, "cleared_trips").node && left != LU_TIME_NONE)
            ahead->cleared_trips[ahead->cleared_trip_count++] = left;
    }
}

/* Two stages could have one name. */
static void keep_stages_apart(LuPlan *plan, GPtrArray *notices)
{
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        LuStage *own = &plan->stages[stage];
        char **name = own->name != NULL ? &own->name : &plan->machines[own->first].name;

        if (lu_plan_find_stage(plan, *name) == stage)
            continue;
        g_autofree char *repeated = *name;
        *name = lu_plan_unused_stage_name(plan, lu_shorten(repeated).str);
        lu_notice(notices, _("The name “%s” is repeated, and was kept apart as “%s”."),
                  lu_quote(repeated).str, *name);
    }
}

/* The list's values were not kept. It was last read in the plan's unit, as far as anyone can tell.
 */
static void note_unit_of_list(LuPlan *plan)
{
    if (plan->import.count > 0 && plan->listing == NULL)
        plan->listing = lu_listing_new(plan->unit, TRUE);
}

void lu_plan_migrate(const LuValue *root, LuPlan *plan)
{
    spread_cleared_family(root, plan);
    add_implied_trips(root, plan);
    note_unit_of_list(plan);
    keep_stages_apart(plan, root->reader->notices);
}
