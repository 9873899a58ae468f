#include <glib/gi18n-lib.h>

#include "core/review/review.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/export/export.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/progress/progress-parts.h"

#define LU_TYPE_WEEK_REVIEW (lu_week_review_get_type())
G_DECLARE_FINAL_TYPE(LuWeekReview, lu_week_review, LU, WEEK_REVIEW, GtkBox)

struct _LuWeekReview {
    GtkBox parent_instance;
    LuProgressState *state;
    GtkBox *sections;
    GtkWidget *use_spread, *print;
    guint spread; /* on offer */
};

G_DEFINE_FINAL_TYPE(LuWeekReview, lu_week_review, GTK_TYPE_BOX)

static void add_section(LuWeekReview *self, const LuSection *section)
{
    GtkGrid *grid = lu_form_grid_new((const char *const *)section->headings);
    for (guint row = 0; row < section->rows->len; row++) {
        for (guint column = 0; section->headings[column] != NULL; column++) {
            GtkWidget *cell = lu_label_new(lu_section_cell(section, row, column), NULL);
            g_object_set(cell, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "hexpand", TRUE,
                         "yalign", 0.0F, NULL);
            gtk_grid_attach(grid, cell, (int)column, (int)row + 1, 1, 1);
        }
    }
    GtkWidget *note = lu_label_new(section->note, "caption");
    gtk_label_set_ellipsize(GTK_LABEL(note), PANGO_ELLIPSIZE_END);
    gtk_box_append(lu_form_add_card(self->sections, section->title, note), GTK_WIDGET(grid));
}

static void refresh(LuWeekReview *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    g_autoptr(LuReview) review = lu_review_new(self->state->schedule);
    lu_box_remove_all(self->sections);
    if (review == NULL)
        gtk_box_append(
            self->sections,
            lu_form_note_new(
                _("Once work has been done, this holds it against the week’s first issued plan."),
                "dim-label"));
    for (guint i = 0; review != NULL && i < review->sections->len; i++)
        add_section(self, review->sections->pdata[i]);
    self->spread = review != NULL ? review->spread : 0;
    g_autofree char *offer = g_strdup_printf(_("Plan for times %u %% off"), self->spread / 10);
    gtk_button_set_label(GTK_BUTTON(self->use_spread), offer);
    gtk_widget_set_visible(self->use_spread,
                           review != NULL && review->shows_spread &&
                               self->spread != lu_plan_spread(lu_progress_state_plan(self->state)));
    gtk_widget_set_sensitive(self->print, review != NULL);
}

static void on_use_spread(LuWeekReview *self)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(self->state->document));
    edited->has_spread = TRUE;
    edited->spread = self->spread;
    lu_document_apply_or_tell(self->state->document, edited, _("Change the spread"));
}

static void on_print(LuWeekReview *self)
{
    lu_print_review(lu_window_of(self), self->state->document, self->state->schedule);
}

static void lu_week_review_class_init(G_GNUC_UNUSED LuWeekReviewClass *klass)
{
}

static void lu_week_review_init(LuWeekReview *self)
{
    self->sections = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 12));
    lu_set_margins(GTK_WIDGET(self->sections), 8, 6);
    self->use_spread = lu_form_button_new("", G_CALLBACK(on_use_spread), self);
    gtk_widget_set_tooltip_text(self->use_spread,
                                _("The margin that Sequence keeps, and the risk that is shown, "
                                  "then follow the reported times"));
    self->print = lu_form_button_new(_("Print…"), G_CALLBACK(on_print), self);
    g_object_set(self->print, "hexpand", TRUE, "halign", GTK_ALIGN_END, NULL);
    GtkWidget *tools = lu_form_row_new(self->use_spread, self->print, NULL);
    lu_set_margins(tools, 8, 6);
    gtk_box_append(GTK_BOX(self),
                   g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->sections, "vexpand", TRUE,
                                "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
    gtk_box_append(GTK_BOX(self), tools);
}

GtkWidget *lu_week_review_new(LuProgressState *state)
{
    LuWeekReview *self =
        g_object_new(LU_TYPE_WEEK_REVIEW, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->state = state;
    lu_progress_state_follow(state, GTK_WIDGET(self), G_CALLBACK(refresh));
    g_signal_connect_after(self, "map", G_CALLBACK(refresh), NULL);
    return GTK_WIDGET(self);
}
