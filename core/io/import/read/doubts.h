/* Turns what the layout left open into a question, and refuses what is no job list. */
#pragma once

#include "core/io/import/table.h"

/* Asks about the first column or row in doubt. A second column of quantities matters only if the
 * reading `multiplies`. */
gboolean lu_table_check_doubts(const LuTable *table, gboolean multiplies, LuTableFault *fault,
                               GError **error);

gboolean lu_table_check_has_jobs(const LuTable *table, LuTableFault *fault, GError **error);
gboolean lu_table_check_has_times(const LuTable *table, LuTableFault *fault, GError **error);

/* Whether some column has times, or is in doubt as one. */
gboolean lu_table_may_have_times(const LuTable *table);
