/* Notices when the list that a plan reads holds something else than it last did, also if that came
 * about while the plan was closed. Signal: "changed". */
#pragma once

#include "ui/document/document.h"

#define LU_TYPE_LIST_WATCH (lu_list_watch_get_type())
G_DECLARE_FINAL_TYPE(LuListWatch, lu_list_watch, LU, LIST_WATCH, GObject)

/* It looks at the files every so many milliseconds, until it is disposed of. */
LuListWatch *lu_list_watch_new(LuDocument *document, guint interval);

/* A sentence on what has changed, or NULL if nothing has. */
const char *lu_list_watch_get_news(LuListWatch *self);
