/* The errors of the whole library. Every message names the place and the cause. */
#pragma once

#include <glib.h>

#define LU_ERROR (lu_error_quark())

typedef enum {
    LU_ERROR_INVALID,       /* a value or a file that cannot be taken as it is */
    LU_ERROR_LIMIT,         /* past one of the limits below */
    LU_ERROR_AMBIGUOUS,     /* more than one reading; the user has to choose */
    LU_ERROR_NEEDS_CLOCK,   /* a date or "1:30" in a plan with no start or no unit */
    LU_ERROR_NEWER,         /* saved by a later release */
    LU_ERROR_NEEDS_PASSING, /* what only a floor can have, on a line */
} LuError;

#define LU_MAX_JOBS 2000
#define LU_MAX_STAGES 50
#define LU_MAX_MACHINES 200
#define LU_MAX_CARTS 20
#define LU_MAX_OPERATORS 64
#define LU_MAX_AFTER 200
#define LU_MAX_STOPS 1000
#define LU_MAX_DETAILS 100
#define LU_MAX_WEIGHT 1000
#define LU_MAX_SCENARIOS 1000
#define LU_MAX_NAME_CHARACTERS 1000
#define LU_MAX_FILE_BYTES (32 * 1024 * 1024)
#define LU_MAX_UNPACKED_BYTES (256 * 1024 * 1024)

GQuark lu_error_quark(void);

/* Sets `error` and returns FALSE, so that a check reads `return lu_fail(…)`. */
gboolean lu_fail(GError **error, LuError code, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Adds a line to `notices`, an array of owned strings; does nothing when it is NULL. */
void lu_notice(GPtrArray *notices, const char *format, ...) G_GNUC_PRINTF(2, 3);

#define LU_QUOTE_CHARACTERS 60

typedef struct {
    char str[4 * LU_QUOTE_CHARACTERS + 16];
} LuQuote;

/* A user's text as valid UTF-8, cut short if it is long. */
LuQuote lu_shorten(const char *text);

/* The same, fit for a sentence: text that runs from right to left reorders nothing around it. */
LuQuote lu_quote(const char *text);
