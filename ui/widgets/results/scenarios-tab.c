/* The sequences kept under a name, under the current one, each evaluated on today's jobs. */
#include "ui/widgets/results/tabs.h"

#include <glib/gi18n-lib.h>

#include "ui/document/scenarios.h"
#include "ui/results/picks.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/value-entry.h"
#include "ui/widgets/results/candidate-table.h"
#include "ui/widgets/results/sequence-strip.h"

enum { NAME, SEQUENCE, FIRST_FIGURE };

#define NAMES_READ_ALOUD 12

static const LuFigureKind figures[] = {LU_FIGURE_LATE_JOBS, LU_FIGURE_IDLE, LU_FIGURE_TARDINESS,
                                       LU_FIGURE_MAKESPAN};

/* Row 0 is the current order, and each other row a scenario. */
typedef struct {
    LuCandidateTable candidates;
    LuTab *tab;
    GtkWidget *entry, *rename, *remove;
} Scenarios;

static guint count_rows(gpointer self)
{
    const LuPlan *plan = lu_candidate_table_plan(self);
    return lu_plan_job_count(plan) > 0 ? plan->scenarios->len + 1 : 0;
}

static guint *order_at(guint row, gpointer self)
{
    const LuPlan *plan = lu_candidate_table_plan(self);
    return row == 0 ? lu_candidate_table_copy_order(self, lu_plan_order(plan))
                    : lu_scenario_order_new(plan, row - 1);
}

static char *name_at(guint row, gpointer self)
{
    return g_strdup(row == 0 ? lu_current_order_name()
                             : lu_scenario_at(lu_candidate_table_plan(self), row - 1)->name);
}

static void fill_row(guint row, LuRowContent *content, gpointer data)
{
    Scenarios *self = data;
    const LuSchedule *current = lu_document_get_schedule(self->candidates.document);
    const LuPlan *plan = lu_schedule_plan(current);
    g_autofree guint *order = order_at(row, self);
    g_autoptr(LuSchedule) schedule = lu_schedule_new(current->problem, order);

    lu_cell_set(&content->cells[NAME], content->name);
    content->cells[NAME].tone = row == 0 ? LU_TONE_DIM : LU_TONE_PLAIN;
    content->cells[SEQUENCE].text =
        lu_describe_jobs(plan, order, schedule->length, NAMES_READ_ALOUD);
    for (guint i = 0; i < G_N_ELEMENTS(figures); i++) {
        gint64 value = lu_figure_value(current->problem, &schedule->totals, figures[i]);
        gint64 change = value - lu_figure_value(current->problem, &current->totals, figures[i]);
        LuCell *cell = &content->cells[FIRST_FIGURE + i];
        lu_cell_set(cell, lu_label_figure(plan, figures[i], value).str);
        cell->change = g_strdup(lu_label_figure_change(plan, figures[i], change).str);
        cell->change_tone = lu_figure_improves(figures[i], change) ? LU_TONE_GOOD : LU_TONE_BAD;
    }
}

static void draw_sequence(const LuPainter *painter, const graphene_rect_t *box, guint row,
                          gpointer self)
{
    g_autofree guint *order = order_at(row, self);
    lu_paint_sequence(painter, box, ((LuCandidateTable *)self)->document, order, NULL, 0);
}

/* 0 when no scenario is selected. */
static guint selected_row(const Scenarios *self)
{
    guint row = lu_row_table_get_selected(self->candidates.table);
    return row == LU_TABLE_NO_ROW ? 0 : row;
}

static void show_selection(G_GNUC_UNUSED guint row, gpointer data)
{
    Scenarios *self = data;
    lu_tab_enable_tool(self->tab, self->rename, selected_row(self) > 0);
    lu_tab_enable_tool(self->tab, self->remove, selected_row(self) > 0);
}

static void remove_row(guint row, gpointer data)
{
    Scenarios *self = data;
    if (row == 0)
        return;
    lu_candidate_table_choose(&self->candidates, LU_TABLE_NO_ROW);
    lu_document_remove_scenario(self->candidates.document, row - 1);
}

static void remove_selected(Scenarios *self)
{
    remove_row(selected_row(self), self);
}

static void keep(Scenarios *self)
{
    GtkEditable *entry = GTK_EDITABLE(self->entry);
    if (!lu_document_keep_scenario(self->candidates.document, gtk_editable_get_text(entry)))
        return;
    gtk_editable_set_text(entry, "");
    lu_row_table_scroll_to(self->candidates.table, count_rows(self) - 1);
}

static gboolean commit_name(LuValueEntry *entry, const char *text, gpointer data, GError **error)
{
    Scenarios *self = data;
    if (selected_row(self) > 0 && !lu_document_rename_scenario(self->candidates.document,
                                                               selected_row(self) - 1, text, error))
        return FALSE;
    gtk_popover_popdown(GTK_POPOVER(gtk_widget_get_ancestor(GTK_WIDGET(entry), GTK_TYPE_POPOVER)));
    return TRUE;
}

static void on_rename_shown(GtkPopover *popover, Scenarios *self)
{
    g_autofree char *name = name_at(selected_row(self), self);
    lu_value_entry_show(LU_VALUE_ENTRY(gtk_popover_get_child(popover)), name);
}

static GtkWidget *rename_button_new(Scenarios *self)
{
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "has-arrow", FALSE, NULL);
    gtk_popover_set_child(GTK_POPOVER(popover),
                          lu_value_entry_new(_("New name of the scenario"), 24, commit_name, self));
    g_signal_connect(popover, "show", G_CALLBACK(on_rename_shown), self);
    return g_object_new(GTK_TYPE_MENU_BUTTON, "label", _("Rename"), "popover", popover, "hexpand",
                        TRUE, "halign", GTK_ALIGN_END, NULL);
}

static void refresh(gpointer data)
{
    Scenarios *self = data;
    const LuPlan *plan = lu_candidate_table_plan(&self->candidates);
    lu_tab_set_empty(self->tab, lu_plan_job_count(plan) > 0
                                    ? NULL
                                    : _("Add some jobs, then keep their orders here by name."));
    lu_tab_set_hint(self->tab,
                    plan->scenarios->len > 0
                        ? NULL
                        : _("Keep an order under a name to come back to it. It is saved with the "
                            "plan, and follows changes to the jobs."));
    g_autofree char *suggested = lu_scenario_suggest_name(plan);
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->entry), suggested);
    lu_candidate_table_refresh(&self->candidates);
    show_selection(LU_TABLE_NO_ROW, self);
}

static void add_tools(Scenarios *self)
{
    self->entry = g_object_new(GTK_TYPE_ENTRY, "max-width-chars", 24, "enable-undo", FALSE, NULL);
    lu_set_accessible_name(self->entry, _("Name of the scenario"));
    g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(keep), self);
    self->rename = rename_button_new(self);
    self->remove = lu_tab_button_new(_("Remove"), _("Remove the selected scenario"),
                                     G_CALLBACK(remove_selected), self);
    lu_tab_add_tool(self->tab, self->entry);
    lu_tab_add_tool(self->tab, lu_tab_button_new(_("Keep this order"),
                                                 _("Keep the order on the chart under this name"),
                                                 G_CALLBACK(keep), self));
    lu_tab_add_tool(self->tab, self->rename);
    lu_tab_add_tool(self->tab, self->remove);
}

LuTab *lu_scenarios_tab_new(LuResults *results)
{
    static const LuTabKind kind = {.refresh = refresh, .clear = lu_candidate_table_clear};
    static const LuCandidateSource source = {
        .rows = {.count = count_rows,
                 .fill = fill_row,
                 .select = show_selection,
                 .remove = remove_row},
        .order = order_at,
        .name = name_at,
    };
    Scenarios *self = g_new0(Scenarios, 1);
    self->tab = lu_tab_new(results, &kind, self);
    lu_candidate_table_init(&self->candidates, results, _("Scenarios"), &source);

    LuColumn columns[FIRST_FIGURE + G_N_ELEMENTS(figures)] = {
        [NAME] = {_("Name"), .is_text = TRUE},
        [SEQUENCE] = {_("Sequence"), .is_text = TRUE, .stretches = TRUE, .draw = draw_sequence},
    };
    for (guint i = 0; i < G_N_ELEMENTS(figures); i++)
        columns[FIRST_FIGURE + i] =
            (LuColumn){lu_figure_name(figures[i]), .is_text = TRUE,
                       .tooltip = _("With its difference from the current order")};
    lu_row_table_set_columns(self->candidates.table, columns, G_N_ELEMENTS(columns));
    add_tools(self);
    lu_tab_set_content(self->tab, lu_row_table_frame_new(self->candidates.table));
    return self->tab;
}
