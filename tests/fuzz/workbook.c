/* A mutated archive hardly ever passes its checksums, so the input is the XML of a workbook's
 * parts, parted by form feeds: sheet, strings, styles, workbook, second sheet. One that starts
 * with "<?xml" is the content of an .ods, and one that starts like a whole workbook is read as one.
 */
#include "core/io/sheet/workbook.h"
#include "tests/fuzz/target.h"
#include "tests/support/workbooks.h"

static GBytes *pack(const char *text)
{
    if (g_str_has_prefix(text, "<?xml"))
        return pack_archive((const char *[]){"content.xml", text, NULL}, FALSE);

    g_auto(GStrv) pieces = g_strsplit(text, "\f", 5);
    WorkbookParts parts = {.sheets = {""}};
    const char **places[] = {&parts.sheets[0], &parts.strings, &parts.styles, &parts.workbook,
                             &parts.sheets[1]};

    for (guint i = 0; pieces[i] != NULL; i++) {
        if (*pieces[i] != '\0')
            *places[i] = pieces[i];
    }
    return pack_workbook(&parts, FALSE);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* libgsf warns of the damage that it finds, which is no fault. */
    g_log_set_always_fatal(G_LOG_FATAL_MASK);
    g_log_set_fatal_mask(G_LOG_DOMAIN, G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    g_log_set_fatal_mask("GLib", G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);

    g_autofree char *text = g_strndup((const char *)data, size);
    g_autoptr(GBytes) given = g_bytes_new(data, size);
    g_autoptr(GBytes) content = lu_bytes_are_workbook(given) ? g_bytes_ref(given) : pack(text);
    LuOpenOptions options = options_for(size);
    g_autoptr(LuPlan) plan = open_and_check(content, &options);

    if (plan != NULL)
        check_export(plan);
    return 0;
}
