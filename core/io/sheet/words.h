/* What the words in a table's headings and labels mean, in the languages of vocabulary.c. */
#pragma once

#include "core/model/time.h"

typedef enum {
    LU_WORD_NONE,
    LU_WORD_JOB,    /* "Job" */
    LU_WORD_ORDER,  /* "Work order", "ID": names the job unless it only counts the rows */
    LU_WORD_PART,   /* "Part name", "Description" */
    LU_WORD_NUMBER, /* "No.", "#" */
    LU_WORD_DUE,
    LU_WORD_RELEASE,
    LU_WORD_WEIGHT,
    LU_WORD_PRIORITY,
    LU_WORD_FAMILY,
    LU_WORD_PINNED,
    LU_WORD_QUANTITY,
    LU_WORD_MACHINE, /* "Work centre" */
    LU_WORD_STEP,    /* "Operation" */
    LU_WORD_TIME,    /* "Duration" */
    LU_WORD_DATE,
    LU_WORD_SETUP,
    LU_WORD_TOTAL,
    LU_WORD_START,
    LU_WORD_FINISH, /* a result next to a start, and otherwise a stage of the line */
    LU_WORD_RESULT, /* "Tardiness" */
    LU_WORD_OTHER,  /* "Customer", "Price" */
    LU_WORD_STAGE,  /* "Weld", "Station 2" */

    /* These label rows rather than columns. */
    LU_WORD_STATISTIC, /* "Average" */
    LU_WORD_FOOTER,    /* "Printed by" */
    LU_WORD_YES,
    LU_WORD_NO,
} LuWord;

/* Days can head a column, but are no unit of a plan: a working day has no fixed length. */
#define LU_UNIT_DAY ((LuUnit)(LU_UNIT_HOUR + 1))

typedef enum { LU_MATCH_NONE, LU_MATCH_PART, LU_MATCH_WHOLE } LuMatch;

/* `text` in lower case and without accents, with one space between words; "" if too long to be a
 * heading. */
LuText lu_word_key(const char *text);

LuMatch lu_word_match(const LuText *key, LuWord word);

/* The meaning of a heading without its unit. `match` is nullable. */
LuWord lu_heading_word(const char *heading, LuMatch *match);

/* The unit that all of `text` names: "min", "(hours)", "분". */
LuUnit lu_unit_word(const char *text);

/* A copy of `heading` without the unit at its end, as in "Cut (min)". */
char *lu_heading_split_unit(const char *heading, LuUnit *unit);

/* A copy with each letter and its accents as one character, as Windows has them and a Mac may not.
 */
char *lu_compose_accents(const char *text);

gboolean lu_same_but_for_case(const char *a, const char *b);
