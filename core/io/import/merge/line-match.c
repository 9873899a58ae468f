#include "core/io/import/merge/line-match.h"

#include "core/io/sheet/measure.h"

static char *plain_name(const char *name)
{
    LuMeasure measure;
    g_autofree char *plain = lu_heading_split(name, &measure);

    return g_utf8_casefold(plain, -1);
}

static void set_target(LuLineMatch *match, guint machine, guint first, guint end)
{
    match->matched += match->targets[machine].end == 0;
    match->targets[machine].first = first;
    match->targets[machine].end = end;
    for (guint each = first; each < end; each++)
        match->is_given[each] = TRUE;
}

static void match_machines(LuLineMatch *match, const LuPlan *plan, const LuPlan *imported)
{
    g_autoptr(GPtrArray) ours = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < plan->machine_count; i++)
        g_ptr_array_add(ours, plain_name(plan->machines[i].name));
    for (guint j = 0; j < imported->machine_count; j++) {
        guint same = lu_plan_find_machine(plan, imported->machines[j].name);

        if (same != LU_NO_MACHINE && !match->is_given[same])
            set_target(match, j, same, same + 1);
    }
    for (guint j = 0; j < imported->machine_count; j++) {
        g_autofree char *name = plain_name(imported->machines[j].name);

        for (guint i = 0; i < plan->machine_count && match->targets[j].end == 0; i++) {
            if (!match->is_given[i] && g_str_equal(ours->pdata[i], name))
                set_target(match, j, i, i + 1);
        }
    }
}

static gboolean others_give(const LuLineMatch *match, guint machine, const LuStage *stage)
{
    for (guint each = stage->first; each < stage->end; each++) {
        if (match->is_given[each] &&
            (each < match->targets[machine].first || each >= match->targets[machine].end))
            return TRUE;
    }
    return FALSE;
}

/* Whether all jobs so far take the same time on each machine of the stage. */
static gboolean has_twins(const LuPlan *plan, const LuStage *stage)
{
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        if (!lu_job_has_one_time(lu_plan_job(plan, job), stage))
            return FALSE;
    }
    return TRUE;
}

LuLineMatch lu_match_by_name(const LuPlan *plan, const LuPlan *imported)
{
    LuLineMatch match = {0};

    match_machines(&match, plan, imported);
    for (guint s = 0; s < plan->stage_count; s++) {
        const LuStage *stage = &plan->stages[s];
        g_autofree char *ours = stage->name != NULL ? plain_name(stage->name) : NULL;

        for (guint j = 0; j < imported->machine_count && ours != NULL; j++) {
            g_autofree char *name = plain_name(imported->machines[j].name);
            gboolean is_inside =
                match.targets[j].end > stage->first && match.targets[j].end <= stage->end;

            if ((is_inside || match.targets[j].end == 0) && !others_give(&match, j, stage) &&
                (g_str_equal(name, ours) || (is_inside && has_twins(plan, stage))))
                set_target(&match, j, stage->first, stage->end);
        }
    }
    return match;
}

gboolean lu_match_by_place(LuLineMatch *match, const LuPlan *plan, const LuPlan *imported)
{
    if (imported->machine_count != imported->stage_count ||
        imported->stage_count != plan->stage_count)
        return FALSE;
    for (guint j = 0; j < plan->stage_count; j++) {
        if (match->targets[j].end != 0 && plan->machines[match->targets[j].first].stage != j)
            return FALSE;
    }
    for (guint j = 0; j < plan->stage_count; j++)
        set_target(match, j, plan->stages[j].first, plan->stages[j].end);
    return TRUE;
}

gboolean lu_match_gives_stage(const LuLineMatch *match, const LuStage *stage)
{
    for (guint machine = stage->first; machine < stage->end; machine++) {
        if (match->is_given[machine])
            return TRUE;
    }
    return FALSE;
}

const LuJob *lu_match_find_stray_job(const LuLineMatch *match, const LuPlan *plan,
                                     const LuPlan *imported)
{
    for (guint i = 0; i < lu_plan_job_count(imported); i++) {
        const LuJob *job = lu_plan_job(imported, i);
        guint theirs = LU_NO_STAGE, ours = 0;

        for (guint j = 0; j < imported->machine_count; j++) {
            guint stage = plan->machines[match->targets[j].first].stage;

            if (job->times[j] == LU_TIME_NONE)
                continue;
            if (theirs != LU_NO_STAGE &&
                (imported->machines[j].stage == theirs ? stage != ours : stage <= ours))
                return job;
            theirs = imported->machines[j].stage;
            ours = stage;
        }
    }
    return NULL;
}

void lu_match_take_line(LuLineMatch *match, LuPlan *plan, const LuPlan *imported)
{
    g_autoptr(LuPlan) old = lu_plan_copy(plan);
    const LuLineMatch before = *match;

    while (plan->stage_count > 0)
        lu_plan_remove_stage(plan, plan->stage_count - 1);
    *match = (LuLineMatch){0};
    for (guint j = 0; j < imported->machine_count; j++) {
        const char *name = imported->machines[j].name;
        guint stage = imported->machines[j].stage;
        LuMachine *machine = stage == plan->stage_count ? lu_plan_add_stage(plan, name)
                                                        : lu_plan_add_machine(plan, stage, name);

        if (before.targets[j].end != 0) {
            lu_machine_clear(machine);
            lu_machine_init_copy(machine, &old->machines[before.targets[j].first]);
            lu_set_string(&machine->name, name);
            machine->stage = stage;
        }
        lu_set_string(&plan->stages[stage].name, imported->stages[stage].name);
        set_target(match, j, j, j + 1);
    }
    for (guint s = 0; s + 1 < MIN(plan->stage_count, old->stage_count); s++)
        plan->links[s] = old->links[s];
}
