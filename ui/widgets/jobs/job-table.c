#include "ui/widgets/jobs/job-table-private.h"

#include "ui/document/column-choice.h"
#include "ui/widgets/common/controls.h"

#include <glib/gi18n-lib.h>

enum { PROP_HADJUSTMENT = 1, PROP_VADJUSTMENT, PROP_HSCROLL_POLICY, PROP_VSCROLL_POLICY };

G_DEFINE_FINAL_TYPE_WITH_CODE(LuJobTable, lu_job_table, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

static void remeasure(LuJobTable *self)
{
    self->measured = FALSE;
    gtk_widget_queue_resize(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* The one optional column that `before` lacks, or -1. */
static int find_added_column(const LuColumns *before, const LuColumns *after)
{
    for (guint i = 0; after->count == before->count + 1 && i < after->count; i++) {
        if (after->at[i].kind != LU_COLUMN_TIME && lu_columns_find(before, after->at[i]) < 0)
            return (int)i;
    }
    return -1;
}

/* The cursor stays with its column, but goes to one that has just been shown: it may be out of
 * view. */
static void list_columns(LuJobTable *self)
{
    const LuColumns before = self->columns;
    self->columns = lu_columns_for_plan(lu_table_plan(self));
    const int added = self->editing ? -1 : find_added_column(&before, &self->columns);
    const int found = added >= 0 ? added : lu_columns_find(&self->columns, before.at[self->column]);
    if (added >= 0)
        lu_table_reveal_cursor(self);
    if (found < 0)
        lu_job_table_cancel(self);
    const guint column = found >= 0 ? (guint)found : MIN(self->column, self->columns.count - 1);
    if (column != self->column || MAX(self->anchor_column, self->tab_origin) >= self->columns.count)
        self->column = self->anchor_column = self->tab_origin = column;
}

static void on_plan_changed(LuJobTable *self)
{
    lu_table_list_rows(self);
    lu_table_cancel_drag(self);
    list_columns(self);
    remeasure(self);
    lu_table_describe_cursor(self);
    if (self->editing)
        lu_table_reveal_cursor(self);
}

static void on_scrolled(LuJobTable *self)
{
    gtk_widget_queue_allocate(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void set_adjustment(LuJobTable *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
    GtkAdjustment **slot = &self->adjustments[orientation];
    if (*slot != NULL)
        g_signal_handlers_disconnect_by_data(*slot, self);
    g_clear_object(slot);
    *slot =
        g_object_ref_sink(adjustment != NULL ? adjustment : gtk_adjustment_new(0, 0, 0, 0, 0, 0));
    g_signal_connect_object(*slot, "value-changed", G_CALLBACK(on_scrolled), self,
                            G_CONNECT_SWAPPED);
}

static void lu_job_table_set_property(GObject *object, guint id, const GValue *value,
                                      GParamSpec *spec G_GNUC_UNUSED)
{
    if (id <= PROP_VADJUSTMENT)
        set_adjustment(LU_JOB_TABLE(object), id - PROP_HADJUSTMENT, g_value_get_object(value));
}

static void lu_job_table_get_property(GObject *object, guint id, GValue *value,
                                      GParamSpec *spec G_GNUC_UNUSED)
{
    if (id <= PROP_VADJUSTMENT)
        g_value_set_object(value, LU_JOB_TABLE(object)->adjustments[id - PROP_HADJUSTMENT]);
    else
        g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void lu_job_table_dispose(GObject *object)
{
    LuJobTable *self = LU_JOB_TABLE(object);
    g_signal_handlers_disconnect_by_data(self->document, self);
    self->editing = FALSE;
    lu_unparent_children(GTK_WIDGET(self));
    G_OBJECT_CLASS(lu_job_table_parent_class)->dispose(object);
}

static void lu_job_table_finalize(GObject *object)
{
    LuJobTable *self = LU_JOB_TABLE(object);
    g_clear_object(&self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
    g_clear_object(&self->adjustments[GTK_ORIENTATION_VERTICAL]);
    g_array_unref(self->rows);
    g_free(self->filter_text);
    g_free(self->cut_text);
    g_array_unref(self->cut_ids);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(lu_job_table_parent_class)->finalize(object);
}

static gboolean lu_job_table_grab_focus(GtkWidget *widget)
{
    return gtk_text_grab_focus_without_selecting(GTK_TEXT(LU_JOB_TABLE(widget)->editor));
}

static void lu_job_table_css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
    GTK_WIDGET_CLASS(lu_job_table_parent_class)->css_changed(widget, change);
    LU_JOB_TABLE(widget)->measured = FALSE;
}

static void lu_job_table_system_setting_changed(GtkWidget *widget, GtkSystemSetting setting)
{
    GTK_WIDGET_CLASS(lu_job_table_parent_class)->system_setting_changed(widget, setting);
    remeasure(LU_JOB_TABLE(widget));
}

static void lu_job_table_unmap(GtkWidget *widget)
{
    gtk_widget_hide(GTK_WIDGET(LU_JOB_TABLE(widget)->refusal));
    GTK_WIDGET_CLASS(lu_job_table_parent_class)->unmap(widget);
}

static void on_clipboard_action(GtkWidget *widget, const char *name,
                                GVariant *parameter G_GNUC_UNUSED)
{
    if (g_str_equal(name, "table.copy"))
        lu_table_copy(LU_JOB_TABLE(widget));
    else if (g_str_equal(name, "table.cut"))
        lu_table_cut(LU_JOB_TABLE(widget));
    else
        lu_table_paste(LU_JOB_TABLE(widget));
}

static void lu_job_table_class_init(LuJobTableClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->set_property = lu_job_table_set_property;
    object_class->get_property = lu_job_table_get_property;
    object_class->dispose = lu_job_table_dispose;
    object_class->finalize = lu_job_table_finalize;
    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->measure = lu_table_measure;
    widget_class->size_allocate = lu_table_allocate;
    widget_class->snapshot = lu_table_snapshot;
    widget_class->grab_focus = lu_job_table_grab_focus;
    widget_class->css_changed = lu_job_table_css_changed;
    widget_class->system_setting_changed = lu_job_table_system_setting_changed;
    widget_class->unmap = lu_job_table_unmap;
    gtk_widget_class_set_css_name(widget_class, "jobtable");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GRID);
    gtk_widget_class_install_action(widget_class, "table.copy", NULL, on_clipboard_action);
    gtk_widget_class_install_action(widget_class, "table.cut", NULL, on_clipboard_action);
    gtk_widget_class_install_action(widget_class, "table.paste", NULL, on_clipboard_action);
}

static void lu_job_table_init(LuJobTable *self)
{
    self->row_height = 1;
    self->drop_gap = LU_NO_ROW;
    self->rows = g_array_new(FALSE, FALSE, sizeof(guint));
    self->filter_text = g_strdup("");
    self->cut_ids = g_array_new(FALSE, FALSE, sizeof(guint));
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    gtk_widget_add_css_class(GTK_WIDGET(self), "view");
    lu_set_accessible_name(self, _("Job table"));
    lu_table_init_editor(self);
    lu_table_init_keys(self);
    lu_table_init_pointer(self);
}

GtkWidget *lu_job_table_new(LuDocument *document, GMenuModel *menu)
{
    LuJobTable *self = g_object_new(LU_TYPE_JOB_TABLE, NULL);
    self->document = g_object_ref(document);
    self->menu = gtk_popover_menu_new_from_model(menu);
    gtk_popover_set_has_arrow(GTK_POPOVER(self->menu), FALSE);
    gtk_widget_set_halign(self->menu, GTK_ALIGN_START);
    gtk_widget_set_parent(self->menu, GTK_WIDGET(self));

    g_signal_connect_swapped(document, "changed", G_CALLBACK(on_plan_changed), self);
    g_signal_connect_swapped(document, "preview-changed", G_CALLBACK(gtk_widget_queue_draw), self);
    g_signal_connect_swapped(document, "risk-changed", G_CALLBACK(gtk_widget_queue_draw), self);
    g_signal_connect_swapped(document, "selection-changed", G_CALLBACK(lu_table_follow_selection),
                             self);
    on_plan_changed(self);
    return GTK_WIDGET(self);
}

void lu_job_table_set_filter(LuJobTable *self, const char *text, gboolean late_only)
{
    if (g_str_equal(text, self->filter_text) && late_only == self->late_only)
        return;
    lu_job_table_cancel(self);
    lu_table_set_adding(self, FALSE);
    lu_set_string(&self->filter_text, text);
    self->late_only = late_only;
    if (lu_table_is_filtered(self))
        lu_document_select(self->document, NULL, 0, LU_NO_JOB);
    lu_table_list_rows(self);
    if (lu_table_is_filtered(self) && lu_table_row_count(self) > 0)
        lu_table_move_cursor(self, 0, self->column, FALSE);
    self->anchor_row = lu_table_cursor_row(self);
    lu_table_reveal_cursor(self);
    lu_table_describe_cursor(self);
}
