/* The swap table as text for a spreadsheet. It does not depend on the locale. */
#pragma once

#include "ui/results/swap-list.h"

/* Appends a header and the ranking's first `count` rows. Where every row's sequence would take more
 * than `sequence_bytes` in all, only the base order has one: each row still names its two jobs. */
void lu_swap_ranking_append_text(const LuSwapRanking *ranking, GString *out, guint count,
                                 char separator, gsize sequence_bytes);

/* Writes the whole ranking as CSV, a block at a time, with a notice if it has more rows than a
 * spreadsheet opens. Any thread may call it. `cancellable` and `notices` are nullable. */
gboolean lu_swap_ranking_save(const LuSwapRanking *ranking, const char *path,
                              GCancellable *cancellable, GPtrArray *notices, GError **error);
