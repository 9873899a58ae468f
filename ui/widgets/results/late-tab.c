/* The late jobs and those at risk, why, and the move that would bring a late one on time. */
#include "ui/widgets/results/tabs.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/simulate/compare.h"
#include "ui/results/late-list.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/table/row-table.h"

enum { JOB, DUE, ENDS, LATE_BY, WHY, COLUMN_COUNT };

#define NAMES_IN_PRICE 4

typedef struct {
    LuResults *results;
    LuDocument *document;
    LuTab *tab;
    LuRowTable *table;
    GtkWidget *cause, *remedy, *preview, *use;
    guint row; /* that the text under the table is about */
} Late;

static const LuLateList *list_of(const Late *self)
{
    return lu_results_get_late(self->results);
}

static guint count_rows(gpointer self)
{
    return list_of(self)->rows ? list_of(self)->rows->len : 0;
}

static const LuLateJob *row_at(const Late *self, guint row)
{
    return &g_array_index(list_of(self)->rows, LuLateJob, row);
}

static void fill_row(guint row, LuRowContent *content, gpointer self)
{
    const LuSchedule *schedule = list_of(self)->basis;
    const guint position = row_at(self, row)->position;
    const LuJob *job = lu_schedule_job(schedule, position);
    LuCell *cells = content->cells;
    lu_cell_set(&cells[JOB], job->name);
    lu_cell_set(&cells[DUE], lu_label_moment(lu_schedule_plan(schedule), job->due).str);
    lu_cell_set(&cells[ENDS], lu_schedule_label_end(schedule, position).str);
    const gboolean is_late = row < list_of(self)->late_count;
    cells[LATE_BY].text =
        is_late ? lu_describe_lateness(schedule, position)
                /* Translators: %s is a chance, such as "70 %". */
                : g_strdup_printf(
                      _("at risk: %s on time"),
                      lu_label_chance(list_of(self)->risk->chances[schedule->order[position]]).str);
    cells[LATE_BY].tone = is_late ? LU_TONE_BAD : LU_TONE_WARM;
    cells[WHY].text = lu_describe_late_cause(schedule, row_at(self, row));
    content->tooltip = g_strdup(cells[WHY].text);
}

static char *describe_remedy(const Late *self, const LuOffer *offer)
{
    const LuLateList *list = list_of(self);
    const LuJob *job = lu_schedule_job(list->basis, row_at(self, self->row)->position);
    if (row_at(self, self->row)->cause == LU_LATE_UNDER_WAY)
        return g_strdup("");
    if (self->row >= list->late_count)
        return lu_describe_chance(list->risk, row_at(self, self->row)->position);
    if (job->pinned)
        return g_strdup(_("It is pinned. Unpin it to look for a better place."));
    if (self->row >= list->remedies->len)
        return g_strdup(
            lu_results_waits_to_be_asked(self->results) ? "" : _("Looking for a move that helps…"));
    if (!offer->schedule)
        return g_strdup(_("No single move brings it on time."));
    g_autofree char *price = lu_describe_price(offer, NAMES_IN_PRICE);
    /* Translators: a position in the sequence, a time, and a whole sentence. */
    return g_strdup_printf(
        _("In position %u it ends on time, at %s. %s"), offer->place.position + 1,
        lu_schedule_label_end(offer->schedule, offer->place.position).str, price);
}

static void show_details(Late *self)
{
    const LuSchedule *schedule = list_of(self)->basis;
    const LuLateJob *late = row_at(self, self->row);
    g_auto(LuOffer) offer = lu_late_list_offer(list_of(self), self->row);
    g_autofree char *cause = lu_describe_late_cause(schedule, late);
    /* Translators: the name of an order or a job, then a whole sentence about it. */
    g_autofree char *named = g_strdup_printf(
        _("%s: %s"), lu_quote(lu_schedule_job(schedule, late->position)->name).str, cause);
    g_autofree char *remedy = describe_remedy(self, &offer);
    lu_tab_sentence_set(self->cause, named);
    lu_tab_sentence_set(self->remedy, remedy);
    lu_tab_enable_tool(self->tab, self->preview, offer.schedule != NULL);
    lu_tab_enable_tool(self->tab, self->use, offer.schedule != NULL);
}

static void select_row(guint row, gpointer data)
{
    Late *self = data;
    lu_document_set_preview(self->document, NULL, LU_PREVIEW_CANDIDATE, NULL);
    if (row == LU_TABLE_NO_ROW)
        return;
    const guint job = list_of(self)->basis->order[row_at(self, row)->position];
    self->row = row;
    lu_row_table_set_selected(self->table, row);
    lu_document_select(self->document, &job, 1, job);
    show_details(self);
}

static void preview_move(Late *self)
{
    g_auto(LuOffer) offer = lu_late_list_offer(list_of(self), self->row);
    if (!offer.schedule)
        return;
    const guint job = offer.schedule->order[offer.place.position];
    g_autofree char *name = g_strdup_printf(
        _("%s on time"), lu_quote(lu_schedule_job(offer.schedule, offer.place.position)->name).str);
    lu_document_select(self->document, &job, 1, job);
    lu_document_set_preview(self->document, offer.schedule, LU_PREVIEW_CANDIDATE, name);
}

static void activate_row(G_GNUC_UNUSED guint row, gpointer self)
{
    preview_move(self);
}

static void use_move(Late *self)
{
    lu_results_use_remedy(self->results, self->row);
}

static const char *explain_no_rows(Late *self)
{
    if (count_rows(self) > 0)
        return NULL;
    if (list_of(self)->risk)
        return _("No job is late, and none is at risk.");
    return lu_results_has_due_dates(self->results)
               ? _("No job is late.")
               : _("No job has a due date. Enter some, and the late jobs appear here.");
}

static void refresh(gpointer data)
{
    Late *self = data;
    if (lu_tab_set_empty(self->tab, explain_no_rows(self)))
        return;
    self->row = MIN(self->row, count_rows(self) - 1);
    lu_row_table_set_selected(self->table, self->row);
    show_details(self);
}

static void add_tools(Late *self)
{
    GtkWidget *lines = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->cause = lu_tab_paragraph_new();
    self->remedy = lu_tab_paragraph_new();
    gtk_box_append(GTK_BOX(lines), self->cause);
    gtk_box_append(GTK_BOX(lines), self->remedy);
    self->preview = lu_tab_button_new(_("Preview"), _("Show the move on the chart"),
                                      G_CALLBACK(preview_move), self);
    self->use = lu_tab_button_new(_("Make the move"), _("Move the job to where it is on time"),
                                  G_CALLBACK(use_move), self);
    lu_tab_add_tool(self->tab, lines);
    lu_tab_add_tool(self->tab, self->preview);
    lu_tab_add_tool(self->tab, self->use);
}

LuTab *lu_late_tab_new(LuResults *results)
{
    static const LuTabKind kind = {.study = LU_STUDY_LATE, .refresh = refresh};
    static const LuTableSource source = {
        .count = count_rows, .fill = fill_row, .select = select_row, .activate = activate_row};
    Late *self = g_new(Late, 1);
    *self = (Late){.results = results,
                   .document = lu_results_get_document(results),
                   .tab = lu_tab_new(results, &kind, self),
                   .table = lu_row_table_new(_("Late jobs"), &source, self)};
    const LuColumn columns[COLUMN_COUNT] = {
        [JOB] = {_("Job"), .is_text = TRUE},
        [DUE] = {_("Due"), .is_text = TRUE},
        [ENDS] = {_("Ends"), .is_text = TRUE},
        [LATE_BY] = {_("Late by"), .tooltip = _("In working time, and in days of the calendar")},
        [WHY] = {_("Why"), .is_text = TRUE, .stretches = TRUE, .is_prose = TRUE, .min_width = 80},
    };
    lu_row_table_set_columns(self->table, columns, COLUMN_COUNT);
    add_tools(self);
    lu_tab_set_content(self->tab, lu_row_table_frame_new(self->table));
    return self->tab;
}
