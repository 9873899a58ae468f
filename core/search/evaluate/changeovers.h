/* The changeovers between any two families, on all machines side by side. Only the pairs that some
 * machine lists have a row of their own, so many families cost no more than few. Immutable. */
#pragma once

#include "core/simulate/problem.h"

typedef struct {
    const LuProblem *problem;
    LuTime unit;
    gsize side, row_size;
    guint32 *row_of; /* [from][to] */
    gint64 *rows;    /* NULL if there would be too many */
    gint32 *narrow_rows;
} LuChangeovers;

/* Times are in `unit`s, and rows are padded with zeros to `row_size`. `narrow` asks for a copy in
 * 32 bits. */
LuChangeovers *lu_changeovers_new(const LuProblem *problem, LuTime unit, gsize row_size,
                                  gboolean narrow);
void lu_changeovers_free(LuChangeovers *changeovers);

/* Where the pair's row begins in `rows`. */
static inline gsize lu_changeovers_index(const LuChangeovers *changeovers, guint from, guint to)
{
    return changeovers->row_of[from * changeovers->side + to];
}

static inline gint64 lu_changeovers_time(const LuChangeovers *changeovers, guint machine,
                                         guint from, guint to)
{
    if (changeovers->rows != NULL)
        return changeovers->rows[lu_changeovers_index(changeovers, from, to) + machine];
    return lu_problem_changeover(changeovers->problem, machine, from, to) / changeovers->unit;
}

/* Looks up the time on each machine, for when there is no table. Returns `times`. */
const gint64 *lu_changeovers_look_up(const LuChangeovers *changeovers, guint from, guint to,
                                     gint64 *times);

/* The time on each machine: a row of the table, or else `scratch`, filled in. */
static inline const gint64 *lu_changeovers_row(const LuChangeovers *changeovers, guint from,
                                               guint to, gint64 *scratch)
{
    if (changeovers->rows != NULL)
        return changeovers->rows + lu_changeovers_index(changeovers, from, to);
    return lu_changeovers_look_up(changeovers, from, to, scratch);
}
