#include "core/io/import/time-columns.h"

#include <string.h>

/* `name` without the words that say which part of the time it is. */
static char *machine_of(const char *name)
{
    g_auto(GStrv) words = g_strsplit_set(name, " _", -1);
    GString *machine = g_string_new(NULL);

    for (char **word = words; *word != NULL; word++) {
        LuWord meaning = lu_heading_word(*word, NULL);
        LuText key = lu_word_key(*word);

        if (meaning != LU_WORD_SETUP && meaning != LU_WORD_TIME && *key.str != '\0' &&
            !lu_key_has_word(&key, "|set|up|cycle|준비|가공|"))
            g_string_append_printf(machine, machine->len > 0 ? " %s" : "%s", *word);
    }
    return g_string_free(machine, FALSE);
}

guint lu_find_setup_owner(const LuTable *table, guint setup)
{
    g_autofree char *machine = machine_of(table->columns[setup].name);
    guint times = lu_table_count_role(table, LU_ROLE_TIME), place = 0, by_place = LU_NOWHERE;

    if (times > LU_MAX_MACHINES)
        return LU_NOWHERE;
    for (guint i = 0; i < setup; i++)
        place += table->columns[i].role == LU_ROLE_SETUP;
    for (guint i = 0, met = 0; i < table->grid.column_count; i++) {
        if (table->columns[i].role != LU_ROLE_TIME)
            continue;
        g_autofree char *own = machine_of(table->columns[i].name);
        if ((times == 1 && (*machine == '\0' || *own == '\0')) ||
            (*machine != '\0' && lu_same_but_for_case(own, machine)))
            return i;
        if (met++ == place)
            by_place = i;
    }
    return times > 1 && times == lu_table_count_role(table, LU_ROLE_SETUP) ? by_place : LU_NOWHERE;
}

/* The nearest column with `role` after `column`, or else before it. */
static guint find_near(const LuTable *table, guint column, LuRole role, gboolean after_first)
{
    guint before = LU_NOWHERE;

    for (guint i = 0; i < table->grid.column_count; i++) {
        if (table->columns[i].role != role)
            continue;
        if (i > column)
            return after_first || before == LU_NOWHERE ? i : before;
        before = i;
    }
    return before;
}

guint lu_find_unit_column(const LuTable *table, guint column)
{
    return find_near(table, column, LU_ROLE_UNIT, TRUE);
}

gboolean lu_column_is_alternative(const LuTableColumn *column)
{
    LuText key = lu_word_key(column->name);

    return lu_key_has_word(&key, "|alt|alternate|alternative|backup|secondary|대체|");
}

gboolean lu_rows_hold_routes(const LuTable *table)
{
    guint count = 0;

    for (guint i = 0; i < table->grid.column_count; i++)
        count += table->columns[i].role == LU_ROLE_MACHINE &&
                 !lu_column_is_alternative(&table->columns[i]);
    return count > 1;
}

/* A machine and its alternative may have one time between them. */
static void share_times(GArray *groups)
{
    for (guint i = 1; i < groups->len; i++) {
        LuTimeColumns *group = &g_array_index(groups, LuTimeColumns, i);
        GArray *from = group->columns->len > 0 ? group->columns : group[-1].columns;
        GArray *to = group->columns->len > 0 ? group[-1].columns : group->columns;

        if (group->is_alternative && to->len == 0)
            g_array_append_vals(to, from->data, from->len);
    }
}

static void clear_time_columns(gpointer data)
{
    LuTimeColumns *group = data;

    g_free(group->name);
    g_array_unref(group->columns);
}

/* The role of the columns that each start a group. */
static LuRole leading_role(const LuTable *table)
{
    if (lu_table_has_role(table, LU_ROLE_MACHINE))
        return LU_ROLE_MACHINE;
    if (!lu_table_lists_operations(table))
        return LU_ROLE_TIME;

    const LuTableColumn *first = &table->columns[lu_table_find_role(table, LU_ROLE_TIME)];
    if (lu_table_count_role(table, LU_ROLE_TIME) > 1 && first->subject != LU_WORD_TIME &&
        first->word != LU_WORD_SETUP)
        return LU_ROLE_TIME;
    return lu_table_has_role(table, LU_ROLE_STAGE) ? LU_ROLE_STAGE : LU_ROLE_STEP;
}

static guint find_leader(const LuTable *table, guint column, LuRole leading)
{
    if (leading != LU_ROLE_TIME)
        return find_near(table, column, leading, FALSE);
    if (table->columns[column].role == LU_ROLE_TIME)
        return column;

    guint owner = lu_find_setup_owner(table, column);
    return owner != LU_NOWHERE ? owner : find_near(table, column, LU_ROLE_TIME, TRUE);
}

static char *name_of(const LuTableColumn *column, guint number, gboolean has_setup)
{
    g_autofree char *machine = machine_of(column->name);

    if (*column->name == '\0')
        return g_strdup_printf("M%u", number);
    return lu_compose_accents(
        has_setup && strpbrk(machine, G_CSET_DIGITS) != machine && *machine != '\0' ? machine
                                                                                    : column->name);
}

GArray *lu_find_time_columns(const LuTable *table)
{
    GArray *groups = g_array_new(FALSE, FALSE, sizeof(LuTimeColumns));
    g_autofree guint *leaders = g_new(guint, table->grid.column_count);
    LuRole leading = leading_role(table);

    g_array_set_clear_func(groups, clear_time_columns);
    for (guint i = 0; i < table->grid.column_count; i++) {
        LuRole role = table->columns[i].role;

        leaders[i] = role == LU_ROLE_TIME || role == LU_ROLE_SETUP ? find_leader(table, i, leading)
                                                                   : LU_NOWHERE;
    }
    for (guint i = 0; i < table->grid.column_count; i++) {
        if (table->columns[i].role != leading)
            continue;
        LuTimeColumns group = {leading != LU_ROLE_TIME ? i : LU_NOWHERE, NULL,
                               table->columns[i].stage, g_array_new(FALSE, FALSE, sizeof(guint)),
                               leading == LU_ROLE_MACHINE && groups->len > 0 &&
                                   lu_column_is_alternative(&table->columns[i])};
        for (guint column = 0; column < table->grid.column_count; column++) {
            if (leaders[column] == i)
                g_array_append_val(group.columns, column);
        }
        if (leading == LU_ROLE_TIME)
            group.name = name_of(&table->columns[i], groups->len + 1, group.columns->len > 1);
        g_array_append_val(groups, group);
    }
    share_times(groups);
    return groups;
}

GArray *lu_parse_route(const GArray *groups, const char *text)
{
    g_autoptr(GArray) route = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GString) plain = g_string_new(text);
    g_string_replace(plain, "→", ">", 0);
    g_string_replace(plain, "->", ">", 0);
    g_auto(GStrv) names =
        g_strsplit_set(plain->str, strchr(plain->str, '>') != NULL ? ">" : "-,;/", LU_MAX_STAGES);
    for (char **name = names; *name != NULL; name++) {
        guint index = 0;
        g_strstrip(*name);
        while (index < groups->len &&
               (g_array_index(groups, LuTimeColumns, index).name == NULL ||
                g_ascii_strcasecmp(g_array_index(groups, LuTimeColumns, index).name, *name) != 0))
            index++;
        if (index == groups->len)
            return NULL;
        g_array_append_val(route, index);
    }
    return g_steal_pointer(&route);
}
