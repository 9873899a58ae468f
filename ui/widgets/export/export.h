/* Handing the chart out: to a file, the clipboard or a printer. Each uses the plan's own
 * sequence, though the dialog offers a previewed one too, and reports through the document's
 * messages. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"
#include "ui/report/export.h"

/* What titles the exports and printouts of a plan that has no title, such as its file's name. */
void lu_set_fallback_title(LuDocument *document, const char *title);

/* `suggested_name` becomes that fallback, and is a file name without its extension. */
void lu_export_dialog_present(GtkWindow *parent, LuDocument *document, const char *suggested_name,
                              LuExportFormat format);

/* The dialog for two to four schedules of the document's problem. It keeps copies of the names. */
void lu_export_dialog_present_comparison(GtkWindow *parent, LuDocument *document,
                                         const LuNamedSchedule *schedules, guint count);

/* Prints the report, with the options last used in the dialog. */
void lu_print_document(GtkWindow *parent, LuDocument *document);

/* Prints the page on how the week of `schedule` went. */
void lu_print_review(GtkWindow *parent, LuDocument *document, const LuSchedule *schedule);

/* Puts the chart on the clipboard of `widget` as an image. */
void lu_copy_chart(GtkWidget *widget, LuDocument *document);
