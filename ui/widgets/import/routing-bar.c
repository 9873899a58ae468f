#include "ui/widgets/import/routing-bar.h"

#include <glib/gi18n-lib.h>

#include "core/model/job.h"
#include "ui/widgets/common/file-chooser.h"

struct _LuRoutingBar {
    GtkBox parent_instance;
    LuImportChoices *choices;
    GtkDropDown *source, *joins[LU_LIST_COUNT];
    GPtrArray *sheets; /* LuSheet: those that `source` offers after its first entry */
};

G_DEFINE_FINAL_TYPE(LuRoutingBar, lu_routing_bar, GTK_TYPE_BOX)

/* With neither, the table has its own times. */
static void take_routings(LuRoutingBar *self, const char *sheet, const char *path)
{
    LuTableOptions *options = &self->choices->options;
    const LuTable *list = self->choices->shown->tables.of[LU_LIST_JOBS];

    /* The list stays the one on show. */
    if (list != NULL && list->file->sheets->len > 1)
        lu_set_string(&options->layouts[LU_LIST_JOBS].sheet, list->sheet->name);
    lu_layout_options_clear(&options->layouts[LU_LIST_ROUTINGS]);
    lu_set_string(&options->layouts[LU_LIST_ROUTINGS].sheet, sheet);
    lu_set_string(&options->routings_path, path);
    lu_set_string(&options->join, NULL);
    lu_set_string(&options->routing_join, NULL);
    options->no_routings = sheet == NULL && path == NULL;
    lu_import_choices_changed(self->choices);
}

static void on_file_chosen(GFile *file, gpointer data)
{
    LuRoutingBar *self = data;

    if (file != NULL && g_file_peek_path(file) != NULL)
        take_routings(self, NULL, g_file_peek_path(file));
    else
        lu_import_choices_changed(self->choices);
}

static void choose_file(LuRoutingBar *self)
{
    static const char *const suffixes[] = {LU_TABLE_SUFFIXES, NULL};
    const char *path = self->choices->shown->path;
    g_autoptr(GFile) file = path != NULL ? g_file_new_for_path(path) : NULL;
    g_autoptr(GFile) folder = file != NULL ? g_file_get_parent(file) : NULL;

    lu_choose_file(self, &(LuFileQuestion){_("Routings"), NULL, folder, _("Job lists"), suffixes},
                   on_file_chosen);
}

static void on_source(LuRoutingBar *self)
{
    guint index = gtk_drop_down_get_selected(self->source);

    if (self->choices->showing)
        return;
    if (index + 1 == g_list_model_get_n_items(gtk_drop_down_get_model(self->source)))
        choose_file(self);
    else if (index <= self->sheets->len)
        take_routings(
            self, index > 0 ? ((const LuSheet *)self->sheets->pdata[index - 1])->name : NULL, NULL);
}

static void on_join(LuRoutingBar *self, G_GNUC_UNUSED GParamSpec *property, GtkDropDown *join)
{
    if (self->choices->showing)
        return;
    const LuList list = join == self->joins[LU_LIST_JOBS] ? LU_LIST_JOBS : LU_LIST_ROUTINGS;
    const guint column = lu_import_list_get_column(join);
    g_autofree char *label =
        column != LU_NOWHERE ? lu_table_column_label(self->choices->shown->tables.of[list], column)
                             : NULL;
    lu_set_string(list == LU_LIST_JOBS ? &self->choices->options.join
                                       : &self->choices->options.routing_join,
                  label);
    lu_import_choices_changed(self->choices);
}

static void show_source(LuRoutingBar *self, const LuImport *import)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    const LuTable *list = import->tables.of[LU_LIST_JOBS],
                  *routings = import->tables.of[LU_LIST_ROUTINGS];
    const GPtrArray *sheets = import->files[LU_LIST_JOBS]->sheets;
    guint selected = 0;

    g_ptr_array_set_size(self->sheets, 0);
    g_ptr_array_add(labels, g_strdup(_("This table")));
    for (guint i = 0; i < sheets->len && sheets->len > 1; i++) {
        if (list != NULL && sheets->pdata[i] == list->sheet)
            continue;
        if (routings != NULL && sheets->pdata[i] == routings->sheet)
            selected = labels->len;
        g_ptr_array_add(self->sheets, sheets->pdata[i]);
        g_ptr_array_add(labels, lu_import_sheet_label(sheets->pdata[i]));
    }
    if (import->options.routings_path != NULL) {
        g_autofree char *name = g_filename_display_basename(import->options.routings_path);

        selected = labels->len;
        g_ptr_array_add(labels, g_strdup(lu_quote(name).str));
    }
    g_ptr_array_add(labels, g_strdup(_("Another file…")));
    lu_import_list_fill(self->source, (const char *const *)labels->pdata, selected);
}

void lu_routing_bar_show(LuRoutingBar *self)
{
    const LuImport *import = self->choices->shown;

    lu_import_bar_show(self->source, import->files[LU_LIST_JOBS] != NULL);

    if (import->files[LU_LIST_JOBS] != NULL)
        show_source(self, import);
    for (LuList list = 0; list < LU_LIST_COUNT; list++) {
        const LuTables *tables = &import->tables;
        const char *chosen =
            list == LU_LIST_JOBS ? import->options.join : import->options.routing_join;
        lu_import_bar_show(self->joins[list], tables->of[LU_LIST_ROUTINGS] != NULL);
        if (tables->of[LU_LIST_ROUTINGS] != NULL)
            lu_import_list_columns(self->joins[list], tables->of[list], _("Choose…"),
                                   tables->join.strength > 0 ? tables->join.columns[list]
                                   : chosen != NULL ? lu_table_find_column(tables->of[list], chosen)
                                                    : LU_NOWHERE);
    }
}

static void lu_routing_bar_finalize(GObject *object)
{
    g_ptr_array_unref(LU_ROUTING_BAR(object)->sheets);
    G_OBJECT_CLASS(lu_routing_bar_parent_class)->finalize(object);
}

static void lu_routing_bar_class_init(LuRoutingBarClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_routing_bar_finalize;
}

static void lu_routing_bar_init(LuRoutingBar *self)
{
    self->sheets = g_ptr_array_new();
    self->source = lu_import_list_new(_("Times from"), NULL, G_CALLBACK(on_source), self);
    lu_import_question_add(GTK_BOX(self), _("Times from"), self->source);
    for (LuList list = 0; list < LU_LIST_COUNT; list++) {
        const char *caption = list == LU_LIST_JOBS ? _("Joined by") : _("In the routings");
        self->joins[list] = lu_import_list_new(caption, NULL, G_CALLBACK(on_join), self);
        lu_import_question_add(GTK_BOX(self), caption, self->joins[list]);
    }
}

LuRoutingBar *lu_routing_bar_new(LuImportChoices *choices)
{
    LuRoutingBar *self = g_object_new(LU_TYPE_ROUTING_BAR, "orientation", GTK_ORIENTATION_VERTICAL,
                                      "spacing", 4, NULL);

    self->choices = choices;
    return self;
}
