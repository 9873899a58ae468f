/* "Update from orders.xlsx": reads the plan's job list again. */
#include "ui/widgets/window/window-private.h"

#include <glib/gi18n-lib.h>

#include "core/io/list-paths.h"
#include "core/io/sheet/table-file.h"
#include "ui/results/past.h"
#include "ui/widgets/common/file-chooser.h"
#include "ui/widgets/import/import-dialog.h"

#define FILE_KEY "lu-file-to-import"

static void present_import(gpointer data)
{
    LuWindow *self = data;
    g_autoptr(GFile) file = g_object_steal_data(G_OBJECT(self), FILE_KEY);
    lu_import_dialog_present_file(GTK_WINDOW(self), self->document, file);
}

/* Removing or changing a job that has already run would move the past. */
void lu_window_import_file(LuWindow *self, GFile *file)
{
    g_object_set_data_full(G_OBJECT(self), FILE_KEY, g_object_ref(file), g_object_unref);
    if (lu_results_expect_jobs(self->results, present_import, self))
        present_import(self);
}

static void on_file_chosen(GFile *file, gpointer data)
{
    LuWindow *self = data;
    if (file != NULL && self->document != NULL)
        lu_window_import_file(self, file);
}

void lu_window_update_jobs(LuWindow *self)
{
    static const char *const suffixes[] = {LU_TABLE_SUFFIXES, NULL};
    g_autofree char *path = lu_plan_list_path(lu_document_get_plan(self->document), LU_LIST_JOBS);
    g_autoptr(GFile) file = path != NULL ? g_file_new_for_path(path) : NULL;
    if (path != NULL && g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        on_file_chosen(file, self);
        return;
    }
    g_autoptr(GFile) folder = file != NULL ? g_file_get_parent(file) : NULL;
    g_autofree char *name = path != NULL ? g_filename_display_basename(path) : NULL;
    g_autofree char *title = name != NULL
                                 ? g_strdup_printf(_("Where is “%s” now?"), lu_quote(name).str)
                                 : g_strdup(_("Import jobs"));
    lu_choose_file(
        self,
        &(LuFileQuestion){title, NULL,
                          folder != NULL && g_file_query_exists(folder, NULL) ? folder : NULL,
                          _("Job lists"), suffixes},
        on_file_chosen);
}

void lu_window_fill_update_menu(LuWindow *self)
{
    GMenu *menu = self->update_menu;
    g_autofree char *path = lu_plan_list_path(lu_document_get_plan(self->document), LU_LIST_JOBS);
    g_autofree char *name = path != NULL ? g_filename_display_basename(path) : NULL;
    g_autoptr(GString) shown = g_string_new(name != NULL ? lu_quote(name).str : "");
    g_string_replace(shown, "_", "__", 0);
    g_autofree char *label =
        name != NULL ? g_strdup_printf(_("_Update from %s…"), shown->str) : NULL;
    g_autofree char *old = NULL;

    /* This is called for every edit, and a menu is slow to build. */
    if (g_menu_model_get_n_items(G_MENU_MODEL(menu)) > 0)
        g_menu_model_get_item_attribute(G_MENU_MODEL(menu), 0, G_MENU_ATTRIBUTE_LABEL, "s", &old);
    if (g_strcmp0(old, label) == 0)
        return;
    g_menu_remove_all(menu);
    if (label != NULL)
        g_menu_append(menu, label, "win.update");
}
