/* The front of idle time against tardiness, and the orders to compare it with. */
#pragma once

#include "ui/results/results.h"
#include "ui/results/work.h"

typedef enum {
    LU_TRADE_OFF_RECOMMENDED, /* the best order known for the plan's goal */
    LU_TRADE_OFF_FRONT,       /* any other point of the front */
    LU_TRADE_OFF_CURRENT,
    LU_TRADE_OFF_SCENARIO,
    LU_TRADE_OFF_OTHER, /* the order from before a run, a rule's, or a single objective's */
} LuTradeOffKind;

typedef struct {
    LuTradeOffKind kind;
    char *name;
    const guint *order;
    LuTime idle, tardiness;
    double cr; /* on the front; negative elsewhere */
} LuTradeOff;

typedef struct {
    /* LuTradeOff, while the study is shown: the recommended order, the current one, the scenarios,
     * the other orders, then the rest of the front by idle time. */
    GArray *rows;
    GPtrArray *scenarios; /* LuSchedule, for those rows */
    guint balance_row;    /* the front's point with the greatest CR; G_MAXUINT for none */

    LuFront *fronts[LU_OBJECTIVE_COUNT];  /* each NULL until searched for */
    gboolean searched;                    /* a search for the trade-offs has run to its end */
    gboolean wants_longer;                /* the next one is to be a long one */
    LuSchedule *found[LU_APPROACH_COUNT]; /* by rules and single objectives */
    LuSchedule *front_ends[2];            /* its least idle time and least tardiness */
    LuSchedule *before;                   /* the sequence that the last run replaced */
    LuWork *search, *rule;
} LuTradeOffs;

const LuTradeOffs *lu_results_get_trade_offs(LuResults *self);

/* Goes on with the search for the front, for longer. The plan does not change. */
void lu_results_widen_front(LuResults *self);

static inline const LuTradeOff *lu_trade_off_at(const LuTradeOffs *list, guint row)
{
    return &g_array_index(list->rows, LuTradeOff, row);
}

/* Which of the plan's scenarios a row is, or G_MAXUINT. */
static inline guint lu_trade_off_scenario(const LuTradeOffs *list, guint row)
{
    guint scenario = G_MAXUINT;
    for (; row < list->rows->len && lu_trade_off_at(list, row)->kind == LU_TRADE_OFF_SCENARIO;
         row--)
        scenario++;
    return scenario;
}

static inline const LuFront *lu_trade_offs_front(const LuTradeOffs *list)
{
    return list->fronts[LU_OBJECTIVE_TRADEOFF];
}
