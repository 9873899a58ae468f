/* The words themselves, as lu_word_key() spells them, each between two bars. */
#pragma once

#include "core/io/sheet/words.h"

typedef struct {
    const char *whole; /* the entire heading */
    const char *words; /* any word of it; nullable */
    const char *parts; /* anywhere in it, for compounds and scripts without spaces; nullable */
} LuVocabulary;

const LuVocabulary *lu_vocabulary(LuWord word);
const char *lu_unit_vocabulary(LuUnit unit);
