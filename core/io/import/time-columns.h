/* Which columns of a row make up one operation: its machine, and the times that add up. */
#pragma once

#include "core/io/import/table.h"

typedef struct {
    guint machine_column;    /* LU_NOWHERE where the heading names the machine */
    char *name;              /* that machine's; else NULL */
    const char *stage;       /* of that machine, where the heading gives it; else NULL */
    GArray *columns;         /* guint: of times and set-ups */
    gboolean is_alternative; /* to the group before it, for the same step */
} LuTimeColumns;

/* An array of LuTimeColumns, from left to right. */
GArray *lu_find_time_columns(const LuTable *table);

/* In a table with a column per machine, the column of times that a set-up goes with: "Saw run" for
 * "Saw setup". LU_NOWHERE where that is not clear. */
guint lu_find_setup_owner(const LuTable *table, guint setup);

/* The column that gives the unit of the times in `column`, or LU_NOWHERE. */
guint lu_find_unit_column(const LuTable *table, guint column);

/* The indices (guint) among `groups` of the machines that a text such as "Saw > Weld" names, in its
 * order; NULL if it names anything else. */
GArray *lu_parse_route(const GArray *groups, const char *text);

/* "Alt machine", "Backup time". */
gboolean lu_column_is_alternative(const LuTableColumn *column);

/* Whether each row has a whole route, as pairs of machine and time. */
gboolean lu_rows_hold_routes(const LuTable *table);
