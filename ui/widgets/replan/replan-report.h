/* What the parts of the re-plan dialog share. */
#pragma once

#include "ui/document/document.h"
#include "ui/widgets/form/form.h"

typedef struct {
    LuDocument *document;
    GtkDropDown *jobs;  /* by position; the operations of the one selected are shown */
    GtkWidget *refusal; /* says why a button did nothing */
} LuReport;

/* Makes `next` the plan as one undo step, and lets go of it. NULL stands for a refusal that has
 * already set `error`. */
gboolean lu_report_apply(const LuReport *report, LuPlan *next, const char *action, GError **error);

/* The same for a button: shows the refusal in `error`, if any, and clears it. */
gboolean lu_report_apply_or_show(const LuReport *report, LuPlan *next, const char *action,
                                 GError **error);

/* Where the 24 hours begin in which a typed time of day lies: `lead` before the moment of
 * re-planning. */
LuWallTime lu_report_day_start(const LuPlan *plan, LuWallTime lead);

/* A row's widgets carry the number of their row: a stage, or a machine. */
void lu_report_attach(GtkGrid *grid, guint row, int column, GtkWidget *widget);
guint lu_report_row_of(gpointer widget);
gpointer lu_report_cell(GtkGrid *grid, guint row, int column);

/* Sets the accessible name of a value entry or a button. */
G_GNUC_PRINTF(2, 3) void lu_report_name_field(gpointer widget, const char *format, ...);
