/* The parts of the Progress page. Each follows the state by itself. */
#pragma once

#include "ui/widgets/progress/progress-state.h"

/* Each machine's jobs with a tick for those that are done, over the form for the chosen one. */
GtkWidget *lu_work_view_new(LuProgressState *state);
/* Focuses its search field; a NULL `search` leaves the text. */
void lu_work_view_find(GtkWidget *view, const char *search);

/* What can be reported of an operation or a machine. `typing` gets the field for a time that is
 * typed straight away. */
GtkWidget *lu_report_form_new(LuProgressState *state, LuWorkItem item, GtkWidget **typing);

/* A tick for each operator who is away today. */
GtkWidget *lu_absences_new(LuProgressState *state);

GtkWidget *lu_changes_view_new(LuProgressState *state);
GtkWidget *lu_week_review_new(LuProgressState *state);
