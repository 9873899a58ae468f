/* Finds the headings: the row whose words stand over the most columns of values. */
#pragma once

#include "core/io/import/table.h"

/* Sets `header`, `body` and each column's heading. `header_row` is as in the options. */
void lu_layout_find_header(LuTable *table, guint header_row);
