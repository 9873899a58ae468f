#include "core/io/import/guesses.h"

#include <glib/gi18n-lib.h>

#include "core/io/import/describe.h"
#include "core/io/import/options-text.h"
#include "core/io/import/read/jobs.h"

#define NAMED_COLUMNS 8

gboolean lu_column_needs_answer(const LuTables *tables, LuList list, guint column,
                                const LuTableOptions *options)
{
    const LuTableColumn *each = &tables->of[list]->columns[column];
    return each->doubt != LU_DOUBT_NONE &&
           !(each->doubted_role == LU_ROLE_DUE && list == LU_LIST_ROUTINGS) &&
           !(each->doubted_role == LU_ROLE_QUANTITY && !lu_tables_multiply(tables, options));
}

gboolean lu_tables_check_guesses(const LuTables *tables, const LuTableOptions *options,
                                 LuTableFault *fault, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    const LuTable *table = NULL;
    guint first = 0, count = 0;
    for (LuList list = 0; list < LU_LIST_COUNT && tables->of[list] != NULL; list++) {
        for (guint i = 0; i < tables->of[list]->grid.column_count; i++) {
            const LuTableColumn *column = &tables->of[list]->columns[i];
            if (!lu_column_needs_answer(tables, list, i, options) || count++ >= NAMED_COLUMNS)
                continue;
            if (table == NULL) {
                table = tables->of[list];
                first = i;
            }
            g_string_append_printf(names, count > 1 ? ", %s (%s)" : "%s (%s)",
                                   lu_table_name_column(tables->of[list], i).str,
                                   column->measure.is_rate
                                       ? _("a speed or a rate, not a time")
                                       : lu_role_question(column->doubted_role));
        }
    }
    if (table == NULL)
        return TRUE;
    g_string_append(names, count > NAMED_COLUMNS ? ", …" : "");
    g_autofree char *cause = g_strdup_printf(_("Lineup is not sure of %s."), names->str);
    return lu_table_refuse(table, MIN(table->header, table->body), first, LU_ASK_COLUMNS, fault,
                           error, cause);
}

char *lu_tables_guess_flags(const LuTables *tables, const LuTableOptions *options,
                            gboolean *has_choices)
{
    GString *flags = g_string_new(NULL);
    *has_choices = FALSE;
    for (LuList list = 0; list < LU_LIST_COUNT && tables->of[list] != NULL; list++) {
        for (guint i = 0; i < tables->of[list]->grid.column_count; i++) {
            const LuTableColumn *column = &tables->of[list]->columns[i];
            const gboolean is_asked = lu_column_needs_answer(tables, list, i, options),
                           is_open = is_asked && column->doubt == LU_DOUBT_OPEN;
            if (column->settled || (!is_asked && column->role <= LU_ROLE_DETAIL))
                continue;
            g_autofree char *label = lu_table_column_label(tables->of[list], i);
            g_autofree char *value =
                g_strconcat(label, "=",
                            lu_role_to_code(!is_open                  ? column->role
                                            : column->measure.is_rate ? LU_ROLE_IGNORE
                                                                      : column->doubted_role),
                            !is_open                         ? ""
                            : column->role == LU_ROLE_IGNORE ? "|ignore"
                                                             : "|detail",
                            NULL);
            g_autofree char *quoted = g_shell_quote(value);
            g_string_append_printf(flags, "%s--%scolumn %s", flags->len > 0 ? " " : "",
                                   lu_list_prefix(list), quoted);
            *has_choices |= is_open;
        }
    }
    return g_string_free(flags, FALSE);
}
