/* Adding, removing and moving the stages and machines of a plan, with the jobs' data following. */
#include "core/model/plan.h"

#include <string.h>

/* A line to be, as the old index of each of its stages and machines; LU_NO_… for a new one. */
typedef struct {
    guint stage_count, machine_count;
    guint stages[LU_MAX_STAGES], sizes[LU_MAX_STAGES];
    guint machines[LU_MAX_MACHINES];
} Outline;

static void outline_machine(Outline *outline, guint machine)
{
    g_assert(outline->machine_count < LU_MAX_MACHINES);
    outline->machines[outline->machine_count++] = machine;
    outline->sizes[outline->stage_count - 1]++;
}

/* Appends a stage with its machines, but for `without`. */
static void outline_stage(Outline *outline, const LuPlan *plan, guint stage, guint without)
{
    g_assert(outline->stage_count < LU_MAX_STAGES);
    outline->stages[outline->stage_count++] = stage;
    if (stage == LU_NO_STAGE)
        return;
    for (guint machine = plan->stages[stage].first; machine < plan->stages[stage].end; machine++) {
        if (machine != without)
            outline_machine(outline, machine);
    }
}

static void rearrange_job(LuJob *job, const Outline *outline, const guint *new_index)
{
    LuTime *times = g_new0(LuTime, outline->machine_count);
    gboolean *on = g_new0(gboolean, outline->machine_count);
    LuRate *rates = job->rates != NULL ? g_new(LuRate, outline->machine_count) : NULL;
    for (guint machine = 0; machine < outline->machine_count; machine++) {
        if (rates != NULL)
            rates[machine] = outline->machines[machine] != LU_NO_MACHINE
                                 ? job->rates[outline->machines[machine]]
                                 : LU_RATE_NONE;
        if (outline->machines[machine] != LU_NO_MACHINE) {
            times[machine] = job->times[outline->machines[machine]];
            on[machine] = job->on[outline->machines[machine]];
        }
    }
    LuRecord *records = job->records != NULL ? g_new(LuRecord, outline->stage_count) : NULL;
    for (guint stage = 0; records != NULL && stage < outline->stage_count; stage++) {
        const guint old = outline->stages[stage];
        records[stage] = LU_RECORD_NONE;
        if (old != LU_NO_STAGE && job->records[old].machine != LU_NO_MACHINE &&
            new_index[job->records[old].machine] != LU_NO_MACHINE) {
            records[stage] = job->records[old];
            records[stage].machine = new_index[records[stage].machine];
        }
    }
    g_free(job->times);
    g_free(job->on);
    g_free(job->records);
    g_free(job->rates);
    job->rates = rates;
    job->times = times;
    job->on = on;
    job->records = records;
    job->stage_count = outline->stage_count;
    job->machine_count = outline->machine_count;
}

/* New stages and machines are left zeroed. Those left out must have been cleared. */
static void rearrange(LuPlan *plan, const Outline *outline)
{
    g_autofree LuStage *stages = g_memdup2(plan->stages, sizeof plan->stages);
    g_autofree LuMachine *machines = g_memdup2(plan->machines, sizeof plan->machines);
    guint new_index[LU_MAX_MACHINES];
    for (guint machine = 0; machine < LU_MAX_MACHINES; machine++)
        new_index[machine] = LU_NO_MACHINE;

    guint machine = 0;
    for (guint index = 0; index < outline->stage_count; index++) {
        LuStage *stage = &plan->stages[index];
        *stage =
            outline->stages[index] != LU_NO_STAGE ? stages[outline->stages[index]] : (LuStage){0};
        stage->own = lu_stage_is_return(stage) ? stage->own : LU_NO_MACHINE;
        stage->first = machine;
        stage->end = machine + outline->sizes[index];
        for (; machine < stage->end; machine++) {
            const guint old = outline->machines[machine];
            plan->machines[machine] = old != LU_NO_MACHINE ? machines[old] : (LuMachine){0};
            plan->machines[machine].stage = index;
            if (old != LU_NO_MACHINE)
                new_index[old] = machine;
        }
    }
    /* A return finds its home by any machine that this has kept. */
    for (LuStage *stage = plan->stages; stage < plan->stages + outline->stage_count; stage++) {
        guint kept = stage->own;
        while (kept != LU_NO_MACHINE && new_index[kept] == LU_NO_MACHINE)
            kept++;
        stage->own = kept != LU_NO_MACHINE ? new_index[kept] : stage->first;
    }
    for (guint job = 0; job < lu_plan_job_count(plan); job++)
        rearrange_job(lu_plan_edit_job(plan, job), outline, new_index);
    plan->stage_count = outline->stage_count;
    plan->machine_count = outline->machine_count;
}

LuMachine *lu_plan_add_stage(LuPlan *plan, const char *name)
{
    Outline outline = {0};
    for (guint stage = 0; stage < plan->stage_count; stage++)
        outline_stage(&outline, plan, stage, LU_NO_MACHINE);
    outline_stage(&outline, plan, LU_NO_STAGE, LU_NO_MACHINE);
    outline_machine(&outline, LU_NO_MACHINE);
    rearrange(plan, &outline);

    LuMachine *machine = &plan->machines[plan->machine_count - 1];
    lu_machine_init(machine, name, plan->stage_count - 1);
    plan->links[plan->stage_count - 1] = (LuLink){0};
    return machine;
}

void lu_plan_swap_stages(LuPlan *plan, guint a, guint b)
{
    Outline outline = {0};
    for (guint stage = 0; stage < plan->stage_count; stage++)
        outline_stage(&outline, plan, stage == a ? b : stage == b ? a : stage, LU_NO_MACHINE);
    rearrange(plan, &outline);
}

static void clear_stage(LuPlan *plan, guint stage)
{
    g_assert(lu_plan_next_return(plan, stage, stage) == LU_NO_STAGE);
    for (guint machine = plan->stages[stage].first; machine < plan->stages[stage].end; machine++)
        lu_machine_clear(&plan->machines[machine]);
    g_free(plan->stages[stage].name);
    g_free(plan->stages[stage].listed_as);
}

void lu_plan_remove_stage(LuPlan *plan, guint stage)
{
    Outline outline = {0};
    for (guint other = 0; other < plan->stage_count; other++) {
        if (other != stage)
            outline_stage(&outline, plan, other, LU_NO_MACHINE);
    }
    clear_stage(plan, stage);
    rearrange(plan, &outline);

    memmove(&plan->links[stage], &plan->links[stage + 1],
            (plan->stage_count - stage) * sizeof(LuLink));
    if (plan->stage_count > 0)
        plan->links[plan->stage_count - 1] = (LuLink){0};
}

guint lu_plan_next_return(const LuPlan *plan, guint home, guint after)
{
    for (guint stage = after + 1; stage < plan->stage_count; stage++) {
        if (lu_plan_home_stage(plan, stage) == home)
            return stage;
    }
    return LU_NO_STAGE;
}

void lu_plan_name_stand_ins(LuPlan *plan)
{
    for (guint index = 0; index < plan->machine_count; index++) {
        const LuMachine *own = &plan->machines[lu_plan_own_machine(plan, index)];
        lu_set_string(&plan->machines[index].name, own->name);
        lu_set_string(&plan->machines[index].listed_as, own->listed_as);
    }
}

void lu_plan_set_return(LuPlan *plan, guint stage, guint home)
{
    g_autoptr(LuPlan) old = lu_plan_copy(plan);
    const guint size = home != LU_NO_STAGE ? lu_stage_size(&plan->stages[home]) : 1;
    LuStage *changed = &plan->stages[stage];
    const char *name = lu_plan_stage_name(old, stage);
    const char *listed_as = changed->name != NULL ? old->stages[stage].listed_as
                                                  : old->machines[changed->first].listed_as;
    Outline outline = {0};
    for (guint other = 0; other < plan->stage_count; other++) {
        outline_stage(&outline, plan, other != stage ? other : LU_NO_STAGE, LU_NO_MACHINE);
        for (guint i = 0; other == stage && i < size; i++)
            outline_machine(&outline, LU_NO_MACHINE);
    }
    clear_stage(plan, stage);
    rearrange(plan, &outline);

    for (guint machine = changed->first; machine < changed->end; machine++)
        lu_machine_init(&plan->machines[machine], name, stage);
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        LuJob *job = lu_plan_edit_job(plan, index);
        lu_job_set_time(job, changed,
                        lu_job_least_time(lu_plan_job(old, index), &old->stages[stage]));
        for (guint machine = changed->first; job->rates != NULL && machine < changed->end;
             machine++)
            job->rates[machine] = lu_plan_job(old, index)->rates[old->stages[stage].first];
    }
    if (home == LU_NO_STAGE) {
        plan->machines[changed->first].listed_as = g_strdup(listed_as);
        return;
    }
    changed->name = g_strdup(name);
    changed->listed_as = g_strdup(listed_as);
    changed->own = plan->stages[home].first;
    plan->links[stage - 1].buffer = LU_BUFFER_UNLIMITED;
    lu_plan_name_stand_ins(plan);
}

guint lu_plan_count_own_machines(const LuPlan *plan)
{
    guint count = 0;
    for (guint machine = 0; machine < plan->machine_count; machine++)
        count += !lu_plan_is_stand_in(plan, machine);
    return count;
}

void lu_plan_add_return(LuPlan *plan, guint home)
{
    g_autofree char *name =
        lu_plan_unused_stage_name(plan, lu_shorten(lu_plan_stage_name(plan, home)).str);
    lu_plan_add_stage(plan, name);
    lu_plan_set_return(plan, plan->stage_count - 1, home);
    plan->passing = TRUE;
}

void lu_plan_set_room(LuPlan *plan, gboolean has_room)
{
    plan->passing = has_room;
    for (guint link = 0; link + 1 < plan->stage_count; link++)
        plan->links[link].buffer = has_room ? LU_BUFFER_UNLIMITED : 0;
}

gboolean lu_plan_has_room_for_machine(const LuPlan *plan, guint stage)
{
    guint count = plan->machine_count + 1;
    for (guint each = stage; (each = lu_plan_next_return(plan, stage, each)) != LU_NO_STAGE;)
        count++;
    return count <= LU_MAX_MACHINES;
}

LuMachine *lu_plan_add_machine(LuPlan *plan, guint stage, const char *name)
{
    Outline outline = {0};
    for (guint other = 0; other < plan->stage_count; other++) {
        outline_stage(&outline, plan, other, LU_NO_MACHINE);
        if (lu_plan_home_stage(plan, other) == stage)
            outline_machine(&outline, LU_NO_MACHINE);
    }
    if (plan->stages[stage].name == NULL)
        plan->stages[stage].name = g_strdup(plan->machines[plan->stages[stage].first].name);
    rearrange(plan, &outline);

    for (guint each = stage; each != LU_NO_STAGE; each = lu_plan_next_return(plan, stage, each)) {
        const LuStage before = {.first = plan->stages[each].first,
                                .end = plan->stages[each].end - 1};
        for (guint index = 0; index < lu_plan_job_count(plan); index++) {
            LuJob *job = lu_plan_edit_job(plan, index);
            job->times[before.end] =
                lu_job_has_one_time(job, &before) ? job->times[before.first] : LU_TIME_NONE;
            if (job->rates != NULL && job->times[before.end] != LU_TIME_NONE)
                job->rates[before.end] = job->rates[before.first];
        }
        lu_machine_init(&plan->machines[before.end], name, each);
    }
    return &plan->machines[plan->stages[stage].end - 1];
}

void lu_plan_remove_machine(LuPlan *plan, guint machine)
{
    const guint home = plan->machines[machine].stage, place = machine - plan->stages[home].first;
    g_assert(lu_stage_size(&plan->stages[home]) > 1);
    Outline outline = {0};
    for (guint each = 0; each < plan->stage_count; each++) {
        const guint gone = lu_plan_home_stage(plan, each) == home ? plan->stages[each].first + place
                                                                  : LU_NO_MACHINE;
        outline_stage(&outline, plan, each, gone);
        if (gone != LU_NO_MACHINE)
            lu_machine_clear(&plan->machines[gone]);
    }
    rearrange(plan, &outline);
}

static void rename_listed(const LuPlan *plan, char **name, char **listed_as, const char *wanted)
{
    if (*listed_as == NULL && plan->listing != NULL)
        *listed_as = g_strdup(*name);
    lu_set_string(name, wanted);
    if (g_strcmp0(*listed_as, *name) == 0)
        lu_set_string(listed_as, NULL);
}

void lu_plan_rename_machine(LuPlan *plan, guint machine, const char *name)
{
    lu_plan_follow_name(plan, LU_NAME_MACHINE, plan->machines[machine].name, name);
    if (plan->stages[plan->machines[machine].stage].name == NULL)
        lu_plan_follow_name(plan, LU_NAME_STAGE, plan->machines[machine].name, name);
    rename_listed(plan, &plan->machines[machine].name, &plan->machines[machine].listed_as, name);
    lu_plan_name_stand_ins(plan);
}

void lu_plan_rename_stage(LuPlan *plan, guint stage, const char *name)
{
    LuStage *renamed = &plan->stages[stage];

    if (renamed->name == NULL) {
        lu_plan_rename_machine(plan, renamed->first, name);
        return;
    }
    lu_plan_follow_name(plan, LU_NAME_STAGE, renamed->name, name);
    rename_listed(plan, &renamed->name, &renamed->listed_as, name);
}

guint lu_plan_find_machine(const LuPlan *plan, const char *name)
{
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (g_str_equal(plan->machines[machine].name, name))
            return machine;
    }
    return LU_NO_MACHINE;
}

guint lu_plan_find_stage(const LuPlan *plan, const char *name)
{
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        if (g_str_equal(lu_plan_stage_name(plan, stage), name))
            return stage;
    }
    return LU_NO_STAGE;
}

gboolean lu_line_has_name(const LuPlan *plan, const char *name)
{
    return lu_plan_find_stage(plan, name) != LU_NO_STAGE ||
           lu_plan_find_machine(plan, name) != LU_NO_MACHINE;
}

char *lu_plan_unused_stage_name(const LuPlan *plan, const char *wanted)
{
    char *name = g_strdup(wanted);
    for (guint copy = 2; lu_line_has_name(plan, name); copy++) {
        g_free(name);
        name = g_strdup_printf("%s (%u)", wanted, copy);
    }
    return name;
}

char *lu_plan_unused_machine_name(const LuPlan *plan, guint stage)
{
    g_autofree char *stem = g_strdup(plan->machines[plan->stages[stage].first].name);
    char *space = strrchr(stem, ' ');
    if (space != NULL && space > stem && space[strspn(space + 1, "0123456789") + 1] == '\0')
        *space = '\0';
    for (guint number = lu_stage_size(&plan->stages[stage]) + 1;; number++) {
        g_autofree char *name = g_strdup_printf("%s %u", stem, number);
        if (lu_plan_find_machine(plan, name) == LU_NO_MACHINE)
            return g_steal_pointer(&name);
    }
}

gboolean lu_plan_has_own_hours(const LuPlan *plan)
{
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (plan->machines[machine].shifts->len > 0)
            return TRUE;
    }
    return FALSE;
}

gboolean lu_plan_is_plain(const LuPlan *plan)
{
    if (plan->passing || plan->machine_count != plan->stage_count || lu_plan_has_own_hours(plan))
        return FALSE;
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        if (plan->machines[stage].stops->len > 0 || plan->links[stage].more_carts > 0 ||
            g_strcmp0(plan->machines[stage].cleared_family, plan->machines[0].cleared_family) != 0)
            return FALSE;
        for (guint job = 0; job < lu_plan_job_count(plan); job++) {
            if (lu_plan_job(plan, job)->times[stage] == LU_TIME_NONE)
                return FALSE;
        }
    }
    return TRUE;
}

void lu_plan_forget_cleared(LuPlan *plan)
{
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        plan->machines[machine].cleared_leave = LU_TIME_NONE;
        lu_set_string(&plan->machines[machine].cleared_family, NULL);
    }
    for (guint stage = 0; stage < plan->stage_count; stage++)
        plan->stages[stage].cleared_trip_count = 0;
}
