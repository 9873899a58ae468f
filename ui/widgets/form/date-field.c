#include "ui/widgets/form/date-field.h"

#include <glib/gi18n-lib.h>

#include "ui/document/typed-moment.h"
#include "ui/widgets/common/controls.h"

/* The day that "Fri" and "14:00" are counted from. */
static LuWallTime day_in_mind(GtkEditable *entry)
{
    const LuWallTime *near = g_object_get_data(G_OBJECT(entry), "near");
    return near != NULL ? *near : lu_floor_div(lu_wall_now(), LU_WALL_DAY) * LU_WALL_DAY;
}

/* What the entry says, or else the day in mind. */
static LuMoment typed_date(GtkEditable *entry)
{
    LuMoment date = {LU_MOMENT_DATE, day_in_mind(entry)};
    lu_typed_date_parse(gtk_editable_get_text(entry), LU_DATE_ORDER_UNKNOWN, date.value, &date,
                        NULL);
    return date;
}

static void on_day_selected(GtkCalendar *calendar, GtkEditable *entry)
{
    g_autoptr(GDateTime) day = gtk_calendar_get_date(calendar);
    LuMoment date = typed_date(entry);
    LuDateFields fields = lu_wall_to_fields(date.value);
    g_date_time_get_ymd(day, &fields.year, &fields.month, &fields.day);
    if (lu_wall_from_fields(&fields, &date.value))
        gtk_editable_set_text(entry, lu_date_to_text(date, ' ').str);
}

static void show_calendar(GtkMenuButton *button, gpointer entry)
{
    const LuDateFields fields = lu_wall_to_fields(typed_date(entry).value);
    g_autoptr(GDateTime) day = g_date_time_new_utc(fields.year, fields.month, fields.day, 12, 0, 0);
    GtkWidget *calendar = gtk_calendar_new();
    gtk_calendar_select_day(GTK_CALENDAR(calendar), day);
    lu_set_accessible_name(calendar, _("Choose the day"));
    g_signal_connect_object(calendar, "day-selected", G_CALLBACK(on_day_selected), entry, 0);
    gtk_menu_button_set_popover(
        button, g_object_new(GTK_TYPE_POPOVER, "child", calendar, "has-arrow", FALSE, NULL));
}

GtkWidget *lu_date_field_new(const char *accessible_name, GtkEditable **entry)
{
    *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", 16, "max-width-chars", 16,
                          "activates-default", TRUE, NULL);
    lu_set_accessible_name(*entry, accessible_name);
    GtkWidget *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "x-office-calendar-symbolic",
                     "tooltip-text", _("Choose the day"), NULL);
    lu_set_accessible_name(button, _("Choose the day"));
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), show_calendar, *entry, NULL);

    GtkWidget *field = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_widget_add_css_class(field, "linked");
    gtk_box_append(GTK_BOX(field), GTK_WIDGET(*entry));
    gtk_box_append(GTK_BOX(field), button);
    return field;
}

void lu_date_field_set_near(GtkEditable *entry, LuWallTime near)
{
    const LuWallTime day = lu_floor_div(near, LU_WALL_DAY) * LU_WALL_DAY;
    g_object_set_data_full(G_OBJECT(entry), "near", g_memdup2(&day, sizeof day), g_free);
}

gboolean lu_date_field_read(GtkEditable *entry, LuMoment *date, GError **error)
{
    const char *text = gtk_editable_get_text(entry);
    const gboolean valid =
        *text != '\0'
            ? lu_typed_date_parse(text, LU_DATE_ORDER_UNKNOWN, day_in_mind(entry), date, error)
            : lu_fail(error, LU_ERROR_INVALID,
                      _("Give a date, such as 2027-01-04 or 2027-01-04 14:00"));
    lu_set_style(entry, "error", !valid);
    return valid;
}

GtkWidget *lu_moment_field_new(const char *accessible_name, const LuPlan *plan, LuMoment moment,
                               GtkEditable **entry)
{
    GtkWidget *field = lu_date_field_new(accessible_name, entry);
    gtk_widget_set_visible(gtk_widget_get_last_child(field), plan->clock != NULL);
    lu_set_style(field, "linked", plan->clock != NULL);
    lu_date_field_set_near(*entry, lu_plan_day_in_mind(plan));
    gtk_editable_set_text(*entry, lu_typed_moment_text(plan, moment).str);
    return field;
}

gboolean lu_moment_field_read(GtkEditable *entry, const LuPlan *plan, LuMoment near,
                              LuMoment *moment, GError **error)
{
    if (lu_moment_is_dated(near))
        lu_date_field_set_near(entry, near.value);
    const gboolean valid = lu_read_typed_moment_as(plan, gtk_editable_get_text(entry),
                                                   &(LuCellReading){.near = near}, moment, error);
    lu_set_style(entry, "error", !valid);
    return valid;
}
