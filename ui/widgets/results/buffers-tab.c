/* What 0, 1, 2 or unlimited places on each link would give, and applying one. */
#include "ui/widgets/results/tabs.h"

#include <glib/gi18n-lib.h>

#include "core/simulate/compare.h"
#include "ui/results/buffer-list.h"
#include "ui/widgets/table/row-table.h"

enum { LINK, PLACES, IDLE, TARDINESS, MAKESPAN, LEAST_TARDINESS, LEAST_MAKESPAN, COLUMN_COUNT };

typedef struct {
    LuResults *results;
    LuDocument *document;
    LuTab *tab;
    LuRowTable *table;
    GtkWidget *sentence, *proof;
} Buffers;

static guint count_rows(gpointer data)
{
    const Buffers *self = data;
    const GPtrArray *rows = lu_results_get_buffers(self->results)->rows;
    return rows ? rows->len : 0;
}

static const LuBufferRow *row_at(const Buffers *self, guint row)
{
    return lu_results_get_buffers(self->results)->rows->pdata[row];
}

static gboolean is_in_use(const Buffers *self, const LuBufferRow *row)
{
    return lu_document_get_plan(self->document)->links[row->link].buffer == row->buffer;
}

/* The row of the same link with the plan's own buffer, or `row` itself when there is none. */
static const LuBufferRow *reference_for(const Buffers *self, const LuBufferRow *row)
{
    for (guint i = 0; i < count_rows((gpointer)self); i++)
        if (row_at(self, i)->link == row->link && is_in_use(self, row_at(self, i)))
            return row_at(self, i);
    return row;
}

static void fill_figure(LuCell *cell, const LuPlan *plan, LuFigureKind kind, LuTime value,
                        LuTime reference)
{
    lu_cell_set(cell, lu_label_figure(plan, kind, value).str);
    if (value != reference)
        cell->tone = lu_figure_improves(kind, value - reference) ? LU_TONE_GOOD : LU_TONE_BAD;
}

static char *places_text(guint buffer)
{
    return buffer == LU_BUFFER_UNLIMITED ? g_strdup(_("Unlimited")) : g_strdup_printf("%u", buffer);
}

static void fill_row(guint index, LuRowContent *content, gpointer data)
{
    const Buffers *self = data;
    const LuPlan *plan = lu_document_get_plan(self->document);
    const LuBufferRow *row = row_at(self, index), *reference = reference_for(self, row);
    g_autoptr(LuSchedule) schedule = lu_results_recommend_for_buffer(self->results, row);
    g_autoptr(LuSchedule) now = lu_results_recommend_for_buffer(self->results, reference);
    LuCell *cells = content->cells;

    cells[LINK].text = g_strdup_printf("%s → %s", plan->machines[row->link].name,
                                       plan->machines[row->link + 1].name);
    cells[LINK].strong = row->buffer == 0;
    cells[LINK].tone = row->buffer == 0 ? LU_TONE_PLAIN : LU_TONE_DIM;
    cells[PLACES].text = places_text(row->buffer);
    if (is_in_use(self, row)) {
        cells[PLACES].change = g_strdup(C_("buffer size", "now"));
        cells[PLACES].change_tone = LU_TONE_ACCENT;
    }
    fill_figure(&cells[IDLE], plan, LU_FIGURE_IDLE, schedule->totals.idle, now->totals.idle);
    fill_figure(&cells[TARDINESS], plan, LU_FIGURE_TARDINESS, schedule->totals.tardiness,
                now->totals.tardiness);
    fill_figure(&cells[MAKESPAN], plan, LU_FIGURE_MAKESPAN, schedule->totals.makespan,
                now->totals.makespan);
    fill_figure(&cells[LEAST_TARDINESS], plan, LU_FIGURE_TARDINESS, row->least_tardiness,
                reference->least_tardiness);
    fill_figure(&cells[LEAST_MAKESPAN], plan, LU_FIGURE_MAKESPAN, row->least_makespan,
                reference->least_makespan);

    content->name = g_strjoin(", ", cells[LINK].text, cells[PLACES].text, NULL);
    content->tooltip = g_strdup(content->name);
    content->has_button = TRUE;
}

static void apply_row(guint row, gpointer data)
{
    Buffers *self = data;
    lu_results_apply_buffer(self->results, row_at(self, row));
}

static void show_sentence(G_GNUC_UNUSED guint selected, gpointer data)
{
    Buffers *self = data;
    guint row = lu_row_table_get_selected(self->table);
    if (row == LU_TABLE_NO_ROW) {
        lu_tab_sentence_set(self->sentence, _("What would more room between two machines buy? "
                                              "Each row is sequenced afresh."));
        return;
    }
    const LuSchedule *current = lu_document_get_schedule(self->document);
    g_autoptr(LuSchedule) schedule =
        lu_results_recommend_for_buffer(self->results, row_at(self, row));
    g_autofree char *gain = lu_describe_gain(lu_schedule_plan(current), &schedule->totals,
                                             &current->totals, LU_AGAINST_CURRENT);
    lu_tab_sentence_set(self->sentence, gain);
}

static void refresh(gpointer data)
{
    Buffers *self = data;
    const LuPlan *plan = lu_document_get_plan(self->document);
    lu_tab_set_empty(self->tab, plan->machine_count < 2
                                    ? _("A buffer lies between two machines, and this line "
                                        "has only one.")
                                : lu_plan_job_count(plan) == 0
                                    ? _("Add some jobs to see what buffers would buy.")
                                    : NULL);
    lu_tab_set_waiting(self->tab, count_rows(self) > 0 ? NULL : _("Trying each buffer size…"));

    gboolean proven = TRUE;
    for (guint row = 0; row < count_rows(self); row++)
        proven &= row_at(self, row)->proven;
    lu_proof_label_set(self->proof, !lu_results_get_buffers(self->results)->complete
                                        ? LU_PROOF_SEARCHING
                                    : proven ? LU_PROOF_PROVEN
                                             : LU_PROOF_OPEN);
    show_sentence(LU_TABLE_NO_ROW, self);
    lu_row_table_reload(self->table);
}

LuTab *lu_buffers_tab_new(LuResults *results)
{
    static const LuTabKind kind = {.study = LU_STUDY_BUFFERS, .refresh = refresh};
    static const LuTableSource source = {.count = count_rows,
                                         .fill = fill_row,
                                         .select = show_sentence,
                                         .activate = apply_row,
                                         .press = apply_row,
                                         .button_label = N_("Apply")};
    Buffers *self = g_new(Buffers, 1);
    *self = (Buffers){
        .results = results,
        .document = lu_results_get_document(results),
        .tab = lu_tab_new(results, &kind, self),
        .table = lu_row_table_new(_("Buffer sizes"), &source, self),
        .sentence = lu_tab_sentence_new(),
        .proof = gtk_label_new(NULL),
    };
    const char *recommended = _("recommended"), *least = _("least found");
    const char *of_recommended = _("Of the order recommended with this buffer. Green is better "
                                   "than with the present buffer, red worse.");
    const char *of_any = _("The least of any order found. More room never makes it worse.");
    LuColumn columns[COLUMN_COUNT] = {
        [LINK] = {_("Between"), .is_text = TRUE},
        [PLACES] = {_("Places"), .is_text = TRUE},
        [IDLE] = {lu_figure_name(LU_FIGURE_IDLE), recommended, .tooltip = of_recommended},
        [TARDINESS] = {lu_figure_name(LU_FIGURE_TARDINESS), recommended, .tooltip = of_recommended},
        [MAKESPAN] = {lu_figure_name(LU_FIGURE_MAKESPAN), recommended, .tooltip = of_recommended},
        [LEAST_TARDINESS] = {lu_figure_name(LU_FIGURE_TARDINESS), least, .tooltip = of_any},
        [LEAST_MAKESPAN] = {lu_figure_name(LU_FIGURE_MAKESPAN), _("earliest found"),
                            .tooltip = of_any},
    };
    lu_row_table_set_columns(self->table, columns, COLUMN_COUNT);
    lu_tab_add_tool(self->tab, self->sentence);
    lu_tab_add_tool(self->tab, self->proof);
    lu_tab_set_content(self->tab, lu_row_table_frame_new(self->table));
    return self->tab;
}
