#include "ui/results/swap-text.h"

#include "core/io/atomic-file.h"
#include "core/io/sheet/csv-writer.h"
#include "core/model/time-text.h"
#include "core/simulate/compare.h"

#define FILE_SEQUENCE_BYTES ((gsize)64 * 1024 * 1024)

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

void lu_swap_ranking_append_text(const LuSwapRanking *ranking, GString *out, guint count,
                                 char separator, gsize sequence_bytes, GCancellable *cancellable)
{
    char header[] = "q,position_1,job_1,position_2,job_2,sequence,idle,tardiness,u_idle,"
                    "u_tardiness,cr" LU_CSV_LINE_END;
    g_string_append(out, g_strdelimit(header, ",", separator));

    g_autofree char *base = sequence_text(ranking->table, 0);
    gboolean all_sequences = (guint64)strlen(base) * count <= sequence_bytes;
    for (guint place = 0; place < count && !g_cancellable_is_cancelled(cancellable); place++) {
        guint index = g_array_index(ranking->rows, guint, place);
        append_row(ranking, out, index, separator, all_sequences || index == 0);
    }
}

gboolean lu_swap_ranking_save(const LuSwapRanking *ranking, const char *path,
                              GCancellable *cancellable, GError **error)
{
    g_autoptr(GString) out = g_string_new(LU_CSV_BOM);
    lu_swap_ranking_append_text(ranking, out, ranking->rows->len, ',', FILE_SEQUENCE_BYTES,
                                cancellable);
    return !g_cancellable_set_error_if_cancelled(cancellable, error) &&
           lu_write_file(path, out->str, out->len, error);
}
