/* The front of idle time against tardiness, as a plot and as a table, with the scenarios. */
#include "ui/widgets/results/tabs.h"

#include <glib/gi18n-lib.h>

#include "core/advice/goal-text.h"
#include "core/model/labels.h"
#include "core/simulate/compare.h"
#include "ui/document/scenarios.h"
#include "ui/results/trade-offs.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/results/alpha-slider.h"
#include "ui/widgets/results/scenario-tools.h"
#include "ui/widgets/results/trade-off-plot.h"

enum { NAME, IDLE, TARDINESS, CR, COLUMN_COUNT };

typedef struct {
    LuCandidateTable candidates;
    LuTab *tab;
    GtkWidget *plot, *sentence, *proof, *longer, *scenarios;
    guint alpha; /* as last shown; G_MAXUINT while the tab is not */
} TradeOffs;

static const LuTradeOffs *list_of(const TradeOffs *self)
{
    return lu_results_get_trade_offs(self->candidates.results);
}

static guint count_rows(gpointer self)
{
    return list_of(self)->rows->len;
}

static guint *order_at(guint row, gpointer self)
{
    return lu_candidate_table_copy_order(self, lu_trade_off_at(list_of(self), row)->order);
}

static char *name_at(guint row, gpointer self)
{
    return g_strdup(lu_trade_off_at(list_of(self), row)->name);
}

static void fill_row(guint row, LuRowContent *content, gpointer self)
{
    const LuPlan *plan = lu_candidate_table_plan(self);
    const LuTradeOff *point = lu_trade_off_at(list_of(self), row);
    if (point->kind == LU_TRADE_OFF_RECOMMENDED)
        content->marked = _("Best for the goal");
    lu_cell_set(&content->cells[NAME], point->name);
    if (point->kind == LU_TRADE_OFF_SCENARIO) {
        content->cells[NAME].change = g_strdup(C_("a scenario", "kept"));
        content->cells[NAME].change_tone = LU_TONE_DIM;
    }
    lu_cell_set(&content->cells[IDLE], lu_label_duration(plan, point->idle).str);
    lu_cell_set(&content->cells[TARDINESS], lu_label_duration(plan, point->tardiness).str);
    if (point->cr >= 0) {
        lu_cell_set_utility(&content->cells[CR], point->cr);
        content->cells[CR].bar = point->cr;
    }
}

/* About the selected row, or else the recommended one. */
static char *describe(const TradeOffs *self)
{
    const LuTradeOffs *list = list_of(self);
    const LuSchedule *current = lu_document_get_schedule(self->candidates.document);
    guint row = lu_row_table_get_selected(self->candidates.table);
    if (row == LU_TABLE_NO_ROW || lu_is_order_of(current, lu_trade_off_at(list, row)->order))
        row = 0;
    if (row == 0 &&
        (list->rows->len == 0 || lu_trade_off_at(list, 0)->kind != LU_TRADE_OFF_RECOMMENDED))
        return g_strdup("");

    const LuTradeOff *point = lu_trade_off_at(list, row);
    gboolean is_current = lu_is_order_of(current, point->order);
    if (is_current && (!list->before || lu_is_order_of(current, list->before->order)))
        return g_strdup(_("The current order is the recommended one."));
    g_autoptr(LuSchedule) schedule = lu_schedule_new(current->problem, point->order);
    g_autofree char *gain = is_current
                                ? lu_describe_change(schedule, list->before, LU_AGAINST_PREVIOUS)
                                : lu_describe_change(schedule, current, LU_AGAINST_CURRENT);
    if (point->kind == LU_TRADE_OFF_RECOMMENDED && lu_has_risk(current->problem) &&
        lu_plan_goal(lu_schedule_plan(current)) == LU_OBJECTIVE_ON_TIME)
        return g_strdup_printf(
            _("Recommended allows for times that are off; Compare shows the risk. On paper: %s"),
            gain);
    /* Translators: the name of an order or a job, then a whole sentence about it. */
    return g_strdup_printf(_("%s: %s"), lu_quote(point->name).str, gain);
}

static void show_selection(G_GNUC_UNUSED guint row, gpointer data)
{
    TradeOffs *self = data;
    g_autofree char *sentence = describe(self);
    lu_tab_sentence_set(self->sentence, sentence);
    lu_scenario_tools_select(
        self->scenarios,
        lu_trade_off_scenario(list_of(self), lu_row_table_get_selected(self->candidates.table)));
    gtk_widget_queue_draw(self->plot);
}

static void remove_row(guint row, gpointer data)
{
    TradeOffs *self = data;
    const guint scenario = lu_trade_off_scenario(list_of(self), row);
    if (scenario == G_MAXUINT)
        return;
    lu_candidate_table_choose(&self->candidates, LU_TABLE_NO_ROW);
    lu_document_remove_scenario(self->candidates.document, scenario);
}

static void show_proof(TradeOffs *self)
{
    LuResults *results = self->candidates.results;
    const LuFront *front = lu_trade_offs_front(list_of(self));
    gboolean proven = front && front->proven;
    gboolean searching = !proven && (list_of(self)->search || lu_results_is_running(results));
    lu_proof_label_set(self->proof,
                       proven      ? LU_PROOF_PROVEN
                       : searching ? LU_PROOF_SEARCHING
                                   : LU_PROOF_OPEN,
                       LU_OBJECTIVE_TRADEOFF);
    g_autofree char *known = front && !proven && !searching ? lu_describe_certainty(front) : NULL;
    if (known)
        gtk_label_set_text(GTK_LABEL(self->proof), known);
    gtk_widget_set_visible(self->longer, !proven);
    lu_tab_enable_tool(self->tab, self->longer, !searching);
}

/* As α moves, the chart shows the order that it picks, and the sentence what that costs. */
static void follow_alpha(TradeOffs *self)
{
    LuCandidateTable *candidates = &self->candidates;
    guint alpha = lu_candidate_table_plan(candidates)->alpha;
    gboolean moved = alpha != self->alpha && self->alpha != G_MAXUINT;
    self->alpha = alpha;
    if (moved && list_of(self)->balance_row < list_of(self)->rows->len)
        lu_candidate_table_choose(candidates, list_of(self)->balance_row);
}

static void leave(gpointer data)
{
    TradeOffs *self = data;
    self->alpha = G_MAXUINT;
    lu_row_table_set_selected(self->candidates.table, LU_TABLE_NO_ROW);
}

static void refresh(gpointer data)
{
    TradeOffs *self = data;
    follow_alpha(self);
    lu_candidate_table_refresh(&self->candidates);
    if (lu_tab_set_empty(self->tab, lu_results_explain_no_choice(self->candidates.results)))
        return;
    show_proof(self);
    show_selection(LU_TABLE_NO_ROW, self);
    if (!lu_results_has_due_dates(self->candidates.results) && !self->candidates.chosen)
        lu_tab_sentence_set(self->sentence, _("No job has a due date, so only idle time counts."));
}

static void search_longer(TradeOffs *self)
{
    lu_results_ask(self->candidates.results);
    lu_results_widen_front(self->candidates.results);
}

static void on_zoom_toggled(GtkToggleButton *button, TradeOffs *self)
{
    lu_trade_off_plot_set_front_only(LU_TRADE_OFF_PLOT(self->plot),
                                     gtk_toggle_button_get_active(button));
}

static GtkWidget *content_new(TradeOffs *self)
{
    /* The table, whose cells cannot shrink, gets three fifths. */
    GtkWidget *halves =
        g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, "column-spacing", 2, NULL);
    gtk_grid_attach(GTK_GRID(halves), self->plot, 0, 0, 2, 1);
    gtk_grid_attach(GTK_GRID(halves), lu_row_table_frame_new(self->candidates.table), 2, 0, 3, 1);

    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    GtkWidget *line = lu_row_new(8, self->sentence, self->scenarios, NULL);
    lu_set_margins(line, 9, 0);
    gtk_box_append(GTK_BOX(content), line);
    gtk_box_append(GTK_BOX(content), halves);
    return content;
}

static void add_tools(TradeOffs *self)
{
    self->proof = g_object_new(GTK_TYPE_LABEL, "hexpand", TRUE, "xalign", 1.0f, "ellipsize",
                               PANGO_ELLIPSIZE_END, NULL);
    self->longer = lu_tab_button_new(_("Search longer"),
                                     _("Look for better trade-offs. The plan does not change"),
                                     G_CALLBACK(search_longer), self);
    GtkWidget *zoom = gtk_toggle_button_new_with_label(_("Zoom to best"));
    gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(zoom))), PANGO_ELLIPSIZE_END);
    gtk_widget_set_tooltip_text(zoom, _("Fit the plot to the best trade-offs"));
    g_signal_connect(zoom, "toggled", G_CALLBACK(on_zoom_toggled), self);

    lu_tab_add_tool(self->tab, lu_alpha_slider_new(self->candidates.document));
    lu_tab_add_tool(self->tab, self->proof);
    lu_tab_add_tool(self->tab, self->longer);
    lu_tab_add_tool(self->tab, zoom);
}

LuTab *lu_trade_offs_tab_new(LuResults *results)
{
    static const LuTabKind kind = {LU_STUDY_TRADE_OFFS, refresh, leave, lu_candidate_table_clear};
    static const LuCandidateSource source = {
        .rows = {.count = count_rows,
                 .fill = fill_row,
                 .select = show_selection,
                 .remove = remove_row},
        .order = order_at,
        .name = name_at,
    };
    TradeOffs *self = g_new0(TradeOffs, 1);
    self->alpha = G_MAXUINT;
    self->tab = lu_tab_new(results, &kind, self);
    lu_candidate_table_init(&self->candidates, results, _("Trade-offs"), &source);
    LuColumn columns[COLUMN_COUNT] = {
        [NAME] = {_("Order"), .is_text = TRUE, .stretches = TRUE, .min_width = 100},
        [IDLE] = lu_idle_column(),
        [TARDINESS] = lu_tardiness_column(),
        [CR] = {_("Score"), "CR",
                .tooltip = _("α × U(SI) + (1 − α) × U(SL), among the best trade-offs. The greatest "
                             "is the best balance.")},
    };
    lu_row_table_set_columns(self->candidates.table, columns, COLUMN_COUNT);

    self->plot = lu_trade_off_plot_new(&self->candidates);
    self->sentence = lu_tab_paragraph_new();
    self->scenarios = lu_scenario_tools_new(self->candidates.document);
    add_tools(self);
    lu_tab_set_content(self->tab, content_new(self));
    return self->tab;
}
