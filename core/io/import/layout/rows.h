/* Tells jobs from totals, notes and repeated headings. A row in doubt stays a job, so that it is
 * refused by its cell rather than dropped. */
#pragma once

#include "core/io/import/table.h"

/* A first guess at the rows, which needs no roles. */
void lu_layout_sketch_rows(LuTable *table);

/* The final word, once the times are known. */
void lu_layout_classify_rows(LuTable *table);
