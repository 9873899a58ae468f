/* Between places on the time axis and coordinates. */
#include "ui/chart/layout.h"

#include <math.h>

double lu_layout_x_of_place(const LuChartLayout *layout, double place)
{
    /* cairo's coordinates have 24 bits before the point. */
    const double farthest = 1e6;
    LuAxisRange range = layout->spec.range;
    double x = layout->left +
               (place - range.from) / lu_axis_range_span(range) * (layout->right - layout->left);
    return CLAMP(x, -farthest, farthest);
}

double lu_layout_x(const LuChartLayout *layout, LuTime time, LuEdge edge)
{
    return lu_layout_x_of_place(layout, lu_timeline_place(&layout->timeline, time, edge));
}

double lu_layout_place(const LuChartLayout *layout, double x)
{
    LuAxisRange range = layout->spec.range;
    return range.from +
           (x - layout->left) / (layout->right - layout->left) * lu_axis_range_span(range);
}

double lu_layout_snap(const LuChartLayout *layout, double coordinate)
{
    double pixel = layout->spec.pixel;
    return pixel > 0 ? floor(coordinate / pixel + 0.5) * pixel : coordinate;
}
