#include "ui/widgets/results/plot-layout.h"

#include <math.h>

#include "core/model/time-text.h"

#define POINT_RADIUS 6
#define PICK_RADIUS 14
#define LABEL_RINGS 5
#define RANGE_MARGIN 0.1
#define HOURS_FROM (10 * 3600)

static LuPlotAxis axis_over(LuRange range, double ticks, LuUnit unit)
{
    double least = lu_time_to_double(range.least), greatest = lu_time_to_double(range.greatest);
    double margin = greatest > least ? (greatest - least) * RANGE_MARGIN : MAX(1, least / 20);
    LuPlotAxis axis = {least - margin, greatest + margin, 0, unit, 1};
    if (unit != LU_UNIT_NONE && greatest * (double)lu_unit_seconds(unit) >= HOURS_FROM) {
        axis.shown_unit = LU_UNIT_HOUR;
        axis.per_shown_unit = 3600 / (double)lu_unit_seconds(unit);
    }
    double rough = MAX((axis.greatest - axis.least) / axis.per_shown_unit / MAX(ticks, 2), 0.001);
    double power = pow(10, floor(log10(rough)));
    axis.step = axis.per_shown_unit * power *
                (rough <= power       ? 1
                 : rough <= 2 * power ? 2
                 : rough <= 5 * power ? 5
                                      : 10);
    return axis;
}

double lu_plot_axis_first_tick(const LuPlotAxis *axis)
{
    return ceil(MAX(axis->least, 0) / axis->step) * axis->step;
}

static PangoLayout *small_line_new(GtkWidget *widget, const char *text, gboolean strong)
{
    PangoLayout *line = lu_line_new(widget, text, strong, -1);
    PangoAttrList *attributes = pango_attr_list_copy(pango_layout_get_attributes(line));
    pango_attr_list_insert(attributes, pango_attr_scale_new(0.86));
    pango_layout_set_attributes(line, attributes);
    pango_attr_list_unref(attributes);
    return line;
}

PangoLayout *lu_plot_tick_label_new(GtkWidget *widget, const LuPlotAxis *axis, double value)
{
    return small_line_new(
        widget, lu_time_to_decimal(llround(value / axis->per_shown_unit * LU_TICKS)).str, FALSE);
}

static int tick_width(GtkWidget *widget, const LuPlotAxis *axis)
{
    double last = floor(axis->greatest / axis->step) * axis->step;
    g_autoptr(PangoLayout) a = lu_plot_tick_label_new(widget, axis, last);
    g_autoptr(PangoLayout) b = lu_plot_tick_label_new(widget, axis, MAX(0, last - axis->step));
    return MAX(lu_line_width(a), lu_line_width(b));
}

static void set_axes(LuPlotLayout *layout, GtkWidget *widget, const LuScale *scale, LuUnit unit)
{
    g_autoptr(PangoLayout) zero = small_line_new(widget, "0", FALSE);
    int line = layout->line_height = lu_line_height(zero);
    float height = MAX(1, gtk_widget_get_height(widget) - 2 * line - 12);
    layout->y = axis_over(scale->tardiness, height / (1.7 * line), unit);

    float left = line + tick_width(widget, &layout->y) + 16;
    float width = MAX(1, gtk_widget_get_width(widget) - left - 10);
    LuPlotAxis fine = axis_over(scale->idle, 8, unit);
    layout->x = axis_over(scale->idle, width / (tick_width(widget, &fine) + 22.0), unit);
    layout->area = GRAPHENE_RECT_INIT(left, 4, width, height);
}

graphene_point_t lu_plot_layout_place(const LuPlotLayout *layout, double idle, double tardiness)
{
    const graphene_rect_t *area = &layout->area;
    double across = (idle - layout->x.least) / (layout->x.greatest - layout->x.least);
    double up = (tardiness - layout->y.least) / (layout->y.greatest - layout->y.least);
    return GRAPHENE_POINT_INIT(area->origin.x + CLAMP(across, 0, 1) * area->size.width,
                               area->origin.y + (1 - CLAMP(up, 0, 1)) * area->size.height);
}

static gboolean is_free(const LuPlotLayout *layout, const graphene_rect_t *box)
{
    if (!graphene_rect_contains_rect(&layout->area, box))
        return FALSE;
    graphene_rect_t near, beside;
    graphene_rect_inset_r(box, 1 - POINT_RADIUS, 2 - POINT_RADIUS, &near);
    graphene_rect_inset_r(box, -4, 0, &beside);
    for (guint i = 0; i < layout->count; i++) {
        const LuPlotPoint *point = &layout->points[i];
        if (graphene_rect_contains_point(&near, &point->at) ||
            (point->label && graphene_rect_intersection(&beside, &point->label_box, NULL)))
            return FALSE;
    }
    return TRUE;
}

/* Tries each side and corner of the point. Each ring is further out. */
static gboolean place_label(LuPlotLayout *layout, LuPlotPoint *point, PangoLayout *label, int ring)
{
    static const int sides[][2] = {{1, 0},  {-1, 0}, {0, -1}, {0, 1},
                                   {1, -1}, {-1, 1}, {1, 1},  {-1, -1}};
    float width = lu_line_width(label), height = lu_line_height(label);
    for (guint i = 0; i < G_N_ELEMENTS(sides); i++) {
        gboolean is_corner = sides[i][0] != 0 && sides[i][1] != 0;
        float reach = POINT_RADIUS + (is_corner ? 1 : 6) + ring * layout->line_height * 0.7f;
        graphene_rect_t box = GRAPHENE_RECT_INIT(
            point->at.x + sides[i][0] * (reach + width / 2) - width / 2,
            point->at.y + sides[i][1] * (reach + height / 2) - height / 2, width, height);
        if (is_free(layout, &box)) {
            point->label = g_object_ref(label);
            point->label_box = box;
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean wants_label(const LuTradeOffs *list, guint row, guint selected)
{
    return lu_trade_off_at(list, row)->kind != LU_TRADE_OFF_FRONT || row == selected;
}

/* Names every order at the row's point, or failing that, the first. */
static void label_point(LuPlotLayout *layout, GtkWidget *widget, const LuTradeOffs *list, guint row,
                        guint selected)
{
    const LuTradeOff *own = lu_trade_off_at(list, row);
    g_autoptr(GString) all = g_string_new(NULL);
    for (guint i = 0; i < layout->count; i++) {
        const LuTradeOff *other = lu_trade_off_at(list, i);
        if (!wants_label(list, i, selected) || other->idle != own->idle ||
            other->tardiness != own->tardiness)
            continue;
        if (i < row)
            return;
        g_string_append_printf(all, i > row ? " = %s" : "%s", other->name);
    }
    gboolean strong = own->kind == LU_TRADE_OFF_RECOMMENDED;
    g_autoptr(PangoLayout) whole = small_line_new(widget, all->str, strong);
    g_string_replace(all, " = ", "\n= ", 0);
    g_autoptr(PangoLayout) stacked = small_line_new(widget, all->str, strong);
    pango_layout_set_single_paragraph_mode(stacked, FALSE);
    g_autoptr(PangoLayout) first = small_line_new(widget, own->name, strong);

    LuPlotPoint *point = &layout->points[row];
    for (int ring = 0; ring < LABEL_RINGS && !point->label; ring++)
        if (!place_label(layout, point, whole, ring))
            place_label(layout, point, stacked, ring);
    for (int ring = 0; ring < LABEL_RINGS && !point->label; ring++)
        place_label(layout, point, first, ring);
}

LuPlotLayout *lu_plot_layout_new(GtkWidget *widget, const LuTradeOffs *list, guint selected,
                                 gboolean front_only, LuUnit unit)
{
    g_return_val_if_fail(list->rows->len > 0, NULL);
    LuPlotLayout *layout = g_new0(LuPlotLayout, 1);
    layout->count = list->rows->len;
    layout->points = g_new0(LuPlotPoint, layout->count);

    LuScale scale = LU_SCALE_EMPTY;
    for (guint i = 0; i < layout->count; i++) {
        const LuTradeOff *row = lu_trade_off_at(list, i);
        if (!front_only || !lu_trade_offs_front(list) || lu_trade_off_is_on_front(row))
            lu_scale_include(&scale, row->idle, row->tardiness);
    }
    set_axes(layout, widget, &scale, unit);

    for (guint i = 0; i < layout->count; i++) {
        double idle = lu_time_to_double(lu_trade_off_at(list, i)->idle);
        double tardiness = lu_time_to_double(lu_trade_off_at(list, i)->tardiness);
        layout->points[i].at = lu_plot_layout_place(layout, idle, tardiness);
        layout->points[i].outside = idle > layout->x.greatest || idle < layout->x.least ||
                                    tardiness > layout->y.greatest || tardiness < layout->y.least;
    }
    for (guint i = 0; i < layout->count; i++)
        if (wants_label(list, i, selected) && !layout->points[i].outside)
            label_point(layout, widget, list, i, selected);
    return layout;
}

void lu_plot_layout_free(LuPlotLayout *layout)
{
    for (guint i = 0; i < layout->count; i++)
        g_clear_object(&layout->points[i].label);
    g_free(layout->points);
    g_free(layout);
}

guint lu_plot_layout_pick(const LuPlotLayout *layout, double x, double y)
{
    graphene_point_t place = GRAPHENE_POINT_INIT(x, y);
    guint nearest = layout->count;
    float least = PICK_RADIUS;
    for (guint i = 0; i < layout->count; i++) {
        const LuPlotPoint *point = &layout->points[i];
        if (point->label && graphene_rect_contains_point(&point->label_box, &place))
            return i;
        float distance = graphene_point_distance(&point->at, &place, NULL, NULL);
        if (distance < least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}
