#include "ui/widgets/progress/progress-page.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/replan/replan.h"
#include "ui/document/typed-moment.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/form/value-entry.h"
#include "ui/widgets/progress/progress-parts.h"

struct _LuProgressPage {
    GtkBox parent_instance;
    LuProgressState *state; /* lives as long as the page */
    GtkStack *views;
    GtkWidget *work, *moment, *confirm;
};

G_DEFINE_FINAL_TYPE(LuProgressPage, lu_progress_page, GTK_TYPE_BOX)

static void refresh(LuProgressPage *self)
{
    const LuPlan *plan = lu_progress_state_plan(self->state),
                 *own = lu_document_get_plan(self->state->document);
    const LuTime moment = self->state->moment;
    lu_value_entry_show(LU_VALUE_ENTRY(self->moment),
                        plan->clock != NULL
                            ? lu_label_time(plan, moment, LU_EDGE_START).str
                            : lu_typed_moment_text(plan, lu_moment_number(moment)).str);
    gtk_widget_set_visible(self->confirm, moment > MAX(own->replanned_at, 0));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "progress.clear",
                                  lu_replan_finished_count(plan) > 0);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "progress.forget",
                                  own->replanned_at != LU_TIME_NONE);
}

static gboolean commit_moment(G_GNUC_UNUSED LuValueEntry *entry, const char *text, gpointer data,
                              GError **error)
{
    LuProgressState *state = data;
    const LuPlan *plan = lu_document_get_plan(state->document);
    /* Any time from what is recorded on will do. */
    const LuTimeHint hint = {MAX(plan->replanned_at, 0) - 1, state->moment, .is_ahead = TRUE};
    LuTime moment = LU_TIME_NONE;
    return lu_read_typed_time(plan, text, hint, &moment, error) &&
           lu_progress_state_set_moment(
               state, moment != LU_TIME_NONE ? moment : lu_progress_now(plan), error);
}

static void on_action(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    LuProgressState *state = LU_PROGRESS_PAGE(widget)->state;
    const guint finished = lu_replan_finished_count(lu_progress_state_plan(state));
    if (g_str_equal(action, "progress.confirm")) {
        lu_progress_state_report(state, (LuReport){.kind = LU_REPORT_AS_PLANNED}, NULL);
    } else if (g_str_equal(action, "progress.clear")) {
        if (lu_progress_state_report(state, (LuReport){.kind = LU_REPORT_CLEAR}, NULL))
            lu_document_tell(
                state->document, TRUE,
                ngettext("Cleared %u finished job", "Cleared %u finished jobs", finished),
                finished);
    } else {
        g_autoptr(LuPlan) plan = lu_replan_forget(lu_document_get_plan(state->document), NULL);
        if (plan != NULL &&
            lu_document_apply_or_tell(state->document, plan, _("Forget the records")))
            lu_document_tell(state->document, TRUE, "%s", _("The records are gone"));
    }
}

static GtkWidget *moment_row_new(LuProgressPage *self)
{
    g_autoptr(GMenu) menu = g_menu_new();
    g_menu_append(menu, _("_Clear finished jobs"), "progress.clear");
    g_menu_append(menu, _("For_get the records"), "progress.forget");
    GtkWidget *more = g_object_new(
        GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic", "has-frame", FALSE, "menu-model",
        menu, "tooltip-text", _("Progress menu"), "hexpand", TRUE, "halign", GTK_ALIGN_END, NULL);
    lu_set_accessible_name(more, _("Progress menu"));
    self->moment = lu_value_entry_new(_("As of"), 16, commit_moment, self->state);
    self->confirm = g_object_new(
        GTK_TYPE_BUTTON, "label", _("All as planned"), "action-name", "progress.confirm",
        "tooltip-text", _("Takes the ticked work as done. Any correction does that too"), NULL);
    GtkWidget *row =
        lu_form_row_new(lu_label_new(_("As of"), NULL), self->moment, self->confirm, more, NULL);
    lu_set_margins(row, 8, 4);
    return row;
}

static void lu_progress_page_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(lu_progress_page_parent_class)->map(widget);
    lu_progress_state_set_shown(LU_PROGRESS_PAGE(widget)->state, TRUE);
}

static void lu_progress_page_unmap(GtkWidget *widget)
{
    lu_progress_state_set_shown(LU_PROGRESS_PAGE(widget)->state, FALSE);
    GTK_WIDGET_CLASS(lu_progress_page_parent_class)->unmap(widget);
}

/* Typing on the page that has just opened must not change its moment. */
static gboolean lu_progress_page_focus(GtkWidget *widget, GtkDirectionType direction)
{
    LuProgressPage *self = LU_PROGRESS_PAGE(widget);
    if (direction != GTK_DIR_TAB_FORWARD || gtk_widget_get_focus_child(widget) != NULL ||
        gtk_stack_get_visible_child(self->views) != self->work)
        return GTK_WIDGET_CLASS(lu_progress_page_parent_class)->focus(widget, direction);
    lu_work_view_find(self->work, NULL);
    return TRUE;
}

static void lu_progress_page_class_init(LuProgressPageClass *klass)
{
    static const char *const actions[] = {"progress.confirm", "progress.clear", "progress.forget"};
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->focus = lu_progress_page_focus;
    widget_class->map = lu_progress_page_map;
    widget_class->unmap = lu_progress_page_unmap;
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_class_install_action(widget_class, actions[i], NULL, on_action);
}

static void lu_progress_page_init(LuProgressPage *self)
{
    gtk_widget_add_css_class(GTK_WIDGET(self), "results");

    gtk_widget_add_css_class(GTK_WIDGET(self), "view");
}

GtkWidget *lu_progress_page_new(LuResults *results)
{
    LuProgressPage *self =
        g_object_new(LU_TYPE_PROGRESS_PAGE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    g_autoptr(LuProgressState) state = lu_progress_state_new(results);
    self->state = state;
    lu_progress_state_follow(state, GTK_WIDGET(self), G_CALLBACK(refresh));
    self->views = g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, NULL);
    self->work = lu_work_view_new(state);
    gtk_stack_add_titled(self->views, self->work, "work", _("Work done"));
    gtk_stack_add_titled(self->views, lu_changes_view_new(state), "changes", _("What changed"));
    gtk_stack_add_titled(self->views, lu_week_review_new(state), "week", _("How the week went"));
    GtkWidget *switcher = g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", self->views, NULL);
    gtk_widget_remove_css_class(switcher, "linked");
    gtk_box_layout_set_homogeneous(GTK_BOX_LAYOUT(gtk_widget_get_layout_manager(switcher)), FALSE);
    lu_set_accessible_name(switcher, _("Views of the progress"));
    GtkWidget *header = lu_row_new(0, switcher, NULL);
    gtk_widget_add_css_class(header, "results-header");
    gtk_box_append(GTK_BOX(self), header);
    gtk_box_append(GTK_BOX(self), moment_row_new(self));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->views));
    return GTK_WIDGET(self);
}

void lu_progress_page_find(LuProgressPage *self, const char *search)
{
    gtk_stack_set_visible_child(self->views, self->work);
    lu_work_view_find(self->work, search);
}
