/* Short lists of named texts, in the order given: a job's details, and a plan's settings. */
#pragma once

#include <glib.h>

typedef struct {
    char *name, *text;
} LuNamedText;

/* Zeroed, it is empty. */
typedef struct {
    guint count;
    LuNamedText *items;
} LuFields;

/* NULL when there is no such field. */
const char *lu_fields_get(const LuFields *fields, const char *name);
/* Replaces or appends a field; a NULL `text` removes it. */
void lu_fields_set(LuFields *fields, const char *name, const char *text);

LuFields lu_fields_copy(const LuFields *fields);
void lu_fields_clear(LuFields *fields);
gboolean lu_fields_equal(const LuFields *a, const LuFields *b);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuFields, lu_fields_clear)
