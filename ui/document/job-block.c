#include "ui/document/job-block.h"

#include "core/io/sheet/clipboard.h"
#include "ui/document/job-edits.h"

#include <glib/gi18n-lib.h>

/* Whether a spreadsheet with a decimal comma could have written `text` for thousands: "1.200". */
static gboolean could_be_grouped(const char *text)
{
    const gsize whole = strspn(text, "0123456789");
    return whole >= 1 && whole <= 3 && text[0] != '0' && text[whole] == '.' &&
           strlen(text + whole + 1) == 3 && strspn(text + whole + 1, "0123456789") == 3;
}

/* Times by machine, and a fixed machine, are text to a spreadsheet. */
static gboolean is_number_cell(LuColumn column, const char *text)
{
    return !lu_column_is_text(column) && strpbrk(text, "|@") == NULL;
}

static char *copy_cell(const LuSchedule *schedule, const LuBlock *block, guint position,
                       guint column)
{
    g_autofree char *text = lu_column_text(block->columns->at[column], schedule, position);
    if (block->decimal_mark == '.' || !is_number_cell(block->columns->at[column], text))
        return g_steal_pointer(&text);
    /* A fourth decimal keeps 1,125 from being read back as thousands. */
    const char *padding = could_be_grouped(text) ? "0" : "";
    return g_strconcat(g_strdelimit(text, ".", block->decimal_mark), padding, NULL);
}

char *lu_block_copy(LuDocument *document, const LuBlock *block)
{
    g_autoptr(GArray) positions = lu_document_get_selected_positions(document);
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    for (guint i = 0; i < positions->len; i++) {
        char **cells = g_new0(char *, block->last - block->first + 2);
        for (guint column = block->first; column <= block->last; column++)
            cells[column - block->first] = copy_cell(lu_document_get_schedule(document), block,
                                                     g_array_index(positions, guint, i), column);
        g_ptr_array_add(rows, cells);
    }
    return lu_clipboard_format(rows);
}

static guint last_editable(const LuBlock *block)
{
    return MIN(block->last, lu_columns_editable_count(block->columns) - 1);
}

void lu_block_clear(LuDocument *document, const LuBlock *block)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    for (guint job = 0; job < lu_plan_job_count(edited); job++) {
        if (!lu_document_is_selected(document, job))
            continue;
        for (guint index = MAX(block->first, 1); index <= last_editable(block); index++)
            lu_column_store(block->columns->at[index], edited, job, "", NULL, NULL);
    }
    lu_document_apply_or_tell(document, edited, _("Clear cells"));
}

static guint width_of(const GPtrArray *rows)
{
    return g_strv_length(g_ptr_array_index(rows, 0));
}

gboolean lu_block_fits(const LuBlock *block, const GPtrArray *rows)
{
    return !(rows->len > 1 && lu_clipboard_has_headings(rows)) &&
           block->first + width_of(rows) <= lu_columns_editable_count(block->columns);
}

typedef struct {
    const LuBlock *block;
    const GPtrArray *rows;
    GArray *positions; /* of the rows written to; those past the end are added */
    guint width;
    gboolean fills, has_decimal_commas;
    LuCellReading reading;
    guint renamed;
} Paste;

static const char *pasted_text(const Paste *paste, guint row, guint offset)
{
    char **cells = g_ptr_array_index(paste->rows, paste->fills ? 0 : row);
    return cells[paste->fills ? 0 : offset];
}

static LuColumn pasted_column(const Paste *paste, guint offset)
{
    return paste->block->columns->at[paste->block->first + offset];
}

static gboolean shows_decimal_commas(const Paste *paste)
{
    for (guint row = 0; row < paste->positions->len; row++) {
        for (guint offset = 0; offset < paste->width; offset++) {
            const char *text = pasted_text(paste, row, offset);
            if (is_number_cell(pasted_column(paste, offset), text) && strchr(text, ',') != NULL)
                return TRUE;
        }
    }
    return paste->block->decimal_mark == ',';
}

static gboolean paste_cell(Paste *paste, LuPlan *plan, guint row, guint offset, GError **error)
{
    const LuColumn column = pasted_column(paste, offset);
    const char *text = pasted_text(paste, row, offset);
    const guint job = lu_plan_order(plan)[g_array_index(paste->positions, guint, row)];
    if (paste->has_decimal_commas && !lu_column_is_text(column) && could_be_grouped(text))
        lu_fail(error, LU_ERROR_AMBIGUOUS, _("The point in “%s” could mark thousands or decimals"),
                text);
    else if (lu_column_store(column, plan, job, text, &paste->reading, error))
        return TRUE;
    g_prefix_error(error, _("Row %u of the pasted cells, under “%s”: "), row + 1,
                   lu_quote(lu_column_title(column, plan)).str);
    return FALSE;
}

/* The jobs that were not pasted over keep their names. */
static void keep_names_apart(Paste *paste, LuPlan *plan)
{
    g_autoptr(GPtrArray) wanted = g_ptr_array_new_with_free_func(g_free);
    for (guint row = 0; row < paste->positions->len; row++) {
        LuJob *job = lu_plan_edit_job(
            plan, lu_plan_order(plan)[g_array_index(paste->positions, guint, row)]);
        g_ptr_array_add(wanted, job->name);
        job->name = g_strdup("");
    }
    for (guint row = 0; row < paste->positions->len; row++) {
        g_autofree char *name = lu_plan_unused_job_name(plan, wanted->pdata[row]);
        const guint job = lu_plan_order(plan)[g_array_index(paste->positions, guint, row)];
        paste->renamed += !g_str_equal(name, wanted->pdata[row]);
        lu_plan_rename_job(plan, job, name);
    }
}

static LuPlan *paste_into_copy(Paste *paste, const LuPlan *plan, LuDateOrder order, GError **error)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(plan);
    paste->reading = (LuCellReading){.date_order = order, .may_round = TRUE};
    for (guint row = 0; row < paste->positions->len; row++) {
        if (g_array_index(paste->positions, guint, row) == lu_plan_job_count(edited))
            lu_add_numbered_job(edited);
        for (guint offset = 0; offset < paste->width; offset++) {
            if (!paste_cell(paste, edited, row, offset, error))
                return NULL;
        }
    }
    return g_steal_pointer(&edited);
}

/* One date such as 13/1/2027 settles the order of day and month for all. */
static LuPlan *paste_settling_dates(Paste *paste, const LuPlan *plan, GError **error)
{
    g_autoptr(GError) cause = NULL;
    LuPlan *edited = paste_into_copy(paste, plan, LU_DATE_ORDER_UNKNOWN, &cause);
    if (edited != NULL)
        return edited;
    if (g_error_matches(cause, LU_ERROR, LU_ERROR_AMBIGUOUS)) {
        g_autoptr(LuPlan) day_first = paste_into_copy(paste, plan, LU_DATE_ORDER_DMY, NULL);
        g_autoptr(LuPlan) month_first = paste_into_copy(paste, plan, LU_DATE_ORDER_MDY, NULL);
        if ((day_first == NULL) != (month_first == NULL))
            return paste_into_copy(paste, plan,
                                   day_first != NULL ? LU_DATE_ORDER_DMY : LU_DATE_ORDER_MDY, NULL);
    }
    g_propagate_error(error, g_steal_pointer(&cause));
    return NULL;
}

static void tell_of_changes(LuDocument *document, const Paste *paste)
{
    if (paste->renamed > 0)
        lu_document_tell(document, TRUE,
                         g_dngettext(GETTEXT_PACKAGE, "%u repeated name was given a number",
                                     "%u repeated names were given numbers", paste->renamed),
                         paste->renamed);
    if (paste->reading.rounded > 0)
        lu_document_tell(document, TRUE,
                         g_dngettext(GETTEXT_PACKAGE, "%u value was rounded to 0.001",
                                     "%u values were rounded to 0.001", paste->reading.rounded),
                         paste->reading.rounded);
}

/* Turns the selected `positions` into those of `count` rows from the first of them down. With
 * nothing selected the rows are added, so that no job is overwritten unseen. */
static gboolean find_rows_to_write(const LuPlan *plan, const GArray *shown, guint count,
                                   GArray *positions, GError **error)
{
    guint next = lu_plan_job_count(plan);
    const guint top = positions->len > 0 ? g_array_index(positions, guint, 0) : next;
    g_array_set_size(positions, 0);
    for (guint row = 0; row < shown->len && positions->len < count; row++) {
        if (g_array_index(shown, guint, row) >= top)
            g_array_append_val(positions, g_array_index(shown, guint, row));
    }
    const guint total = next + count - positions->len;
    if (total > LU_MAX_JOBS)
        return lu_fail(error, LU_ERROR_LIMIT,
                       _("A plan is limited to 2,000 jobs; this one would have %u"), total);
    for (; next < total; next++)
        g_array_append_val(positions, next);
    return TRUE;
}

gboolean lu_block_paste(LuDocument *document, const LuBlock *block, const GPtrArray *rows,
                        GError **error)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autoptr(GArray) positions = lu_document_get_selected_positions(document);
    Paste paste = {.block = block, .rows = rows, .positions = positions, .width = width_of(rows)};
    paste.fills = rows->len == 1 && paste.width == 1 && positions->len > 0;
    if (paste.fills)
        paste.width = last_editable(block) + 1 - block->first;
    else if (!find_rows_to_write(plan, block->rows, rows->len, positions, error))
        return FALSE;
    paste.has_decimal_commas = shows_decimal_commas(&paste);

    g_autoptr(LuPlan) edited = paste_settling_dates(&paste, plan, error);
    if (edited == NULL)
        return FALSE;
    if (block->first == 0)
        keep_names_apart(&paste, edited);
    if (!lu_document_apply(document, edited, _("Paste"), error))
        return FALSE;

    g_autofree guint *jobs = g_new0(guint, positions->len + 1);
    for (guint row = 0; row < positions->len; row++)
        jobs[row] = lu_plan_order(edited)[g_array_index(positions, guint, row)];
    lu_document_select(document, jobs, positions->len, jobs[0]);
    tell_of_changes(document, &paste);
    return TRUE;
}
