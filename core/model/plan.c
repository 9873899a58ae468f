#include "core/model/plan.h"

#include "core/model/arrays.h"

static void clear_scenario(gpointer data)
{
    LuScenario *scenario = data;
    g_free(scenario->name);
    g_array_unref(scenario->order);
}

static LuScenario *scenario_at(const LuPlan *plan, guint index)
{
    return &g_array_index(plan->scenarios, LuScenario, index);
}

LuPlan *lu_plan_new(void)
{
    LuPlan *plan = g_atomic_rc_box_new0(LuPlan);
    plan->alpha = LU_ALPHA_ONE / 2;
    plan->jobs = g_ptr_array_new_with_free_func((GDestroyNotify)lu_job_unref);
    plan->sequence = g_array_new(FALSE, FALSE, sizeof(guint));
    plan->scenarios = g_array_new(FALSE, FALSE, sizeof(LuScenario));
    g_array_set_clear_func(plan->scenarios, clear_scenario);
    plan->replanned_at = LU_TIME_NONE;
    return plan;
}

LuPlan *lu_plan_copy(const LuPlan *plan)
{
    LuPlan *copy = lu_plan_new();
    copy->title = g_strdup(plan->title);
    copy->alpha = plan->alpha;
    copy->unit = plan->unit;
    copy->clock = plan->clock != NULL ? lu_clock_ref(plan->clock) : NULL;
    copy->machine_count = plan->machine_count;
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        lu_machine_init_copy(&copy->machines[machine], &plan->machines[machine]);
        copy->links[machine] = plan->links[machine];
    }
    for (guint job = 0; job < plan->jobs->len; job++)
        g_ptr_array_add(copy->jobs, lu_job_ref(g_ptr_array_index(plan->jobs, job)));
    g_array_append_vals(copy->sequence, plan->sequence->data, plan->sequence->len);
    for (guint i = 0; i < plan->scenarios->len; i++) {
        const LuScenario *source = scenario_at(plan, i);
        const LuScenario scenario = {g_strdup(source->name), g_array_copy(source->order)};
        g_array_append_val(copy->scenarios, scenario);
    }
    copy->next_job_id = plan->next_job_id;
    copy->replanned_at = plan->replanned_at;
    copy->cleared_family = g_strdup(plan->cleared_family);
    return copy;
}

LuPlan *lu_plan_ref(const LuPlan *plan)
{
    return g_atomic_rc_box_acquire((LuPlan *)plan);
}

static void clear_plan(gpointer data)
{
    LuPlan *plan = data;
    g_free(plan->title);
    g_clear_pointer(&plan->clock, lu_clock_unref);
    for (guint machine = 0; machine < plan->machine_count; machine++)
        lu_machine_clear(&plan->machines[machine]);
    g_ptr_array_unref(plan->jobs);
    g_array_unref(plan->sequence);
    g_array_unref(plan->scenarios);
    g_free(plan->cleared_family);
}

void lu_plan_unref(LuPlan *plan)
{
    g_atomic_rc_box_release_full(plan, clear_plan);
}

gboolean lu_plan_same_problem(const LuPlan *a, const LuPlan *b)
{
    if (a == b)
        return TRUE;
    if (a->unit != b->unit || !lu_clock_equal(a->clock, b->clock) ||
        a->machine_count != b->machine_count || a->jobs->len != b->jobs->len ||
        a->replanned_at != b->replanned_at || g_strcmp0(a->cleared_family, b->cleared_family) != 0)
        return FALSE;
    for (guint machine = 0; machine < a->machine_count; machine++) {
        if (!lu_machine_equal(&a->machines[machine], &b->machines[machine]) ||
            !lu_link_equal(&a->links[machine], &b->links[machine]))
            return FALSE;
    }
    for (guint i = 0; i < a->jobs->len; i++) {
        if (!lu_job_equal(lu_plan_job(a, i), lu_plan_job(b, i), a->machine_count) ||
            (lu_job_is_fixed(lu_plan_job_at(a, i)) && lu_plan_order(a)[i] != lu_plan_order(b)[i]))
            return FALSE;
    }
    return TRUE;
}

gboolean lu_plan_equal(const LuPlan *a, const LuPlan *b)
{
    if (!lu_plan_same_problem(a, b) || g_strcmp0(a->title, b->title) != 0 || a->alpha != b->alpha ||
        !lu_arrays_equal(a->sequence, b->sequence) || a->scenarios->len != b->scenarios->len)
        return FALSE;
    for (guint i = 0; i < a->scenarios->len; i++) {
        if (!g_str_equal(scenario_at(a, i)->name, scenario_at(b, i)->name) ||
            !lu_arrays_equal(scenario_at(a, i)->order, scenario_at(b, i)->order))
            return FALSE;
    }
    return TRUE;
}

guint lu_plan_find_job(const LuPlan *plan, const char *name)
{
    for (guint job = 0; job < plan->jobs->len; job++) {
        if (g_str_equal(lu_plan_job(plan, job)->name, name))
            return job;
    }
    return LU_NO_JOB;
}

guint lu_plan_find_job_by_id(const LuPlan *plan, guint id)
{
    for (guint job = 0; job < plan->jobs->len; job++) {
        if (lu_plan_job(plan, job)->id == id)
            return job;
    }
    return LU_NO_JOB;
}

char *lu_plan_unused_job_name(const LuPlan *plan, const char *wanted)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint job = 0; job < plan->jobs->len; job++) {
        if (g_str_has_prefix(lu_plan_job(plan, job)->name, wanted))
            g_hash_table_add(taken, lu_plan_job(plan, job)->name);
    }
    char *name = g_strdup(wanted);
    for (guint copy = 2; g_hash_table_contains(taken, name); copy++) {
        g_free(name);
        name = g_strdup_printf("%s (%u)", wanted, copy);
    }
    return name;
}

LuJob *lu_plan_add_job(LuPlan *plan, const char *name)
{
    const guint index = plan->jobs->len;
    LuJob *job = lu_job_new(plan->next_job_id++, name, plan->machine_count);
    g_ptr_array_add(plan->jobs, job);
    g_array_append_val(plan->sequence, index);
    for (guint i = 0; i < plan->scenarios->len; i++)
        g_array_append_val(scenario_at(plan, i)->order, index);
    return job;
}

LuJob *lu_plan_edit_job(LuPlan *plan, guint job)
{
    LuJob *shared = g_ptr_array_index(plan->jobs, job);
    if (!g_atomic_ref_count_compare(&shared->references, 1)) {
        plan->jobs->pdata[job] = lu_job_copy(shared, plan->machine_count);
        lu_job_unref(shared);
    }
    return g_ptr_array_index(plan->jobs, job);
}

static void remove_from_order(GArray *order, guint job)
{
    guint kept = 0;
    for (guint position = 0; position < order->len; position++) {
        const guint other = g_array_index(order, guint, position);
        if (other != job)
            g_array_index(order, guint, kept++) = other - (other > job);
    }
    g_array_set_size(order, kept);
}

void lu_plan_remove_job(LuPlan *plan, guint job)
{
    g_ptr_array_remove_index(plan->jobs, job);
    remove_from_order(plan->sequence, job);
    for (guint i = 0; i < plan->scenarios->len; i++)
        remove_from_order(scenario_at(plan, i)->order, job);
}

LuMachine *lu_plan_add_stage(LuPlan *plan, const char *name)
{
    const guint machine = plan->machine_count;
    g_assert(machine < LU_MAX_STAGES);
    for (guint index = 0; index < plan->jobs->len; index++) {
        LuJob *job = lu_plan_edit_job(plan, index);
        job->times = g_renew(LuTime, job->times, machine + 1);
        job->times[machine] = 0;
        if (job->records != NULL) {
            job->records = g_renew(LuRecord, job->records, machine + 1);
            job->records[machine] = LU_RECORD_NONE;
        }
    }
    lu_machine_init(&plan->machines[machine], name);
    plan->links[machine] = (LuLink){0};
    plan->machine_count++;
    return &plan->machines[machine];
}

void lu_plan_swap_stages(LuPlan *plan, guint a, guint b)
{
    for (guint index = 0; index < plan->jobs->len; index++) {
        LuJob *job = lu_plan_edit_job(plan, index);
        const LuTime time = job->times[a];
        job->times[a] = job->times[b];
        job->times[b] = time;
        if (job->records != NULL) {
            const LuRecord record = job->records[a];
            job->records[a] = job->records[b];
            job->records[b] = record;
        }
    }
    const LuMachine machine = plan->machines[a];
    plan->machines[a] = plan->machines[b];
    plan->machines[b] = machine;
}

void lu_plan_remove_stage(LuPlan *plan, guint machine)
{
    const guint last = plan->machine_count - 1;
    for (; machine < last; machine++) {
        lu_plan_swap_stages(plan, machine, machine + 1);
        plan->links[machine] = plan->links[machine + 1];
    }
    lu_machine_clear(&plan->machines[last]);
    plan->machine_count = last;
    if (last > 0)
        plan->links[last - 1] = (LuLink){0};
}

void lu_plan_set_scenario(LuPlan *plan, const char *name, const guint *order)
{
    GArray *copy =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(guint)), order, plan->jobs->len);
    for (guint i = 0; i < plan->scenarios->len; i++) {
        if (g_str_equal(scenario_at(plan, i)->name, name)) {
            g_array_unref(scenario_at(plan, i)->order);
            scenario_at(plan, i)->order = copy;
            return;
        }
    }
    const LuScenario scenario = {g_strdup(name), copy};
    g_array_append_val(plan->scenarios, scenario);
}

void lu_plan_remove_scenario(LuPlan *plan, guint scenario)
{
    g_array_remove_index(plan->scenarios, scenario);
}

static LuTime resolve(const LuPlan *plan, LuMoment moment, LuWallTime time_of_day)
{
    if (moment.kind == LU_MOMENT_NUMBER)
        return moment.value;
    if (moment.kind == LU_MOMENT_NONE || plan->clock == NULL)
        return LU_TIME_NONE;
    return lu_clock_to_working(plan->clock, plan->unit,
                               moment.value + (moment.kind == LU_MOMENT_DATE ? time_of_day : 0));
}

LuTime lu_plan_resolve_due(const LuPlan *plan, LuMoment due)
{
    return resolve(plan, due, LU_WALL_DAY);
}

LuTime lu_plan_resolve_earliest(const LuPlan *plan, LuMoment moment)
{
    const LuTime time = resolve(plan, moment, 0);
    return MAX(time, 0);
}
