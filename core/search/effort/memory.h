/* Memory for tables of many megabytes. */
#pragma once

#include <glib.h>

/* As g_malloc_n(), but in huge pages where the system has them: touching ordinary pages for the
 * first time can take longer than working out what goes in them. */
gpointer lu_large_alloc(gsize count, gsize size);

#define lu_large_new(type, count) ((type *)lu_large_alloc(count, sizeof(type)))
