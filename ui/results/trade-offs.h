/* The front of idle time against tardiness, and the orders to compare it with. */
#pragma once

#include "ui/results/results.h"
#include "ui/results/work.h"

typedef enum {
    LU_TRADE_OFF_RECOMMENDED,
    LU_TRADE_OFF_FRONT, /* any other point of the front */
    LU_TRADE_OFF_CURRENT,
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
    /* LuTradeOff, while the study is shown: the recommended point, the current order, the other
     * orders, then the rest of the front by idle time. */
    GArray *rows;

    LuFront *fronts[LU_OBJECTIVE_COUNT];  /* each NULL until searched for */
    gboolean searched;                    /* a search for the trade-offs has run to its end */
    LuSchedule *found[LU_APPROACH_COUNT]; /* by rules and single objectives */
    LuSchedule *before;                   /* the sequence that the last run replaced */
    LuWork *search, *rule;
} LuTradeOffs;

const LuTradeOffs *lu_results_get_trade_offs(LuResults *self);

static inline const LuTradeOff *lu_trade_off_at(const LuTradeOffs *list, guint row)
{
    return &g_array_index(list->rows, LuTradeOff, row);
}

static inline const LuFront *lu_trade_offs_front(const LuTradeOffs *list)
{
    return list->fronts[LU_OBJECTIVE_TRADEOFF];
}
