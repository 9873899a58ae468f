#include "core/io/import/merge/line-fit.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/model/clock-change.h"

gboolean lu_line_is_blank(const LuPlan *plan)
{
    gboolean is_blank = lu_plan_job_count(plan) == 0 && plan->listing == NULL &&
                        plan->machine_count == plan->stage_count;

    for (guint i = 0; i < plan->machine_count && is_blank; i++) {
        const LuMachine *machine = &plan->machines[i];

        is_blank = *machine->name == 'M' &&
                   machine->name[1 + strspn(machine->name + 1, G_CSET_DIGITS)] == '\0' &&
                   machine->stops->len == 0 && !plan->links[i].has_transporter && i < 2;
    }
    return is_blank;
}

char *lu_list_machines(const LuPlan *plan)
{
    GString *names = g_string_new(NULL);

    for (guint j = 0; j < plan->machine_count; j++)
        if (!lu_plan_is_stand_in(plan, j))
            g_string_append_printf(names, j > 0 ? ", %s" : "%s",
                                   lu_quote(plan->machines[j].name).str);
    return g_string_free(names, FALSE);
}

guint lu_find_missing_stage(const LuLineMatch *match, const LuPlan *plan)
{
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        if (!lu_match_gives_stage(match, &plan->stages[stage]))
            return stage;
    }
    return LU_NO_STAGE;
}

static LuLineMatch match_names(const LuPlan *plan, const LuPlan *imported, const LuTable *times)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();

    for (guint j = 0;
         j < imported->machine_count && (times->header != LU_NOWHERE || lu_table_has_routes(times));
         j++)
        g_ptr_array_add(names, imported->machines[j].name);
    LuLineMatch match = lu_match_by_name(plan, names);
    if (lu_table_has_routes(times))
        lu_match_returns(&match, plan, imported);
    return match;
}

static gboolean fits_as_it_is(const LuLineMatch *match, const LuPlan *plan, const LuPlan *imported,
                              gboolean has_routes)
{
    gboolean fits = match->matched == imported->machine_count &&
                    (has_routes || lu_find_missing_stage(match, plan) == LU_NO_STAGE);

    for (guint job = 0; job < lu_plan_job_count(imported) && fits &&
                        (has_routes || imported->machine_count > imported->stage_count);
         job++)
        fits = lu_match_follows_line(match, plan, imported, lu_plan_job(imported, job));
    return fits;
}

static gboolean was_listed(const LuPlan *plan, const char *machine)
{
    return plan->listing != NULL &&
           g_ptr_array_find_with_equal_func(plan->listing->columns, machine, g_str_equal, NULL);
}

/* The first of the table's machines that the line lacks, and that is new; or LU_NO_MACHINE. */
static guint find_new_machine(const LuLineMatch *match, const LuPlan *plan, const LuPlan *imported,
                              gboolean has_routes)
{
    for (guint j = 0; j < imported->machine_count; j++) {
        const guint own = lu_plan_own_machine(imported, j);
        if (match->targets[j].end == 0 && (!was_listed(plan, imported->machines[j].name) ||
                                           (has_routes && match->targets[own].end != 0)))
            return j;
    }
    return LU_NO_MACHINE;
}

/* Puts it beside the table's other machines of its stage, or else behind the stage before. */
static void add_machine(LuPlan *plan, const LuLineMatch *match, const LuPlan *imported,
                        guint machine)
{
    const LuMachine *added = &imported->machines[machine];
    guint place = 0;

    for (guint j = 0; j < imported->stages[added->stage].end; j++) {
        if (match->targets[j].end == 0)
            continue;
        place = plan->machines[match->targets[j].first].stage + 1;
        if (imported->machines[j].stage == added->stage) {
            lu_plan_add_machine(plan, lu_plan_home_stage(plan, place - 1), added->name);
            return;
        }
    }
    lu_plan_add_stage(plan, added->name);
    for (guint stage = plan->stage_count - 1; stage > place; stage--) {
        lu_plan_swap_stages(plan, stage, stage - 1);
        plan->links[stage - 1] = stage > 1 ? plan->links[stage - 2] : (LuLink){0};
    }
}

/* A floor takes any route: it gains a machine, or a return, at its end. Its jobs do not go there.
 */
static gboolean extend_floor(LuPlan *plan, const LuLineMatch *match, const LuPlan *imported,
                             guint machine)
{
    const LuStage *theirs = &imported->stages[imported->machines[machine].stage];
    guint home = LU_NO_STAGE;
    for (guint j = theirs->own; j < theirs->own + lu_stage_size(theirs); j++)
        home = match->targets[j].end != 0
                   ? lu_plan_home_stage(plan, plan->machines[match->targets[j].first].stage)
                   : home;
    const gboolean is_twin = home != LU_NO_STAGE && !lu_stage_is_return(theirs);
    if (is_twin ? !lu_plan_has_room_for_machine(plan, home)
                : plan->stage_count == LU_MAX_STAGES ||
                      plan->machine_count +
                              (home != LU_NO_STAGE ? lu_stage_size(&plan->stages[home]) : 1) >
                          LU_MAX_MACHINES)
        return FALSE;
    if (is_twin)
        lu_plan_add_machine(plan, home, imported->machines[machine].name);
    else if (home != LU_NO_STAGE)
        lu_plan_add_return(plan, home);
    else
        lu_plan_add_stage(plan, imported->machines[machine].name);
    if (!is_twin)
        plan->links[plan->stage_count - 2].buffer = LU_BUFFER_UNLIMITED;
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        LuJob *job = lu_plan_edit_job(plan, index);
        for (guint stage = home; is_twin && stage != LU_NO_STAGE;
             stage = lu_plan_next_return(plan, home, stage))
            job->times[plan->stages[stage].end - 1] = LU_TIME_NONE;
        if (!is_twin)
            lu_job_set_time(job, &plan->stages[plan->stage_count - 1], LU_TIME_NONE);
    }
    return TRUE;
}

gboolean lu_fit_line(LuPlan *plan, const LuPlan *imported, const LuTable *times, gboolean replaced,
                     LuLineMatch *match, GPtrArray *notices, GError **error)
{
    const gboolean has_routes = lu_table_has_routes(times),
                   has_names = has_routes || times->header != LU_NOWHERE;
    g_autofree char *theirs = lu_list_machines(imported);
    g_autofree char *ours = lu_list_machines(plan);

    *match = match_names(plan, imported, times);
    if (replaced || lu_line_is_blank(plan)) {
        if (fits_as_it_is(match, plan, imported, has_routes) ||
            (!has_names && lu_match_by_place(match, plan, imported)))
            return TRUE;
        lu_match_take_line(match, plan, imported);
        if (has_routes && imported->passing)
            lu_plan_set_room(plan, TRUE);
        if (replaced)
            lu_notice(notices, _("The line’s machines become the table’s: %s."), theirs);
        return lu_plan_settle_hours(plan, notices, error);
    }
    if (match->matched < imported->machine_count && !has_routes &&
        lu_match_by_place(match, plan, imported))
        lu_notice(notices,
                  _("The table’s machines (%s) were taken in their order as the line’s (%s)."),
                  theirs, ours);

    for (guint added = 0, machine;
         (machine = find_new_machine(match, plan, imported, has_routes)) != LU_NO_MACHINE;
         added++) {
        const gboolean extends =
            has_routes &&
            ((plan->passing && lu_plan_job_count(plan) > 0) ||
             (lu_plan_job_count(plan) == 0 && lu_plan_is_stand_in(imported, machine)));
        if (match->matched == 0 || added == imported->machine_count ||
            (extends ? !extend_floor(plan, match, imported, machine)
                     : lu_plan_job_count(plan) > 0 || plan->stage_count == LU_MAX_STAGES ||
                           plan->machine_count + plan->stage_count > LU_MAX_MACHINES))
            return lu_fail(
                error, LU_ERROR_INVALID,
                _("The table’s machines (%s) are not the line’s (%s). Add the missing ones "
                  "to the line, leave out the columns that are no machines, or replace the jobs."),
                theirs, ours);
        if (!extends)
            add_machine(plan, match, imported, machine);
        lu_notice(notices, _("“%s” was added to the line."),
                  lu_quote(imported->machines[machine].name).str);
        *match = match_names(plan, imported, times);
    }
    for (guint j = 0; j < imported->machine_count; j++) {
        if (match->targets[j].end == 0)
            lu_notice(notices, _("“%s” is no longer on the line, so its times were not used."),
                      lu_quote(imported->machines[j].name).str);
    }
    return TRUE;
}
