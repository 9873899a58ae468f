/* The swap table on the clipboard and in a CSV file. Both report through the document. */
#pragma once

#include <gtk/gtk.h>

#include "ui/results/swap-list.h"

/* The ranking must be whole. */
void lu_copy_swaps(GtkWidget *widget, LuDocument *document, const LuSwapRanking *ranking);

/* Asks for a file, then writes it in the background for as long as `widget` lives. */
void lu_export_swaps(GtkWidget *widget, LuDocument *document, const LuSwapRanking *ranking);
