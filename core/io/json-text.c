#include "core/io/json-text.h"

void lu_json_append_string(GString *json, const char *text)
{
    g_string_append_c(json, '"');
    for (const char *c = text; *c; c++) {
        if (*c == '"' || *c == '\\')
            g_string_append_c(json, '\\');
        if ((guchar)*c < 0x20)
            g_string_append_printf(json, "\\u%04x", (guint)*c);
        else
            g_string_append_c(json, *c);
    }
    g_string_append_c(json, '"');
}

static gboolean follows_a_member(const GString *json)
{
    char last = json->str[json->len - 1];
    return last != '{' && last != ' ';
}

void lu_json_append_key(GString *json, const char *key)
{
    if (follows_a_member(json))
        g_string_append(json, ", ");
    lu_json_append_string(json, key);
    g_string_append(json, ": ");
}

void lu_json_append_top_key(GString *json, const char *key)
{
    g_string_append_printf(json, "%s\n  \"%s\": ", follows_a_member(json) ? "," : "", key);
}

void lu_json_begin_line(GString *json, guint index, guint depth)
{
    g_string_append_printf(json, "%s\n%*s", index ? "," : "[", (int)depth * 2, "");
}

void lu_json_end_lines(GString *json, guint count, guint depth)
{
    if (count)
        g_string_append_printf(json, "\n%*s]", (int)(depth - 1) * 2, "");
    else
        g_string_append(json, "[]");
}

void lu_json_append_order(GString *json, const LuPlan *plan, const guint *order)
{
    g_string_append_c(json, '[');
    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        if (position)
            g_string_append(json, ", ");
        lu_json_append_string(json, lu_plan_job(plan, order[position])->name);
    }
    g_string_append_c(json, ']');
}

void lu_json_append_strings(GString *json, const char *const *texts)
{
    g_string_append_c(json, '[');
    for (guint i = 0; texts[i] != NULL; i++)
        lu_json_append_string(g_string_append(json, i > 0 ? ", " : ""), texts[i]);
    g_string_append_c(json, ']');
}
