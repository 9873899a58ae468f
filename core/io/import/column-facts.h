/* What the job rows of a column hold, as evidence of its role. */
#pragma once

#include "core/io/import/table.h"

typedef struct {
    guint rows, filled;
    guint amounts, dates, faults; /* faults are error cells and formulas without a result */
    guint near_numbers;           /* text such as "12x" or "15; 10" */
    gboolean counts;              /* 1, 2, 3, … */
    gboolean has_codes;           /* numbers with zeros in front */
    gboolean has_repeats;
    gboolean are_times_of_day;
    double least, greatest;
} LuColumnFacts;

LuColumnFacts lu_column_facts(const LuTable *table, guint column);

static inline gboolean lu_facts_are_numeric(const LuColumnFacts *facts)
{
    return facts->filled > 0 && (facts->amounts + facts->faults) * 2 >= facts->filled;
}

static inline gboolean lu_facts_are_dates(const LuColumnFacts *facts)
{
    return facts->dates * 2 > facts->filled;
}

/* Whether a total shown as `total` can be the sum of values that are shown rounded. */
static inline gboolean lu_is_sum(double total, double sum)
{
    return total > 0 && ABS(total - sum) <= 0.0005 * total;
}

/* Whether in every job row `column` holds the sum of the time columns in front of it. */
gboolean lu_column_is_sum(const LuTable *table, guint column);

/* Whether the job rows pair each value of one column with each of the other, once. */
gboolean lu_columns_cross(const LuTable *table, guint first, guint second);
