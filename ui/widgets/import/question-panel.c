#include "ui/widgets/import/question-panel.h"

#include <glib/gi18n-lib.h>

#include "core/io/import/options-text.h"
#include "core/io/import/read/jobs.h"
#include "core/model/labels.h"
#include "ui/document/starter-plan.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/date-field.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/import/answers.h"

#define NOTICE_LINES 4
#define SHORT_NOTICES 300 /* characters; more may not fit those lines */

struct _LuQuestionPanel {
    GtkBox parent_instance;
    LuImportChoices *choices;
    GtkWidget *banner, *problem, *answers[LU_MOST_ANSWERS], *notices;
    GtkWidget *start_field, *unrouted, *unordered;
    GtkEditable *start;
    GtkDropDown *order, *week_day, *blanks;
};

G_DEFINE_FINAL_TYPE(LuQuestionPanel, lu_question_panel, GTK_TYPE_BOX)

static void on_setting(LuQuestionPanel *self)
{
    LuTableOptions *options = &self->choices->options;
    LuMoment start = {0};

    if (self->choices->showing)
        return;
    options->skip_unrouted = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->unrouted));
    options->rows_unordered = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->unordered));
    options->blanks = gtk_drop_down_get_selected(self->blanks);

    options->week_day = gtk_drop_down_get_selected(self->week_day);
    options->has_start =
        gtk_widget_get_visible(self->start_field) && lu_date_field_read(self->start, &start, NULL);
    options->start = start.value;
    lu_import_choices_changed(self->choices);
}

static void on_order(LuQuestionPanel *self)
{
    static const char *const codes[] = {"", "dmy", "mdy", "ymd"};

    if (self->choices->showing)
        return;
    lu_table_options_set(&self->choices->options, "date-order",
                         codes[gtk_drop_down_get_selected(self->order)]);
    lu_import_choices_changed(self->choices);
}

static void on_answer(LuQuestionPanel *self, GtkWidget *button)
{
    g_autoptr(GArray) answers = lu_answers_for(self->choices->shown);

    for (guint i = 0; i < answers->len; i++) {
        const LuAnswer *answer = &g_array_index(answers, LuAnswer, i);

        if (button == self->answers[i])
            lu_table_options_set(&self->choices->options, answer->option, answer->value);
    }
    lu_import_choices_changed(self->choices);
}

static void show_problem(LuQuestionPanel *self, const LuImport *attempt)
{
    const char *hints[LU_ASK_COUNT] = {
        [LU_ASK_ENCODING] = _("Choose the encoding above."),
        [LU_ASK_SHEET] = _("Try another sheet."),
        [LU_ASK_ROLES] = _("Say where the times are, or what this column holds."),
        [LU_ASK_ROUTINGS] = _(
            "If the times are on another sheet or in another file, choose it under “Times from”."),
        [LU_ASK_JOIN] = _("Choose the two columns that join them."),
        [LU_ASK_UNIT] = _("Choose the unit of the times."),
        [LU_ASK_START] = _("Enter them below."),
    };
    LuTableQuestion question = attempt->fault.question;
    g_autoptr(GArray) answers = lu_answers_for(attempt);
    gboolean had_focus = gtk_widget_get_focus_child(self->banner) != NULL;

    const GError *problem = attempt->error != NULL ? attempt->error : attempt->doubt;

    if (problem != NULL) {
        g_autofree char *text = lu_add_way_out(
            problem->message,
            problem == attempt->error
                ? hints[question]
                : _("Check the marked answers and the result under them, then import."));

        gtk_label_set_text(GTK_LABEL(self->problem), text);
        lu_set_style(self->banner, "import-question",
                     problem->code == LU_ERROR_AMBIGUOUS || problem->code == LU_ERROR_NEEDS_CLOCK);
    }
    for (guint i = 0; i < G_N_ELEMENTS(self->answers); i++) {
        const char *label = i < answers->len ? g_array_index(answers, LuAnswer, i).label : NULL;

        if (label != NULL)
            gtk_button_set_label(GTK_BUTTON(self->answers[i]), label);
        gtk_widget_set_visible(self->answers[i], label != NULL);
    }
    gtk_widget_set_visible(self->banner, problem != NULL);
    if (had_focus && attempt->error == NULL)
        gtk_widget_grab_focus(gtk_window_get_default_widget(GTK_WINDOW(self->choices->dialog)));
}

/* A setting appears when the table first needs it, and stays so that it can be changed. */
static void reveal(GtkWidget *widget, gboolean needed)
{
    gtk_widget_set_visible(widget, needed || gtk_widget_get_visible(widget));
}

static void show_list(GtkDropDown *list, guint selected, gboolean needed)
{
    reveal(gtk_widget_get_parent(GTK_WIDGET(list)), needed);
    gtk_drop_down_set_selected(list, selected);
}

static void show_tick(GtkWidget *tick, gboolean active)
{
    reveal(tick, active);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(tick), active);
}

/* Whether the jobs return to machines only by the order of their rows. */
static gboolean guesses_routes(const LuImport *attempt)
{
    const LuPlan *read = attempt->imported;
    gboolean returns = FALSE;
    for (guint stage = 0; read != NULL && stage < read->stage_count; stage++)
        returns |= lu_stage_is_return(&read->stages[stage]);
    return returns && lu_table_lists_operations(lu_tables_with_times(&attempt->tables)) &&
           !lu_table_has_role(lu_tables_with_times(&attempt->tables), LU_ROLE_STEP);
}

static void propose_start(LuQuestionPanel *self)
{
    LuTableOptions *options = &self->choices->options;

    options->has_start = TRUE;
    options->start = lu_earliest_new_start();
    gtk_editable_set_text(
        self->start, lu_date_to_text((LuMoment){LU_MOMENT_DATE_TIME, options->start}, ' ').str);
    gtk_widget_show(self->start_field);
    lu_import_choices_changed(self->choices);
}

void lu_question_panel_show(LuQuestionPanel *self)
{
    const LuImport *attempt = self->choices->shown;
    const LuTableOptions *options = &self->choices->options;
    LuTableQuestion question = attempt->fault.question;
    guint order =
        options->year_place == LU_YEAR_FIRST ? LU_DATE_ORDER_MDY + 1 : options->date_order;
    gboolean needs_start =
        question == LU_ASK_START || (self->choices->wants_clock && !attempt->options.has_start);
    g_autofree char *notices = g_strjoinv(" ", (char **)attempt->notices->pdata);

    show_problem(self, attempt);
    lu_form_show_note(self->notices, attempt->error == NULL ? notices : NULL);
    gtk_widget_set_tooltip_text(self->notices,
                                g_utf8_strlen(notices, -1) > SHORT_NOTICES ? notices : NULL);

    show_list(self->order, order, order != LU_DATE_ORDER_UNKNOWN);
    show_list(self->week_day, options->week_day, options->week_day != 0);
    show_list(self->blanks, options->blanks, options->blanks != LU_BLANKS_UNKNOWN);
    show_tick(self->unrouted, options->skip_unrouted);
    reveal(self->unordered, guesses_routes(attempt));
    show_tick(self->unordered, options->rows_unordered);
    if (needs_start && !gtk_widget_get_visible(self->start_field))
        propose_start(self);
}

static void build_banner(LuQuestionPanel *self)
{
    self->problem = lu_form_note_new("", NULL);
    for (guint i = 0; i < G_N_ELEMENTS(self->answers); i++) {
        self->answers[i] = gtk_button_new();
        g_signal_connect_swapped(self->answers[i], "clicked", G_CALLBACK(on_answer), self);
    }
    self->banner =
        lu_form_row_new(self->problem, self->answers[0], self->answers[1], self->answers[2], NULL);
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

static GtkDropDown *add_list(LuQuestionPanel *self, GtkWidget *row, const char *caption,
                             const char *const *labels, void (*changed)(LuQuestionPanel *))
{
    GtkDropDown *list = lu_import_list_new(caption, labels, G_CALLBACK(changed), self);

    add_setting(row, caption, list);
    return list;
}

static GtkWidget *add_tick(LuQuestionPanel *self, GtkWidget *row, const char *label)
{
    GtkWidget *tick = add_setting(row, NULL, gtk_check_button_new_with_label(label));

    g_signal_connect_swapped(tick, "toggled", G_CALLBACK(on_setting), self);
    return tick;
}

static void build_settings(LuQuestionPanel *self)
{
    static const char *const orders[] = {N_("As in the file"), N_("Day first"), N_("Month first"),
                                         N_("Year first"), NULL};
    static const char *const blanks[] = {N_("Choose…"), N_("Skip the stage"), N_("Count as 0"),
                                         NULL};
    const char *days[9] = {_("Choose…")};
    GtkWidget *clock_row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 18);
    GtkWidget *times_row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 18);

    self->start_field = add_setting(clock_row, _("The plan starts"),
                                    lu_date_field_new(_("The plan starts"), &self->start));

    self->order = add_list(self, clock_row, _("Dates"), orders, on_order);
    self->week_day = add_list(self, clock_row, _("A week means its"), NULL, on_setting);

    self->blanks = add_list(self, times_row, _("Blank times"), blanks, on_setting);
    self->unrouted = add_tick(self, times_row, _("Leave out orders with no routing"));
    self->unordered = add_tick(self, times_row, _("The rows are in no order"));
    for (guint day = 0; day < 7; day++)
        days[day + 1] = lu_label_weekday(day);
    lu_import_list_fill(self->week_day, days, 0);
    g_signal_connect_swapped(self->start, "changed", G_CALLBACK(on_setting), self);
    gtk_box_append(GTK_BOX(self), clock_row);
    gtk_box_append(GTK_BOX(self), times_row);
}

static void lu_question_panel_class_init(G_GNUC_UNUSED LuQuestionPanelClass *klass)
{
}

static void lu_question_panel_init(LuQuestionPanel *self)
{
    build_banner(self);
    self->notices = lu_form_note_new("", "import-notices");
    g_object_set(self->notices, "lines", NOTICE_LINES, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    gtk_box_append(GTK_BOX(self), self->notices);
}

LuQuestionPanel *lu_question_panel_new(LuImportChoices *choices)
{
    LuQuestionPanel *self = g_object_new(LU_TYPE_QUESTION_PANEL, "orientation",
                                         GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);

    self->choices = choices;
    build_settings(self);
    return self;
}
