#include "ui/widgets/import/source-bar.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "ui/widgets/common/controls.h"

#define OFFERED_HEADER_ROWS 30

struct _LuSourceBar {
    GtkBox parent_instance;
    LuImportChoices *choices;
    gboolean has_encoding;
    GtkDropDown *sheet, *encoding, *separator, *direction, *header, *decimal;
};

G_DEFINE_FINAL_TYPE(LuSourceBar, lu_source_bar, GTK_TYPE_BOX)

static const struct {
    const char *name, *label;
} encodings[] = {
    {"UTF-8", N_("Unicode (UTF-8)")},
    {"UTF-16LE", N_("Unicode (UTF-16)")},
    {"WINDOWS-1252", N_("Western (1252)")},
    {"WINDOWS-1250", N_("Central European (1250)")},
    {"WINDOWS-1251", N_("Cyrillic (1251)")},
    {"WINDOWS-1253", N_("Greek (1253)")},
    {"WINDOWS-1254", N_("Turkish (1254)")},
    {"WINDOWS-1255", N_("Hebrew (1255)")},
    {"WINDOWS-1256", N_("Arabic (1256)")},
    {"WINDOWS-1257", N_("Baltic (1257)")},
    {"WINDOWS-1258", N_("Vietnamese (1258)")},
    {"CP949", N_("Korean (CP949)")},
    {"CP932", N_("Japanese (Shift-JIS)")},
    {"GB18030", N_("Chinese (GB18030)")},
    {"BIG5", N_("Chinese (Big5)")},
    {"CP850", N_("Western (MS-DOS)")},
    {"MACINTOSH", N_("Western (Macintosh)")},
};

static const char separators[] = ",;\t| ";
static const char decimal_marks[] = {0, '.', ','};

static const LuTableFile *file_of(const LuSourceBar *self)
{
    LuTableFile *const *files = self->choices->shown->files;

    return files[self->choices->list] != NULL ? files[self->choices->list] : files[LU_LIST_JOBS];
}

/* What was said about columns and rows no longer applies to another layout. */
static void change_layout(LuSourceBar *self, gboolean keeps_shape)
{
    LuLayoutOptions *options = lu_import_choices_layout(self->choices);

    g_clear_pointer(&options->roles, g_array_unref);
    g_clear_pointer(&options->rows, g_array_unref);
    lu_set_string(&options->where, NULL);
    options->row_is = LU_ROW_IS_UNKNOWN;
    if (!keeps_shape) {
        options->direction = LU_JOBS_AUTO;
        options->header_row = 0;
    }
    lu_import_choices_changed(self->choices);
}

static void on_sheet(LuSourceBar *self)
{
    if (self->choices->showing ||
        gtk_drop_down_get_selected(self->sheet) >= file_of(self)->sheets->len)
        return;
    const LuSheet *sheet =
        g_ptr_array_index(file_of(self)->sheets, gtk_drop_down_get_selected(self->sheet));
    lu_set_string(&lu_import_choices_layout(self->choices)->sheet, sheet->name);
    change_layout(self, FALSE);
}

static void on_encoding(LuSourceBar *self)
{
    guint index = gtk_drop_down_get_selected(self->encoding);

    if (self->choices->showing)
        return;
    lu_set_string(&self->choices->options.encoding,
                  index < G_N_ELEMENTS(encodings) ? encodings[index].name : NULL);
    change_layout(self, TRUE);
}

static void on_separator(LuSourceBar *self)
{
    if (self->choices->showing)
        return;
    self->choices->options.separator = separators[gtk_drop_down_get_selected(self->separator)];
    change_layout(self, FALSE);
}

static void on_direction(LuSourceBar *self)
{
    if (self->choices->showing)
        return;
    lu_import_choices_layout(self->choices)->direction =
        LU_JOBS_DOWN + gtk_drop_down_get_selected(self->direction);
    lu_import_choices_layout(self->choices)->header_row = 0;
    change_layout(self, TRUE);
}

static void on_header(LuSourceBar *self)
{
    guint index = gtk_drop_down_get_selected(self->header);

    if (self->choices->showing || lu_import_choices_table(self->choices) == NULL)
        return;
    const LuGrid *grid = &lu_import_choices_table(self->choices)->grid;
    lu_import_choices_layout(self->choices)->direction =
        grid->turned ? LU_JOBS_ACROSS : LU_JOBS_DOWN;
    lu_import_choices_layout(self->choices)->header_row =
        index == 0 ? LU_HEADER_NONE : grid->sheet_rows[index - 1] + 1;
    change_layout(self, TRUE);
}

static void on_decimal(LuSourceBar *self)
{
    if (self->choices->showing)
        return;
    self->choices->options.decimal_mark = decimal_marks[gtk_drop_down_get_selected(self->decimal)];
    lu_import_choices_changed(self->choices);
}

static void show_sheets(LuSourceBar *self, const LuTable *table)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    const GPtrArray *sheets = file_of(self)->sheets;
    guint selected = table == NULL && lu_import_choices_layout(self->choices)->sheet != NULL
                         ? sheets->len
                         : file_of(self)->active;

    for (guint i = 0; i < sheets->len; i++) {
        const LuSheet *sheet = g_ptr_array_index(sheets, i);

        g_ptr_array_add(labels, lu_import_sheet_label(sheet));
        if (table != NULL
                ? table->sheet == sheet
                : g_strcmp0(sheet->name, lu_import_choices_layout(self->choices)->sheet) == 0)
            selected = i;
    }
    /* A remembered sheet may be gone, and then none is chosen. */
    if (selected == sheets->len)
        g_ptr_array_add(labels, g_strdup(_("Choose…")));
    lu_import_list_fill(self->sheet, (const char *const *)labels->pdata, selected);
}

/* An encoding that was worked out but is not among the usual ones comes last. */
static void show_encodings(LuSourceBar *self, const char *current)
{
    const char *labels[G_N_ELEMENTS(encodings) + 2] = {NULL};
    guint selected = G_N_ELEMENTS(encodings);

    for (guint i = 0; i < G_N_ELEMENTS(encodings); i++) {
        labels[i] = _(encodings[i].label);
        if (g_strcmp0(encodings[i].name, current) == 0)
            selected = i;
    }
    if (selected == G_N_ELEMENTS(encodings))
        labels[selected] = current != NULL ? current : _("Choose…");
    lu_import_list_fill(self->encoding, labels, selected);
}

static void show_header(LuSourceBar *self, const LuTable *table)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    guint selected = table->header != LU_NOWHERE ? table->header + 1 : 0;
    guint offered = MAX(OFFERED_HEADER_ROWS, selected);

    g_ptr_array_add(labels, g_strdup(_("None")));
    for (guint row = 0; row < MIN(table->grid.row_count, offered); row++)
        g_ptr_array_add(labels, g_strdup_printf(table->grid.turned ? _("Column %s") : _("Row %s"),
                                                lu_grid_row_name(&table->grid, row).str));
    lu_import_list_fill(self->header, (const char *const *)labels->pdata, selected);
    gtk_drop_down_set_selected(self->direction, table->grid.turned);
}

void lu_source_bar_show(LuSourceBar *self)
{
    const LuImport *attempt = self->choices->shown;
    const LuTableFile *file = file_of(self);
    const LuTable *table = lu_import_choices_table(self->choices);
    gboolean is_workbook = file != NULL && file->encoding == NULL;
    gboolean is_text = file != NULL ? !is_workbook
                                    : attempt->fault.question == LU_ASK_ENCODING ||
                                          attempt->options.encoding != NULL ||
                                          attempt->options.separator != 0;
    const char *separator =
        strchr(separators, file != NULL ? file->separator : attempt->options.separator);

    lu_import_bar_show(self->sheet, is_workbook && (file->sheets->len > 1 || table == NULL));
    lu_import_bar_show(self->encoding, is_text && self->has_encoding);
    lu_import_bar_show(self->separator, is_text && self->choices->list == LU_LIST_JOBS);
    lu_import_bar_show(self->direction, file != NULL);
    lu_import_bar_show(self->header, table != NULL);
    lu_import_bar_show(self->decimal,
                       table != NULL && (is_text || attempt->options.decimal_mark != 0));
    if (is_workbook)
        show_sheets(self, table);
    if (is_text)
        show_encodings(self, file != NULL ? file->encoding : attempt->options.encoding);
    if (separator != NULL && *separator != '\0')
        gtk_drop_down_set_selected(self->separator, separator - separators);
    if (table != NULL)
        show_header(self, table);
    gtk_drop_down_set_selected(self->decimal, attempt->options.decimal_mark == ','
                                                  ? 2
                                                  : attempt->options.decimal_mark == '.');
}

static GtkDropDown *add_field(LuSourceBar *self, const char *name, const char *const *labels,
                              void (*changed)(LuSourceBar *))
{
    GtkDropDown *list = lu_import_list_new(name, labels, G_CALLBACK(changed), self);

    lu_import_bar_add(GTK_BOX(self), name, list);
    return list;
}

static void lu_source_bar_class_init(G_GNUC_UNUSED LuSourceBarClass *klass)
{
}

static void lu_source_bar_init(LuSourceBar *self)
{
    static const char *const separator_labels[] = {N_("Comma"),        N_("Semicolon"), N_("Tab"),
                                                   N_("Vertical bar"), N_("Spaces"),    NULL};
    static const char *const direction_labels[] = {N_("In rows"), N_("In columns"), NULL};
    static const char *const decimal_labels[] = {N_("As in the file"), N_("Point: 12.5"),
                                                 N_("Comma: 12,5"), NULL};

    gtk_box_set_spacing(GTK_BOX(self), 12);
    self->sheet = add_field(self, _("Sheet"), NULL, on_sheet);
    self->encoding = add_field(self, _("Encoding"), NULL, on_encoding);
    self->separator = add_field(self, _("Separator"), separator_labels, on_separator);
    self->direction = add_field(self, _("Jobs"), direction_labels, on_direction);
    self->header = add_field(self, _("Headings"), NULL, on_header);
    self->decimal = add_field(self, _("Decimal mark"), decimal_labels, on_decimal);
}

LuSourceBar *lu_source_bar_new(LuImportChoices *choices, gboolean has_encoding)
{
    LuSourceBar *self = g_object_new(LU_TYPE_SOURCE_BAR, NULL);

    self->choices = choices;
    self->has_encoding = has_encoding;
    return self;
}
