/* The line editor: a diagram over the fields of the plan, its stages and their links. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

#define LU_TYPE_LINE_PAGE (lu_line_page_get_type())
G_DECLARE_FINAL_TYPE(LuLinePage, lu_line_page, LU, LINE_PAGE, GtkBox)

GtkWidget *lu_line_page_new(LuDocument *document);
