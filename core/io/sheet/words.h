/* What the words in a table's headings and labels mean, in the languages of vocabulary.c. */
#pragma once

#include "core/io/sheet/vocabulary.h"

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
