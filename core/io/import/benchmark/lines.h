/* The lines of a benchmark file, and the words between their blanks. */
#pragma once

#include "core/model/time.h"

typedef struct {
    const char *start, *end; /* of the current line */
    guint number;
    guint words, numbers; /* how many words it has, and how many of them are numbers */
} LuTextLine;

gboolean lu_word_is_number(const char *word, gsize length);
gsize lu_word_length(const char *word);
const char *lu_next_word(const char *word);

/* Moves to the next line that is not blank. */
gboolean lu_next_line(LuTextLine *line);

gboolean lu_line_has(const LuTextLine *line, const char *phrase);
guint64 lu_line_whole_word(const LuTextLine *line, guint index);

/* "n m", or Taillard's "n m seed upper lower". */
gboolean lu_line_is_head(const LuTextLine *line);

gboolean lu_line_fits_head(const LuTextLine *head, const LuTextLine *row);
gboolean lu_line_read_time(const LuTextLine *line, const char *word, LuTime *time, GError **error);
