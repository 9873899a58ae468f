/* Flow-shop instances in Taillard's form, the OR-Library's, or as "n m" and a plain matrix. */
#pragma once

#include "core/io/import/options.h"
#include "core/model/plan.h"

/* `text` is UTF-8 with "\n" for line ends. */
gboolean lu_text_is_benchmark(const char *text);

/* The instances up to and including the first faulty one. */
guint lu_benchmark_count(const char *text);

/* Instance number `instance`, from 1, with unlimited buffers. `direction` settles a square
 * matrix, which otherwise has a line per machine. */
LuPlan *lu_benchmark_read(const char *text, guint instance, LuJobDirection direction,
                          GPtrArray *notices, GError **error);
