#include "ui/widgets/line/stop-list.h"

#include "core/model/clock-text.h"
#include "ui/document/typed-moment.h"
#include "ui/widgets/form/date-field.h"
#include "ui/widgets/form/form.h"

#include <glib/gi18n-lib.h>

/* Its widget owns it. */
typedef struct {
    GtkEditable *from, *to;
    GtkWidget *reading;
} Row;

struct _LuStopList {
    GtkBox parent_instance;
    LuPlan *plan;
};

G_DEFINE_FINAL_TYPE(LuStopList, lu_stop_list, GTK_TYPE_BOX)

static void emit_changed(LuStopList *self)
{
    g_signal_emit_by_name(self, "changed");
}

static void on_remove(GtkWidget *button, LuStopList *self)
{
    gtk_widget_child_focus(gtk_widget_get_parent(GTK_WIDGET(self)), GTK_DIR_TAB_FORWARD);
    gtk_box_remove(GTK_BOX(self), gtk_widget_get_parent(gtk_widget_get_parent(button)));
    emit_changed(self);
}

static Row *add_row(LuStopList *self, LuStop stop)
{
    Row *row = g_new0(Row, 1);
    GtkWidget *from = lu_moment_field_new(_("Stop begins"), self->plan, stop.from, &row->from);
    GtkWidget *to = lu_moment_field_new(_("Stop ends"), self->plan, stop.to, &row->to);
    if (self->plan->clock != NULL) {
        gtk_entry_set_placeholder_text(GTK_ENTRY(row->from), _("such as Wed 10:00"));
        gtk_entry_set_placeholder_text(GTK_ENTRY(row->to), _("the day’s end"));
    }
    GtkWidget *remove = lu_icon_button_new("user-trash-symbolic", _("Remove this stop"));
    g_object_set(remove, "hexpand", TRUE, "halign", GTK_ALIGN_END, NULL);
    g_signal_connect(remove, "clicked", G_CALLBACK(on_remove), self);
    g_signal_connect_swapped(row->from, "changed", G_CALLBACK(emit_changed), self);
    g_signal_connect_swapped(row->to, "changed", G_CALLBACK(emit_changed), self);
    row->reading = lu_form_note_new(NULL, "caption");

    GtkWidget *widget = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    gtk_box_append(GTK_BOX(widget), lu_form_row_new(from, gtk_label_new("–"), to, remove, NULL));
    gtk_box_append(GTK_BOX(widget), row->reading);
    g_object_set_data_full(G_OBJECT(widget), "row", row, g_free);
    gtk_box_append(GTK_BOX(self), widget);
    return row;
}

void lu_stop_list_add(LuStopList *self, LuMoment from)
{
    const Row *row = add_row(self, (LuStop){.from = from});
    gtk_widget_grab_focus(GTK_WIDGET(from.kind == LU_MOMENT_NONE ? row->from : row->to));
    emit_changed(self);
}

static gboolean ends_after_beginning(const LuPlan *plan, const LuStop *stop)
{
    if (lu_moment_is_dated(stop->from) && lu_moment_is_dated(stop->to)) {
        const LuPeriod period = lu_period_between(stop->from, stop->to);
        return period.to > period.from;
    }
    const LuInterval span = lu_plan_resolve_stop(plan, stop);
    return span.to > span.from;
}

static void show_reading(const LuPlan *plan, const Row *row, const LuStop *stop)
{
    g_autofree char *from = lu_describe_typed_moment(plan, stop->from, FALSE);
    g_autofree char *to = lu_describe_typed_moment(plan, stop->to, TRUE);
    g_autofree char *both = from != NULL ? g_strjoin(" – ", from, to, NULL) : NULL;
    lu_form_show_note(row->reading, both);
}

/* A row with both fields blank is no stop, and no error. */
static gboolean read_row(const LuPlan *plan, const Row *row, GArray *stops, GError **error)
{
    LuStop stop = {0};
    gtk_label_set_text(GTK_LABEL(row->reading), "");
    if (!lu_moment_field_read(row->from, plan, (LuMoment){0}, &stop.from, error) ||
        !lu_moment_field_read(row->to, plan, stop.from, &stop.to, error))
        return FALSE;
    if (stop.from.kind == LU_MOMENT_NONE && stop.to.kind == LU_MOMENT_NONE)
        return TRUE;
    if (stop.to.kind == LU_MOMENT_NONE && lu_moment_is_dated(stop.from))
        stop.to =
            (LuMoment){LU_MOMENT_DATE, lu_floor_div(stop.from.value, LU_WALL_DAY) * LU_WALL_DAY};
    show_reading(plan, row, &stop);
    if (stop.from.kind == LU_MOMENT_NONE || stop.to.kind == LU_MOMENT_NONE) {
        lu_set_style(stop.from.kind == LU_MOMENT_NONE ? row->from : row->to, "error", TRUE);
        return lu_fail(error, LU_ERROR_INVALID, _("A stop needs a beginning and an end"));
    }
    if (!ends_after_beginning(plan, &stop)) {
        lu_set_style(row->to, "error", TRUE);
        return lu_fail(error, LU_ERROR_INVALID, _("A stop must end after it begins"));
    }
    g_array_append_val(stops, stop);
    return TRUE;
}

gboolean lu_stop_list_read(LuStopList *self, GArray *stops, GError **error)
{
    g_array_set_size(stops, 0);
    for (GtkWidget *widget = gtk_widget_get_first_child(GTK_WIDGET(self)); widget != NULL;
         widget = gtk_widget_get_next_sibling(widget)) {
        if (!read_row(self->plan, g_object_get_data(G_OBJECT(widget), "row"), stops, error))
            return FALSE;
    }
    return TRUE;
}

static void lu_stop_list_finalize(GObject *object)
{
    lu_plan_unref(LU_STOP_LIST(object)->plan);
    G_OBJECT_CLASS(lu_stop_list_parent_class)->finalize(object);
}

static void lu_stop_list_class_init(LuStopListClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_stop_list_finalize;
    g_signal_new("changed", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void lu_stop_list_init(LuStopList *self G_GNUC_UNUSED)
{
}

GtkWidget *lu_stop_list_new(const LuPlan *plan, const GArray *stops)
{
    LuStopList *self = g_object_new(LU_TYPE_STOP_LIST, "orientation", GTK_ORIENTATION_VERTICAL,
                                    "spacing", 6, NULL);
    self->plan = lu_plan_ref(plan);

    for (guint i = 0; i < stops->len; i++)
        add_row(self, g_array_index(stops, LuStop, i));
    return GTK_WIDGET(self);
}
