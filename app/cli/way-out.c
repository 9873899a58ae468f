#include "app/cli/way-out.h"

#include <glib/gi18n-lib.h>

#include "core/io/import/options-text.h"

char *lu_way_out(const LuTableFault *fault)
{
    static const char *const sentences[LU_ASK_COUNT] = {
        [LU_ASK_ENCODING] = N_("Name the encoding with --encoding."),
        [LU_ASK_ROUTINGS] =
            N_("If the times are in another table, name it with --routings FILE or "
               "--routing-sheet; else say what a column holds, as in --column C=time."),
        [LU_ASK_JOIN] = N_("Name the orders’ column with --join, and the routings’ with "
                           "--routing-column COLUMN=job."),
        [LU_ASK_UNROUTED] = N_("To go on without them, add --skip-unrouted."),
        [LU_ASK_ROUTE] = N_("If the rows are in no particular order, add --unordered-rows."),
        [LU_ASK_BLANKS] = N_("If the job skips that stage, add --blanks-skip. To treat blanks as "
                             "0, add --blanks-as-zero."),
        [LU_ASK_HIDDEN_ROWS] = N_("Settle it with --hidden-rows skip or --hidden-rows keep."),
        [LU_ASK_MIDNIGHTS] = N_("Settle it with --midnights days or --midnights times."),
        [LU_ASK_DECIMAL_MARK] = N_("Settle it with --decimal point or --decimal comma."),
        [LU_ASK_DATE_ORDER] = N_("Settle it with --date-order dmy or --date-order mdy."),
        [LU_ASK_YEAR_PLACE] = N_("Settle it with --date-order ymd, dmy or mdy."),
        [LU_ASK_WEEK_DAY] = N_("Name the day with --week-day, as in --week-day fri."),
        [LU_ASK_QUANTITY] = N_(
            "If the times are for one piece, add --multiply-by-quantity; if not, --times-per-job."),
        [LU_ASK_SERIALS] = N_("Settle it with --day-numbers dates or --day-numbers times."),
        [LU_ASK_CONFLICTS] = N_("In each conflict the plan stays as it is. To take the list’s side "
                                "for a job, update again with --accept JOB."),
        [LU_ASK_UNIT] = N_("Give the unit with --unit s, min or h."),
        [LU_ASK_START] = N_("Give them as in --start 2027-01-04T08:00 --unit min."),
    };
    const char *prefix = lu_list_prefix(fault->list), *row = fault->row_name.str;
    g_autofree char *column = g_strdup_printf("--%scolumn %s", prefix, fault->has_cell ? "@" : "C");
    g_autofree char *choice = g_strconcat(column, fault->column_name.str, NULL);

    switch (fault->question) {
    case LU_ASK_SHEET:
        return g_strdup_printf(_("Choose another sheet with --%ssheet."), prefix);
    case LU_ASK_ROLES:
        return g_strdup_printf(_("Say what a column holds, as in %s=time or %s=detail."), choice,
                               choice);
    case LU_ASK_COLUMN:
        return g_strdup_printf(_("Settle it with %s=%s or %s=%s."), choice,
                               lu_role_to_code(fault->role), choice,
                               fault->is_hidden ? "ignore" : "detail");
    case LU_ASK_ROWS:
        return g_strdup_printf(_("To leave the row out, add --%sskip-rows %s."), prefix, row);
    case LU_ASK_ROW:
        return g_strdup_printf(_("Settle it with --keep-rows %s or --skip-rows %s."), row, row);
    default:
        return sentences[fault->question] != NULL ? g_strdup(_(sentences[fault->question])) : NULL;
    }
}
