/* What the job rows of a column hold, as evidence of its role. */
#pragma once

#include "core/io/import/table.h"

typedef struct {
    guint rows, filled;
    guint amounts, dates, faults;  /* faults are error cells and formulas without a result */
    guint near_numbers;            /* text such as "12x" or "15; 10" */
    guint number_lists;            /* of those, the ones that hold only numbers */
    guint durations, no_times;     /* amounts with a unit of time, and with another */
    guint units;                   /* text such as "min" */
    gboolean are_whole, are_round; /* integers; multiples of 10 */
    gboolean counts;               /* 1, 2, 3, … */
    gboolean has_codes;            /* numbers with zeros in front */
    gboolean has_repeats;
    gboolean are_times_of_day;
    double least, greatest;
    double typical; /* the median of the first numbers that are not 0 */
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

static inline gboolean lu_facts_are_text(const LuColumnFacts *facts)
{
    return facts->filled > 0 && !lu_facts_are_numeric(facts) && !lu_facts_are_dates(facts);
}

/* Whether a total shown as `total` can be the sum of values that are shown rounded. */
static inline gboolean lu_is_sum(double total, double sum)
{
    return total > 0 && ABS(total - sum) <= 0.0005 * total;
}

/* Whether in every job row `column` holds the sum of the time columns in front of it. */
gboolean lu_column_is_sum(const LuTable *table, guint column);

/* Whether each row has the numbers of all machines where its times should be: their order. */
gboolean lu_table_numbers_machines(const LuTable *table);

/* How a column behaves among the rows that share a job's name. */
typedef struct {
    gboolean is_constant; /* each job has one value, or none */
    gboolean cycles;      /* each job runs through the same few values, once each */
    gboolean rises;       /* whole numbers that go up within each job, and start again */
    gboolean is_complete; /* every job has every value */
    guint values;
} LuColumnPattern;

/* A row without a name goes with the one above it. */
LuColumnPattern lu_column_pattern(const LuTable *table, guint name_column, guint column);
