/* A bar that appears when the plan's list has changed, and opens the update. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

GtkWidget *lu_list_banner_new(LuDocument *document);
