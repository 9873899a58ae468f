#include "ui/widgets/import/question-panel.h"

#include <glib/gi18n-lib.h>

#include "core/io/sheet/number-text.h"
#include "core/model/labels.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/date-field.h"
#include "ui/widgets/form/form.h"

#define PROPOSED_START_HOUR 8

struct _LuQuestionPanel {
    GtkBox parent_instance;
    LuImportChoices *choices;
    GtkWidget *banner, *problem, *answers[2], *notices;
    GtkWidget *blanks, *quantity;
    GtkWidget *start_field, *unit_field, *order_field;
    GtkEditable *start;
    GtkDropDown *unit, *order;
};

G_DEFINE_FINAL_TYPE(LuQuestionPanel, lu_question_panel, GTK_TYPE_BOX)

static void on_setting(LuQuestionPanel *self)
{
    LuTableOptions *options = &self->choices->options;
    LuMoment start = {0};

    if (self->choices->showing)
        return;
    options->blanks_as_zero = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->blanks));
    options->multiply_by_quantity = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->quantity));
    options->unit = gtk_drop_down_get_selected(self->unit);
    options->date_order = gtk_drop_down_get_selected(self->order);
    options->has_start =
        gtk_widget_get_visible(self->start_field) && lu_date_field_read(self->start, &start, NULL);
    options->start = start.value;
    lu_import_choices_changed(self->choices);
}

static void on_answer(LuQuestionPanel *self, GtkWidget *button)
{
    const LuImportAttempt *attempt = self->choices->shown;
    LuTableOptions *options = &self->choices->options;
    gboolean first = button == self->answers[0];

    if (attempt->fault.question == LU_ASK_DECIMAL_MARK)
        options->decimal_mark = first ? '.' : ',';
    else if (attempt->fault.question == LU_ASK_DATE_ORDER)
        options->date_order = first ? LU_DATE_ORDER_DMY : LU_DATE_ORDER_MDY;
    else if (attempt->fault.question == LU_ASK_SERIALS)
        options->serials = first ? LU_SERIALS_ARE_DATES : LU_SERIALS_ARE_TIMES;
    else if (first)
        options->blanks_as_zero = TRUE;
    else
        lu_table_options_set_row(options, attempt->table->grid.sheet_rows[attempt->fault.row] + 1,
                                 FALSE);
    lu_import_choices_changed(self->choices);
}

/* The button's label says what the cell would become. */
static char *label_for_mark(const char *text, char mark)
{
    LuNumberText number;
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    if (!lu_number_scan(text, &number) || !number.ambiguous)
        return g_strdup(mark == '.' ? _("Decimal point") : _("Decimal comma"));
    g_ascii_formatd(digits, sizeof digits, "%g", lu_number_value(&number, mark));
    return g_strdup_printf(_("It means %s"), digits);
}

static char *label_for_order(const char *text, LuDateOrder order)
{
    LuMoment date;

    if (!lu_date_parse(text, order, &date, NULL))
        return g_strdup(order == LU_DATE_ORDER_DMY ? _("Day first") : _("Month first"));
    return g_strdup_printf(_("It means %s"), lu_label_day(date.value).str);
}

static char *answer_label(const LuImportAttempt *attempt, gboolean first)
{
    const LuTableFault *fault = &attempt->fault;

    if (!fault->has_cell)
        return NULL;
    const char *text = lu_grid_text(&attempt->table->grid, fault->row, fault->column);
    if (fault->question == LU_ASK_DECIMAL_MARK)
        return label_for_mark(text, first ? '.' : ',');
    if (fault->question == LU_ASK_DATE_ORDER)
        return label_for_order(text, first ? LU_DATE_ORDER_DMY : LU_DATE_ORDER_MDY);
    if (fault->question == LU_ASK_SERIALS)
        return g_strdup(first ? _("They are dates") : _("They are working time"));
    if (fault->question == LU_ASK_START || fault->question == LU_ASK_UNIT)
        return NULL;
    if (!first)
        return g_strdup(_("Leave this row out"));
    return fault->question == LU_ASK_BLANKS ||
                   (fault->question == LU_ASK_ROWS &&
                    attempt->table->columns[fault->column].role == LU_ROLE_TIME)
               ? g_strdup(_("Treat blanks as 0"))
               : NULL;
}

static void show_problem(LuQuestionPanel *self, const LuImportAttempt *attempt)
{
    const char *hints[LU_ASK_COUNT] = {
        [LU_ASK_ENCODING] = _("Choose the encoding above."),
        [LU_ASK_SHEET] = _("Try another sheet."),
        [LU_ASK_ROLES] = _("The list over each column says what it holds."),
        [LU_ASK_UNIT] = _("Choose the unit below."),
        [LU_ASK_START] = _("Enter them below."),
    };
    LuTableQuestion question = attempt->fault.question;
    gboolean had_focus = gtk_widget_get_focus_child(self->banner) != NULL;

    if (attempt->error != NULL) {
        g_autofree char *text = lu_add_way_out(attempt->error->message, hints[question]);

        gtk_label_set_text(GTK_LABEL(self->problem), text);
        lu_set_style(self->banner, "import-question",
                     attempt->error->code == LU_ERROR_AMBIGUOUS ||
                         attempt->error->code == LU_ERROR_NEEDS_CLOCK);
    }
    for (guint i = 0; i < G_N_ELEMENTS(self->answers); i++) {
        g_autofree char *label = attempt->error != NULL ? answer_label(attempt, i == 0) : NULL;

        if (label != NULL)
            gtk_button_set_label(GTK_BUTTON(self->answers[i]), label);
        gtk_widget_set_visible(self->answers[i], label != NULL);
    }
    gtk_widget_set_visible(self->banner, attempt->error != NULL);
    if (had_focus && attempt->error == NULL)
        gtk_widget_grab_focus(gtk_window_get_default_widget(GTK_WINDOW(self->choices->dialog)));
}

/* A setting appears when the table first needs it, and stays so that it can be changed. */
static void reveal(GtkWidget *widget, gboolean needed)
{
    gtk_widget_set_visible(widget, needed || gtk_widget_get_visible(widget));
}

void lu_question_panel_show(LuQuestionPanel *self)
{
    const LuImportAttempt *attempt = self->choices->shown;
    LuTableOptions *options = &self->choices->options;
    LuTableQuestion question = attempt->fault.question;
    gboolean proposes_start =
        question == LU_ASK_START && !gtk_widget_get_visible(self->start_field);
    g_autofree char *notices = g_strjoinv(" ", (char **)attempt->notices->pdata);

    show_problem(self, attempt);
    lu_form_show_note(self->notices, attempt->error == NULL ? notices : NULL);
    reveal(self->blanks, options->blanks_as_zero);
    reveal(self->order_field, options->date_order != LU_DATE_ORDER_UNKNOWN);
    reveal(self->start_field, question == LU_ASK_START);
    reveal(self->unit_field, question == LU_ASK_UNIT);
    gtk_widget_set_visible(self->quantity, attempt->table != NULL &&
                                               lu_table_has_role(attempt->table, LU_ROLE_QUANTITY));
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->blanks), options->blanks_as_zero);
    gtk_drop_down_set_selected(self->order, options->date_order);
    if (proposes_start) {
        options->has_start = TRUE;
        options->start = lu_floor_div(lu_wall_now(), LU_WALL_DAY) * LU_WALL_DAY +
                         PROPOSED_START_HOUR * LU_WALL_HOUR;
        gtk_editable_set_text(
            self->start, lu_date_to_text((LuMoment){LU_MOMENT_DATE_TIME, options->start}, ' ').str);
        lu_import_choices_changed(self->choices);
    }
}

static void build_banner(LuQuestionPanel *self)
{
    self->problem = lu_form_note_new("", NULL);
    for (guint i = 0; i < G_N_ELEMENTS(self->answers); i++) {
        self->answers[i] = gtk_button_new();
        g_signal_connect_swapped(self->answers[i], "clicked", G_CALLBACK(on_answer), self);
    }
    self->banner = lu_form_row_new(self->problem, self->answers[0], self->answers[1], NULL);
    gtk_widget_add_css_class(self->banner, "import-problem");
    gtk_widget_hide(self->banner);
    gtk_box_append(GTK_BOX(self), self->banner);
}

static GtkWidget *add_setting(GtkWidget *row, const char *caption, gpointer control)
{
    GtkWidget *field =
        caption != NULL ? lu_form_row_new(lu_label_new(caption, NULL), control, NULL) : control;

    gtk_widget_hide(field);
    gtk_box_append(GTK_BOX(row), field);
    return field;
}

static void build_settings(LuQuestionPanel *self)
{
    static const char *const units[] = {N_("Choose…"), N_("Seconds"), N_("Minutes"), N_("Hours"),
                                        NULL};
    static const char *const orders[] = {N_("As in the file"), N_("Day first"), N_("Month first"),
                                         NULL};
    GtkWidget *clock_row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 18);
    GtkWidget *tick_row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 18);

    self->unit = lu_import_list_new(_("Unit of the times"), units, G_CALLBACK(on_setting), self);
    self->order = lu_import_list_new(_("Dates"), orders, G_CALLBACK(on_setting), self);
    self->start_field = add_setting(clock_row, _("The plan starts"),
                                    lu_date_field_new(_("The plan starts"), &self->start));
    self->unit_field = add_setting(clock_row, _("Unit of the times"), self->unit);
    self->order_field = add_setting(clock_row, _("Dates"), self->order);
    self->quantity =
        add_setting(tick_row, NULL,
                    gtk_check_button_new_with_mnemonic(_("_Multiply the times by the quantity")));
    self->blanks = add_setting(tick_row, NULL,
                               gtk_check_button_new_with_mnemonic(_("Treat _blank times as 0")));
    g_signal_connect_swapped(self->start, "changed", G_CALLBACK(on_setting), self);
    g_signal_connect_swapped(self->quantity, "toggled", G_CALLBACK(on_setting), self);
    g_signal_connect_swapped(self->blanks, "toggled", G_CALLBACK(on_setting), self);
    gtk_box_append(GTK_BOX(self), clock_row);
    gtk_box_append(GTK_BOX(self), tick_row);
}

static void lu_question_panel_class_init(G_GNUC_UNUSED LuQuestionPanelClass *klass)
{
}

static void lu_question_panel_init(LuQuestionPanel *self)
{
    build_banner(self);
    self->notices = lu_form_note_new("", "import-notices");
    GtkWidget *scroller = g_object_new(
        GTK_TYPE_SCROLLED_WINDOW, "child", self->notices, "hscrollbar-policy", GTK_POLICY_NEVER,
        "propagate-natural-height", TRUE, "max-content-height", 84, NULL);
    g_object_bind_property(self->notices, "visible", scroller, "visible", G_BINDING_DEFAULT);
    gtk_box_append(GTK_BOX(self), scroller);
    build_settings(self);
}

LuQuestionPanel *lu_question_panel_new(LuImportChoices *choices)
{
    LuQuestionPanel *self = g_object_new(LU_TYPE_QUESTION_PANEL, "orientation",
                                         GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);

    self->choices = choices;
    return self;
}
