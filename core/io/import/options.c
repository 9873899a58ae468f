#include "core/io/import/options.h"

static const char *const role_codes[LU_ROLE_COUNT] = {
    [LU_ROLE_IGNORE] = "ignore",   [LU_ROLE_JOB] = "job",         [LU_ROLE_TIME] = "time",
    [LU_ROLE_DUE] = "due",         [LU_ROLE_RELEASE] = "release", [LU_ROLE_WEIGHT] = "weight",
    [LU_ROLE_FAMILY] = "family",   [LU_ROLE_PINNED] = "pinned",   [LU_ROLE_QUANTITY] = "quantity",
    [LU_ROLE_MACHINE] = "machine", [LU_ROLE_STEP] = "step",       [LU_ROLE_DETAIL] = "detail",
    [LU_ROLE_SETUP] = "setup",     [LU_ROLE_STAGE] = "stage",     [LU_ROLE_UNIT] = "unit",
    [LU_ROLE_BASE] = "base",       [LU_ROLE_FIXED] = "fixed",     [LU_ROLE_AFTER] = "after",
    [LU_ROLE_STATUS] = "status",   [LU_ROLE_MADE] = "done",       [LU_ROLE_ROUTE] = "route",
    [LU_ROLE_INTO] = "into",       [LU_ROLE_BATCH] = "batch",
};

static void clear_choice(gpointer choice)
{
    g_free(((LuRoleChoice *)choice)->column);
}

void lu_layout_options_set_role(LuLayoutOptions *options, const char *column, LuRole role,
                                gboolean if_present)
{
    LuRoleChoice choice = {g_strdup(column), role, if_present};

    if (options->roles == NULL) {
        options->roles = g_array_new(FALSE, FALSE, sizeof(LuRoleChoice));
        g_array_set_clear_func(options->roles, clear_choice);
    }
    for (guint i = options->roles->len; i-- > 0;) {
        if (g_str_equal(g_array_index(options->roles, LuRoleChoice, i).column, choice.column))
            g_array_remove_index(options->roles, i);
    }
    g_array_append_val(options->roles, choice);
}

void lu_layout_options_set_row(LuLayoutOptions *options, guint row, gboolean is_job)
{
    LuRowChoice choice = {row, is_job};

    if (options->rows == NULL)
        options->rows = g_array_new(FALSE, FALSE, sizeof(LuRowChoice));
    g_array_append_val(options->rows, choice);
}

static LuLayoutOptions copy_layout(const LuLayoutOptions *options)
{
    LuLayoutOptions copy = *options;

    copy.sheet = g_strdup(options->sheet);
    copy.where = g_strdup(options->where);
    copy.rows = options->rows != NULL ? g_array_copy(options->rows) : NULL;
    copy.roles = NULL;
    for (guint i = 0; options->roles != NULL && i < options->roles->len; i++) {
        const LuRoleChoice *choice = &g_array_index(options->roles, LuRoleChoice, i);

        lu_layout_options_set_role(&copy, choice->column, choice->role, choice->if_present);
    }
    return copy;
}

void lu_layout_options_clear(LuLayoutOptions *options)
{
    g_free(options->sheet);
    g_free(options->where);
    g_clear_pointer(&options->roles, g_array_unref);
    g_clear_pointer(&options->rows, g_array_unref);
    *options = (LuLayoutOptions){0};
}

LuTableOptions lu_table_options_copy(const LuTableOptions *options)
{
    LuTableOptions copy = *options;

    copy.encoding = g_strdup(options->encoding);
    copy.routings_path = g_strdup(options->routings_path);
    copy.join = g_strdup(options->join);
    copy.routing_join = g_strdup(options->routing_join);
    for (LuList list = 0; list < LU_LIST_COUNT; list++)
        copy.layouts[list] = copy_layout(&options->layouts[list]);
    return copy;
}

void lu_table_options_clear(LuTableOptions *options)
{
    g_free(options->encoding);
    g_free(options->routings_path);
    g_free(options->join);
    g_free(options->routing_join);
    for (LuList list = 0; list < LU_LIST_COUNT; list++)
        lu_layout_options_clear(&options->layouts[list]);
    *options = (LuTableOptions){0};
}

char *lu_add_way_out(const char *refusal, const char *way_out)
{
    return g_strjoin(g_str_has_suffix(refusal, ".") || g_str_has_suffix(refusal, "?") ? " " : ". ",
                     refusal, way_out, NULL);
}

const char *lu_role_to_code(LuRole role)
{
    return role_codes[role];
}

gboolean lu_role_from_code(const char *code, LuRole *role)
{
    for (LuRole each = 0; each < LU_ROLE_COUNT; each++) {
        if (g_ascii_strcasecmp(code, role_codes[each]) == 0) {
            *role = each;
            return TRUE;
        }
    }
    return FALSE;
}
