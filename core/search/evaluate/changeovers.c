#include "core/search/evaluate/changeovers.h"

#include "core/search/effort/memory.h"

/* 96 MB in both widths. */
#define MAX_ENTRIES ((gsize)8 * 1024 * 1024)

/* The rows that every table has. The first is what `row_of` gives until it is written to. */
enum { ROW_UNLISTED, ROW_NONE, COMMON_ROWS };

typedef struct {
    gsize entry;
    gint64 time;
} Listed;

static GHashTable *number_families(const LuProblem *problem)
{
    GHashTable *numbers = g_hash_table_new(g_str_hash, g_str_equal);

    for (guint job = 0; job < problem->job_count; job++)
        if (problem->family[job] != 0)
            g_hash_table_insert(numbers, lu_plan_job(problem->plan, job)->family,
                                GUINT_TO_POINTER(problem->family[job]));
    for (guint machine = 0; machine < problem->machine_count; machine++)
        if (problem->first_family[machine] != 0 && !lu_plan_is_stand_in(problem->plan, machine))
            g_hash_table_insert(numbers, problem->plan->machines[machine].cleared_family,
                                GUINT_TO_POINTER(problem->first_family[machine]));
    return numbers;
}

/* Gives each listed pair a row, and returns the number of entries in all rows. */
static gsize assign_rows(LuChangeovers *changeovers, GArray *listed)
{
    const LuProblem *problem = changeovers->problem;
    g_autoptr(GHashTable) numbers = number_families(problem);
    gsize entries = COMMON_ROWS * changeovers->row_size;

    for (guint machine = 0; machine < problem->machine_count; machine++) {
        const GArray *pairs = problem->plan->machines[machine].changeovers;

        for (guint i = 0; i < pairs->len && entries <= MAX_ENTRIES; i++) {
            const LuChangeover *pair = &g_array_index(pairs, LuChangeover, i);
            guint from = GPOINTER_TO_UINT(g_hash_table_lookup(numbers, pair->from));
            guint to = GPOINTER_TO_UINT(g_hash_table_lookup(numbers, pair->to));
            guint32 *row = &changeovers->row_of[from * changeovers->side + to];

            if (from == 0 || to == 0)
                continue;
            if (*row == ROW_UNLISTED) {
                *row = entries;
                entries += changeovers->row_size;
            }
            g_array_append_vals(listed, &(Listed){*row + machine, pair->time / changeovers->unit},
                                1);
        }
    }
    return entries;
}

static void fill_rows(LuChangeovers *changeovers, gsize entries, const GArray *listed)
{
    const LuProblem *problem = changeovers->problem;
    gsize size = changeovers->row_size;
    gint64 *rows = changeovers->rows = lu_large_new(gint64, entries);

    memset(rows, 0, COMMON_ROWS * size * sizeof(gint64));
    for (guint machine = 0; machine < problem->machine_count; machine++)
        rows[machine] = problem->plan->machines[machine].changeover / changeovers->unit;
    for (gsize row = COMMON_ROWS * size; row < entries; row += size)
        memcpy(rows + row, rows, size * sizeof(gint64));
    for (guint i = 0; i < listed->len; i++)
        rows[g_array_index(listed, Listed, i).entry] = g_array_index(listed, Listed, i).time;
}

LuChangeovers *lu_changeovers_new(const LuProblem *problem, LuTime unit, gsize row_size,
                                  gboolean narrow)
{
    LuChangeovers *changeovers = g_new0(LuChangeovers, 1);
    gsize side = problem->family_count + 1;
    g_autoptr(GArray) listed = g_array_new(FALSE, FALSE, sizeof(Listed));

    *changeovers =
        (LuChangeovers){problem, unit, side, row_size, .row_of = g_new0(guint32, side * side)};
    for (gsize family = 0; family < side; family++)
        changeovers->row_of[family] = changeovers->row_of[family * side] =
            changeovers->row_of[family * side + family] = ROW_NONE * row_size;

    gsize entries = assign_rows(changeovers, listed);

    if (entries > MAX_ENTRIES)
        return changeovers;
    fill_rows(changeovers, entries, listed);
    if (narrow) {
        changeovers->narrow_rows = lu_large_new(gint32, entries);
        for (gsize i = 0; i < entries; i++)
            changeovers->narrow_rows[i] = (gint32)changeovers->rows[i];
    }
    return changeovers;
}

void lu_changeovers_free(LuChangeovers *changeovers)
{
    g_free(changeovers->row_of);
    g_free(changeovers->rows);
    g_free(changeovers->narrow_rows);
    g_free(changeovers);
}

const gint64 *lu_changeovers_look_up(const LuChangeovers *changeovers, guint from, guint to,
                                     gint64 *times)
{
    for (guint machine = 0; machine < changeovers->problem->machine_count; machine++)
        times[machine] = lu_changeovers_time(changeovers, machine, from, to);
    return times;
}
