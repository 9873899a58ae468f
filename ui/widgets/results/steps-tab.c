/* The paper's Tables 2–5: the candidates at each step of the construction. The chart above shows
 * the jobs placed so far. */
#include "ui/widgets/results/tabs.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "core/simulate/compare.h"
#include "ui/document/job-colours.h"
#include "ui/results/step-list.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/results/alpha-slider.h"
#include "ui/widgets/table/row-table.h"

/* After these come a stage's times and idle time, then those of the carts after it, along the line.
 */
enum { JOB, CR, IDLE, U_IDLE, SLACK, U_SLACK, FIRST_RESOURCE };

typedef struct {
    LuResults *results;
    LuDocument *document;
    LuTab *tab;
    LuRowTable *table;
    GtkWidget *back, *forward, *scale, *counter, *sentence;
    LuPlan *columns_plan;   /* that the columns were made for */
    gboolean wants_preview; /* as soon as the step is known */
    gboolean by_score;      /* else in the order of the job list, as in the paper */
    GArray *rows;           /* guint: the step's candidates, as shown */
} Steps;

static const LuStep *step_of(const Steps *self)
{
    return lu_results_get_steps(self->results)->step;
}

static guint count_rows(gpointer data)
{
    const Steps *self = data;
    return step_of(self) && step_of(self)->count == self->rows->len ? self->rows->len : 0;
}

static guint candidate_at(const Steps *self, guint row)
{
    return g_array_index(self->rows, guint, row);
}

/* The choice is made on exact scores, so it leads even where rounded ones tie. */
static int compare_scores(gconstpointer a, gconstpointer b, gpointer data)
{
    const LuStep *step = data;
    guint first = *(const guint *)a, second = *(const guint *)b;
    if (first == step->chosen || second == step->chosen)
        return (second == step->chosen) - (first == step->chosen);
    return LU_COMPARE(step->candidates[second].utilities.cr, step->candidates[first].utilities.cr);
}

static void list_rows(Steps *self, const LuStep *step)
{
    g_array_set_size(self->rows, 0);
    for (guint candidate = 0; step && candidate < step->count; candidate++)
        g_array_append_val(self->rows, candidate);
    if (self->by_score)
        g_array_sort_with_data(self->rows, compare_scores, (gpointer)step);
    lu_row_table_show_sort(self->table, self->by_score ? CR : JOB, self->by_score);
    lu_row_table_reload(self->table);
}

/* With a clock, the day is left to the tooltip: it would make each column twice as wide. */
static LuText brief_time(const LuPlan *plan, LuTime time, LuEdge edge)
{
    if (!plan->clock)
        return lu_label_time(plan, time, edge);
    return lu_label_clock_time(plan, lu_clock_to_wall(plan->clock, plan->unit, time, edge));
}

/* `from` is LU_TIME_NONE where the job does not use the stage or link; `machine` is nullable. */
static LuCell *fill_resource(LuCell *cells, const LuPlan *plan, LuInterval used,
                             const char *machine, LuTime idle)
{
    GString *times = g_string_new("–");
    if (used.from != LU_TIME_NONE)
        g_string_printf(times, "%s – %s", brief_time(plan, used.from, LU_EDGE_START).str,
                        brief_time(plan, used.to, lu_edge_of_end(used.from, used.to)).str);
    if (machine)
        g_string_append_printf(times, " (%s)", machine);
    cells[0].text = g_string_free(times, FALSE);
    lu_cell_set(&cells[1], lu_label_figure(plan, LU_FIGURE_IDLE, idle).str);
    cells[1].tone = LU_TONE_DIM;
    return cells + 2;
}

static LuInterval trip_of(const LuPlan *plan, const LuStepCandidate *candidate, guint link)
{
    const guint from = candidate->operations[link + 1].from_stage;
    if (from == LU_NO_STAGE)
        return (LuInterval){LU_TIME_NONE, LU_TIME_NONE};
    const LuTime leave = candidate->operations[from].leave;
    return (LuInterval){leave, leave + plan->links[link].loaded + plan->links[link].empty};
}

/* Returns the time from the job's first start to its last finish. */
static LuInterval fill_resources(LuCell *cells, const LuPlan *plan,
                                 const LuStepCandidate *candidate)
{
    LuInterval whole = {LU_TIME_NONE, LU_TIME_NONE};
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        const LuOperation *operation = &candidate->operations[stage];
        const gboolean has_choice =
            lu_stage_size(&plan->stages[stage]) > 1 && !lu_operation_is_skipped(operation);
        whole.from = whole.from != LU_TIME_NONE ? whole.from : operation->start;
        whole.to = MAX(whole.to, operation->finish);
        cells = fill_resource(cells, plan, (LuInterval){operation->start, operation->finish},
                              has_choice ? plan->machines[operation->machine].name : NULL,
                              candidate->machine_idle[stage]);
        if (plan->links[stage].has_transporter)
            cells = fill_resource(cells, plan, trip_of(plan, candidate, stage), NULL,
                                  candidate->transporter_idle[stage]);
    }
    return whole;
}

static void fill_row(guint row, LuRowContent *content, gpointer data)
{
    const Steps *self = data;
    const LuPlan *plan = lu_document_get_plan(self->document);
    const LuStepCandidate *candidate = &step_of(self)->candidates[candidate_at(self, row)];
    LuCell *cells = content->cells;
    const LuInterval whole = fill_resources(&cells[FIRST_RESOURCE], plan, candidate);
    const LuTime start = whole.from, end = whole.to;

    if (candidate_at(self, row) == step_of(self)->chosen)
        content->marked = _("Chosen");
    lu_cell_set(&cells[JOB], lu_plan_job(plan, candidate->job)->name);
    cells[JOB].swatch = lu_document_job_color(self->document, candidate->job);
    content->tooltip = g_strdup_printf(_("“%s” would start at %s and end at %s."), cells[JOB].text,
                                       lu_label_time(plan, start, LU_EDGE_START).str,
                                       lu_label_time(plan, end, lu_edge_of_end(start, end)).str);
    lu_cell_set(&cells[IDLE], lu_label_figure(plan, LU_FIGURE_IDLE, candidate->idle).str);
    lu_cell_set(&cells[SLACK], lu_label_figure(plan, LU_FIGURE_MAX_LATENESS, candidate->slack).str);
    if (candidate->slack != LU_TIME_NONE && candidate->slack < 0)
        cells[SLACK].tone = LU_TONE_BAD;
    lu_cell_set_utility(&cells[U_IDLE], candidate->utilities.idle);
    lu_cell_set_utility(&cells[U_SLACK], candidate->utilities.tardiness);
    lu_cell_set_utility(&cells[CR], candidate->utilities.cr);
    cells[CR].bar = candidate->utilities.cr;
}

static void add_resource_columns(GArray *columns, const char *name, const char *times)
{
    LuColumn pair[] = {
        {.title = name, .subtitle = times},
        {name, _("idle"), .tooltip = _("The idle time that this job would add here")},
    };
    g_array_append_vals(columns, pair, G_N_ELEMENTS(pair));
}

static void set_columns(Steps *self, const LuPlan *plan)
{
    g_autofree char *score = g_strconcat("CR, ", lu_label_alpha(plan->alpha).str, NULL);
    LuColumn first[FIRST_RESOURCE] = {
        [JOB] = {_("Job"), .is_text = TRUE, .sortable = TRUE},
        [CR] = {_("Score"), score,
                .tooltip = _("α × U(I) + (1 − α) × U(L). The greatest goes next."),
                .sortable = TRUE},
        [IDLE] = {_("Idle time"), "I",
                  .tooltip = _("The idle time that this job would add to the whole line")},
        [U_IDLE] = {_("Busy"), "U(I)",
                    .tooltip = _("The utility of the idle time: 1 for the least, 0 for the most")},
        [SLACK] = {_("Slack"), "L",
                   .tooltip = _("The due date less the job’s end; negative when it is late")},
        [U_SLACK] = {_("Urgent"), "U(L)",
                     .tooltip = _("The utility of the slack: 1 for the least, 0 for the most")},
    };
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(LuColumn));
    g_array_append_vals(columns, first, FIRST_RESOURCE);
    LuText carts[LU_MAX_STAGES];
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        add_resource_columns(columns, lu_plan_stage_name(plan, stage), _("start – end"));
        if (!plan->links[stage].has_transporter)
            continue;
        carts[stage] = lu_label_transporter(plan, stage);
        add_resource_columns(columns, carts[stage].str, _("off – back"));
    }
    lu_row_table_set_columns(self->table, (gconstpointer)columns->data, columns->len);
}

static gboolean has_same_columns(const LuPlan *a, const LuPlan *b)
{
    if (!a || a->alpha != b->alpha || a->stage_count != b->stage_count)
        return FALSE;
    for (guint stage = 0; stage < a->stage_count; stage++)
        if (!g_str_equal(lu_plan_stage_name(a, stage), lu_plan_stage_name(b, stage)) ||
            a->links[stage].has_transporter != b->links[stage].has_transporter)
            return FALSE;
    return TRUE;
}

static char *describe_step(const LuPlan *plan, const LuStep *step)
{
    const LuJob *job = lu_plan_job(plan, step->candidates[step->chosen].job);
    if (step->fixed)
        return g_strdup_printf(job->records && !(plan->passing && job->pinned)
                                   ? _("“%s” is already under way.")
                                   : _("“%s” is pinned to this position."),
                               lu_quote(job->name).str);
    if (step->count == 1)
        return g_strdup_printf(_("“%s” is the only job left."), lu_quote(job->name).str);
    return g_strdup_printf(step->position == 0 ? _("“%s” has the greatest score, so it goes first.")
                                               : _("“%s” has the greatest score, so it goes next."),
                           lu_quote(job->name).str);
}

static void end_preview(gpointer data)
{
    Steps *self = data;
    LuPreviewKind kind = LU_PREVIEW_PASSING;
    if (lu_document_get_preview(self->document, &kind, NULL) && kind == LU_PREVIEW_PARTIAL)
        lu_document_set_preview(self->document, NULL, kind, NULL);
}

static void select_row(guint row, gpointer data)
{
    Steps *self = data;
    if (row == LU_TABLE_NO_ROW)
        end_preview(self);
    else
        lu_results_preview_step(self->results, candidate_at(self, row));
}

static void refresh(gpointer data);

static void go_to(Steps *self, guint position)
{
    lu_results_go_to_step(self->results, position);
    self->wants_preview = TRUE;
    refresh(self);
}

static void on_scale_moved(GtkRange *scale, Steps *self)
{
    go_to(self, (guint)lround(gtk_range_get_value(scale)) - 1);
}

static void go_back(Steps *self)
{
    go_to(self, MAX(lu_results_get_steps(self->results)->position, 1) - 1);
}

static void go_forward(Steps *self)
{
    go_to(self, lu_results_get_steps(self->results)->position + 1);
}

static void sort_by(guint column, gpointer data)
{
    Steps *self = data;
    self->by_score = column == CR;
    go_to(self, lu_results_get_steps(self->results)->position);
}

static void activate_row(G_GNUC_UNUSED guint row, gpointer self)
{
    go_forward(self);
}

static void show_position(Steps *self, const LuPlan *plan, const LuStep *step)
{
    guint count = lu_plan_job_count(plan), position = lu_results_get_steps(self->results)->position;
    g_signal_handlers_block_by_func(self->scale, on_scale_moved, self);
    gtk_range_set_range(GTK_RANGE(self->scale), 1, count);
    gtk_range_set_value(GTK_RANGE(self->scale), position + 1);
    g_signal_handlers_unblock_by_func(self->scale, on_scale_moved, self);
    lu_tab_enable_tool(self->tab, self->back, position > 0);
    lu_tab_enable_tool(self->tab, self->forward, step && position + 1 < count);

    g_autofree char *counter = g_strdup_printf(_("Step %u of %u"), position + 1, count);
    g_autofree char *sentence = step ? describe_step(plan, step) : g_strdup("");
    gtk_label_set_text(GTK_LABEL(self->counter), counter);
    lu_tab_sentence_set(self->sentence, sentence);
}

/* An edit gives the chart back to the plan until the user takes another step. */
static void refresh(gpointer data)
{
    Steps *self = data;
    const LuPlan *plan = lu_document_get_plan(self->document);
    const LuStep *step = step_of(self);
    if (!has_same_columns(self->columns_plan, plan)) {
        set_columns(self, plan);
        g_clear_pointer(&self->columns_plan, lu_plan_unref);
        self->columns_plan = lu_plan_ref(plan);
    }
    list_rows(self, step);
    if (lu_tab_set_empty(self->tab, lu_results_explain_no_choice(self->results)))
        return;
    lu_tab_set_waiting(self->tab, step ? NULL : _("Working out the steps…"));
    show_position(self, plan, step);

    LuPreviewKind kind = LU_PREVIEW_PASSING;
    if (step && self->wants_preview) {
        self->wants_preview = FALSE;
        guint row = self->by_score ? 0 : step->chosen;
        lu_results_preview_step(self->results, step->chosen);
        lu_row_table_scroll_to(self->table, row);
        lu_row_table_set_selected(self->table, row);
    } else if (!lu_document_get_preview(self->document, &kind, NULL) ||
               kind != LU_PREVIEW_PARTIAL) {
        lu_row_table_set_selected(self->table, LU_TABLE_NO_ROW);
    }
}

static void leave(gpointer data)
{
    Steps *self = data;
    self->wants_preview = TRUE;
    end_preview(self);
}

static void clear(gpointer data)
{
    Steps *self = data;
    g_clear_pointer(&self->columns_plan, lu_plan_unref);
    g_array_unref(self->rows);
}

LuTab *lu_steps_tab_new(LuResults *results)
{
    static const LuTabKind kind = {LU_STUDY_STEPS, refresh, leave, clear};
    static const LuTableSource source = {.count = count_rows,
                                         .fill = fill_row,
                                         .select = select_row,
                                         .activate = activate_row,
                                         .sort = sort_by};
    Steps *self = g_new(Steps, 1);
    *self = (Steps){
        .results = results,
        .document = lu_results_get_document(results),
        .tab = lu_tab_new(results, &kind, self),
        .table = lu_row_table_new(_("Jobs that could come next"), &source, self),
        .back = lu_icon_button_new("go-previous-symbolic", _("Previous step")),
        .forward = lu_icon_button_new("go-next-symbolic", _("Next step")),
        .scale = gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, 1, 2, 1),
        .counter = lu_label_new("", "strong-figure"),
        .sentence = lu_tab_sentence_new(),
        .wants_preview = TRUE,
        .by_score = TRUE,
        .rows = g_array_new(FALSE, FALSE, sizeof(guint)),
    };
    gtk_range_set_round_digits(GTK_RANGE(self->scale), 0);
    gtk_widget_set_size_request(self->scale, 160, -1);
    lu_set_accessible_name(self->scale, _("Step"));
    g_signal_connect(self->scale, "value-changed", G_CALLBACK(on_scale_moved), self);
    g_signal_connect_swapped(self->back, "clicked", G_CALLBACK(go_back), self);
    g_signal_connect_swapped(self->forward, "clicked", G_CALLBACK(go_forward), self);

    GtkWidget *tools[] = {self->back, self->forward, self->scale, self->counter, self->sentence};
    for (guint i = 0; i < G_N_ELEMENTS(tools); i++)
        lu_tab_add_tool(self->tab, tools[i]);
    lu_tab_set_content(self->tab, lu_row_table_frame_new(self->table));
    return self->tab;
}
