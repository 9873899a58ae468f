/* Picks the list of jobs from a file's sheets, and the routings that go with it if there are any.
 */
#pragma once

#include "core/io/import/layout/join.h"

typedef struct {
    LuTable *of[LU_LIST_COUNT]; /* the routings are NULL where the list has its own times */
    LuJoin join;
} LuTables;

/* `given` has the file of the list, and that of the routings or NULL. They must outlive the tables.
 * A failure leaves the tables that were found. */
gboolean lu_tables_find(LuTables *tables, LuTableFile *const *given, const LuTableOptions *options,
                        LuTableFault *fault, GError **error);
void lu_tables_clear(LuTables *tables);

static inline const LuTable *lu_tables_with_times(const LuTables *tables)
{
    return tables->of[tables->of[LU_LIST_ROUTINGS] != NULL];
}

/* Whether either table has a column with that role. */
gboolean lu_tables_have_role(const LuTables *tables, LuRole role);
