/* The dates that can be promised for the selected job, each with its price. */
#include "ui/widgets/results/tabs.h"

#include <glib/gi18n-lib.h>

#include "core/advice/goal-text.h"
#include "core/advice/judge.h"
#include "core/advice/late.h"
#include "core/model/labels.h"
#include "core/model/sequence.h"
#include "core/simulate/compare.h"
#include "ui/results/promise-list.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/table/row-table.h"

enum { CHOICE, SAFE, ENDS, POSITION, PRICE, COLUMN_COUNT };

#define NAMES_IN_CELL 3
#define NAMES_IN_SENTENCE 8

typedef struct {
    LuResults *results;
    LuDocument *document;
    LuTab *tab;
    LuRowTable *table;
    GtkWidget *state, *outcome, *move, *promise, *hint;
    gboolean has_spread; /* as the columns are */
    LuPromiseKind kind;  /* that the buttons act on */
    guint job_id;        /* that `kind` was chosen for */
} Promises;

static const LuPromise *promise_of(const Promises *self)
{
    return lu_results_get_promise(self->results)->promise;
}

static guint count_rows(gpointer self)
{
    const LuPromise *promise = promise_of(self);
    return promise ? LU_PROMISE_REORDERED + (promise->offers[LU_PROMISE_REORDERED].schedule != NULL)
                   : 0;
}

static gboolean does_harm(const LuPlace *place)
{
    return place->made_late + place->made_later + place->put_at_risk > 0;
}

static const char *choice_name(const Promises *self, LuPromiseKind kind)
{
    const LuPlace *place = &promise_of(self)->offers[kind].place;

    return kind == LU_PROMISE_EARLIEST    ? _("Earliest of all")
           : kind == LU_PROMISE_BEST      ? _("Best place for the goal")
           : kind == LU_PROMISE_REORDERED ? _("With the others reordered")
           : does_harm(place)             ? _("Harms the fewest jobs")
                                          : _("Earliest that harms no job");
}

static gboolean is_taken(const Promises *self, const LuOffer *offer)
{
    return lu_is_order_of(lu_document_get_schedule(self->document), offer->schedule->order);
}

static void fill_row(guint row, LuRowContent *content, gpointer self)
{
    const LuOffer *offer = &promise_of(self)->offers[row];
    const LuPlace *place = &offer->place;
    LuCell cells[COLUMN_COUNT];
    for (guint column = 0; column < COLUMN_COUNT; column++)
        cells[column] = content->cells[0];
    lu_cell_set(&cells[CHOICE], choice_name(self, row));
    lu_cell_set(&cells[ENDS], lu_schedule_label_end(offer->schedule, place->position).str);
    const gboolean has_spread = ((const Promises *)self)->has_spread;
    cells[has_spread ? SAFE : ENDS].strong = TRUE;
    if (has_spread) {
        const LuPlan *plan = lu_schedule_plan(offer->schedule);
        lu_cell_set(&cells[SAFE],
                    lu_label_moment(plan, lu_due_date_for(plan, lu_offer_safe_end(offer))).str);
    }
    if (lu_schedule_lateness(offer->schedule, place->position) > 0) {
        cells[ENDS].change = g_strdup(C_("a job", "late"));
        cells[ENDS].change_tone = LU_TONE_BAD;
    }
    cells[POSITION].text = g_strdup_printf("%u", place->position + 1);
    if (is_taken(self, offer)) {
        cells[POSITION].change = g_strdup(C_("a job's position", "now"));
        cells[POSITION].change_tone = LU_TONE_ACCENT;
    }
    cells[PRICE].text = lu_describe_price(offer, NAMES_IN_CELL);
    cells[PRICE].tone = place->made_late + place->made_later > 0 ? LU_TONE_BAD
                        : does_harm(place)                       ? LU_TONE_WARM
                                                                 : LU_TONE_DIM;
    content->tooltip =
        row == LU_PROMISE_BEST
            ? g_strdup_printf(_("Goal: %s"),
                              lu_goal_name(lu_plan_goal(lu_schedule_plan(offer->schedule))))
            : g_strdup(cells[PRICE].text);
    for (guint column = 0, shown = 0; column < COLUMN_COUNT; column++) {
        if (column != SAFE || has_spread)
            content->cells[shown++] = cells[column];
    }
}

static char *describe_state(const LuSchedule *schedule, guint job)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const guint position = lu_plan_position_of(plan, job);
    const LuQuote name = lu_quote(lu_plan_job(plan, job)->name);
    const LuText end = lu_schedule_label_end(schedule, position);
    const LuText due = lu_label_moment(plan, lu_plan_job(plan, job)->due);
    if (lu_schedule_lateness(schedule, position) == LU_TIME_NONE)
        return g_strdup_printf(_("%s now ends at %s, and has no due date."), name.str, end.str);
    if (lu_schedule_lateness(schedule, position) <= 0)
        return g_strdup_printf(_("%s now ends at %s, in time for %s."), name.str, end.str, due.str);
    g_autofree char *lateness = lu_describe_lateness(schedule, position);
    /* Translators: a job, its end, its due date, and a duration. */
    return g_strdup_printf(_("%s now ends at %s. It is due %s, so it is %s late."), name.str,
                           end.str, due.str, lateness);
}

static void show_choice(Promises *self)
{
    const LuOffer *offer = promise_of(self) ? &promise_of(self)->offers[self->kind] : NULL;
    g_autofree char *price =
        offer && !is_taken(self, offer) ? lu_describe_price(offer, NAMES_IN_SENTENCE) : NULL;
    g_autofree char *outcome =
        price ? g_strdup_printf(_("%s: %s"), choice_name(self, self->kind), price) : g_strdup("");
    lu_tab_sentence_set(self->outcome, outcome);
    gtk_widget_set_visible(self->outcome, price != NULL);
    lu_tab_enable_tool(self->tab, self->move, price != NULL);
    lu_tab_enable_tool(self->tab, self->promise, offer != NULL);
    lu_row_table_set_selected(self->table, offer ? self->kind : LU_TABLE_NO_ROW);
}

static void select_row(guint row, gpointer data)
{
    Promises *self = data;
    const LuOffer *offer = row != LU_TABLE_NO_ROW ? &promise_of(self)->offers[row] : NULL;
    if (offer)
        self->kind = row;
    lu_document_set_preview(self->document,
                            offer && !is_taken(self, offer) ? offer->schedule : NULL,
                            LU_PREVIEW_CANDIDATE, offer ? choice_name(self, self->kind) : NULL);
    show_choice(self);
}

static void move_job(Promises *self)
{
    lu_results_take_promise(self->results, self->kind, FALSE);
}

static void promise_date(Promises *self)
{
    lu_results_take_promise(self->results, self->kind, TRUE);
}

static void activate_row(G_GNUC_UNUSED guint row, gpointer self)
{
    move_job(self);
}

static void set_columns(Promises *self, gboolean has_spread)
{
    LuColumn columns[COLUMN_COUNT] = {
        [CHOICE] = {_("Choice"), .is_text = TRUE},
        [SAFE] = {_("Safe date"), .tooltip = _("It is done by then nine times in ten"),
                  .is_text = TRUE},
        [ENDS] = {has_spread ? _("On paper") : _("Ends"), .is_text = TRUE},
        [POSITION] = {_("Position"), .is_text = TRUE},
        [PRICE] = {_("Price"), .tooltip = _("Against the plan without this job"), .is_text = TRUE,
                   .stretches = TRUE, .is_prose = TRUE, .min_width = 100},
    };
    if (!has_spread)
        columns[SAFE] = columns[CHOICE];
    lu_row_table_set_columns(self->table, columns + !has_spread, COLUMN_COUNT - !has_spread);
    self->has_spread = has_spread;
}

static const char *describe_reordering(const Promises *self)
{
    if (count_rows((gpointer)self) != LU_PROMISE_REORDERED)
        return "";
    return lu_results_get_promise(self->results)->has_reordered
               ? _("No other order of the other jobs was found that harms none and is earlier.")
               : _("Looking for another order of the other jobs that is earlier…");
}

static void refresh(gpointer data)
{
    Promises *self = data;
    const LuSchedule *schedule = lu_document_get_schedule(self->document);
    const guint lead = lu_document_get_lead(self->document);
    const LuJob *job = lead != LU_NO_JOB ? lu_plan_job(lu_schedule_plan(schedule), lead) : NULL;
    if (!job) {
        lu_tab_set_empty(self->tab, _("Select a job, or add one, to see when it can be done."));
        return;
    }
    g_autofree char *state = describe_state(schedule, lead);
    g_autoptr(GError) fixed = NULL;
    g_autofree char *refusal = lu_job_check_movable(lu_schedule_plan(schedule), job, &fixed)
                                   ? NULL
                                   : g_strjoin("\n", state, fixed->message, NULL);
    if (lu_tab_set_empty(self->tab, refusal))
        return;
    if (self->has_spread != (lu_plan_spread(lu_schedule_plan(schedule)) > 0))
        set_columns(self, !self->has_spread);
    lu_tab_sentence_set(self->hint, describe_reordering(self));
    gtk_widget_set_visible(self->hint, *describe_reordering(self) != '\0');
    if (job->id != self->job_id ||
        (self->kind == LU_PROMISE_REORDERED && count_rows(self) <= self->kind))
        self->kind = LU_PROMISE_HARMLESS;
    self->job_id = job->id;
    lu_tab_sentence_set(self->state, state);
    lu_tab_set_waiting(self->tab, promise_of(self) ? NULL : _("Trying every place…"));
    show_choice(self);
}

static void add_tools(Promises *self)
{
    GtkWidget *lines = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->state = lu_tab_paragraph_new();
    self->outcome = lu_tab_paragraph_new();
    gtk_box_append(GTK_BOX(lines), self->state);
    gtk_box_append(GTK_BOX(lines), self->outcome);
    self->move = lu_tab_button_new(_("Move it there"), _("Move the job, and keep its due date"),
                                   G_CALLBACK(move_job), self);
    self->promise = lu_tab_button_new(_("Promise this date"),
                                      _("Move the job, and make the date in bold its due date"),
                                      G_CALLBACK(promise_date), self);
    lu_tab_add_tool(self->tab, lines);
    lu_tab_add_tool(self->tab, self->move);
    lu_tab_add_tool(self->tab, self->promise);
}

LuTab *lu_promise_tab_new(LuResults *results)
{
    static const LuTabKind kind = {.study = LU_STUDY_PROMISE, .refresh = refresh};
    static const LuTableSource source = {
        .count = count_rows, .fill = fill_row, .select = select_row, .activate = activate_row};
    Promises *self = g_new(Promises, 1);
    *self = (Promises){.results = results,
                       .document = lu_results_get_document(results),
                       .tab = lu_tab_new(results, &kind, self),
                       .table = lu_row_table_new(_("Dates that can be promised"), &source, self)};
    set_columns(self, FALSE);
    add_tools(self);
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    self->hint = lu_tab_paragraph_new();
    lu_set_margins(self->hint, 10, 6);
    gtk_box_append(GTK_BOX(content), lu_row_table_frame_new(self->table));
    gtk_box_append(GTK_BOX(content), self->hint);
    lu_tab_set_content(self->tab, content);
    return self->tab;
}
