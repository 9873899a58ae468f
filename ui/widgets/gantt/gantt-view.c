#include "ui/widgets/gantt/gantt-view-private.h"

#include <glib/gi18n-lib.h>

#include "core/model/date-text.h"
#include "core/simulate/compare.h"
#include "ui/chart/describe.h"
#include "ui/chart/legibility.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/common/texture.h"

#define LEAST_WIDTH 240
#define DESCRIBE_DELAY_MS 250
#define NOW_INTERVAL_S 30
/* So few jobs are shown whole, whatever becomes of their labels. */
#define HANDFUL 12
/* A plan this much longer than its labels would like is still shown whole. */
#define TOLERATED_CROWDING 1.3

struct _LuGanttView {
    GtkWidget parent;
    LuGanttState *state;
    GtkAdjustment *lane_adjustment;
    GtkWidget *scrollbar;

    LuSchedule *schedule, *reference;
    guint8 *compared; /* LuJobMark flags by job, in a comparison; else NULL */
    gboolean hide_axis, jobs_draggable;
    GArray *selected; /* gboolean by job */
    gboolean *moved;  /* by job; NULL for none */
    guint lead;
    LuCarriedJob carried;
    char *carried_caption, *status;

    /* Made when first needed. */
    LuTypesetter *typesetter;
    guint font_serial;
    LuChartSubject *subject;
    LuChartLayout *layout;

    guint describe_source, now_source;
};

G_DEFINE_FINAL_TYPE(LuGanttView, lu_gantt_view, GTK_TYPE_WIDGET)

static LuTypesetter *get_typesetter(LuGanttView *self)
{
    PangoContext *context = gtk_widget_get_pango_context(GTK_WIDGET(self));
    if (!self->typesetter || self->font_serial != pango_context_get_serial(context)) {
        g_clear_pointer(&self->typesetter, lu_typesetter_free);
        g_clear_pointer(&self->layout, lu_chart_layout_free);
        self->typesetter = lu_typesetter_new(context);
        self->font_serial = pango_context_get_serial(context);
    }
    return self->typesetter;
}

static LuChartSubject *get_subject(LuGanttView *self)
{
    if (!self->subject)
        self->subject =
            lu_chart_subject_new(self->schedule, lu_gantt_state_get_colouring(self->state));
    return self->subject;
}

static void forget_subject(LuGanttView *self)
{
    g_clear_pointer(&self->layout, lu_chart_layout_free);
    g_clear_pointer(&self->subject, lu_chart_subject_unref);
}

/* The most that any of the views needs, which may show different lines. */
static double shared_names_width(LuGanttView *self)
{
    g_autoptr(GPtrArray) shown = lu_gantt_state_list_shown(self->state);
    double widest = 0;
    for (guint i = 0; i < shown->len && shown->len > 1; i++) {
        double width =
            lu_lane_names_width(lu_schedule_plan(shown->pdata[i]),
                                lu_gantt_state_get_operators(self->state), get_typesetter(self));
        widest = MAX(widest, width);
    }
    return widest;
}

static LuChartSpec current_spec(LuGanttView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    return (LuChartSpec){.width = gtk_widget_get_width(widget),
                         .height = gtk_widget_get_height(widget),
                         .range = lu_gantt_state_get_range(self->state),
                         .fold = lu_gantt_state_get_fold(self->state),
                         .operators = lu_gantt_state_get_operators(self->state),
                         .compared = self->compared != NULL,
                         .hide_axis = self->hide_axis,
                         .scroll = gtk_adjustment_get_value(self->lane_adjustment),
                         .pixel = 1.0 / gtk_widget_get_scale_factor(widget),
                         .names_width = shared_names_width(self)};
}

const LuChartLayout *lu_gantt_view_get_layout(LuGanttView *self)
{
    LuChartSpec spec = current_spec(self);
    if (!self->schedule || spec.width <= 0 || spec.height <= 0)
        return NULL;
    LuTypesetter *typesetter = get_typesetter(self);
    if (self->layout && !lu_chart_spec_equal(&self->layout->spec, &spec))
        g_clear_pointer(&self->layout, lu_chart_layout_free);
    if (!self->layout)
        self->layout = lu_chart_layout_new(get_subject(self), &spec, typesetter);
    return self->layout;
}

const LuTheme *lu_gantt_theme(void)
{
    AdwStyleManager *manager = adw_style_manager_get_default();
    gboolean dark = adw_style_manager_get_dark(manager);
    if (adw_style_manager_get_high_contrast(manager))
        return lu_theme_get(dark ? LU_THEME_DARK_CONTRAST : LU_THEME_LIGHT_CONTRAST);
    return lu_theme_get(dark ? LU_THEME_DARK : LU_THEME_LIGHT);
}

static guint8 *mark_jobs(LuGanttView *self)
{
    guint count = self->schedule->problem->job_count;
    guint pointed = lu_gantt_state_get_pointed(self->state);
    guint8 *marks = g_new0(guint8, count + 1);
    for (guint job = 0; job < count; job++) {
        if (job < self->selected->len && g_array_index(self->selected, gboolean, job))
            marks[job] |= LU_MARK_SELECTED;
        marks[job] |= job == self->lead ? LU_MARK_SELECTED | LU_MARK_LEAD : 0;
        marks[job] |= job == pointed ? LU_MARK_POINTED : 0;
        marks[job] |= self->moved && self->moved[job] ? LU_MARK_MOVED : 0;
        if (self->compared)
            marks[job] |= self->lead == LU_NO_JOB || self->lead == job || pointed == job
                              ? self->compared[job]
                              : LU_MARK_FADED;
    }
    const LuRisk *risk = lu_gantt_state_get_risk(self->state, self->schedule);
    for (guint position = 0; position < self->schedule->length; position++)
        marks[self->schedule->order[position]] |=
            lu_is_at_risk(risk, position) ? LU_MARK_AT_RISK : 0;
    return marks;
}

/* Drawn into an image here, which is much faster than GTK's recording and replaying of cairo. */
static GdkTexture *render(LuGanttView *self, const LuChartLayout *layout)
{
    int scale = gtk_widget_get_scale_factor(GTK_WIDGET(self));
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)layout->spec.width * scale, (int)layout->spec.height * scale);
    g_autofree guint8 *jobs = mark_jobs(self);
    LuChartMarks marks = {jobs, TRUE, lu_clock_now(layout->timeline.clock),
                          self->carried_caption ? &self->carried : NULL};

    cairo_t *cr = cairo_create(image);
    cairo_scale(cr, scale, scale);
    lu_chart_draw(cr, layout, lu_gantt_theme(), self->typesetter, &marks);
    cairo_destroy(cr);
    return lu_texture_from_image(image);
}

static void lu_gantt_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    LuGanttView *self = LU_GANTT_VIEW(widget);
    const LuChartLayout *layout = lu_gantt_view_get_layout(self);
    g_autoptr(GdkTexture) texture = layout ? render(self, layout) : NULL;
    if (texture)
        gtk_snapshot_append_texture(
            snapshot, texture, &GRAPHENE_RECT_INIT(0, 0, layout->spec.width, layout->spec.height));
    gtk_widget_snapshot_child(widget, self->scrollbar, snapshot);
}

static void lu_gantt_view_measure(GtkWidget *widget, GtkOrientation orientation,
                                  G_GNUC_UNUSED int for_size, int *minimum, int *natural,
                                  G_GNUC_UNUSED int *minimum_baseline,
                                  G_GNUC_UNUSED int *natural_baseline)
{
    LuGanttView *self = LU_GANTT_VIEW(widget);
    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *minimum = *natural = LEAST_WIDTH;
    } else if (self->schedule) {
        double em = lu_typesetter_em(get_typesetter(self));
        LuChartSpec spec = {.compared = self->compared != NULL,
                            .hide_axis = self->hide_axis,
                            .operators = lu_gantt_state_get_operators(self->state)};
        LuChartHeights heights = lu_chart_heights(get_subject(self), &spec, em);
        *minimum = (int)MIN(heights.least, (self->compared ? 3 : 9) * em);
        *natural = (int)(self->compared ? heights.least : heights.natural);
    }
}

/* Of a plan too long to label, as much as can be read without turning the head. Orders that are
 * compared begin whole. */
static void suggest_span(LuGanttView *self, const LuChartLayout *layout)
{
    const LuChartSubject *subject = layout->subject;
    const LuSchedule *schedule = subject->schedule;
    if (self->compared || schedule->length < schedule->problem->job_count)
        return;
    double width = layout->right - layout->left, span = 0;
    double whole = lu_axis_range_span(lu_timeline_extent(&subject->timelines[1], schedule));
    if (schedule->length > HANDFUL &&
        whole / width / TOLERATED_CROWDING >
            lu_legible_density(subject, self->typesetter, layout->lanes[0].height))
        span = lu_legible_density(subject, self->typesetter, 0) * width;
    lu_gantt_state_suggest_span(self->state, span);
}

static void lu_gantt_view_size_allocate(GtkWidget *widget, int width, G_GNUC_UNUSED int height,
                                        int baseline)
{
    LuGanttView *self = LU_GANTT_VIEW(widget);
    const LuChartLayout *layout = lu_gantt_view_get_layout(self);
    double page = layout ? layout->bottom - layout->top : 0,
           whole = layout ? layout->lanes_height : 0;
    if (layout)
        suggest_span(self, layout);
    gtk_adjustment_configure(self->lane_adjustment, gtk_adjustment_get_value(self->lane_adjustment),
                             0, whole, 2 * lu_typesetter_em(get_typesetter(self)), 0.9 * page,
                             page);

    gtk_widget_set_child_visible(self->scrollbar, whole > page);
    if (whole > page) {
        GtkRequisition size;
        gtk_widget_get_preferred_size(self->scrollbar, &size, NULL);
        gtk_widget_size_allocate(
            self->scrollbar,
            &(GtkAllocation){width - size.width, 0, size.width, MAX((int)page, size.height)},
            baseline);
    }
}

static gboolean describe(gpointer data)
{
    LuGanttView *self = data;
    g_autofree char *summary = self->schedule ? lu_describe_summary(self->schedule) : NULL;
    g_autofree char *text = self->status ? g_strconcat(self->status, "\n", summary, NULL) : NULL;
    self->describe_source = 0;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text      ? text
                                   : summary ? summary
                                             : "",
                                   -1);
    return G_SOURCE_REMOVE;
}

static void queue_description(LuGanttView *self)
{
    if (!self->describe_source)
        self->describe_source = g_timeout_add(DESCRIBE_DELAY_MS, describe, self);
}

static gboolean move_now_line(gpointer data)
{
    LuGanttView *self = data;
    if (self->schedule && lu_schedule_plan(self->schedule)->clock)
        gtk_widget_queue_draw(data);
    return G_SOURCE_CONTINUE;
}

static void lu_gantt_view_dispose(GObject *object)
{
    LuGanttView *self = LU_GANTT_VIEW(object);
    g_clear_handle_id(&self->describe_source, g_source_remove);
    g_clear_handle_id(&self->now_source, g_source_remove);
    g_clear_pointer(&self->scrollbar, gtk_widget_unparent);
    g_signal_handlers_disconnect_by_data(self->state, self);
    lu_gantt_state_show(self->state, self, NULL);
    G_OBJECT_CLASS(lu_gantt_view_parent_class)->dispose(object);
}

static void lu_gantt_view_finalize(GObject *object)
{
    LuGanttView *self = LU_GANTT_VIEW(object);
    g_clear_object(&self->state);
    g_clear_object(&self->lane_adjustment);
    g_clear_pointer(&self->schedule, lu_schedule_unref);
    g_clear_pointer(&self->reference, lu_schedule_unref);
    forget_subject(self);
    g_clear_pointer(&self->typesetter, lu_typesetter_free);
    g_array_unref(self->selected);
    g_free(self->moved);
    g_free(self->compared);
    g_free(self->carried_caption);
    g_free(self->status);
    G_OBJECT_CLASS(lu_gantt_view_parent_class)->finalize(object);
}

static void lu_gantt_view_class_init(LuGanttViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = lu_gantt_view_dispose;
    G_OBJECT_CLASS(class)->finalize = lu_gantt_view_finalize;
    widget_class->snapshot = lu_gantt_view_snapshot;
    widget_class->measure = lu_gantt_view_measure;
    widget_class->size_allocate = lu_gantt_view_size_allocate;
    gtk_widget_class_set_css_name(widget_class, "gantt");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void redraw_on(LuGanttView *self, gpointer source, const char *signal)
{
    g_signal_connect_object(source, signal, G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
}

static void lu_gantt_view_init(LuGanttView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    self->lead = LU_NO_JOB;
    self->selected = g_array_new(FALSE, TRUE, sizeof(gboolean));
    self->lane_adjustment = g_object_ref_sink(gtk_adjustment_new(0, 0, 0, 0, 0, 0));
    self->scrollbar = gtk_scrollbar_new(GTK_ORIENTATION_VERTICAL, self->lane_adjustment);
    lu_set_accessible_name(self->scrollbar, _("Lanes"));
    gtk_widget_set_parent(self->scrollbar, widget);
    gtk_widget_set_focusable(widget, TRUE);
    gtk_widget_set_hexpand(widget, TRUE);
    gtk_widget_set_overflow(widget, GTK_OVERFLOW_HIDDEN);
    lu_set_accessible_name(self, _("Gantt chart"));

    redraw_on(self, self->lane_adjustment, "value-changed");
    redraw_on(self, adw_style_manager_get_default(), "notify::dark");
    redraw_on(self, adw_style_manager_get_default(), "notify::high-contrast");
    self->now_source = g_timeout_add_seconds(NOW_INTERVAL_S, move_now_line, self);
}

LuGanttView *lu_gantt_view_new_without_input(LuGanttState *state)
{
    LuGanttView *self = g_object_new(LU_TYPE_GANTT_VIEW, NULL);
    self->state = state ? g_object_ref(state) : lu_gantt_state_new();
    redraw_on(self, self->state, "changed");
    g_signal_connect_swapped(self->state, "shown-changed", G_CALLBACK(forget_subject), self);
    return self;
}

LuGanttState *lu_gantt_view_get_state(LuGanttView *self)
{
    return self->state;
}

GtkAdjustment *lu_gantt_view_get_lane_adjustment(LuGanttView *self)
{
    return self->lane_adjustment;
}

static void find_moved_jobs(LuGanttView *self)
{
    const LuSchedule *schedule = self->schedule, *reference = self->reference;
    g_clear_pointer(&self->moved, g_free);
    if (schedule && reference && schedule->length == schedule->problem->job_count &&
        reference->length == schedule->length &&
        reference->problem->job_count == schedule->length) {
        self->moved = g_new0(gboolean, schedule->length + 1);
        if (lu_find_moved_jobs(reference->order, schedule->order, schedule->length, self->moved) >
            LU_MOST_MARKED_MOVES)
            g_clear_pointer(&self->moved, g_free);
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean replace_schedule(LuSchedule **field, const LuSchedule *schedule)
{
    if (*field == schedule)
        return FALSE;
    g_clear_pointer(field, lu_schedule_unref);
    *field = schedule ? lu_schedule_ref(schedule) : NULL;
    return TRUE;
}

void lu_gantt_view_set_schedule(LuGanttView *self, const LuSchedule *schedule)
{
    gboolean same_lanes =
        schedule && self->schedule && schedule->problem == self->schedule->problem;
    if (!replace_schedule(&self->schedule, schedule))
        return;
    forget_subject(self);
    find_moved_jobs(self);
    lu_gantt_state_show(self->state, self, schedule);
    queue_description(self);
    if (!same_lanes)
        gtk_widget_queue_resize(GTK_WIDGET(self));
}

void lu_gantt_view_set_reference(LuGanttView *self, const LuSchedule *reference)
{
    if (replace_schedule(&self->reference, reference))
        find_moved_jobs(self);
}

void lu_gantt_view_set_selection(LuGanttView *self, const gboolean *selected, guint count,
                                 guint lead)
{
    g_array_set_size(self->selected, 0);
    g_array_append_vals(self->selected, selected, count);
    self->lead = lead;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

guint lu_gantt_view_get_lead(LuGanttView *self)
{
    return self->lead;
}

void lu_gantt_view_set_carried(LuGanttView *self, const LuCarriedJob *carried)
{
    lu_set_string(&self->carried_caption, carried ? carried->caption : NULL);
    self->carried = carried ? *carried : (LuCarriedJob){0};
    self->carried.caption = self->carried_caption;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

gboolean lu_gantt_view_is_carrying(LuGanttView *self)
{
    return self->carried_caption != NULL;
}

void lu_gantt_view_set_compared(LuGanttView *self, const LuComparison *comparison, guint entry)
{
    g_free(self->compared);
    self->compared = lu_mark_compared(comparison, entry);
    lu_gantt_view_set_schedule(self, comparison->entries[entry].schedule);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

void lu_gantt_view_set_show_axis(LuGanttView *self, gboolean show_axis)
{
    self->hide_axis = !show_axis;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

void lu_gantt_view_set_name(LuGanttView *self, const char *name)
{
    lu_set_accessible_name(self, name);
}

void lu_gantt_view_set_status(LuGanttView *self, const char *text)
{
    lu_set_string(&self->status, text);
    queue_description(self);
}

void lu_gantt_view_set_jobs_draggable(LuGanttView *self, gboolean draggable)
{
    self->jobs_draggable = draggable;
}

gboolean lu_gantt_view_get_jobs_draggable(LuGanttView *self)
{
    return self->jobs_draggable;
}
