#include "core/advice/places.h"

#include <glib/gi18n-lib.h>

#include "core/simulate/compare.h"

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

/* The job moves along `order` one free position at a time, so each place shares the jobs before it
 * with the last. */
typedef struct {
    const LuProblem *problem;
    guint job;
    guint *order;
    LuTime *ends; /* by job, in the baseline */
    LuLineState *prefix, *trial;
    LuPlace ahead; /* what has become of the jobs in `prefix` */
    LuOperation row[LU_MAX_STAGES];
} Walk;

static void place_other(Walk *walk, LuLineState *state, guint job, LuPlace *place)
{
    const LuTime end = lu_line_state_place(state, job, walk->row), due = walk->problem->due[job];
    if (due == LU_TIME_NONE || end <= MAX(due, walk->ends[job]))
        return;
    place->made_late += walk->ends[job] <= due;
    place->made_later += walk->ends[job] > due;
}

static void try_place(Walk *walk, guint position, LuTime limit, GArray *places)
{
    LuPlace place = walk->ahead;
    lu_line_state_assign(walk->trial, walk->prefix);
    place.position = position;
    place.end = lu_line_state_place(walk->trial, walk->job, walk->row);
    if (place.end > limit)
        return;
    for (guint behind = position + 1; behind < walk->problem->job_count; behind++)
        place_other(walk, walk->trial, walk->order[behind], &place);
    place.totals = lu_line_state_totals(walk->trial);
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
    g_return_val_if_fail(!lu_job_is_fixed(lu_plan_job(problem->plan, job)), NULL);

    g_autofree guint *order = lu_order_with_job_at(current, job, next_free(problem, 0));
    g_autofree LuTime *ends = g_new0(LuTime, current->length);
    g_autoptr(LuLineState) prefix = lu_line_state_new(problem);
    g_autoptr(LuLineState) trial = lu_line_state_new(problem);
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(LuPlace));
    Walk walk = {.problem = problem,
                 .job = job,
                 .order = order,
                 .ends = ends,
                 .prefix = prefix,
                 .trial = trial};
    for (guint position = 0; position < baseline->length; position++)
        ends[baseline->order[position]] = lu_schedule_completion(baseline, position);

    for (guint position = 0; position < current->length; position++) {
        if (lu_monitor_stopped(monitor))
            return NULL;
        if (is_free(problem, position)) {
            try_place(&walk, position, limit, places);
            const guint next = next_free(problem, position + 1);
            if (next == current->length)
                break;
            order[position] = order[next];
            order[next] = job;
        }
        place_other(&walk, prefix, order[position], &walk.ahead);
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
    LuOffer offer = {*place, lu_schedule_new(current->problem, order), NULL};
    offer.made_late = lu_find_newly_late(baseline, offer.schedule);
    for (guint i = offer.made_late->len; i-- > 0;) {
        if (g_array_index(offer.made_late, guint, i) == job)
            g_array_remove_index(offer.made_late, i);
    }
    return offer;
}

void lu_offer_clear(LuOffer *offer)
{
    g_clear_pointer(&offer->schedule, lu_schedule_unref);
    g_clear_pointer(&offer->made_late, g_array_unref);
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
    return g_string_free(text, FALSE);
}
