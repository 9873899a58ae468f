/* Labels, buttons and boxes as the whole window makes them. */
#pragma once

#include <adwaita.h>

#include "ui/widgets/compat/accessible-names.h"

/* A flat button with an icon, and `name` as its tooltip and accessible name. */
GtkWidget *lu_icon_button_new(const char *icon, const char *name);

/* A left-aligned label of plain text; `style` is a CSS class or NULL. */
GtkWidget *lu_label_new(const char *text, const char *style);

/* A horizontal box of the widgets given, up to NULL, each centred in its height. */
GtkWidget *lu_row_new(int spacing, GtkWidget *first, ...) G_GNUC_NULL_TERMINATED;

void lu_set_margins(GtkWidget *widget, int horizontal, int vertical);
void lu_set_style(gpointer widget, const char *style, gboolean on);
void lu_box_remove_all(GtkBox *box);

/* Focuses the first control in a new widget as soon as that can scroll it into view. */
void lu_focus_once_laid_out(GtkWidget *widget);

/* For the dispose function of a widget that is the direct parent of others. */
void lu_unparent_children(GtkWidget *widget);
