#include "core/io/import/read/stage-order.h"

#include <string.h>

#include "core/model/line.h"

/* The beam is as wide as this many steps of routes allow. */
#define STEP_BUDGET 40000
#define WIDEST_BEAM 100

/* The beginning of an order, and how far along it each route gets. */
typedef struct {
    guint8 order[LU_MAX_STAGES];
    guint length;
    guint needed, steps_left; /* at least so many stages must follow; for all routes together */
    guint8 done[];            /* by route */
} Partial;

/* What is left of the routes, by stage. */
typedef struct {
    guint8 most_visits[LU_MAX_MACHINES]; /* of any one route */
    gboolean is_next[LU_MAX_MACHINES], is_later[LU_MAX_MACHINES];
} Rest;

static void survey(const GPtrArray *routes, Partial *partial, Rest *rest)
{
    guint8 visits[LU_MAX_MACHINES] = {0};
    *rest = (Rest){0};
    partial->needed = partial->steps_left = 0;
    for (guint route = 0; route < routes->len; route++) {
        gsize length;
        const guint8 *stages = g_bytes_get_data(routes->pdata[route], &length);
        for (guint i = partial->done[route]; i < length; i++) {
            (i == partial->done[route] ? rest->is_next : rest->is_later)[stages[i]] = TRUE;
            if (++visits[stages[i]] > rest->most_visits[stages[i]]) {
                rest->most_visits[stages[i]]++;
                partial->needed++;
            }
        }
        for (guint i = partial->done[route]; i < length; i++)
            visits[stages[i]] = 0;
        partial->steps_left += length - partial->done[route];
    }
}

static Partial *extend(const GPtrArray *routes, const Partial *partial, guint8 stage)
{
    Partial *longer = g_memdup2(partial, sizeof *partial + routes->len);
    longer->order[longer->length++] = stage;
    for (guint route = 0; route < routes->len; route++) {
        gsize length;
        const guint8 *stages = g_bytes_get_data(routes->pdata[route], &length);
        longer->done[route] += longer->done[route] < length && stages[longer->done[route]] == stage;
    }
    survey(routes, longer, &(Rest){0});
    return longer;
}

/* A stage that no route has further on loses nothing by coming now. */
static void branch(const GPtrArray *routes, const double *ranks, Partial *partial, GPtrArray *next)
{
    Rest rest;
    guint ready = LU_NO_STAGE;
    survey(routes, partial, &rest);
    for (guint stage = 0; stage < LU_MAX_MACHINES; stage++) {
        if (rest.is_next[stage] && !rest.is_later[stage] &&
            (ready == LU_NO_STAGE || ranks[stage] < ranks[ready]))
            ready = stage;
    }
    for (guint stage = 0; stage < LU_MAX_MACHINES; stage++) {
        if (ready != LU_NO_STAGE ? stage == ready : rest.is_next[stage])
            g_ptr_array_add(next, extend(routes, partial, stage));
    }
}

static int compare_partials(gconstpointer a, gconstpointer b)
{
    const Partial *first = *(Partial *const *)a, *second = *(Partial *const *)b;
    return first->needed != second->needed ? (int)first->needed - (int)second->needed
                                           : (int)first->steps_left - (int)second->steps_left;
}

/* Keeps the best that differ in how far the routes get. */
static void narrow(GPtrArray *beam, guint route_count, guint width)
{
    g_ptr_array_sort(beam, compare_partials);
    for (guint i = 1; i < MIN(beam->len, width);) {
        guint same = 0;
        while (memcmp(((Partial *)beam->pdata[same])->done, ((Partial *)beam->pdata[i])->done,
                      route_count) != 0)
            same++;
        if (same < i)
            g_ptr_array_remove_index(beam, i);
        else
            i++;
    }
    g_ptr_array_set_size(beam, (int)MIN(beam->len, width));
}

GByteArray *lu_order_stages(const GPtrArray *routes, const double *ranks)
{
    g_autoptr(GPtrArray) beam = g_ptr_array_new_with_free_func(g_free);
    Partial *best = g_malloc0(sizeof *best + routes->len);
    g_ptr_array_add(beam, best);
    survey(routes, best, &(Rest){0});
    const guint width = CLAMP(STEP_BUDGET / MAX(best->steps_left, 1), 1, WIDEST_BEAM);
    while (best->needed > 0) {
        if (best->length + best->needed > LU_MAX_STAGES)
            return NULL;
        GPtrArray *next = g_ptr_array_new_with_free_func(g_free);
        for (guint i = 0; i < beam->len; i++)
            branch(routes, ranks, beam->pdata[i], next);
        g_ptr_array_unref(beam);
        beam = next;
        narrow(beam, routes->len, width);
        best = beam->pdata[0];
    }
    return g_byte_array_append(g_byte_array_new(), best->order, best->length);
}
