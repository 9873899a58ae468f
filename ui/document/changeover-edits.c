#include "ui/document/changeover-edits.h"

#include "core/io/import/changeover-table.h"
#include "core/model/labels.h"
#include "core/model/time-text.h"

#include <glib/gi18n-lib.h>

static int compare_names(gconstpointer a, gconstpointer b)
{
    return g_utf8_collate(*(const char *const *)a, *(const char *const *)b);
}

/* `families` is nullable. */
static void add_once(GHashTable *seen, GPtrArray *families, char *family)
{
    if (family != NULL && g_hash_table_add(seen, family) && families != NULL)
        g_ptr_array_add(families, g_strdup(family));
}

GPtrArray *lu_families_of_jobs(const LuPlan *plan)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *families = g_ptr_array_new_with_free_func(g_free);
    for (guint job = 0; job < lu_plan_job_count(plan); job++)
        add_once(seen, families, lu_plan_job(plan, job)->family);
    g_ptr_array_sort(families, compare_names);
    return families;
}

GPtrArray *lu_families_without_jobs(const LuPlan *plan, guint machine)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *families = g_ptr_array_new_with_free_func(g_free);
    const GArray *pairs = plan->machines[machine].changeovers;
    for (guint job = 0; pairs->len > 0 && job < lu_plan_job_count(plan); job++)
        add_once(seen, NULL, lu_plan_job(plan, job)->family);
    add_once(seen, NULL, plan->machines[machine].cleared_family);
    for (guint i = 0; i < pairs->len; i++) {
        add_once(seen, families, g_array_index(pairs, LuChangeover, i).from);
        add_once(seen, families, g_array_index(pairs, LuChangeover, i).to);
    }
    g_ptr_array_sort(families, compare_names);
    return families;
}

gboolean lu_changeovers_set(LuDocument *document, guint machine, const char *from, const char *to,
                            const char *text, GError **error)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    LuTime time = LU_TIME_NONE;
    if (*text != '\0' && !lu_duration_parse(text, edited->unit, &time, NULL, error))
        return FALSE;
    lu_machine_set_changeover(&edited->machines[machine], from, to, time);
    return lu_document_apply(document, edited, _("Change a changeover"), error);
}

gboolean lu_changeovers_read(LuDocument *document, guint machine, GBytes *content,
                             const char *encoding, GError **error)
{
    guint count = 0;
    g_autoptr(LuTableFile) file = lu_table_file_read(content, encoding, 0, error);
    g_autoptr(LuPlan) edited = file != NULL ? lu_read_changeovers(lu_document_get_plan(document),
                                                                  machine, file, &count, error)
                                            : NULL;
    if (edited == NULL || !lu_document_apply(document, edited, _("Change a changeover"), error))
        return FALSE;
    lu_document_tell(
        document, TRUE,
        g_dngettext(GETTEXT_PACKAGE, "Read %u changeover", "Read %u changeovers", count), count);
    return TRUE;
}

/* Takes the pairs of `family` away, and unless `meant` is NULL gives their times to that. */
static gboolean hand_over_pairs(LuDocument *document, guint index, const char *family,
                                const char *meant, GError **error)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autoptr(LuPlan) edited = lu_plan_copy(plan);
    LuMachine *machine = &edited->machines[index];
    const GArray *pairs = plan->machines[index].changeovers;
    for (guint i = 0; i < pairs->len; i++) {
        const LuChangeover *pair = &g_array_index(pairs, LuChangeover, i);
        const char *from = g_str_equal(pair->from, family) ? meant : pair->from;
        const char *to = g_str_equal(pair->to, family) ? meant : pair->to;
        if (from == pair->from && to == pair->to)
            continue;
        lu_machine_set_changeover(machine, pair->from, pair->to, LU_TIME_NONE);
        if (meant == NULL)
            continue;
        const LuTime present = lu_machine_find_changeover(machine, from, to);
        if (present != LU_TIME_NONE && present != pair->time)
            return lu_fail(
                error, LU_ERROR_INVALID,
                _("From “%s” to “%s” already takes %s. Empty one of the two cells first"),
                lu_quote(from).str, lu_quote(to).str, lu_label_duration(plan, present).str);
        lu_machine_set_changeover(machine, from, to, pair->time);
    }
    return lu_document_apply(document, edited, _("Change a changeover"), error);
}

gboolean lu_changeovers_rename_family(LuDocument *document, guint machine, const char *family,
                                      const char *meant, GError **error)
{
    return hand_over_pairs(document, machine, family, meant, error);
}

void lu_changeovers_remove_family(LuDocument *document, guint machine, const char *family)
{
    hand_over_pairs(document, machine, family, NULL, NULL);
}
