#include "core/model/sequence.h"

#include <glib/gi18n-lib.h>

guint lu_plan_under_way_count(const LuPlan *plan)
{
    guint count = 0;
    while (!plan->passing && count < lu_plan_job_count(plan) &&
           lu_plan_job_at(plan, count)->records != NULL)
        count++;
    return count;
}

gboolean lu_plan_has_records(const LuPlan *plan)
{
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        if (lu_plan_job(plan, job)->records != NULL)
            return TRUE;
    }
    return FALSE;
}

guint lu_plan_position_of(const LuPlan *plan, guint job)
{
    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        if (lu_plan_order(plan)[position] == job)
            return position;
    }
    return LU_NO_JOB;
}

void lu_plan_set_order(LuPlan *plan, const guint *order)
{
    for (guint position = 0; position < lu_plan_job_count(plan); position++)
        g_array_index(plan->sequence, guint, position) = order[position];
}

/* Never NULL, even for a plan with no jobs. */
static guint *new_order(const LuPlan *plan)
{
    return g_new0(guint, lu_plan_job_count(plan) + 1);
}

static gboolean is_fixed_at(const LuPlan *plan, guint position)
{
    return lu_job_is_fixed(plan, lu_plan_job_at(plan, position));
}

/* Puts the fixed jobs in their places, and `free_jobs` in the others. */
static void fill_order(const LuPlan *plan, const guint *free_jobs, guint *order)
{
    for (guint position = 0; position < lu_plan_job_count(plan); position++)
        order[position] =
            is_fixed_at(plan, position) ? lu_plan_order(plan)[position] : *free_jobs++;
}

void lu_plan_fit_order(const LuPlan *plan, guint *order)
{
    g_autofree guint *free_jobs = new_order(plan);
    guint count = 0;
    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        if (!lu_job_is_fixed(plan, lu_plan_job(plan, order[position])))
            free_jobs[count++] = order[position];
    }
    fill_order(plan, free_jobs, order);
}

gboolean lu_job_check_movable(const LuPlan *plan, const LuJob *job, GError **error)
{
    if (plan->passing && lu_job_is_finished(plan, job))
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” is finished"), lu_quote(job->name).str);
    if (!plan->passing && job->records != NULL)
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” is under way and cannot be moved"),
                       lu_quote(job->name).str);
    if (job->pinned)
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” is pinned. Unpin it to move it"),
                       lu_quote(job->name).str);
    return TRUE;
}

guint *lu_plan_order_with_move(const LuPlan *plan, const guint *positions, guint count,
                               guint target, GError **error)
{
    for (guint i = 0; i < count; i++) {
        if (!lu_job_check_movable(plan, lu_plan_job_at(plan, positions[i]), error))
            return NULL;
    }

    g_autoptr(GArray) free_jobs = g_array_sized_new(FALSE, FALSE, sizeof(guint), 1);
    guint slot = 0;
    for (guint position = 0, moved = 0; position < lu_plan_job_count(plan); position++) {
        if (is_fixed_at(plan, position))
            continue;
        slot += position < target;
        if (moved < count && positions[moved] == position)
            moved++;
        else
            g_array_append_val(free_jobs, lu_plan_order(plan)[position]);
    }
    /* Moving up onto a fixed job passes it, as moving down does. */
    if (count > 0 && target < positions[0] && slot > 0 && is_fixed_at(plan, target))
        slot--;
    slot = MIN(slot, free_jobs->len);
    for (guint i = 0; i < count; i++)
        g_array_insert_val(free_jobs, slot + i, lu_plan_order(plan)[positions[i]]);

    guint *order = new_order(plan);
    fill_order(plan, &g_array_index(free_jobs, guint, 0), order);
    return order;
}

guint *lu_plan_order_from_names(const LuPlan *plan, const char *const *names, GError **error)
{
    g_autoptr(GHashTable) unplaced = lu_plan_index_jobs(plan);

    g_autofree guint *order = new_order(plan);
    for (guint position = 0; names[position] != NULL; position++) {
        gpointer job = NULL;
        if (!g_hash_table_steal_extended(unplaced, names[position], NULL, &job)) {
            if (lu_plan_find_job(plan, names[position]) == LU_NO_JOB)
                lu_fail(error, LU_ERROR_INVALID, _("There is no job named “%s”"),
                        lu_quote(names[position]).str);
            else
                lu_fail(error, LU_ERROR_INVALID, _("Job “%s” comes twice"),
                        lu_quote(names[position]).str);
            return NULL;
        }
        order[position] = GPOINTER_TO_UINT(job);
    }
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        if (g_hash_table_contains(unplaced, lu_plan_job(plan, job)->name)) {
            lu_fail(error, LU_ERROR_INVALID, _("Job “%s” is missing"),
                    lu_quote(lu_plan_job(plan, job)->name).str);
            return NULL;
        }
    }
    return g_steal_pointer(&order);
}
