#include "ui/widgets/table/row-table.h"

#include <math.h>

#include "ui/widgets/common/controls.h"
#include "ui/widgets/table/table-columns.h"

struct _LuRowTable {
    GtkWidget parent;
    LuTableShape shape;
    GPtrArray *rows;               /* LuTableRow; never empty, so that a row can be measured */
    GtkAdjustment *adjustments[2]; /* by GtkOrientation, in pixels */
    guint selected;
    guint wanted;       /* to bring into view at the next frame */
    guint first, shown; /* the rows that the widgets are bound to */
    guint page;         /* how many rows fit whole */
    guint binder;       /* the pending tick callback */
    int header_height, row_height;
};

enum { PROP_HADJUSTMENT = 1, PROP_VADJUSTMENT, PROP_HSCROLL_POLICY, PROP_VSCROLL_POLICY };

static gboolean get_border(GtkScrollable *scrollable, GtkBorder *border)
{
    *border = (GtkBorder){.top = lu_table_columns_header_height(&LU_ROW_TABLE(scrollable)->shape)};
    return TRUE;
}

static void scrollable_init(GtkScrollableInterface *scrollable)
{
    scrollable->get_border = get_border;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(LuRowTable, lu_row_table, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, scrollable_init))

static guint row_count(LuRowTable *self)
{
    return self->shape.source->count(self->shape.data);
}

static void add_row(LuRowTable *self)
{
    LuTableRow *row = lu_table_row_new(&self->shape);
    gtk_widget_set_parent(GTK_WIDGET(row), GTK_WIDGET(self));
    gtk_widget_set_child_visible(GTK_WIDGET(row), FALSE);
    g_ptr_array_add(self->rows, row);
}

static double configure(LuRowTable *self, GtkOrientation orientation, double value, double whole,
                        double page)
{
    GtkAdjustment *adjustment = self->adjustments[orientation];
    g_signal_handlers_block_by_func(adjustment, lu_row_table_reload, self);
    gtk_adjustment_configure(adjustment, value, 0, MAX(whole, page), self->row_height, page, page);
    g_signal_handlers_unblock_by_func(adjustment, lu_row_table_reload, self);
    return gtk_adjustment_get_value(adjustment);
}

/* A row just out of view comes in at the edge, and one further off in the middle. */
static double reveal(LuRowTable *self, double first)
{
    double nearest = CLAMP(first, self->wanted + 1.0 - self->page, self->wanted);
    return fabs(nearest - first) <= 1 ? nearest : self->wanted - floor((self->page - 1) / 2.0);
}

/* The table scrolls by whole rows. Finds the first in view, and returns how many are. */
static guint choose_rows(LuRowTable *self, int height, guint *first)
{
    self->header_height = lu_table_columns_header_height(&self->shape);
    gtk_widget_measure(self->rows->pdata[0], GTK_ORIENTATION_VERTICAL, -1, NULL, &self->row_height,
                       NULL, NULL);
    guint count = row_count(self);
    double step = self->row_height, room = MAX(0, height - self->header_height);
    double value = gtk_adjustment_get_value(self->adjustments[GTK_ORIENTATION_VERTICAL]);
    self->page = MAX(1, room / step);
    if (height > 0) {
        if (self->wanted < count)
            value = reveal(self, round(value / step)) * step;
        self->wanted = LU_TABLE_NO_ROW;
    }
    value = configure(self, GTK_ORIENTATION_VERTICAL, value, count * step, self->page * step);
    *first = (guint)round(value / step);
    return MIN(count - *first, (guint)ceil(room / step));
}

/* Lays the columns out for `width`, gives the `whole` that they take, and returns how far they are
 * scrolled. */
static int place_columns(LuRowTable *self, int width, int *whole)
{
    int before, after;
    lu_table_row_get_margins(self->rows->pdata[0], &before, &after);
    *whole =
        before + lu_table_columns_lay_out(&self->shape, before, width - before - after) + after;
    double value = gtk_adjustment_get_value(self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
    return (int)configure(self, GTK_ORIENTATION_HORIZONTAL, value, *whole, width);
}

/* Binding changes styles, and wider cells can bring on a scrollbar. Both must happen before a
 * frame's layout: a resize that the scrolled window asks for while only the table is being
 * allocated is lost, and leaves it blank. */
static gboolean bind_rows(GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock,
                          G_GNUC_UNUSED gpointer data)
{
    LuRowTable *self = LU_ROW_TABLE(widget);
    self->binder = 0;
    if (!gtk_widget_get_mapped(widget))
        return G_SOURCE_REMOVE;
    self->shown = choose_rows(self, gtk_widget_get_height(widget), &self->first);
    while (self->rows->len < self->shown)
        add_row(self);
    for (guint i = 0; i < self->rows->len; i++) {
        gtk_widget_set_child_visible(self->rows->pdata[i], i < self->shown);
        if (i < self->shown)
            lu_table_row_bind(self->rows->pdata[i], self->first + i,
                              self->first + i == self->selected);
    }
    int whole;
    if (gtk_widget_get_width(widget) > 0)
        place_columns(self, gtk_widget_get_width(widget), &whole);
    gtk_widget_queue_allocate(widget);
    return G_SOURCE_REMOVE;
}

static void size_allocate(GtkWidget *widget, int width, int height, G_GNUC_UNUSED int baseline)
{
    LuRowTable *self = LU_ROW_TABLE(widget);
    guint first;
    if (choose_rows(self, height, &first) != self->shown || first != self->first)
        lu_row_table_reload(self);

    int whole;
    int left = -place_columns(self, width, &whole);

    for (guint i = 0; i < self->shape.column_count; i++) {
        const LuTableColumn *column = &self->shape.columns[i];
        GtkAllocation box = {left + column->x, 0, column->width, self->header_height};
        gtk_widget_size_allocate(column->header, &box, -1);
    }
    for (guint i = 0; i < self->shown; i++) {
        GtkAllocation box = {left, self->header_height + (int)i * self->row_height, whole,
                             self->row_height};
        gtk_widget_measure(self->rows->pdata[i], GTK_ORIENTATION_VERTICAL, -1, NULL, NULL, NULL,
                           NULL);
        gtk_widget_size_allocate(self->rows->pdata[i], &box, -1);
    }
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    GdkRGBA rule = lu_faded(lu_tone_color(widget, LU_TONE_PLAIN), 0.18f);
    gtk_snapshot_append_color(snapshot, &rule,
                              &GRAPHENE_RECT_INIT(0, LU_ROW_TABLE(widget)->header_height - 1,
                                                  gtk_widget_get_width(widget), 1));
    GTK_WIDGET_CLASS(lu_row_table_parent_class)->snapshot(widget, snapshot);
}

static void choose(LuRowTable *self, guint row)
{
    lu_row_table_set_selected(self, row);
    lu_row_table_scroll_to(self, row);
    if (self->shape.source->select)
        self->shape.source->select(row, self->shape.data);
    if (row < row_count(self)) {
        /* Focus stays on the table, so this is how a screen reader hears of the row. */
        g_autofree char *text = lu_table_shape_describe(&self->shape, row);
        gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       text, -1);
    }
}

static gboolean call_on_selected(LuRowTable *self, void (*action)(guint, gpointer))
{
    if (!action || self->selected >= row_count(self))
        return FALSE;
    action(self->selected, self->shape.data);
    return TRUE;
}

static gboolean move_by(LuRowTable *self, gint64 rows)
{
    gint64 count = row_count(self);
    if (count == 0)
        return FALSE;
    gint64 target = self->selected < count ? self->selected + rows
                    : ABS(rows) == 1       ? self->first
                                           : self->first + rows;
    choose(self, CLAMP(target, 0, count - 1));
    return TRUE;
}

static gboolean scroll_sideways(LuRowTable *self, int direction)
{
    GtkAdjustment *adjustment = self->adjustments[GTK_ORIENTATION_HORIZONTAL];
    gtk_adjustment_set_value(adjustment, gtk_adjustment_get_value(adjustment) +
                                             direction * 4.0 * self->row_height);
    return TRUE;
}

static gboolean on_key(LuRowTable *self, guint key, G_GNUC_UNUSED guint code,
                       GdkModifierType modifiers)
{
    const LuTableSource *source = self->shape.source;
    if (!gtk_widget_is_focus(GTK_WIDGET(self)) || modifiers & (GDK_ALT_MASK | GDK_CONTROL_MASK))
        return FALSE;
    switch (key) {
    case GDK_KEY_Up:
    case GDK_KEY_Down:
        return move_by(self, key == GDK_KEY_Up ? -1 : 1);
    case GDK_KEY_Page_Up:
    case GDK_KEY_Page_Down:
        return move_by(self, (key == GDK_KEY_Page_Up ? -1 : 1) * (gint64)self->page);
    case GDK_KEY_Home:
    case GDK_KEY_End:
        return move_by(self, key == GDK_KEY_Home ? G_MININT : G_MAXINT);
    case GDK_KEY_Left:
    case GDK_KEY_Right:
        return scroll_sideways(self, key == GDK_KEY_Left ? -1 : 1);
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
        return call_on_selected(self, source->activate);
    case GDK_KEY_space:
        return call_on_selected(self, source->tick);
    case GDK_KEY_Delete:
        call_on_selected(self, source->remove);
        return TRUE;
    case GDK_KEY_Escape:
        if (self->selected != LU_TABLE_NO_ROW)
            choose(self, LU_TABLE_NO_ROW);
        return FALSE;
    default:
        return FALSE;
    }
}

static gboolean on_copy(GtkWidget *widget, G_GNUC_UNUSED GVariant *arguments,
                        G_GNUC_UNUSED gpointer data)
{
    const LuTableShape *shape = &LU_ROW_TABLE(widget)->shape;
    if (shape->source->copy)
        shape->source->copy(shape->data);
    return shape->source->copy != NULL;
}

static void on_pressed(LuRowTable *self, int presses, double x, double y)
{
    GtkWidget *target = gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT);
    guint slot;
    if (!g_ptr_array_find(self->rows, target, &slot) || self->first + slot >= row_count(self))
        return;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (presses == 2)
        call_on_selected(self, self->shape.source->activate);
    else
        choose(self, self->first + slot);
}

LuRowTable *lu_row_table_new(const char *accessible_name, const LuTableSource *source,
                             gpointer data)
{
    LuRowTable *self =
        g_object_new(LU_TYPE_ROW_TABLE, "focusable", TRUE, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
    self->shape.source = source;
    self->shape.data = data;
    lu_set_accessible_name(self, accessible_name);
    add_row(self);
    g_signal_connect(self, "map", G_CALLBACK(lu_row_table_reload), NULL);
    return self;
}

GtkWidget *lu_row_table_frame_new(LuRowTable *self)
{
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self, "hexpand", TRUE, "vexpand", TRUE,
                        "overlay-scrolling", FALSE, "focusable", FALSE, NULL);
}

void lu_row_table_set_columns(LuRowTable *self, const LuColumn *columns, guint count)
{
    lu_table_columns_set(&self->shape, GTK_WIDGET(self), columns, count);
    lu_row_table_reload(self);
}

void lu_row_table_show_sort(LuRowTable *self, guint column, gboolean descending)
{
    lu_table_columns_show_sort(&self->shape, column, descending);
}

void lu_row_table_reload(LuRowTable *self)
{
    if (self->binder == 0)
        self->binder = gtk_widget_add_tick_callback(GTK_WIDGET(self), bind_rows, NULL, NULL);
}

guint lu_row_table_get_selected(LuRowTable *self)
{
    return self->selected < row_count(self) ? self->selected : LU_TABLE_NO_ROW;
}

void lu_row_table_set_selected(LuRowTable *self, guint row)
{
    self->selected = row;
    lu_set_style(self, "has-selection", row != LU_TABLE_NO_ROW);
    lu_row_table_reload(self);
}

void lu_row_table_scroll_to(LuRowTable *self, guint row)
{
    self->wanted = row;
    lu_row_table_reload(self);
}

static void drop_adjustment(LuRowTable *self, GtkOrientation orientation)
{
    if (self->adjustments[orientation])
        g_signal_handlers_disconnect_by_data(self->adjustments[orientation], self);
    g_clear_object(&self->adjustments[orientation]);
}

static void set_property(GObject *object, guint id, const GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
    LuRowTable *self = LU_ROW_TABLE(object);
    if (id != PROP_HADJUSTMENT && id != PROP_VADJUSTMENT)
        return;
    GtkAdjustment *adjustment = g_value_get_object(value);
    adjustment = g_object_ref_sink(adjustment ? adjustment : gtk_adjustment_new(0, 0, 0, 0, 0, 0));
    drop_adjustment(self, id - PROP_HADJUSTMENT);
    self->adjustments[id - PROP_HADJUSTMENT] = adjustment;
    g_signal_connect_swapped(adjustment, "value-changed", G_CALLBACK(lu_row_table_reload), self);
}

static void get_property(GObject *object, guint id, GValue *value, G_GNUC_UNUSED GParamSpec *spec)
{
    if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
        g_value_set_object(value, LU_ROW_TABLE(object)->adjustments[id - PROP_HADJUSTMENT]);
    else
        g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void dispose(GObject *object)
{
    LuRowTable *self = LU_ROW_TABLE(object);
    if (self->binder != 0)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->binder);
    self->binder = 0;
    g_clear_pointer(&self->rows, g_ptr_array_unref);
    lu_table_columns_clear(&self->shape);
    drop_adjustment(self, GTK_ORIENTATION_HORIZONTAL);
    drop_adjustment(self, GTK_ORIENTATION_VERTICAL);
    G_OBJECT_CLASS(lu_row_table_parent_class)->dispose(object);
}

static void lu_row_table_class_init(LuRowTableClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    object_class->set_property = set_property;
    object_class->get_property = get_property;
    object_class->dispose = dispose;
    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->size_allocate = size_allocate;
    widget_class->snapshot = snapshot;
    gtk_widget_class_set_css_name(widget_class, "rowtable");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GRID);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_c, GDK_CONTROL_MASK, on_copy, NULL);
}

static void lu_row_table_init(LuRowTable *self)
{
    self->rows = g_ptr_array_new_with_free_func((GDestroyNotify)gtk_widget_unparent);
    self->selected = self->wanted = LU_TABLE_NO_ROW;

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
}
