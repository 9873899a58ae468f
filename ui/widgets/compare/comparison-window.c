#include "ui/widgets/compare/comparison-window.h"

#include <glib/gi18n-lib.h>

#include "ui/chart/colouring.h"
#include "ui/results/adopt.h"
#include "ui/results/picks.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/compare/comparison-table.h"
#include "ui/widgets/compare/outcome-table.h"
#include "ui/widgets/export/export.h"
#include "ui/widgets/gantt/gantt-controls.h"
#include "ui/widgets/gantt/gantt-view-private.h"
#include "ui/widgets/gantt/gantt-view.h"
#include "ui/widgets/results/tab.h"

#define CAPTION_WIDTH 330
/* Of the height, what the jobs get before the charts do. */
#define SHARE_FOR_JOBS 0.175

/* One candidate's caption and chart. */
typedef struct {
    LuComparisonWindow *window;
    guint pick;
    GtkWidget *box, *name, *sentence, *use, *first, *view;
} Band;

struct _LuComparisonWindow {
    AdwWindow parent;
    LuResults *results;
    LuGanttState *state; /* owned by the views */
    LuComparison *shown; /* nullable */
    Band bands[LU_MAX_COMPARED];
    LuOutcomeTable outcomes;
    guint picked; /* the job that is lit; LU_NO_JOB for none */
    GtkWidget *pages, *jobs, *empty, *table_holder, *export, *add_current, *waiting;
};

G_DEFINE_FINAL_TYPE(LuComparisonWindow, lu_comparison_window, ADW_TYPE_WINDOW)

static const LuCompared *entry_of(const Band *band)
{
    return &band->window->shown->entries[band->pick];
}

static void use_band(Band *band)
{
    lu_adopt_candidate(lu_results_get_document(band->window->results), entry_of(band)->schedule);
}

static void put_band_first(Band *band)
{
    lu_results_put_pick_first(band->window->results, band->pick);
}

static void remove_band(Band *band)
{
    lu_results_toggle_pick(band->window->results, entry_of(band)->schedule, NULL);
}

static int height_of(GtkWidget *widget)
{
    int natural;
    gtk_widget_measure(widget, GTK_ORIENTATION_VERTICAL, -1, NULL, &natural, NULL, NULL);
    return natural;
}

/* The last band asks for the axis on top of what the others need, so all get equal lanes. */
static void show_axis(Band *band, gboolean is_last)
{
    LuGanttView *view = LU_GANTT_VIEW(band->view);
    lu_gantt_view_set_show_axis(view, FALSE);
    int lanes = height_of(band->view);
    lu_gantt_view_set_show_axis(view, is_last);
    gtk_widget_set_margin_bottom(gtk_widget_get_first_child(band->box),
                                 height_of(band->view) - lanes);
}

static void pick_job(gpointer data, guint job)
{
    LuComparisonWindow *self = data;
    self->picked = job;
    for (guint i = 0; i < LU_MAX_COMPARED; i++)
        lu_gantt_view_set_selection(LU_GANTT_VIEW(self->bands[i].view), NULL, 0, job);
}

static void pick_pointed_job(LuComparisonWindow *self)
{
    pick_job(self, lu_gantt_state_get_pointed(self->state));
    lu_outcome_table_select(&self->outcomes, self->picked);
}

static void show_band(Band *band, const LuComparison *comparison)
{
    gboolean used = comparison && band->pick < comparison->count;
    LuGanttView *view = LU_GANTT_VIEW(band->view);
    gtk_widget_set_visible(band->box, used);
    if (!used) {
        lu_gantt_view_set_schedule(view, NULL);
        return;
    }
    const LuCompared *entry = entry_of(band);
    lu_gantt_view_set_compared(view, comparison, band->pick);
    show_axis(band, band->pick == comparison->count - 1);
    g_autofree char *chart_name = g_strdup_printf(_("Chart of %s"), lu_quote(entry->name).str);
    lu_gantt_view_set_name(view, chart_name);

    g_autofree char *sentence = lu_describe_compared(comparison, band->pick);
    lu_tab_sentence_set(band->name, entry->name);
    lu_tab_sentence_set(band->sentence, sentence);
    gtk_widget_set_sensitive(band->first, band->pick > 0);
}

static void show_use(Band *band, const LuSchedule *current)
{
    const LuCompared *entry = entry_of(band);
    gboolean in_use = lu_is_same_outcome(current, entry->schedule);
    g_autofree char *name =
        g_strdup_printf(in_use ? _("%s is in use") : _("Use %s"), lu_quote(entry->name).str);
    gtk_label_set_text(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(band->use))),
                       in_use ? _("In use") : _("Use"));
    lu_set_accessible_name(band->use, name);
    gtk_widget_set_sensitive(band->use, !in_use);
}

/* What is on record is the same in every order. */
static void show_work_to_come(LuComparisonWindow *self)
{
    const LuSchedule *first = self->shown->entries[0].schedule;
    const LuTime recorded = lu_schedule_plan(first)->replanned_at;
    LuAxisRange range = lu_gantt_state_get_extent(self->state);
    if (recorded > 0 && recorded < first->totals.makespan)
        range.from =
            lu_timeline_place(lu_gantt_state_get_timeline(self->state), recorded, LU_EDGE_START);
    lu_gantt_state_show_range(self->state, range);
}

static void show_comparison(LuComparisonWindow *self, const LuComparison *comparison)
{
    g_autoptr(LuComparison) old = self->shown;
    self->shown = comparison ? lu_comparison_ref(comparison) : NULL;
    for (guint i = 0; i < LU_MAX_COMPARED; i++)
        show_band(&self->bands[i], comparison);
    lu_outcome_table_show(&self->outcomes, comparison);
    pick_job(self, comparison ? self->picked : LU_NO_JOB);
    lu_outcome_table_select(&self->outcomes, self->picked);
    lu_gantt_state_set_marks_in_use(self->state, comparison ? lu_marks_in_use(comparison) : 0);
    gtk_scrolled_window_set_child(GTK_SCROLLED_WINDOW(self->table_holder),
                                  comparison ? lu_comparison_table_new(comparison) : NULL);
    if (comparison && (!old || old->count != comparison->count))
        show_work_to_come(self);
}

static const char *explain_no_comparison(const LuPicks *picks)
{
    if (picks->search || picks->rule)
        return _("Looking for other orders…");
    return picks->are_offered && picks->count == 1 && strstr(picks->names[0], " = ")
               ? _("Every method gives the current order. Tick others under Swaps, Trade-offs or "
                   "What if.")
               : _("Tick two to four orders under Swaps, Trade-offs or What if. Changing the jobs "
                   "or the line clears the ticks.");
}

static void refresh(LuComparisonWindow *self)
{
    const LuPicks *picks = lu_results_get_picks(self->results);
    const LuSchedule *current = lu_document_get_schedule(lu_results_get_document(self->results));
    const LuComparison *comparison = picks->comparison;
    lu_gantt_state_set_colouring(self->state, lu_plan_colouring(lu_schedule_plan(current)));
    if (comparison != self->shown)
        show_comparison(self, comparison);
    for (guint i = 0; comparison && i < comparison->count; i++)
        show_use(&self->bands[i], current);
    adw_status_page_set_description(ADW_STATUS_PAGE(self->empty), explain_no_comparison(picks));
    gtk_stack_set_visible_child_name(GTK_STACK(self->pages), comparison ? "charts" : "empty");
    gtk_widget_set_visible(self->waiting, comparison && (picks->search || picks->rule));
    gtk_widget_set_visible(self->add_current, comparison && picks->count < LU_MAX_COMPARED &&
                                                  !lu_results_is_picked(self->results, current));
    gtk_widget_set_sensitive(self->export, comparison != NULL);
}

static void add_current(LuComparisonWindow *self)
{
    lu_results_pick_current(self->results);
}

static void export(LuComparisonWindow *self)
{
    LuDocument *document = lu_results_get_document(self->results);
    LuNamedSchedule schedules[LU_MAX_COMPARED];
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < self->shown->count; i++) {
        const LuCompared *entry = &self->shown->entries[i];
        const gboolean is_chosen =
            lu_is_same_outcome(lu_document_get_schedule(document), entry->schedule) &&
            !g_str_has_prefix(entry->name, lu_current_order_name());
        g_ptr_array_add(names, is_chosen ? g_strdup_printf(_("%s (in use)"), entry->name)
                                         : g_strdup(entry->name));
        schedules[i] = (LuNamedSchedule){names->pdata[i], entry->schedule, entry->risk};
    }
    lu_export_dialog_present_comparison(GTK_WINDOW(self), document, schedules, self->shown->count);
}

static GtkWidget *add_button(GtkWidget *box, GtkWidget *button, GCallback clicked, Band *band)
{
    g_signal_connect_swapped(button, "clicked", clicked, band);
    gtk_box_append(GTK_BOX(box), button);
    return button;
}

static GtkWidget *caption_new(Band *band)
{
    GtkWidget *buttons = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2);
    band->use =
        add_button(buttons, g_object_new(GTK_TYPE_BUTTON, "child", gtk_label_new(NULL), NULL),
                   G_CALLBACK(use_band), band);
    band->first = add_button(
        buttons, lu_icon_button_new("go-top-symbolic", _("Compare the others against this order")),
        G_CALLBACK(put_band_first), band);
    add_button(buttons,
               lu_icon_button_new("window-close-symbolic", _("Remove from the comparison")),
               G_CALLBACK(remove_band), band);

    band->name = lu_tab_paragraph_new();
    gtk_widget_add_css_class(band->name, "heading");
    band->sentence = lu_tab_paragraph_new();
    gtk_label_set_lines(GTK_LABEL(band->sentence), 3);
    gtk_widget_add_css_class(band->sentence, "band-sentence");
    GtkWidget *caption = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL,
                                      "hexpand", FALSE, "width-request", CAPTION_WIDTH, NULL);
    gtk_box_append(GTK_BOX(caption), lu_row_new(6, band->name, buttons, NULL));
    gtk_box_append(GTK_BOX(caption), band->sentence);
    gtk_widget_add_css_class(caption, "band-caption");
    return caption;
}

static void add_charts(LuComparisonWindow *self, GtkWidget *page)
{
    g_autoptr(LuGanttState) state = lu_gantt_state_new();
    self->state = state;

    for (guint i = 0; i < LU_MAX_COMPARED; i++) {
        Band *band = &self->bands[i];
        *band = (Band){.window = self,
                       .pick = i,
                       .box = g_object_new(GTK_TYPE_BOX, "vexpand", TRUE, "visible", FALSE, NULL),
                       .view = lu_gantt_view_new(state)};
        GtkGesture *click = gtk_gesture_click_new();
        g_signal_connect_swapped(click, "released", G_CALLBACK(pick_pointed_job), self);
        gtk_widget_add_controller(band->view, GTK_EVENT_CONTROLLER(click));
        gtk_widget_add_css_class(band->box, "band");

        gtk_box_append(GTK_BOX(band->box), caption_new(band));
        gtk_box_append(GTK_BOX(band->box), band->view);
        gtk_box_append(GTK_BOX(page), band->box);
    }
}

static GtkWidget *page_new(LuComparisonWindow *self)
{
    self->jobs = lu_outcome_table_init(&self->outcomes, pick_job, self);
    self->table_holder = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "vscrollbar-policy",
                                      GTK_POLICY_NEVER, "propagate-natural-height", TRUE, NULL);
    GtkWidget *page = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(page), self->jobs);
    gtk_box_append(GTK_BOX(page), gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
    add_charts(self, page);
    gtk_box_append(GTK_BOX(page), lu_gantt_controls_new(self->state));
    gtk_box_append(GTK_BOX(page), gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
    gtk_box_append(GTK_BOX(page), self->table_holder);
    return page;
}

GtkWindow *lu_comparison_window_new(GtkWindow *parent, LuResults *results)
{
    LuComparisonWindow *self =
        g_object_new(LU_TYPE_COMPARISON_WINDOW, "title", _("Compare orders"), "transient-for",
                     parent, "destroy-with-parent", TRUE, NULL);
    self->results = g_object_ref(results);
    gtk_window_set_default_size(GTK_WINDOW(self), gtk_widget_get_width(GTK_WIDGET(parent)),
                                gtk_widget_get_height(GTK_WIDGET(parent)));
    gtk_widget_set_size_request(self->jobs, -1,
                                (int)(SHARE_FOR_JOBS * gtk_widget_get_height(GTK_WIDGET(parent))));
    g_signal_connect_object(results, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self, "hide", G_CALLBACK(lu_results_withdraw_offer), results,
                            G_CONNECT_SWAPPED);
    refresh(self);
    return GTK_WINDOW(self);
}

static void dispose(GObject *object)
{
    LuComparisonWindow *self = LU_COMPARISON_WINDOW(object);
    if (self->results)
        g_signal_handlers_disconnect_by_data(self->results, self);
    g_clear_object(&self->results);
    self->outcomes.comparison = NULL;
    g_clear_pointer(&self->shown, lu_comparison_unref);
    G_OBJECT_CLASS(lu_comparison_window_parent_class)->dispose(object);
}

static void lu_comparison_window_class_init(LuComparisonWindowClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, "window.close",
                                        NULL);
}

static void lu_comparison_window_init(LuComparisonWindow *self)
{
    self->export = gtk_button_new_with_mnemonic(_("_Export comparison…"));
    g_signal_connect_swapped(self->export, "clicked", G_CALLBACK(export), self);
    GtkWidget *header = adw_header_bar_new();
    adw_header_bar_pack_start(ADW_HEADER_BAR(header), self->export);

    self->add_current = gtk_button_new_with_mnemonic(_("_Add the current order"));
    g_signal_connect_swapped(self->add_current, "clicked", G_CALLBACK(add_current), self);
    adw_header_bar_pack_start(ADW_HEADER_BAR(header), self->add_current);
    self->waiting = lu_row_new(8, g_object_new(GTK_TYPE_SPINNER, "spinning", TRUE, NULL),
                               lu_label_new(_("Looking for other orders…"), NULL), NULL);
    adw_header_bar_pack_end(ADW_HEADER_BAR(header), self->waiting);

    self->picked = LU_NO_JOB;
    self->empty = g_object_new(ADW_TYPE_STATUS_PAGE, "title", _("Nothing to compare"), NULL);
    self->pages = g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, NULL);
    gtk_widget_add_css_class(self->pages, "view");
    gtk_widget_add_css_class(self->pages, "comparison");
    gtk_stack_add_named(GTK_STACK(self->pages), page_new(self), "charts");
    gtk_stack_add_named(GTK_STACK(self->pages), self->empty, "empty");

    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(content), header);
    gtk_box_append(GTK_BOX(content), self->pages);
    adw_window_set_content(ADW_WINDOW(self), content);
}
