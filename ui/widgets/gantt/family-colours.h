/* The dialog in which a family's colour is chosen. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

/* The plan must have a family. */
void lu_family_colours_present(GtkWidget *parent, LuDocument *document);
