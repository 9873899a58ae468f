#include "core/io/plan/plan-read.h"

#include <glib/gi18n-lib.h>

#include "core/io/plan/history-file.h"
#include "core/io/plan/issued-file.h"
#include "core/io/plan/migrate.h"
#include "core/io/plan/plan-file.h"
#include "core/io/plan/read-clock.h"
#include "core/io/plan/read-jobs.h"
#include "core/io/plan/read-line.h"
#include "core/io/plan/read-listing.h"
#include "core/model/sequence.h"

#define PLAN_KEYS                                                                                  \
    "format", "version", "title", "unit", "start", "time_zone", "calendar", "machines", "links",   \
        "jobs", "sequence", "alpha", "scenarios", "replanned_at", "goal", "import", "last_read",   \
        "view", "passing", "operators", "spread", "issued", "first_issued", "history",             \
        "quantity_detail", "part_detail"

static guint read_version(const LuValue *root)
{
    LuValue format = lu_value_optional(root, "format");
    if (!lu_value_is_text(&format) || !g_str_equal(lu_value_text(format), LU_PLAN_FORMAT))
        lu_value_refuse(root, LU_ERROR_INVALID,
                        _("This is not a Lineup plan: it lacks \"format\": \"%s\""),
                        LU_PLAN_FORMAT);
    guint version = lu_value_whole(lu_value_required(root, "version"), 1, G_MAXINT);
    if (version > LU_PLAN_VERSION)
        lu_value_refuse(root, LU_ERROR_NEWER,
                        _("This plan has version %u and needs a newer release of Lineup. This "
                          "release reads version %d"),
                        version, LU_PLAN_VERSION);
    return version;
}

/* NULL when the list is absent or refused. */
static guint *read_order(LuValue list, const LuPlan *plan)
{
    g_autofree const char **names = g_new0(const char *, lu_value_length(&list) + 1);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);)
        names[entry.index] = lu_value_text(entry);
    if (!list.node || list.reader->error)
        return NULL;
    GError *error = NULL;
    guint *order = lu_plan_order_from_names(plan, names, &error);
    if (error)
        lu_value_take_error(&list, error);
    return order;
}

static void read_scenarios(LuValue list, LuPlan *plan)
{
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    if (lu_value_length(&list) > LU_MAX_SCENARIOS)
        lu_value_refuse(&list, LU_ERROR_LIMIT, _("There are %u scenarios; the limit is %d"),
                        lu_value_length(&list), LU_MAX_SCENARIOS);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_name(&entry, names, LU_KEYS("name", "sequence"));
        g_autofree guint *order = read_order(lu_value_required(&entry, "sequence"), plan);
        if (!list.reader->error)
            lu_plan_set_scenario(plan, entry.name, order);
    }
}

static void read_alpha(LuValue value, LuPlan *plan)
{
    if (!value.node)
        return;
    LuTime alpha = lu_value_is_text(&value) ? -1 : lu_value_time(value);
    if (alpha < 0 || alpha > LU_TICKS)
        lu_value_refuse(&value, LU_ERROR_INVALID, _("This must be a number from 0 to 1"));
    else
        plan->alpha = (guint)(alpha * LU_ALPHA_ONE / LU_TICKS);
}

static void read_spread(LuValue value, LuPlan *plan)
{
    if (!value.node)
        return;
    const LuTime spread = lu_value_is_text(&value) ? -1 : lu_value_time(value);
    plan->has_spread = TRUE;
    if (spread < 0 || spread > LU_MAX_SPREAD * LU_THOUSANDTH)
        lu_value_refuse(&value, LU_ERROR_INVALID, _("This must be a number from 0 to 0.5"));
    else
        plan->spread = (guint)(spread / LU_THOUSANDTH);
}

static void read_goal(LuValue value, LuPlan *plan)
{
    const char *name = lu_value_text(value);
    plan->has_goal = name && lu_objective_from_name(name, &plan->goal);
    if (name && !plan->has_goal)
        lu_value_refuse(&value, LU_ERROR_INVALID,
                        _("The goal must be on-time, late-jobs, tradeoff, makespan, tardiness, "
                          "max-lateness or idle"));
}

void lu_plan_read(LuPlanReader *reader, JsonNode *root_node)
{
    LuPlan *plan = reader->plan;
    const LuValue root = {.reader = reader, .node = root_node};
    const gboolean is_old = read_version(&root) < LU_PLAN_VERSION;
    lu_value_is_object(&root, is_old ? LU_KEYS(PLAN_KEYS, LU_OLD_PLAN_KEY) : LU_KEYS(PLAN_KEYS));

    plan->title = lu_value_copy_text(lu_value_optional(&root, "title"));
    lu_read_clock(&root, plan);
    lu_read_line(&root, plan);
    lu_read_jobs(lu_value_required(&root, "jobs"), plan);
    g_autofree guint *order = read_order(lu_value_optional(&root, "sequence"), plan);
    if (order)
        lu_plan_set_order(plan, order);
    read_alpha(lu_value_optional(&root, "alpha"), plan);
    read_scenarios(lu_value_optional(&root, "scenarios"), plan);
    plan->replanned_at = lu_value_time(lu_value_optional(&root, "replanned_at"));
    read_goal(lu_value_optional(&root, "goal"), plan);
    read_spread(lu_value_optional(&root, "spread"), plan);
    plan->issued = lu_read_issued(lu_value_optional(&root, "issued"));
    plan->first_issued = lu_read_issued(lu_value_optional(&root, "first_issued"));
    lu_read_history(lu_value_optional(&root, "history"), plan);
    plan->quantity_detail = lu_value_copy_text(lu_value_optional(&root, "quantity_detail"));
    plan->part_detail = lu_value_copy_text(lu_value_optional(&root, "part_detail"));
    lu_value_fields(lu_value_optional(&root, "import"), &plan->import);
    lu_read_listing(lu_value_optional(&root, "last_read"), plan);
    lu_value_fields(lu_value_optional(&root, "view"), &plan->view);
    if (is_old && !reader->error)
        lu_plan_migrate(&root, plan);
}
