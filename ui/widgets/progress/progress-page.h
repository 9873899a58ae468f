/* The page on which the plan is kept current: the work, what changed, and how the week went. */
#pragma once

#include <gtk/gtk.h>

#include "ui/results/results.h"

#define LU_TYPE_PROGRESS_PAGE (lu_progress_page_get_type())
G_DECLARE_FINAL_TYPE(LuProgressPage, lu_progress_page, LU, PROGRESS_PAGE, GtkBox)

GtkWidget *lu_progress_page_new(LuResults *results);

/* Shows the work that has the words of `search`, with the focus in the search field. */
void lu_progress_page_find(LuProgressPage *self, const char *search);
