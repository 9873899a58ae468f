/* The paper's Table 6: every swap of a base order, with its CR. */
#include "ui/widgets/results/tabs.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "ui/results/picks.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/results/alpha-slider.h"
#include "ui/widgets/results/candidate-table.h"
#include "ui/widgets/results/sequence-strip.h"
#include "ui/widgets/results/swaps-output.h"

enum { Q, SWAP, SEQUENCE, IDLE, TARDINESS, U_IDLE, U_TARDINESS, CR, COLUMN_COUNT };

#define NAMES_READ_ALOUD 12

typedef struct {
    LuCandidateTable candidates;
    LuTab *tab;
    GtkWidget *kind, *again;
    guint sorted;
    gboolean descending;
} Swaps;

static const LuSwapRanking *ranking_of(const Swaps *self)
{
    return lu_results_get_swaps(self->candidates.results)->ranking;
}

static guint count_rows(gpointer self)
{
    const LuSwapRanking *ranking = ranking_of(self);
    return ranking ? lu_swap_table_row_count(ranking->table) : 0;
}

static guint index_at(const Swaps *self, guint row)
{
    return g_array_index(ranking_of(self)->rows, guint, row);
}

static LuSwapRow swap_at(const Swaps *self, guint row)
{
    const LuSwapRanking *ranking = ranking_of(self);
    return lu_swap_table_row(ranking->table, index_at(self, row), ranking->sort.alpha);
}

static guint *order_at(guint row, gpointer self)
{
    const LuSwapRanking *ranking = ranking_of(self);
    return row < ranking->rows->len ? lu_swap_table_order(ranking->table, index_at(self, row))
                                    : NULL;
}

static guint find_order(const guint *order, gpointer self)
{
    return ranking_of(self) ? lu_swap_ranking_find(ranking_of(self), order) : LU_TABLE_NO_ROW;
}

static const char *base_name(const Swaps *self, gboolean brief)
{
    switch (lu_results_get_swaps(self->candidates.results)->base_kind) {
    case LU_BASE_CONSTRUCTED:
        return brief ? C_("base order", "Constructed") : _("Constructed order");
    case LU_BASE_CHOSEN:
        return brief ? C_("base order", "Chosen") : _("Chosen order");
    default:
        return brief ? C_("base order", "Current") : lu_current_order_name();
    }
}

static char *name_at(guint row, gpointer self)
{
    LuSwapRow swap = swap_at(self, row);
    if (swap.first == LU_NO_JOB)
        return g_strdup(base_name(self, FALSE));
    return g_strdup_printf(_("Swap %u ↔ %u"), swap.first + 1, swap.second + 1);
}

static void fill_row(guint row, LuRowContent *content, gpointer data)
{
    Swaps *self = data;
    const LuPlan *plan = lu_candidate_table_plan(&self->candidates);
    LuSwapRow swap = swap_at(self, row);
    g_autofree guint *order = order_at(row, self);
    LuCell *cells = content->cells;

    if (index_at(self, row) == ranking_of(self)->winner)
        content->marked = _("Best swap at this α");
    if (content->marked) {
        g_autofree char *rest = content->tooltip;
        content->tooltip = g_strjoin(
            "\n",
            _("★ marks the best swap at this α, which need not be the best order for the goal."),
            rest, NULL);
    }
    cells[Q].text = g_strdup_printf("%u", index_at(self, row) + 1);
    cells[Q].tone = LU_TONE_DIM;
    cells[SWAP].text = swap.first == LU_NO_JOB
                           ? g_strdup(base_name(self, TRUE))
                           : g_strdup_printf("%u ↔ %u", swap.first + 1, swap.second + 1);
    cells[SEQUENCE].text = lu_describe_jobs(plan, order, lu_plan_job_count(plan), NAMES_READ_ALOUD);
    lu_cell_set(&cells[IDLE], lu_label_duration(plan, swap.idle).str);
    lu_cell_set(&cells[TARDINESS], lu_label_duration(plan, swap.tardiness).str);
    lu_cell_set_utility(&cells[U_IDLE], swap.utilities.idle);
    lu_cell_set_utility(&cells[U_TARDINESS], swap.utilities.tardiness);
    lu_cell_set_utility(&cells[CR], swap.utilities.cr);
    cells[CR].bar = swap.utilities.cr;
}

static void draw_sequence(const LuPainter *painter, const graphene_rect_t *box, guint row,
                          gpointer data)
{
    Swaps *self = data;
    g_autofree guint *order = order_at(row, self);
    if (!order)
        return;
    LuSwapRow swap = swap_at(self, row);
    lu_paint_sequence(painter, box, self->candidates.document, order,
                      (const guint[]){swap.first, swap.second}, swap.first == LU_NO_JOB ? 0 : 2);
}

/* The first click on a column puts its best rows first. */
static void sort_by(guint column, gpointer data)
{
    static const LuSwapColumn keys[COLUMN_COUNT] = {
        [Q] = LU_SWAP_COLUMN_Q,
        [IDLE] = LU_SWAP_COLUMN_IDLE,
        [TARDINESS] = LU_SWAP_COLUMN_TARDINESS,
        [U_IDLE] = LU_SWAP_COLUMN_IDLE,
        [U_TARDINESS] = LU_SWAP_COLUMN_TARDINESS,
        [CR] = LU_SWAP_COLUMN_CR,
    };
    Swaps *self = data;
    self->descending = column == self->sorted ? !self->descending : column >= U_IDLE;
    self->sorted = column;
    gboolean runs_backwards = column == U_IDLE || column == U_TARDINESS;
    lu_row_table_show_sort(self->candidates.table, column, self->descending);
    lu_row_table_scroll_to(self->candidates.table, 0);
    lu_results_sort_swaps(self->candidates.results, keys[column],
                          self->descending != runs_backwards);
}

static gboolean is_ready(const Swaps *self)
{
    if (ranking_of(self) && lu_swap_ranking_is_whole(ranking_of(self)))
        return TRUE;
    lu_document_tell(self->candidates.document, FALSE, _("The table is still being worked out."));
    return FALSE;
}

static void copy_table(gpointer data)
{
    Swaps *self = data;
    if (is_ready(self))
        lu_copy_swaps(GTK_WIDGET(self->tab), self->candidates.document, ranking_of(self));
}

static void export_table(Swaps *self)
{
    if (is_ready(self))
        lu_export_swaps(GTK_WIDGET(self->tab), self->candidates.document, ranking_of(self));
}

static void swap_again(Swaps *self)
{
    const LuSwapRanking *ranking = ranking_of(self);
    if (lu_row_table_get_selected(self->candidates.table) == LU_TABLE_NO_ROW) {
        g_autofree guint *winner = lu_swap_table_order(ranking->table, ranking->winner);
        guint row = find_order(winner, self);
        if (row == LU_TABLE_NO_ROW)
            return;
        lu_candidate_table_choose(&self->candidates, row);
    }
    if (lu_is_order_of(self->candidates.chosen, lu_swap_table_base(ranking->table))) {
        lu_document_tell(self->candidates.document, FALSE,
                         _("These are the swaps of that order. Select another row first."));
        return;
    }
    lu_row_table_scroll_to(self->candidates.table, 0);
    lu_results_swap_from(self->candidates.results, self->candidates.chosen->order);
}

static void swap_from_current(Swaps *self)
{
    lu_row_table_scroll_to(self->candidates.table, 0);
    lu_results_swap_from(self->candidates.results, NULL);
}

static void on_kind_chosen(Swaps *self)
{
    lu_results_set_swap_kind(self->candidates.results,
                             gtk_drop_down_get_selected(GTK_DROP_DOWN(self->kind)));
}

/* An edit brings another table, whose best row is what the user looks for. */
static void scroll_to_top(LuRowTable *table)
{
    lu_row_table_scroll_to(table, 0);
}

static void refresh(gpointer data)
{
    Swaps *self = data;
    lu_tab_set_empty(self->tab, lu_results_explain_no_choice(self->candidates.results));
    lu_tab_set_waiting(self->tab, ranking_of(self) ? NULL : _("Trying every swap…"));
    lu_tab_enable_tool(self->tab, self->again, ranking_of(self) != NULL);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(self->kind),
                               lu_results_get_swaps(self->candidates.results)->kind);
    lu_candidate_table_refresh(&self->candidates);
}

static void set_columns(Swaps *self)
{
    LuColumn columns[COLUMN_COUNT] = {
        [Q] = {_("Row"), "q", .tooltip = _("The row’s number when swaps are listed by position")},
        [SWAP] = {_("Swap"), _("positions"),
                  .tooltip = _("The two positions whose jobs change places"), .is_text = TRUE},
        [SEQUENCE] = {_("Sequence"), .is_text = TRUE, .stretches = TRUE, .min_width = 150,
                      .draw = draw_sequence},
        [IDLE] = lu_idle_column(),
        [TARDINESS] = lu_tardiness_column(),
        [U_IDLE] =
            {_("Busy"), "U(SI)",
             .tooltip =
                 _("The utility of the idle time: 1 for the least in the table, 0 for the most")},
        [U_TARDINESS] =
            {_("On time"), "U(SL)",
             .tooltip = _("The utility of the tardiness: 1 for the least in the table, 0 for the "
                          "most")},
        [CR] = {_("Score"), "CR_q",
                .tooltip = _("α × U(SI) + (1 − α) × U(SL). The greatest wins.")},
    };
    for (guint i = 0; i < COLUMN_COUNT; i++)
        columns[i].sortable = !columns[i].is_text;
    lu_row_table_set_columns(self->candidates.table, columns, COLUMN_COUNT);
    lu_row_table_show_sort(self->candidates.table, self->sorted, self->descending);
}

static GtkWidget *menu_button_new(Swaps *self)
{
    const struct {
        const char *action, *label;
        GCallback activate;
    } items[] = {
        {"current", _("Swaps of the current order"), G_CALLBACK(swap_from_current)},
        {"copy", _("Copy table"), G_CALLBACK(copy_table)},
        {"export", _("Export table as CSV…"), G_CALLBACK(export_table)},
    };
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_autoptr(GMenu) menu = g_menu_new();
    for (guint i = 0; i < G_N_ELEMENTS(items); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(items[i].action, NULL);
        g_signal_connect_swapped(action, "activate", items[i].activate, self);
        g_action_map_add_action(G_ACTION_MAP(actions), G_ACTION(action));
        g_autofree char *name = g_strconcat("swaps.", items[i].action, NULL);
        g_menu_append(menu, items[i].label, name);
    }
    GtkWidget *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic", "menu-model", menu,
                     "has-frame", FALSE, "tooltip-text", _("More for the swap table"), NULL);
    gtk_popover_set_has_arrow(gtk_menu_button_get_popover(GTK_MENU_BUTTON(button)), FALSE);
    gtk_widget_insert_action_group(button, "swaps", G_ACTION_GROUP(actions));
    lu_set_accessible_name(button, _("More for the swap table"));
    lu_set_accessible_name(gtk_widget_get_first_child(button), _("More for the swap table"));
    return button;
}

LuTab *lu_swaps_tab_new(LuResults *results)
{
    static const LuTabKind kind = {LU_STUDY_SWAPS, refresh, NULL, lu_candidate_table_clear};
    static const LuCandidateSource source = {
        .rows = {.count = count_rows, .fill = fill_row, .sort = sort_by, .copy = copy_table},
        .order = order_at,
        .name = name_at,
        .find = find_order,
    };
    Swaps *self = g_new(Swaps, 1);
    const LuSwapSort sort = lu_results_get_swaps(results)->wanted;
    *self = (Swaps){.tab = lu_tab_new(results, &kind, self),
                    .sorted = sort.column == LU_SWAP_COLUMN_Q ? Q : CR,
                    .descending = sort.descending};
    lu_candidate_table_init(&self->candidates, results, _("Swaps"), &source);
    set_columns(self);

    self->kind =
        gtk_drop_down_new_from_strings((const char *[]){_("All pairs"), _("Neighbours"), NULL});
    lu_set_accessible_name(self->kind, _("Which jobs to swap"));
    gtk_widget_set_tooltip_text(self->kind, _("Which jobs to swap"));
    g_signal_connect_swapped(self->kind, "notify::selected", G_CALLBACK(on_kind_chosen), self);
    self->again = lu_tab_button_new(
        _("Swap again"),
        _("List the swaps of the selected row, or of the best one. The plan does not change."),
        G_CALLBACK(swap_again), self);

    lu_tab_add_tool(self->tab, lu_alpha_slider_new(self->candidates.document));
    GtkWidget *key = lu_tab_sentence_new();
    lu_tab_sentence_set(key, _("★ best swap at this α"));
    gtk_widget_add_css_class(key, "caption");
    lu_tab_add_tool(self->tab, key);
    lu_tab_add_tool(self->tab, self->kind);
    lu_tab_add_tool(self->tab, self->again);
    lu_tab_add_tool(self->tab, menu_button_new(self));
    lu_tab_set_content(self->tab, lu_row_table_frame_new(self->candidates.table));
    g_signal_connect_object(lu_results_get_document(self->candidates.results), "changed",
                            G_CALLBACK(scroll_to_top), self->candidates.table, G_CONNECT_SWAPPED);
    return self->tab;
}
