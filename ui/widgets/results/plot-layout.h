/* Where everything of the trade-off plot goes. Drawing and pointing use the same layout. */
#pragma once

#include "ui/results/trade-offs.h"
#include "ui/widgets/common/paint.h"

typedef struct {
    double least, greatest; /* in the plan's unit */
    double step;            /* between ticks */
    LuUnit shown_unit;      /* of their labels: hours, where they would be long otherwise */
    double per_shown_unit;
} LuPlotAxis;

typedef struct {
    graphene_point_t at;
    gboolean outside;   /* past the range, and held at the edge */
    PangoLayout *label; /* nullable */
    graphene_rect_t label_box;
} LuPlotPoint;

typedef struct {
    graphene_rect_t area; /* inside the axes */
    LuPlotAxis x, y;
    int line_height;
    guint count;
    LuPlotPoint *points; /* by row of the trade-offs */
} LuPlotLayout;

/* Labels never overlap; one that finds no room is dropped. Orders at the same point share one.
 * `selected` is a row, or past the last for none. */
LuPlotLayout *lu_plot_layout_new(GtkWidget *widget, const LuTradeOffs *list, guint selected,
                                 gboolean front_only, LuUnit unit);
void lu_plot_layout_free(LuPlotLayout *layout);

graphene_point_t lu_plot_layout_place(const LuPlotLayout *layout, double idle, double tardiness);

/* The row of the point or label at a place, or `count` for none. */
guint lu_plot_layout_pick(const LuPlotLayout *layout, double x, double y);

/* The first tick of an axis, and the text of one. */
double lu_plot_axis_first_tick(const LuPlotAxis *axis);
PangoLayout *lu_plot_tick_label_new(GtkWidget *widget, const LuPlotAxis *axis, double value);

static inline gboolean lu_trade_off_is_on_front(const LuTradeOff *row)
{
    return row->kind == LU_TRADE_OFF_RECOMMENDED || row->kind == LU_TRADE_OFF_FRONT;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPlotLayout, lu_plot_layout_free)
