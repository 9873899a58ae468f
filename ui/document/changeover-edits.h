/* A machine's table of changeovers between families. Each change is one undo step. */
#pragma once

#include "ui/document/document.h"

/* Both are sorted, and own their strings: the families that jobs have, and those that only the
 * machine's table names, whose pairs therefore do nothing. */
GPtrArray *lu_families_of_jobs(const LuPlan *plan);
GPtrArray *lu_families_without_jobs(const LuPlan *plan, guint machine);

/* Blank text takes the pair back to the machine's usual changeover. */
gboolean lu_changeovers_set(LuDocument *document, guint machine, const char *from, const char *to,
                            const char *text, GError **error);

/* Takes the pairs from the table in `content`: a file's, or text as it was copied. `encoding` is
 * nullable. */
gboolean lu_changeovers_read(LuDocument *document, guint machine, GBytes *content,
                             const char *encoding, GError **error);

/* Makes the pairs of `family` those of `meant`. Fails rather than replace another time. */
gboolean lu_changeovers_rename_family(LuDocument *document, guint machine, const char *family,
                                      const char *meant, GError **error);
void lu_changeovers_remove_family(LuDocument *document, guint machine, const char *family);
