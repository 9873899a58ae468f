#include "ui/widgets/import/merge-bar.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"

struct _LuMergeBar {
    GtkBox parent_instance;
    LuImportChoices *choices;
    gboolean has_choice;
    GtkWidget *modes[LU_MERGE_REPLACE + 1], *remove_absent, *summary;
};

G_DEFINE_FINAL_TYPE(LuMergeBar, lu_merge_bar, GTK_TYPE_BOX)

static void on_mode(LuMergeBar *self)
{
    if (self->choices->showing)
        return;
    for (LuMergeMode mode = 0; mode <= LU_MERGE_REPLACE; mode++) {
        if (gtk_check_button_get_active(GTK_CHECK_BUTTON(self->modes[mode])))
            self->choices->merge.mode = mode;
    }
    self->choices->merge.remove_absent =
        gtk_check_button_get_active(GTK_CHECK_BUTTON(self->remove_absent));
    lu_import_choices_changed(self->choices);
}

void lu_merge_bar_show(LuMergeBar *self)
{
    const LuImport *import = self->choices->shown;
    gboolean updates = self->has_choice && import->merge.mode == LU_MERGE_UPDATE;
    g_autofree char *summary =
        import->result == NULL ? g_strdup("")
        : updates
            ? lu_list_changes_summary(&import->changes)
            : g_strdup_printf("%s: %u   %s: %u", _("Jobs"), lu_plan_job_count(import->imported),
                              _("Machines"), lu_plan_count_own_machines(import->imported));

    gtk_label_set_text(GTK_LABEL(self->summary), summary);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->remove_absent),
                                self->choices->merge.remove_absent);
    gtk_widget_set_visible(self->remove_absent, updates);
}

static void lu_merge_bar_class_init(G_GNUC_UNUSED LuMergeBarClass *klass)
{
}

static void lu_merge_bar_init(G_GNUC_UNUSED LuMergeBar *self)
{
}

LuMergeBar *lu_merge_bar_new(LuImportChoices *choices, gboolean has_choice)
{
    const char *labels[] = {_("_Update by name"), _("_Add to them"), _("_Replace the jobs")};
    const char *tips[] = {
        _("Jobs take what has changed in the list, and keep what you typed; new jobs go last"),
        _("The table’s jobs go after the plan’s"),
        _("The table’s jobs take the place of the plan’s"),
    };
    LuMergeBar *self = g_object_new(LU_TYPE_MERGE_BAR, "spacing", 12, NULL);

    self->choices = choices;
    self->has_choice = has_choice;
    for (LuMergeMode mode = 0; mode <= LU_MERGE_REPLACE; mode++) {
        self->modes[mode] =
            g_object_new(GTK_TYPE_CHECK_BUTTON, "label", labels[mode], "use-underline", TRUE,
                         "tooltip-text", tips[mode], "group", mode > 0 ? self->modes[0] : NULL,
                         "active", mode == 0, "visible", has_choice, NULL);
        g_signal_connect_swapped(self->modes[mode], "toggled", G_CALLBACK(on_mode), self);
        gtk_box_append(GTK_BOX(self), self->modes[mode]);
    }
    self->remove_absent = gtk_check_button_new_with_mnemonic(_("Remove jobs _not listed"));
    gtk_widget_hide(self->remove_absent);
    g_signal_connect_swapped(self->remove_absent, "toggled", G_CALLBACK(on_mode), self);
    gtk_box_append(GTK_BOX(self), self->remove_absent);

    self->summary = lu_label_new(_("Reading…"), "heading");
    g_object_set(self->summary, "hexpand", TRUE, "xalign", 1.0F, "ellipsize", PANGO_ELLIPSIZE_END,
                 NULL);
    gtk_box_append(GTK_BOX(self), self->summary);
    return self;
}
