/* The menu items that show, hide and add the optional columns of the job table. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

/* Keeps `section` filled with an item for each optional column, and gives `owner` their actions
 * and "columns.add". */
void lu_column_menu_install(GtkWidget *owner, GMenu *section, LuDocument *document);
