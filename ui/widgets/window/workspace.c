#include "ui/widgets/window/workspace.h"

#include "ui/document/hours-text.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/gantt/gantt-panel.h"
#include "ui/widgets/line/line-page.h"
#include "ui/widgets/progress/progress-page.h"
#include "ui/widgets/results/results-panel.h"
#include "ui/widgets/window/totals-bar.h"

#include <glib/gi18n-lib.h>

/* In pixels. */
#define NARROWEST_FIT 500
#define SCROLL_BAR_WIDTH 21
#define CHART_WITHOUT_LANES 190 /* the totals, the axis and the buttons */
#define LANE_HEIGHT 32
#define ELEVEN_CANDIDATES 376 /* with the tabs and headings: all of the paper's Table 6 */

struct _LuWorkspace {
    AdwBin parent_instance;
    GtkWidget *jobs, *line, *progress, *chart, *results;
    guint job_count, machine_count;

    /* What the user wants, which a small window may not grant; 0 fits the plan. */
    int jobs_width, results_share;
    int width, height; /* of the last allocation; 0 to place the dividers afresh */
    gboolean allocating;

    GtkPaned *columns, *rows;
    GtkStack *pages;
    GtkBox *chart_area;
    GtkWidget *clock_button;
    GtkLabel *hours;
};

G_DEFINE_FINAL_TYPE(LuWorkspace, lu_workspace, ADW_TYPE_BIN)

static void lu_workspace_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                 int *minimum, int *natural, int *minimum_baseline,
                                 int *natural_baseline)
{
    gtk_widget_measure(GTK_WIDGET(LU_WORKSPACE(widget)->columns), orientation, for_size, minimum,
                       natural, minimum_baseline, natural_baseline);
}

static int fitted_width(LuWorkspace *self, int width)
{
    int table = 0;
    gtk_widget_measure(GTK_WIDGET(lu_workspace_get_table(self)), GTK_ORIENTATION_HORIZONTAL, -1,
                       NULL, &table, NULL, NULL);
    return MAX(MIN(table + SCROLL_BAR_WIDTH, width * 41 / 100), NARROWEST_FIT);
}

/* The candidates get what the lanes leave, but never much more or less than half. */
static int results_height(LuWorkspace *self, int height)
{
    if (self->results_share > 0)
        return height * self->results_share / 1000;
    const int left_by_lanes = height - CHART_WITHOUT_LANES - (int)self->machine_count * LANE_HEIGHT;
    const int most = MAX(height * 48 / 100, MIN(ELEVEN_CANDIDATES, height * 58 / 100));
    return CLAMP(left_by_lanes, height * 40 / 100, most);
}

static void show_hours(LuWorkspace *self, const LuPlan *plan)
{
    g_autofree char *hours = lu_describe_plan_hours(plan);
    g_autofree char *name = g_strdup_printf("%s: %s", _("Clock and calendar"), hours);
    gtk_label_set_text(self->hours, hours);
    gtk_widget_set_tooltip_text(self->clock_button, name);
    lu_set_accessible_name(self->clock_button, name);
}

/* An import into an empty plan brings a table of another width, and other lanes. */
static void on_changed(LuWorkspace *self, LuDocument *document)
{
    const LuPlan *plan = lu_document_get_plan(document);
    const gboolean was_filled = self->job_count == 0 && lu_plan_job_count(plan) > 1;
    if (was_filled || plan->machine_count != self->machine_count) {
        self->width = 0;
        gtk_widget_queue_resize(GTK_WIDGET(self));
    }
    self->job_count = lu_plan_job_count(plan);
    self->machine_count = plan->machine_count;
    show_hours(self, plan);
}

static void on_divider_moved(LuWorkspace *self, GParamSpec *spec G_GNUC_UNUSED, GtkPaned *paned)
{
    if (self->allocating || self->width == 0)
        return;
    if (paned == self->columns)
        self->jobs_width = gtk_paned_get_position(paned);
    else
        self->results_share = 1000 - 1000 * gtk_paned_get_position(paned) / MAX(self->height, 1);
}

static void lu_workspace_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    LuWorkspace *self = LU_WORKSPACE(widget);
    self->allocating = TRUE;
    /* The table keeps the width that its main columns need, as far as the window allows. */
    const int whole = lu_job_table_needed_width(lu_workspace_get_table(self)) + SCROLL_BAR_WIDTH;
    const int needed = MIN(whole, width / 2);
    const gboolean resized = width != self->width || height != self->height;
    if (resized || gtk_paned_get_position(self->columns) < needed) {
        const int wanted = self->jobs_width > 0 ? self->jobs_width : fitted_width(self, width);
        gtk_paned_set_position(self->columns, MAX(wanted, needed));
        if (resized)
            gtk_paned_set_position(self->rows, height - results_height(self, height));
        gtk_widget_measure(GTK_WIDGET(self->columns), GTK_ORIENTATION_VERTICAL, width, NULL, NULL,
                           NULL, NULL);
    }
    self->width = width;
    self->height = height;
    gtk_widget_allocate(GTK_WIDGET(self->columns), width, height, baseline, NULL);
    self->allocating = FALSE;
}

static void lu_workspace_class_init(LuWorkspaceClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->measure = lu_workspace_measure;
    widget_class->size_allocate = lu_workspace_size_allocate;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/lineup/Lineup/ui/workspace.ui");
    gtk_widget_class_bind_template_child(widget_class, LuWorkspace, columns);
    gtk_widget_class_bind_template_child(widget_class, LuWorkspace, rows);
    gtk_widget_class_bind_template_child(widget_class, LuWorkspace, pages);
    gtk_widget_class_bind_template_child(widget_class, LuWorkspace, chart_area);
    gtk_widget_class_bind_template_child(widget_class, LuWorkspace, clock_button);
    gtk_widget_class_bind_template_child(widget_class, LuWorkspace, hours);
}

static void lu_workspace_init(LuWorkspace *self)
{
    gtk_widget_set_layout_manager(GTK_WIDGET(self), NULL);
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *lu_workspace_new(LuDocument *document, LuResults *results, const LuLayout *layout)
{
    LuWorkspace *self = g_object_new(LU_TYPE_WORKSPACE, NULL);
    self->jobs = lu_jobs_page_new(document);
    self->line = lu_line_page_new(document);
    gtk_stack_add_titled(self->pages, self->jobs, "jobs", _("Jobs"));
    gtk_stack_add_titled(self->pages, self->line, "line", _("Line"));
    self->progress = lu_progress_page_new(results);
    gtk_stack_add_titled(self->pages, self->progress, "progress", _("Progress"));

    self->chart = lu_gantt_panel_new(document);
    gtk_widget_set_vexpand(self->chart, TRUE);
    gtk_box_append(self->chart_area, lu_totals_bar_new(document));
    gtk_box_append(self->chart_area, self->chart);
    self->results = lu_results_panel_new(document, results);
    gtk_paned_set_end_child(self->rows, self->results);

    g_signal_connect_swapped(self->columns, "notify::position", G_CALLBACK(on_divider_moved), self);
    g_signal_connect_swapped(self->rows, "notify::position", G_CALLBACK(on_divider_moved), self);
    self->jobs_width = layout->jobs_width;
    self->results_share = layout->results_share;
    on_changed(self, document);
    g_signal_connect_object(document, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

void lu_workspace_read_layout(LuWorkspace *self, LuLayout *layout)
{
    layout->jobs_width = self->jobs_width;
    layout->results_share = self->results_share;
}

LuJobTable *lu_workspace_get_table(LuWorkspace *self)
{
    return lu_jobs_page_get_table(LU_JOBS_PAGE(self->jobs));
}

LuJobsPage *lu_workspace_show_jobs(LuWorkspace *self)
{
    gtk_stack_set_visible_child(self->pages, self->jobs);
    return LU_JOBS_PAGE(self->jobs);
}

void lu_workspace_show_line(LuWorkspace *self)
{
    gtk_stack_set_visible_child(self->pages, self->line);
    gtk_widget_child_focus(self->line, GTK_DIR_TAB_FORWARD);
}

void lu_workspace_show_progress(LuWorkspace *self, const char *search)
{
    gtk_stack_set_visible_child(self->pages, self->progress);
    lu_progress_page_find(LU_PROGRESS_PAGE(self->progress), search);
}

static gboolean holds_focus(GtkWidget *pane)
{
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(pane));
    return focus != NULL && (focus == pane || gtk_widget_is_ancestor(focus, pane));
}

void lu_workspace_focus_next_pane(LuWorkspace *self)
{
    GtkWidget *next = holds_focus(GTK_WIDGET(self->pages)) ? self->chart
                      : holds_focus(self->chart)           ? self->results
                                                 : gtk_stack_get_visible_child(self->pages);
    gtk_widget_child_focus(next, GTK_DIR_TAB_FORWARD);
}
