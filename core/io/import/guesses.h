/* The columns whose roles the user has yet to confirm. */
#pragma once

#include "core/io/import/layout/sheets.h"

/* Whether the column is in doubt, and that matters to this reading. */
gboolean lu_column_needs_answer(const LuTables *tables, LuList list, guint column,
                                const LuTableOptions *options);

/* Refuses the tables if any column does, and names them all. */
gboolean lu_tables_check_guesses(const LuTables *tables, const LuTableOptions *options,
                                 LuTableFault *fault, GError **error);

/* The flags that confirm the guesses, quoted for a shell. A column that nothing settles gets a
 * choice such as time|detail, which no flag takes; `has_choices` says whether any did. */
char *lu_tables_guess_flags(const LuTables *tables, const LuTableOptions *options,
                            gboolean *has_choices);
