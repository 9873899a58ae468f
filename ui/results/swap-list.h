/* The swap table of a base order, sorted for showing. A row costs 20 bytes and no object. */
#pragma once

#include "ui/results/results.h"
#include "ui/results/work.h"

#define LU_NO_ROW G_MAXUINT

typedef enum {
    LU_BASE_CURRENT,     /* the plan's sequence */
    LU_BASE_CONSTRUCTED, /* after the utility heuristic */
    LU_BASE_CHOSEN,      /* after "Swap again" */
} LuSwapBase;

typedef struct {
    LuSwapColumn column;
    gboolean descending;
    guint alpha;
} LuSwapSort;

/* A table's rows in the order shown. */
typedef struct {
    LuSwapTable *table;
    LuSwapSort sort;
    GArray *rows; /* guint; only the first ones while a large table is being sorted */
    guint winner; /* a row of the table */
} LuSwapRanking;

typedef struct {
    LuSwapKind kind;
    gboolean kind_is_chosen; /* by the user */
    LuSwapBase base_kind;
    guint *base; /* NULL for the plan's sequence */
    LuSwapSort wanted;
    LuSwapTable *table;
    LuSwapRanking *ranking; /* NULL until there is something to show; may lag behind `wanted` */
    LuWork *work, *sorting;
} LuSwapList;

/* The best swaps first, or the paper's order of rows in a plan that asks for it. */
LuSwapSort lu_first_swap_sort(const LuPlan *plan);

const LuSwapList *lu_results_get_swaps(LuResults *self);
void lu_results_set_swap_kind(LuResults *self, LuSwapKind kind);
void lu_results_sort_swaps(LuResults *self, LuSwapColumn column, gboolean descending);

/* Makes `order` the base, until the sequence changes. NULL goes back to the plan's sequence. */
void lu_results_swap_from(LuResults *self, const guint *order);

/* Where `order` is in the ranking, or LU_NO_ROW. */
guint lu_swap_ranking_find(const LuSwapRanking *ranking, const guint *order);

gboolean lu_swap_ranking_is_whole(const LuSwapRanking *ranking);
LuSwapRanking *lu_swap_ranking_ref(const LuSwapRanking *ranking);
void lu_swap_ranking_unref(LuSwapRanking *ranking);
