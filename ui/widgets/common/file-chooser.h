/* Asking for a file to open, or a place to save. */
#pragma once

#include <gtk/gtk.h>

typedef void (*LuFileChosenFunc)(GFile *file, gpointer owner);

typedef struct {
    const char *title;
    const char *suggested_name; /* asks where to save; NULL asks what to open */
    GFile *folder;              /* nullable */
    const char *filter_name;
    const char *const *suffixes; /* such as {"png", NULL}; the first is added to a bare name */
} LuFileQuestion;

/* Asks for a file over the window of the widget `owner`. Calls `chosen` with the file, or with
 * NULL when the user cancels; not at all if the owner has gone. */
void lu_choose_file(gpointer owner, const LuFileQuestion *question, LuFileChosenFunc chosen);
