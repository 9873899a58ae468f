/* What stands in front of json-glib, which accepts much that is not JSON, wraps large integers,
 * lets a repeated key win silently and has no bound on depth or memory. */
#pragma once

#include <glib.h>

/* The text as NUL-terminated UTF-8 without a byte-order mark. UTF-16 is converted; anything else
 * is passed on for lu_json_scan() to judge. */
char *lu_json_decode(const char *data, gsize length, gsize *decoded_length, GError **error);

/* Whether the first character after any byte-order mark and white space is `{`. */
gboolean lu_json_opens_object(const char *data, gsize length);

/* Checks in one pass that `text`, which is NUL-terminated, is strict JSON that json-glib reads
 * faithfully in bounded time and memory. Errors begin with the line and column. */
gboolean lu_json_scan(const char *text, gsize length, GError **error);
