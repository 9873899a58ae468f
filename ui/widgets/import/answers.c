#include "ui/widgets/import/answers.h"

#include <glib/gi18n-lib.h>

#include "core/io/import/options-text.h"
#include "core/io/sheet/date-forms.h"
#include "core/io/sheet/number-text.h"
#include "core/model/labels.h"

static void clear_answer(gpointer data)
{
    LuAnswer *answer = data;

    g_free(answer->label);
    g_free(answer->option);
    g_free(answer->value);
}

static void add(GArray *answers, const char *label, const char *option, const char *value)
{
    g_array_append_val(answers, ((LuAnswer){g_strdup(label), g_strdup(option), g_strdup(value)}));
}

/* The button's label says what the cell would become. */
static void add_meaning(GArray *answers, const char *meaning, const char *option, const char *value)
{
    g_autofree char *label = g_strdup_printf(_("It means %s"), meaning);

    add(answers, label, option, value);
}

static void add_mark(GArray *answers, const char *text, const char *mark)
{
    LuNumberText number;
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    if (lu_number_scan(text, &number) && number.ambiguous)
        add_meaning(answers,
                    g_ascii_formatd(digits, sizeof digits, "%g", lu_number_value(&number, *mark)),
                    "decimal", mark);
    else
        add(answers, *mark == '.' ? _("Decimal point") : _("Decimal comma"), "decimal", mark);
}

static void add_order(GArray *answers, const char *text, LuDateOrder order)
{
    const char *code = order == LU_DATE_ORDER_DMY ? "dmy" : "mdy";
    LuMoment date;

    if (lu_date_parse(text, order, &date, NULL))
        add_meaning(answers, lu_label_day(date.value).str, "date-order", code);
    else
        add(answers, order == LU_DATE_ORDER_DMY ? _("Day first") : _("Month first"), "date-order",
            code);
}

static void add_year(GArray *answers, const char *text, gboolean first)
{
    g_autofree char *full = lu_date_with_century(text, first);
    LuMoment date;

    if (full != NULL && lu_date_parse(full, LU_DATE_ORDER_UNKNOWN, &date, NULL))
        add_meaning(answers, lu_date_to_text(date, ' ').str, "year", first ? "first" : "last");
    else
        add(answers, first ? _("Year first") : _("Year last"), "year", first ? "first" : "last");
}

static void add_row(GArray *answers, const LuTableFault *fault, gboolean is_job)
{
    g_autofree char *option =
        g_strconcat(lu_list_prefix(fault->list), is_job ? "keep-rows" : "skip-rows", NULL);

    add(answers, is_job ? _("It is a job") : _("Leave this row out"), option, fault->row_name.str);
}

GArray *lu_answers_for(const LuImport *import)
{
    GArray *answers = g_array_new(FALSE, FALSE, sizeof(LuAnswer));
    const LuTableFault *fault = &import->fault;
    const LuTable *table = import->tables.of[fault->list];
    const char *text = fault->has_cell ? lu_grid_text(&table->grid, fault->row, fault->column) : "";

    g_array_set_clear_func(answers, clear_answer);
    switch (import->error != NULL ? fault->question : LU_ASK_NOTHING) {
    case LU_ASK_BLANKS:
        add(answers, _("Blanks skip the stage"), "blanks-skip", "yes");
        add(answers, _("Treat blanks as 0"), "blanks-as-zero", "yes");
        break;
    case LU_ASK_COLONS:
        add(answers, _("Minutes and seconds"), "before-colon", "minutes");
        add(answers, _("Hours and minutes"), "before-colon", "hours");
        break;
    case LU_ASK_REPEATS:
        add(answers, _("Count it once"), "repeats", "once");
        add(answers, _("Add them up"), "repeats", "add");
        break;
    case LU_ASK_DUES:
        add(answers, _("Take the earliest date"), "several-dues", "first");
        add(answers, _("Take the latest date"), "several-dues", "last");
        break;
    case LU_ASK_ROW:
        add_row(answers, fault, TRUE);
        break;
    case LU_ASK_HIDDEN_ROWS:
        add(answers, _("Leave hidden rows out"), "hidden-rows", "skip");
        add(answers, _("Plan them too"), "hidden-rows", "keep");
        break;
    case LU_ASK_MIDNIGHTS:
        add(answers, _("By the end of that day"), "midnights", "days");
        add(answers, _("As that day begins"), "midnights", "times");
        break;
    case LU_ASK_UNROUTED:
        add(answers, _("Go on without them"), "skip-unrouted", "yes");
        break;
    case LU_ASK_ROUTES:
        add(answers, _("Yes, each has its own route"), "mixed-routes", "yes");
        break;
    case LU_ASK_DECIMAL_MARK:
        add_mark(answers, text, ".");
        add_mark(answers, text, ",");
        break;
    case LU_ASK_DATE_ORDER:
        add_order(answers, text, LU_DATE_ORDER_DMY);
        add_order(answers, text, LU_DATE_ORDER_MDY);
        break;
    case LU_ASK_YEAR_PLACE:
        add_year(answers, text, TRUE);
        add_year(answers, text, FALSE);
        break;
    case LU_ASK_SERIALS:
        add(answers, _("They are dates"), "day-numbers", "dates");
        add(answers, _("They are working time"), "day-numbers", "times");
        break;
    case LU_ASK_WEEK_DAY:
        add(answers, _("Its Friday"), "week-day", "fri");
        add(answers, _("Its Monday"), "week-day", "mon");
        break;
    case LU_ASK_QUANTITY:
    case LU_ASK_BATCHES:
        add(answers, _("One piece"), "multiply-by-quantity", "yes");
        if (fault->question == LU_ASK_BATCHES)
            add(answers, _("One batch"), "times-per-batch", "yes");
        add(answers, _("The whole job"), "times-per-job", "yes");
        break;
    default:
        break;
    }
    if (import->error != NULL && fault->has_cell &&
        (fault->question == LU_ASK_NOTHING || fault->question == LU_ASK_ROLES ||
         fault->question == LU_ASK_ROWS || fault->question == LU_ASK_BLANKS ||
         fault->question == LU_ASK_ROW))
        add_row(answers, fault, FALSE);
    return answers;
}
