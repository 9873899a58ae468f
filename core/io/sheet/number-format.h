/* The text that a workbook's number format puts around a value, as in "WO-"0000. */
#pragma once

#include <glib.h>

/* A format's first section, without colours and locale. */
typedef struct {
    GString *letters; /* its codes, in lower case */
    GString *literal; /* its text */
    GString *picture; /* the text, with marks for the digits; for lu_number_format_show() */
} LuNumberFormat;

LuNumberFormat lu_number_format_parse(const char *code);
void lu_number_format_clear(LuNumberFormat *format);

/* Whether the picture has any text besides digits, and a place for the value. */
gboolean lu_picture_adds_text(const char *picture);

/* A new string: `value` in the picture's text. Decimals are not rounded. */
char *lu_number_format_show(const char *picture, const char *value);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuNumberFormat, lu_number_format_clear)
