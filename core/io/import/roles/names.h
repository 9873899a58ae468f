/* Which column names the jobs. */
#pragma once

#include "core/io/import/roles/assigner.h"

/* The best open column, or the one that has the role already; else LU_NOWHERE. With `may_repeat`,
 * as in a table of operations, a column is none the worse for repeating its names. */
guint lu_find_names(const LuAssigner *assigner, gboolean may_repeat);

/* Order numbers in a table without headings: all different, and far above any time. */
gboolean lu_looks_like_codes(const LuAssigner *assigner, guint column);
