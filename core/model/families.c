#include "core/model/families.h"

static char *key_of(const char *family)
{
    /* A longer one is refused anyway, and normalising is slow. */
    if (g_utf8_strlen(family, -1) > LU_MAX_NAME_CHARACTERS)
        return g_strdup(family);
    g_autofree char *folded = g_utf8_casefold(family, -1);
    g_autoptr(GString) key = g_string_new(NULL);
    for (const char *c = folded; *c != '\0'; c = g_utf8_next_char(c)) {
        if (!g_unichar_isspace(g_utf8_get_char(c)))
            g_string_append_unichar(key, g_utf8_get_char(c));
    }
    return g_utf8_normalize(key->str, -1, G_NORMALIZE_NFKC);
}

const char *lu_spell_family(GHashTable *families, const char *text)
{
    g_autofree char *key = key_of(text);
    char *known = g_hash_table_lookup(families, key);
    if (known == NULL)
        g_hash_table_insert(families, g_steal_pointer(&key), known = g_strdup(text));
    return known;
}

GHashTable *lu_plan_index_families(const LuPlan *plan, const LuJob *but)
{
    GHashTable *families = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const GArray *pairs = plan->machines[machine].changeovers;
        for (guint i = 0; i < 2 * pairs->len; i++) {
            const LuChangeover *pair = &g_array_index(pairs, LuChangeover, i / 2);
            char *family = i % 2 == 0 ? pair->from : pair->to;
            if (g_hash_table_add(seen, family))
                lu_spell_family(families, family);
        }
    }
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        const LuJob *job = lu_plan_job(plan, index);
        if (job->family != NULL && (but == NULL || job->id != but->id) &&
            g_hash_table_add(seen, job->family))
            lu_spell_family(families, job->family);
    }
    return families;
}
