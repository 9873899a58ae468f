/* Turns the bytes of a text file into UTF-8. */
#pragma once

#include <glib.h>

/* The text, without a byte-order mark and with "\n" ending its lines. `encoding` is an iconv name,
 * or NULL to work it out; `used` (nullable) gets the name of the one taken. */
char *lu_decode_text(GBytes *content, const char *encoding, char **used, GError **error);

gboolean lu_is_unicode(GBytes *content);
gboolean lu_encoding_is_known(const char *encoding);

/* In place: makes "\n" of every kind of line end. */
void lu_unify_line_ends(char *text);
