/* Copy, cut, paste and erase on the selected block. */
#include "ui/widgets/jobs/job-table-private.h"

#include "core/io/sheet/clipboard.h"
#include "ui/document/job-block.h"
#include "ui/document/job-edits.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/import/import-dialog.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

static LuBlock selected_block(LuJobTable *self)
{
    LuBlock block = {&self->columns, 0, 0, *localeconv()->decimal_point == ',' ? ',' : '.',
                     self->rows};
    lu_table_selected_columns(self, &block.first, &block.last);
    return block;
}

/* The cursor shows on the first row before anything is selected; what it shows is what is meant. */
static void select_cursor_if_unset(LuJobTable *self)
{
    if (lu_document_get_lead(self->document) == LU_NO_JOB && !lu_table_is_adding(self))
        lu_table_move_cursor(self, 0, self->column, FALSE);
}

void lu_table_copy(LuJobTable *self)
{
    if (lu_table_is_adding(self))
        return;
    select_cursor_if_unset(self);
    const LuBlock block = selected_block(self);
    g_autofree char *text = lu_block_copy(self->document, &block);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), text);
    g_clear_pointer(&self->cut_text, g_free);
}

void lu_table_erase(LuJobTable *self)
{
    select_cursor_if_unset(self);
    const LuBlock block = selected_block(self);
    if (block.first == 0)
        lu_jobs_delete(self->document);
    else
        lu_block_clear(self->document, &block);
}

/* As in a spreadsheet, cut jobs stay until they are pasted, and so keep their hidden columns. */
void lu_table_cut(LuJobTable *self)
{
    if (lu_table_is_adding(self))
        return;
    lu_table_copy(self);
    const LuBlock block = selected_block(self);
    if (block.first > 0) {
        lu_block_clear(self->document, &block);
        return;
    }
    self->cut_text = g_strchomp(lu_block_copy(self->document, &block));
    g_array_set_size(self->cut_ids, 0);
    for (guint job = 0; job < lu_plan_job_count(lu_table_plan(self)); job++) {
        if (lu_document_is_selected(self->document, job))
            g_array_append_val(self->cut_ids, lu_plan_job(lu_table_plan(self), job)->id);
    }
    lu_document_tell(self->document, FALSE, "%s", _("Paste on another row to move the jobs there"));
}

/* FALSE when `text` is not that of jobs which were cut and are all still there. */
static gboolean move_cut_jobs(LuJobTable *self, const char *text)
{
    g_autofree char *pasted = g_strchomp(g_strdup(text));
    if (g_strcmp0(pasted, self->cut_text) != 0 || self->cut_ids->len == 0)
        return FALSE;
    g_clear_pointer(&self->cut_text, g_free);
    const guint target = lu_table_position(self, lu_table_cursor_row(self));
    g_autofree guint *jobs = g_new0(guint, self->cut_ids->len);
    for (guint i = 0; i < self->cut_ids->len; i++) {
        jobs[i] =
            lu_plan_find_job_by_id(lu_table_plan(self), g_array_index(self->cut_ids, guint, i));
        if (jobs[i] == LU_NO_JOB)
            return FALSE;
    }
    lu_document_select(self->document, jobs, self->cut_ids->len, jobs[0]);
    lu_jobs_move_to(self->document, target);
    return TRUE;
}

static void paste_text(LuJobTable *self, const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) rows = lu_clipboard_parse(text, &error);
    if (rows != NULL && rows->len == 0)
        return;
    if (rows != NULL) {
        select_cursor_if_unset(self);
        const LuBlock block = selected_block(self);
        const guint width = g_strv_length(rows->pdata[0]);
        const gboolean fits = lu_block_fits(&block, rows);
        const gboolean is_empty = lu_plan_job_count(lu_table_plan(self)) == 0;
        /* An empty plan takes its machines from the table, unless the table matches its own. */
        const gboolean is_new_table =
            is_empty && rows->len > 1 &&
            (width > 1 ? width <= lu_table_plan(self)->stage_count : strpbrk(text, ",;") != NULL);
        if (fits && !is_new_table && lu_block_paste(self->document, &block, rows, &error)) {
            self->whole_rows = FALSE;
            self->column = self->tab_origin = block.first;
            self->anchor_column = rows->len * width == 1 ? block.last : block.first + width - 1;
            lu_table_describe_cursor(self);
            return;
        }
        if (error == NULL && block.first > 0 && !lu_clipboard_has_headings(rows))
            lu_fail(&error, LU_ERROR_INVALID,
                    _("The cells reach past the last column that can be edited. Start further "
                      "left, or show more columns."));
        if (error == NULL || is_empty) {
            lu_import_dialog_present_text(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))),
                                          self->document, text);
            return;
        }
    }
    lu_show_problem(self, _("Nothing was pasted"), error->message);
}

static void on_text_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(LuJobTable) self = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    if (gtk_widget_get_root(GTK_WIDGET(self)) == NULL)
        return;
    if (text == NULL)
        lu_document_tell(self->document, FALSE, "%s", _("There is no text on the clipboard"));
    else if (!move_cut_jobs(self, text))
        paste_text(self, text);
}

void lu_table_paste(LuJobTable *self)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(self)), NULL, on_text_read,
                                  g_object_ref(self));
}
