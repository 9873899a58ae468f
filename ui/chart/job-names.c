#include "ui/chart/job-names.h"

#define SEPARATORS " -_#/:"
#define DIGITS "0123456789"
#define MOST_SHORT_CHARACTERS 4
#define LEAST_TAIL 3

typedef struct {
    const char *text;
    guint job;
} Entry;

static int compare_entries(const void *a, const void *b)
{
    return strcmp(((const Entry *)a)->text, ((const Entry *)b)->text);
}

/* For each text, the most bytes at its start that another has too. In sorted order, that other is
 * one of its neighbours. */
static guint *shared_starts(const char *const *texts, guint count)
{
    g_autofree Entry *sorted = g_new(Entry, count + 1);
    for (guint job = 0; job < count; job++)
        sorted[job] = (Entry){texts[job], job};
    qsort(sorted, count, sizeof *sorted, compare_entries);

    guint *shared = g_new0(guint, count + 1);
    for (guint i = 1; i < count; i++) {
        guint same = 0;
        while (sorted[i].text[same] != '\0' && sorted[i].text[same] == sorted[i - 1].text[same])
            same++;
        shared[sorted[i].job] = same;
        shared[sorted[i - 1].job] = MAX(shared[sorted[i - 1].job], same);
    }
    return shared;
}

/* A word begins after a separator, and a number after two letters or more. */
static const char *last_word_within(const char *name, guint length)
{
    for (const char *c = name + length; c > name; c--) {
        gboolean begins_number = g_ascii_isdigit(c[0]) && c - name >= 2 && g_ascii_isalpha(c[-1]) &&
                                 g_ascii_isalpha(c[-2]);
        if (begins_number || (strchr(SEPARATORS, c[-1]) && !strchr(SEPARATORS, c[0])))
            return c;
    }
    return name;
}

/* "A-1" and "B-1" keep their letters, whatever other names begin with them. */
static void find_cores(const char *const *names, guint count, const char **cores)
{
    g_autofree guint *shared = shared_starts(names, count);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) repeated = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint job = 0; job < count; job++)
        g_hash_table_add(seen, (gpointer)names[job]);
    for (guint job = 0; job < count; job++) {
        cores[job] = last_word_within(names[job], shared[job]);
        if (cores[job] != names[job] && !g_hash_table_add(seen, (gpointer)cores[job]))
            g_hash_table_add(repeated, (gpointer)cores[job]);
    }
    for (guint job = 0; job < count; job++)
        if (g_hash_table_contains(repeated, cores[job]))
            cores[job] = names[job];
}

static guint *shared_ends(const char *const *names, guint count)
{
    g_auto(GStrv) reversed = g_new0(char *, count + 1);
    for (guint job = 0; job < count; job++)
        reversed[job] = g_strreverse(g_strdup(names[job]));
    return shared_starts((const char *const *)reversed, count);
}

static LuNameParts parts_of(const char *core, guint shared_start, guint shared_end)
{
    guint length = strlen(core), telling = MIN(shared_start + 1, length);
    while ((core[telling] & 0xC0) == 0x80)
        telling++;
    /* An ellipsis takes the room of one digit, so it must save more. */
    guint kept = MAX(shared_end + 1, LEAST_TAIL);
    gboolean has_tail = kept + 1 < length && strspn(core + length - kept - 1, DIGITS) == kept + 1;
    return (LuNameParts){core, telling, has_tail ? core + length - kept : NULL};
}

LuJobNames *lu_job_names_new(const LuPlan *plan)
{
    guint count = lu_plan_job_count(plan);
    g_autofree const char **names = g_new0(const char *, count + 1);
    g_autofree const char **cores = g_new0(const char *, count + 1);
    for (guint job = 0; job < count; job++)
        names[job] = lu_plan_job(plan, job)->name;
    find_cores(names, count, cores);
    g_autofree guint *starts = shared_starts(cores, count);
    g_autofree guint *ends = shared_ends(names, count);

    LuJobNames *self = g_malloc(sizeof *self + count * sizeof(LuNameParts));
    self->are_short = self->numbered = TRUE;
    for (guint job = 0; job < count; job++) {
        self->parts[job] = parts_of(cores[job], starts[job], ends[job]);
        self->are_short &= g_utf8_strlen(names[job], 64) <= MOST_SHORT_CHARACTERS;
        self->numbered &= strcspn(cores[job], DIGITS) >= strcspn(cores[job], " ");
    }
    self->numbered &= !self->are_short;
    return self;
}
