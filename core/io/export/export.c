#include "core/io/export/export.h"

#include "core/io/atomic-file.h"
#include "core/io/export/export-layout.h"
#include "core/io/export/xlsx-writer.h"
#include "core/io/list-paths.h"
#include "core/io/sheet/csv-writer.h"
#include "core/model/date-text.h"

static GBytes *write_csv(const LuExportLayout *list)
{
    GString *out = g_string_new(LU_CSV_BOM);

    for (guint i = 0; i < list->fields->len; i++) {
        const LuField *field = &g_array_index(list->fields, LuField, i);

        if (field->text != NULL)
            lu_csv_append_text(out, field->text, ',');
        else
            g_string_append(out, lu_moment_to_text(field->value, list->unit).str);
        g_string_append(out, (i + 1) % list->width == 0 ? LU_CSV_LINE_END : ",");
    }
    return g_string_free_to_bytes(out);
}

GBytes *lu_table_to_bytes(const LuSchedule *schedule, LuTableFormat format, GError **error)
{
    g_autoptr(LuExportLayout) list = lu_export_layout_new(schedule);

    return format == LU_TABLE_CSV ? write_csv(list) : lu_xlsx_write(list, error);
}

gboolean lu_export_table(const LuSchedule *schedule, const char *path, LuTableFormat format,
                         GError **error)
{
    g_autoptr(GBytes) content = lu_table_to_bytes(schedule, format, error);

    return content != NULL && lu_plan_check_output(lu_schedule_plan(schedule), path, error) &&
           lu_write_file(path, g_bytes_get_data(content, NULL), g_bytes_get_size(content), error);
}
