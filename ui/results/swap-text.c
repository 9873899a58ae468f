#include "ui/results/swap-text.h"

#include <glib/gi18n-lib.h>

#include "core/io/atomic-file.h"
#include "core/io/sheet/csv-writer.h"
#include "core/model/time-text.h"
#include "core/simulate/compare.h"

#define FILE_SEQUENCE_BYTES ((gsize)64 * 1024 * 1024)
#define BLOCK_BYTES 65536
#define SPREADSHEET_ROWS 1048576

static char *sequence_text(const LuSwapTable *table, guint row)
{
    const LuProblem *problem = lu_swap_table_problem(table);
    g_autofree guint *order = lu_swap_table_order(table, row);
    return lu_describe_jobs(problem->plan, order, problem->job_count, problem->job_count);
}

static void append_utility(GString *out, double value, char separator)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append_c(out, separator);
    g_string_append(out, g_ascii_formatd(text, sizeof text, "%.4f", value));
}

static void append_row(const LuSwapRanking *ranking, GString *out, guint index, char separator,
                       gboolean with_sequence)
{
    const LuPlan *plan = lu_swap_table_problem(ranking->table)->plan;
    const guint *base = lu_swap_table_base(ranking->table);
    LuSwapRow row = lu_swap_table_row(ranking->table, index, ranking->sort.alpha);

    g_string_append_printf(out, "%u%c", index + 1, separator);
    const guint positions[] = {row.first, row.second};
    for (guint i = 0; i < G_N_ELEMENTS(positions); i++) {
        if (index > 0)
            g_string_append_printf(out, "%u", positions[i] + 1);
        g_string_append_c(out, separator);
        if (index > 0)
            lu_csv_append_text(out, lu_plan_job(plan, base[positions[i]])->name, separator);
        g_string_append_c(out, separator);
    }
    if (with_sequence) {
        g_autofree char *sequence = sequence_text(ranking->table, index);
        lu_csv_append_text(out, sequence, separator);
    }
    g_string_append_printf(out, "%c%s%c%s", separator, lu_time_to_decimal(row.idle).str, separator,
                           lu_time_to_decimal(row.tardiness).str);
    append_utility(out, row.utilities.idle, separator);
    append_utility(out, row.utilities.tardiness, separator);
    append_utility(out, row.utilities.cr, separator);
    g_string_append(out, LU_CSV_LINE_END);
}

typedef struct {
    const LuSwapRanking *ranking;
    GString *out;
    guint place, count;
    char separator;
    gboolean all_sequences;
} Writer;

static Writer begin(const LuSwapRanking *ranking, GString *out, guint count, char separator,
                    gsize sequence_bytes)
{
    char header[] = "q,position_1,job_1,position_2,job_2,sequence,idle,tardiness,u_idle,"
                    "u_tardiness,cr" LU_CSV_LINE_END;
    g_string_append(out, g_strdelimit(header, ",", separator));

    g_autofree char *base = sequence_text(ranking->table, 0);
    return (Writer){ranking, out,       0,
                    count,   separator, (guint64)strlen(base) * count <= sequence_bytes};
}

static void append_rows(Writer *writer, gsize up_to_bytes)
{
    while (writer->place < writer->count && writer->out->len < up_to_bytes) {
        guint index = g_array_index(writer->ranking->rows, guint, writer->place++);
        append_row(writer->ranking, writer->out, index, writer->separator,
                   writer->all_sequences || index == 0);
    }
}

void lu_swap_ranking_append_text(const LuSwapRanking *ranking, GString *out, guint count,
                                 char separator, gsize sequence_bytes)
{
    Writer writer = begin(ranking, out, count, separator, sequence_bytes);
    append_rows(&writer, G_MAXSIZE);
}

static gsize next_block(gpointer data, const void **block)
{
    Writer *writer = data;
    if (writer->place > 0) /* the first block begins with the header */
        g_string_truncate(writer->out, 0);
    append_rows(writer, BLOCK_BYTES);
    *block = writer->out->str;
    return writer->out->len;
}

gboolean lu_swap_ranking_save(const LuSwapRanking *ranking, const char *path,
                              GCancellable *cancellable, GPtrArray *notices, GError **error)
{
    g_return_val_if_fail(ranking->rows->len > 0, FALSE);
    g_autoptr(GString) out = g_string_new(LU_CSV_BOM);
    Writer writer = begin(ranking, out, ranking->rows->len, ',', FILE_SEQUENCE_BYTES);
    if (!lu_write_blocks(path, next_block, &writer, cancellable, error))
        return FALSE;
    if (writer.count >= SPREADSHEET_ROWS)
        lu_notice(notices,
                  _("The file has %u rows, and a spreadsheet opens only the first %u. They are in "
                    "the order shown here."),
                  writer.count + 1, SPREADSHEET_ROWS);
    return TRUE;
}
