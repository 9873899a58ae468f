/* One workbook as .xlsx, and as LibreOffice saves it in .xls and .ods. */
#include <locale.h>

#include "core/io/atomic-file.h"
#include "core/io/sheet/table-file.h"
#include "tests/core/io/reading.h"
#include "tests/support/workbooks.h"

#define ODS_SHEET(rows) "<d><table name='S'>" rows "</table></d>"

static GBytes *read_sample(const char *suffix)
{
    g_autofree char *name = g_strconcat("every-kind.", suffix, NULL);
    return lu_read_file(g_test_get_filename(G_TEST_DIST, "data", "workbooks", name, NULL), NULL);
}

static int compare_lines(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

/* All that an import can see of it, in sorted lines. */
static char *describe(const char *suffix)
{
    g_autoptr(GBytes) content = read_sample(suffix);
    g_autoptr(GError) error = NULL;
    g_autoptr(LuTableFile) file = lu_table_file_read(content, NULL, 0, &error);
    g_autoptr(GPtrArray) lines = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    g_assert_no_error(error);
    for (guint s = 0; s < file->sheets->len; s++) {
        const LuSheet *sheet = file->sheets->pdata[s];
        lu_notice(lines, "%s hidden=%d", sheet->name, sheet->hidden);
        for (guint i = 0; i < sheet->cells->len; i++) {
            const LuCell *cell = &g_array_index(sheet->cells, LuCell, i);
            lu_notice(lines, "%s %u,%u %s|%s kind=%d no-time=%d hidden=%d,%d", sheet->name,
                      cell->row, cell->column, cell->text, cell->no_time ? "" : lu_cell_shown(cell),
                      cell->kind, cell->no_time,
                      g_hash_table_contains(sheet->hidden_rows, GUINT_TO_POINTER(cell->row)),
                      g_hash_table_contains(sheet->hidden_columns, GUINT_TO_POINTER(cell->column)));
        }
        for (guint i = 0; i < sheet->merges->len; i++) {
            const LuCellRange range = g_array_index(sheet->merges, LuCellRange, i);
            lu_notice(lines, "%s merge %u,%u-%u,%u", sheet->name, range.top, range.left,
                      range.bottom, range.right);
        }
    }
    g_ptr_array_sort(lines, compare_lines);
    return g_strjoinv("\n", (char **)lines->pdata);
}

static void test_same_cells(gconstpointer suffix)
{
    g_autofree char *expected = describe("xlsx"), *read = describe(suffix);
    g_auto(GStrv) wanted = g_strsplit(expected, "\n", -1), got = g_strsplit(read, "\n", -1);
    g_assert_nonnull(strstr(expected, "Jobs 1,0 WO-0012|WO-0012"));
    g_assert_nonnull(strstr(expected, "Jobs 1,2 26:30|26:30"));
    for (guint i = 0; wanted[i] != NULL || got[i] != NULL; i++)
        g_assert_cmpstr(got[i], ==, wanted[i]);
}

static void check_ods(const char *xml, const char *expected)
{
    g_autoptr(GBytes) content = pack_archive((const char *[]){"content.xml", xml, NULL}, TRUE);
    check_reading(&(Reading){"ods", .expected = expected}, content);
}

static void test_repeats(void)
{
    check_ods(ODS_SHEET("<table-row number-rows-repeated='2'><table-cell "
                        "number-columns-repeated='3' value-type='float' value='7'/>"
                        "<table-cell number-columns-repeated='16000'/></table-row>"
                        "<table-row number-rows-repeated='1048000'><table-cell "
                        "number-columns-repeated='16384'/></table-row>"),
              "M1,M2,M3 | 1 7 7 7 | 2 7 7 7");
    check_ods(
        ODS_SHEET("<table-row number-rows-repeated='99999999999'><table-cell "
                  "number-columns-repeated='9999' value-type='float' value='7'/></table-row>"),
        "!too large");
}

static void test_sheet_in_front(void)
{
    g_autoptr(GBytes) content = pack_archive(
        (const char *[]){"content.xml", "<d><table name='A'/><table name='B'/></d>", "settings.xml",
                         "<d><config-item name='ActiveTable'>B</config-item></d>", NULL},
        TRUE);
    g_autoptr(LuTableFile) file = lu_table_file_read(content, NULL, 0, NULL);
    g_assert_cmpuint(file->active, ==, 1);
}

/* Whatever is cut off, no job is quietly missing. */
static void test_cut_short(void)
{
    g_autoptr(GBytes) whole = read_sample("xls");
    /* libgsf logs the damage that it finds. */
    g_log_set_always_fatal(G_LOG_FATAL_MASK);
    for (gsize size = 8; size < g_bytes_get_size(whole) - 1024; size += 1531) {
        g_autoptr(GBytes) part = g_bytes_new_from_bytes(whole, 0, size);
        g_autoptr(GError) error = NULL;
        g_assert_null(lu_table_file_read(part, NULL, 0, &error));
        g_assert_error(error, LU_ERROR, LU_ERROR_INVALID);
    }
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/formats/xls", "xls", test_same_cells);
    g_test_add_data_func("/formats/ods", "ods", test_same_cells);
    g_test_add_func("/formats/repeats", test_repeats);
    g_test_add_func("/formats/sheet-in-front", test_sheet_in_front);
    g_test_add_func("/formats/cut-short", test_cut_short);
    return g_test_run();
}
