#include "core/model/fields.h"

#include <string.h>

static guint index_of(const LuFields *fields, const char *name)
{
    guint index = 0;
    while (index < fields->count && !g_str_equal(fields->items[index].name, name))
        index++;
    return index;
}

const char *lu_fields_get(const LuFields *fields, const char *name)
{
    const guint index = index_of(fields, name);
    return index < fields->count ? fields->items[index].text : NULL;
}

void lu_fields_set(LuFields *fields, const char *name, const char *text)
{
    const guint index = index_of(fields, name);
    char *copy = g_strdup(text);
    if (index == fields->count) {
        if (copy == NULL)
            return;
        fields->items = g_renew(LuNamedText, fields->items, fields->count + 1);
        fields->items[fields->count++] = (LuNamedText){g_strdup(name), copy};
        return;
    }
    LuNamedText *field = &fields->items[index];
    g_free(field->text);
    field->text = copy;
    if (copy == NULL) {
        g_free(field->name);
        memmove(field, field + 1, (--fields->count - index) * sizeof(LuNamedText));
    }
}

LuFields lu_fields_copy(const LuFields *fields)
{
    const LuFields copy = {fields->count, g_new(LuNamedText, fields->count)};
    for (guint i = 0; i < fields->count; i++)
        copy.items[i] =
            (LuNamedText){g_strdup(fields->items[i].name), g_strdup(fields->items[i].text)};
    return copy;
}

void lu_fields_clear(LuFields *fields)
{
    for (guint i = 0; i < fields->count; i++) {
        g_free(fields->items[i].name);
        g_free(fields->items[i].text);
    }
    g_free(fields->items);
    *fields = (LuFields){0};
}

gboolean lu_fields_equal(const LuFields *a, const LuFields *b)
{
    gboolean equal = a->count == b->count;
    for (guint i = 0; equal && i < a->count; i++)
        equal = g_str_equal(a->items[i].name, b->items[i].name) &&
                g_str_equal(a->items[i].text, b->items[i].text);
    return equal;
}
