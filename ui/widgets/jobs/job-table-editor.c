/* The one editor. An edit belongs to a job, not a row, so it survives a change of sequence. */
#include "ui/widgets/jobs/job-table-private.h"

#include "ui/widgets/form/refusal.h"

#include <glib/gi18n-lib.h>

static gboolean open_cell(LuJobTable *self)
{
    if (self->column >= lu_columns_editable_count(&self->columns)) {
        lu_document_tell(self->document, FALSE, "%s", _("Lineup works this column out"));
        return FALSE;
    }
    const guint row = lu_table_cursor_row(self);
    const guint tab_origin = self->tab_origin;
    lu_table_move_cursor(self, row, self->column, FALSE);
    self->tab_origin = tab_origin;
    self->edited_id = lu_table_is_adding(self)
                          ? LU_NO_JOB
                          : lu_plan_job(lu_table_plan(self), lu_table_job_in(self, row))->id;
    lu_table_set_editing(self, TRUE);
    return TRUE;
}

void lu_table_begin_edit(LuJobTable *self)
{
    self->arrows_commit = FALSE;
    if (self->editing || !open_cell(self))
        return;
    g_autofree char *text = lu_table_cell_text(self);
    lu_table_set_text(self, text);
    lu_table_show_reading(self);
}

static void begin_typing_over(LuJobTable *self)
{
    self->arrows_commit = TRUE;
    if (!open_cell(self))
        lu_table_set_text(self, "");
}

static void on_text_changed(LuJobTable *self)
{
    if (self->setting_text)
        return;
    if (!self->editing && *gtk_editable_get_text(GTK_EDITABLE(self->editor)) != '\0')
        begin_typing_over(self);
    lu_table_show_reading(self);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

static void on_preedit_changed(LuJobTable *self, const char *preedit)
{
    if (*preedit != '\0' && !self->editing)
        begin_typing_over(self);
}

static void on_focus_left(LuJobTable *self)
{
    /* The editor is still the focus when the user has only gone to another window. */
    if (gtk_widget_get_mapped(GTK_WIDGET(self)) && lu_job_table_commit(self) &&
        !gtk_widget_is_focus(self->editor) && !gtk_widget_get_visible(self->menu))
        lu_job_table_drop_spare_row(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void lu_table_init_editor(LuJobTable *self)
{
    self->editor = g_object_new(GTK_TYPE_TEXT, "accessible-role", GTK_ACCESSIBLE_ROLE_TEXT_BOX,
                                "enable-undo", FALSE, "can-target", FALSE, "width-chars", 1,
                                "truncate-multiline", TRUE, NULL);
    gtk_widget_set_parent(self->editor, GTK_WIDGET(self));
    self->refusal = lu_refusal_new(GTK_WIDGET(self));
    g_signal_connect_object(self->editor, "changed", G_CALLBACK(on_text_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->editor, "preedit-changed", G_CALLBACK(on_preedit_changed), self,
                            G_CONNECT_SWAPPED);

    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "enter", G_CALLBACK(gtk_widget_queue_draw), self);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_left), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
}

void lu_job_table_add_job(LuJobTable *self)
{
    if (lu_table_move_to_blank_row(self, 0))
        gtk_widget_grab_focus(GTK_WIDGET(self));
}
