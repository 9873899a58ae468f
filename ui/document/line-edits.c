#include "ui/document/line-edits.h"

#include "core/model/time-text.h"

#include <glib/gi18n-lib.h>

static char *duration_text(const LuPlan *plan, LuTime time)
{
    return g_strdup(lu_duration_to_text(time, plan->unit).str);
}

char *lu_line_field_text(const LuPlan *plan, guint index, LuLineField field)
{
    switch (field) {
    case LU_LINE_STAGE_NAME:
        return g_strdup(lu_plan_stage_name(plan, index));
    case LU_LINE_BUFFER:
        return plan->links[index].buffer == LU_BUFFER_UNLIMITED
                   ? g_strdup("∞")
                   : g_strdup_printf("%u", plan->links[index].buffer);
    case LU_LINE_LOADED:
        return duration_text(plan, plan->links[index].loaded);
    case LU_LINE_EMPTY:
        return duration_text(plan, plan->links[index].empty);
    case LU_LINE_CARTS:
        return g_strdup_printf("%u", lu_link_cart_count(&plan->links[index]));
    case LU_LINE_MACHINE_NAME:
        return g_strdup(plan->machines[index].name);
    case LU_LINE_BATCH:
        return g_strdup_printf("%u", plan->machines[index].batch);
    case LU_LINE_OPERATOR_NAME:
        return g_strdup(plan->operators[index].name);
    default:
        return duration_text(plan, plan->machines[index].changeover);
    }
}

static gboolean rename_machine(LuPlan *plan, guint machine, const char *name, GError **error)
{
    if (!g_str_equal(plan->machines[machine].name, name) &&
        lu_plan_find_machine(plan, name) != LU_NO_MACHINE)
        return lu_fail(error, LU_ERROR_INVALID, _("Another machine is named “%s”"),
                       lu_quote(name).str);
    lu_plan_rename_machine(plan, machine, name);
    return TRUE;
}

static gboolean rename_stage(LuPlan *plan, guint stage, const char *name, GError **error)
{
    if (!g_str_equal(lu_plan_stage_name(plan, stage), name) &&
        lu_plan_find_stage(plan, name) != LU_NO_STAGE)
        return lu_fail(error, LU_ERROR_INVALID, _("Another stage is named “%s”"),
                       lu_quote(name).str);
    if (plan->stages[stage].name == NULL)
        return rename_machine(plan, plan->stages[stage].first, name, error);
    lu_plan_rename_stage(plan, stage, name);
    return TRUE;
}

static gboolean read_buffer(const char *text, guint *buffer, GError **error)
{
    g_autofree char *digits = lu_fold_typed_text(text);
    guint64 places = LU_BUFFER_UNLIMITED;
    if (!g_str_equal(digits, "∞") &&
        !g_ascii_string_to_unsigned(digits, 10, 0, G_MAXINT, &places, NULL))
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” is not a number of places, such as 0 or 2"),
                       lu_quote(text).str);
    *buffer = (guint)places;
    return TRUE;
}

static gboolean read_carts(const char *text, LuLink *link, GError **error)
{
    g_autofree char *digits = lu_fold_typed_text(text);
    guint64 count = 0;
    if (!g_ascii_string_to_unsigned(digits, 10, 1, LU_MAX_CARTS, &count, NULL))
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” is not a number of carts from 1 to %d"),
                       lu_quote(text).str, LU_MAX_CARTS);
    link->more_carts = (guint)count - 1;
    return TRUE;
}

static gboolean read_batch(const char *text, guint *batch, GError **error)
{
    g_autofree char *digits = lu_fold_typed_text(text);
    guint64 count = 0;
    if (!g_ascii_string_to_unsigned(digits, 10, 1, LU_MAX_JOBS, &count, NULL))
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” is not a number of jobs from 1 to %d"),
                       lu_quote(text).str, LU_MAX_JOBS);
    *batch = (guint)count;
    return TRUE;
}

static gboolean store_travel(LuLink *link, LuLineField field, LuUnit unit, const char *text,
                             GError **error)
{
    link->has_transporter = TRUE;
    if (field == LU_LINE_CARTS)
        return read_carts(text, link, error);
    return lu_duration_parse(text, unit, field == LU_LINE_LOADED ? &link->loaded : &link->empty,
                             NULL, error);
}

static gboolean store_field(LuPlan *plan, guint index, LuLineField field, const char *text,
                            GError **error)
{
    switch (field) {
    case LU_LINE_STAGE_NAME:
        return rename_stage(plan, index, text, error);
    case LU_LINE_BUFFER:
        return read_buffer(text, &plan->links[index].buffer, error);
    case LU_LINE_MACHINE_NAME:
        return rename_machine(plan, index, text, error);
    case LU_LINE_CHANGEOVER:
        return lu_duration_parse(text, plan->unit, &plan->machines[index].changeover, NULL, error);
    case LU_LINE_BATCH:
        return read_batch(text, &plan->machines[index].batch, error);
    case LU_LINE_OPERATOR_NAME:
        lu_set_string(&plan->operators[index].name, text);
        return TRUE;
    default:
        return store_travel(&plan->links[index], field, plan->unit, text, error);
    }
}

gboolean lu_line_set_field(LuDocument *document, guint index, LuLineField field, const char *text,
                           GError **error)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    return store_field(edited, index, field, text, error) &&
           lu_document_apply(document, edited, _("Change the line"), error);
}

void lu_line_set_link(LuDocument *document, guint stage, LuLink link)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    edited->links[stage] = link.has_transporter ? link : (LuLink){.buffer = link.buffer};
    lu_document_apply_or_tell(document, edited, _("Change the line"));
}

void lu_line_set_passing(LuDocument *document, gboolean passing)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    edited->passing = passing;
    lu_document_apply_or_tell(document, edited, _("Change the line"));
}

void lu_line_set_unattended(LuDocument *document, guint machine, gboolean unattended)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    edited->machines[machine].unattended = unattended;
    lu_document_apply_or_tell(document, edited, _("Change the line"));
}
