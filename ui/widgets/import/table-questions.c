#include "ui/widgets/import/table-questions.h"

#include <glib/gi18n.h>

#include "core/io/import/describe.h"
#include "core/io/import/guesses.h"
#include "core/io/import/time-columns.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/import/routing-bar.h"
#include "ui/widgets/import/tick-list.h"

#define OFFERED_VALUES 40

struct _LuTableQuestions {
    GtkBox parent_instance;
    LuImportChoices *choices;
    GtkBox *questions;
    GtkDropDown *row_is, *unit, *times_per, *filter;
    GtkDropDown *columns[LU_ROLE_COUNT]; /* for the roles that are asked about */
    GtkWidget *times, *values, *result;
    LuRoutingBar *routings;
};

G_DEFINE_FINAL_TYPE(LuTableQuestions, lu_table_questions, GTK_TYPE_BOX)

/* With routings, those have the operations, and the list has the jobs. */
static const LuTable *table_for(const LuTableQuestions *self, LuRole role)
{
    const LuTables *tables = &self->choices->shown->tables;
    return role == LU_ROLE_TIME || role == LU_ROLE_MACHINE || role == LU_ROLE_STEP
               ? lu_tables_with_times(tables)
               : tables->of[LU_LIST_JOBS];
}

static void set_role(LuTableQuestions *self, const LuTable *table, guint column, LuRole role)
{
    g_autofree char *label = lu_table_column_label(table, column);
    lu_layout_options_set_role(&self->choices->options.layouts[table->list], label, role,
                               role != LU_ROLE_TIME);
}

static void on_column(LuTableQuestions *self, G_GNUC_UNUSED GParamSpec *property, GtkDropDown *list)
{
    if (self->choices->showing)
        return;
    LuRole role = 0;
    while (self->columns[role] != list)
        role++;
    const LuTable *table = table_for(self, role);
    const guint chosen = lu_import_list_get_column(list);
    for (guint i = 0; i < table->grid.column_count; i++) {
        const LuTableColumn *column = &table->columns[i];
        /* A column that was only guessed is free for the guesses that remain. */
        if (column->role == role ? column->settled || chosen == LU_NOWHERE
                                 : chosen == LU_NOWHERE && column->doubt != LU_DOUBT_NONE &&
                                       column->doubted_role == role)
            set_role(self, table, i, LU_ROLE_DETAIL);
    }
    if (chosen != LU_NOWHERE)
        set_role(self, table, chosen, role);
    lu_import_choices_changed(self->choices);
}

static void on_time_ticked(gpointer data, guint index, gboolean is_ticked)
{
    LuTableQuestions *self = data;
    if (self->choices->showing)
        return;
    const LuTable *table = table_for(self, LU_ROLE_TIME);
    for (guint i = 0; i < table->grid.column_count; i++) {
        if (i == index || (table->columns[i].role == LU_ROLE_TIME && !table->columns[i].settled))
            set_role(self, table, i, i != index || is_ticked ? LU_ROLE_TIME : LU_ROLE_DETAIL);
    }
    lu_import_choices_changed(self->choices);
}

static void on_row_is(LuTableQuestions *self)
{
    if (self->choices->showing)
        return;
    LuLayoutOptions *layout = &self->choices->options.layouts[table_for(self, LU_ROLE_TIME)->list];
    layout->row_is = LU_ROW_IS_JOB + gtk_drop_down_get_selected(self->row_is);
    g_clear_pointer(&layout->roles, g_array_unref);
    lu_import_choices_changed(self->choices);
}

static void on_measure(LuTableQuestions *self)
{
    LuTableOptions *options = &self->choices->options;
    if (self->choices->showing)
        return;
    options->unit_is_chosen |= options->unit != gtk_drop_down_get_selected(self->unit);
    options->unit = gtk_drop_down_get_selected(self->unit);
    options->times_per = gtk_drop_down_get_selected(self->times_per);
    lu_import_choices_changed(self->choices);
}

/* The first row with each of a column's values. */
static GArray *find_values(const LuTable *table, guint column)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint row = table->body; row < table->grid.row_count && rows->len < OFFERED_VALUES;
         row++) {
        if (table->rows[row] == LU_ROW_JOB &&
            g_hash_table_add(seen, (gpointer)lu_grid_text(&table->grid, row, column)))
            g_array_append_val(rows, row);
    }
    return rows;
}

/* Counts the values that count now, but for the one at `toggled`. In a column that is new to it,
 * those are all that do not say finished or cancelled. */
static void set_filter(LuTableQuestions *self, guint column, guint toggled)
{
    const LuTable *table = table_for(self, LU_ROLE_JOB);
    g_autoptr(GArray) rows = find_values(table, column);
    g_autofree char *label = lu_table_column_label(table, column);
    g_autoptr(GString) where = g_string_new(label);
    if (strchr(label, '=') != NULL)
        g_string_printf(where, "@%s", lu_grid_column_name(&table->grid, column).str);
    g_string_append_c(where, '=');
    for (guint i = 0, count = 0; i < rows->len; i++) {
        const guint row = g_array_index(rows, guint, i);
        const char *text = lu_grid_text(&table->grid, row, column);
        const gboolean counts = column == table->filter
                                    ? lu_table_row_counts(table, row)
                                    : !lu_heading_has_word(text, LU_WORD_FINISHED) &&
                                          !lu_heading_has_word(text, LU_WORD_CANCELLED);
        if (counts != (i == toggled))
            g_string_append_printf(where, count++ > 0 ? "|%s" : "%s", text);
    }
    lu_set_string(&self->choices->options.layouts[LU_LIST_JOBS].where, where->str);
}

static void on_filter(LuTableQuestions *self)
{
    if (self->choices->showing)
        return;
    if (lu_import_list_get_column(self->filter) != LU_NOWHERE)
        set_filter(self, lu_import_list_get_column(self->filter), LU_NOWHERE);
    else
        lu_set_string(&self->choices->options.layouts[LU_LIST_JOBS].where, NULL);
    lu_import_choices_changed(self->choices);
}

static void on_value_ticked(gpointer data, guint index, G_GNUC_UNUSED gboolean is_ticked)
{
    LuTableQuestions *self = data;
    if (self->choices->showing)
        return;
    set_filter(self, table_for(self, LU_ROLE_JOB)->filter, index);
    lu_import_choices_changed(self->choices);
}

static void mark_doubt(LuTableQuestions *self, gpointer control, LuRole role)
{
    const LuImport *import = self->choices->shown;
    const LuTable *table = table_for(self, role);
    gboolean is_unsure = FALSE;
    for (guint i = 0; i < table->grid.column_count; i++)
        is_unsure |= table->columns[i].doubted_role == role &&
                     lu_column_needs_answer(&import->tables, table->list, i, &import->options);
    lu_set_style(control, "import-unsure", is_unsure);
}

static void show_column(LuTableQuestions *self, LuRole role, const char *none, gboolean is_asked)
{
    const LuTable *table = table_for(self, role);
    lu_import_bar_show(self->columns[role], is_asked);
    lu_import_list_columns(self->columns[role], table, none, lu_table_find_role(table, role));
    mark_doubt(self, self->columns[role], role);
}

static void show_times(LuTableQuestions *self, const LuTable *table)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
    gboolean ticks[2 * LU_MAX_MACHINES];
    for (guint i = 0; i < MIN(table->grid.column_count, G_N_ELEMENTS(ticks)); i++) {
        g_ptr_array_add(labels, lu_import_column_label(table, i));
        ticks[i] = table->columns[i].role == LU_ROLE_TIME;
    }
    lu_tick_list_fill(self->times, labels, ticks);
    mark_doubt(self, self->times, LU_ROLE_TIME);
}

static void show_filter(LuTableQuestions *self, const LuTable *table)
{
    lu_import_list_columns(self->filter, table,
                           lu_table_has_role(table, LU_ROLE_STATUS) ? _("Not finished or cancelled")
                                                                    : _("All"),
                           table->filter);
    lu_import_bar_show(self->values, table->filter != LU_NOWHERE);
    if (table->filter == LU_NOWHERE)
        return;
    g_autoptr(GArray) rows = find_values(table, table->filter);
    g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
    gboolean ticks[OFFERED_VALUES];
    for (guint i = 0; i < rows->len; i++) {
        const char *text = lu_grid_text(&table->grid, g_array_index(rows, guint, i), table->filter);
        g_ptr_array_add(labels, g_strdup(*text != '\0' ? lu_quote(text).str : _("(blank)")));
        ticks[i] = lu_table_row_counts(table, g_array_index(rows, guint, i));
    }
    lu_tick_list_fill(self->values, labels, ticks);
}

static void show_answers(LuTableQuestions *self, const LuImport *import)
{
    const LuTable *timed = table_for(self, LU_ROLE_TIME);
    const gboolean has_operations =
        timed->row_is != LU_ROW_IS_UNKNOWN
            ? timed->row_is == LU_ROW_IS_OPERATION
            : lu_table_lists_operations(timed) && !lu_rows_hold_routes(timed);
    const gboolean has_one_time = has_operations && lu_table_count_role(timed, LU_ROLE_TIME) <= 1;
    gtk_drop_down_set_selected(self->row_is, has_operations);
    show_column(self, LU_ROLE_JOB, has_operations ? _("Choose…") : _("None: number them"), TRUE);
    show_column(self, LU_ROLE_MACHINE, _("Choose…"), has_operations);
    show_column(self, LU_ROLE_STEP, _("As the rows stand"), has_operations);
    show_column(self, LU_ROLE_TIME, _("Choose…"), has_one_time);
    show_column(self, LU_ROLE_QUANTITY, _("None"), TRUE);
    show_column(self, LU_ROLE_DUE, _("None"), TRUE);
    lu_import_bar_show(self->times, !has_one_time);
    show_times(self, timed);
    show_filter(self, table_for(self, LU_ROLE_JOB));
    lu_import_bar_show(self->times_per, lu_tables_have_role(&import->tables, LU_ROLE_QUANTITY));
    gtk_drop_down_set_selected(self->times_per, self->choices->options.times_per);
    gtk_drop_down_set_selected(self->unit, self->choices->options.unit);
    lu_set_style(self->unit, "import-unsure", import->fault.question == LU_ASK_UNIT);
}

void lu_table_questions_show(LuTableQuestions *self)
{
    const LuImport *import = self->choices->shown;
    g_autofree char *result =
        import->imported != NULL ? lu_describe_reading(import->imported) : NULL;
    gtk_widget_set_visible(GTK_WIDGET(self->questions), import->tables.of[LU_LIST_JOBS] != NULL);
    if (import->tables.of[LU_LIST_JOBS] != NULL)
        show_answers(self, import);
    lu_routing_bar_show(self->routings);
    gtk_label_set_text(GTK_LABEL(self->result),
                       result != NULL ? result
                                      : _("The result shows here once the table can be read."));
    lu_set_style(self->result, "dim-label", result == NULL);
}

static GtkDropDown *ask(LuTableQuestions *self, const char *caption, const char *const *labels,
                        GCallback changed)
{
    GtkDropDown *list = lu_import_list_new(caption, labels, changed, self);
    lu_import_question_add(self->questions, caption, list);
    lu_import_bar_show(list, TRUE);
    return list;
}

static GtkWidget *ask_for_ticks(LuTableQuestions *self, const char *caption, LuTickFunc ticked)
{
    GtkWidget *list = lu_tick_list_new(caption, ticked, self);
    lu_import_question_add(self->questions, caption, list);
    return list;
}

static void build_questions(LuTableQuestions *self)
{
    static const char *const kinds[] = {N_("A job"), N_("An operation"), NULL};
    static const char *const units[] = {N_("As in the file"), N_("Seconds"), N_("Minutes"),
                                        N_("Hours"), NULL};
    static const char *const amounts[] = {N_("As in the file"), N_("One piece"),
                                          N_("The whole job"), N_("One batch"), NULL};

    self->row_is = ask(self, _("A row of times is"), kinds, G_CALLBACK(on_row_is));
    self->columns[LU_ROLE_JOB] = ask(self, _("The job is in"), NULL, G_CALLBACK(on_column));
    self->columns[LU_ROLE_MACHINE] = ask(self, _("The machine is in"), NULL, G_CALLBACK(on_column));
    self->columns[LU_ROLE_STEP] = ask(self, _("The steps go by"), NULL, G_CALLBACK(on_column));
    self->columns[LU_ROLE_TIME] = ask(self, _("The time is in"), NULL, G_CALLBACK(on_column));
    self->times = ask_for_ticks(self, _("The times are in"), on_time_ticked);
    self->unit = ask(self, _("Unit of the times"), units, G_CALLBACK(on_measure));
    self->columns[LU_ROLE_QUANTITY] =
        ask(self, _("The quantity is in"), NULL, G_CALLBACK(on_column));
    self->times_per = ask(self, _("The times are for"), amounts, G_CALLBACK(on_measure));
    self->columns[LU_ROLE_DUE] = ask(self, _("The due date is in"), NULL, G_CALLBACK(on_column));
    self->filter = ask(self, _("Rows that count"), NULL, G_CALLBACK(on_filter));
    self->values = ask_for_ticks(self, _("Where it says"), on_value_ticked);
}

static void lu_table_questions_class_init(G_GNUC_UNUSED LuTableQuestionsClass *klass)
{
}

static void lu_table_questions_init(G_GNUC_UNUSED LuTableQuestions *self)
{
}

LuTableQuestions *lu_table_questions_new(LuImportChoices *choices)
{
    LuTableQuestions *self =
        g_object_new(LU_TYPE_TABLE_QUESTIONS, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6,
                     "width-request", 350, "hexpand", FALSE, NULL);
    GtkBox *column = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4));
    self->choices = choices;
    self->questions = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4));
    self->routings = lu_routing_bar_new(choices);
    self->result = lu_form_note_new("", "import-result");
    g_object_set(self->result, "max-width-chars", 1, "lines", 7, "ellipsize", PANGO_ELLIPSIZE_END,
                 NULL);
    build_questions(self);
    gtk_box_append(column, GTK_WIDGET(self->questions));
    gtk_box_append(column, GTK_WIDGET(self->routings));
    gtk_box_append(GTK_BOX(self),
                   g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                "propagate-natural-height", TRUE, "child",
                                g_object_new(GTK_TYPE_VIEWPORT, "scroll-to-focus", TRUE, "child",
                                             column, NULL),
                                NULL));
    gtk_box_append(GTK_BOX(self), self->result);
    gtk_widget_add_css_class(GTK_WIDGET(self), "import-answers");
    return self;
}
