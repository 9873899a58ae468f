#include "core/io/import/layout/direction.h"

#include <string.h>

#define JUDGED_LABELS 60
#define CORNER_WEIGHT 0.25

typedef struct {
    guint count, numbers;
    double machines; /* positive for labels like machines, negative for labels like jobs */
    gboolean has_due;
} Edge;

/* "M3" in third place is a machine; "M8" in first place is a screw. */
static gboolean is_in_place(const char *key, guint place)
{
    const char *digits = key + strcspn(key, G_CSET_DIGITS);
    guint64 number = g_ascii_strtoull(digits, NULL, 10);

    return *digits == '\0' || number == place || number == place + 1 || number == 10 * (place + 1);
}

static void add_label(Edge *edge, const char *label, gboolean is_number)
{
    LuMeasure measure;
    LuMatch match;
    g_autofree char *name = lu_heading_split(label, &measure);
    LuUnit unit = measure.unit;
    LuWord word = lu_heading_word(name, &match);
    LuText key = lu_word_key(name);
    /* "Saw blade" is a product, unlike "Saw", "Saw 1" and "Saw time". */
    gboolean is_machine =
        is_in_place(key.str, edge->count) &&
        (strchr(key.str, ' ') == NULL || strpbrk(key.str, G_CSET_DIGITS) != NULL ||
         unit != LU_UNIT_NONE || strstr(key.str, "time") != NULL ||
         strstr(key.str, "machine") != NULL || strstr(key.str, "시간") != NULL);

    key.str[strcspn(key.str, G_CSET_DIGITS)] = '\0';
    g_strchomp(key.str);
    edge->count++;
    edge->numbers += is_number;
    edge->has_due |= word == LU_WORD_DUE;
    if (word == LU_WORD_STAGE
            ? is_machine
            : unit != LU_UNIT_NONE || word == LU_WORD_DUE ||
                  (match == LU_MATCH_WHOLE && word > LU_WORD_DUE && !g_str_equal(key.str, "pin")))
        edge->machines++;
    else if (g_str_equal(key.str, "j") || g_str_has_prefix(key.str, "job ") ||
             (word == LU_WORD_NONE &&
              (lu_word_match(&key, LU_WORD_JOB) || lu_word_match(&key, LU_WORD_ORDER) ||
               lu_word_match(&key, LU_WORD_PART))))
        edge->machines--;
}

static double likeness(const Edge *edge)
{
    return edge->count > 0 ? edge->machines / edge->count + 0.5 * edge->has_due : 0;
}

static guint find_label_column(const LuTable *table)
{
    guint first = 0;

    for (guint row = table->body; row < table->grid.row_count; row++) {
        if (table->rows[row] == LU_ROW_JOB && lu_grid_count_filled(&table->grid, row, &first) > 0)
            break;
    }
    return first;
}

gboolean lu_layout_runs_across(const LuTable *table)
{
    const LuGrid *grid = &table->grid;
    guint labels = find_label_column(table), rows = lu_table_count_jobs(table), columns = 0;
    Edge side = {0}, top = {0};

    if (table->is_own_export || rows == 0 || rows > JUDGED_LABELS)
        return FALSE;
    for (guint row = table->body; row < grid->row_count; row++) {
        const LuCell *cell = lu_grid_cell(grid, row, labels);

        if (table->rows[row] == LU_ROW_JOB && cell != NULL)
            add_label(&side, cell->text, lu_cell_is_value(cell));
    }
    for (guint column = labels + 1; column < grid->column_count; column++) {
        const LuTableColumn *each = &table->columns[column];

        columns += lu_cell_is_amount(lu_grid_cell(grid, table->body, column));
        /* "Capacity" and "Cost per hour" are no jobs. */
        if ((each->word == LU_WORD_OTHER && column == labels + 1 &&
             strpbrk(each->heading, G_CSET_DIGITS) == NULL &&
             table->columns[labels].word == LU_WORD_MACHINE) ||
            each->word == LU_WORD_MACHINE || each->word == LU_WORD_TIME ||
            (each->word >= LU_WORD_JOB && each->word <= LU_WORD_PART))
            return FALSE;
        if (*each->heading != '\0' && each->word != LU_WORD_TOTAL && top.count < JUDGED_LABELS)
            add_label(&top, each->heading,
                      lu_cell_is_value(lu_grid_cell(grid, table->header, column)));
    }

    double across = likeness(&side) - likeness(&top);
    LuWord corner = table->columns[labels].word;
    if (corner == LU_WORD_MACHINE || corner == LU_WORD_STEP)
        across += 3 * CORNER_WEIGHT;
    else if (corner != LU_WORD_NONE && top.numbers == top.count && side.numbers == 0)
        across += columns > rows ? CORNER_WEIGHT : -CORNER_WEIGHT; /* "Job, 1, 2, 3" */
    else if (corner != LU_WORD_NONE)
        across -= CORNER_WEIGHT;
    if (columns > LU_MAX_STAGES && rows <= LU_MAX_STAGES && corner == LU_WORD_NONE)
        across += CORNER_WEIGHT;
    /* One job called "Drill" among many does not turn a table. */
    return across >= CORNER_WEIGHT + (corner == LU_WORD_NONE && columns <= LU_MAX_STAGES) * 0.3;
}
