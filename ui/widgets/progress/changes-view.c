#include <glib/gi18n-lib.h>

#include "core/review/changes.h"
#include "ui/chart/subject.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/progress/progress-parts.h"
#include "ui/widgets/table/row-table.h"

enum { KIND, JOB, TEXT, COLUMN_COUNT };

#define LU_TYPE_CHANGES_VIEW (lu_changes_view_get_type())
G_DECLARE_FINAL_TYPE(LuChangesView, lu_changes_view, LU, CHANGES_VIEW, GtkBox)

struct _LuChangesView {
    GtkBox parent_instance;
    LuProgressState *state;
    LuChanges *changes; /* nullable */
    LuRowTable *table;
    GtkWidget *summary, *on_chart;
};

G_DEFINE_FINAL_TYPE(LuChangesView, lu_changes_view, GTK_TYPE_BOX)

static guint count_rows(gpointer view)
{
    const LuChanges *changes = LU_CHANGES_VIEW(view)->changes;
    return changes != NULL ? changes->items->len : 0;
}

static void fill_row(guint row, LuRowContent *content, gpointer view)
{
    static const LuTone tones[LU_CHANGE_KIND_COUNT] = {
        [LU_CHANGE_CANCELLED] = LU_TONE_WARM, [LU_CHANGE_DOWN] = LU_TONE_WARM,
        [LU_CHANGE_QUANTITY] = LU_TONE_WARM,  [LU_CHANGE_NEW] = LU_TONE_GOOD,
        [LU_CHANGE_REMADE] = LU_TONE_WARM,    [LU_CHANGE_LATE] = LU_TONE_BAD};
    const LuChanges *changes = LU_CHANGES_VIEW(view)->changes;
    for (guint column = 0; column < COLUMN_COUNT; column++)
        lu_cell_set(&content->cells[column], lu_section_cell(changes->section, row, column));
    content->cells[KIND].tone = tones[g_array_index(changes->items, LuChange, row).kind];
    content->tooltip = g_strdup(lu_section_cell(changes->section, row, TEXT));
}

static void on_select(guint row, gpointer view)
{
    const LuChangesView *self = view;
    const guint job =
        row < count_rows(view) ? g_array_index(self->changes->items, LuChange, row).job : LU_NO_JOB;
    if (job != LU_NO_JOB)
        lu_document_select(self->state->document, &job, 1, job);
}

static void on_chart_toggled(LuChangesView *self)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(self->state->document));
    lu_fields_set(&edited->view, LU_VIEW_ISSUED,
                  gtk_check_button_get_active(GTK_CHECK_BUTTON(self->on_chart)) ? "yes" : NULL);
    lu_document_apply_or_tell(self->state->document, edited, _("Show the issued plan"));
}

/* The report must be of the moment that is shown. */
static void on_output(LuChangesView *self, GtkWidget *button)
{
    if (self->state->moment == 0 ||
        lu_progress_state_report(self->state, (LuReport){.kind = LU_REPORT_AS_PLANNED}, NULL))
        gtk_widget_activate_action(button, gtk_widget_get_name(button), NULL);
}

static void refresh(LuChangesView *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    g_clear_pointer(&self->changes, lu_changes_free);
    self->changes = lu_changes_new(self->state->schedule);
    lu_form_show_note(self->summary,
                      self->changes == NULL ? _("No plan has been issued yet. Print the lists for "
                                                "the floor and issue the plan; from then on, "
                                                "this shows what the floor has to be told.")
                      : count_rows(self) == 0 ? _("Nothing has changed since the plan was issued.")
                                              : self->changes->section->note);
    gtk_widget_set_sensitive(self->on_chart, self->changes != NULL);
    gtk_check_button_set_active(
        GTK_CHECK_BUTTON(self->on_chart),
        lu_fields_get(&lu_progress_state_plan(self->state)->view, LU_VIEW_ISSUED) != NULL);
    lu_row_table_reload(self->table);
}

static GtkWidget *output_button_new(LuChangesView *self, const char *label, const char *action)
{
    GtkWidget *button = lu_form_button_new(label, G_CALLBACK(on_output), self);
    gtk_widget_set_name(button, action);
    gtk_widget_set_tooltip_text(button, _("These changes, the chart and each machine’s list"));
    return button;
}

static void lu_changes_view_finalize(GObject *object)
{
    g_clear_pointer(&LU_CHANGES_VIEW(object)->changes, lu_changes_free);
    G_OBJECT_CLASS(lu_changes_view_parent_class)->finalize(object);
}

static void lu_changes_view_class_init(LuChangesViewClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_changes_view_finalize;
}

static void lu_changes_view_init(LuChangesView *self)
{
    static const LuTableSource source = {
        .count = count_rows, .fill = fill_row, .select = on_select};
    const LuColumn columns[COLUMN_COUNT] = {
        [KIND] = {_("Change"), .is_text = TRUE},
        [JOB] = {_("Job"), .is_text = TRUE},
        [TEXT] = {_("Now"), .is_text = TRUE, .stretches = TRUE, .is_prose = TRUE}};
    self->table = lu_row_table_new(_("What changed"), &source, self);
    lu_row_table_set_columns(self->table, columns, COLUMN_COUNT);
    self->summary = lu_form_note_new(NULL, "dim-label");
    lu_set_margins(self->summary, 8, 4);
    self->on_chart =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _("Issued plan on the chart"), "hexpand", TRUE,
                     "tooltip-text", _("As a thin bar under each job"), NULL);
    g_signal_connect_swapped(self->on_chart, "toggled", G_CALLBACK(on_chart_toggled), self);
    GtkWidget *tools =
        lu_form_row_new(self->on_chart, output_button_new(self, _("PDF…"), "win.export-report"),
                        output_button_new(self, _("Print…"), "win.print"), NULL);
    lu_set_margins(tools, 8, 6);
    gtk_box_append(GTK_BOX(self), self->summary);
    gtk_box_append(GTK_BOX(self), lu_row_table_frame_new(self->table));
    gtk_box_append(GTK_BOX(self), tools);
}

GtkWidget *lu_changes_view_new(LuProgressState *state)
{
    LuChangesView *self =
        g_object_new(LU_TYPE_CHANGES_VIEW, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->state = state;
    lu_progress_state_follow(state, GTK_WIDGET(self), G_CALLBACK(refresh));
    g_signal_connect_after(self, "map", G_CALLBACK(refresh), NULL);
    return GTK_WIDGET(self);
}
