/* What the cards of the Line page are built from. */
#pragma once

#include "ui/document/line-edits.h"
#include "ui/widgets/common/controls.h"

#define lu_card_row_new(...) lu_row_new(6, __VA_ARGS__)

/* A grid with the CSS class `style`, and a row of it: a title, and its controls at the right. */
GtkWidget *lu_card_grid_new(const char *style);
void lu_card_add_row(GtkWidget *grid, int row, GtkWidget *title, GtkWidget *content,
                     const char *hint);

/* An icon button that calls `clicked` with `data` first. */
GtkWidget *lu_card_button_new(const char *icon, const char *name, GCallback clicked, gpointer data);

/* An entry for one value of the line. Refreshing it gives it the stage or machine to show. */
GtkWidget *lu_line_entry_new(LuDocument *document, LuLineField field, int width_chars);
void lu_line_entry_refresh(GtkWidget *entry, guint index);

/* Gives `box` `count` children, making the missing ones with `make` and their place in it. */
void lu_card_box_resize(GtkBox *box, guint count, GtkWidget *(*make)(LuDocument *, guint),
                        LuDocument *document);
