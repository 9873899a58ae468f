#include "core/io/sheet/workbook.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/sheet/binary-workbook.h"
#include "core/io/sheet/open-document.h"
#include "core/io/sheet/workbook-cells.h"

#define ZIP_MARK "PK\x03\x04"
#define COMPOUND_FILE_MARK "\xD0\xCF\x11\xE0"

#define MAX_RELATIONS 10000
#define MAX_PATH_BYTES 512

/* Where a part says its neighbours are. */
typedef struct {
    char *folder;
    GHashTable *sheets; /* relation id → part */
    char *workbook, *strings, *styles;
} Relations;

typedef struct {
    LuWorkbook *workbook;
    const Relations *relations;
    GPtrArray *sheets, *parts; /* LuSheet, and the borrowed name of each one's part */
    guint tabs, active_tab, active;
} SheetList;

static gboolean starts_with(GBytes *content, const char *mark)
{
    gsize length;
    const char *data = g_bytes_get_data(content, &length);

    return length >= strlen(mark) && memcmp(data, mark, strlen(mark)) == 0;
}

gboolean lu_bytes_are_workbook(GBytes *content)
{
    return starts_with(content, ZIP_MARK) || starts_with(content, COMPOUND_FILE_MARK);
}

static void relations_clear(Relations *relations)
{
    g_clear_pointer(&relations->sheets, g_hash_table_unref);
    g_free(relations->folder);
    g_free(relations->workbook);
    g_free(relations->strings);
    g_free(relations->styles);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Relations, relations_clear)

static char *resolve_part(const char *folder, const char *target)
{
    while (g_str_has_prefix(target, "./"))
        target += 2;
    if (*target == '/' || g_str_has_prefix(target, "../"))
        return g_strdup(strchr(target, '/') + 1);
    return g_strconcat(folder, target, NULL);
}

static gboolean on_relation(gpointer data, const char *name, const char **attributes,
                            GError **error)
{
    Relations *relations = data;
    const char *type = lu_xml_attribute(attributes, "Type");
    const char *target = lu_xml_attribute(attributes, "Target");

    if (!g_str_equal(name, "Relationship") || strlen(target) > MAX_PATH_BYTES)
        return TRUE;
    if (g_str_has_suffix(type, "/officeDocument") && relations->workbook == NULL)
        relations->workbook = resolve_part(relations->folder, target);
    if (g_str_has_suffix(type, "/sharedStrings") && relations->strings == NULL)
        relations->strings = resolve_part(relations->folder, target);
    if (g_str_has_suffix(type, "/styles") && relations->styles == NULL)
        relations->styles = resolve_part(relations->folder, target);
    if (g_str_has_suffix(type, "/worksheet"))
        g_hash_table_insert(relations->sheets, g_strdup(lu_xml_attribute(attributes, "Id")),
                            resolve_part(relations->folder, target));
    return g_hash_table_size(relations->sheets) <= MAX_RELATIONS || lu_fail_table_size(error);
}

static gboolean read_relations(LuPackage *package, const char *part, Relations *relations,
                               GError **error)
{
    static const LuXmlHandlers handlers = {.start = on_relation};
    const char *slash = strrchr(part, '/');
    const char *base = slash != NULL ? slash + 1 : part;

    relations->folder = g_strndup(part, base - part);
    relations->sheets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autofree char *name = g_strconcat(relations->folder, "_rels/", base, ".rels", NULL);
    return !lu_package_has(package, name) ||
           lu_package_parse(package, name, &handlers, relations, error);
}

static gboolean on_workbook_element(gpointer data, const char *name, const char **attributes,
                                    GError **error)
{
    SheetList *list = data;

    if (g_str_equal(name, "workbookPr"))
        list->workbook->counts_from_1904 |= lu_xml_flag(attributes, "date1904");
    if (g_str_equal(name, "calcPr"))
        list->workbook->calculation =
            lu_xml_flag(attributes, "fullCalcOnLoad") || lu_xml_flag(attributes, "forceFullCalc")
                ? LU_CALCULATION_PENDING
                : LU_CALCULATION_DONE;
    if (g_str_equal(name, "workbookView"))
        list->active_tab = g_ascii_strtoull(lu_xml_attribute(attributes, "activeTab"), NULL, 10);
    if (!g_str_equal(name, "sheet"))
        return TRUE;

    /* A tab that holds only a chart has no worksheet. */
    char *part = g_hash_table_lookup(list->relations->sheets, lu_xml_attribute(attributes, "id"));
    if (list->tabs++ == list->active_tab && part != NULL)
        list->active = list->sheets->len;
    if (part != NULL) {
        LuSheet *sheet = lu_sheet_new(lu_shorten(lu_xml_attribute(attributes, "name")).str,
                                      list->workbook->pool);

        sheet->hidden = strstr(lu_xml_attribute(attributes, "state"), "idden") != NULL;
        g_ptr_array_add(list->sheets, sheet);
        g_ptr_array_add(list->parts, part);
    }
    return list->sheets->len <= LU_MAX_SHEETS || lu_fail_table_size(error);
}

static int compare_sizes(gconstpointer a, gconstpointer b, gpointer data)
{
    const SheetList *list = data;
    const guint64 first =
        lu_package_size(list->workbook->package, list->parts->pdata[*(const guint *)a]);
    const guint64 second =
        lu_package_size(list->workbook->package, list->parts->pdata[*(const guint *)b]);

    return (first > second) - (first < second);
}

/* The sheets share one allowance, so the smallest go first: a huge one then fails alone. */
static void read_cells(SheetList *list)
{
    g_autoptr(GArray) order = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint i = 0; i < list->sheets->len; i++)
        g_array_append_val(order, i);
    g_array_sort_with_data(order, compare_sizes, list);
    lu_package_renew_allowance(list->workbook->package);
    for (guint i = 0; i < order->len; i++) {
        const guint index = g_array_index(order, guint, i);
        LuSheet *sheet = list->sheets->pdata[index];

        if (!lu_workbook_read_sheet(list->workbook, list->parts->pdata[index], sheet,
                                    &sheet->problem))
            g_array_set_size(sheet->cells, 0);
    }
}

static gboolean read_sheets(SheetList *list, const char *part, GError **error)
{
    static const LuXmlHandlers handlers = {.start = on_workbook_element};
    LuWorkbook *workbook = list->workbook;
    const Relations *relations = list->relations;

    if (!lu_package_parse(workbook->package, part, &handlers, list, error))
        return FALSE;

    if (relations->styles != NULL && lu_package_has(workbook->package, relations->styles) &&
        !lu_workbook_read_styles(workbook->package, relations->styles, workbook->pool,
                                 workbook->styles, error))
        return FALSE;
    if (relations->strings != NULL && lu_package_has(workbook->package, relations->strings) &&
        !lu_workbook_read_strings(workbook, relations->strings, error))
        return FALSE;

    read_cells(list);
    return TRUE;
}

static GPtrArray *read_archive(GBytes *content, guint *active, GError **error)
{
    g_autoptr(LuPackage) package = lu_package_open(content, error);
    g_auto(Relations) root = {0};
    g_auto(Relations) relations = {0};
    if (package == NULL || !read_relations(package, "", &root, error))
        return NULL;
    if (root.workbook == NULL &&
        (lu_package_has(package, "content.xml") || lu_package_has(package, "encrypted-package")))
        return lu_open_document_read(package, active, error);
    if (root.workbook == NULL || !g_str_has_suffix(root.workbook, ".xml")) {
        lu_fail(error, LU_ERROR_INVALID,
                _("This archive is not a workbook that Lineup can read. Save the table as "
                  "an Excel workbook (.xlsx) or as CSV, and open that."));
        return NULL;
    }
    if (!read_relations(package, root.workbook, &relations, error))
        return NULL;

    g_autoptr(LuCellPool) pool = lu_cell_pool_new();
    g_autoptr(GArray) strings = g_array_new(FALSE, FALSE, sizeof(LuCell));
    g_autoptr(GArray) styles = g_array_new(FALSE, FALSE, sizeof(LuCellStyle));
    g_autoptr(GPtrArray) sheets = g_ptr_array_new_with_free_func((GDestroyNotify)lu_sheet_free);
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    LuWorkbook workbook = {package, pool, strings, styles, FALSE, LU_CALCULATION_UNKNOWN};
    SheetList list = {
        .workbook = &workbook, .relations = &relations, .sheets = sheets, .parts = parts};
    if (!read_sheets(&list, root.workbook, error))
        return NULL;
    *active = list.active;
    return g_steal_pointer(&sheets);
}

GPtrArray *lu_workbook_read(GBytes *content, guint *active, GError **error)
{
    g_autoptr(GPtrArray) sheets = starts_with(content, ZIP_MARK)
                                      ? read_archive(content, active, error)
                                      : lu_binary_workbook_read(content, active, error);
    if (sheets == NULL || sheets->len > 0)
        return g_steal_pointer(&sheets);
    lu_fail(error, LU_ERROR_INVALID, _("The file holds no worksheet."));
    return NULL;
}
