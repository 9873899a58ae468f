/* What each change to the line would gain: previewing, comparing and applying one. */
#include "ui/widgets/results/tabs.h"

#include <glib/gi18n-lib.h>

#include "core/advice/goal-text.h"
#include "core/simulate/compare.h"
#include "core/simulate/risk.h"
#include "ui/results/picks.h"
#include "ui/results/what-if-list.h"
#include "ui/widgets/table/row-table.h"

enum { CHANGE, FIRST_FIGURE };

static const LuFigureKind FIGURES[] = {LU_FIGURE_LATE_JOBS, LU_FIGURE_TARDINESS, LU_FIGURE_MAKESPAN,
                                       LU_FIGURE_IDLE};

typedef struct {
    LuResults *results;
    LuDocument *document;
    LuTab *tab;
    LuRowTable *table;
    GtkWidget *sentence, *proof;
    gboolean has_risk;   /* as the columns are: likely late jobs then stand for the late ones */
    LuLineChange chosen; /* the one previewed, which keeps the selection as rows are ranked */
} WhatIfs;

static const LuWhatIfList *list_of(const WhatIfs *self)
{
    return lu_results_get_what_ifs(self->results);
}

static guint count_rows(gpointer self)
{
    return list_of(self)->rows ? list_of(self)->rows->len : 0;
}

static const LuWhatIf *row_at(const WhatIfs *self, guint row)
{
    return &g_array_index(list_of(self)->rows, LuWhatIf, row);
}

static char *name_of(const WhatIfs *self, const LuWhatIf *row)
{
    return lu_describe_line_change(lu_document_get_plan(self->document), row->change);
}

static LuSchedule *schedule_of(const WhatIfs *self, const LuWhatIf *row)
{
    return lu_what_if_schedule(row, lu_document_get_plan(self->document));
}

static gboolean is_ticked(const WhatIfs *self, const LuWhatIf *row)
{
    const LuPicks *picks = lu_results_get_picks(self->results);

    /* Only a row with some pick's order and totals is worth simulating. */
    for (guint pick = 0; pick < picks->count; pick++) {
        if (picks->schedules[pick]->totals.idle == row->own_totals.idle &&
            lu_is_order_of(picks->schedules[pick], row->order)) {
            g_autoptr(LuSchedule) schedule = schedule_of(self, row);
            return lu_results_is_picked(self->results, schedule);
        }
    }
    return FALSE;
}

/* The first row gives the totals, and the others their differences from it. */
static void fill_figure(LuCell *cell, const LuProblem *problem, const LuWhatIf *row,
                        const LuWhatIf *unchanged, LuFigureKind kind)
{
    const gint64 base = lu_figure_value(problem, &unchanged->totals, kind);
    const gint64 change = lu_figure_value(problem, &row->totals, kind) - base;
    if (row == unchanged) {
        lu_cell_set(cell, lu_label_figure(problem->plan, kind, base).str);
        cell->strong = TRUE;
        return;
    }
    lu_cell_set(cell, change != 0 ? lu_label_figure_change(problem->plan, kind, change).str : "–");
    cell->tone = change == 0 || !row->gains         ? LU_TONE_DIM
                 : lu_figure_improves(kind, change) ? LU_TONE_GOOD
                                                    : LU_TONE_BAD;
}

static void fill_likely(LuCell *cell, const LuWhatIf *row, const LuWhatIf *unchanged)
{
    lu_cell_set(cell, lu_label_likely(row->likely_late).str);
    cell->strong = row == unchanged;
    cell->tone = row == unchanged                                          ? LU_TONE_PLAIN
                 : row->gains && row->likely_late < unchanged->likely_late ? LU_TONE_GOOD
                                                                           : LU_TONE_DIM;
}

static void fill_row(guint index, LuRowContent *content, gpointer data)
{
    const WhatIfs *self = data;
    const LuWhatIf *row = row_at(self, index);
    content->name = name_of(self, row);
    content->tooltip = index == 0 || row->gains ? g_strdup(content->name)
                                                : g_strdup_printf(_("%s: %s"), content->name,
                                                                  _("No clear gain for the goal."));
    content->ticked = is_ticked(self, row);
    content->has_button = TRUE;
    lu_cell_set(&content->cells[CHANGE], content->name);
    content->cells[CHANGE].strong = index == 0;
    content->cells[CHANGE].tone = index == 0 || row->gains ? LU_TONE_PLAIN : LU_TONE_DIM;
    if (self->has_risk)
        fill_likely(&content->cells[FIRST_FIGURE], row, row_at(self, 0));
    for (guint i = self->has_risk; i < G_N_ELEMENTS(FIGURES); i++)
        fill_figure(&content->cells[FIRST_FIGURE + i],
                    lu_document_get_schedule(self->document)->problem, row, row_at(self, 0),
                    FIGURES[i]);
}

static char *describe(const WhatIfs *self, guint row)
{
    const guint late = lu_document_get_schedule(self->document)->totals.late_jobs;
    if (row == LU_TABLE_NO_ROW && count_rows((gpointer)self) > 0 &&
        row_at(self, 0)->totals.late_jobs < late)
        return g_strdup_printf(_("A better order alone takes the late jobs from %u to %u. Each "
                                 "change is held against that."),
                               late, row_at(self, 0)->totals.late_jobs);
    if (row == LU_TABLE_NO_ROW)
        return g_strdup_printf(
            _("Each line is sequenced for the goal “%s”, and held against the first."),
            lu_goal_name(list_of(self)->goal));
    g_autoptr(LuSchedule) unchanged = schedule_of(self, row_at(self, 0));
    if (row == 0)
        return lu_describe_change(unchanged, lu_document_get_schedule(self->document),
                                  LU_AGAINST_CURRENT);
    g_autoptr(LuSchedule) changed = schedule_of(self, row_at(self, row));
    g_autofree char *jobs = lu_describe_turned_jobs(changed, unchanged);
    if (*jobs)
        return g_steal_pointer(&jobs);
    return g_strdup(row_at(self, row)->gains ? _("The same jobs are on time, but the goal gains.")
                                             : _("No clear gain for the goal."));
}

static guint find_chosen(const WhatIfs *self)
{
    LuPreviewKind kind = LU_PREVIEW_PASSING;
    if (!lu_document_get_preview(self->document, &kind, NULL) || kind != LU_PREVIEW_WHAT_IF)
        return LU_TABLE_NO_ROW;
    for (guint row = 0; row < count_rows((gpointer)self); row++) {
        const LuLineChange change = row_at(self, row)->change;
        if (change.kind == self->chosen.kind && change.index == self->chosen.index &&
            change.person == self->chosen.person)
            return row;
    }
    return LU_TABLE_NO_ROW;
}

static void select_row(guint row, gpointer data)
{
    WhatIfs *self = data;
    if (row != LU_TABLE_NO_ROW)
        self->chosen = row_at(self, row)->change;
    lu_results_preview_what_if(self->results, row != LU_TABLE_NO_ROW ? row_at(self, row) : NULL);
}

static void apply_row(guint row, gpointer data)
{
    WhatIfs *self = data;
    lu_results_apply_what_if(self->results, row_at(self, row));
}

static void tick_row(guint row, gpointer data)
{
    WhatIfs *self = data;
    g_autofree char *name = name_of(self, row_at(self, row));
    g_autoptr(LuSchedule) schedule = schedule_of(self, row_at(self, row));
    lu_results_toggle_pick(self->results, schedule, name);
}

static void leave(gpointer data)
{
    WhatIfs *self = data;
    if (find_chosen(self) != LU_TABLE_NO_ROW)
        lu_results_preview_what_if(self->results, NULL);
}

static void set_columns(WhatIfs *self, gboolean has_risk)
{
    LuColumn columns[FIRST_FIGURE + G_N_ELEMENTS(FIGURES)] = {
        [CHANGE] = {_("Change"), .is_text = TRUE, .stretches = TRUE, .min_width = 170},
        [FIRST_FIGURE] = {_("Likely late"),
                          .tooltip =
                              _("How many jobs end late on average when the times are off")}};
    for (guint i = has_risk; i < G_N_ELEMENTS(FIGURES); i++)
        columns[FIRST_FIGURE + i] = (LuColumn){
            lu_figure_name(FIGURES[i]),
            .tooltip = _("Against the line as it is, searched just as long, in its working hours")};
    lu_row_table_set_columns(self->table, columns, G_N_ELEMENTS(columns));
    self->has_risk = has_risk;
}

static void refresh(gpointer data)
{
    WhatIfs *self = data;
    if (self->has_risk != lu_has_risk(lu_document_get_schedule(self->document)->problem))
        set_columns(self, !self->has_risk);
    if (lu_tab_set_empty(self->tab, lu_document_get_schedule(self->document)->length == 0
                                        ? _("Add some jobs to see what would help the line.")
                                        : NULL))
        return;
    lu_tab_set_waiting(self->tab, count_rows(self) > 0 ? NULL : _("Trying each change…"));
    gboolean proven = TRUE;
    for (guint row = 0; row < count_rows(self); row++)
        proven &= row_at(self, row)->proven;
    lu_proof_label_set(self->proof,
                       !list_of(self)->complete ? LU_PROOF_SEARCHING
                       : proven                 ? LU_PROOF_PROVEN
                                                : LU_PROOF_OPEN,
                       list_of(self)->goal);
    const guint chosen = find_chosen(self);
    g_autofree char *sentence = describe(self, chosen);
    lu_tab_sentence_set(self->sentence, sentence);
    lu_row_table_set_selected(self->table, chosen);
}

LuTab *lu_what_if_tab_new(LuResults *results)
{
    static const LuTabKind kind = {.study = LU_STUDY_WHAT_IF, .refresh = refresh, .leave = leave};
    static const LuTableSource source = {.count = count_rows,
                                         .fill = fill_row,
                                         .select = select_row,
                                         .activate = apply_row,
                                         .tick = tick_row,
                                         .press = apply_row,
                                         .button_label = N_("Apply")};
    WhatIfs *self = g_new(WhatIfs, 1);
    *self = (WhatIfs){
        .results = results,
        .document = lu_results_get_document(results),
        .tab = lu_tab_new(results, &kind, self),
        .table = lu_row_table_new(_("Changes to the line"), &source, self),
        .sentence = lu_tab_sentence_new(),
        .proof = gtk_label_new(NULL),
    };
    set_columns(self, FALSE);
    lu_tab_add_tool(self->tab, self->sentence);
    lu_tab_add_tool(self->tab, self->proof);
    lu_tab_set_content(self->tab, lu_row_table_frame_new(self->table));
    return self->tab;
}
