/* A text field that hands its text over on Enter or on leaving, and explains a refusal in place.
 * Escape brings the shown value back. */
#pragma once

#include <gtk/gtk.h>

#define LU_TYPE_VALUE_ENTRY (lu_value_entry_get_type())
G_DECLARE_FINAL_TYPE(LuValueEntry, lu_value_entry, LU, VALUE_ENTRY, GtkWidget)

typedef gboolean (*LuCommitFunc)(LuValueEntry *entry, const char *text, gpointer data,
                                 GError **error);

GtkWidget *lu_value_entry_new(const char *accessible_name, int width_chars, LuCommitFunc commit,
                              gpointer data);

/* Shows the current value, unless it is unchanged and the user is typing over it. */
void lu_value_entry_show(LuValueEntry *self, const char *text);
void lu_value_entry_set_placeholder(LuValueEntry *self, const char *text);
void lu_value_entry_set_name(LuValueEntry *self, const char *accessible_name);

/* Hands over changed text now. FALSE when it was refused. */
gboolean lu_value_entry_commit(LuValueEntry *self);

/* The same for the entry that has the window's focus, if one has. */
gboolean lu_value_entry_commit_focused(GtkWindow *window);
