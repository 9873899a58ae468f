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

static void clear_problem(LuPlan *plan)
{
    g_clear_pointer(&plan->clock, lu_clock_unref);
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        g_free(plan->stages[stage].name);
        g_free(plan->stages[stage].listed_as);
    }
    for (guint machine = 0; machine < plan->machine_count; machine++)
        lu_machine_clear(&plan->machines[machine]);
    for (guint person = 0; person < plan->operator_count; person++)
        lu_operator_clear(&plan->operators[person]);
    g_ptr_array_set_size(plan->jobs, 0);
}

void lu_plan_take_problem(LuPlan *plan, const LuPlan *source)
{
    clear_problem(plan);
    plan->has_spread = source->has_spread;
    plan->spread = source->spread;
    plan->unit = source->unit;
    plan->clock = source->clock != NULL ? lu_clock_ref(source->clock) : NULL;
    plan->stage_count = source->stage_count;
    for (guint stage = 0; stage < source->stage_count; stage++) {
        plan->stages[stage] = source->stages[stage];
        plan->stages[stage].name = g_strdup(source->stages[stage].name);
        plan->stages[stage].listed_as = g_strdup(source->stages[stage].listed_as);
        plan->links[stage] = source->links[stage];
    }
    plan->machine_count = source->machine_count;
    for (guint machine = 0; machine < source->machine_count; machine++)
        lu_machine_init_copy(&plan->machines[machine], &source->machines[machine]);
    plan->passing = source->passing;
    plan->operator_count = source->operator_count;
    for (guint i = 0; i < source->operator_count; i++)
        lu_operator_init(&plan->operators[i], source->operators[i].name, &source->operators[i]);
    for (guint job = 0; job < source->jobs->len; job++)
        g_ptr_array_add(plan->jobs, lu_job_ref(g_ptr_array_index(source->jobs, job)));
    plan->replanned_at = source->replanned_at;
}

LuPlan *lu_plan_copy(const LuPlan *plan)
{
    LuPlan *copy = lu_plan_new();
    lu_plan_take_problem(copy, plan);
    copy->title = g_strdup(plan->title);
    copy->alpha = plan->alpha;
    copy->has_goal = plan->has_goal;
    copy->goal = plan->goal;
    g_array_append_vals(copy->sequence, plan->sequence->data, plan->sequence->len);
    for (guint i = 0; i < plan->scenarios->len; i++) {
        const LuScenario *source = scenario_at(plan, i);
        const LuScenario scenario = {g_strdup(source->name), g_array_copy(source->order)};
        g_array_append_val(copy->scenarios, scenario);
    }
    copy->next_job_id = plan->next_job_id;
    copy->issued = plan->issued != NULL ? lu_issued_ref(plan->issued) : NULL;
    copy->first_issued = plan->first_issued != NULL ? lu_issued_ref(plan->first_issued) : NULL;
    copy->history = plan->history != NULL ? g_array_ref(plan->history) : NULL;
    copy->quantity_detail = g_strdup(plan->quantity_detail);
    copy->part_detail = g_strdup(plan->part_detail);
    copy->import = lu_fields_copy(&plan->import);
    copy->listing = plan->listing != NULL ? lu_listing_ref(plan->listing) : NULL;
    copy->view = lu_fields_copy(&plan->view);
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
    clear_problem(plan);
    g_ptr_array_unref(plan->jobs);
    g_array_unref(plan->sequence);
    g_array_unref(plan->scenarios);
    g_clear_pointer(&plan->issued, lu_issued_unref);
    g_clear_pointer(&plan->first_issued, lu_issued_unref);
    g_clear_pointer(&plan->history, g_array_unref);
    g_free(plan->quantity_detail);
    g_free(plan->part_detail);
    lu_fields_clear(&plan->import);
    g_clear_pointer(&plan->listing, lu_listing_unref);
    lu_fields_clear(&plan->view);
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
        a->stage_count != b->stage_count || a->replanned_at != b->replanned_at ||
        lu_plan_spread(a) != lu_plan_spread(b) || !a->passing != !b->passing ||
        a->operator_count != b->operator_count)
        return FALSE;
    for (guint person = 0; person < a->operator_count; person++) {
        if (!lu_operator_equal(&a->operators[person], &b->operators[person]))
            return FALSE;
    }
    for (guint stage = 0; stage < a->stage_count; stage++) {
        if (!lu_stage_equal(&a->stages[stage], &b->stages[stage]) ||
            !lu_link_equal(&a->links[stage], &b->links[stage]))
            return FALSE;
    }
    for (guint machine = 0; machine < a->machine_count; machine++) {
        if (!lu_machine_equal(&a->machines[machine], &b->machines[machine]))
            return FALSE;
    }
    for (guint i = 0; i < a->jobs->len; i++) {
        if (!lu_job_equal(lu_plan_job(a, i), lu_plan_job(b, i)) ||
            (lu_job_is_fixed(a, lu_plan_job_at(a, i)) &&
             lu_plan_order(a)[i] != lu_plan_order(b)[i]))
            return FALSE;
    }
    return TRUE;
}

gboolean lu_plan_equal(const LuPlan *a, const LuPlan *b)
{
    if (!lu_plan_same_problem(a, b) || g_strcmp0(a->title, b->title) != 0 || a->alpha != b->alpha ||
        !lu_arrays_equal(a->sequence, b->sequence) || a->scenarios->len != b->scenarios->len ||
        !a->has_goal != !b->has_goal || (a->has_goal && a->goal != b->goal) ||
        !a->has_spread != !b->has_spread || !lu_issued_equal(a->issued, b->issued) ||
        !lu_issued_equal(a->first_issued, b->first_issued) ||
        !lu_history_equal(a->history, b->history) ||
        g_strcmp0(a->quantity_detail, b->quantity_detail) != 0 ||
        g_strcmp0(a->part_detail, b->part_detail) != 0 ||
        !lu_fields_equal(&a->import, &b->import) || !lu_listing_equal(a->listing, b->listing) ||
        !lu_fields_equal(&a->view, &b->view))
        return FALSE;
    for (guint job = 0; job < a->jobs->len; job++) {
        if (lu_plan_job(a, job)->colour != lu_plan_job(b, job)->colour)
            return FALSE;
    }
    for (guint i = 0; i < a->scenarios->len; i++) {
        if (!g_str_equal(scenario_at(a, i)->name, scenario_at(b, i)->name) ||
            !lu_arrays_equal(scenario_at(a, i)->order, scenario_at(b, i)->order))
            return FALSE;
    }
    return TRUE;
}

gboolean lu_job_is_finished(const LuPlan *plan, const LuJob *job)
{
    for (guint stage = 0; job->records != NULL && stage < plan->stage_count; stage++) {
        const LuTime leave = job->records[stage].leave;
        if ((leave == LU_TIME_NONE || leave > plan->replanned_at) &&
            lu_job_visits(job, &plan->stages[stage]))
            return FALSE;
    }
    return job->records != NULL;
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

GHashTable *lu_plan_index_jobs(const LuPlan *plan)
{
    GHashTable *jobs = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint job = 0; job < plan->jobs->len; job++)
        g_hash_table_insert(jobs, lu_plan_job(plan, job)->name, GUINT_TO_POINTER(job));
    return jobs;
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
    LuJob *job = lu_job_new(plan->next_job_id++, name, plan->stage_count, plan->machine_count);
    job->colour = index > 0 ? lu_plan_job(plan, index - 1)->colour + 1 : 0;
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
        plan->jobs->pdata[job] = lu_job_copy(shared);
        lu_job_unref(shared);
    }
    return g_ptr_array_index(plan->jobs, job);
}

static gboolean has_row_of_its_name(const LuPlan *plan, const LuJob *job)
{
    for (guint other = 0; other < plan->jobs->len; other++) {
        if (g_strcmp0(lu_plan_job(plan, other)->listed_as, job->name) == 0)
            return FALSE;
    }
    return plan->listing != NULL && lu_listing_has_row(plan->listing, job->name);
}

/* Jobs that wait for `job` wait for `name` instead, or with NULL no longer. */
static void redirect_links(LuPlan *plan, guint job, const char *name)
{
    g_autofree char *old = g_strdup(lu_plan_job(plan, job)->name);
    for (guint other = 0; other < plan->jobs->len; other++) {
        if (!lu_job_is_after(lu_plan_job(plan, other), old))
            continue;
        g_autoptr(GStrvBuilder) names = g_strv_builder_new();
        for (char **each = lu_plan_job(plan, other)->after; *each != NULL; each++) {
            if (name != NULL || !g_str_equal(*each, old))
                g_strv_builder_add(names, g_str_equal(*each, old) ? name : *each);
        }
        lu_job_take_after(lu_plan_edit_job(plan, other), g_strv_builder_end(names));
    }
}

GArray *lu_plan_edit_history(LuPlan *plan)
{
    g_autoptr(GArray) shared = plan->history;
    plan->history = lu_history_copy(shared);
    return plan->history;
}

void lu_plan_follow_name(LuPlan *plan, LuNameKind kind, const char *old, const char *name)
{
    lu_issued_rename(&plan->issued, kind, old, name);
    lu_issued_rename(&plan->first_issued, kind, old, name);
    lu_history_rename(&plan->history, kind, old, name);
}

void lu_plan_rename_job(LuPlan *plan, guint job, const char *name)
{
    redirect_links(plan, job, name);
    lu_plan_follow_name(plan, LU_NAME_JOB, lu_plan_job(plan, job)->name, name);
    LuJob *edited = lu_plan_edit_job(plan, job);

    if (edited->listed_as == NULL && has_row_of_its_name(plan, edited))
        edited->listed_as = g_strdup(edited->name);
    lu_set_string(&edited->name, name);
    if (g_strcmp0(edited->listed_as, edited->name) == 0)
        lu_set_string(&edited->listed_as, NULL);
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
    redirect_links(plan, job, NULL);
    g_ptr_array_remove_index(plan->jobs, job);
    remove_from_order(plan->sequence, job);
    for (guint i = 0; i < plan->scenarios->len; i++)
        remove_from_order(scenario_at(plan, i)->order, job);
}

GPtrArray *lu_plan_detail_headings(const LuPlan *plan)
{
    GPtrArray *headings = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint job = 0; job < plan->jobs->len; job++) {
        const LuFields *details = &lu_plan_job(plan, job)->details;
        for (guint i = 0; i < details->count; i++) {
            if (g_hash_table_add(seen, details->items[i].name))
                g_ptr_array_add(headings, details->items[i].name);
        }
    }
    return headings;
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

LuInterval lu_plan_resolve_stop(const LuPlan *plan, const LuStop *stop)
{
    return (LuInterval){resolve(plan, stop->from, 0), resolve(plan, stop->to, LU_WALL_DAY)};
}

LuMoment lu_date_at(const LuPlan *plan, LuTime time, LuEdge edge)
{
    const LuWallTime wall = lu_clock_to_wall(plan->clock, plan->unit, time, edge);
    return (LuMoment){LU_MOMENT_DATE_TIME,
                      lu_floor_div(wall + LU_WALL_SECOND / 2, LU_WALL_SECOND) * LU_WALL_SECOND};
}

LuMoment lu_plan_moment_at(const LuPlan *plan, LuTime time, LuEdge edge)
{
    return plan->clock != NULL ? lu_date_at(plan, time, edge) : lu_moment_number(time);
}
