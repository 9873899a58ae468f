#include "app/cli/way-out.h"

#include <glib/gi18n-lib.h>

#include "core/io/import/describe.h"
#include "core/io/import/guesses.h"
#include "core/io/import/options-text.h"

/* Only a guess that reads the table is offered. */
static char *offer_guess(const LuImport *import)
{
    if (import->guess_fails)
        return g_strdup(_("Say what each holds, with --column 'HEADING=ROLE'."));
    gboolean has_choices;
    g_autofree char *flags = lu_tables_guess_flags(&import->tables, &import->options, &has_choices);
    if (has_choices)
        return g_strdup_printf(_("Choose one side of each “|”, and add: %s"), flags);
    if (import->imported == NULL)
        return g_strdup_printf(_("If its best guess is right, add: %s"), flags);
    g_autofree char *reading = lu_describe_reading(import->imported);
    return g_strdup_printf(_("Its best guess reads %s If that is right, add: %s"), reading, flags);
}

char *lu_way_out(const LuTableFault *fault, const LuImport *import)
{
    static const char *const sentences[LU_ASK_COUNT] = {
        [LU_ASK_ENCODING] = N_("Name the encoding with --encoding."),
        [LU_ASK_ROUTINGS] = N_("If the times are in another table, name it with --routings FILE or "
                               "--routing-sheet."),
        [LU_ASK_JOIN] = N_("Name the orders’ column with --join, and the routings’ with "
                           "--routing-join."),
        [LU_ASK_UNROUTED] = N_("To go on without them, add --skip-unrouted."),
        [LU_ASK_ROUTES] = N_("If so, add --mixed-routes."),
        [LU_ASK_COLONS] = N_("Settle it with --before-colon hours or --before-colon minutes."),
        [LU_ASK_REPEATS] = N_("Settle it with --repeats once or --repeats add."),
        [LU_ASK_DUES] = N_("Settle it with --several-dues first or --several-dues last."),
        [LU_ASK_BATCHES] =
            N_("Settle it with --multiply-by-quantity, --times-per-batch or --times-per-job."),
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

    switch (fault->question) {
    case LU_ASK_SHEET:
        return g_strdup_printf(_("Choose another sheet with --%ssheet."), prefix);
    case LU_ASK_ROLES:
        return fault->has_cell
                   ? g_strdup_printf(_("If the column holds something else, say so, as in "
                                       "--%scolumn @%s=detail."),
                                     prefix, fault->column_name.str)
                   : g_strdup_printf(
                         _("If a column does hold times, name it with --%scolumn 'HEADING=time'."),
                         prefix);
    case LU_ASK_COLUMNS:
        return offer_guess(import);
    case LU_ASK_ROWS:
        return g_strdup_printf(_("To leave the row out, add --%sskip-rows %s."), prefix, row);
    case LU_ASK_ROW:
        return g_strdup_printf(_("Settle it with --keep-rows %s or --skip-rows %s."), row, row);
    default:
        return sentences[fault->question] != NULL ? g_strdup(_(sentences[fault->question])) : NULL;
    }
}
