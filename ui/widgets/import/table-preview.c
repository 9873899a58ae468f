#include "ui/widgets/import/table-preview.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/describe.h"
#include "core/io/import/guesses.h"
#include "ui/widgets/common/controls.h"

/* Each cell is a widget, so a long table shows its ends and the rows worth a look. */
#define CELL_BUDGET 900
#define SHOWN_COLUMNS 80
#define FEWEST_ROWS 10
#define CLOSING_ROWS 3
#define ODD_ROWS 12
#define CELL_CHARACTERS 24

struct _LuTablePreview {
    GtkBox parent_instance;
    LuImportChoices *choices;
    GtkScrolledWindow *head_scroller, *body_scroller;
    GtkGrid *head, *body; /* column 0 has the ticks */
    GArray *rows; /* guint: the table's row on each line, or LU_NOWHERE for rows not shown */
    guint columns;
    LuList list;
    GtkWidget *faulty;
    guint scroll_tick;
};

G_DEFINE_FINAL_TYPE(LuTablePreview, lu_table_preview, GTK_TYPE_BOX)

static void choose_role(LuTablePreview *self, guint column, LuRole role)
{
    g_autofree char *label = lu_table_column_label(lu_import_choices_table(self->choices), column);

    lu_layout_options_set_role(lu_import_choices_layout(self->choices), label, role, TRUE);
}

static gboolean is_at_fault(const LuTablePreview *self)
{
    const LuTableFault *fault = &self->choices->shown->fault;

    return fault->has_cell && fault->list == self->choices->list;
}

static void on_role(LuTablePreview *self, G_GNUC_UNUSED GParamSpec *property, GtkDropDown *list)
{
    int place;

    if (self->choices->showing)
        return;
    /* The other columns stay as they are shown, rather than being worked out anew. */
    const LuTable *table = lu_import_choices_table(self->choices);
    for (guint column = 0; column < table->grid.column_count; column++) {
        const LuTableColumn *each = &table->columns[column];

        if (each->doubt == LU_DOUBT_NONE &&
            (each->role != LU_ROLE_IGNORE || each->unused != LU_UNUSED_EMPTY))
            choose_role(self, column, each->role);
    }
    gtk_grid_query_child(self->head, GTK_WIDGET(list), &place, NULL, NULL, NULL);
    choose_role(self, place - 1, gtk_drop_down_get_selected(list));
    lu_import_choices_changed(self->choices);
}

static void on_tick(LuTablePreview *self, GtkCheckButton *tick)
{
    int line;

    if (self->choices->showing)
        return;
    gtk_grid_query_child(self->body, GTK_WIDGET(tick), NULL, &line, NULL, NULL);
    guint row = g_array_index(self->rows, guint, line);
    lu_layout_options_set_row(lu_import_choices_layout(self->choices),
                              lu_import_choices_table(self->choices)->grid.sheet_rows[row] + 1,
                              gtk_check_button_get_active(tick));
    lu_import_choices_changed(self->choices);
}

static GArray *pick_rows(const LuTablePreview *self, guint columns)
{
    const LuImport *attempt = self->choices->shown;
    const LuTable *table = lu_import_choices_table(self->choices);
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(guint));
    guint opening = CLAMP(CELL_BUDGET / (columns + 3), FEWEST_ROWS, 100), odd = 0;
    gboolean skipping = FALSE;

    for (guint row = 0; table != NULL && row < table->grid.row_count; row++) {
        gboolean shown = row < opening || row + CLOSING_ROWS >= table->grid.row_count ||
                         (is_at_fault(self) && row + 1 - attempt->fault.row <= 2) ||
                         (table->rows[row] != LU_ROW_JOB && odd++ < ODD_ROWS);
        guint entry = shown ? row : LU_NOWHERE;

        if (shown || !skipping)
            g_array_append_val(rows, entry);
        skipping = !shown;
    }
    return rows;
}

static GtkGrid *replace_grid(GtkScrolledWindow *scroller)
{
    GtkWidget *grid =
        g_object_new(GTK_TYPE_GRID, "halign", GTK_ALIGN_START, "valign", GTK_ALIGN_START, NULL);

    gtk_viewport_set_child(GTK_VIEWPORT(gtk_scrolled_window_get_child(scroller)), grid);
    return GTK_GRID(grid);
}

static void build_head(LuTablePreview *self)
{
    const char *labels[LU_ROLE_COUNT + 1] = {NULL};

    for (LuRole role = 0; role < LU_ROLE_COUNT; role++)
        labels[role] = lu_role_label(self->choices->list, role);
    self->head = replace_grid(self->head_scroller);
    gtk_grid_attach(self->head, gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0), 0, 1, 1, 1);
    for (guint column = 0; column < self->columns; column++) {
        GtkDropDown *list = lu_import_list_new("", NULL, G_CALLBACK(on_role), self);
        GtkWidget *caption = lu_label_new("", "import-letter");

        g_object_set(caption, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars",
                     CELL_CHARACTERS / 2, NULL);
        lu_import_list_fill(list, labels, 0);
        gtk_grid_attach(self->head, caption, (int)column + 1, 0, 1, 1);
        gtk_grid_attach(self->head, GTK_WIDGET(list), (int)column + 1, 1, 1, 1);
    }
}

static void build_line(LuTablePreview *self, int line)
{
    GtkWidget *tick = gtk_check_button_new_with_label("");

    g_signal_connect_swapped(tick, "toggled", G_CALLBACK(on_tick), self);
    gtk_grid_attach(self->body, tick, 0, line, 1, 1);
    for (guint column = 0; column < self->columns; column++) {
        GtkWidget *cell =
            g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "xalign", 0.0F, NULL);

        gtk_grid_attach(self->body, cell, (int)column + 1, line, 1, 1);
    }
}

static void build_body(LuTablePreview *self)
{
    self->body = replace_grid(self->body_scroller);
    for (guint line = 0; line < self->rows->len; line++) {
        if (g_array_index(self->rows, guint, line) != LU_NOWHERE)
            build_line(self, (int)line);
        else
            gtk_grid_attach(self->body, lu_label_new("", "import-more"), 0, (int)line,
                            (int)self->columns + 1, 1);
    }
}

static void show_head(LuTablePreview *self, const LuTable *table)
{
    for (guint i = 0; i < self->columns; i++) {
        const LuTableColumn *column = &table->columns[i];
        GtkWidget *list = gtk_grid_get_child_at(self->head, (int)i + 1, 1);
        gboolean has_reason = column->role == LU_ROLE_IGNORE && column->unused != LU_UNUSED_CHOSEN;
        LuText letter = lu_grid_column_name(&table->grid, i);
        g_autofree char *name =
            g_strdup_printf(table->grid.turned ? _("Row %s") : _("Column %s"), letter.str);
        g_autofree char *caption = g_strjoin("  ", letter.str, lu_quote(column->heading).str, NULL);
        g_autofree char *reason =
            has_reason ? g_strdup_printf("%s: %s", lu_role_label(table->list, LU_ROLE_IGNORE),
                                         lu_unused_label(column->unused))
                       : NULL;

        gtk_label_set_text(GTK_LABEL(gtk_grid_get_child_at(self->head, (int)i + 1, 0)), caption);
        gtk_drop_down_set_selected(GTK_DROP_DOWN(list), column->role);
        gtk_widget_set_tooltip_text(list, reason);
        lu_set_accessible_name(list, name);
        lu_set_style(list, "import-unsure",
                     lu_column_needs_answer(&self->choices->shown->tables, table->list, i,
                                            &self->choices->shown->options));
        lu_set_style(list, "import-used", column->role > LU_ROLE_DETAIL);
    }
}

static void show_line(LuTablePreview *self, const LuImport *attempt, int line, guint row)
{
    const LuTable *table = lu_import_choices_table(self->choices);
    GtkWidget *tick = gtk_grid_get_child_at(self->body, 0, line);
    LuRowKind kind = table->rows[row];
    LuText number = lu_grid_row_name(&table->grid, row);
    g_autofree char *name = g_strdup_printf(
        table->grid.turned ? _("Import column %s") : _("Import row %s"), number.str);

    g_object_set(tick, "label", number.str, "active", kind == LU_ROW_JOB, "sensitive",
                 kind != LU_ROW_HEADING, NULL);
    lu_set_accessible_name(tick, name);
    for (guint i = 0; i < self->columns; i++) {
        GtkWidget *label = gtk_grid_get_child_at(self->body, (int)i + 1, line);
        const char *text = lu_grid_text(&table->grid, row, i);
        LuRole role = table->columns[i].role;
        gboolean is_faulty =
            is_at_fault(self) && attempt->fault.row == row && attempt->fault.column == i;
        gboolean is_used =
            role != LU_ROLE_IGNORE &&
            (kind == LU_ROW_HEADING || (kind == LU_ROW_JOB && lu_table_row_counts(table, row)));
        glong length = g_utf8_strlen(text, -1);

        gtk_label_set_text(GTK_LABEL(label), lu_quote(text).str);
        gtk_label_set_max_width_chars(GTK_LABEL(label), is_used && role != LU_ROLE_DETAIL
                                                            ? CELL_CHARACTERS
                                                            : CELL_CHARACTERS / 2);
        gtk_widget_set_tooltip_text(label, length > CELL_CHARACTERS / 2 ? text : NULL);
        lu_set_style(label, "import-heading", kind == LU_ROW_HEADING);
        lu_set_style(label, "import-unused", !is_used);
        lu_set_style(label, "import-fault", is_faulty);
        if (is_faulty)
            self->faulty = label;
    }
}

static void show_body(LuTablePreview *self, const LuImport *attempt)
{
    const guint *rows = (const guint *)(gconstpointer)self->rows->data;

    for (guint line = 0; line < self->rows->len; line++) {
        if (rows[line] != LU_NOWHERE) {
            show_line(self, attempt, (int)line, rows[line]);
            continue;
        }
        guint count = rows[line + 1] - rows[line - 1] - 1;
        g_autofree char *text =
            g_strdup_printf(ngettext("%u more row", "%u more rows", count), count);
        gtk_label_set_text(GTK_LABEL(gtk_grid_get_child_at(self->body, 0, (int)line)), text);
    }
}

/* The lists stay in view above the cells, so the two grids have to be told their common widths. */
static void line_up_columns(LuTablePreview *self)
{
    for (int place = 0; place <= (int)self->columns && self->rows->len > 0; place++) {
        GtkWidget *list = gtk_grid_get_child_at(self->head, place, 1);
        GtkWidget *first = gtk_grid_get_child_at(self->body, place, 0);
        int widest = 0, width;

        gtk_widget_set_size_request(list, -1, -1);
        gtk_widget_set_size_request(first, -1, -1);
        for (int line = -2; line < (int)self->rows->len; line++) {
            GtkWidget *child = line < 0 ? gtk_grid_get_child_at(self->head, place, line + 2)
                                        : gtk_grid_get_child_at(self->body, place, line);

            if (child == NULL ||
                (line >= 0 && g_array_index(self->rows, guint, line) == LU_NOWHERE))
                continue;
            gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
            widest = MAX(widest, width);
        }
        gtk_widget_set_size_request(list, widest, -1);
        gtk_widget_set_size_request(first, widest, -1);
    }
}

static gboolean scroll_to_fault(GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock,
                                G_GNUC_UNUSED gpointer data)
{
    LuTablePreview *self = LU_TABLE_PREVIEW(widget);
    graphene_rect_t area;

    if (self->faulty != NULL && gtk_widget_get_width(self->faulty) == 0)
        return G_SOURCE_CONTINUE;
    if (self->faulty != NULL &&
        gtk_widget_compute_bounds(self->faulty, GTK_WIDGET(self->body), &area)) {
        gtk_adjustment_clamp_page(gtk_scrolled_window_get_hadjustment(self->body_scroller),
                                  area.origin.x, area.origin.x + area.size.width);
        gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(self->body_scroller),
                                  area.origin.y - area.size.height,
                                  area.origin.y + 4 * area.size.height);
    }
    self->scroll_tick = 0;
    return G_SOURCE_REMOVE;
}

void lu_table_preview_show(LuTablePreview *self)
{
    const LuImport *attempt = self->choices->shown;
    guint columns =
        lu_import_choices_table(self->choices) != NULL
            ? MIN(lu_import_choices_table(self->choices)->grid.column_count, SHOWN_COLUMNS)
            : 0;
    g_autoptr(GArray) old_rows = self->rows;
    gboolean same_columns = columns == self->columns && self->list == self->choices->list;

    /* Widgets that still fit are kept, and with them the focus and the scroll position. */
    self->rows = pick_rows(self, columns);
    self->columns = columns;
    self->list = self->choices->list;
    self->faulty = NULL;
    if (!same_columns)
        build_head(self);
    if (!same_columns || old_rows->len != self->rows->len ||
        (old_rows->len > 0 &&
         memcmp(old_rows->data, self->rows->data, old_rows->len * sizeof(guint)) != 0))
        build_body(self);
    if (columns == 0)
        return;
    show_head(self, lu_import_choices_table(self->choices));
    show_body(self, attempt);
    line_up_columns(self);
    if (self->faulty != NULL && self->scroll_tick == 0)
        self->scroll_tick =
            gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_to_fault, NULL, NULL);
}

static GtkScrolledWindow *add_scroller(LuTablePreview *self, const char *style)
{
    GtkWidget *viewport = g_object_new(GTK_TYPE_VIEWPORT, "scroll-to-focus", TRUE, NULL);
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport, NULL);

    gtk_widget_add_css_class(scroller, style);
    gtk_box_append(GTK_BOX(self), scroller);
    return GTK_SCROLLED_WINDOW(scroller);
}

static void lu_table_preview_finalize(GObject *object)
{
    g_array_unref(LU_TABLE_PREVIEW(object)->rows);
    G_OBJECT_CLASS(lu_table_preview_parent_class)->finalize(object);
}

static void lu_table_preview_class_init(LuTablePreviewClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_table_preview_finalize;
}

static void lu_table_preview_init(LuTablePreview *self)
{
    self->rows = g_array_new(FALSE, FALSE, sizeof(guint));
    self->head_scroller = add_scroller(self, "import-head");
    self->body_scroller = add_scroller(self, "import-body");
    gtk_scrolled_window_set_policy(self->head_scroller, GTK_POLICY_EXTERNAL, GTK_POLICY_NEVER);
    g_object_set(self->body_scroller, "vexpand", TRUE, "overlay-scrolling", FALSE,
                 "min-content-height", 90, NULL);
    g_object_bind_property(gtk_scrolled_window_get_hadjustment(self->body_scroller), "value",
                           gtk_scrolled_window_get_hadjustment(self->head_scroller), "value",
                           G_BINDING_BIDIRECTIONAL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "card");
}

LuTablePreview *lu_table_preview_new(LuImportChoices *choices)
{
    LuTablePreview *self =
        g_object_new(LU_TYPE_TABLE_PREVIEW, "orientation", GTK_ORIENTATION_VERTICAL, "overflow",
                     GTK_OVERFLOW_HIDDEN, NULL);

    self->choices = choices;
    return self;
}
