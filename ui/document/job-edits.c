#include "ui/document/job-edits.h"

#include "core/model/sequence.h"
#include "core/replan/replan.h"
#include "ui/document/numbering.h"

#include <glib/gi18n-lib.h>

static guint position_at(const GArray *positions, guint index)
{
    return g_array_index(positions, guint, index);
}

static guint last_of(const GArray *positions)
{
    return position_at(positions, positions->len - 1);
}

static gboolean has_job_named(const LuPlan *plan, const char *name)
{
    return lu_plan_find_job(plan, name) != LU_NO_JOB;
}

guint lu_add_numbered_job(LuPlan *plan)
{
    const guint job = lu_plan_job_count(plan);
    g_autofree char *name = lu_next_numbered_name(plan, "", job, has_job_named);
    lu_plan_add_job(plan, name);
    return job;
}

guint lu_add_new_job(LuPlan *plan)
{
    const guint job = lu_plan_job_count(plan);
    /* A number among names would be taken for a position on the chart. */
    if (job == 0 || g_ascii_isdigit(*lu_plan_job(plan, job - 1)->name))
        return lu_add_numbered_job(plan);
    g_autofree char *name = lu_plan_unused_job_name(plan, _("New job"));
    lu_plan_add_job(plan, name);
    return job;
}

static void append_copy(LuPlan *plan, const LuJob *source)
{
    g_autofree char *name = lu_plan_unused_job_name(plan, source->name);
    LuJob *copy = lu_plan_add_job(plan, name);
    memcpy(copy->times, source->times, plan->machine_count * sizeof(LuTime));
    memcpy(copy->on, source->on, plan->machine_count * sizeof(gboolean));
    copy->rates = g_memdup2(source->rates, plan->machine_count * sizeof(LuRate));
    copy->quantity = source->quantity;
    copy->details = lu_fields_copy(&source->details);
    copy->family = g_strdup(source->family);
    copy->after = g_strdupv(source->after);
    copy->due = source->due;
    copy->release = source->release;
    copy->weight = source->weight;
}

void lu_jobs_duplicate(LuDocument *document)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autoptr(GArray) positions = lu_document_get_selected_positions(document);
    if (positions->len == 0)
        return;
    g_autoptr(LuPlan) edited = lu_plan_copy(plan);
    /* At the end of both lists, a copy's index is also its position. */
    g_autofree guint *copies = g_new0(guint, positions->len);
    for (guint i = 0; i < positions->len; i++) {
        copies[i] = lu_plan_job_count(edited);
        append_copy(edited, lu_plan_job_at(plan, position_at(positions, i)));
    }
    guint target = last_of(positions) + 1;
    while (lu_job_is_fixed(edited, lu_plan_job_at(edited, target)))
        target++;
    g_autofree guint *order = lu_plan_order_with_move(edited, copies, positions->len, target, NULL);
    lu_plan_set_order(edited, order);
    if (lu_document_apply_or_tell(document, edited, _("Duplicate jobs")))
        lu_document_select(document, copies, positions->len, copies[0]);
}

void lu_jobs_delete(LuDocument *document)
{
    g_autoptr(LuPlan) plan = lu_plan_ref(lu_document_get_plan(document));
    g_autoptr(GArray) positions = lu_document_get_selected_positions(document);
    if (positions->len == 0)
        return;
    g_autoptr(LuPlan) edited = lu_plan_copy(plan);
    for (guint i = 0; i < positions->len; i++)
        lu_replan_take_out(edited, lu_document_get_schedule(document), position_at(positions, i),
                           FALSE);
    if (!lu_document_apply_or_tell(document, edited, _("Delete jobs")))
        return;

    const guint first = position_at(positions, 0);
    if (lu_plan_job_count(edited) > 0) {
        const guint next = lu_plan_order(edited)[MIN(first, lu_plan_job_count(edited) - 1)];
        lu_document_select(document, &next, 1, next);
    }
    if (positions->len == 1)
        lu_document_tell(document, TRUE, _("Deleted “%s”"),
                         lu_quote(lu_plan_job_at(plan, first)->name).str);
    else
        lu_document_tell(
            document, TRUE,
            g_dngettext(GETTEXT_PACKAGE, "Deleted %u job", "Deleted %u jobs", positions->len),
            positions->len);
}

guint *lu_jobs_order_with_move(LuDocument *document, guint target, GError **error)
{
    g_autoptr(GArray) positions = lu_document_get_selected_positions(document);
    return lu_plan_order_with_move(lu_document_get_plan(document),
                                   (const guint *)(gconstpointer)positions->data, positions->len,
                                   target, error);
}

void lu_jobs_move_to(LuDocument *document, guint target)
{
    g_autoptr(GError) error = NULL;
    g_autofree guint *order = lu_jobs_order_with_move(document, target, &error);
    if (order != NULL)
        lu_document_adopt(document, order, _("Move jobs"));
    else
        lu_document_tell(document, FALSE, "%s", error->message);
}

void lu_jobs_move_up(LuDocument *document)
{
    g_autoptr(GArray) positions = lu_document_get_selected_positions(document);
    if (positions->len > 0)
        lu_jobs_move_to(document, MAX(position_at(positions, 0), 1) - 1);
}

void lu_jobs_move_down(LuDocument *document)
{
    g_autoptr(GArray) positions = lu_document_get_selected_positions(document);
    if (positions->len > 0)
        lu_jobs_move_to(document, position_at(positions, 0) + 1);
}

static void set_pinned(LuPlan *plan, guint position, gboolean pinned)
{
    if (lu_plan_job_at(plan, position)->pinned != pinned)
        lu_plan_edit_job(plan, lu_plan_order(plan)[position])->pinned = pinned;
}

void lu_jobs_toggle_pin(LuDocument *document)
{
    g_autoptr(GArray) positions = lu_document_get_selected_positions(document);
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    gboolean pin = FALSE;
    for (guint i = 0; i < positions->len; i++)
        pin |= !lu_plan_job_at(edited, position_at(positions, i))->pinned;
    for (guint i = 0; i < positions->len; i++)
        set_pinned(edited, position_at(positions, i), pin);
    lu_document_apply_or_tell(document, edited, pin ? _("Pin jobs") : _("Unpin jobs"));
}

void lu_jobs_lock_to_here(LuDocument *document)
{
    g_autoptr(GArray) positions = lu_document_get_selected_positions(document);
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    for (guint position = 0; positions->len > 0 && position <= last_of(positions); position++)
        set_pinned(edited, position, TRUE);
    lu_document_apply_or_tell(document, edited, _("Pin jobs"));
}

void lu_jobs_unpin_all(LuDocument *document)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    for (guint position = 0; position < lu_plan_job_count(edited); position++)
        set_pinned(edited, position, FALSE);
    lu_document_apply_or_tell(document, edited, _("Unpin jobs"));
}
