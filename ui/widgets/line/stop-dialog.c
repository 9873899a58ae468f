#include "ui/widgets/line/stop-dialog.h"

#include "core/model/clock-change.h"
#include "ui/document/typed-moment.h"
#include "ui/widgets/clock/calendar-editor.h"
#include "ui/widgets/form/date-field.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/line/stop-list.h"

#include <glib/gi18n-lib.h>

#define LU_TYPE_STOP_DIALOG (lu_stop_dialog_get_type())
G_DECLARE_FINAL_TYPE(LuStopDialog, lu_stop_dialog, LU, STOP_DIALOG, AdwWindow)

struct _LuStopDialog {
    AdwWindow parent_instance;
    LuDocument *document;
    guint machine, person; /* one of them is LU_NO_… */
    GtkWidget *stops, *has_own_hours, *hours, *available_reading;
    GtkEditable *available;
    GtkWidget *outcome, *apply;
};

G_DEFINE_FINAL_TYPE(LuStopDialog, lu_stop_dialog, ADW_TYPE_WINDOW)

static gboolean read_hours(LuStopDialog *self, GArray *shifts, GError **error)
{
    static const LuShift ROUND_THE_CLOCK = {0x7f, 0, 24 * 60};
    g_array_set_size(shifts, 0);
    if (!gtk_switch_get_active(GTK_SWITCH(self->has_own_hours)))
        return TRUE;
    g_autoptr(LuClock) hours = lu_calendar_editor_build(LU_CALENDAR_EDITOR(self->hours), 0, error);
    if (hours == NULL)
        return FALSE;
    if (hours->shifts->len > 0)
        g_array_append_vals(shifts, hours->shifts->data, hours->shifts->len);
    else
        g_array_append_val(shifts, ROUND_THE_CLOCK);
    return TRUE;
}

static gboolean read_machine(LuStopDialog *self, LuPlan *plan, GError **error)
{
    LuMachine *machine = &plan->machines[self->machine];
    lu_form_show_note(self->available_reading, NULL);
    if (!lu_stop_list_read(LU_STOP_LIST(self->stops), machine->stops, error) ||
        !lu_moment_field_read(self->available, plan, (LuMoment){0}, &machine->available, error))
        return FALSE;
    g_autofree char *available = lu_describe_typed_moment(plan, machine->available, FALSE);
    lu_form_show_note(self->available_reading, available);
    return read_hours(self, machine->shifts, error);
}

static gboolean read_operator(LuStopDialog *self, LuPlan *plan, GError **error)
{
    return lu_stop_list_read(LU_STOP_LIST(self->stops), plan->operators[self->person].stops,
                             error) &&
           read_hours(self, plan->operators[self->person].shifts, error);
}

static LuPlan *build_plan(LuStopDialog *self, GPtrArray *notices, GError **error)
{
    g_autoptr(LuPlan) plan = lu_plan_copy(lu_document_get_plan(self->document));
    if (!(self->machine != LU_NO_MACHINE ? read_machine : read_operator)(self, plan, error) ||
        !lu_plan_settle_hours(plan, notices, error) || !lu_plan_check(plan, error))
        return NULL;
    return g_steal_pointer(&plan);
}

static void refresh(LuStopDialog *self)
{
    gtk_widget_set_visible(self->hours, gtk_switch_get_active(GTK_SWITCH(self->has_own_hours)));
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) next = build_plan(self, notices, &error);
    if (next != NULL && notices->len == 0)
        lu_notice(
            notices, "%s",
            self->machine == LU_NO_MACHINE
                ? _("Work is handed over or pauses while the operator is not there. These hours "
                    "add no working time.")
                : _("Work pauses outside the machine’s hours. A job that would run into a stop "
                    "starts after it."));
    lu_form_show_outcome(self->outcome, self->apply, notices, error);
}

static void on_apply(LuStopDialog *self)
{
    g_autoptr(LuPlan) next = build_plan(self, NULL, NULL);
    if (next != NULL &&
        lu_document_apply_or_tell(self->document, next, _("Change hours and stops")))
        gtk_window_close(GTK_WINDOW(self));
}

static void on_add_stop(LuStopDialog *self)
{
    lu_stop_list_add(LU_STOP_LIST(self->stops), (LuMoment){0});
}

static void add_stops(LuStopDialog *self, GtkBox *column, const GArray *stops, const char *title,
                      const char *hint, const char *button)
{
    GtkBox *card = lu_form_add_card(column, title, NULL);
    self->stops = lu_stop_list_new(lu_document_get_plan(self->document), stops);
    gtk_box_append(card, self->stops);
    GtkWidget *add = lu_form_button_new(button, G_CALLBACK(on_add_stop), self);
    gtk_box_append(card, lu_form_row_new(lu_form_note_new(hint, "dim-label"), add, NULL));
    g_signal_connect_swapped(self->stops, "changed", G_CALLBACK(refresh), self);
}

static void add_availability(LuStopDialog *self, GtkBox *card, const LuPlan *plan)
{
    GtkWidget *available = lu_moment_field_new(
        _("Busy until"), plan, plan->machines[self->machine].available, &self->available);
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->available), _("Free at the start"));
    gtk_widget_set_tooltip_text(available, _("The machine takes no job before this"));
    gtk_box_append(card, lu_form_row_new(lu_form_note_new(_("Busy until"), NULL), available, NULL));
    self->available_reading = lu_form_note_new(NULL, "caption");
    gtk_label_set_xalign(GTK_LABEL(self->available_reading), 1);
    gtk_box_append(card, self->available_reading);
    g_signal_connect_swapped(self->available, "changed", G_CALLBACK(refresh), self);
}

static void add_hours(LuStopDialog *self, GtkBox *column, const GArray *shifts)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    GtkBox *card = lu_form_add_card(column, _("Availability"), NULL);
    if (self->machine != LU_NO_MACHINE)
        add_availability(self, card, plan);

    const char *name = self->machine != LU_NO_MACHINE ? _("Works its own hours")
                                                      : _("Works other hours than the plant");
    self->has_own_hours = g_object_new(GTK_TYPE_SWITCH, "active", shifts->len > 0, "sensitive",
                                       plan->clock != NULL, NULL);
    lu_set_accessible_name(self->has_own_hours, name);
    const char *label =
        plan->clock != NULL ? name : _("To work its own hours, the plan needs a clock (Ctrl+T)");
    gtk_box_append(card, lu_form_row_new(lu_form_note_new(label, NULL), self->has_own_hours, NULL));

    self->hours = lu_calendar_editor_new_for_shifts(
        shifts->len == 0 && plan->clock != NULL ? plan->clock->shifts : shifts);
    gtk_box_append(column, self->hours);
    g_signal_connect_swapped(self->has_own_hours, "notify::active", G_CALLBACK(refresh), self);
    g_signal_connect_swapped(self->hours, "changed", G_CALLBACK(refresh), self);
}

/* A pointer cannot aim closer than a minute, or without a clock a whole unit. */
static LuMoment pointed_moment(const LuPlan *plan, LuTime time)
{
    time = MAX(time, 0);
    if (plan->clock == NULL)
        return lu_moment_number(time - time % LU_TICKS);
    const LuWallTime wall = lu_clock_to_wall(plan->clock, plan->unit, time, LU_EDGE_START);
    return (LuMoment){LU_MOMENT_DATE_TIME, lu_floor_div(wall, LU_WALL_MINUTE) * LU_WALL_MINUTE};
}

static void lu_stop_dialog_finalize(GObject *object)
{
    g_object_unref(LU_STOP_DIALOG(object)->document);
    G_OBJECT_CLASS(lu_stop_dialog_parent_class)->finalize(object);
}

static void lu_stop_dialog_class_init(LuStopDialogClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_stop_dialog_finalize;
}

static void lu_stop_dialog_init(LuStopDialog *self)
{
    gtk_window_set_default_size(GTK_WINDOW(self), 700, 640);
}

static LuStopDialog *dialog_new(GtkWindow *parent, LuDocument *document, guint machine,
                                guint person)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autofree char *title = machine != LU_NO_MACHINE
                                 ? g_strdup_printf(_("Hours and stops of %s"),
                                                   lu_quote(plan->machines[machine].name).str)
                                 : g_strdup_printf(_("Hours and absences of %s"),
                                                   lu_quote(plan->operators[person].name).str);
    LuStopDialog *self =
        g_object_new(LU_TYPE_STOP_DIALOG, "transient-for", parent, "title", title, NULL);
    self->document = g_object_ref(document);
    self->machine = machine;
    self->person = person;
    self->outcome = lu_form_note_new(NULL, NULL);

    GtkWidget *header = lu_form_header_new(GTK_WINDOW(self), G_CALLBACK(on_apply), &self->apply);
    GtkBox *column = lu_form_set_up(ADW_WINDOW(self), header, self->outcome);
    if (machine != LU_NO_MACHINE)
        add_stops(self, column, plan->machines[machine].stops, _("Planned stops"),
                  _("Maintenance, or an absent operator."), _("Add _stop"));
    else
        add_stops(self, column, plan->operators[person].stops, _("Absences"),
                  _("Leave, sickness or training."), _("Add a_bsence"));
    add_hours(self, column,
              machine != LU_NO_MACHINE ? plan->machines[machine].shifts
                                       : plan->operators[person].shifts);
    refresh(self);
    gtk_window_set_default_widget(GTK_WINDOW(self), self->apply);
    return self;
}

void lu_stop_dialog_present(GtkWindow *parent, LuDocument *document, guint machine, LuTime from)
{
    LuStopDialog *self = dialog_new(parent, document, machine, LU_NO_OPERATOR);
    if (from != LU_TIME_NONE)
        lu_stop_list_add(LU_STOP_LIST(self->stops),
                         pointed_moment(lu_document_get_plan(document), from));
    gtk_window_present(GTK_WINDOW(self));
}

void lu_absence_dialog_present(GtkWindow *parent, LuDocument *document, guint person)
{
    gtk_window_present(GTK_WINDOW(dialog_new(parent, document, LU_NO_MACHINE, person)));
}
