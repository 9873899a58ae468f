/* The pieces that the dialogs are built from. */
#pragma once

#include "ui/widgets/common/controls.h"

/* Makes `dialog` a modal window that Escape closes: `header`, a scrolling column, and `footer`,
 * which stays in view. Returns the column. */
GtkBox *lu_form_set_up(AdwWindow *dialog, GtkWidget *header, GtkWidget *footer);

/* A header with Cancel, and in `apply` a button that calls `on_apply` with the dialog. */
GtkWidget *lu_form_header_new(GtkWindow *dialog, GCallback on_apply, GtkWidget **apply);

/* Says in `note` what Apply would do, or with an `error` why it cannot, and then disables it. */
void lu_form_show_outcome(GtkWidget *note, GtkWidget *apply, const GPtrArray *notices,
                          const GError *error);

/* Appends a titled card to `column` and returns its inside. `beside_title` is nullable. */
GtkBox *lu_form_add_card(GtkBox *column, const char *title, GtkWidget *beside_title);

/* A row of a form: the widgets given, up to NULL. */
#define lu_form_row_new(...) lu_row_new(8, __VA_ARGS__)

/* A label that wraps; `style` is a CSS class or NULL. */
GtkWidget *lu_form_note_new(const char *text, const char *style);

/* A label for a user's name for something, cut short if it is long. */
GtkWidget *lu_form_name_new(const char *text);

/* Shows `text` in a note, or hides the note when it is NULL or empty. */
void lu_form_show_note(GtkWidget *note, const char *text);

/* A button with a mnemonic label that calls `clicked` with `data`. */
GtkWidget *lu_form_button_new(const char *label, GCallback clicked, gpointer data);

/* A grid whose first row holds `headings` (NULL-terminated). */
GtkGrid *lu_form_grid_new(const char *const *headings);
