#include "ui/widgets/results/results-panel.h"

#include <glib/gi18n-lib.h>

#include "ui/results/past.h"
#include "ui/results/picks.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/compare/comparison-window.h"
#include "ui/widgets/results/past-question.h"
#include "ui/widgets/results/tabs.h"

#define LU_TYPE_RESULTS_PANEL (lu_results_panel_get_type())
G_DECLARE_FINAL_TYPE(LuResultsPanel, lu_results_panel, LU, RESULTS_PANEL, GtkBox)

struct _LuResultsPanel {
    GtkBox parent;
    LuResults *results;
    GtkWidget *stack, *views, *progress, *compare, *untick;
    GtkWindow *comparison; /* weak */
};

G_DEFINE_FINAL_TYPE(LuResultsPanel, lu_results_panel, GTK_TYPE_BOX)

static void show_progress(LuResultsPanel *self)
{
    double progress = lu_results_get_progress(self->results);
    gtk_widget_set_visible(self->progress, progress >= 0);
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress), MAX(progress, 0));
}

static void refresh(LuResultsPanel *self)
{
    guint count = lu_results_get_picks(self->results)->count;
    g_autofree char *label = count > 0 ? g_strdup_printf(_("Compare (%u)"), count) : NULL;
    gtk_button_set_label(GTK_BUTTON(self->compare), label ? label : _("Compare"));
    lu_set_style(self->compare, "suggested-action", count >= 2);
    gtk_widget_set_visible(self->untick, count > 0);
    show_progress(self);
}

/* One ticked order is compared with the current one, and without any some are offered. */
static void compare(LuResultsPanel *self)
{
    LuDocument *document = lu_results_get_document(self->results);
    const LuPicks *picks = lu_results_get_picks(self->results);
    const LuSchedule *current = lu_document_get_schedule(document);
    if (picks->count == 1 && !lu_results_is_picked(self->results, current))
        lu_results_pick_current(self->results);
    if (picks->count < 2) {
        if (lu_results_explain_no_choice(self->results)) {
            lu_document_tell(document, FALSE, "%s", lu_results_explain_no_choice(self->results));
            return;
        }
        if (!lu_results_mind_the_past(self->results, (GHookFunc)compare, self))
            return;
        lu_results_offer_picks(self->results);
    }
    if (!self->comparison) {
        GtkWindow *parent = GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
        g_set_weak_pointer(&self->comparison, lu_comparison_window_new(parent, self->results));
        gtk_window_set_hide_on_close(self->comparison, TRUE);
    }
    gtk_window_present(self->comparison);
}

static void open_study(LuResultsPanel *self, guint study)
{
    for (GtkWidget *tab = gtk_widget_get_first_child(self->stack); tab;
         tab = gtk_widget_get_next_sibling(tab)) {
        for (GtkWidget *view = gtk_widget_get_first_child(tab); view;
             view = gtk_widget_get_next_sibling(view)) {
            if (lu_tab_get_study(LU_TAB(view)) != study)
                continue;
            gtk_stack_set_visible_child(GTK_STACK(tab), view);
            gtk_stack_set_visible_child(GTK_STACK(self->stack), tab);
        }
    }
}

static void show_views(LuResultsPanel *self)
{
    GtkWidget *tab = gtk_stack_get_visible_child(GTK_STACK(self->stack));
    gtk_stack_switcher_set_stack(GTK_STACK_SWITCHER(self->views), GTK_STACK(tab));
    gtk_widget_set_visible(self->views,
                           gtk_widget_get_first_child(tab) != gtk_widget_get_last_child(tab));
}

/* Advice is worth little if it moves what has already happened. */
static void on_tab_chosen(LuResultsPanel *self)
{
    if (!self->results)
        return;
    const LuStudy study = lu_results_get_shown(self->results);
    const LuSchedule *current = lu_document_get_schedule(lu_results_get_document(self->results));
    if (study == LU_STUDY_PROMISE || study == LU_STUDY_WHAT_IF ||
        (study == LU_STUDY_LATE && current->totals.late_jobs > 0))
        lu_results_ask_about_past(self->results);
}

/* Each tab is a stack of one view or two. */
static GtkWidget *tabs_new(LuResultsPanel *self)
{
    const struct {
        const char *title;
        struct {
            const char *title;
            LuTab *(*create)(LuResults *results);
        } views[2];
    } tabs[] = {
        {_("Swaps"), {{_("Table"), lu_swaps_tab_new}, {_("Steps"), lu_steps_tab_new}}},
        {_("Trade-offs"), {{"", lu_trade_offs_tab_new}}},
        {_("Due dates"), {{_("Late jobs"), lu_late_tab_new}, {_("Promise"), lu_promise_tab_new}}},
        {_("What if"), {{"", lu_what_if_tab_new}}},
        {_("Machines"), {{"", lu_machines_tab_new}}},
    };
    GtkWidget *stack = g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(tabs); i++) {
        GtkWidget *views = gtk_stack_new();
        for (gsize k = 0; k < G_N_ELEMENTS(tabs[i].views) && tabs[i].views[k].create; k++)
            gtk_stack_add_titled(GTK_STACK(views),
                                 GTK_WIDGET(tabs[i].views[k].create(self->results)), NULL,
                                 tabs[i].views[k].title);
        g_signal_connect_object(views, "notify::visible-child", G_CALLBACK(on_tab_chosen), self,
                                G_CONNECT_SWAPPED);
        gtk_stack_add_titled(GTK_STACK(stack), views, NULL, tabs[i].title);
    }
    return stack;
}

static GtkWidget *header_new(LuResultsPanel *self, GtkWidget *stack)
{
    GtkWidget *switcher = g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", stack, "hexpand", TRUE,
                                       "halign", GTK_ALIGN_START, NULL);
    self->views = g_object_new(GTK_TYPE_STACK_SWITCHER, "valign", GTK_ALIGN_CENTER, "hexpand",
                               FALSE, "margin-end", 8, NULL);
    lu_set_accessible_name(self->views, _("View"));
    gtk_widget_add_css_class(switcher, "tabs");
    gtk_widget_remove_css_class(switcher, "linked");
    lu_set_accessible_name(switcher, _("Results"));
    GtkLayoutManager *layout = gtk_widget_get_layout_manager(switcher);
    gtk_box_layout_set_homogeneous(GTK_BOX_LAYOUT(layout), FALSE);

    self->compare = lu_tab_button_new(
        _("Compare"), _("Show the ticked orders side by side, or else the most useful ones"),
        G_CALLBACK(compare), self);
    self->untick = lu_icon_button_new("edit-clear-symbolic", _("Untick all orders"));
    g_signal_connect_object(self->untick, "clicked", G_CALLBACK(lu_results_clear_picks),
                            self->results, G_CONNECT_SWAPPED);
    gtk_widget_set_valign(self->compare, GTK_ALIGN_CENTER);
    gtk_widget_set_valign(self->untick, GTK_ALIGN_CENTER);

    self->progress = g_object_new(GTK_TYPE_PROGRESS_BAR, "valign", GTK_ALIGN_CENTER, NULL);
    lu_set_accessible_name(self->progress, _("Progress of the search"));

    GtkWidget *header = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    gtk_widget_add_css_class(header, "results-header");
    gtk_box_append(GTK_BOX(header), switcher);
    gtk_box_append(GTK_BOX(header), self->progress);
    gtk_box_append(GTK_BOX(header), self->views);
    gtk_box_append(GTK_BOX(header), self->untick);
    gtk_box_append(GTK_BOX(header), self->compare);
    return header;
}

GtkWidget *lu_results_panel_new(LuDocument *document, LuResults *results)
{
    g_return_val_if_fail(lu_results_get_document(results) == document, NULL);
    LuResultsPanel *self =
        g_object_new(LU_TYPE_RESULTS_PANEL, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->results = g_object_ref(results);
    self->stack = tabs_new(self);
    gtk_box_append(GTK_BOX(self), header_new(self, self->stack));
    gtk_box_append(GTK_BOX(self), self->stack);

    g_signal_connect_swapped(results, "changed", G_CALLBACK(refresh), self);
    g_signal_connect_swapped(results, "progressed", G_CALLBACK(show_progress), self);
    g_signal_connect_swapped(results, "study-wanted", G_CALLBACK(open_study), self);
    g_signal_connect_swapped(results, "past-in-question", G_CALLBACK(lu_ask_about_past), self);
    g_signal_connect_swapped(self->stack, "notify::visible-child", G_CALLBACK(on_tab_chosen), self);
    g_signal_connect_swapped(self->stack, "notify::visible-child", G_CALLBACK(show_views), self);
    show_views(self);
    refresh(self);
    return GTK_WIDGET(self);
}

static void dispose(GObject *object)
{
    LuResultsPanel *self = LU_RESULTS_PANEL(object);
    if (self->comparison)
        gtk_window_destroy(self->comparison);
    g_clear_weak_pointer(&self->comparison);
    if (self->results) {
        g_signal_handlers_disconnect_by_data(self->results, self);
        g_signal_handlers_disconnect_by_data(self->stack, self);
    }
    g_clear_object(&self->results);
    G_OBJECT_CLASS(lu_results_panel_parent_class)->dispose(object);
}

static void lu_results_panel_class_init(LuResultsPanelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void lu_results_panel_init(LuResultsPanel *self)
{
    gtk_widget_add_css_class(GTK_WIDGET(self), "results");
    gtk_widget_add_css_class(GTK_WIDGET(self), "view");
}
