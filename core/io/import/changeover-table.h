/* A table of changeovers, with the families along both edges: from down the side, to along the top.
 */
#pragma once

#include "core/io/sheet/table-file.h"
#include "core/model/plan.h"

/* A new string: the name of the first sheet that holds one in the workbook at `path` (nullable).
 * NULL if there is none. */
char *lu_changeover_sheet_name(const char *path);

/* A new checked plan in which the machine has the pairs of the file's table. A blank cell takes the
 * usual changeover, and pairs that the table lacks stay. `count` gets the number of those it has.
 */
LuPlan *lu_read_changeovers(const LuPlan *plan, guint machine, const LuTableFile *file,
                            guint *count, GError **error);
