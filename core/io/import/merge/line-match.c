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

typedef enum { BY_LISTED_NAME, BY_NAME, BY_PLAIN_NAME } Pass;

/* What each pass compares, as a new string or NULL. */
static char *key_in(Pass pass, const char *name, const char *listed_as)
{
    return pass == BY_LISTED_NAME ? g_strdup(listed_as)
           : pass == BY_NAME      ? g_strdup(name)
                                  : plain_name(listed_as != NULL ? listed_as : name);
}

/* Gives `target` to the first of `keys` that equals `key`, which it frees, and has none yet. */
static void offer(LuLineMatch *match, const GPtrArray *keys, char *key, LuTarget target)
{
    for (guint j = 0; j < keys->len && key != NULL; j++) {
        if (match->targets[j].end == 0 && g_str_equal(keys->pdata[j], key)) {
            set_target(match, j, target.first, target.end);
            break;
        }
    }
    g_free(key);
}

LuLineMatch lu_match_by_name(const LuPlan *plan, const GPtrArray *names)
{
    g_autoptr(GPtrArray) plain = g_ptr_array_new_with_free_func(g_free);
    LuLineMatch match = {0};

    for (guint j = 0; j < names->len; j++)
        g_ptr_array_add(plain, plain_name(names->pdata[j]));
    for (Pass pass = BY_LISTED_NAME; pass <= BY_PLAIN_NAME; pass++) {
        const GPtrArray *keys = pass == BY_PLAIN_NAME ? plain : names;

        for (guint i = 0; i < plan->machine_count; i++) {
            if (!match.is_given[i])
                offer(&match, keys,
                      key_in(pass, plan->machines[i].name, plan->machines[i].listed_as),
                      (LuTarget){i, i + 1});
        }
        for (const LuStage *stage = plan->stages; stage < plan->stages + plan->stage_count;
             stage++) {
            if (stage->name != NULL && !lu_match_gives_stage(&match, stage))
                offer(&match, keys, key_in(pass, stage->name, stage->listed_as),
                      (LuTarget){stage->first, stage->end});
        }
    }
    return match;
}

void lu_match_returns(LuLineMatch *match, const LuPlan *plan, const LuPlan *imported)
{
    for (guint j = 0; j < imported->machine_count; j++) {
        const LuTarget own = match->targets[lu_plan_own_machine(imported, j)];
        if (!lu_plan_is_stand_in(imported, j) || own.end == 0 || match->targets[j].end != 0)
            continue;
        const guint stage = imported->machines[j].stage,
                    their_home = lu_plan_home_stage(imported, stage),
                    home = plan->machines[own.first].stage;
        guint ours = home;
        for (guint theirs = their_home; theirs != stage && ours != LU_NO_STAGE;
             theirs = lu_plan_next_return(imported, their_home, theirs))
            ours = lu_plan_next_return(plan, home, ours);
        const guint shift =
            ours != LU_NO_STAGE ? plan->stages[ours].first - plan->stages[home].first : 0;
        if (ours != LU_NO_STAGE)
            set_target(match, j, own.first + shift, own.end + shift);
    }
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

gboolean lu_match_follows_line(const LuLineMatch *match, const LuPlan *plan, const LuPlan *imported,
                               const LuJob *job)
{
    guint theirs = LU_NO_STAGE, ours = 0;

    for (guint j = 0; j < imported->machine_count; j++) {
        guint stage = plan->machines[match->targets[j].first].stage;

        if (job->times[j] == LU_TIME_NONE || match->targets[j].end == 0)
            continue;
        if (theirs != LU_NO_STAGE &&
            (imported->machines[j].stage == theirs ? stage != ours : stage <= ours))
            return FALSE;
        theirs = imported->machines[j].stage;
        ours = stage;
    }
    return TRUE;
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
        if (lu_stage_is_return(&imported->stages[stage])) {
            if (stage == plan->stage_count) {
                lu_plan_add_stage(plan, imported->stages[stage].name);
                lu_plan_set_return(plan, stage, lu_plan_home_stage(imported, stage));
            }
            set_target(match, j, j, j + 1);
            continue;
        }
        LuMachine *machine = stage == plan->stage_count ? lu_plan_add_stage(plan, name)
                                                        : lu_plan_add_machine(plan, stage, name);

        if (before.targets[j].end != 0) {
            lu_machine_clear(machine);
            lu_machine_init_copy(machine, &old->machines[before.targets[j].first]);
            lu_set_string(&machine->name, name);
            lu_set_string(&machine->listed_as, NULL);
            machine->stage = stage;
        }
        lu_set_string(&plan->stages[stage].name, imported->stages[stage].name);
        set_target(match, j, j, j + 1);
    }
    for (guint s = 0; s + 1 < MIN(plan->stage_count, old->stage_count); s++) {
        plan->links[s] = old->links[s];
        if (lu_stage_is_return(&plan->stages[s + 1]))
            plan->links[s].buffer = LU_BUFFER_UNLIMITED;
    }
}
