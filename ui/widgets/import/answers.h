/* The buttons that answer a reading's question. */
#pragma once

#include "core/io/import/import.h"

#define LU_MOST_ANSWERS 3

typedef struct {
    char *label;
    char *option, *value; /* for lu_table_options_set() */
} LuAnswer;

/* An array of at most LU_MOST_ANSWERS, the likeliest first. */
GArray *lu_answers_for(const LuImport *import);
