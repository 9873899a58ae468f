#include "ui/widgets/line/machine-fields.h"

#include "ui/document/changeover-edits.h"
#include "ui/document/hours-text.h"
#include "ui/document/line-shape.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/line/card-parts.h"
#include "ui/widgets/line/changeover-dialog.h"
#include "ui/widgets/line/stop-dialog.h"

#include <glib/gi18n-lib.h>

struct _LuMachineFields {
    GtkBox parent_instance;
    LuDocument *document;
    guint place, machine;
    GtkWidget *head, *name, *remove, *changeover, *by_family, *hours, *edit_hours;
    GtkWidget *floor_row, *unattended, *batch;
};

G_DEFINE_FINAL_TYPE(LuMachineFields, lu_machine_fields, GTK_TYPE_BOX)

static void on_removal_answered(LuMachineFields *self, const char *response)
{
    if (!g_str_equal(response, "cancel"))
        lu_line_remove_machine(self->document, self->machine,
                               g_str_equal(response, "move") ? LU_STRANDED_MOVE : LU_STRANDED_SKIP);
}

static void on_remove(LuMachineFields *self)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    gboolean has_stranded = FALSE;
    g_autofree char *warning = lu_line_removal_warning(plan, self->machine, &has_stranded);
    if (warning == NULL) {
        lu_line_remove_machine(self->document, self->machine, LU_STRANDED_SKIP);
        return;
    }
    g_autofree char *heading =
        g_strdup_printf(_("Remove “%s”?"), lu_quote(plan->machines[self->machine].name).str);
    AdwMessageDialog *dialog = lu_message_new(self, heading, warning);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "remove",
                                     has_stranded ? _("_Skip the stage") : _("_Remove"), NULL);
    if (has_stranded)
        adw_message_dialog_add_response(dialog, "move", _("_Move the jobs"));
    adw_message_dialog_set_response_appearance(dialog, "remove", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_removal_answered), self,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_edit_changeovers(LuMachineFields *self)
{
    lu_changeover_dialog_present(lu_window_of(self), self->document, self->machine);
}

static void on_edit_hours(LuMachineFields *self)
{
    lu_stop_dialog_present(lu_window_of(self), self->document, self->machine, LU_TIME_NONE);
}

static void on_unattended_toggled(LuMachineFields *self)
{
    lu_line_set_unattended(self->document, self->machine,
                           gtk_check_button_get_active(GTK_CHECK_BUTTON(self->unattended)));
}

void lu_machine_fields_refresh(LuMachineFields *self, guint stage)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    self->machine = plan->stages[stage].first + self->place;
    const char *name = plan->machines[self->machine].name;
    lu_line_entry_refresh(self->name, self->machine);
    lu_line_entry_refresh(self->changeover, self->machine);
    lu_line_entry_refresh(self->batch, self->machine);
    g_autofree char *unattended_name = g_strdup_printf(_("%s runs unattended"), name);
    lu_set_accessible_name(self->unattended, unattended_name);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->unattended),
                                plan->machines[self->machine].unattended);
    gtk_widget_set_visible(self->floor_row, plan->passing);
    lu_set_style(self, "named", plan->stages[stage].name != NULL);
    gtk_widget_set_visible(self->head, plan->stages[stage].name != NULL);
    gtk_widget_set_sensitive(self->remove, lu_stage_size(&plan->stages[stage]) > 1);
    g_autofree char *remove_name = g_strdup_printf(_("Remove %s"), name);
    g_autofree char *hours_name = g_strdup_printf(_("Hours and stops of %s"), name);
    lu_set_accessible_name(self->remove, remove_name);
    lu_set_accessible_name(self->edit_hours, hours_name);

    g_autofree char *hours = lu_describe_machine_hours(plan, self->machine);
    gtk_label_set_text(GTK_LABEL(self->hours), hours);
    g_autoptr(GPtrArray) idle = lu_families_without_jobs(plan, self->machine);
    lu_set_style(self->by_family, "warning", idle->len > 0);
    gtk_widget_set_tooltip_text(self->by_family,
                                idle->len > 0 ? _("Some changeovers name a family that no job has")
                                              : NULL);
}

static void lu_machine_fields_finalize(GObject *object)
{
    g_clear_object(&LU_MACHINE_FIELDS(object)->document);
    G_OBJECT_CLASS(lu_machine_fields_parent_class)->finalize(object);
}

static void lu_machine_fields_class_init(LuMachineFieldsClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_machine_fields_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "machinefields");
}

static void lu_machine_fields_init(LuMachineFields *self G_GNUC_UNUSED)
{
}

GtkWidget *lu_machine_fields_new(LuDocument *document, guint place)
{
    LuMachineFields *self =
        g_object_new(LU_TYPE_MACHINE_FIELDS, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->document = g_object_ref(document);
    self->place = place;
    GtkWidget *grid = lu_card_grid_new("fields");
    gtk_box_append(GTK_BOX(self), grid);

    self->name = lu_line_entry_new(document, LU_LINE_MACHINE_NAME, 8);
    gtk_widget_set_hexpand(self->name, TRUE);
    self->remove = lu_card_button_new("list-remove-symbolic", _("Remove machine"),
                                      G_CALLBACK(on_remove), self);
    self->head = lu_card_row_new(self->name, self->remove, NULL);
    gtk_grid_attach(GTK_GRID(grid), self->head, 0, 0, 1, 1);

    self->hours = lu_label_new(NULL, NULL);
    g_object_set(self->hours, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
    self->edit_hours =
        g_object_new(GTK_TYPE_BUTTON, "child", gtk_label_new(_("Hours and stops…")), NULL);
    g_signal_connect_swapped(self->edit_hours, "clicked", G_CALLBACK(on_edit_hours), self);
    lu_card_add_row(grid, 1, self->hours, self->edit_hours, NULL);

    self->changeover = lu_line_entry_new(document, LU_LINE_CHANGEOVER, 5);
    self->by_family = gtk_button_new_with_label(_("By family…"));
    g_signal_connect_swapped(self->by_family, "clicked", G_CALLBACK(on_edit_changeovers), self);
    lu_card_add_row(grid, 2, lu_label_new(_("Changeover"), NULL),
                    lu_card_row_new(self->changeover, self->by_family, NULL),
                    _("The time to change from one family of jobs to another"));
    self->unattended =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "child", gtk_label_new(_("Runs unattended")), NULL);
    g_signal_connect_swapped(self->unattended, "toggled", G_CALLBACK(on_unattended_toggled), self);
    self->batch = lu_line_entry_new(document, LU_LINE_BATCH, 3);
    lu_card_add_row(grid, 3, self->unattended,
                    lu_card_row_new(lu_label_new(_("Jobs at once"), NULL), self->batch, NULL),
                    _("Jobs that have the same time and need no changeover can run together"));
    gtk_widget_set_tooltip_text(
        self->unattended,
        _("Somebody changes it over and loads it. The run needs nobody, and goes on after hours"));
    self->floor_row = gtk_widget_get_parent(self->unattended);
    return GTK_WIDGET(self);
}
