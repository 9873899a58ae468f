#include "ui/widgets/clock/calendar-editor.h"

#include <glib/gi18n-lib.h>

#include "core/model/clock-text.h"
#include "core/model/date-text.h"
#include "core/model/labels.h"
#include "ui/document/starter-plan.h"
#include "ui/widgets/clock/week-view.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/date-field.h"
#include "ui/widgets/form/form.h"

static const struct {
    const char *label;
    LuUsualWeek week;
} PRESETS[] = {
    {N_("One shift"), LU_WEEK_ONE_SHIFT},
    {N_("Two shifts"), LU_WEEK_TWO_SHIFTS},
    {N_("Round the clock"), LU_WEEK_ROUND_THE_CLOCK},
};

/* A shift, a closed period or an extra shift; its widget owns it. */
typedef struct {
    GtkEditable *from, *to;
    GtkWidget *days[7]; /* a shift's */
    gboolean needs_end; /* an extra shift does */
    GtkWidget *reading; /* what the two fields come to */
} Row;

struct _LuCalendarEditor {
    GtkBox parent_instance;
    GtkBox *shifts;
    GtkBox *closed, *extra; /* NULL when only shifts are edited */
    GtkWidget *week;
};

G_DEFINE_FINAL_TYPE(LuCalendarEditor, lu_calendar_editor, GTK_TYPE_BOX)

static void emit_changed(LuCalendarEditor *self)
{
    g_signal_emit_by_name(self, "changed");
}

static Row *row_of(GtkWidget *widget)
{
    return g_object_get_data(G_OBJECT(widget), "row");
}

static void on_remove(GtkWidget *button, LuCalendarEditor *self)
{
    GtkWidget *widget = gtk_widget_get_parent(button);
    GtkWidget *list = gtk_widget_get_parent(widget);
    gtk_widget_child_focus(GTK_WIDGET(self), GTK_DIR_TAB_FORWARD);
    gtk_box_remove(GTK_BOX(list), widget);
    emit_changed(self);
}

static void add_row(LuCalendarEditor *self, GtkBox *list, GtkWidget *widget, Row *row,
                    const char *remove_name)
{
    GtkWidget *remove = lu_icon_button_new("user-trash-symbolic", remove_name);
    g_object_set(remove, "hexpand", TRUE, "halign", GTK_ALIGN_END, NULL);
    g_signal_connect(remove, "clicked", G_CALLBACK(on_remove), self);
    g_signal_connect_swapped(row->from, "changed", G_CALLBACK(emit_changed), self);
    g_signal_connect_swapped(row->to, "changed", G_CALLBACK(emit_changed), self);
    g_object_set_data_full(G_OBJECT(widget), "row", row, g_free);
    gtk_box_append(GTK_BOX(widget), remove);
    gtk_box_append(list, widget);
}

static GtkEditable *time_entry_new(const char *name, guint minutes)
{
    GtkEditable *entry =
        g_object_new(GTK_TYPE_ENTRY, "text", lu_time_of_day_to_text(minutes).str, "width-chars", 5,
                     "max-width-chars", 5, "activates-default", TRUE, NULL);
    lu_set_accessible_name(entry, name);
    return entry;
}

static Row *add_shift(LuCalendarEditor *self, LuShift shift)
{
    Row *row = g_new0(Row, 1);
    GtkWidget *days = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_widget_add_css_class(days, "linked");
    gtk_widget_add_css_class(days, "weekdays");
    for (guint day = 0; day < 7; day++) {
        row->days[day] = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", lu_label_weekday(day),
                                      "active", shift.days >> day & 1, NULL);
        g_signal_connect_swapped(row->days[day], "toggled", G_CALLBACK(emit_changed), self);
        gtk_box_append(GTK_BOX(days), row->days[day]);
    }
    row->from = time_entry_new(_("Shift starts"), shift.from);
    row->to = time_entry_new(_("Shift ends"), shift.to);
    row->reading = lu_label_new(NULL, "caption");
    add_row(self, self->shifts,
            lu_form_row_new(days, GTK_WIDGET(row->from), gtk_label_new("–"), GTK_WIDGET(row->to),
                            row->reading, NULL),
            row, _("Remove this shift"));
    return row;
}

/* Whole days are shown as their dates alone. */
static Row *add_period(LuCalendarEditor *self, GtkBox *list, LuPeriod period)
{
    const gboolean is_extra = list == self->extra;
    Row *row = g_new0(Row, 1);
    GtkWidget *from =
        lu_date_field_new(is_extra ? _("Extra shift starts") : _("Closed from"), &row->from);
    GtkWidget *to =
        lu_date_field_new(is_extra ? _("Extra shift ends") : _("Closed through"), &row->to);
    row->needs_end = is_extra;
    const gboolean days = period.from % LU_WALL_DAY == 0 && period.to % LU_WALL_DAY == 0;
    const LuMomentKind kind = days ? LU_MOMENT_DATE : LU_MOMENT_DATE_TIME;
    gtk_editable_set_text(row->from, lu_date_to_text((LuMoment){kind, period.from}, ' ').str);
    gtk_editable_set_text(
        row->to, lu_date_to_text((LuMoment){kind, period.to - (days ? LU_WALL_DAY : 0)}, ' ').str);
    row->reading = lu_label_new(NULL, "caption");
    add_row(self, list, lu_form_row_new(from, gtk_label_new("–"), to, row->reading, NULL), row,
            is_extra ? _("Remove this extra shift") : _("Remove this closed period"));
    return row;
}

static void set_shifts(LuCalendarEditor *self, const LuShift *shifts, guint count)
{
    lu_box_remove_all(self->shifts);
    for (guint i = 0; i < count; i++)
        add_shift(self, shifts[i]);
    emit_changed(self);
}

static void on_preset(GObject *button, LuCalendarEditor *self)
{
    const guint preset = GPOINTER_TO_UINT(g_object_get_data(button, "preset"));
    const LuUsualShifts *week = &lu_usual_weeks[PRESETS[preset].week];
    set_shifts(self, week->shifts, week->count);
}

static void on_add_shift(LuCalendarEditor *self)
{
    gtk_widget_grab_focus(
        GTK_WIDGET(add_shift(self, lu_usual_weeks[LU_WEEK_ONE_SHIFT].shifts[0])->from));
    emit_changed(self);
}

/* Blank, since any date put here would be one that nobody chose. */
static void add_blank_period(LuCalendarEditor *self, GtkBox *list, const char *from, const char *to)
{
    const Row *row = add_period(self, list, (LuPeriod){0, LU_WALL_DAY});
    gtk_editable_set_text(row->from, "");
    gtk_editable_set_text(row->to, "");
    gtk_entry_set_placeholder_text(GTK_ENTRY(row->from), from);
    gtk_entry_set_placeholder_text(GTK_ENTRY(row->to), to);
    gtk_widget_grab_focus(GTK_WIDGET(row->from));
}

static void on_add_closed(LuCalendarEditor *self)
{
    add_blank_period(self, self->closed, NULL, _("the same day"));
}

static void on_add_extra(LuCalendarEditor *self)
{
    add_blank_period(self, self->extra, _("Sat 08:00"), "12:00");
}

static gboolean read_time(GtkEditable *entry, guint *minutes, GError **error)
{
    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(entry)));
    const gboolean valid = lu_time_of_day_parse(text, minutes);
    lu_set_style(entry, "error", !valid);
    return valid || lu_fail(error, LU_ERROR_INVALID, _("“%s” is not a time of day, such as 08:00"),
                            lu_quote(text).str);
}

static gboolean read_shifts(LuCalendarEditor *self, GArray *shifts, GError **error)
{
    for (GtkWidget *widget = gtk_widget_get_first_child(GTK_WIDGET(self->shifts)); widget != NULL;
         widget = gtk_widget_get_next_sibling(widget)) {
        const Row *row = row_of(widget);
        LuShift shift = {0};
        if (!read_time(row->from, &shift.from, error) || !read_time(row->to, &shift.to, error))
            return FALSE;
        for (guint day = 0; day < 7; day++)
            shift.days |= gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(row->days[day])) << day;
        lu_form_show_note(row->reading, shift.to <= shift.from ? _("next day") : NULL);
        g_array_append_val(shifts, shift);
    }
    return TRUE;
}

static gboolean read_period(const Row *row, LuWallTime start, LuPeriod *period, GError **error)
{
    LuMoment from = {0};
    lu_form_show_note(row->reading, NULL);
    lu_date_field_set_near(row->from, MAX(start, lu_wall_now()));
    if (!lu_date_field_read(row->from, &from, error))
        return FALSE;
    lu_date_field_set_near(row->to, from.value);
    LuMoment to = {LU_MOMENT_DATE, lu_floor_div(from.value, LU_WALL_DAY) * LU_WALL_DAY};
    if ((row->needs_end || *gtk_editable_get_text(row->to) != '\0') &&
        !lu_date_field_read(row->to, &to, error))
        return FALSE;
    *period = lu_period_between(from, to);
    const LuText first = lu_label_day_and_year(from.value);
    const LuText last = lu_label_day_and_year(to.value);
    g_autofree char *days =
        g_strjoin(" –\n", first.str, g_str_equal(first.str, last.str) ? NULL : last.str, NULL);
    lu_form_show_note(row->reading, days);
    lu_set_style(row->to, "error", period->to <= period->from);
    return TRUE;
}

/* `list` is nullable. */
static gboolean read_periods(GtkBox *list, LuWallTime start, GArray *periods, GError **error)
{
    GtkWidget *widget = list != NULL ? gtk_widget_get_first_child(GTK_WIDGET(list)) : NULL;
    for (; widget != NULL; widget = gtk_widget_get_next_sibling(widget)) {
        LuPeriod period;
        if (!read_period(row_of(widget), start, &period, error))
            return FALSE;
        g_array_append_val(periods, period);
    }
    return TRUE;
}

LuClock *lu_calendar_editor_build(LuCalendarEditor *self, LuWallTime start, GError **error)
{
    g_autoptr(GArray) shifts = g_array_new(FALSE, FALSE, sizeof(LuShift));
    g_autoptr(GArray) closed = g_array_new(FALSE, FALSE, sizeof(LuPeriod));
    g_autoptr(GArray) extra = g_array_new(FALSE, FALSE, sizeof(LuPeriod));
    if (!read_shifts(self, shifts, error) || !read_periods(self->closed, start, closed, error) ||
        !read_periods(self->extra, start, extra, error))
        return NULL;
    g_autoptr(LuClock) usual = lu_clock_new(start, (gconstpointer)shifts->data, shifts->len,
                                            (gconstpointer)closed->data, closed->len, error);
    LuClock *clock = usual != NULL ? lu_clock_with_extra(usual, extra, error) : NULL;
    if (clock != NULL)
        lu_week_view_show(self->week, clock);
    return clock;
}

static GtkWidget *presets_new(LuCalendarEditor *self)
{
    GtkWidget *presets = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_widget_add_css_class(presets, "linked");
    for (guint i = 0; i < G_N_ELEMENTS(PRESETS); i++) {
        GtkWidget *button = gtk_button_new_with_label(_(PRESETS[i].label));
        g_object_set_data(G_OBJECT(button), "preset", GUINT_TO_POINTER(i));
        g_signal_connect(button, "clicked", G_CALLBACK(on_preset), self);
        gtk_box_append(GTK_BOX(presets), button);
    }
    return presets;
}

static GtkBox *add_list(GtkBox *card, const char *hint, GtkWidget *add_button)
{
    GtkWidget *list = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    gtk_box_append(card, list);
    gtk_box_append(card, lu_form_row_new(lu_form_note_new(hint, "dim-label"), add_button, NULL));
    return GTK_BOX(list);
}

static void lu_calendar_editor_class_init(LuCalendarEditorClass *klass)
{
    g_signal_new("changed", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void lu_calendar_editor_init(LuCalendarEditor *self)
{
    GtkBox *card = lu_form_add_card(GTK_BOX(self), _("Working hours"), presets_new(self));
    self->week = lu_week_view_new();
    gtk_box_append(card, self->week);
    self->shifts = add_list(card, _("For a break, end one shift and start another."),
                            lu_form_button_new(_("Add s_hift"), G_CALLBACK(on_add_shift), self));
}

GtkWidget *lu_calendar_editor_new_for_shifts(const GArray *shifts)
{
    LuCalendarEditor *self = g_object_new(LU_TYPE_CALENDAR_EDITOR, "orientation",
                                          GTK_ORIENTATION_VERTICAL, "spacing", 16, NULL);
    set_shifts(self, (gconstpointer)shifts->data, shifts->len);
    return GTK_WIDGET(self);
}

GtkWidget *lu_calendar_editor_new(const LuClock *clock)
{
    LuCalendarEditor *self = LU_CALENDAR_EDITOR(lu_calendar_editor_new_for_shifts(clock->shifts));
    GtkBox *card = lu_form_add_card(GTK_BOX(self), _("Closed periods"), NULL);
    self->closed =
        add_list(card, _("Holidays and stoppages. A date alone is the whole day."),
                 lu_form_button_new(_("Add closed _period"), G_CALLBACK(on_add_closed), self));
    for (guint i = 0; i < clock->closed->len; i++)
        add_period(self, self->closed, g_array_index(clock->closed, LuPeriod, i));
    card = lu_form_add_card(GTK_BOX(self), _("Extra shifts"), NULL);
    self->extra =
        add_list(card, _("A single Saturday or longer day, for every machine and operator."),
                 lu_form_button_new(_("Add e_xtra shift"), G_CALLBACK(on_add_extra), self));
    for (guint i = 0; i < clock->extra->len; i++)
        add_period(self, self->extra, g_array_index(clock->extra, LuPeriod, i));
    lu_week_view_show(self->week, clock);
    return GTK_WIDGET(self);
}
