#include "ui/widgets/gantt/chart-text.h"

#include <glib/gi18n-lib.h>

#include "ui/chart/describe.h"
#include "ui/widgets/common/controls.h"

/* The first entry is the sequence, and the rest are the stations. */
static void show_part(GtkDropDown *parts, G_GNUC_UNUSED GParamSpec *property, GtkTextBuffer *buffer)
{
    const LuSchedule *schedule = g_object_get_data(G_OBJECT(parts), "lu-schedule");
    guint part = gtk_drop_down_get_selected(parts);
    LuStation stations[LU_MAX_STATIONS];
    guint count = lu_list_stations(lu_schedule_plan(schedule), TRUE, stations);

    g_autofree char *text = NULL;
    if (part >= 1 && part <= count) {
        text = lu_describe_station(schedule, stations[part - 1]);
    } else {
        g_autofree char *summary = lu_describe_summary(schedule);
        g_autofree char *sequence = lu_describe_sequence(schedule);
        text = g_strconcat(summary, "\n\n", sequence, NULL);
    }
    gtk_text_buffer_set_text(buffer, text, -1);
    GtkTextIter start;
    gtk_text_buffer_get_start_iter(buffer, &start);
    gtk_text_buffer_place_cursor(buffer, &start);
}

static GtkWidget *parts_new(const LuSchedule *schedule, GtkTextBuffer *buffer)
{
    LuStation stations[LU_MAX_STATIONS];
    guint count = lu_list_stations(lu_schedule_plan(schedule), TRUE, stations);
    GtkStringList *names = gtk_string_list_new((const char *[]){_("All jobs"), NULL});
    for (guint i = 0; i < count; i++)
        gtk_string_list_take(names, lu_station_title(lu_schedule_plan(schedule), stations[i]));

    GtkWidget *parts = gtk_drop_down_new(G_LIST_MODEL(names), NULL);
    lu_set_accessible_name(parts, _("Part of the chart"));
    g_object_set_data_full(G_OBJECT(parts), "lu-schedule", lu_schedule_ref(schedule),
                           (GDestroyNotify)lu_schedule_unref);
    g_signal_connect_object(parts, "notify::selected", G_CALLBACK(show_part), buffer, 0);
    show_part(GTK_DROP_DOWN(parts), NULL, buffer);
    return parts;
}

void lu_chart_text_present(GtkWindow *parent, LuDocument *document)
{
    GtkWidget *text =
        g_object_new(GTK_TYPE_TEXT_VIEW, "editable", FALSE, "accepts-tab", FALSE, "wrap-mode",
                     GTK_WRAP_WORD_CHAR, "pixels-below-lines", 4, "left-margin", 18, "right-margin",
                     18, "top-margin", 12, "bottom-margin", 12, NULL);
    lu_set_accessible_name(text, _("The chart in words"));

    GtkWidget *header = adw_header_bar_new();
    adw_header_bar_pack_start(
        ADW_HEADER_BAR(header),
        parts_new(lu_document_get_shown(document), gtk_text_view_get_buffer(GTK_TEXT_VIEW(text))));
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(content), header);
    gtk_box_append(GTK_BOX(content),
                   g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", text, "vexpand", TRUE, NULL));

    GtkWidget *window =
        g_object_new(ADW_TYPE_WINDOW, "title", _("Chart as text"), "transient-for", parent, "modal",
                     TRUE, "destroy-with-parent", TRUE, "default-width", 760, "default-height", 520,
                     "content", content, NULL);
    GtkEventController *shortcuts = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(shortcuts),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(window, shortcuts);
    gtk_window_set_focus(GTK_WINDOW(window), text);
    gtk_window_present(GTK_WINDOW(window));
}
