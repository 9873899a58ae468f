#include "ui/widgets/results/trade-off-plot.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "core/model/time-text.h"
#include "core/simulate/compare.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/results/plot-layout.h"

#define CROWDED_FRONT 30

struct _LuTradeOffPlot {
    GtkWidget parent;
    LuCandidateTable *table;
    gboolean front_only;
};

G_DEFINE_FINAL_TYPE(LuTradeOffPlot, lu_trade_off_plot, GTK_TYPE_WIDGET)

static const LuTradeOffs *list_of(LuTradeOffPlot *self)
{
    return lu_results_get_trade_offs(self->table->results);
}

static guint selected_row(LuTradeOffPlot *self)
{
    return lu_row_table_get_selected(self->table->table);
}

/* NULL when there is nothing to plot. */
static LuPlotLayout *layout_new(LuTradeOffPlot *self)
{
    if (list_of(self)->rows->len == 0)
        return NULL;
    return lu_plot_layout_new(GTK_WIDGET(self), list_of(self), selected_row(self), self->front_only,
                              lu_candidate_table_plan(self->table)->unit);
}

static void draw_ticks(const LuPainter *painter, const LuPlotLayout *layout, gboolean across)
{
    const graphene_rect_t *area = &layout->area;
    const LuPlotAxis *axis = across ? &layout->x : &layout->y;
    GdkRGBA text = lu_tone_color(painter->widget, LU_TONE_DIM), grid = lu_faded(text, 0.16f);
    double first = lu_plot_axis_first_tick(axis);
    for (int i = 0; first + i * axis->step <= axis->greatest; i++) {
        double value = first + i * axis->step;
        graphene_point_t at = lu_plot_layout_place(layout, value, value);
        graphene_rect_t line =
            across ? GRAPHENE_RECT_INIT(roundf(at.x), area->origin.y, 1, area->size.height)
                   : GRAPHENE_RECT_INIT(area->origin.x, roundf(at.y), area->size.width, 1);
        gtk_snapshot_append_color(painter->snapshot, &grid, &line);

        g_autoptr(PangoLayout) label = lu_plot_tick_label_new(painter->widget, axis, value);
        double width = lu_line_width(label), half_line = layout->line_height / 2.0;
        if (!across)
            lu_paint_line(painter, label, area->origin.x - width - 5, MAX(at.y, half_line), text);
        else if (at.x + width / 2 <= gtk_widget_get_width(painter->widget))
            lu_paint_line(painter, label, at.x - width / 2,
                          area->origin.y + area->size.height + half_line + 2, text);
    }
}

static PangoLayout *title_new(GtkWidget *widget, LuFigureKind kind, LuUnit unit, int room)
{
    g_autofree char *text = unit == LU_UNIT_NONE ? g_strdup(lu_figure_name(kind))
                                                 : g_strdup_printf("%s (%s)", lu_figure_name(kind),
                                                                   lu_unit_to_code(unit));
    return lu_line_new(widget, text, FALSE, room);
}

static void draw_axes(const LuPainter *painter, const LuPlotLayout *layout)
{
    const graphene_rect_t *area = &layout->area;
    GdkRGBA text = lu_tone_color(painter->widget, LU_TONE_DIM);
    lu_paint_box(painter, area, 4, lu_faded(text, 0.05f));
    draw_ticks(painter, layout, TRUE);
    draw_ticks(painter, layout, FALSE);

    int height = gtk_widget_get_height(painter->widget);
    g_autoptr(PangoLayout) idle =
        title_new(painter->widget, LU_FIGURE_IDLE, layout->x.shown_unit, area->size.width);
    lu_paint_line(painter, idle, area->origin.x + (area->size.width - lu_line_width(idle)) / 2,
                  height - lu_line_height(idle) / 2.0 - 3, text);

    g_autoptr(PangoLayout) late =
        title_new(painter->widget, LU_FIGURE_TARDINESS, layout->y.shown_unit, height);
    double length = lu_line_width(late);
    gtk_snapshot_save(painter->snapshot);
    gtk_snapshot_rotate(painter->snapshot, -90);
    lu_paint_line(painter, late, -MAX(length, area->origin.y + (area->size.height + length) / 2),
                  lu_line_height(late) / 2.0 + 5, text);
    gtk_snapshot_restore(painter->snapshot);
}

static void use_tone(cairo_t *cr, GtkWidget *widget, LuTone tone, float opacity)
{
    GdkRGBA color = lu_faded(lu_tone_color(widget, tone), opacity);
    gdk_cairo_set_source_rgba(cr, &color);
}

/* The shaded side is where an order is beaten by some point of the front. An unproven front is
 * dashed. */
static void draw_front(cairo_t *cr, GtkWidget *widget, const LuPlotLayout *layout,
                       const LuFront *front)
{
    const graphene_rect_t *area = &layout->area;
    double right = area->origin.x + area->size.width, y = area->origin.y;
    for (guint i = 0; i < front->count; i++) {
        graphene_point_t at = lu_plot_layout_place(layout, lu_time_to_double(front->points[i].idle),
                                                   lu_time_to_double(front->points[i].tardiness));
        cairo_line_to(cr, at.x, y);
        cairo_line_to(cr, at.x, at.y);
        y = at.y;
    }
    cairo_line_to(cr, right, y);
    use_tone(cr, widget, LU_TONE_ACCENT, 0.85f);
    cairo_set_line_width(cr, 1.5);
    cairo_set_dash(cr, (const double[]){5, 2}, front->proven ? 0 : 2, 0);
    cairo_stroke_preserve(cr);
    cairo_set_dash(cr, NULL, 0, 0);
    cairo_line_to(cr, right, area->origin.y);
    use_tone(cr, widget, LU_TONE_ACCENT, 0.08f);
    cairo_fill(cr);
}

/* A polygon with a corner at the top; every other corner is at `inner`. */
static void trace_star(cairo_t *cr, graphene_point_t at, int corners, double outer, double inner)
{
    for (int i = 0; i < corners; i++) {
        double radius = i % 2 ? inner : outer, angle = 2 * G_PI * i / corners;
        cairo_line_to(cr, at.x + radius * sin(angle), at.y - radius * cos(angle));
    }
    cairo_close_path(cr);
}

static void draw_point(cairo_t *cr, GtkWidget *widget, const LuPlotPoint *point,
                       LuTradeOffKind kind, gboolean crowded)
{
    LuTone tone = LU_TONE_ACCENT;
    if (kind == LU_TRADE_OFF_RECOMMENDED) {
        trace_star(cr, point->at, 10, 9, 4);
    } else if (kind == LU_TRADE_OFF_FRONT) {
        cairo_arc(cr, point->at.x, point->at.y, crowded ? 2.2 : 3.8, 0, 2 * G_PI);
    } else if (kind == LU_TRADE_OFF_CURRENT) {
        cairo_rectangle(cr, point->at.x - 4.5, point->at.y - 4.5, 9, 9);
        tone = LU_TONE_WARM;
    } else {
        trace_star(cr, point->at, 4, 5, 5);
        tone = LU_TONE_DIM;
    }
    if (kind != LU_TRADE_OFF_FRONT) {
        use_tone(cr, widget, LU_TONE_BACKGROUND, 1);
        cairo_set_line_width(cr, 2);
        cairo_stroke_preserve(cr);
    }
    use_tone(cr, widget, tone, point->outside ? 0.35f : 1);
    cairo_fill(cr);
}

/* Joins a label to its point when it had to go some way off. */
static void draw_leader(cairo_t *cr, GtkWidget *widget, const LuPlotPoint *point)
{
    const graphene_rect_t *box = &point->label_box;
    double x = CLAMP(point->at.x, box->origin.x, box->origin.x + box->size.width);
    double y = CLAMP(point->at.y, box->origin.y, box->origin.y + box->size.height);
    if (hypot(x - point->at.x, y - point->at.y) < 14)
        return;
    cairo_move_to(cr, point->at.x, point->at.y);
    cairo_line_to(cr, x, y);
    use_tone(cr, widget, LU_TONE_DIM, 0.6f);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

static void draw_points(cairo_t *cr, LuTradeOffPlot *self, const LuPlotLayout *layout)
{
    GtkWidget *widget = GTK_WIDGET(self);
    for (guint row = 0; row < layout->count; row++)
        if (layout->points[row].label)
            draw_leader(cr, widget, &layout->points[row]);
    for (guint row = layout->count; row-- > 0;)
        draw_point(cr, widget, &layout->points[row], lu_trade_off_at(list_of(self), row)->kind,
                   layout->count > CROWDED_FRONT);
    if (selected_row(self) < layout->count) {
        graphene_point_t at = layout->points[selected_row(self)].at;
        cairo_arc(cr, at.x, at.y, 9, 0, 2 * G_PI);
        use_tone(cr, widget, LU_TONE_PLAIN, 1);
        cairo_set_line_width(cr, 1.5);
        cairo_stroke(cr);
    }
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    LuTradeOffPlot *self = LU_TRADE_OFF_PLOT(widget);
    g_autoptr(LuPlotLayout) layout = layout_new(self);
    if (!layout)
        return;
    LuPainter painter = {widget, snapshot};
    draw_axes(&painter, layout);

    cairo_t *cr =
        gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, gtk_widget_get_width(widget),
                                                                gtk_widget_get_height(widget)));
    if (lu_trade_offs_front(list_of(self)))
        draw_front(cr, widget, layout, lu_trade_offs_front(list_of(self)));
    draw_points(cr, self, layout);
    cairo_destroy(cr);

    for (guint row = 0; row < layout->count; row++) {
        const graphene_rect_t *box = &layout->points[row].label_box;
        if (!layout->points[row].label)
            continue;
        lu_paint_box(&painter, box, 3, lu_faded(lu_tone_color(widget, LU_TONE_BACKGROUND), 0.6f));
        lu_paint_line(&painter, layout->points[row].label, box->origin.x,
                      box->origin.y + box->size.height / 2, lu_tone_color(widget, LU_TONE_PLAIN));
    }
}

static guint pick_row(LuTradeOffPlot *self, double x, double y)
{
    g_autoptr(LuPlotLayout) layout = layout_new(self);
    guint row = layout ? lu_plot_layout_pick(layout, x, y) : 0;
    return layout && row < layout->count ? row : LU_TABLE_NO_ROW;
}

static char *describe_row(LuTradeOffPlot *self, guint row)
{
    const LuTradeOff *point = lu_trade_off_at(list_of(self), row);
    const LuPlan *plan = lu_candidate_table_plan(self->table);
    return g_strdup_printf(_("%s: idle time %s, tardiness %s"), lu_quote(point->name).str,
                           lu_label_duration(plan, point->idle).str,
                           lu_label_duration(plan, point->tardiness).str);
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, G_GNUC_UNUSED gboolean keyboard,
                              GtkTooltip *tooltip)
{
    guint row = pick_row(LU_TRADE_OFF_PLOT(widget), x, y);
    if (row == LU_TABLE_NO_ROW)
        return FALSE;
    g_autofree char *text = describe_row(LU_TRADE_OFF_PLOT(widget), row);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static void choose(LuTradeOffPlot *self, guint row)
{
    g_autofree char *text = row == LU_TABLE_NO_ROW ? g_strdup("") : describe_row(self, row);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text,
                                   -1);
    lu_candidate_table_choose(self->table, row);
}

static void on_pressed(LuTradeOffPlot *self, int presses, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (presses == 2 && selected_row(self) != LU_TABLE_NO_ROW)
        self->table->rows.activate(selected_row(self), self->table);
    else
        choose(self, pick_row(self, x, y));
}

/* Left to right, and rows at the same idle time in the table's order. */
static gboolean lies_before(const LuTradeOffs *list, guint a, guint b)
{
    LuTime first = lu_trade_off_at(list, a)->idle, second = lu_trade_off_at(list, b)->idle;
    return first < second || (first == second && a < b);
}

static void step(LuTradeOffPlot *self, gboolean forwards, gboolean front_only)
{
    const LuTradeOffs *list = list_of(self);
    guint from = selected_row(self), next = from == LU_TABLE_NO_ROW ? 0 : from;
    for (guint row = 0; from != LU_TABLE_NO_ROW && row < list->rows->len; row++) {
        if (row == from || lies_before(list, from, row) != forwards ||
            (front_only && !lu_trade_off_is_on_front(lu_trade_off_at(list, row))))
            continue;
        if (next == from || lies_before(list, row, next) == forwards)
            next = row;
    }
    if (next < list->rows->len)
        choose(self, next);
}

static gboolean on_key(LuTradeOffPlot *self, guint key, G_GNUC_UNUSED guint code,
                       GdkModifierType modifiers)
{
    const LuTableSource *rows = &self->table->rows;
    gboolean has_row = selected_row(self) != LU_TABLE_NO_ROW;
    if (modifiers & (GDK_ALT_MASK | GDK_CONTROL_MASK))
        return FALSE;
    if (key == GDK_KEY_Left || key == GDK_KEY_Right)
        step(self, key == GDK_KEY_Right, FALSE);
    else if (key == GDK_KEY_Up || key == GDK_KEY_Down)
        step(self, key == GDK_KEY_Down, TRUE);
    else if (has_row && (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter))
        rows->activate(selected_row(self), self->table);
    else if (has_row && key == GDK_KEY_space)
        rows->tick(selected_row(self), self->table);
    else
        return FALSE;
    return TRUE;
}

GtkWidget *lu_trade_off_plot_new(LuCandidateTable *table)
{
    LuTradeOffPlot *self =
        g_object_new(LU_TYPE_TRADE_OFF_PLOT, "focusable", TRUE, "has-tooltip", TRUE, "hexpand",
                     TRUE, "width-request", 240, "height-request", 90, NULL);
    self->table = table;
    lu_set_accessible_name(self, _("Plot of idle time against tardiness"));
    return GTK_WIDGET(self);
}

void lu_trade_off_plot_set_front_only(LuTradeOffPlot *self, gboolean front_only)
{
    self->front_only = front_only;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void lu_trade_off_plot_class_init(LuTradeOffPlotClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->snapshot = snapshot;
    widget_class->query_tooltip = query_tooltip;
    gtk_widget_class_set_css_name(widget_class, "tradeoffplot");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void lu_trade_off_plot_init(LuTradeOffPlot *self)
{
    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
