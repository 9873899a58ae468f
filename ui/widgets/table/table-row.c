#include "ui/widgets/table/table-row.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"

#define STAR_WIDTH 14
#define SWATCH 10
#define GAP 6
#define WIDEST_TEXT 240

struct _LuTableRow {
    GtkWidget parent;
    LuTableShape *shape;
    guint row, cell_count;
    LuRowContent content;
    GtkWidget *tick, *button; /* each nullable */
    gboolean binding;
};

G_DEFINE_FINAL_TYPE(LuTableRow, lu_table_row, GTK_TYPE_WIDGET)

static LuRowContent read_content(const LuTableShape *shape, guint row)
{
    LuRowContent content = {.cells = g_new(LuCell, shape->column_count)};
    for (guint i = 0; i < shape->column_count; i++)
        content.cells[i] = (LuCell){.bar = -1};
    shape->source->fill(row, &content, shape->data);
    return content;
}

static void clear_content(LuRowContent *content, guint cell_count)
{
    for (guint i = 0; i < cell_count; i++) {
        g_free(content->cells[i].text);
        g_free(content->cells[i].change);
    }
    g_free(content->cells);
    g_free(content->name);
    g_free(content->tooltip);
}

static char *describe(const LuTableShape *shape, const LuRowContent *content)
{
    GString *text = g_string_new(content->marked);
    for (guint i = 0; i < shape->column_count; i++) {
        const LuCell *cell = &content->cells[i];
        const LuColumn *column = &shape->columns[i].spec;
        if (!cell->text)
            continue;
        g_string_append_printf(text, "%s%s", text->len > 0 ? "; " : "", column->title);
        if (column->subtitle)
            g_string_append_printf(text, " (%s)", column->subtitle);
        g_string_append_printf(text, ": %s", cell->text);
        if (cell->change && *cell->change)
            g_string_append_printf(text, " (%s)", cell->change);
    }
    return g_string_free(text, FALSE);
}

char *lu_table_shape_describe(const LuTableShape *shape, guint row)
{
    LuRowContent content = read_content(shape, row);
    char *text = describe(shape, &content);
    clear_content(&content, shape->column_count);
    return text;
}

static PangoLayout *text_line(LuTableRow *self, const LuCell *cell, int max_width)
{
    return lu_line_new(GTK_WIDGET(self), cell->text, cell->strong || self->content.marked,
                       max_width);
}

static int swatch_width(const LuCell *cell)
{
    return cell->swatch.alpha == 0 ? 0 : SWATCH + GAP;
}

static int change_width(LuTableRow *self, const LuCell *cell)
{
    if (!cell->change || !*cell->change)
        return 0;
    g_autoptr(PangoLayout) line = lu_line_new(GTK_WIDGET(self), cell->change, FALSE, -1);
    return lu_line_width(line) + GAP;
}

static void widen_columns(LuTableRow *self)
{
    for (guint i = 0; i < self->cell_count; i++) {
        LuTableColumn *column = &self->shape->columns[i];
        const LuCell *cell = &self->content.cells[i];
        if (!cell->text || column->spec.draw || column->spec.stretches)
            continue;
        g_autoptr(PangoLayout) line = text_line(self, cell, -1);
        int width = lu_line_width(line) + 1;
        if (column->spec.is_text)
            width = MIN(width, WIDEST_TEXT);
        width += swatch_width(cell) + change_width(self, cell) + 2 * LU_CELL_PADDING;
        column->needed = MAX(column->needed, width);
    }
}

static void bind_controls(LuTableRow *self)
{
    const char *name = self->content.name;
    if (self->tick) {
        self->binding = TRUE;
        gtk_check_button_set_active(GTK_CHECK_BUTTON(self->tick), self->content.ticked);
        self->binding = FALSE;
        const char *meaning = self->shape->source->tick_label;
        g_autofree char *label = meaning ? g_strdup_printf("%s: %s", _(meaning), name ? name : "")
                                         : g_strdup_printf(_("Compare %s"), name ? name : "");
        lu_set_accessible_name(self->tick, label);
        gtk_widget_set_child_visible(self->tick, name != NULL);
    }
    if (self->button) {
        g_autofree char *label =
            g_strdup_printf("%s: %s", _(self->shape->source->button_label), name ? name : "");
        lu_set_accessible_name(self->button, label);
        gtk_widget_set_child_visible(self->button, self->content.has_button);
    }
}

void lu_table_row_bind(LuTableRow *self, guint row, gboolean selected)
{
    clear_content(&self->content, self->cell_count);
    self->row = row;
    self->cell_count = self->shape->column_count;
    self->content = read_content(self->shape, row);
    widen_columns(self);
    bind_controls(self);

    GtkWidget *widget = GTK_WIDGET(self);
    g_autofree char *description = describe(self->shape, &self->content);
    lu_set_accessible_name(widget, description);
    gtk_accessible_update_state(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_STATE_SELECTED, selected, -1);
    lu_set_style(widget, "chosen", selected);
    lu_set_style(widget, "group", self->content.is_heading);
    lu_set_style(widget, "marked", self->content.marked != NULL);
    gtk_widget_queue_draw(widget);
}

static int natural_size(GtkWidget *child, GtkOrientation orientation)
{
    int size = 0;
    if (child)
        gtk_widget_measure(child, orientation, -1, NULL, &size, NULL, NULL);
    return size;
}

void lu_table_row_get_margins(LuTableRow *self, int *before, int *after)
{
    *before = natural_size(self->tick, GTK_ORIENTATION_HORIZONTAL) + STAR_WIDTH + 4;
    *after = natural_size(self->button, GTK_ORIENTATION_HORIZONTAL) + 8;
}

static void draw_cell(LuTableRow *self, const LuPainter *painter, const LuCell *cell,
                      const LuColumn *column, const graphene_rect_t *box)
{
    GtkWidget *widget = GTK_WIDGET(self);
    float left = box->origin.x, width = box->size.width, middle = box->size.height / 2;
    if (cell->bar >= 0) {
        graphene_rect_t bar = GRAPHENE_RECT_INIT(left - 3, 3, width + 6, box->size.height - 6);
        lu_paint_box(painter, &bar, 3, lu_faded(lu_tone_color(widget, LU_TONE_PLAIN), 0.07f));
        bar.size.width *= cell->bar;
        lu_paint_box(painter, &bar, 3, lu_faded(lu_tone_color(widget, LU_TONE_ACCENT), 0.32f));
    }
    if (cell->swatch.alpha > 0)
        lu_snapshot_swatch(painter->snapshot,
                           &GRAPHENE_RECT_INIT(left, (int)middle - SWATCH / 2.0, SWATCH, SWATCH), 2,
                           cell->swatch);

    int change = change_width(self, cell);
    g_autoptr(PangoLayout) line =
        text_line(self, cell, MAX(0, width - swatch_width(cell) - change));
    if (column->is_prose)
        pango_layout_set_ellipsize(line, PANGO_ELLIPSIZE_END);
    int text_width = lu_line_width(line);
    float x = column->is_text ? left + swatch_width(cell) : left + width - text_width - change;
    lu_paint_line(painter, line, x, middle, lu_tone_color(widget, cell->tone));
    if (change > 0) {
        g_autoptr(PangoLayout) note = lu_line_new(widget, cell->change, FALSE, -1);
        lu_paint_line(painter, note, x + text_width + GAP, middle,
                      lu_tone_color(widget, cell->change_tone));
    }
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    LuTableRow *self = LU_TABLE_ROW(widget);
    const LuTableShape *shape = self->shape;
    LuPainter painter = {widget, snapshot};
    int height = gtk_widget_get_height(widget);
    if (self->cell_count != shape->column_count || self->row >= shape->source->count(shape->data))
        return;

    if (self->content.marked) {
        g_autoptr(PangoLayout) star = lu_line_new(widget, "★", FALSE, -1);
        lu_paint_line(&painter, star, natural_size(self->tick, GTK_ORIENTATION_HORIZONTAL) + 6,
                      height / 2.0, lu_tone_color(widget, LU_TONE_ACCENT));
    }
    for (guint i = 0; i < self->cell_count; i++) {
        const LuTableColumn *column = &shape->columns[i];
        graphene_rect_t box = GRAPHENE_RECT_INIT(column->x + LU_CELL_PADDING, 0,
                                                 column->width - 2 * LU_CELL_PADDING, height);
        if (!self->content.cells[i].text)
            continue;
        if (column->spec.draw)
            column->spec.draw(&painter, &box, self->row, shape->data);
        else
            draw_cell(self, &painter, &self->content.cells[i], &column->spec, &box);
    }
    GTK_WIDGET_CLASS(lu_table_row_parent_class)->snapshot(widget, snapshot);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, G_GNUC_UNUSED int for_size,
                    int *minimum, int *natural, G_GNUC_UNUSED int *minimum_baseline,
                    G_GNUC_UNUSED int *natural_baseline)
{
    LuTableRow *self = LU_TABLE_ROW(widget);
    if (orientation == GTK_ORIENTATION_HORIZONTAL)
        return;
    g_autoptr(PangoLayout) line = lu_line_new(widget, "0", FALSE, -1);
    int controls =
        MAX(natural_size(self->tick, orientation), natural_size(self->button, orientation));
    *minimum = *natural = MAX(lu_line_height(line) + 7, controls);
}

static void size_allocate(GtkWidget *widget, int width, int height, G_GNUC_UNUSED int baseline)
{
    LuTableRow *self = LU_TABLE_ROW(widget);
    int tick = natural_size(self->tick, GTK_ORIENTATION_HORIZONTAL);
    int button = natural_size(self->button, GTK_ORIENTATION_HORIZONTAL);
    if (self->tick)
        gtk_widget_size_allocate(self->tick, &(GtkAllocation){4, 0, tick, height}, -1);
    if (self->button)
        gtk_widget_size_allocate(self->button,
                                 &(GtkAllocation){width - button - 8, 0, button, height}, -1);
}

static gboolean query_tooltip(GtkWidget *widget, G_GNUC_UNUSED int x, G_GNUC_UNUSED int y,
                              G_GNUC_UNUSED gboolean keyboard, GtkTooltip *tooltip)
{
    const char *text = LU_TABLE_ROW(widget)->content.tooltip;
    gtk_tooltip_set_text(tooltip, text);
    return text != NULL;
}

static void on_control(GtkWidget *control, LuTableRow *self)
{
    const LuTableShape *shape = self->shape;
    if (self->binding || self->row >= shape->source->count(shape->data))
        return;
    (control == self->tick ? shape->source->tick : shape->source->press)(self->row, shape->data);
}

/* The table has keys for both controls, so Tab passes them by. */
static GtkWidget *add_control(LuTableRow *self, GtkWidget *control, const char *signal)
{
    gtk_widget_set_can_focus(control, FALSE);
    gtk_widget_set_valign(control, GTK_ALIGN_CENTER);
    gtk_widget_set_parent(control, GTK_WIDGET(self));
    g_signal_connect(control, signal, G_CALLBACK(on_control), self);
    return control;
}

LuTableRow *lu_table_row_new(LuTableShape *shape)
{
    LuTableRow *self = g_object_new(LU_TYPE_TABLE_ROW, "has-tooltip", TRUE, NULL);
    self->shape = shape;
    if (shape->source->tick) {
        self->tick = add_control(self, gtk_check_button_new(), "toggled");
        gtk_widget_set_tooltip_text(self->tick, shape->source->tick_label
                                                    ? _(shape->source->tick_label)
                                                    : _("Tick two to four orders to compare them"));
    }
    if (shape->source->press) {
        self->button = add_control(self, gtk_button_new(), "clicked");
        gtk_button_set_child(GTK_BUTTON(self->button),
                             gtk_label_new(_(shape->source->button_label)));
    }
    return self;
}

static void dispose(GObject *object)
{
    LuTableRow *self = LU_TABLE_ROW(object);
    g_clear_pointer(&self->tick, gtk_widget_unparent);
    g_clear_pointer(&self->button, gtk_widget_unparent);
    G_OBJECT_CLASS(lu_table_row_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    LuTableRow *self = LU_TABLE_ROW(object);
    clear_content(&self->content, self->cell_count);
    G_OBJECT_CLASS(lu_table_row_parent_class)->finalize(object);
}

static void lu_table_row_class_init(LuTableRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    widget_class->snapshot = snapshot;
    widget_class->query_tooltip = query_tooltip;
    gtk_widget_class_set_css_name(widget_class, "tablerow");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_ROW);
}

static void lu_table_row_init(G_GNUC_UNUSED LuTableRow *self)
{
}
