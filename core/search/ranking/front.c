#include "core/search/ranking/front.h"

#include "core/search/basics/order.h"

typedef struct {
    const LuFront *front;
    guint alpha;
} Ranking;

LuFront *lu_front_new(const LuProblem *problem, LuObjective objective, guint count)
{
    LuFront *front = g_atomic_rc_box_new0(LuFront);

    front->problem = lu_problem_ref(problem);
    front->objective = objective;
    front->points = g_new(LuFrontPoint, count);
    front->scale = LU_SCALE_EMPTY;
    front->bounds.max_lateness = LU_TIME_NONE;
    return front;
}

void lu_front_add(LuFront *front, const guint *order, LuTime idle, LuTime tardiness)
{
    front->points[front->count++] =
        (LuFrontPoint){lu_order_copy(front->problem, order), idle, tardiness};
    lu_scale_include(&front->scale, idle, tardiness);
}

LuFront *lu_front_ref(const LuFront *front)
{
    return g_atomic_rc_box_acquire((gpointer)front);
}

static void clear_front(gpointer data)
{
    LuFront *front = data;

    for (guint i = 0; i < front->count; i++)
        g_free(front->points[i].order);
    g_free(front->points);
    lu_problem_unref(front->problem);
}

void lu_front_unref(LuFront *front)
{
    g_atomic_rc_box_release_full(front, clear_front);
}

LuUtilities lu_front_utilities(const LuFront *front, guint point, guint alpha)
{
    return lu_utilities(&front->scale, alpha, front->points[point].idle,
                        front->points[point].tardiness);
}

static LuScore point_score(const LuFront *front, guint point, guint alpha)
{
    return lu_score(&front->scale, alpha, front->points[point].idle,
                    front->points[point].tardiness);
}

guint lu_front_recommended(const LuFront *front, guint alpha)
{
    guint best = 0;

    for (guint point = 1; point < front->count; point++)
        if (point_score(front, point, alpha) >= point_score(front, best, alpha))
            best = point;
    return best;
}

static int compare_points(gconstpointer left, gconstpointer right, gpointer user_data)
{
    const Ranking *ranking = user_data;
    guint a = *(const guint *)left;
    guint b = *(const guint *)right;
    int by_score = LU_COMPARE(point_score(ranking->front, b, ranking->alpha),
                              point_score(ranking->front, a, ranking->alpha));

    return by_score != 0 ? by_score : LU_COMPARE(b, a);
}

GArray *lu_front_rank(const LuFront *front, guint alpha)
{
    GArray *points = g_array_sized_new(FALSE, FALSE, sizeof(guint), front->count);
    Ranking ranking = {front, alpha};

    for (guint point = 0; point < front->count; point++)
        g_array_append_val(points, point);
    g_array_sort_with_data(points, compare_points, &ranking);
    return points;
}
