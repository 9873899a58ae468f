/* The checks of stages, machines and links. */
#include "core/model/check/parts.h"

#include <glib/gi18n-lib.h>

#include "core/model/check/values.h"
#include "core/model/clock-text.h"

static gboolean check_changeovers(const LuMachine *machine, GError **error)
{
    g_autoptr(GHashTable) pairs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < machine->changeovers->len; i++) {
        const LuChangeover *pair = &g_array_index(machine->changeovers, LuChangeover, i);
        gboolean valid = lu_check_name(pair->from, error) && lu_check_name(pair->to, error) &&
                         lu_check_duration(pair->time, error);
        if (valid && g_str_equal(pair->from, pair->to) && pair->time != 0)
            valid = lu_fail(error, LU_ERROR_INVALID, _("There is no changeover within a family"));
        /* No valid UTF-8 holds the byte 0xff. */
        if (valid && !g_hash_table_add(pairs, g_strconcat(pair->from, "\xff", pair->to, NULL)))
            valid = lu_fail(error, LU_ERROR_INVALID, _("It is given twice"));
        if (!valid)
            return lu_fail_at(error, _("Machine “%s”, changeover from “%s” to “%s”"),
                              lu_quote(machine->name).str, lu_quote(pair->from).str,
                              lu_quote(pair->to).str);
    }
    return TRUE;
}

static gboolean check_stop(const LuPlan *plan, const LuStop *stop, GError **error)
{
    if (stop->from.kind == LU_MOMENT_NONE || stop->to.kind == LU_MOMENT_NONE)
        return lu_fail(error, LU_ERROR_INVALID, _("A stop needs a beginning and an end"));
    if (!lu_check_moment(plan, stop->from, FALSE, error) ||
        !lu_check_moment(plan, stop->to, FALSE, error))
        return FALSE;
    const LuInterval span = lu_plan_resolve_stop(plan, stop);
    gboolean has_length = span.to > span.from;
    if (lu_moment_is_dated(stop->from) && lu_moment_is_dated(stop->to)) {
        const LuPeriod period = lu_period_between(stop->from, stop->to);
        has_length = period.to > period.from;
    }
    return has_length || lu_fail(error, LU_ERROR_INVALID, _("A stop must end after it begins"));
}

gboolean lu_check_hours(const LuPlan *plan, const char *whose, const GArray *shifts,
                        const GArray *stops, GError **error)
{
    if (shifts->len > 0 && plan->clock == NULL)
        return lu_fail(error, LU_ERROR_NEEDS_CLOCK,
                       _("%s has its own hours, so the plan needs a start"), whose);
    if (!lu_shifts_check((gconstpointer)shifts->data, shifts->len, error))
        return lu_fail_at(error, _("%s, hours"), whose);
    if (stops->len > LU_MAX_STOPS)
        return lu_fail(error, LU_ERROR_LIMIT, _("%s has %u stops; the limit is %d"), whose,
                       stops->len, LU_MAX_STOPS);
    for (guint i = 0; i < stops->len; i++) {
        if (!check_stop(plan, &g_array_index(stops, LuStop, i), error))
            return lu_fail_at(error, _("%s, stop %u"), whose, i + 1);
    }
    return TRUE;
}

static gboolean check_name_is_own(const LuPlan *plan, const LuMachine *machine, GError **error)
{
    return &plan->machines[lu_plan_find_machine(plan, machine->name)] == machine ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("Two machines are named “%s”; each needs a name of its own"),
                   lu_quote(machine->name).str);
}

static gboolean check_machine(const LuPlan *plan, guint index, GError **error)
{
    const LuMachine *machine = &plan->machines[index];
    if (!lu_check_name(machine->name, error))
        return lu_fail_at(error, _("Machine %u"), index + 1);
    const LuQuote name = lu_quote(machine->name);
    if (!lu_check_moment(plan, machine->available, FALSE, error) ||
        !lu_check_optional(machine->down_until, error) ||
        !lu_check_optional(machine->cleared_leave, error))
        return lu_fail_at(error, _("Machine “%s”, availability"), name.str);
    if (!lu_check_duration(machine->changeover, error))
        return lu_fail_at(error, _("Machine “%s”, changeover"), name.str);
    g_autofree char *whose = g_strdup_printf(_("Machine “%s”"), name.str);
    return check_name_is_own(plan, machine, error) && check_changeovers(machine, error) &&
           lu_check_hours(plan, whose, machine->shifts, machine->stops, error);
}

static gboolean check_link(const LuLink *link, GError **error)
{
    g_assert(link->has_transporter ||
             (link->loaded == 0 && link->empty == 0 && link->more_carts == 0));
    if (lu_link_cart_count(link) > LU_MAX_CARTS)
        return lu_fail(error, LU_ERROR_LIMIT, _("A link is limited to %d carts"), LU_MAX_CARTS);
    return lu_check_duration(link->loaded, error) && lu_check_duration(link->empty, error);
}

static gboolean check_stage(const LuPlan *plan, guint index, GError **error)
{
    const LuStage *stage = &plan->stages[index];
    gboolean valid = stage->name == NULL || lu_check_name(stage->name, error);
    for (guint cart = 0; valid && cart < stage->cleared_trip_count; cart++)
        valid = lu_check_duration(stage->cleared_trips[cart], error);
    if (!valid)
        return lu_fail_at(error, _("Stage %u"), index + 1);
    if (lu_plan_find_stage(plan, lu_plan_stage_name(plan, index)) != index)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("Two stages are named “%s”; each needs a name of its own"),
                       lu_quote(lu_plan_stage_name(plan, index)).str);
    return check_link(&plan->links[index], error) ||
           lu_fail_at(error, _("Transporter after “%s”"),
                      lu_quote(lu_plan_stage_name(plan, index)).str);
}

gboolean lu_check_line(const LuPlan *plan, GError **error)
{
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (!lu_plan_is_stand_in(plan, machine) && !check_machine(plan, machine, error))
            return FALSE;
    }
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        if (!check_stage(plan, stage, error))
            return FALSE;
    }
    return TRUE;
}
