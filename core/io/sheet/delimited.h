/* Splits delimited text into cells. */
#pragma once

#include "core/io/sheet/sheet.h"

/* `text` is UTF-8 with "\n" for line ends. `separator` is the one to use, or 0 to work it out,
 * and gets the one used; a space stands for any run of spaces. */
LuSheet *lu_delimited_read(const char *text, char *separator, GError **error);
