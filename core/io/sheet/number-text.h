/* Numbers as spreadsheets of any country write them: 1,234.5  1.234,5  1 234,5  1'234.5  1E+03 */
#pragma once

#include <glib.h>

typedef struct {
    double value;       /* when ambiguous, with `mark` taken as the decimal mark */
    char mark;          /* the decimal mark that the text shows or implies; 0 for neither */
    gboolean ambiguous; /* "1,200": `mark` may as well part the thousands */
    const char *rest;   /* what follows the number and any spaces */
} LuNumberText;

/* Reads the number that `text` starts with. */
gboolean lu_number_scan(const char *text, LuNumberText *number);

/* The value in a file whose decimal mark is `decimal_mark`. */
double lu_number_value(const LuNumberText *number, char decimal_mark);
