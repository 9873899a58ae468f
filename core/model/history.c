#include "core/model/history.h"

static void clear_event(gpointer data)
{
    for (LuNameKind kind = 0; kind < LU_NAME_KIND_COUNT; kind++)
        g_free((char *)((LuEvent *)data)->names[kind]);
}

GArray *lu_history_new(void)
{
    GArray *history = g_array_new(FALSE, FALSE, sizeof(LuEvent));
    g_array_set_clear_func(history, clear_event);
    return history;
}

GArray *lu_history_copy(const GArray *history)
{
    GArray *copy = lu_history_new();
    for (guint i = 0; i < lu_history_length(history); i++)
        lu_history_add(copy, *lu_history_event(history, i));
    return copy;
}

void lu_history_add(GArray *history, LuEvent event)
{
    for (LuNameKind kind = 0; kind < LU_NAME_KIND_COUNT; kind++)
        event.names[kind] = g_strdup(event.names[kind]);
    g_array_append_val(history, event);
}

static gboolean events_equal(const LuEvent *a, const LuEvent *b)
{
    for (LuNameKind kind = 0; kind < LU_NAME_KIND_COUNT; kind++) {
        if (g_strcmp0(a->names[kind], b->names[kind]) != 0)
            return FALSE;
    }
    return a->kind == b->kind && lu_moment_equal(a->from, b->from) &&
           lu_moment_equal(a->to, b->to) && lu_moment_equal(a->due, b->due) &&
           a->planned == b->planned && a->worked == b->worked;
}

gboolean lu_history_equal(const GArray *a, const GArray *b)
{
    gboolean equal = lu_history_length(a) == lu_history_length(b);
    for (guint i = 0; equal && a != b && i < lu_history_length(a); i++)
        equal = events_equal(lu_history_event(a, i), lu_history_event(b, i));
    return equal;
}

void lu_history_rename(GArray **history, LuNameKind kind, const char *old, const char *name)
{
    if (*history == NULL)
        return;
    g_autoptr(GArray) before = *history;
    *history = lu_history_new();
    for (guint i = 0; i < before->len; i++) {
        LuEvent event = *lu_history_event(before, i);
        if (g_strcmp0(event.names[kind], old) == 0)
            event.names[kind] = name;
        lu_history_add(*history, event);
    }
}
