#include "ui/widgets/export/export-form.h"

#include <glib/gi18n-lib.h>

#include "ui/chart/timeline.h"
#include "ui/document/job-columns.h"
#include "ui/report/list-details.h"
#include "ui/widgets/common/controls.h"

static const int resolutions[] = {96, 150, 192, 300, 600};

typedef enum {
    FIELD_ORDER,
    FIELD_WIDTH,
    FIELD_HEIGHT,
    FIELD_DPI,
    FIELD_PAPER,
    FIELD_ORIENTATION,
    FIELD_PAGES,
    FIELD_FROM,
    FIELD_TO,
    FIELD_TITLE,
    FIELD_COLOR,
    FIELD_TOTALS,
    FIELD_LEGEND,
    FIELD_LISTS,
    FIELD_DETAILS,
    FIELD_OPERATORS,
    FIELD_FOLD,
    FIELD_COUNT,
} Field;

static const char *const field_names[FIELD_COUNT] = {
    [FIELD_ORDER] = N_("Order"),
    [FIELD_WIDTH] = N_("Width"),
    [FIELD_HEIGHT] = N_("Height"),
    [FIELD_DPI] = N_("Resolution"),
    [FIELD_PAPER] = N_("Paper"),
    [FIELD_ORIENTATION] = N_("Orientation"),
    [FIELD_PAGES] = N_("Chart pages"),
    [FIELD_FROM] = N_("From"),
    [FIELD_TO] = N_("To"),
    [FIELD_TITLE] = N_("Title"),
    [FIELD_COLOR] = N_("Colours"),
    [FIELD_TOTALS] = N_("Totals"),
    [FIELD_LEGEND] = N_("Legend"),
    [FIELD_LISTS] = N_("Dispatch lists"),
    [FIELD_DETAILS] = N_("Details"),
    [FIELD_OPERATORS] = N_("Lanes and lists for operators"),
    [FIELD_FOLD] = N_("Working time only"),
};

struct _LuExportForm {
    GtkBox parent;
    LuExportJob *job;
    LuSchedule *previewed;
    GtkWidget *formats[LU_EXPORT_PDF + 1];
    gboolean details_chosen; /* else the plan keeps its choice, or its lack of one */
    GtkWidget *grid, *labels[FIELD_COUNT], *fields[FIELD_COUNT];
};

G_DEFINE_FINAL_TYPE(LuExportForm, lu_export_form, GTK_TYPE_BOX)

static guint changed_signal;

static const LuPlan *plan_of(LuExportForm *self)
{
    return lu_schedule_plan(self->job->schedules[0].schedule);
}

static LuExportFormat chosen_format(LuExportForm *self)
{
    LuExportFormat format = LU_EXPORT_PNG;
    while (format < LU_EXPORT_PDF &&
           !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->formats[format])))
        format++;
    return format;
}

static gboolean applies(LuExportForm *self, Field field)
{
    LuExportFormat format = chosen_format(self);
    switch (field) {
    case FIELD_ORDER:
        return self->previewed != NULL;
    case FIELD_WIDTH:
    case FIELD_HEIGHT:
        return format != LU_EXPORT_PDF;
    case FIELD_DPI:
        return format == LU_EXPORT_PNG;
    case FIELD_PAPER:
    case FIELD_ORIENTATION:
    case FIELD_PAGES:
        return format == LU_EXPORT_PDF;
    case FIELD_LISTS:
        return format == LU_EXPORT_PDF && self->job->count == 1;
    case FIELD_DETAILS:
        return format == LU_EXPORT_PDF && self->job->count == 1 &&
               gtk_check_button_get_active(GTK_CHECK_BUTTON(self->fields[FIELD_LISTS])) &&
               gtk_widget_get_first_child(self->fields[field]) != NULL;
    case FIELD_OPERATORS:
        return plan_of(self)->operator_count > 0;
    case FIELD_FOLD:
        return lu_plan_has_pauses(plan_of(self));
    default:
        return TRUE;
    }
}

static void on_changed(LuExportForm *self)
{
    for (Field field = 0; field < FIELD_COUNT; field++) {
        gtk_widget_set_visible(self->fields[field], applies(self, field));
        if (self->labels[field])
            gtk_widget_set_visible(self->labels[field], applies(self, field));
    }
    g_signal_emit(self, changed_signal, 0);
}

static const char *text_of(LuExportForm *self, Field field)
{
    return gtk_editable_get_text(GTK_EDITABLE(self->fields[field]));
}

static guint choice_of(LuExportForm *self, Field field)
{
    return gtk_drop_down_get_selected(GTK_DROP_DOWN(self->fields[field]));
}

static gboolean is_ticked(LuExportForm *self, Field field)
{
    return gtk_check_button_get_active(GTK_CHECK_BUTTON(self->fields[field]));
}

/* A blank is 0, which leaves the number to the export. */
static gboolean read_number(LuExportForm *self, Field field, int least, int most, int *number,
                            GError **error)
{
    g_autofree char *text = g_strstrip(g_strdup(text_of(self, field)));
    gint64 value = 0;
    gboolean is_good = !applies(self, field) || *text == '\0' ||
                       g_ascii_string_to_signed(text, 10, least, most, &value, NULL);
    lu_set_style(self->fields[field], "error", !is_good);
    *number = (int)value;
    return is_good ||
           lu_fail(error, LU_ERROR_INVALID, _("%s: “%s” is not a whole number from %d to %d"),
                   _(field_names[field]), lu_quote(text).str, least, most);
}

static gboolean read_moment(LuExportForm *self, Field field, LuMoment *moment, GError **error)
{
    gboolean is_good = lu_read_typed_moment(plan_of(self), text_of(self, field), moment, error);
    lu_set_style(self->fields[field], "error", !is_good);
    if (!is_good)
        g_prefix_error(error, "%s: ", _(field_names[field]));
    return is_good;
}

static char *read_details(LuExportForm *self)
{
    if (!self->details_chosen)
        return g_strdup(self->job->options.details);
    GString *choice = g_string_new(NULL);
    for (GtkWidget *tick = gtk_widget_get_first_child(self->fields[FIELD_DETAILS]); tick;
         tick = gtk_widget_get_next_sibling(tick))
        if (gtk_check_button_get_active(GTK_CHECK_BUTTON(tick)))
            g_string_append_printf(choice, choice->len > 0 ? "\n%s" : "%s",
                                   (const char *)g_object_get_data(G_OBJECT(tick), "lu-heading"));
    return g_string_free(choice, FALSE);
}

LuExportJob *lu_export_form_read(LuExportForm *self, GError **error)
{
    g_autofree char *details = read_details(self);
    LuExportOptions options = {
        .dpi = resolutions[choice_of(self, FIELD_DPI)],
        .paper = choice_of(self, FIELD_PAPER),
        .portrait = choice_of(self, FIELD_ORIENTATION) == 1,
        .chart_only = !is_ticked(self, FIELD_LISTS),
        .details = details,
        .colouring = self->job->options.colouring,
        .title = text_of(self, FIELD_TITLE),
        .legend = is_ticked(self, FIELD_LEGEND),
        .totals = is_ticked(self, FIELD_TOTALS),
        .monochrome = choice_of(self, FIELD_COLOR) == 1,
        .operators = is_ticked(self, FIELD_OPERATORS),
        .fold = is_ticked(self, FIELD_FOLD),
    };
    if (!read_number(self, FIELD_WIDTH, LU_EXPORT_MIN_WIDTH, LU_EXPORT_MAX_SIZE, &options.width,
                     error) ||
        !read_number(self, FIELD_HEIGHT, LU_EXPORT_MIN_HEIGHT, LU_EXPORT_MAX_SIZE, &options.height,
                     error) ||
        !read_number(self, FIELD_PAGES, 1, LU_EXPORT_MAX_PAGES, &options.pages, error) ||
        !read_moment(self, FIELD_FROM, &options.from, error) ||
        !read_moment(self, FIELD_TO, &options.to, error))
        return NULL;
    if (choice_of(self, FIELD_ORDER) == 1)
        return lu_export_job_new(&(LuNamedSchedule){.schedule = self->previewed}, 1,
                                 chosen_format(self), &options);
    return lu_export_job_new(self->job->schedules, self->job->count, chosen_format(self), &options);
}

static void add_field(LuExportForm *self, Field field, GtkWidget *widget, const char *signal)
{
    GtkGrid *grid = GTK_GRID(self->grid);
    self->fields[field] = widget;
    if (GTK_IS_CHECK_BUTTON(widget)) {
        gtk_grid_attach(grid, widget, 0, field, 2, 1);
    } else {
        self->labels[field] = lu_label_new(_(field_names[field]), NULL);
        gtk_widget_set_hexpand(widget, TRUE);
        gtk_grid_attach(grid, self->labels[field], 0, field, 1, 1);
        gtk_grid_attach(grid, widget, 1, field, 1, 1);
    }
    lu_set_accessible_name(widget, _(field_names[field]));
    if (signal)
        g_signal_connect_object(widget, signal, G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
}

static void add_entry(LuExportForm *self, Field field, const char *text, const char *placeholder)
{
    add_field(self, field,
              g_object_new(GTK_TYPE_ENTRY, "text", text ? text : "", "placeholder-text",
                           placeholder, "width-chars", 16, "max-width-chars", 16,
                           "activates-default", TRUE, NULL),
              "changed");
}

static void add_number(LuExportForm *self, Field field, int value, const char *explanation)
{
    g_autofree char *text = value ? g_strdup_printf("%d", value) : NULL;
    add_entry(self, field, text, _("Automatic"));
    gtk_widget_set_tooltip_text(self->fields[field], explanation);
}

static void add_choice(LuExportForm *self, Field field, GtkStringList *names, guint chosen)
{
    GtkWidget *choice = gtk_drop_down_new(G_LIST_MODEL(names), NULL);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(choice), chosen);
    add_field(self, field, choice, "notify::selected");
}

static void add_either(LuExportForm *self, Field field, const char *first, const char *second,
                       gboolean is_second)
{
    add_choice(self, field, gtk_string_list_new((const char *[]){first, second, NULL}),
               is_second ? 1 : 0);
}

static void add_tick(LuExportForm *self, Field field, gboolean ticked)
{
    add_field(
        self, field,
        g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _(field_names[field]), "active", ticked, NULL),
        "toggled");
}

static void on_detail_toggled(LuExportForm *self)
{
    self->details_chosen = TRUE;
    on_changed(self);
}

static void add_details(LuExportForm *self)
{
    g_autoptr(GPtrArray) headings = lu_plan_detail_headings(plan_of(self));
    g_autoptr(GPtrArray) chosen = lu_list_details(plan_of(self), self->job->options.details);
    GtkWidget *ticks = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    for (guint i = 0; i < headings->len; i++) {
        const char *heading = headings->pdata[i];
        GtkWidget *label = lu_label_new(heading, NULL);
        g_object_set(label, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 16, NULL);
        GtkWidget *tick = g_object_new(
            GTK_TYPE_CHECK_BUTTON, "child", label, "active",
            g_ptr_array_find_with_equal_func(chosen, heading, g_str_equal, NULL), NULL);
        lu_set_accessible_name(tick, heading);
        g_object_set_data(G_OBJECT(tick), "lu-heading", (gpointer)heading);
        g_signal_connect_object(tick, "toggled", G_CALLBACK(on_detail_toggled), self,
                                G_CONNECT_SWAPPED);
        gtk_box_append(GTK_BOX(ticks), tick);
    }
    add_field(self, FIELD_DETAILS, ticks, NULL);
    gtk_widget_set_valign(self->labels[FIELD_DETAILS], GTK_ALIGN_START);
}

static void add_formats(LuExportForm *self)
{
    static const char *const names[] = {"PNG", "SVG", "PDF"};
    GtkWidget *row = g_object_new(GTK_TYPE_BOX, "homogeneous", TRUE, NULL);
    gtk_widget_add_css_class(row, "linked");
    for (LuExportFormat format = 0; format <= LU_EXPORT_PDF; format++) {
        self->formats[format] = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", names[format],
                                             "group", self->formats[0], NULL);
        gtk_box_append(GTK_BOX(row), self->formats[format]);
    }
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->formats[self->job->format]), TRUE);
    for (LuExportFormat format = 0; format <= LU_EXPORT_PDF; format++)
        g_signal_connect_object(self->formats[format], "toggled", G_CALLBACK(on_changed), self,
                                G_CONNECT_SWAPPED);
    gtk_box_append(GTK_BOX(self), row);
}

static void add_size_fields(LuExportForm *self, const LuExportOptions *options)
{
    add_number(self, FIELD_WIDTH, options->width, _("In pixels at 96 dpi"));
    add_number(self, FIELD_HEIGHT, options->height, _("In pixels at 96 dpi"));

    GtkStringList *dpis = gtk_string_list_new(NULL);
    guint chosen = 0;
    for (guint i = 0; i < G_N_ELEMENTS(resolutions); i++) {
        gtk_string_list_take(dpis, g_strdup_printf(_("%d dpi"), resolutions[i]));
        chosen = resolutions[i] <= options->dpi ? i : chosen;
    }
    add_choice(self, FIELD_DPI, dpis, chosen);

    GtkStringList *papers = gtk_string_list_new(NULL);
    for (LuPaper paper = 0; paper < LU_PAPER_COUNT; paper++)
        gtk_string_list_append(papers, lu_paper_name(paper));
    add_choice(self, FIELD_PAPER, papers, options->paper);
    add_either(self, FIELD_ORIENTATION, _("Landscape"), _("Portrait"), options->portrait);
    add_number(self, FIELD_PAGES, options->pages, _("How many pages the time is spread over"));
}

/* The placeholders are the schedule's own ends, written as they can be typed. */
static void add_range_fields(LuExportForm *self)
{
    const LuPlan *plan = plan_of(self);
    LuTimeline timeline = lu_timeline_of(plan, TRUE);
    LuAxisRange extent = lu_timeline_extent(&timeline, self->job->schedules[0].schedule);
    for (guint i = 1; i < self->job->count; i++)
        extent = lu_axis_range_union(
            extent, lu_timeline_extent(&timeline, self->job->schedules[i].schedule));

    for (Field field = FIELD_FROM; field <= FIELD_TO; field++) {
        LuMoment end = lu_moment_number((LuTime)(field == FIELD_FROM ? extent.from : extent.to));
        if (timeline.clock)
            end = (LuMoment){LU_MOMENT_DATE_TIME,
                             lu_clock_to_wall(plan->clock, plan->unit, end.value,
                                              field == FIELD_FROM ? LU_EDGE_START : LU_EDGE_END)};
        add_entry(self, field, NULL, lu_typed_moment_text(plan, end).str);
    }
}

static void lu_export_form_finalize(GObject *object)
{
    LuExportForm *self = LU_EXPORT_FORM(object);
    lu_export_job_free(self->job);
    g_clear_pointer(&self->previewed, lu_schedule_unref);
    G_OBJECT_CLASS(lu_export_form_parent_class)->finalize(object);
}

static void lu_export_form_class_init(LuExportFormClass *class)
{
    G_OBJECT_CLASS(class)->finalize = lu_export_form_finalize;
    changed_signal = g_signal_new("changed", LU_TYPE_EXPORT_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void lu_export_form_init(LuExportForm *self)
{
    lu_set_margins(GTK_WIDGET(self), 16, 14);
    self->grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, NULL);
}

GtkWidget *lu_export_form_new(LuExportJob *job, const LuSchedule *previewed)
{
    LuExportForm *self = g_object_new(LU_TYPE_EXPORT_FORM, "orientation", GTK_ORIENTATION_VERTICAL,
                                      "spacing", 12, "hexpand", FALSE, NULL);
    const LuExportOptions *options = &job->options;
    self->job = job;
    self->previewed = previewed ? lu_schedule_ref(previewed) : NULL;
    add_formats(self);
    gtk_box_append(GTK_BOX(self), self->grid);
    add_either(self, FIELD_ORDER, _("In use"), _("Previewed"), FALSE);
    add_size_fields(self, options);
    add_range_fields(self);
    add_entry(self, FIELD_TITLE, options->title, _("None"));
    add_either(self, FIELD_COLOR, _("Colour"), _("Black and white"), options->monochrome);
    add_tick(self, FIELD_TOTALS, options->totals);
    add_tick(self, FIELD_LEGEND, options->legend);
    add_tick(self, FIELD_LISTS, !options->chart_only);
    add_details(self);
    add_tick(self, FIELD_OPERATORS, options->operators);
    add_tick(self, FIELD_FOLD, options->fold);
    on_changed(self);
    return GTK_WIDGET(self);
}
