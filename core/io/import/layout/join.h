/* The column that a list of orders and a table of routings have in common. */
#pragma once

#include "core/io/import/table.h"

typedef struct {
    guint columns[LU_LIST_COUNT];
    guint strength;  /* 0 where there is no such column */
    gboolean covers; /* most routings have an order */
} LuJoin;

/* `chosen` is the list's column and `chosen_key` the routings', or LU_NOWHERE to find them. */
LuJoin lu_find_join(const LuTable *list, const LuTable *routings, guint chosen, guint chosen_key);

/* The rows (a GArray of guint) for each value of a column. In a table of operations, a row without
 * a value goes with the one above it. */
GHashTable *lu_index_rows(const LuTable *table, guint column);

/* Letter case and zeros in front of a number do not count. NULL when there are none. */
GArray *lu_look_up_rows(GHashTable *index, const char *value);
