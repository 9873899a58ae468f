#include "ui/widgets/clock/clock-dialog.h"

#include <glib/gi18n-lib.h>

#include "core/model/clock-change.h"
#include "core/model/date-text.h"
#include "core/model/labels.h"
#include "core/model/time-text.h"
#include "ui/document/starter-plan.h"
#include "ui/widgets/clock/calendar-editor.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/date-field.h"
#include "ui/widgets/form/form.h"

#define LU_TYPE_CLOCK_DIALOG (lu_clock_dialog_get_type())
G_DECLARE_FINAL_TYPE(LuClockDialog, lu_clock_dialog, LU, CLOCK_DIALOG, AdwWindow)

#define SPREAD_CHOICES 8

struct _LuClockDialog {
    AdwWindow parent_instance;
    LuDocument *document;
    GtkWidget *units[LU_UNIT_HOUR + 1]; /* toggle buttons, by LuUnit */
    GtkWidget *conversion, *keep_numbers;
    GtkWidget *has_clock, *start_row, *calendar;
    GtkEditable *start;
    char *zone; /* the clock's, else the computer's; nullable */
    GtkWidget *has_zone;
    GtkDropDown *spread;
    guint spreads[SPREAD_CHOICES]; /* by its rows */
    gboolean spread_is_chosen;     /* else it follows the clock */
    GtkWidget *outcome, *apply;
};

G_DEFINE_FINAL_TYPE(LuClockDialog, lu_clock_dialog, ADW_TYPE_WINDOW)

static LuUnit chosen_unit(LuClockDialog *self)
{
    LuUnit unit = LU_UNIT_HOUR;
    while (unit > LU_UNIT_NONE &&
           !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->units[unit])))
        unit--;
    return unit;
}

static LuPlan *build_plan(LuClockDialog *self, GPtrArray *notices, GError **error)
{
    g_autoptr(LuClock) clock = NULL;
    if (gtk_switch_get_active(GTK_SWITCH(self->has_clock))) {
        LuMoment start;
        if (!lu_date_field_read(self->start, &start, error))
            return NULL;
        g_autoptr(LuClock) calendar =
            lu_calendar_editor_build(LU_CALENDAR_EDITOR(self->calendar), start.value, error);
        const gboolean has_zone = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->has_zone));
        if (calendar != NULL)
            clock = lu_clock_in_zone(calendar, has_zone ? self->zone : NULL, error);
        if (clock == NULL)
            return NULL;
    }
    const LuClockChange change = {
        .unit = chosen_unit(self),
        .keep_numbers = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->keep_numbers)),
        .clock = clock,
    };
    if (clock != NULL && change.unit == LU_UNIT_NONE) {
        lu_fail(error, LU_ERROR_NEEDS_CLOCK,
                _("Choose whether the times are in seconds, minutes or hours"));
        return NULL;
    }
    LuPlan *plan =
        lu_plan_with_clock(lu_document_get_plan(self->document), &change, notices, error);
    if (plan != NULL && self->spread_is_chosen) {
        plan->has_spread = TRUE;
        plan->spread = self->spreads[gtk_drop_down_get_selected(self->spread)];
    }
    return plan;
}

static void show_spread(LuClockDialog *self, guint spread)
{
    guint row = 0;
    while (self->spreads[row] != spread)
        row++;
    gtk_drop_down_set_selected(self->spread, row);
}

/* Says what Apply would do, or why it cannot. */
static void refresh(LuClockDialog *self)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    const LuUnit unit = chosen_unit(self);
    const gboolean has_clock = gtk_switch_get_active(GTK_SWITCH(self->has_clock));
    gtk_widget_set_visible(self->conversion, unit != plan->unit && unit != LU_UNIT_NONE &&
                                                 plan->unit != LU_UNIT_NONE);
    gtk_widget_set_sensitive(self->start_row, has_clock);
    gtk_widget_set_sensitive(self->has_zone, has_clock);
    gtk_widget_set_sensitive(self->calendar, has_clock);

    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) next = build_plan(self, notices, &error);
    if (next != NULL && !self->spread_is_chosen) {
        g_signal_handlers_block_matched(self->spread, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, self);
        show_spread(self, lu_plan_spread(next));
        g_signal_handlers_unblock_matched(self->spread, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL,
                                          self);
    }
    if (next != NULL && has_clock) {
        const LuWallTime start = next->clock->start;
        lu_notice(notices, _("The plan starts on %s at %s. Lateness counts working time only."),
                  lu_label_day_and_year(start).str, lu_label_time_of_day(start).str);
    } else if (notices->len == 0) {
        lu_notice(notices, "%s", _("Times are plain numbers, counted from 0."));
    }
    if (next != NULL && has_clock && lu_plan_has_own_hours(next))
        lu_notice(notices, "%s",
                  _("Machines with their own hours keep them; closed periods hold for all."));
    lu_form_show_outcome(self->outcome, self->apply, notices, error);
}

static void on_apply(LuClockDialog *self)
{
    g_autoptr(LuPlan) next = build_plan(self, NULL, NULL);
    if (next != NULL && lu_document_apply_or_tell(self->document, next, _("Change the clock")))
        gtk_window_close(GTK_WINDOW(self));
}

static void refresh_on(LuClockDialog *self, gpointer widget, const char *signal)
{
    g_signal_connect_swapped(widget, signal, G_CALLBACK(refresh), self);
}

static void add_units(LuClockDialog *self, GtkBox *card, LuUnit current)
{
    const char *const labels[] = {C_("unit", "None"), _("Seconds"), _("Minutes"), _("Hours")};
    GtkWidget *units = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_widget_add_css_class(units, "linked");
    for (LuUnit unit = LU_UNIT_NONE; unit <= LU_UNIT_HOUR; unit++) {
        self->units[unit] =
            g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", labels[unit], "group",
                         self->units[LU_UNIT_NONE], "active", unit == current, NULL);
        gtk_box_append(GTK_BOX(units), self->units[unit]);
    }
    gtk_box_append(card, lu_form_row_new(lu_form_note_new(_("Unit of time"), NULL), units, NULL));

    GtkWidget *convert = gtk_check_button_new_with_mnemonic(_("Con_vert the times"));
    self->keep_numbers = gtk_check_button_new_with_mnemonic(_("_Keep the numbers"));
    g_object_set(convert, "group", self->keep_numbers, "active", TRUE, NULL);
    self->conversion = lu_form_row_new(convert, self->keep_numbers, NULL);
    gtk_widget_set_halign(self->conversion, GTK_ALIGN_END);
    gtk_box_append(card, self->conversion);
}

static void add_start(LuClockDialog *self, GtkBox *card, LuWallTime start, gboolean on)
{
    self->has_clock = g_object_new(GTK_TYPE_SWITCH, "active", on, NULL);
    lu_set_accessible_name(self->has_clock, _("Plan with dates and shifts"));
    gtk_box_append(card, lu_form_row_new(lu_form_note_new(_("Plan with dates and shifts"), NULL),
                                         self->has_clock, NULL));
    self->start_row = lu_form_row_new(lu_form_note_new(_("The plan starts"), NULL),
                                      lu_date_field_new(_("The plan starts"), &self->start), NULL);
    gtk_box_append(card, self->start_row);
    gtk_editable_set_text(self->start,
                          lu_date_to_text((LuMoment){LU_MOMENT_DATE_TIME, start}, ' ').str);
}

static void add_zone(LuClockDialog *self, GtkBox *card, const LuClock *clock)
{
    self->zone = clock->zone != NULL ? g_strdup(clock->zone->name) : lu_local_zone_name();
    g_autofree char *label =
        g_strdup_printf(_("Follow daylight saving in %s"), self->zone != NULL ? self->zone : "");
    g_autoptr(LuZone) zone =
        self->zone != NULL ? lu_zone_new(self->zone, clock->start, NULL) : NULL;

    self->has_zone =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "label", label, "active", clock->zone != NULL, "halign",
                     GTK_ALIGN_END, "visible", lu_zone_era_count(zone) > 1, NULL);
    gtk_box_append(card, self->has_zone);
}

static void on_spread_chosen(LuClockDialog *self)
{
    self->spread_is_chosen = TRUE;
    refresh(self);
}

static void add_spread(LuClockDialog *self, GtkBox *card, guint own)
{
    static const guint usual[SPREAD_CHOICES - 1] = {0,   50,  100,          LU_USUAL_SPREAD,
                                                    200, 300, LU_MAX_SPREAD};
    GtkStringList *rows = gtk_string_list_new(NULL);
    for (guint spread = 0, count = 0, next = 0; spread <= LU_MAX_SPREAD; spread++) {
        if (spread != usual[next] && spread != own)
            continue;
        next += spread == usual[next];
        self->spreads[count++] = spread;
        g_autofree char *row =
            g_strdup_printf(_("By about %s %%"), lu_time_to_decimal(spread * LU_TICKS / 10).str);
        gtk_string_list_append(rows, spread > 0 ? row : _("They are exact"));
    }
    const char *question = _("How far off are the times, usually?");
    self->spread = GTK_DROP_DOWN(gtk_drop_down_new(G_LIST_MODEL(rows), NULL));
    lu_set_accessible_name(self->spread, question);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->spread),
                                _("Sequence keeps a margin for this, and each job’s chance of "
                                  "being on time follows from it"));
    gtk_box_append(
        card, lu_form_row_new(lu_form_note_new(question, NULL), GTK_WIDGET(self->spread), NULL));
    show_spread(self, own);
    g_signal_connect_swapped(self->spread, "notify::selected", G_CALLBACK(on_spread_chosen), self);
}

static void lu_clock_dialog_finalize(GObject *object)
{
    g_free(LU_CLOCK_DIALOG(object)->zone);
    g_object_unref(LU_CLOCK_DIALOG(object)->document);
    G_OBJECT_CLASS(lu_clock_dialog_parent_class)->finalize(object);
}

static void lu_clock_dialog_class_init(LuClockDialogClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_clock_dialog_finalize;
}

static void lu_clock_dialog_init(LuClockDialog *self)
{
    gtk_window_set_title(GTK_WINDOW(self), _("Clock and calendar"));
    gtk_window_set_default_size(GTK_WINDOW(self), 700, 680);
}

static LuClockDialog *dialog_new(GtkWindow *parent, LuDocument *document, const char *reason)
{
    const LuPlan *plan = lu_document_get_plan(document);
    LuClockDialog *self = g_object_new(LU_TYPE_CLOCK_DIALOG, "transient-for", parent, NULL);
    self->document = g_object_ref(document);
    self->outcome = lu_form_note_new(NULL, NULL);
    GtkWidget *header = lu_form_header_new(GTK_WINDOW(self), G_CALLBACK(on_apply), &self->apply);
    GtkBox *column = lu_form_set_up(ADW_WINDOW(self), header, self->outcome);
    if (reason != NULL)
        gtk_box_append(column, lu_form_note_new(reason, "accent"));
    GtkBox *card = lu_form_add_card(column, _("Clock"), NULL);
    add_units(self, card, plan->unit);
    g_autoptr(LuClock) clock =
        plan->clock != NULL ? lu_clock_ref(plan->clock) : lu_starter_clock_new();
    add_start(self, card, clock->start, plan->clock != NULL);
    add_zone(self, card, clock);
    add_spread(self, card, lu_plan_spread(plan));
    self->calendar = lu_calendar_editor_new(clock);
    gtk_box_append(column, self->calendar);

    for (LuUnit unit = LU_UNIT_NONE; unit <= LU_UNIT_HOUR; unit++)
        refresh_on(self, self->units[unit], "toggled");
    refresh_on(self, self->keep_numbers, "toggled");
    refresh_on(self, self->has_clock, "notify::active");
    refresh_on(self, self->has_zone, "toggled");
    refresh_on(self, self->start, "changed");
    refresh_on(self, self->calendar, "changed");
    refresh(self);
    gtk_window_set_default_widget(GTK_WINDOW(self), self->apply);
    return self;
}

void lu_clock_dialog_present(GtkWindow *parent, LuDocument *document)
{
    LuClockDialog *self = dialog_new(parent, document, NULL);
    gtk_window_set_focus(GTK_WINDOW(self), self->units[chosen_unit(self)]);
    gtk_window_present(GTK_WINDOW(self));
}

GtkWindow *lu_clock_dialog_offer(GtkWindow *parent, LuDocument *document, const char *reason,
                                 gboolean with_dates)
{
    g_autofree char *offer =
        g_strdup_printf(_("%s. Apply sets what is below, and keeps what you typed."), reason);
    LuClockDialog *self = dialog_new(parent, document, offer);
    if (chosen_unit(self) == LU_UNIT_NONE)
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->units[LU_UNIT_MINUTE]), TRUE);
    if (with_dates)
        gtk_switch_set_active(GTK_SWITCH(self->has_clock), TRUE);
    gtk_window_set_focus(GTK_WINDOW(self), self->apply);
    gtk_window_present(GTK_WINDOW(self));
    return GTK_WINDOW(self);
}
