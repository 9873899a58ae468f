#include "core/io/import/layout/rows.h"

#include <math.h>
#include <string.h>

#include "core/io/import/column-facts.h"

#define SUMMED_COLUMNS 64
#define SAMPLED_NAMES 200
#define SENTENCE_WORDS 3
#define CLOSING_ROWS 12

/* What the jobs' names look like. */
typedef struct {
    gsize shortest, longest;
    guint most_words;
    gboolean with_digits, without_digits;
} NameShape;

typedef struct {
    LuTable *table;
    guint name_column;
    guint times[SUMMED_COLUMNS], time_count;
    double sums[SUMMED_COLUMNS], group_sums[SUMMED_COLUMNS]; /* of all jobs; since a total */
    guint jobs;
    NameShape names;
    gboolean double_spaced, in_other_table;
} Classifier;

static gboolean repeats_header(const LuTable *table, guint row)
{
    const LuGrid *grid = &table->grid;

    for (guint header = table->header; header < table->body; header++) {
        guint column = 0;

        while (column < grid->column_count &&
               g_str_equal(lu_grid_text(grid, row, column), lu_grid_text(grid, header, column)))
            column++;
        if (column == grid->column_count)
            return TRUE;
    }
    return FALSE;
}

static gboolean has_word(const char *label, LuWord word, LuMatch at_least)
{
    LuText key = lu_word_key(label);

    return lu_word_match(&key, word) >= at_least;
}

void lu_layout_sketch_rows(LuTable *table)
{
    const LuGrid *grid = &table->grid;

    for (guint row = 0; row < grid->row_count; row++) {
        guint first = 0, filled = lu_grid_count_filled(grid, row, &first);
        const LuCell *label = lu_grid_cell(grid, row, first);

        if (row < table->body)
            table->rows[row] = row >= table->header ? LU_ROW_HEADING : LU_ROW_NOTE;
        else if (repeats_header(table, row))
            table->rows[row] = LU_ROW_HEADING;
        else if (lu_cell_is_text(label) && has_word(label->text, LU_WORD_TOTAL, LU_MATCH_WHOLE))
            table->rows[row] = LU_ROW_TOTAL;
        else if (filled == 1 && (grid->column_count > 1 || lu_cell_is_text(label)))
            table->rows[row] = LU_ROW_NOTE;
        else
            table->rows[row] = LU_ROW_JOB;
    }
}

static guint count_words(const char *text)
{
    guint words = 1;

    for (; *text != '\0'; text++)
        words += *text == ' ';
    return words;
}

static guint count_times(const Classifier *classifier, guint row, gboolean readable_only)
{
    guint count = 0, dashes = 0;

    for (guint i = 0; i < classifier->time_count; i++) {
        const LuCell *cell = lu_grid_cell(&classifier->table->grid, row, classifier->times[i]);

        count += readable_only ? lu_cell_is_amount(cell) : !lu_cell_is_blank(cell);
        dashes += cell != NULL && cell->kind == LU_CELL_DASH;
    }
    /* Beside times, a dash is a stage that the job skips. */
    return count > 0 ? count + dashes : 0;
}

static const char *name_in(const Classifier *classifier, guint row)
{
    return classifier->name_column != LU_NOWHERE
               ? lu_grid_text(&classifier->table->grid, row, classifier->name_column)
               : "";
}

static void study_jobs(Classifier *classifier)
{
    const LuTable *table = classifier->table;
    NameShape *shape = &classifier->names;
    guint sampled = 0, gaps = 0;

    shape->shortest = G_MAXSIZE;
    for (guint row = table->body; row < table->grid.row_count && sampled < SAMPLED_NAMES; row++) {
        const char *name = name_in(classifier, row);

        if (table->rows[row] != LU_ROW_JOB ||
            count_times(classifier, row, TRUE) < classifier->time_count)
            continue;
        sampled++;
        gaps += lu_grid_has_gap(&table->grid, row);
        shape->shortest = MIN(shape->shortest, strlen(name));
        shape->longest = MAX(shape->longest, strlen(name));
        shape->most_words = MAX(shape->most_words, count_words(name));
        shape->with_digits |= strpbrk(name, G_CSET_DIGITS) != NULL;
        shape->without_digits |= strpbrk(name, G_CSET_DIGITS) == NULL;
    }
    classifier->double_spaced = sampled > 1 && gaps == sampled;
}

static gboolean resembles_names(const NameShape *shape, const char *text)
{
    return *text != '\0' && strlen(text) + 2 >= shape->shortest &&
           strlen(text) <= shape->longest + 2 && count_words(text) <= shape->most_words &&
           (strpbrk(text, G_CSET_DIGITS) != NULL ? shape->with_digits : shape->without_digits);
}

static gboolean sounds_like_note(const NameShape *shape, const char *text)
{
    guint words = count_words(text);

    return strchr("#*(", *text) != NULL || g_str_has_prefix(text, "※") ||
           g_str_has_prefix(text, "//") || strchr(text, ':') != NULL ||
           text[strspn(text, "-=_ ")] == '\0' || has_word(text, LU_WORD_FOOTER, LU_MATCH_PART) ||
           (words >= SENTENCE_WORDS && words > shape->most_words) ||
           (words > shape->most_words && strlen(text) > 2 * shape->longest + 8);
}

static gboolean adds_up(const Classifier *classifier, guint row, const double *sums)
{
    guint shown = 0, equal = 0;

    for (guint i = 0; i < classifier->time_count; i++) {
        const LuCell *cell = lu_grid_cell(&classifier->table->grid, row, classifier->times[i]);

        shown += lu_cell_is_amount(cell);
        equal += lu_is_sum(lu_cell_rough_value(cell), sums[i]);
    }
    return equal * 2 > shown;
}

/* Whether the row has the sums in another unit, or the averages, each rounded as it is shown. */
static gboolean is_scaled_sum(const Classifier *classifier, guint row)
{
    const double factors[] = {1,          60,        1 / 60.0,
                              1 / 3600.0, 1 / 480.0, 1.0 / MAX(classifier->jobs, 1)};

    for (gsize f = 0; f < G_N_ELEMENTS(factors) && classifier->jobs > 1; f++) {
        guint equal = 0;

        for (guint i = 0; i < classifier->time_count; i++) {
            const LuCell *cell = lu_grid_cell(&classifier->table->grid, row, classifier->times[i]);
            const char *mark = cell != NULL ? strpbrk(cell->text, ".,") : NULL;
            double tolerance =
                mark != NULL ? 0.51 * pow(0.1, (double)strspn(mark + 1, G_CSET_DIGITS)) : 0;
            double value = lu_cell_rough_value(cell), sum = classifier->sums[i] * factors[f];

            equal += lu_is_sum(value, sum) || (value > 0 && ABS(value - sum) <= tolerance);
        }
        if (equal == classifier->time_count)
            return TRUE;
    }
    return FALSE;
}

static gboolean only_summaries_follow(const Classifier *classifier, guint row)
{
    while (++row < classifier->table->grid.row_count) {
        if (classifier->table->rows[row] == LU_ROW_JOB && *name_in(classifier, row) != '\0' &&
            count_times(classifier, row, TRUE) == classifier->time_count &&
            !has_word(name_in(classifier, row), LU_WORD_STATISTIC, LU_MATCH_WHOLE))
            return FALSE;
    }
    return TRUE;
}

/* "Total hours" and "Total cost", unlike "Total Oil". */
static gboolean names_a_total(const char *label)
{
    LuMeasure measure;
    g_autofree char *name = lu_heading_split(label, &measure);
    LuText key = lu_word_key(name);
    LuWord last = lu_last_word(&key);

    return measure.unit != LU_UNIT_NONE || last == LU_WORD_TIME || last == LU_WORD_OTHER ||
           last == LU_WORD_QUANTITY || last == LU_WORD_MACHINE ||
           lu_key_has_word(&key, "|load|workload|");
}

static gboolean is_total(const Classifier *classifier, guint row, const char *label)
{
    const char *name = name_in(classifier, row);
    gboolean sums_agree = adds_up(classifier, row, classifier->sums) ||
                          adds_up(classifier, row, classifier->group_sums);

    if (*name == '\0' && classifier->name_column != LU_NOWHERE && sums_agree &&
        classifier->jobs > 1 && !lu_table_lists_operations(classifier->table))
        return TRUE;
    if (*name != '\0')
        label = name;
    if (has_word(label, LU_WORD_TOTAL,
                 sums_agree || *name == '\0' ? LU_MATCH_PART : LU_MATCH_WHOLE))
        return TRUE;
    if (has_word(label, LU_WORD_TOTAL, LU_MATCH_PART) &&
        (is_scaled_sum(classifier, row) || names_a_total(label)))
        return TRUE;
    if (has_word(label, LU_WORD_STATISTIC, LU_MATCH_PART) && is_scaled_sum(classifier, row))
        return TRUE;
    /* Whatever it is called: three jobs on three machines do not add up to a fourth by chance. */
    if (row + 1 == classifier->table->grid.row_count && classifier->jobs > 2 &&
        classifier->time_count > 2 && adds_up(classifier, row, classifier->sums) &&
        is_scaled_sum(classifier, row))
        return TRUE;
    /* Further up, "Max" or "Media" is more likely a product. */
    return row + CLOSING_ROWS >= classifier->table->grid.row_count &&
           has_word(label, LU_WORD_STATISTIC, LU_MATCH_WHOLE) &&
           only_summaries_follow(classifier, row);
}

static gboolean is_note(Classifier *classifier, guint row, const char *label)
{
    const LuTable *table = classifier->table;
    const char *name = name_in(classifier, row);
    guint filled = count_times(classifier, row, FALSE),
          readable = count_times(classifier, row, TRUE);
    gboolean apart = row > table->body && !classifier->double_spaced &&
                     (lu_grid_has_gap(&table->grid, row) || table->rows[row - 1] != LU_ROW_JOB);
    gboolean alone = lu_grid_count_filled(&table->grid, row, NULL) == 1;

    if (*name == '\0' && filled == 0)
        return !lu_table_lists_operations(table) || alone || apart;
    if (alone && label[strspn(label, "-=_*`~ ")] == '\0')
        return TRUE;
    if (resembles_names(&classifier->names, name))
        return FALSE;
    if (readable == classifier->time_count)
        return apart && classifier->time_count == 1 &&
               has_word(label, LU_WORD_FOOTER, LU_MATCH_PART);
    if (readable == 0 && apart) {
        /* Words over every column of times head another table. */
        classifier->in_other_table = classifier->jobs > 0 && filled > 1 &&
                                     filled == classifier->time_count &&
                                     lu_heading_word(label, NULL) != LU_WORD_NONE;
        return filled == 0 || *name == '\0' || classifier->in_other_table ||
               sounds_like_note(&classifier->names, label);
    }
    if (*name == '\0' && readable == 0 && alone)
        return classifier->name_column != LU_NOWHERE || sounds_like_note(&classifier->names, label);
    return (apart || filled == 0 || strchr(label, ':') != NULL) &&
           sounds_like_note(&classifier->names, label);
}

static const char *label_of(const LuGrid *grid, guint row)
{
    for (guint column = 0; column < grid->column_count; column++) {
        const LuCell *cell = lu_grid_cell(grid, row, column);

        if (cell != NULL && !lu_cell_is_value(cell))
            return cell->text;
    }
    return "?";
}

static LuRowKind classify(Classifier *classifier, guint row)
{
    const LuGrid *grid = &classifier->table->grid;
    const char *label = label_of(grid, row);
    /* Each job that Lineup writes has its position in front, and may be called anything. */
    gboolean is_written_job = classifier->table->is_own_export &&
                              *name_in(classifier, row) != '\0' && classifier->name_column > 0 &&
                              lu_cell_is_amount(lu_grid_cell(grid, row, 0));

    if (classifier->in_other_table)
        return LU_ROW_NOTE;
    if (!is_written_job && is_total(classifier, row, label)) {
        memset(classifier->group_sums, 0, sizeof classifier->group_sums);
        return LU_ROW_TOTAL;
    }
    if (!is_written_job && is_note(classifier, row, label))
        return LU_ROW_NOTE;
    classifier->jobs++;
    for (guint i = 0; i < classifier->time_count; i++) {
        double value = lu_cell_rough_value(lu_grid_cell(grid, row, classifier->times[i]));

        classifier->sums[i] += value;
        classifier->group_sums[i] += value;
    }
    return LU_ROW_JOB;
}

void lu_layout_classify_rows(LuTable *table)
{
    Classifier classifier = {.table = table, .name_column = lu_table_find_role(table, LU_ROLE_JOB)};

    for (guint column = 0; column < table->grid.column_count; column++) {
        if (table->columns[column].role == LU_ROLE_TIME && classifier.time_count < SUMMED_COLUMNS)
            classifier.times[classifier.time_count++] = column;
    }
    if (classifier.time_count == 0)
        return;
    study_jobs(&classifier);
    for (guint row = table->body; row < table->grid.row_count; row++) {
        if (table->rows[row] == LU_ROW_HEADING)
            classifier.in_other_table = FALSE;
        else if (table->rows[row] != LU_ROW_SKIPPED)
            table->rows[row] = classify(&classifier, row);
    }
}
