#include "core/advice/places.h"

#include <glib/gi18n-lib.h>

#include "core/simulate/compare.h"
#include "core/simulate/simulator.h"

static gboolean is_free(const LuProblem *problem, guint position)
{
    return problem->fixed[position] == LU_NO_JOB;
}

guint *lu_order_with_job_at(const LuSchedule *current, guint job, guint position)
{
    const LuProblem *problem = current->problem;
    guint *order = g_new0(guint, current->length);
    for (guint to = 0, from = 0; to < current->length; to++) {
        if (!is_free(problem, to) || to == position) {
            order[to] = to == position ? job : current->order[to];
            continue;
        }
        while (!is_free(problem, from) || current->order[from] == job)
            from++;
        order[to] = current->order[from++];
    }
    return order;
}

/* The job moves along `order` one free position at a time. */
typedef struct {
    const LuProblem *problem;
    LuSimulator *simulator;
    guint *order;
    LuTime *ends;        /* by job, in the baseline */
    LuTime *completions; /* by position, at the place being tried */
} Walk;

static void count_harm(LuPlace *place, const LuProblem *problem, const guint *order,
                       const LuTime *completions, const LuTime *ends)
{
    place->end = completions[place->position];
    for (guint other = 0; other < problem->job_count; other++) {
        const LuTime due = problem->due[order[other]], before = ends[order[other]];
        if (other == place->position || due == LU_TIME_NONE ||
            completions[other] <= MAX(due, before))
            continue;
        place->made_late += before <= due;
        place->made_later += before > due;
    }
}

/* A new array by job. */
static LuTime *ends_in(const LuSchedule *baseline)
{
    LuTime *ends = g_new0(LuTime, baseline->problem->job_count);
    for (guint position = 0; position < baseline->length; position++)
        ends[baseline->order[position]] = lu_schedule_completion(baseline, position);
    return ends;
}

static void try_place(const Walk *walk, guint position, LuTime limit, GArray *places)
{
    const guint length = walk->problem->job_count;
    lu_simulator_keep(walk->simulator, walk->order, position);
    if (limit < G_MAXINT64 &&
        lu_simulator_completion(walk->simulator, walk->order, position) > limit)
        return;
    LuPlace place = {position, .totals = lu_simulator_run(walk->simulator, walk->order, length,
                                                          walk->completions)};
    count_harm(&place, walk->problem, walk->order, walk->completions, walk->ends);
    g_array_append_val(places, place);
}

static guint next_free(const LuProblem *problem, guint position)
{
    while (position < problem->job_count && !is_free(problem, position))
        position++;
    return position;
}

GArray *lu_places_try(const LuSchedule *current, const LuSchedule *baseline, guint job,
                      LuTime limit, const LuMonitor *monitor)
{
    const LuProblem *problem = current->problem;
    g_return_val_if_fail(!lu_job_is_fixed(problem->plan, lu_plan_job(problem->plan, job)), NULL);

    g_autofree guint *order = lu_order_with_job_at(current, job, next_free(problem, 0));
    g_autofree LuTime *ends = ends_in(baseline);
    g_autofree LuTime *completions = g_new0(LuTime, current->length);
    g_autoptr(LuSimulator) simulator = lu_simulator_new(problem);
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(LuPlace));
    const Walk walk = {problem, simulator, order, ends, completions};

    for (guint position = next_free(problem, 0), next; position < current->length;
         position = next) {
        if (lu_monitor_stopped(monitor))
            return NULL;
        try_place(&walk, position, limit, places);
        next = next_free(problem, position + 1);
        if (next < current->length) {
            order[position] = order[next];
            order[next] = job;
        }
    }
    return g_steal_pointer(&places);
}

LuJudge lu_judge_among_places(const LuPlan *plan, const GArray *places)
{
    g_autofree LuTotals *outcomes = g_new0(LuTotals, places->len);
    for (guint i = 0; i < places->len; i++)
        outcomes[i] = g_array_index(places, LuPlace, i).totals;
    return lu_judge_for(plan, outcomes, places->len);
}

LuOffer lu_offer_for(const LuSchedule *current, const LuSchedule *baseline, guint job,
                     const LuPlace *place)
{
    g_autofree guint *order = lu_order_with_job_at(current, job, place->position);
    return lu_offer_of_order(baseline, order, job);
}

LuOffer lu_offer_of_order(const LuSchedule *baseline, const guint *order, guint job)
{
    g_autofree LuTime *ends = ends_in(baseline);
    LuOffer offer = {.schedule = lu_schedule_new(baseline->problem, order),
                     .put_at_risk = g_array_new(FALSE, FALSE, sizeof(guint))};
    while (order[offer.place.position] != job)
        offer.place.position++;
    offer.place.totals = offer.schedule->totals;
    count_harm(&offer.place, baseline->problem, order, offer.schedule->completions, ends);
    offer.made_late = lu_find_newly_late(baseline, offer.schedule);
    for (guint i = offer.made_late->len; i-- > 0;) {
        if (g_array_index(offer.made_late, guint, i) == job)
            g_array_remove_index(offer.made_late, i);
    }
    return offer;
}

gboolean lu_offer_weigh(LuOffer *offer, const LuRisk *baseline, const LuMonitor *monitor)
{
    /* A smaller loss of chance is no harm. */
    const double least_loss = 0.1;
    const LuSchedule *schedule = offer->schedule;
    offer->risk = lu_risk_new(schedule, lu_risk_runs(schedule->problem),
                              monitor != NULL ? monitor->cancellable : NULL);
    if (offer->risk == NULL)
        return FALSE;
    for (guint position = 0; position < schedule->length; position++) {
        const guint job = schedule->order[position];
        if (position != offer->place.position && lu_is_at_risk(offer->risk, position) &&
            offer->risk->chances[job] <= baseline->chances[job] - least_loss)
            g_array_append_val(offer->put_at_risk, job);
    }
    offer->place.put_at_risk = offer->put_at_risk->len;
    offer->place.likely_late = offer->risk->late_jobs;
    return TRUE;
}

void lu_offer_clear(LuOffer *offer)
{
    g_clear_pointer(&offer->schedule, lu_schedule_unref);
    g_clear_pointer(&offer->made_late, g_array_unref);
    g_clear_pointer(&offer->risk, lu_risk_unref);
    g_clear_pointer(&offer->put_at_risk, g_array_unref);
}

char *lu_describe_price(const LuOffer *offer, guint most)
{
    const guint later = offer->place.made_later;
    g_autofree char *names =
        lu_describe_jobs(lu_schedule_plan(offer->schedule), (gconstpointer)offer->made_late->data,
                         offer->made_late->len, most);
    GString *text = g_string_new(NULL);
    if (offer->made_late->len > 0)
        g_string_append_printf(text, _("Makes %s late."), names);
    else
        g_string_append(text, _("No other job becomes late."));
    if (later > 0) {
        g_string_append_c(text, ' ');
        g_string_append_printf(text,
                               g_dngettext(GETTEXT_PACKAGE, "%u late job ends later still.",
                                           "%u late jobs end later still.", later),
                               later);
    }
    if (offer->put_at_risk->len > 0) {
        g_autofree char *at_risk = lu_describe_jobs(lu_schedule_plan(offer->schedule),
                                                    (gconstpointer)offer->put_at_risk->data,
                                                    offer->put_at_risk->len, most);
        g_string_append_printf(g_string_append_c(text, ' '), _("Puts %s at risk."), at_risk);
    }
    return g_string_free(text, FALSE);
}
