/* Text in any encoding, as a file and as the clipboard's content. */
#include "core/io/sheet/clipboard.h"
#include "core/io/sheet/encoding.h"
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) content = g_bytes_new(data, size);
    g_autofree char *text = g_strndup((const char *)data, size);
    LuOpenOptions options = options_for(size);

    if (lu_probe_bytes(content).kind != LU_FILE_TABLE)
        return 0;
    /* Working out a code page loads a dozen converters, which is too slow for every input. */
    char latin[] = "ISO-8859-1";
    if (size % 8 != 0 && !lu_is_unicode(content))
        options.table.encoding = latin;
    g_autoptr(LuPlan) plan = open_and_check(content, &options);
    if (plan != NULL)
        check_export(plan);

    g_autoptr(GPtrArray) rows = lu_clipboard_parse(text, NULL);
    if (rows != NULL) {
        lu_clipboard_has_headings(rows);
        g_free(lu_clipboard_format(rows));
    }
    return 0;
}
