#include "ui/widgets/line/operator-grid.h"

#include <glib/gi18n.h>

#include "ui/document/hours-text.h"
#include "ui/document/operator-edits.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/compat/compat.h"
#include "ui/widgets/line/card-parts.h"
#include "ui/widgets/line/stop-dialog.h"

enum { NAME, HOURS, FIRST_MACHINE };

/* Under the headings, each operator has a row of controls and one for a note on the hours. */
struct _LuOperatorGrid {
    GtkBox parent_instance;
    LuDocument *document;
    GtkGrid *grid;
    guint people, columns;           /* that the grid has */
    guint machines[LU_MAX_MACHINES]; /* by column, from FIRST_MACHINE on */
    gboolean refreshing;
};

G_DEFINE_FINAL_TYPE(LuOperatorGrid, lu_operator_grid, GTK_TYPE_BOX)

static int row_of(guint person)
{
    return 1 + 2 * (int)person;
}

static gpointer cell(LuOperatorGrid *self, guint column, int row)
{
    return gtk_grid_get_child_at(self->grid, (int)column, row);
}

static void on_control(LuOperatorGrid *self, GtkWidget *control)
{
    int column = 0, row = 0;
    if (self->refreshing)
        return;
    gtk_grid_query_child(self->grid, control, &column, &row, NULL, NULL);
    const guint person = (guint)row / 2, place = (guint)(column - FIRST_MACHINE);
    if (column == HOURS)
        lu_absence_dialog_present(lu_window_of(self), self->document, person);
    else if (place < self->columns)
        lu_operators_set_runs(self->document, person, self->machines[place],
                              gtk_check_button_get_active(GTK_CHECK_BUTTON(control)));
    else
        lu_operators_remove(self->document, person);
    lu_operator_grid_refresh(self);
}

static void add_control(LuOperatorGrid *self, GtkWidget *control, const char *signal, guint column)
{
    g_object_set(control, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, NULL);
    g_signal_connect_swapped(control, signal, G_CALLBACK(on_control), self);
    gtk_grid_attach(self->grid, control, (int)column, row_of(self->people), 1, 1);
}

static void add_row(LuOperatorGrid *self)
{
    GtkWidget *note = lu_label_new(NULL, "caption");
    g_object_set(note, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, "margin-start", 8,
                 NULL);
    gtk_grid_attach(self->grid, lu_line_entry_new(self->document, LU_LINE_OPERATOR_NAME, 9), NAME,
                    row_of(self->people), 1, 1);

    add_control(self,
                lu_icon_button_new("preferences-system-time-symbolic", _("Hours and absences")),
                "clicked", HOURS);
    for (guint place = 0; place < self->columns; place++)
        add_control(self, gtk_check_button_new(), "toggled", FIRST_MACHINE + place);
    add_control(self, lu_icon_button_new("list-remove-symbolic", _("Remove operator")), "clicked",
                FIRST_MACHINE + self->columns);
    gtk_grid_attach(self->grid, note, NAME, row_of(self->people) + 1,
                    FIRST_MACHINE + (int)self->columns, 1);
    self->people++;
}

static GtkWidget *add_heading(LuOperatorGrid *self, guint column)
{
    GtkWidget *heading =
        g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END,
                     "justify", GTK_JUSTIFY_CENTER, "valign", GTK_ALIGN_END, NULL);
    gtk_widget_add_css_class(heading, "caption");
    gtk_grid_attach(self->grid, heading, (int)column, 0, 1, 1);
    return heading;
}

static void resize(LuOperatorGrid *self, guint people, guint columns)
{
    for (; self->people > (columns == self->columns ? people : 0); self->people--) {
        gtk_grid_remove_row(self->grid, row_of(self->people - 1) + 1);
        gtk_grid_remove_row(self->grid, row_of(self->people - 1));
    }
    for (; self->columns > columns; self->columns--)
        gtk_grid_remove(self->grid, cell(self, FIRST_MACHINE + self->columns - 1, 0));
    for (; self->columns < columns; self->columns++)
        add_heading(self, FIRST_MACHINE + self->columns);
    while (self->people < people)
        add_row(self);
}

static void name_control(gpointer control, char *name)
{
    lu_set_accessible_name(control, name);
    g_free(name);
}

static void refresh_row(LuOperatorGrid *self, const LuPlan *plan, guint person)
{
    const char *name = plan->operators[person].name;
    const int row = row_of(person);
    lu_line_entry_refresh(cell(self, NAME, row), person);
    name_control(cell(self, HOURS, row), g_strdup_printf(_("Hours and absences of %s"), name));
    name_control(cell(self, FIRST_MACHINE + self->columns, row),
                 g_strdup_printf(_("Remove %s"), name));
    for (guint place = 0; place < self->columns; place++) {
        const LuMachine *machine = &plan->machines[self->machines[place]];
        gtk_check_button_set_active(cell(self, FIRST_MACHINE + place, row),
                                    (machine->crew & LU_CREW_OF(person)) != 0);
        /* Translators: an operator, and a machine. */
        name_control(cell(self, FIRST_MACHINE + place, row),
                     g_strdup_printf(_("%s runs %s"), name, machine->name));
    }
    g_autofree char *hours = lu_describe_operator_hours(plan, person);
    gtk_label_set_text(cell(self, NAME, row + 1), hours);
    gtk_widget_set_visible(cell(self, NAME, row + 1), *hours != '\0');
}

/* Room for the longest word of a name, within limits. */
static int heading_width(const char *name)
{
    g_auto(GStrv) words = g_strsplit(name, " ", -1);
    glong longest = 0;
    for (char **word = words; *word != NULL; word++)
        longest = MAX(longest, g_utf8_strlen(*word, -1));
    return (int)CLAMP(longest, 3, 9);
}

void lu_operator_grid_refresh(LuOperatorGrid *self)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    guint columns = 0;
    for (guint machine = 0; machine < plan->machine_count && plan->operator_count > 0; machine++) {
        if (!lu_plan_is_stand_in(plan, machine))
            self->machines[columns++] = machine;
    }
    self->refreshing = TRUE;

    resize(self, plan->operator_count, columns);
    for (guint place = 0; place < columns; place++) {
        const char *name = plan->machines[self->machines[place]].name;
        g_object_set(cell(self, FIRST_MACHINE + place, 0), "label", name, "tooltip-text", name,
                     "width-chars", heading_width(name), "max-width-chars", heading_width(name),
                     NULL);
    }
    for (guint person = 0; person < self->people; person++)
        refresh_row(self, plan, person);
    self->refreshing = FALSE;
    gtk_widget_set_visible(GTK_WIDGET(self), self->people > 0);
}

void lu_operator_grid_focus_last(LuOperatorGrid *self)
{
    if (self->people > 0)
        lu_focus_once_laid_out(cell(self, NAME, row_of(self->people - 1)));
}

static void lu_operator_grid_finalize(GObject *object)
{
    g_clear_object(&LU_OPERATOR_GRID(object)->document);
    G_OBJECT_CLASS(lu_operator_grid_parent_class)->finalize(object);
}

static void lu_operator_grid_class_init(LuOperatorGridClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_operator_grid_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "operatorgrid");
}

static void lu_operator_grid_init(LuOperatorGrid *self)
{
    self->grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 2, "column-spacing", 5, NULL);
    GtkWidget *title = lu_label_new(_("Who runs what"), "heading");
    gtk_widget_set_tooltip_text(
        title,
        _("An operator is at one machine at a time. A machine that nobody runs needs nobody"));
    gtk_grid_attach(self->grid, title, NAME, 0, 1, 1);
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "child", self->grid, "scroll-to-focus", TRUE, NULL);
    gtk_box_append(GTK_BOX(self),
                   g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "hexpand", TRUE,
                                "vscrollbar-policy", GTK_POLICY_NEVER, "overlay-scrolling", FALSE,
                                "focusable", FALSE, NULL));
    gtk_widget_add_css_class(GTK_WIDGET(self), "card");
}

GtkWidget *lu_operator_grid_new(LuDocument *document)
{
    LuOperatorGrid *self = g_object_new(LU_TYPE_OPERATOR_GRID, "visible", FALSE, NULL);
    self->document = g_object_ref(document);
    return GTK_WIDGET(self);
}
