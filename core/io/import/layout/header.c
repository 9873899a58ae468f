#include "core/io/import/layout/header.h"

#include <string.h>

#include "core/model/time-text.h"

#define SEARCHED_ROWS 100
#define SEARCHED_COLUMNS 128
#define ROWS_BELOW 8

static guint count_values(const LuGrid *grid, guint row)
{
    guint count = 0;

    for (guint column = 0; column < MIN(grid->column_count, SEARCHED_COLUMNS); column++)
        count += lu_cell_is_value(lu_grid_cell(grid, row, column));
    return count;
}

static gboolean is_label_word(LuWord word)
{
    return (word >= LU_WORD_JOB && word <= LU_WORD_NUMBER) || word == LU_WORD_MACHINE;
}

/* "Jobs/Stages" names the rows first and the columns second. */
static LuWord word_of_corner(const char *heading)
{
    const char *slash = strpbrk(heading, "/\\");

    if (slash == NULL)
        return LU_WORD_NONE;
    g_autofree char *rows = g_strndup(heading, slash - heading);
    LuWord side = lu_heading_word(rows, NULL), top = lu_heading_word(slash + 1, NULL);
    if (is_label_word(side) && side != LU_WORD_MACHINE)
        return top == LU_WORD_MACHINE || top == LU_WORD_STEP ? side : LU_WORD_NONE;
    return (side == LU_WORD_MACHINE || side == LU_WORD_STEP) && top >= LU_WORD_JOB &&
                   top <= LU_WORD_PART
               ? LU_WORD_MACHINE
               : LU_WORD_NONE;
}

static gboolean is_measure(const char *text)
{
    LuMeasure measure;

    return lu_measure_parse(text, &measure);
}

static LuWord word_of(const char *heading, LuMatch *match)
{
    LuMeasure measure;
    g_autofree char *name = lu_heading_split(heading, &measure);
    LuWord word = lu_heading_word(name, match), corner = word_of_corner(heading);

    if (corner != LU_WORD_NONE && match != NULL)
        *match = LU_MATCH_WHOLE;
    if (corner != LU_WORD_NONE)
        return corner;
    return measure.unit != LU_UNIT_NONE && g_str_equal(name, heading) &&
                   (word == LU_WORD_NONE || is_measure(heading))
               ? LU_WORD_TIME
               : word;
}

/* "Widget,1,2,3" or "Widget,10,20,30" over names of another kind. */
static gboolean counts_after_label(const LuGrid *grid, guint row, guint first)
{
    const char *label = lu_grid_text(grid, row, first);
    guint filled = lu_grid_count_filled(grid, row, NULL);

    if (filled < 3 || first + filled > grid->column_count || row + 1 >= grid->row_count ||
        !lu_cell_is_text(lu_grid_cell(grid, row, first)) || strpbrk(label, G_CSET_DIGITS) != NULL)
        return FALSE;
    double step = lu_cell_rough_value(lu_grid_cell(grid, row, first + 1));
    for (guint i = 1; i < filled; i++) {
        if (lu_cell_rough_value(lu_grid_cell(grid, row, first + i)) != step * i ||
            (step != 1 && step != 10))
            return FALSE;
    }
    const char *below = lu_grid_text(grid, row + 1, first);
    return lu_heading_subject(label) != LU_WORD_NONE || strpbrk(below, G_CSET_DIGITS) != NULL ||
           (filled > 3 && (filled > 4 || strlen(label) > strlen(below) + 2));
}

/* ",1,2,3" over rows that start with a name. */
static gboolean counts_after_blank_corner(const LuGrid *grid, guint row)
{
    guint first = 0, filled = lu_grid_count_filled(grid, row, &first);

    if (first == 0 || filled < 2 || row + 1 >= grid->row_count ||
        lu_grid_cell(grid, row + 1, first - 1) == NULL)
        return FALSE;
    double base = lu_cell_rough_value(lu_grid_cell(grid, row, first));
    for (guint i = 0; i < filled; i++) {
        const LuCell *cell = lu_grid_cell(grid, row, first + i);

        if (cell == NULL || (cell->kind == LU_CELL_NUMBER && lu_cell_rough_value(cell) != base + i))
            return FALSE;
    }
    return TRUE;
}

/* A merged title that was saved in each of its cells. */
static gboolean repeats_one_text(const LuGrid *grid, guint row)
{
    for (guint column = 1; column < grid->column_count; column++) {
        if (!g_str_equal(lu_grid_text(grid, row, column), lu_grid_text(grid, row, 0)))
            return FALSE;
    }
    return grid->column_count > 1;
}

/* Whether several of the row's words stand over numbers, in each of the next two rows. */
static gboolean has_words_over_numbers(const LuGrid *grid, guint row)
{
    guint count = 0;
    for (guint column = 0;
         column < MIN(grid->column_count, SEARCHED_COLUMNS) && row + 2 < grid->row_count; column++)
        count += lu_cell_is_text(lu_grid_cell(grid, row, column)) &&
                 lu_cell_is_value(lu_grid_cell(grid, row + 1, column)) &&
                 lu_cell_is_value(lu_grid_cell(grid, row + 2, column));
    return count >= MAX(2, count_values(grid, row));
}

/* Headings are words, though jobs or machines may be numbered after a corner such as "Job". */
static gboolean can_be_header(const LuGrid *grid, guint row)
{
    guint first = 0;

    if (count_values(grid, row) == 0 || (row == 0 && has_words_over_numbers(grid, row)))
        return !repeats_one_text(grid, row);
    lu_grid_count_filled(grid, row, &first);
    if (is_label_word(word_of(lu_grid_text(grid, row, first), NULL)) ||
        counts_after_label(grid, row, first))
        return TRUE;
    for (guint column = first + 1; row == 0 && column < MIN(grid->column_count, SEARCHED_COLUMNS);
         column++) {
        const LuCell *cell = lu_grid_cell(grid, row, column);

        if (lu_cell_is_text(cell) && word_of(cell->text, NULL) == LU_WORD_DUE)
            return TRUE;
    }
    return counts_after_blank_corner(grid, row);
}

typedef struct {
    guint score, covered, known;
} HeaderScore;

static HeaderScore score_header(const LuGrid *grid, guint row)
{
    guint end = MIN(grid->row_count, row + 1 + ROWS_BELOW);
    HeaderScore result = {0};

    for (guint column = 0; column < MIN(grid->column_count, SEARCHED_COLUMNS); column++) {
        const LuCell *heading = lu_grid_cell(grid, row, column);
        guint filled = 0, values = 0;

        if (heading == NULL)
            continue;
        for (guint below = row + 1; below < end; below++) {
            filled += lu_grid_cell(grid, below, column) != NULL;
            values += lu_cell_is_value(lu_grid_cell(grid, below, column));
        }
        LuMatch match = LU_MATCH_NONE;
        LuWord word = lu_cell_is_text(heading) ? word_of(heading->text, &match) : LU_WORD_NONE;
        gboolean known = match == LU_MATCH_WHOLE || word == LU_WORD_DUE || word == LU_WORD_STAGE;

        result.covered += values > 0;
        result.known += known;
        result.score += 2 * (filled > 0) + (values > 0) * (lu_cell_is_value(heading) ? 2 : 4) +
                        2 * (known && filled > 0);
    }
    result.score += 1 + (row + 1 < grid->row_count && !lu_grid_has_gap(grid, row + 1));
    return result;
}

/* The most values in any of the rows that follow. */
static guint widest_below(const LuGrid *grid, guint row)
{
    guint widest = 0;

    for (guint below = row + 1; below < MIN(grid->row_count, row + 1 + ROWS_BELOW); below++) {
        guint values = count_values(grid, below);
        widest = MAX(widest, values);
    }
    return widest;
}

static guint find_header_row(const LuGrid *grid)
{
    guint best = LU_NOWHERE, best_score = 0, widest_above = 0;

    for (guint row = 0; row < MIN(grid->row_count, SEARCHED_ROWS); row++) {
        if (row > 0) {
            guint values = count_values(grid, row - 1);
            widest_above = lu_grid_has_gap(grid, row) ? 0 : MAX(widest_above, values);
        }
        if (!can_be_header(grid, row))
            continue;
        HeaderScore score = score_header(grid, row);
        guint widest = widest_below(grid, row), filled = lu_grid_count_filled(grid, row, NULL);
        /* A title covers too little; a row of words amid the values is a faulty job. */
        gboolean covers = (score.covered > 0 && score.covered * 2 >= widest) || score.known >= 2 ||
                          (score.known > 0 && row == 0 && widest == 0 && filled > 1);
        gboolean is_title = filled == 1 && grid->column_count > 1 && widest > 1;
        gboolean amid_values = score.known == 0 && widest_above >= MAX(widest, 1);

        if (covers && !is_title && !amid_values && score.score > best_score) {
            best = row;
            best_score = score.score;
        }
    }
    return best;
}

static gboolean is_ruler(const char *text)
{
    return text[strspn(text, "-=_+:| ")] == '\0';
}

/* Whether `row`, under the headings in `row` − 1, goes on with them: units, a ruler, the
 * machines under a merged "Times", or the same headings in a second language. */
static gboolean continues_header(const LuGrid *grid, guint row)
{
    guint first_above = 0, filled = 0, plain = 0, known = 0, fills_blank = 0;

    if (row >= grid->row_count || lu_grid_has_gap(grid, row) || count_values(grid, row) > 0)
        return FALSE;
    lu_grid_count_filled(grid, row - 1, &first_above);
    for (guint column = 0; column < MIN(grid->column_count, SEARCHED_COLUMNS); column++) {
        const LuCell *cell = lu_grid_cell(grid, row, column);

        if (cell == NULL)
            continue;
        LuWord word = word_of(cell->text, NULL);
        filled++;
        plain += is_ruler(cell->text) || is_measure(cell->text);
        known += word != LU_WORD_NONE;
        fills_blank += lu_grid_cell(grid, row - 1, column) == NULL;
    }
    gboolean has_name = lu_grid_cell(grid, row, first_above) != NULL;
    if (has_name && filled > 1 && !is_ruler(lu_grid_text(grid, row, first_above)) &&
        lu_grid_cell(grid, row, first_above + 1) != NULL &&
        lu_grid_cell(grid, row, first_above + 1)->kind == LU_CELL_DASH)
        return FALSE;
    return plain * 2 >= filled || !has_name ||
           (filled > 1 && (fills_blank > 0 || known == filled ||
                           is_label_word(word_of(lu_grid_text(grid, row, first_above), NULL))));
}

/* Whether the row above the headings holds some of them: a "Job" merged over both rows, or
 * machines over repeated "Set-up" and "Run". */
static gboolean starts_header(const LuGrid *grid, guint above)
{
    guint row = above + 1;

    if (lu_grid_has_gap(grid, row) || count_values(grid, above) > 0 ||
        repeats_one_text(grid, above))
        return FALSE;
    gboolean is_title = lu_grid_count_filled(grid, above, NULL) < 2;
    for (guint column = 0; column < MIN(grid->column_count, SEARCHED_COLUMNS); column++) {
        const char *upper = lu_grid_text(grid, above, column);
        const char *lower = lu_grid_text(grid, row, column);

        if (*upper == '\0')
            continue;
        if (*lower == '\0' && word_of(upper, NULL) != LU_WORD_NONE && !is_title)
            return TRUE;
        for (guint other = 0; other < column && !is_title && *lower != '\0'; other++) {
            if (g_str_equal(lower, lu_grid_text(grid, row, other)))
                return TRUE;
        }
    }
    return FALSE;
}

static gboolean is_repeated(const LuGrid *grid, guint row, guint column)
{
    for (guint other = 0; other < MIN(grid->column_count, SEARCHED_COLUMNS); other++) {
        if (other != column &&
            g_str_equal(lu_grid_text(grid, row, other), lu_grid_text(grid, row, column)))
            return TRUE;
    }
    return FALSE;
}

/* `name` with the measure that `heading` ends in, unless it has its own. */
static char *with_measure_of(const char *name, const char *heading)
{
    LuMeasure own, measure;
    g_autofree char *own_name = lu_heading_split(name, &own);
    g_autofree char *plain = lu_heading_split(heading, &measure);

    if (!g_str_equal(own_name, name) || own.unit != LU_UNIT_NONE || measure.unit == LU_UNIT_DAY)
        return g_strdup(name);
    if (measure.unit != LU_UNIT_NONE && g_str_equal(plain, heading))
        return g_strdup_printf("%s (%s)", name, heading);
    return g_strconcat(name, heading + strlen(plain), NULL);
}

/* `group` is the nearest upper heading at or to the left of the column. */
static char *join_headings(const LuGrid *grid, guint top, guint column, const char *group)
{
    const char *upper = lu_grid_text(grid, top, column);
    const char *lower = lu_grid_text(grid, top + 1, column);
    LuWord group_word = word_of(group, NULL), lower_word = word_of(lower, NULL);
    gboolean is_merged = *upper == '\0' || (column + 1 < grid->column_count &&
                                            lu_grid_cell(grid, top, column + 1) == NULL &&
                                            lu_grid_cell(grid, top + 1, column + 1) != NULL);
    LuMeasure measure;
    g_autofree char *group_name = lu_heading_split(group, &measure);
    LuUnit unit = measure.unit;

    if (is_ruler(lower) || g_str_equal(upper, lower) ||
        (*upper != '\0' && unit != LU_UNIT_NONE && unit == lu_unit_word(lower)))
        return g_strdup(upper);
    if (is_measure(lower) && *upper != '\0')
        return g_strdup_printf(strchr("([", *lower) != NULL ? "%s %s" : "%s (%s)", upper, lower);
    if (lower_word == LU_WORD_TIME && *group != '\0' && group_word != LU_WORD_DUE)
        return with_measure_of(group, lower);
    if (is_repeated(grid, top + 1, column) || group_word == LU_WORD_START ||
        ((group_word == LU_WORD_FINISH || group_word == LU_WORD_SETUP) && is_merged) ||
        lower_word == LU_WORD_DATE) {
        g_autofree char *both = g_strstrip(g_strconcat(group_name, " ", lower, NULL));
        return with_measure_of(both, group);
    }
    if (!is_merged && (lower_word == LU_WORD_NONE || group_word != LU_WORD_NONE))
        return g_strdup(upper);
    return strpbrk(lower, "([") == NULL ? with_measure_of(lower, group) : g_strdup(lower);
}

/* The textbooks' d, r, w and p, unless the machines are simply lettered a, b, c, d. */
static LuWord word_of_letter(const LuTable *table, guint column)
{
    const char *heading = table->columns[column].heading;
    const char *before = column > 0 ? table->columns[column - 1].heading : "";

    if (g_str_equal(heading, "N°"))
        return LU_WORD_NUMBER;
    if (strlen(heading) != 1 || (strlen(before) == 1 && *before + 1 == *heading))
        return LU_WORD_NONE;
    return *heading == 'd'   ? LU_WORD_DUE
           : *heading == 'r' ? LU_WORD_RELEASE
           : *heading == 'w' ? LU_WORD_WEIGHT
           : *heading == 'p' ? LU_WORD_TIME
                             : LU_WORD_NONE;
}

static void set_headings(LuTable *table)
{
    const LuGrid *grid = &table->grid;
    const char *group = "";

    for (guint i = 0; i < grid->column_count; i++) {
        LuTableColumn *column = &table->columns[i];
        const char *text = table->header != LU_NOWHERE ? lu_grid_text(grid, table->header, i) : "";

        group = *text != '\0' ? text : group;
        column->heading = table->header != LU_NOWHERE && table->body > table->header + 1
                              ? join_headings(grid, table->header, i, group)
                              : g_strdup(text);
        column->name = lu_heading_split(column->heading, &column->measure);
        column->word = word_of(column->heading, &column->match);
        column->subject =
            column->word == LU_WORD_TIME ? LU_WORD_TIME : lu_heading_subject(column->name);
        if (column->word == LU_WORD_NONE)
            column->word = word_of_letter(table, i);
        /* With the jobs across, the corner names the machines under it. */
        if (grid->turned && i == 0 &&
            (column->word == LU_WORD_MACHINE || column->word == LU_WORD_STEP))
            column->word = column->subject = LU_WORD_JOB;
    }
}

/* Without headings, the jobs start at the first row that is about as full of values as the rest. */
static guint find_bare_body(const LuGrid *grid)
{
    for (guint row = 0; row < MIN(grid->row_count, SEARCHED_ROWS); row++) {
        guint values = count_values(grid, row);
        gboolean apart = row + 1 < grid->row_count && lu_grid_has_gap(grid, row + 1);

        if (values > 0 ? !apart || values * 2 > widest_below(grid, row)
                       : !apart && lu_grid_count_filled(grid, row, NULL) > 1)
            return row;
    }
    return 0;
}

static guint find_sheet_row(const LuGrid *grid, guint sheet_row)
{
    for (guint row = 0; row < grid->row_count; row++) {
        if (grid->sheet_rows[row] >= sheet_row)
            return row;
    }
    return LU_NOWHERE;
}

void lu_layout_find_header(LuTable *table, guint header_row)
{
    const LuGrid *grid = &table->grid;
    guint row = header_row == LU_HEADER_NONE ? LU_NOWHERE
                : header_row > 0             ? find_sheet_row(grid, header_row - 1)
                                             : find_header_row(grid);

    table->header = row;
    table->body = row != LU_NOWHERE ? row + 1 : find_bare_body(grid);
    if (row != LU_NOWHERE && header_row == 0 && row > 0 && starts_header(grid, row - 1))
        table->header--;
    else if (row != LU_NOWHERE && continues_header(grid, row + 1))
        table->body++;
    set_headings(table);
}
