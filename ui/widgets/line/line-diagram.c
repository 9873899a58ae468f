#include "ui/widgets/line/line-diagram.h"

#include "core/model/time-text.h"
#include "ui/widgets/common/controls.h"

#include <glib/gi18n-lib.h>

/* In ems of the widget's font. */
#define MACHINE_WIDTH 4.8
#define MACHINE_HEIGHT 2.8
#define ARROW_WIDTH 1.4
#define CART_WIDTH 2.6
#define PLACE_WIDTH 0.85
#define MARGIN 0.7
#define HEIGHT 6.4
#define MOST_PLACES_DRAWN 3
#define STACKED_HEIGHT 1.7
#define STACK_GAP 0.25
#define MOST_MACHINES_DRAWN 3

typedef struct {
    cairo_t *cr;
    PangoLayout *layout;
    double em;
    GdkRGBA ink, accent;
} Pen;

static double em_of(GtkWidget *widget)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, "00");
    int width = 0;
    pango_layout_get_pixel_size(layout, &width, NULL);
    return width * 0.8;
}

static guint places_drawn(const LuLink *link)
{
    return MIN(link->buffer, MOST_PLACES_DRAWN);
}

static double link_width(const LuLink *link)
{
    return ARROW_WIDTH + (link->has_transporter ? CART_WIDTH : 0) +
           places_drawn(link) * PLACE_WIDTH;
}

static double line_width(const LuPlan *plan)
{
    double width = plan->stage_count * MACHINE_WIDTH + 2 * MARGIN;
    for (guint link = 0; link + 1 < plan->stage_count; link++)
        width += link_width(&plan->links[link]);
    return width;
}

static void use_color(const Pen *pen, GdkRGBA color, float alpha)
{
    color.alpha *= alpha;
    gdk_cairo_set_source_rgba(pen->cr, &color);
}

/* Centres `text` on (x, y), in ems, shortened to `width`. */
static void write_text(const Pen *pen, const char *text, double x, double y, double width)
{
    int height = 0;
    pango_layout_set_width(pen->layout, (int)(width * pen->em * PANGO_SCALE));
    pango_layout_set_text(pen->layout, text, -1);
    pango_layout_get_pixel_size(pen->layout, NULL, &height);
    cairo_save(pen->cr);
    cairo_move_to(pen->cr, x - width / 2, y);
    cairo_scale(pen->cr, 1 / pen->em, 1 / pen->em);
    cairo_rel_move_to(pen->cr, 0, -height / 2.0);
    pango_cairo_show_layout(pen->cr, pen->layout);
    cairo_restore(pen->cr);
    cairo_new_path(pen->cr);
}

static void outline_box(const Pen *pen, double x, double width, double height, double radius)
{
    for (int corner = 0; corner < 4; corner++) {
        const double across = corner == 0 || corner == 3 ? x + width - radius : x + radius;
        const double down = (height / 2 - radius) * (corner < 2 ? 1 : -1);
        cairo_arc(pen->cr, across, down, radius, corner * G_PI_2, (corner + 1) * G_PI_2);
    }
    cairo_close_path(pen->cr);
}

static void draw_machine(const Pen *pen, const char *name, double x, double height)
{
    outline_box(pen, x, MACHINE_WIDTH, height, 0.45);
    use_color(pen, pen->accent, 0.15F);
    cairo_fill_preserve(pen->cr);
    use_color(pen, pen->accent, 1);
    cairo_stroke(pen->cr);
    use_color(pen, pen->ink, 1);
    write_text(pen, name, x + MACHINE_WIDTH / 2, 0, MACHINE_WIDTH - 0.3);
}

/* Its machines lie one above the other; the last box stands for all that do not fit. Those of a
 * return are dashed. */
static void draw_stage(const Pen *pen, const LuPlan *plan, const LuStage *stage, double x)
{
    const guint size = lu_stage_size(stage);
    const guint drawn = MIN(size, MOST_MACHINES_DRAWN);
    for (guint place = 0; place < drawn; place++) {
        const gboolean for_the_rest = size > drawn && place + 1 == drawn;
        g_autofree char *rest = g_strdup_printf("+%u", size - place);
        cairo_save(pen->cr);
        cairo_set_dash(pen->cr, (double[]){0.35, 0.25}, lu_stage_is_return(stage) ? 2 : 0, 0);
        cairo_translate(pen->cr, 0, (place - (drawn - 1) / 2.0) * (STACKED_HEIGHT + STACK_GAP));
        draw_machine(pen, for_the_rest ? rest : plan->machines[stage->first + place].name, x,
                     size > 1 ? STACKED_HEIGHT : MACHINE_HEIGHT);
        cairo_restore(pen->cr);
    }
}

static void draw_conveyor(const Pen *pen, const LuLink *link, double x)
{
    const double middle = x + CART_WIDTH / 2;
    cairo_save(pen->cr);
    cairo_translate(pen->cr, 0, -0.7);
    outline_box(pen, middle - 1.05, 2.1, 0.7, 0.35);
    cairo_stroke(pen->cr);
    for (int roller = -1; roller <= 1; roller++) {
        cairo_arc(pen->cr, middle + roller * 0.7, 0, 0.14, 0, 2 * G_PI);
        cairo_fill(pen->cr);
    }
    cairo_restore(pen->cr);
    write_text(pen, lu_time_to_decimal(link->loaded).str, middle, -2.0, CART_WIDTH + 0.6);
}

static void draw_cart(const Pen *pen, const LuLink *link, double x)
{
    const double middle = x + CART_WIDTH / 2;
    cairo_rectangle(pen->cr, middle - 0.8, -1.15, 1.6, 0.6);
    cairo_fill(pen->cr);
    for (int side = -1; side <= 1; side += 2) {
        cairo_arc(pen->cr, middle + side * 0.45, -0.28, 0.2, 0, 2 * G_PI);
        cairo_fill(pen->cr);
    }
    g_autofree char *out = g_strconcat(lu_time_to_decimal(link->loaded).str, " →", NULL);
    g_autofree char *back = g_strconcat("← ", lu_time_to_decimal(link->empty).str, NULL);
    write_text(pen, out, middle, -2.0, MACHINE_WIDTH);
    write_text(pen, back, middle, 0.9, CART_WIDTH + 0.6);
    if (link->more_carts > 0) {
        g_autofree char *count = g_strdup_printf("× %u", lu_link_cart_count(link));
        write_text(pen, count, middle, 2.2, CART_WIDTH + 0.6);
    }
}

static void draw_link(const Pen *pen, const LuLink *link, double x)
{
    const double places = places_drawn(link) * PLACE_WIDTH;
    const double tip = x + link_width(link) - places - 0.15;
    use_color(pen, pen->ink, 0.7F);
    cairo_move_to(pen->cr, x + 0.15, 0);
    cairo_line_to(pen->cr, tip, 0);
    cairo_move_to(pen->cr, tip - 0.35, -0.3);
    cairo_line_to(pen->cr, tip, 0);
    cairo_line_to(pen->cr, tip - 0.35, 0.3);
    for (guint place = 0; place < places_drawn(link); place++)
        cairo_rectangle(pen->cr, tip + 0.15 + place * PLACE_WIDTH, -0.5, PLACE_WIDTH - 0.22, 1);
    cairo_stroke(pen->cr);

    if (link->buffer > MOST_PLACES_DRAWN) {
        char count[16] = "∞";
        if (link->buffer != LU_BUFFER_UNLIMITED)
            g_snprintf(count, sizeof count, "%u", link->buffer);
        write_text(pen, count, tip + places / 2, 1.3, places + 0.5);
    }
    if (lu_link_cart_count(link) > 0)
        draw_cart(pen, link, x + 0.4);
    else if (link->has_transporter)
        draw_conveyor(pen, link, x + 0.4);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer document)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(area), NULL);
    g_autoptr(PangoAttrList) smaller = pango_attr_list_new();
    pango_attr_list_insert(smaller, pango_attr_scale_new(0.9));
    pango_layout_set_attributes(layout, smaller);
    pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    Pen pen = {.cr = cr, .layout = layout, .em = em_of(GTK_WIDGET(area))};
    GtkStyleContext *style = gtk_widget_get_style_context(GTK_WIDGET(area));
    gtk_style_context_get_color(style, &pen.ink);
    gtk_style_context_lookup_color(style, "accent_color", &pen.accent);

    cairo_translate(cr, (width - line_width(plan) * pen.em) / 2, height / 2.0);
    cairo_scale(cr, pen.em, pen.em);
    cairo_set_line_width(cr, 0.1);
    double x = MARGIN;
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        draw_stage(&pen, plan, &plan->stages[stage], x);
        if (stage + 1 < plan->stage_count)
            draw_link(&pen, &plan->links[stage], x + MACHINE_WIDTH);
        x += MACHINE_WIDTH + link_width(&plan->links[stage]);
    }
}

static void fit_to_line(LuDocument *document, GtkWidget *area)
{
    const double em = em_of(area);
    gtk_widget_set_size_request(area, (int)(line_width(lu_document_get_plan(document)) * em),
                                (int)(HEIGHT * em));
    gtk_widget_queue_draw(area);
}

GtkWidget *lu_line_diagram_new(LuDocument *document)
{
    GtkWidget *area =
        g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);
    lu_set_accessible_name(area, _("Diagram of the line"));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, g_object_ref(document),
                                   g_object_unref);
    g_signal_connect_object(document, "changed", G_CALLBACK(fit_to_line), area, 0);
    fit_to_line(document, area);
    return area;
}
