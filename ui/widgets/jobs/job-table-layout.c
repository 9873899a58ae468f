/* Where the cells lie: column widths, scrolling and hit-testing. */
#include "ui/widgets/jobs/job-table-private.h"

#include "ui/document/job-list.h"
#include "ui/widgets/form/refusal.h"

#include <math.h>

PangoLayout *lu_table_new_layout(LuJobTable *self)
{
    PangoLayout *layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), NULL);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("tnum"));
    pango_layout_set_attributes(layout, attributes);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    return layout;
}

static int text_width(PangoLayout *layout, const char *text)
{
    int width = 0;
    pango_layout_set_text(layout, text, -1);
    pango_layout_get_pixel_size(layout, &width, NULL);
    return width;
}

/* Roughly, in quarters of a digit. */
static int estimate_width(const char *text)
{
    int width = 0;
    for (; *text != '\0'; text++)
        width += strchr(" .,:-fijlrtI", *text) != NULL ? 2
                 : strchr("mwMW", *text) != NULL       ? 6
                 : g_ascii_isupper(*text)              ? 5
                 : (guchar)*text < 0x80                ? 4
                                                       : 2;
    return width;
}

/* The longest label of each column by estimate, so that only one needs laying out. */
static GStrv longest_labels(LuJobTable *self)
{
    GStrv longest = g_new0(char *, self->columns.count + 1);
    int widest[G_N_ELEMENTS(self->widths)] = {0};
    for (guint column = 0; column < self->columns.count; column++)
        longest[column] = g_strdup("");
    for (guint position = 0; position < lu_table_row_count(self); position++) {
        g_autoptr(LuJobRow) row = g_list_model_get_item(self->rows, position);
        for (guint column = 0; column < self->columns.count; column++) {
            g_autofree char *label = lu_job_row_dup_label(row, self->columns.at[column]);
            const int width = estimate_width(label);
            if (width > widest[column]) {
                widest[column] = width;
                lu_set_string(&longest[column], label);
            }
        }
    }
    return longest;
}

static void measure_columns(LuJobTable *self)
{
    g_autoptr(PangoLayout) layout = lu_table_new_layout(self);
    const int digit = text_width(layout, "0");
    int line_height = 0;
    pango_layout_get_pixel_size(layout, NULL, &line_height);
    self->row_height = line_height + 9;

    g_auto(GStrv) longest = longest_labels(self);
    for (guint index = 0; index < self->columns.count; index++) {
        const LuColumn column = self->columns.at[index];
        const int title = text_width(layout, lu_column_title(column, lu_table_plan(self)));
        const int label =
            text_width(layout, longest[index]) + (strlen(longest[index]) > 9 ? digit : 2);
        const int least = (column.kind == LU_COLUMN_NAME ? 7 : 3) * digit;
        const int width = MAX(MAX(MIN(title, 12 * digit), label), least);
        self->widths[index] =
            MIN(width, (lu_column_is_text(column) ? 18 : 26) * digit) + 2 * LU_CELL_PADDING;
    }
    const int digits = lu_table_row_count(self) > 999 ? 4 : lu_table_row_count(self) > 99 ? 3 : 2;
    self->edges[0] = digits * digit + self->row_height + 4;
    self->measured = TRUE;
}

static int content_size(LuJobTable *self, GtkOrientation orientation)
{
    if (!self->measured)
        measure_columns(self);
    if (orientation == GTK_ORIENTATION_VERTICAL)
        return (int)(lu_table_row_count(self) + 1) * self->row_height;
    int width = self->edges[0];
    for (guint column = 0; column < self->columns.count; column++)
        width += self->widths[column];
    return width;
}

/* The scrolled window shows its bars by this size, and must find the same in the adjustments. */
void lu_table_measure(GtkWidget *widget, GtkOrientation orientation, int for_size G_GNUC_UNUSED,
                      int *minimum, int *natural, int *minimum_baseline, int *natural_baseline)
{
    *minimum = *natural = content_size(LU_JOB_TABLE(widget), orientation);
    *minimum_baseline = *natural_baseline = -1;
}

/* The names take any spare room. */
static void place_columns(LuJobTable *self, int width)
{
    const int spare = width - content_size(self, GTK_ORIENTATION_HORIZONTAL);
    const int names = self->widths[0] + MAX(spare, 0);
    self->edges[1] = self->edges[0] + names;
    for (guint column = 1; column < self->columns.count; column++)
        self->edges[column + 1] = self->edges[column] + self->widths[column];

    const int last = self->widths[self->columns.count - 1];
    self->last_column_x = width - self->edges[1] >= 3 * last ? width - last : G_MAXINT;
}

int lu_table_scrolled(LuJobTable *self, GtkOrientation orientation)
{
    return (int)round(gtk_adjustment_get_value(self->adjustments[orientation]));
}

GdkRectangle lu_table_cell_area(LuJobTable *self, guint row, guint column)
{
    const int x = self->edges[column] -
                  (column > 0 ? lu_table_scrolled(self, GTK_ORIENTATION_HORIZONTAL) : 0);
    return (GdkRectangle){
        .x = column + 1 == self->columns.count ? MIN(x, self->last_column_x) : x,
        .y = (int)(row + 1) * self->row_height - lu_table_scrolled(self, GTK_ORIENTATION_VERTICAL),
        .width = self->edges[column + 1] - self->edges[column],
        .height = self->row_height,
    };
}

guint lu_table_row_at(LuJobTable *self, double y)
{
    const double row =
        (y + lu_table_scrolled(self, GTK_ORIENTATION_VERTICAL)) / self->row_height - 1;
    return (guint)CLAMP(row, 0, MAX(lu_table_row_count(self), 1) - 1);
}

int lu_table_column_at(LuJobTable *self, double x)
{
    if (x >= self->last_column_x)
        return (int)self->columns.count - 1;
    if (x >= self->edges[1])
        x += lu_table_scrolled(self, GTK_ORIENTATION_HORIZONTAL);
    int column = -1;
    while (column + 1 < (int)self->columns.count && x >= self->edges[column + 1])
        column++;
    return column;
}

void lu_table_reveal_cursor(LuJobTable *self)
{
    self->reveal_cursor = TRUE;
    gtk_widget_queue_allocate(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void configure(GtkAdjustment *adjustment, int extent, int page, int step)
{
    const int upper = MAX(extent, page);
    gtk_adjustment_configure(adjustment, MIN(gtk_adjustment_get_value(adjustment), upper - page), 0,
                             upper, step, page * 0.9, page);
}

static void scroll_to_cursor(LuJobTable *self)
{
    const int top = (int)lu_table_cursor_row(self) * self->row_height;
    gtk_adjustment_clamp_page(self->adjustments[GTK_ORIENTATION_VERTICAL], top,
                              top + 2 * self->row_height);
    const guint last = self->columns.count - 1;
    const int covered = self->last_column_x != G_MAXINT ? self->widths[last] : 0;
    if (self->column > 0)
        gtk_adjustment_clamp_page(self->adjustments[GTK_ORIENTATION_HORIZONTAL],
                                  self->edges[self->column] - self->edges[1],
                                  self->edges[self->column + 1] +
                                      (self->column < last ? covered : 0));
}

/* The editor covers the cursor's cell, and grows with its text as far as the table's edge. */
static void place_editor(LuJobTable *self, int width)
{
    GdkRectangle area = lu_table_cell_area(self, lu_table_cursor_row(self), self->column);
    g_autoptr(PangoLayout) layout = lu_table_new_layout(self);
    const int typed = text_width(layout, gtk_editable_get_text(GTK_EDITABLE(self->editor)));
    int least_width = 0;
    int least_height = 0;
    gtk_widget_measure(self->editor, GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL,
                       NULL);
    gtk_widget_measure(self->editor, GTK_ORIENTATION_VERTICAL, -1, &least_height, NULL, NULL, NULL);
    const int wanted = MIN(typed + 4 * LU_CELL_PADDING, width);
    if (self->editing && wanted > area.width) {
        area.width = wanted;
        area.x = MIN(area.x, width - wanted);
    }
    area.width = MAX(area.width, least_width);
    area.height = MAX(area.height, least_height);
    gtk_widget_size_allocate(self->editor, &area, -1);
}

void lu_table_allocate(GtkWidget *widget, int width, int height, int baseline G_GNUC_UNUSED)
{
    LuJobTable *self = LU_JOB_TABLE(widget);
    place_columns(self, width);

    GtkAdjustment *across = self->adjustments[GTK_ORIENTATION_HORIZONTAL];
    GtkAdjustment *down = self->adjustments[GTK_ORIENTATION_VERTICAL];
    /* Scrolling from in here must not ask for another allocation. */
    g_signal_handlers_block_matched(across, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, self);
    g_signal_handlers_block_matched(down, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, self);
    configure(across, self->edges[self->columns.count], width, 2 * self->row_height);
    configure(down, content_size(self, GTK_ORIENTATION_VERTICAL), height, self->row_height);
    if (self->reveal_cursor)
        scroll_to_cursor(self);
    self->reveal_cursor = FALSE;
    g_signal_handlers_unblock_matched(across, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, self);
    g_signal_handlers_unblock_matched(down, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, self);

    place_editor(self, width);
    if (gtk_widget_get_visible(GTK_WIDGET(self->refusal)))
        lu_refusal_follow(self->refusal, self->editor);
    gtk_popover_present(self->refusal);
    gtk_popover_present(GTK_POPOVER(self->menu));
}
