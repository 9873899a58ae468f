#include "core/review/review.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "core/replan/chronicle.h"
#include "core/simulate/issue.h"
#include "core/simulate/past.h"

/* The review is one page. */
#define MOST_ROWS 8
/* A stage is regularly off if three quarters of at least three reports are off by a tenth, the same
 * way. */
#define FEWEST_REPORTS 3
#define OFF_BY 0.1

typedef struct {
    const LuSchedule *schedule;
    const LuPlan *plan;
    const LuIssued *promised; /* nullable */
    GArray *events;           /* the history, with the work of the jobs that are still there */
    LuInterval week;
    LuReview *review;
} Reviewer;

static LuText number(guint count)
{
    LuText text;
    g_snprintf(text.str, sizeof text.str, "%u", count);
    return text;
}

static LuText duration_or_dash(const LuPlan *plan, LuTime time)
{
    return time > 0 ? lu_label_duration(plan, time) : (LuText){"–"};
}

/* Takes over `section`. */
static void add_list(const Reviewer *self, LuSection *section)
{
    const guint count = section->rows->len;
    if (count == 0) {
        lu_section_free(section);
        return;
    }
    if (count > MOST_ROWS) {
        section->note = g_strdup_printf(_("The last %u of %u"), MOST_ROWS, count);
        g_ptr_array_remove_range(section->rows, 0, count - MOST_ROWS);
    }
    g_ptr_array_add(self->review->sections, section);
}

typedef enum { ON_TIME, LATE, TO_COME, CANCELLED, OUTCOME_COUNT } Outcome;

/* By name, the jobs (LuIssuedJob) that the week's first plan had yet to finish. */
static GHashTable *find_planned(const Reviewer *self)
{
    const LuIssued *issued = self->promised;
    GHashTable *planned = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; issued != NULL && i < issued->jobs->len; i++) {
        const LuIssuedJob *job = lu_issued_job(issued, i);
        if (lu_issued_end(self->plan, issued, job) > self->week.from)
            g_hash_table_insert(planned, (gpointer)job->name, (gpointer)job);
    }
    return planned;
}

/* By name, the Outcome of each job that is in the plan or was finished this week. */
static GHashTable *find_outcomes(const Reviewer *self, GHashTable *planned, LuSection *late)
{
    const LuPlan *plan = self->plan;
    GHashTable *outcomes = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < self->events->len; i++) {
        const LuEvent *event = lu_history_event(self->events, i);
        const LuTime end = lu_plan_resolve_due(plan, event->to);
        if (event->kind != LU_EVENT_FINISHED ||
            (end <= self->week.from && !g_hash_table_contains(planned, event->names[LU_NAME_JOB])))
            continue;
        const LuTime due = lu_plan_resolve_due(plan, event->due);
        const gboolean is_late = due != LU_TIME_NONE && end > due;
        g_hash_table_insert(outcomes, (gpointer)event->names[LU_NAME_JOB],
                            GUINT_TO_POINTER(is_late ? LATE : ON_TIME));
        if (is_late)
            lu_section_add(late, LU_CELLS(event->names[LU_NAME_JOB],
                                          lu_label_moment(plan, event->due).str,
                                          lu_label_moment(plan, event->to).str));
    }
    for (guint position = 0; position < self->schedule->length; position++) {
        const LuJob *job = lu_schedule_job(self->schedule, position);
        const LuTime due = lu_plan_resolve_due(plan, job->due);
        if (lu_schedule_completion(self->schedule, position) <= self->week.to)
            continue;
        const gboolean is_overdue = due != LU_TIME_NONE && due <= self->week.to;
        g_hash_table_insert(outcomes, job->name, GUINT_TO_POINTER(is_overdue ? LATE : TO_COME));
        if (is_overdue)
            lu_section_add(late,
                           LU_CELLS(job->name, lu_label_moment(plan, job->due).str, _("Not yet")));
    }
    return outcomes;
}

static void add_outcomes(LuSection *section, const char *name, const guint *counts)
{
    const guint all = counts[ON_TIME] + counts[LATE] + counts[TO_COME] + counts[CANCELLED];
    if (all > 0)
        lu_section_add(section, LU_CELLS(name, number(all).str, number(counts[ON_TIME]).str,
                                         number(counts[LATE]).str, number(counts[TO_COME]).str,
                                         number(counts[CANCELLED]).str));
}

static void review_jobs(const Reviewer *self)
{
    LuSection *late = lu_section_new(_("Late jobs"), LU_CELLS(_("Job"), _("Due"), _("Finished")));
    g_autoptr(GHashTable) planned = find_planned(self);
    g_autoptr(GHashTable) outcomes = find_outcomes(self, planned, late);
    guint promised[OUTCOME_COUNT] = {0}, others[OUTCOME_COUNT] = {0};
    gpointer name = NULL, job = NULL, outcome = NULL;
    GHashTableIter each;
    for (g_hash_table_iter_init(&each, planned); g_hash_table_iter_next(&each, &name, &job);) {
        const gboolean is_known = g_hash_table_steal_extended(outcomes, name, NULL, &outcome);
        guint *counts = lu_issued_is_on_time(self->plan, self->promised, job) ? promised : others;
        counts[is_known ? GPOINTER_TO_UINT(outcome) : CANCELLED]++;
    }
    for (g_hash_table_iter_init(&each, outcomes); g_hash_table_iter_next(&each, NULL, &outcome);)
        others[GPOINTER_TO_UINT(outcome)]++;
    LuSection *section =
        lu_section_new(_("How the week went"), LU_CELLS("", _("Jobs"), _("On time"), _("Late"),
                                                        _("To come"), _("Cancelled")));
    section->note = g_strdup_printf(
        "%s – %s", lu_label_time(self->plan, self->week.from, LU_EDGE_START).str,
        lu_label_time(self->plan, self->week.to, lu_edge_of_end(self->week.from, self->week.to))
            .str);
    add_outcomes(section, _("Promised on time"), promised);
    add_outcomes(section, self->promised != NULL ? _("Other jobs") : _("All jobs"), others);
    g_ptr_array_add(self->review->sections, section);
    add_list(self, late);
}

/* The machine's time on in the week that any of `spans`, which this frees, has. */
static LuTime time_in(const Reviewer *self, guint machine, GArray *spans)
{
    g_autoptr(GArray) owned = spans;
    lu_spans_merge(spans);
    return lu_spans_cover(owned, self->schedule->problem->hours[machine], self->week.from,
                          self->week.to);
}

static GArray *planned_spans(const Reviewer *self, guint machine)
{
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(LuInterval));
    for (guint i = 0; self->promised != NULL && i < self->promised->operations->len; i++) {
        const LuIssuedOperation *operation =
            &g_array_index(self->promised->operations, LuIssuedOperation, i);
        if (g_str_equal(operation->machine, self->plan->machines[machine].name))
            g_array_append_vals(
                spans,
                &(LuInterval){lu_issued_time(self->plan, self->promised, operation->start),
                              lu_issued_time(self->plan, self->promised, operation->finish)},
                1);
    }
    return spans;
}

/* The time that the events of the kinds up to `last` take together. */
static LuTime time_of_events(const Reviewer *self, guint machine, LuEventKind last)
{
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(LuInterval));
    for (LuEventKind kind = 0; kind <= last; kind++)
        lu_add_event_spans(self->plan, self->events, kind, machine, spans);
    return time_in(self, machine, spans);
}

static void review_machines(const Reviewer *self)
{
    const LuPlan *plan = self->plan;
    LuSection *hours = lu_section_new(
        _("Machines"), LU_CELLS("", _("Planned"), _("Recorded"), _("Scrapped"), _("Down")));
    LuSection *stoppages =
        lu_section_new(_("Stoppages"), LU_CELLS(_("Machine"), _("From"), _("Until")));
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (lu_plan_is_stand_in(plan, machine))
            continue;
        const char *name = plan->machines[machine].name;
        const LuTime down = time_of_events(self, machine, LU_EVENT_STOPPAGE);
        lu_section_add(
            hours,
            LU_CELLS(
                name,
                duration_or_dash(plan, time_in(self, machine, planned_spans(self, machine))).str,
                duration_or_dash(plan, time_of_events(self, machine, LU_EVENT_WORK) - down).str,
                duration_or_dash(plan, time_of_events(self, machine, LU_EVENT_SCRAP) - down).str,
                duration_or_dash(plan, down).str));
        g_autoptr(GArray) spans = lu_machine_stoppages(plan, machine);
        for (guint i = 0; i < spans->len; i++) {
            const LuInterval span = g_array_index(spans, LuInterval, i);
            if (span.to > self->week.from)
                lu_section_add(stoppages,
                               LU_CELLS(name, lu_label_time(plan, span.from, LU_EDGE_START).str,
                                        lu_label_time(plan, span.to, LU_EDGE_END).str));
        }
    }
    hours->note = g_strdup(_("Work that nobody corrected is recorded as planned."));
    g_ptr_array_add(self->review->sections, hours);
    add_list(self, stoppages);
}

static gboolean is_scrap_of(const GArray *events, guint index, const char *job)
{
    return index < events->len && lu_history_event(events, index)->kind == LU_EVENT_SCRAP &&
           g_str_equal(lu_history_event(events, index)->names[LU_NAME_JOB], job);
}

/* A row for each run of one job's events. */
static void review_scrap(const Reviewer *self)
{
    LuSection *section = lu_section_new(_("Scrap"), LU_CELLS(_("Job"), _("Work lost"), _("Until")));
    g_autoptr(GString) stages = g_string_new(NULL);
    for (guint i = 0; i < self->events->len; i++) {
        const LuEvent *event = lu_history_event(self->events, i);
        if (event->kind != LU_EVENT_SCRAP)
            continue;
        g_string_append_printf(stages, "%s%s", stages->len > 0 ? ", " : "",
                               lu_quote(event->names[LU_NAME_STAGE]).str);
        if (is_scrap_of(self->events, i + 1, event->names[LU_NAME_JOB]))
            continue;
        if (lu_event_span(self->plan, event).to >= self->week.from)
            lu_section_add(section, LU_CELLS(event->names[LU_NAME_JOB], stages->str,
                                             lu_label_moment(self->plan, event->to).str));
        g_string_truncate(stages, 0);
    }
    add_list(self, section);
}

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    return LU_COMPARE(*(const double *)a, *(const double *)b);
}

/* By how much of its planned time each reported one was over, ascending; at any stage for NULL. */
static GArray *list_errors(const Reviewer *self, const char *stage)
{
    GArray *errors = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < self->events->len; i++) {
        const LuEvent *event = lu_history_event(self->events, i);
        if (event->planned > 0 &&
            (stage == NULL || g_strcmp0(event->names[LU_NAME_STAGE], stage) == 0))
            g_array_append_vals(errors,
                                &(double){(double)event->worked / (double)event->planned - 1}, 1);
    }
    g_array_sort(errors, compare_numbers);
    return errors;
}

static void review_stage(const Reviewer *self, const char *stage, LuSection *section)
{
    g_autoptr(GArray) errors = list_errors(self, stage);
    const guint count = errors->len;
    if (count < FEWEST_REPORTS)
        return;
    const double *sorted = &g_array_index(errors, double, 0),
                 median = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    if (sorted[count / 4] < OFF_BY && sorted[count - 1 - count / 4] > -OFF_BY)
        return;
    g_autofree char *verdict = g_strdup_printf(median > 0 ? _("%.0f %% longer than planned")
                                                          : _("%.0f %% shorter than planned"),
                                               100 * fabs(median));
    lu_section_add(section, LU_CELLS(stage, number(count).str, verdict));
}

static void review_times(const Reviewer *self)
{
    g_autoptr(GArray) errors = list_errors(self, NULL);
    LuSection *section =
        lu_section_new(_("Reported times"), LU_CELLS("", _("Reports"), _("Usually")));
    double squares = 0;
    for (guint stage = 0; stage < self->plan->stage_count; stage++)
        review_stage(self, lu_plan_stage_name(self->plan, stage), section);
    for (guint i = 0; i < errors->len; i++)
        squares += pow(g_array_index(errors, double, i), 2);
    const long percent = lround(100 * sqrt(squares / MAX(errors->len, 1)));
    self->review->shows_spread = errors->len >= LU_ENOUGH_TIMES;
    self->review->spread = (guint)MIN(10 * percent, LU_MAX_SPREAD);
    g_autofree char *verdict =
        self->review->shows_spread
            ? g_strdup_printf(_("%ld %% off; the plan allows for %u %%"), percent,
                              lu_plan_spread(self->plan) / 10)
            : g_strdup_printf(_("Too few to tell; it takes %d"), LU_ENOUGH_TIMES);
    lu_section_add(section, LU_CELLS(_("All stages"), number(errors->len).str, verdict));
    g_ptr_array_add(self->review->sections, section);
}

/* As if every job were cleared away. */
static GArray *list_events(const LuSchedule *schedule)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    GArray *events = lu_history_copy(plan->history);
    for (guint position = 0; position < schedule->length; position++) {
        const LuTime end = lu_schedule_completion(schedule, position);
        lu_chronicle_job(events, schedule, position,
                         end <= plan->replanned_at ? end : LU_TIME_NONE);
    }
    return events;
}

LuReview *lu_review_new(const LuSchedule *schedule)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    if (plan->replanned_at <= 0)
        return NULL;
    g_autoptr(GArray) events = list_events(schedule);
    const LuIssued *promised = plan->first_issued != NULL ? plan->first_issued : plan->issued;
    const LuTime issued_at = promised != NULL ? lu_issued_time(plan, promised, promised->at) : 0;
    const Reviewer self = {schedule,
                           plan,
                           promised,
                           events,
                           {CLAMP(issued_at, 0, plan->replanned_at), plan->replanned_at},
                           g_new0(LuReview, 1)};
    self.review->sections = g_ptr_array_new_with_free_func((GDestroyNotify)lu_section_free);
    review_jobs(&self);
    review_machines(&self);
    review_scrap(&self);
    review_times(&self);
    return self.review;
}

void lu_review_free(LuReview *review)
{
    g_ptr_array_unref(review->sections);
    g_free(review);
}
