#include "ui/widgets/form/date-field.h"

#include <glib/gi18n-lib.h>

#include "core/model/date-text.h"
#include "core/model/error.h"
#include "ui/widgets/common/controls.h"

/* What the entry says, or else today. */
static LuMoment typed_date(GtkEditable *entry)
{
    LuMoment date;
    if (lu_date_parse(gtk_editable_get_text(entry), LU_DATE_ORDER_UNKNOWN, &date, NULL))
        return date;
    return (LuMoment){LU_MOMENT_DATE, lu_wall_now()};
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

gboolean lu_date_field_read(GtkEditable *entry, LuMoment *date, GError **error)
{
    const char *text = gtk_editable_get_text(entry);
    const gboolean valid = *text != '\0'
                               ? lu_date_parse(text, LU_DATE_ORDER_UNKNOWN, date, error)
                               : lu_fail(error, LU_ERROR_INVALID,
                                         _("Give a date, such as 2027-01-04 or 2027-01-04 14:00"));
    lu_set_style(entry, "error", !valid);
    return valid;
}
