#include "core/io/import/read/distinct-names.h"

#include <glib/gi18n-lib.h>

#define LISTED_RENAMES 3

/* Keeps repeated names apart, without taking one that the table itself uses further on. */
typedef struct {
    GHashTable *written; /* every name in the table */
    GHashTable *uses;    /* name → the last number that it was given out with */
} Namer;

static void namer_clear(Namer *namer)
{
    g_hash_table_unref(namer->written);
    g_hash_table_unref(namer->uses);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Namer, namer_clear)

static Namer namer_new(const GPtrArray *names)
{
    Namer namer = {g_hash_table_new(g_str_hash, g_str_equal),
                   g_hash_table_new(g_str_hash, g_str_equal)};

    for (guint i = 0; i < names->len; i++)
        g_hash_table_add(namer.written, g_ptr_array_index(names, i));
    return namer;
}

static char *namer_take(Namer *namer, char *wanted)
{
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(namer->uses, wanted));
    char *name = NULL;

    do {
        g_free(name);
        name = ++number == 1 ? g_strdup(wanted) : g_strdup_printf("%s (%u)", wanted, number);
    } while (number > 1 && g_hash_table_contains(namer->written, name));
    g_hash_table_insert(namer->uses, wanted, GUINT_TO_POINTER(number));
    return name;
}

GPtrArray *lu_keep_apart(const GPtrArray *names, GPtrArray *notices)
{
    GPtrArray *distinct = g_ptr_array_new_with_free_func(g_free);
    g_auto(Namer) namer = namer_new(names);
    guint renamed = 0;

    for (guint i = 0; i < names->len; i++) {
        char *wanted = g_ptr_array_index(names, i), *name = namer_take(&namer, wanted);

        if (!g_str_equal(name, wanted) && ++renamed <= LISTED_RENAMES)
            lu_notice(notices, _("The name “%s” is repeated, and was kept apart as “%s”."), wanted,
                      name);
        g_ptr_array_add(distinct, name);
    }
    if (renamed > LISTED_RENAMES)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%u more repeated name was kept apart.",
                              "%u more repeated names were kept apart.", renamed - LISTED_RENAMES),
                  renamed - LISTED_RENAMES);
    return distinct;
}
