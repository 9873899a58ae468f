#include "ui/widgets/compare/outcome-table.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

enum { JOB, DUE, FIRST_ORDER };

static guint count_rows(gpointer data)
{
    const LuOutcomeTable *self = data;
    return self->comparison ? self->comparison->differing->len : 0;
}

static guint job_at(const LuOutcomeTable *self, guint row)
{
    return row < count_rows((gpointer)self) ? g_array_index(self->comparison->differing, guint, row)
                                            : LU_NO_JOB;
}

static void fill_row(guint row, LuRowContent *content, gpointer data)
{
    static const LuTone tones[] = {
        [LU_ON_TIME] = LU_TONE_DIM, [LU_AT_RISK] = LU_TONE_WARM, [LU_LATE] = LU_TONE_BAD};
    const LuComparison *comparison = ((const LuOutcomeTable *)data)->comparison;
    const LuPlan *plan = lu_schedule_plan(comparison->entries[0].schedule);
    const guint job = job_at(data, row);
    GString *tip = g_string_new(lu_quote(lu_plan_job(plan, job)->name).str);
    lu_cell_set(&content->cells[JOB], lu_quote(lu_plan_job(plan, job)->name).str);
    lu_cell_set(&content->cells[DUE], lu_label_moment(plan, lu_plan_job(plan, job)->due).str);
    for (guint i = 0; i < comparison->count; i++) {
        const LuCompared *entry = &comparison->entries[i];
        const LuStanding standing = lu_standing_in(entry, job);
        LuCell *cell = &content->cells[FIRST_ORDER + i];
        lu_cell_set(cell, lu_label_compared_end(comparison, i, job).str);
        cell->change = lu_plan_job(plan, job)->due.kind != LU_MOMENT_NONE
                           ? g_strconcat("· ", lu_label_standing(entry, job).str, NULL)
                           : NULL;
        cell->change_tone = tones[standing];
        cell->tone = standing == LU_LATE ? LU_TONE_BAD : LU_TONE_PLAIN;
        g_autofree char *chance = lu_describe_chance(entry->risk, entry->positions[job]);
        g_string_append_printf(tip, "\n%s: %s. %s", lu_quote(entry->name).str,
                               lu_schedule_label_end(entry->schedule, entry->positions[job]).str,
                               chance ? chance : "");
    }
    content->tooltip = g_string_free(tip, FALSE);
}

static void select_row(guint row, gpointer data)
{
    LuOutcomeTable *self = data;
    self->picked(self->data, job_at(self, row));
}

GtkWidget *lu_outcome_table_init(LuOutcomeTable *self, LuJobPicked picked, gpointer data)
{
    static const LuTableSource source = {
        .count = count_rows, .fill = fill_row, .select = select_row};
    *self = (LuOutcomeTable){NULL, lu_row_table_new(_("Who gains and who loses"), &source, self),
                             picked, data};
    return lu_row_table_frame_new(self->table);
}

void lu_outcome_table_show(LuOutcomeTable *self, const LuComparison *comparison)
{
    LuColumn columns[FIRST_ORDER + LU_MAX_COMPARED] = {
        [JOB] = {_("Who gains and who loses"),
                 .tooltip = _("When each job ends, the largest differences first. Pick one to see "
                              "it in every chart."),
                 .is_text = TRUE},
        [DUE] = {_("Due"), .is_text = TRUE}};

    const guint count = comparison ? comparison->count : 0;
    for (guint i = 0; i < count; i++)
        columns[FIRST_ORDER + i] = (LuColumn){
            comparison->entries[i].name, .tooltip = comparison->entries[i].name, .is_text = TRUE};
    self->comparison = comparison;
    lu_row_table_set_columns(self->table, columns, FIRST_ORDER + count);
}

void lu_outcome_table_select(LuOutcomeTable *self, guint job)
{
    guint row = 0;
    while (row < count_rows(self) && job_at(self, row) != job)
        row++;
    lu_row_table_set_selected(self->table, row < count_rows(self) ? row : LU_TABLE_NO_ROW);
    lu_row_table_scroll_to(self->table, row < count_rows(self) ? row : 0);
}
