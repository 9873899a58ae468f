#include "ui/document/line-edits.h"

#include "core/model/time-text.h"
#include "ui/document/job-columns.h"
#include "ui/document/numbering.h"

#include <glib/gi18n-lib.h>

char *lu_line_field_text(const LuPlan *plan, guint machine, LuLineField field)
{
    const LuLink *link = &plan->links[machine];
    switch (field) {
    case LU_LINE_NAME:
        return g_strdup(plan->machines[machine].name);
    case LU_LINE_AVAILABLE:
        return g_strdup(lu_typed_moment_text(plan, plan->machines[machine].available).str);
    case LU_LINE_CHANGEOVER:
        return g_strdup(lu_duration_to_text(plan->machines[machine].changeover, plan->unit).str);
    case LU_LINE_BUFFER:
        return link->buffer == LU_BUFFER_UNLIMITED ? g_strdup("∞")
                                                   : g_strdup_printf("%u", link->buffer);
    default:
        return g_strdup(
            lu_duration_to_text(field == LU_LINE_LOADED ? link->loaded : link->empty, plan->unit)
                .str);
    }
}

static gboolean has_machine_named(const LuPlan *plan, const char *name)
{
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (g_str_equal(plan->machines[machine].name, name))
            return TRUE;
    }
    return FALSE;
}

static gboolean rename_machine(LuPlan *plan, guint machine, const char *name, GError **error)
{
    if (!g_str_equal(plan->machines[machine].name, name) && has_machine_named(plan, name))
        return lu_fail(error, LU_ERROR_INVALID, _("Another machine is named “%s”"),
                       lu_quote(name).str);
    lu_set_string(&plan->machines[machine].name, name);
    return TRUE;
}

static gboolean read_buffer(const char *text, guint *buffer, GError **error)
{
    guint64 places = LU_BUFFER_UNLIMITED;
    if (!g_str_equal(text, "∞") &&
        !g_ascii_string_to_unsigned(text, 10, 0, G_MAXINT, &places, NULL))
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” is not a number of places, such as 0 or 2"),
                       lu_quote(text).str);
    *buffer = (guint)places;
    return TRUE;
}

static gboolean store_field(LuPlan *plan, guint machine, LuLineField field, const char *text,
                            GError **error)
{
    LuLink *link = &plan->links[machine];
    switch (field) {
    case LU_LINE_NAME:
        return rename_machine(plan, machine, text, error);
    case LU_LINE_AVAILABLE:
        return lu_read_typed_moment(plan, text, &plan->machines[machine].available, error);
    case LU_LINE_CHANGEOVER:
        return lu_duration_parse(text, plan->unit, &plan->machines[machine].changeover, NULL,
                                 error);
    case LU_LINE_BUFFER:
        return read_buffer(text, &link->buffer, error);
    default:
        link->has_transporter = TRUE;
        return lu_duration_parse(
            text, plan->unit, field == LU_LINE_LOADED ? &link->loaded : &link->empty, NULL, error);
    }
}

gboolean lu_line_set_field(LuDocument *document, guint machine, LuLineField field, const char *text,
                           GError **error)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    return store_field(edited, machine, field, text, error) &&
           lu_document_apply(document, edited, _("Change the line"), error);
}

gboolean lu_line_set_changeover(LuDocument *document, guint machine, const char *from,
                                const char *to, const char *text, GError **error)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    LuTime time = LU_TIME_NONE;
    if (*text != '\0' && !lu_duration_parse(text, edited->unit, &time, NULL, error))
        return FALSE;
    lu_machine_set_changeover(&edited->machines[machine], from, to, time);
    return lu_document_apply(document, edited, _("Change a changeover"), error);
}

void lu_line_set_link(LuDocument *document, guint machine, LuLink link)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    edited->links[machine] = link.has_transporter ? link : (LuLink){.buffer = link.buffer};
    lu_document_apply_or_tell(document, edited, _("Change the line"));
}

void lu_line_add_machine(LuDocument *document)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    if (edited->machine_count == LU_MAX_STAGES) {
        lu_document_tell(document, FALSE, "%s", _("A line is limited to 50 machines"));
        return;
    }
    g_autofree char *name =
        lu_next_numbered_name(edited, "M", edited->machine_count, has_machine_named);
    lu_plan_add_stage(edited, name);
    lu_document_apply_or_tell(document, edited, _("Add a machine"));
}

void lu_line_remove_machine(LuDocument *document, guint machine)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    const LuQuote name = lu_quote(edited->machines[machine].name);
    lu_plan_remove_stage(edited, machine);
    if (lu_document_apply_or_tell(document, edited, _("Remove a machine")))
        lu_document_tell(document, TRUE, _("Removed “%s” and its times"), name.str);
}

void lu_line_swap_machines(LuDocument *document, guint a, guint b)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    lu_plan_swap_stages(edited, a, b);
    lu_document_apply_or_tell(document, edited, _("Move a machine"));
}
