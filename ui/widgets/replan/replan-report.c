#include "ui/widgets/replan/replan-report.h"

#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/value-entry.h"

gboolean lu_report_apply(const LuReport *report, LuPlan *next, const char *action, GError **error)
{
    g_autoptr(LuPlan) plan = next;
    lu_form_show_note(report->refusal, NULL);
    return plan != NULL && lu_document_apply(report->document, plan, action, error);
}

gboolean lu_report_apply_or_show(const LuReport *report, LuPlan *next, const char *action,
                                 GError **error)
{
    if (lu_report_apply(report, next, action, error))
        return TRUE;
    lu_form_show_note(report->refusal, (*error)->message);
    g_clear_error(error);
    return FALSE;
}

LuWallTime lu_report_day_start(const LuPlan *plan, LuWallTime lead)
{
    if (plan->clock == NULL)
        return 0;
    const LuTime moment = MAX(plan->replanned_at, 0);
    return lu_clock_to_wall(plan->clock, plan->unit, moment, LU_EDGE_START) - lead;
}

void lu_report_attach(GtkGrid *grid, guint row, int column, GtkWidget *widget)
{
    g_object_set_data(G_OBJECT(widget), "row", GUINT_TO_POINTER(row));
    gtk_grid_attach(grid, widget, column, (int)row + 1, 1, 1);
}

guint lu_report_row_of(gpointer widget)
{
    return GPOINTER_TO_UINT(g_object_get_data(widget, "row"));
}

gpointer lu_report_cell(GtkGrid *grid, guint row, int column)
{
    return gtk_grid_get_child_at(grid, column, (int)row + 1);
}

void lu_report_name_field(gpointer widget, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *name = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (LU_IS_VALUE_ENTRY(widget))
        lu_value_entry_set_name(widget, name);
    else
        lu_set_accessible_name(widget, name);
}
