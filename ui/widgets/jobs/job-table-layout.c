/* Where the cells lie: the columns that stay in view, scrolling and hit-testing. */
#include "ui/widgets/jobs/job-table-private.h"

#include "ui/widgets/form/refusal.h"

#include <math.h>

/* Due, Ends and Late by. */
#define HELD_COLUMNS 3
/* In row heights: the room that the scrolling columns should have, and must have. */
#define WANTED_SCROLL_ROOM 4
#define LEAST_SCROLL_ROOM 2

static int width_of_columns(LuJobTable *self, guint first, guint end)
{
    int width = 0;
    for (guint column = first; column < end; column++)
        width += self->widths[column];
    return width;
}

static int content_size(LuJobTable *self, GtkOrientation orientation)
{
    if (!self->measured)
        lu_table_measure_columns(self);
    if (orientation == GTK_ORIENTATION_VERTICAL)
        return (int)(lu_table_row_count(self) + 1 + self->adding) * self->row_height;
    return self->edges[0] + width_of_columns(self, 0, self->columns.count);
}

/* The table's width when the scrolling columns get at most `room` row heights. */
static int width_with_room(LuJobTable *self, guint first_held, int room)
{
    const int whole = content_size(self, GTK_ORIENTATION_HORIZONTAL);
    const int hidden = width_of_columns(self, 1, first_held) - room * self->row_height;
    return whole - MAX(hidden, 0);
}

int lu_job_table_needed_width(LuJobTable *self)
{
    return width_with_room(self, self->columns.count - HELD_COLUMNS, WANTED_SCROLL_ROOM);
}

/* The scrolled window shows its bars by this size, and must find the same in the adjustments. */
void lu_table_measure(GtkWidget *widget, GtkOrientation orientation, int for_size G_GNUC_UNUSED,
                      int *minimum, int *natural, int *minimum_baseline, int *natural_baseline)
{
    *minimum = *natural = content_size(LU_JOB_TABLE(widget), orientation);
    *minimum_baseline = *natural_baseline = -1;
}

/* The names take any spare room. In a window too small for all that should stay in view, long
 * names give way first, and then Due, Ends and Late by scroll too. */
static void place_columns(LuJobTable *self, int width)
{
    const guint count = self->columns.count;
    const int spare = width - content_size(self, GTK_ORIENTATION_HORIZONTAL);
    const int lacking = width_with_room(self, count - HELD_COLUMNS, LEAST_SCROLL_ROOM) - width;
    const int dispensable = MAX(self->widths[0] - 5 * self->row_height, 0);
    const int given_up = CLAMP(lacking, 0, dispensable);
    self->edges[1] = self->edges[0] + self->widths[0] + MAX(spare, 0) - given_up;
    for (guint column = 1; column < count; column++)
        self->edges[column + 1] = self->edges[column] + self->widths[column];

    self->first_held = count - HELD_COLUMNS;
    while (self->first_held < count &&
           width_with_room(self, self->first_held, LEAST_SCROLL_ROOM) - given_up > width)
        self->first_held++;
    self->held_x = width - width_of_columns(self, self->first_held, count);
}

int lu_table_scrolled(LuJobTable *self, GtkOrientation orientation)
{
    return (int)round(gtk_adjustment_get_value(self->adjustments[orientation]));
}

GdkRectangle lu_table_cell_area(LuJobTable *self, guint row, guint column)
{
    const int shift = column >= self->first_held ? self->edges[self->first_held] - self->held_x
                      : column > 0 ? lu_table_scrolled(self, GTK_ORIENTATION_HORIZONTAL)
                                   : 0;
    return (GdkRectangle){
        .x = self->edges[column] - shift,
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
    if (x >= self->held_x)
        x += self->edges[self->first_held] - self->held_x;
    else if (x >= self->edges[1])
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
    const int covered = width_of_columns(self, self->first_held, self->columns.count);
    if (self->column > 0 && self->column < self->first_held)
        gtk_adjustment_clamp_page(self->adjustments[GTK_ORIENTATION_HORIZONTAL],
                                  self->edges[self->column] - self->edges[1],
                                  self->edges[self->column + 1] + covered);
}

/* The editor covers the cursor's cell, and grows with its text as far as the table's edge. */
static void place_editor(LuJobTable *self, int width)
{
    GdkRectangle area = lu_table_cell_area(self, lu_table_cursor_row(self), self->column);
    g_autoptr(PangoLayout) layout = lu_table_new_layout(self);
    const int typed =
        lu_table_text_width(layout, gtk_editable_get_text(GTK_EDITABLE(self->editor)));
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
