#include "ui/widgets/jobs/job-table-private.h"

#include "ui/document/job-list.h"
#include "ui/widgets/common/controls.h"

#include <glib/gi18n-lib.h>

enum { PROP_HADJUSTMENT = 1, PROP_VADJUSTMENT, PROP_HSCROLL_POLICY, PROP_VSCROLL_POLICY };

static guint columns_changed;

G_DEFINE_FINAL_TYPE_WITH_CODE(LuJobTable, lu_job_table, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

static void remeasure(LuJobTable *self)
{
    self->measured = FALSE;
    gtk_widget_queue_resize(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void request_columns(LuJobTable *self, guint requested)
{
    const LuColumn cursor = self->columns.at[self->column];
    const gboolean changed = requested != self->requested_columns;
    self->requested_columns = requested;
    self->columns = lu_columns_for_plan(lu_table_plan(self), requested);

    guint column = 0;
    while (column < self->columns.count && (self->columns.at[column].kind != cursor.kind ||
                                            self->columns.at[column].machine != cursor.machine))
        column++;
    if (column == self->columns.count) {
        lu_job_table_cancel(self);
        column = 0;
    }
    if (column != self->column || MAX(self->anchor_column, self->tab_origin) >= self->columns.count)
        self->column = self->anchor_column = self->tab_origin = column;
    remeasure(self);
    if (changed)
        g_signal_emit(self, columns_changed, 0);
}

static void on_rows_changed(LuJobTable *self)
{
    const guint used = lu_columns_in_use(lu_table_plan(self));
    const guint newly_used = used & ~self->used_columns;
    self->used_columns = used;
    lu_table_cancel_drag(self);
    request_columns(self, self->requested_columns | newly_used);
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
    if (self->rows != NULL) {
        g_signal_handlers_disconnect_by_data(self->document, self);
        g_signal_handlers_disconnect_by_data(self->rows, self);
        g_clear_object(&self->rows);
    }
    self->editing = FALSE;
    lu_unparent_children(GTK_WIDGET(self));
    G_OBJECT_CLASS(lu_job_table_parent_class)->dispose(object);
}

static void lu_job_table_finalize(GObject *object)
{
    LuJobTable *self = LU_JOB_TABLE(object);
    g_clear_object(&self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
    g_clear_object(&self->adjustments[GTK_ORIENTATION_VERTICAL]);
    g_clear_pointer(&self->untouched, lu_plan_unref);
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
    columns_changed = g_signal_new("columns-changed", LU_TYPE_JOB_TABLE, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);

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
    self->rows = lu_job_list_new(document);
    self->menu = gtk_popover_menu_new_from_model(menu);
    gtk_popover_set_has_arrow(GTK_POPOVER(self->menu), FALSE);
    gtk_widget_set_halign(self->menu, GTK_ALIGN_START);
    gtk_widget_set_parent(self->menu, GTK_WIDGET(self));

    g_signal_connect_swapped(self->rows, "items-changed", G_CALLBACK(on_rows_changed), self);
    g_signal_connect_swapped(document, "selection-changed", G_CALLBACK(lu_table_follow_selection),
                             self);
    on_rows_changed(self);
    return GTK_WIDGET(self);
}

void lu_job_table_show_column(LuJobTable *self, LuColumnKind kind, gboolean shown)
{
    const guint others = self->requested_columns & ~LU_COLUMN_BIT(kind);
    request_columns(self, shown ? others | LU_COLUMN_BIT(kind) : others);
}

gboolean lu_job_table_shows_column(LuJobTable *self, LuColumnKind kind)
{
    return (self->requested_columns & LU_COLUMN_BIT(kind)) != 0;
}
