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

static inline gboolean lu_heading_has_word(const char *heading, LuWord word)
{
    const LuText key = lu_word_key(heading);
    return lu_word_match(&key, word) != LU_MATCH_NONE;
}

/* The meaning of the key's last word by itself: a stage in "End mill", but not in "Cut length". */
LuWord lu_last_word(const LuText *key);

/* Whether any word of `key` is in `list`, which has each between two bars. */
gboolean lu_key_has_word(const LuText *key, const char *list);

/* What a longer heading is about, if that is a job, order, part, machine, step or time: "OpCode",
 * "Sales order no.", "Workstation (Operations)". It is weaker evidence than lu_heading_word(). */
LuWord lu_heading_subject(const char *heading);

/* The unit that all of `text` names: "min", "(hours)", "분". */
LuUnit lu_unit_word(const char *text);

/* A copy with each letter and its accents as one character, as Windows has them and a Mac may not.
 */
char *lu_compose_accents(const char *text);

gboolean lu_same_but_for_case(const char *a, const char *b);
