/* Knows a job list that Lineup wrote by its headings. */
#pragma once

#include "core/io/import/table.h"

/* Settles every column if the headings are those that Lineup writes. */
void lu_layout_match_own_export(LuTable *table);
