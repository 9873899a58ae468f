#include "ui/widgets/results/candidate-table.h"

#include <glib/gi18n-lib.h>

#include "ui/results/adopt.h"
#include "ui/results/picks.h"

#define NAMES_IN_TOOLTIP 40

static void fill_row(guint row, LuRowContent *content, gpointer data)
{
    LuCandidateTable *self = data;
    g_autofree guint *order = self->source->order(row, self);
    if (!order) {
        lu_cell_set(&content->cells[0], "…");
        return;
    }
    const LuPlan *plan = lu_document_get_plan(self->document);
    g_autofree char *jobs =
        lu_describe_jobs(plan, order, lu_plan_job_count(plan), NAMES_IN_TOOLTIP);
    content->name = self->source->name(row, self);
    content->tooltip = g_strjoin("\n", content->name, jobs, NULL);
    content->ticked = lu_results_is_order_picked(self->results, order);
    self->source->rows.fill(row, content, self);
}

static LuSchedule *schedule_of(LuCandidateTable *self, guint row)
{
    g_autofree guint *order = row == LU_TABLE_NO_ROW ? NULL : self->source->order(row, self);
    return order ? lu_schedule_new(lu_document_get_schedule(self->document)->problem, order) : NULL;
}

static void select_row(guint row, gpointer data)
{
    LuCandidateTable *self = data;
    g_autoptr(LuSchedule) schedule = schedule_of(self, row);
    g_clear_pointer(&self->chosen, lu_schedule_unref);
    self->chosen = schedule ? lu_schedule_ref(schedule) : NULL;

    gboolean is_other =
        schedule && !lu_is_order_of(lu_document_get_schedule(self->document), schedule->order);
    g_autofree char *name = is_other ? self->source->name(row, self) : NULL;
    lu_document_set_preview(self->document, is_other ? schedule : NULL, LU_PREVIEW_CANDIDATE, name);
    if (self->source->rows.select)
        self->source->rows.select(row, self);
}

void lu_candidate_table_choose(LuCandidateTable *self, guint row)
{
    lu_row_table_set_selected(self->table, row);
    lu_row_table_scroll_to(self->table, row);
    select_row(row, self);
}

static void activate_row(guint row, gpointer data)
{
    LuCandidateTable *self = data;
    g_autoptr(LuSchedule) schedule = schedule_of(self, row);
    if (schedule)
        lu_adopt_candidate(self->document, schedule);
}

static void tick_row(guint row, gpointer data)
{
    LuCandidateTable *self = data;
    g_autoptr(LuSchedule) schedule = schedule_of(self, row);
    if (!schedule)
        return;
    g_autofree char *name = self->source->name(row, self);
    lu_results_toggle_pick(self->results, schedule, name);
}

static gboolean holds_chosen(LuCandidateTable *self, guint row)
{
    g_autofree guint *order = self->source->order(row, self);
    return order && lu_is_order_of(self->chosen, order);
}

static guint find_chosen(LuCandidateTable *self)
{
    guint selected = lu_row_table_get_selected(self->table);
    if (selected != LU_TABLE_NO_ROW && holds_chosen(self, selected))
        return selected;
    if (self->source->find)
        return self->source->find(self->chosen->order, self);
    for (guint row = 0; row < self->source->rows.count(self); row++)
        if (holds_chosen(self, row))
            return row;
    return LU_TABLE_NO_ROW;
}

/* The row of an order may take another name, as "Recommended" does when α moves. */
static void rename_preview(LuCandidateTable *self, guint row)
{
    LuPreviewKind kind = LU_PREVIEW_PASSING;
    const char *shown_name = NULL;
    if (lu_document_get_preview(self->document, &kind, &shown_name) != self->chosen)
        return;
    g_autofree char *name = self->source->name(row, self);
    if (g_strcmp0(name, shown_name) != 0)
        lu_document_set_preview(self->document, self->chosen, kind, name);
}

/* A row stays selected for as long as the chart shows its order. */
void lu_candidate_table_refresh(LuCandidateTable *self)
{
    const LuSchedule *shown = lu_document_get_shown(self->document);
    if (self->chosen && (self->chosen->length != shown->problem->job_count ||
                         !lu_is_order_of(shown, self->chosen->order)))
        g_clear_pointer(&self->chosen, lu_schedule_unref);
    guint row = self->chosen ? find_chosen(self) : LU_TABLE_NO_ROW;
    lu_row_table_set_selected(self->table, row);
    if (row != LU_TABLE_NO_ROW)
        rename_preview(self, row);
}

void lu_candidate_table_init(LuCandidateTable *self, LuResults *results,
                             const char *accessible_name, const LuCandidateSource *source)
{
    *self = (LuCandidateTable){.results = results,
                               .document = lu_results_get_document(results),
                               .source = source,
                               .rows = source->rows};
    self->rows.fill = fill_row;
    self->rows.select = select_row;
    self->rows.activate = activate_row;
    self->rows.tick = tick_row;
    self->table = lu_row_table_new(accessible_name, &self->rows, self);
}

void lu_candidate_table_clear(gpointer data)
{
    LuCandidateTable *self = data;
    g_clear_pointer(&self->chosen, lu_schedule_unref);
}
