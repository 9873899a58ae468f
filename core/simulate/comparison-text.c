/* A comparison in words. */
#include "core/simulate/comparison.h"

#include <glib/gi18n-lib.h>

#include "core/model/date-text.h"
#include "core/model/labels.h"

/* Smaller differences set nothing apart: tenths of a job, and a share of a time. */
#define NOTABLE_RISK 3
#define NOTABLE_SHARE 0.02

LuText lu_label_compared_end(const LuComparison *comparison, guint entry, guint job)
{
    const LuSchedule *schedule = comparison->entries[entry].schedule;
    const LuPlan *plan = lu_schedule_plan(schedule);
    const guint position = comparison->entries[entry].positions[job];
    if (!comparison->fits_a_week)
        return lu_schedule_label_end(schedule, position);
    const LuWallTime wall =
        lu_date_at(plan, lu_schedule_completion(schedule, position), LU_EDGE_END).value;
    LuText text;
    g_snprintf(text.str, sizeof text.str, "%s %s",
               lu_label_weekday(lu_wall_to_fields(wall).weekday),
               lu_label_clock_time(plan, wall).str);
    return text;
}

LuText lu_label_standing(const LuCompared *entry, guint job)
{
    const LuPlan *plan = lu_schedule_plan(entry->schedule);
    const LuTime lateness = lu_schedule_lateness(entry->schedule, entry->positions[job]);
    LuText text = {""};
    if (lateness == LU_TIME_NONE)
        return text;
    const LuTime gap =
        lateness > 0 ? lateness : lu_schedule_margin(entry->schedule, entry->positions[job]);
    if (lu_standing_in(entry, job) == LU_AT_RISK || gap == 0)
        g_strlcpy(text.str,
                  lu_standing_in(entry, job) == LU_AT_RISK ? _("at risk") : _("just in time"),
                  sizeof text.str);
    else
        g_snprintf(text.str, sizeof text.str, lateness > 0 ? _("%s late") : _("%s early"),
                   lu_label_duration(plan, lu_in_whole_hours(plan, gap)).str);
    return text;
}

/* What can set an order apart, the weightiest first. Each fits "Has …". */
static const struct {
    LuFigureKind kind;
    const char *strength;
} aspects[] = {
    {LU_FIGURE_LATE_JOBS, N_("the fewest late jobs")},
    {LU_FIGURE_TARDINESS, N_("the least tardiness")},
    {LU_FIGURE_LIKELY_LATE, N_("the least risk")},
    {LU_FIGURE_MOVED, N_("the fewest moves")},
    {LU_FIGURE_CHANGEOVER_TIME, N_("the least changeover time")},
    {LU_FIGURE_IDLE, N_("the least idle time")},
    {LU_FIGURE_MAKESPAN, N_("the earliest end")},
};

static char *describe_cost(const LuPlan *plan, LuFigureKind kind, gint64 cost)
{
    const LuText time = lu_label_duration(plan, lu_in_whole_hours(plan, cost));
    switch (kind) {
    case LU_FIGURE_LATE_JOBS:
        return g_strdup_printf(
            g_dngettext(GETTEXT_PACKAGE, "%u more late job", "%u more late jobs", cost),
            (guint)cost);
    case LU_FIGURE_MOVED:
        return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u more move", "%u more moves", cost),
                               (guint)cost);
    case LU_FIGURE_LIKELY_LATE:
        return g_strdup(_("more risk"));
    default:
        return g_strdup_printf(kind == LU_FIGURE_TARDINESS  ? _("%s more tardiness")
                               : kind == LU_FIGURE_IDLE     ? _("%s more idle time")
                               : kind == LU_FIGURE_MAKESPAN ? _("an end %s later")
                                                            : _("%s more changeover time"),
                               time.str);
    }
}

static guint find_best(const LuComparison *comparison, LuFigureKind kind)
{
    guint best = 0;
    for (guint i = 1; i < comparison->count; i++) {
        if (comparison->entries[i].figures[kind].change <
            comparison->entries[best].figures[kind].change)
            best = i;
    }
    return best;
}

/* How much worse than the best it is; 0 unless that is notable. */
static gint64 cost_of(const LuComparison *comparison, guint entry, LuFigureKind kind)
{
    const LuFigure *best = &comparison->entries[find_best(comparison, kind)].figures[kind];
    const gint64 cost = comparison->entries[entry].figures[kind].change - best->change;
    const double notable = kind == LU_FIGURE_LIKELY_LATE ? NOTABLE_RISK
                           : kind == LU_FIGURE_LATE_JOBS || kind == LU_FIGURE_MOVED
                               ? 1
                               : NOTABLE_SHARE * (double)best->value;
    return (double)cost >= notable ? cost : 0;
}

static char *describe_strength(const LuFigure *figure, gsize aspect)
{
    if (aspects[aspect].kind == LU_FIGURE_LATE_JOBS && figure->value == 0)
        return g_strdup(_("no late job"));
    /* Translators: "the least risk", say. */
    return figure->best ? g_strdup(_(aspects[aspect].strength))
                        : g_strdup_printf(_("nearly %s"), _(aspects[aspect].strength));
}

/* Up to two, those that the fewest others share first. Only the first may be near the best. NULL
 * for none. */
static char *describe_strengths(const LuComparison *comparison, guint entry)
{
    char *found[2] = {NULL};
    guint count = 0;
    for (guint sharing = 1; sharing < comparison->count; sharing++) {
        for (gsize i = 0; i < G_N_ELEMENTS(aspects) && count < 2; i++) {
            const LuFigureKind kind = aspects[i].kind;
            guint as_good = 0;
            for (guint other = 0; other < comparison->count; other++)
                as_good += cost_of(comparison, other, kind) == 0;
            const gboolean says_it_again =
                kind == LU_FIGURE_TARDINESS &&
                comparison->entries[entry].figures[LU_FIGURE_LATE_JOBS].best;
            const LuFigure *figure = &comparison->entries[entry].figures[kind];
            if (as_good == sharing && !says_it_again &&
                (figure->best || (count == 0 && cost_of(comparison, entry, kind) == 0)))
                found[count++] = describe_strength(figure, i);
        }
    }
    /* Translators: two things that an order has, such as "the least risk". */
    char *text = count == 2 ? g_strdup_printf(C_("two strengths", "%s and %s"), found[0], found[1])
                            : g_strdup(found[0]);
    g_free(found[0]);
    g_free(found[1]);
    return text;
}

char *lu_describe_compared(const LuComparison *comparison, guint entry)
{
    g_autofree char *strengths = describe_strengths(comparison, entry);
    for (gsize i = 0; i < G_N_ELEMENTS(aspects); i++) {
        const LuFigureKind kind = aspects[i].kind;
        if (cost_of(comparison, entry, kind) == 0)
            continue;
        g_autofree char *cost = describe_cost(lu_schedule_plan(comparison->entries[0].schedule),
                                              kind, cost_of(comparison, entry, kind));
        const LuQuote rival = lu_quote(comparison->entries[find_best(comparison, kind)].name);
        /* Translators: "the least risk", "3 more late jobs", and the name of an order. */
        return strengths != NULL
                   ? g_strdup_printf(_("Has %s, but %s than “%s”."), strengths, cost, rival.str)
                   : g_strdup_printf(_("Has %s than “%s”."), cost, rival.str);
    }
    return strengths != NULL ? g_strdup_printf(_("Has %s."), strengths)
                             : g_strdup(_("About as good as the best in every total."));
}
