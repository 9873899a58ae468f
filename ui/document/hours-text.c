#include "ui/document/hours-text.h"

#include "core/model/clock-text.h"
#include "core/model/labels.h"

#include <glib/gi18n-lib.h>

/* "Mon–Wed, Fri". */
static void append_days(GString *text, guint days)
{
    const char *separator = "";
    for (guint first = 0; first < 7; first++) {
        if ((days >> first & 1) == 0)
            continue;
        guint last = first;
        while (last < 6 && (days >> (last + 1) & 1) != 0)
            last++;
        g_string_append_printf(text, "%s%s", separator, lu_label_weekday(first));
        if (last > first)
            g_string_append_printf(text, "–%s", lu_label_weekday(last));
        separator = ", ";
        first = last;
    }
}

/* Shifts that follow each other without a break read as one. */
static void append_shifts(GString *text, const GArray *list)
{
    const LuShift *shifts = (gconstpointer)list->data;
    if (list->len == 0)
        g_string_append(text, _("Round the clock"));
    for (guint i = 0; i < list->len; i++) {
        const LuShift first = shifts[i];
        if (i > 0 && first.days == shifts[i - 1].days) {
            g_string_append(text, ",");
        } else {
            g_string_append(text, i > 0 ? "; " : "");
            append_days(text, first.days);
        }
        while (i + 1 < list->len && shifts[i + 1].days == first.days &&
               shifts[i + 1].from == shifts[i].to && shifts[i].to > shifts[i].from)
            i++;
        g_string_append_printf(text, " %s–%s", lu_time_of_day_to_text(first.from).str,
                               lu_time_of_day_to_text(shifts[i].to).str);
    }
}

char *lu_describe_plan_hours(const LuPlan *plan)
{
    static const char *const UNITS[] = {NULL, N_("Seconds"), N_("Minutes"), N_("Hours")};
    GString *text = g_string_new(NULL);
    if (plan->clock != NULL)
        append_shifts(text, plan->clock->shifts);
    else
        g_string_append(text, _("No clock"));
    if (plan->unit != LU_UNIT_NONE)
        g_string_append_printf(text, " · %s", _(UNITS[plan->unit]));
    return g_string_free(text, FALSE);
}

char *lu_describe_machine_hours(const LuPlan *plan, guint machine)
{
    const LuMachine *described = &plan->machines[machine];
    GString *text = g_string_new(NULL);
    if (described->shifts->len > 0)
        append_shifts(text, described->shifts);
    else
        g_string_append(text, _("The line’s hours"));
    if (described->available.kind != LU_MOMENT_NONE) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("Busy until %s"),
                               lu_label_moment(plan, described->available).str);
    }
    if (described->stops->len > 0) {
        const LuText first = lu_label_moment(plan, g_array_index(described->stops, LuStop, 0).from);
        g_string_append_c(text, '\n');
        if (described->stops->len == 1)
            g_string_append_printf(text, _("Stop from %s"), first.str);
        else
            g_string_append_printf(text, _("Planned stops: %u"), described->stops->len);
    }
    return g_string_free(text, FALSE);
}

char *lu_describe_operator_hours(const LuPlan *plan, guint person)
{
    const LuOperator *described = &plan->operators[person];
    GString *text = g_string_new(NULL);
    if (described->shifts->len > 0)
        append_shifts(text, described->shifts);
    if (described->stops->len == 0)
        return g_string_free(text, FALSE);
    const LuStop *stop = &g_array_index(described->stops, LuStop, described->stops->len - 1);
    const LuText from = lu_label_moment(plan, stop->from), to = lu_label_moment(plan, stop->to);
    g_autofree char *span = g_str_equal(from.str, to.str)
                                ? g_strdup(from.str)
                                : g_strjoin(" – ", from.str, to.str, NULL);
    g_string_append(text, text->len > 0 ? " · " : "");
    g_string_append_printf(text, _("Away %s"), span);
    g_string_append(text, described->stops->len > 1 ? ", …" : "");
    return g_string_free(text, FALSE);
}
