#include "ui/widgets/gantt/family-colours.h"

#include <glib/gi18n.h>

#include "ui/document/job-colours.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/common/paint.h"
#include "ui/widgets/compat/accessible-names.h"

typedef struct {
    LuDocument *document;
    GtkWidget *family, *colour;
} Chooser;

static const char *chosen_family(const Chooser *self)
{
    return gtk_string_object_get_string(
        gtk_drop_down_get_selected_item(GTK_DROP_DOWN(self->family)));
}

static void show_colour(Chooser *self)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    g_autoptr(LuColouring) colouring =
        lu_colouring_new(lu_document_get_schedule(self->document), LU_COLOUR_BY_FAMILY);
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        if (g_strcmp0(lu_plan_job(plan, job)->family, chosen_family(self)) != 0)
            continue;
        const GdkRGBA rgba =
            lu_rgba_of(lu_colouring_fill(colouring, lu_theme_get(LU_THEME_LIGHT), job));
        gtk_color_chooser_set_rgba(GTK_COLOR_CHOOSER(self->colour), &rgba);
        return;
    }
}

static void take_colour(Chooser *self)
{
    GdkRGBA rgba;
    gtk_color_chooser_get_rgba(GTK_COLOR_CHOOSER(self->colour), &rgba);
    lu_document_choose_colour(self->document, chosen_family(self),
                              &(LuColor){rgba.red, rgba.green, rgba.blue, 1});
}

static void drop_colour(Chooser *self)
{
    lu_document_choose_colour(self->document, chosen_family(self), NULL);
    show_colour(self);
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return g_utf8_collate(*(char *const *)a, *(char *const *)b);
}

static GtkWidget *families_new(const LuPlan *plan)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        char *family = lu_plan_job(plan, job)->family;
        if (family != NULL && !g_ptr_array_find_with_equal_func(names, family, g_str_equal, NULL))
            g_ptr_array_add(names, family);
    }
    g_ptr_array_sort(names, compare_names);
    return gtk_drop_down_new_from_strings((const char *const *)names->pdata);
}

void lu_family_colours_present(GtkWidget *parent, LuDocument *document)
{
    AdwMessageDialog *dialog = lu_message_new(
        parent, _("Colours of families"), _("Pick a family, then its colour. The plan keeps it."));
    Chooser *self = g_new(Chooser, 1);
    *self =
        (Chooser){document, families_new(lu_document_get_plan(document)), gtk_color_button_new()};
    g_object_set_data_full(G_OBJECT(dialog), "chooser", self, g_free);
    GtkWidget *automatic = gtk_button_new_with_label(_("Automatic"));
    gtk_widget_set_hexpand(self->family, TRUE);
    gtk_color_button_set_modal(GTK_COLOR_BUTTON(self->colour), TRUE);
    lu_set_accessible_name(self->family, _("Family"));
    lu_set_accessible_name(gtk_widget_get_first_child(self->colour), _("Colour"));
    g_signal_connect_swapped(self->family, "notify::selected", G_CALLBACK(show_colour), self);
    g_signal_connect_swapped(self->colour, "color-set", G_CALLBACK(take_colour), self);
    g_signal_connect_swapped(automatic, "clicked", G_CALLBACK(drop_colour), self);
    show_colour(self);
    adw_message_dialog_set_extra_child(dialog,
                                       lu_row_new(6, self->family, self->colour, automatic, NULL));
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    gtk_window_present(GTK_WINDOW(dialog));
}
