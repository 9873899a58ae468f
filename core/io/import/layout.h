/* The steps by which lu_table_new() works out a layout, in the order it takes them. */
#pragma once

#include "core/io/import/table.h"

/* header.c: sets `header`, `body` and each column's heading. `header_row` is as in the options. */
void lu_layout_find_header(LuTable *table, guint header_row);

/* own-export.c: settles every column if the headings are those that Lineup writes. */
void lu_layout_match_own_export(LuTable *table);

/* rows.c: a first guess at the rows, which needs no roles. */
void lu_layout_sketch_rows(LuTable *table);

/* direction.c: whether a table that was taken with its jobs down has them across. */
gboolean lu_layout_runs_across(const LuTable *table);

/* roles.c: gives a role to each column that is not settled. */
void lu_layout_assign_roles(LuTable *table);

/* rows.c: tells jobs from notes and totals, now that the times are known. */
void lu_layout_classify_rows(LuTable *table);

/* A number's or duration's value, near enough to compare sums; 0 for any other cell. */
double lu_cell_rough_value(const LuCell *cell);

/* Whether a total shown as `total` can be the sum of values that are shown rounded. */
static inline gboolean lu_is_sum(double total, double sum)
{
    return total > 0 && ABS(total - sum) <= 0.0005 * total;
}
