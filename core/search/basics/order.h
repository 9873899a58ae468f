/* Small tools for orders, shared by the methods. */
#pragma once

#include "core/simulate/problem.h"

/* A copy to be freed with g_free(); not NULL even with no jobs. */
guint *lu_order_copy(const LuProblem *problem, const guint *order);

/* The jobs that are not fixed, in the order of the job list. Free them with g_free(). */
guint *lu_free_jobs(const LuProblem *problem, guint *count);

/* The positions that hold no fixed job, ascending. Free them with g_free(). */
guint *lu_free_positions(const LuProblem *problem, guint *count);

/* Fills `order` with the fixed jobs in their places and `free_jobs` in the others. */
void lu_order_fill(const LuProblem *problem, const guint *free_jobs, guint *order);

/* Sorts jobs by `keys[job]`, least first; ties keep their order. */
void lu_sort_jobs(guint *jobs, guint count, const gint64 *keys);
