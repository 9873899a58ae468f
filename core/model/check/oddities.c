/* lu_plan_find_oddities(): values that are allowed, but do nothing. */
#include "core/model/plan.h"

#include <glib/gi18n-lib.h>

#define MAX_NOTICES 10

/* What two spellings of one family have in common: all but case, spaces and composition. */
static char *family_key(const char *family)
{
    g_autofree char *normal = g_utf8_normalize(family, -1, G_NORMALIZE_ALL);
    return g_strstrip(g_utf8_casefold(normal, -1));
}

typedef struct {
    GHashTable *used;   /* the jobs' families, and those already told of */
    GHashTable *by_key; /* family_key() → a job's family */
    GPtrArray *notices;
    guint count;
} Families;

static void look_for(Families *families, const LuMachine *machine, char *family)
{
    if (!g_hash_table_add(families->used, family) || ++families->count > MAX_NOTICES)
        return;
    g_autofree char *key = family_key(family);
    const char *meant = g_hash_table_lookup(families->by_key, key);
    if (meant != NULL)
        lu_notice(families->notices,
                  _("A changeover of “%s” names the family “%s”, which no job has, so it does "
                    "nothing. Jobs have “%s”"),
                  lu_quote(machine->name).str, lu_quote(family).str, lu_quote(meant).str);
    else
        lu_notice(families->notices,
                  _("A changeover of “%s” names the family “%s”, which no job has, so it does "
                    "nothing"),
                  lu_quote(machine->name).str, lu_quote(family).str);
}

void lu_plan_find_oddities(const LuPlan *plan, GPtrArray *notices)
{
    g_autoptr(GHashTable) used = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        char *family = lu_plan_job(plan, job)->family;
        if (family != NULL && g_hash_table_add(used, family))
            g_hash_table_insert(by_key, family_key(family), family);
    }
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (plan->machines[machine].cleared_family != NULL)
            g_hash_table_add(used, plan->machines[machine].cleared_family);
    }
    Families families = {used, by_key, notices, 0};
    for (guint index = 0; index < plan->machine_count && lu_plan_job_count(plan) > 0; index++) {
        const LuMachine *machine = &plan->machines[index];
        for (guint i = 0; i < machine->changeovers->len; i++) {
            look_for(&families, machine, g_array_index(machine->changeovers, LuChangeover, i).from);
            look_for(&families, machine, g_array_index(machine->changeovers, LuChangeover, i).to);
        }
    }
    if (families.count > MAX_NOTICES)
        lu_notice(notices, _("Changeovers name %u families that no job has"), families.count);
}
