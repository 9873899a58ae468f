/* Tells which legacy code page a text is in. */
#pragma once

#include <glib.h>

/* The iconv name of the likeliest code page for bytes that are not Unicode. */
char *lu_detect_code_page(const char *data, gsize length);
