/* What stands over the charts of a comparison: a sentence on each order, the jobs that gain and
 * lose the most, and the totals. */
#include "ui/report/printout-private.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

#define MOST_JOBS 8
#define MOST_COLUMNS (1 + LU_FIGURE_COUNT)

/* In em. */
#define ROW_HEIGHT 1.5
#define COLUMN_GAP 2.0
#define WIDEST_TEXT 20
#define BLOCK_GAP 0.9

typedef struct {
    char *text, *remark; /* the second follows in small type; both are nullable */
    const LuColor *color, *remark_color;
    gboolean is_strong, is_best;
} Cell;

/* Its first row has the headings. */
typedef struct {
    guint rows, columns;
    Cell cells[1 + MOST_JOBS][MOST_COLUMNS];
} Table;

static LuTextStyle style_of(const Cell *cell, guint row)
{
    return row == 0 ? LU_TEXT_SMALL_BOLD : cell->is_strong ? LU_TEXT_BOLD : LU_TEXT_NORMAL;
}

/* Returns its width. The best value has a dot before it. */
static double draw_cell(const LuPrintout *self, cairo_t *cr, const Cell *cell, guint row, LuBox box)
{
    if (cr && cell->is_best)
        lu_draw_due_mark(cr, self->theme, box.x - 0.5 * self->em, box.y + box.height / 2,
                         0.46 * self->em, self->theme->good, FALSE);
    const double taken =
        lu_printout_text(self, cr, cell->text, style_of(cell, row),
                         cell->color ? *cell->color : self->theme->text, box, LU_ALIGN_LEFT);
    box.x += taken + 0.45 * self->em;
    return !cell->remark ? taken
                         : taken + 0.45 * self->em +
                               lu_printout_text(self, cr, cell->remark, LU_TEXT_SMALL,
                                                *cell->remark_color, box, LU_ALIGN_LEFT);
}

/* A table too wide for the page is scaled down whole, so that no figure is cut short. */
static void draw_table(const LuPrintout *self, cairo_t *cr, const Table *table, double y)
{
    const LuBox widest = {0, 0, WIDEST_TEXT * self->em, round(ROW_HEIGHT * self->em)};
    double lefts[MOST_COLUMNS + 1] = {0};
    for (guint column = 0; column < table->columns; column++) {
        for (guint row = 0; row < table->rows; row++) {
            const double width = draw_cell(self, NULL, &table->cells[row][column], row, widest);
            lefts[column + 1] =
                MAX(lefts[column + 1], lefts[column] + width + COLUMN_GAP * self->em);
        }
    }
    const double width = MAX(lefts[table->columns], lu_printout_content_width(self)),
                 scale = lu_printout_content_width(self) / width,
                 stretch = MIN(width / lefts[table->columns], 1.5);
    cairo_save(cr);
    cairo_translate(cr, self->margin, y);
    cairo_scale(cr, scale, scale);
    for (guint row = 0; row < table->rows; row++) {
        lu_fill_box(cr, (LuBox){0, (row + 1) * widest.height - 1, width, 1},
                    row > 0 ? self->theme->grid : self->theme->rule);
        for (guint column = 0; column < table->columns; column++)
            draw_cell(self, cr, &table->cells[row][column], row,
                      (LuBox){round(stretch * lefts[column]), row * widest.height, widest.width,
                              widest.height});
    }
    cairo_restore(cr);
}

/* Frees the texts, and returns the height. */
static double finish_table(const LuPrintout *self, cairo_t *cr, Table *table, double y)
{
    if (cr)
        draw_table(self, cr, table, y);
    for (guint row = 0; row < table->rows; row++) {
        for (guint column = 0; column < table->columns; column++) {
            g_free(table->cells[row][column].text);
            g_free(table->cells[row][column].remark);
        }
    }
    return table->rows * round(ROW_HEIGHT * self->em) + round(BLOCK_GAP * self->em);
}

static double draw_totals(const LuPrintout *self, cairo_t *cr, double y)
{
    const LuComparison *comparison = self->comparison;
    const LuTheme *theme = self->theme;
    Table table = {1 + comparison->count, 1, {{{.text = g_strdup(_("Totals"))}}}};
    for (guint i = 0; i < comparison->count; i++)
        table.cells[1 + i][0] = (Cell){g_strdup(comparison->entries[i].name),
                                       .color = &theme->accent, .is_strong = TRUE};
    for (LuFigureKind kind = 0; kind < LU_FIGURE_COUNT; kind++) {
        if (!lu_comparison_has_figure(comparison, kind))
            continue;
        table.cells[0][table.columns].text = g_strdup(lu_figure_name(kind));
        for (guint i = 0; i < comparison->count; i++) {
            const LuPlan *plan = lu_schedule_plan(comparison->entries[i].schedule);
            const LuFigure *figure = &comparison->entries[i].figures[kind];
            table.cells[1 + i][table.columns] =
                (Cell){g_strdup(lu_label_figure(plan, kind, figure->value).str),
                       g_strdup(lu_label_rough_change(plan, kind, figure->change).str),
                       NULL,
                       lu_figure_improves(kind, figure->change) ? &theme->good : &theme->late,
                       figure->best,
                       figure->best};
        }
        table.columns++;
    }
    return finish_table(self, cr, &table, y);
}

static double draw_jobs(const LuPrintout *self, cairo_t *cr, double y)
{
    const LuComparison *comparison = self->comparison;
    const GArray *jobs = comparison->differing;
    const LuTheme *theme = self->theme;
    const LuColor warm = theme->monochrome ? theme->text : lu_theme_fill(theme, LU_SLOT_AT_RISK);
    const LuColor *colors[] = {
        [LU_ON_TIME] = &theme->faint_text, [LU_AT_RISK] = &warm, [LU_LATE] = &theme->late};
    Table table = {1 + MIN(jobs->len, MOST_JOBS), 2 + comparison->count, {{{0}}}};
    table.cells[0][0].text = g_strdup(_("Who gains and who loses"));
    table.cells[0][0].remark = jobs->len > MOST_JOBS
                                   ? g_strdup_printf(_("the first %d of %u"), MOST_JOBS, jobs->len)
                                   : NULL;
    table.cells[0][0].remark_color = &theme->faint_text;
    table.cells[0][1].text = g_strdup(_("Due"));
    for (guint i = 0; i < comparison->count; i++)
        table.cells[0][2 + i] =
            (Cell){g_strdup(comparison->entries[i].name), .color = &theme->accent};
    for (guint row = 1; row < table.rows; row++) {
        const guint job = g_array_index(jobs, guint, row - 1);
        Cell *cells = table.cells[row];
        cells[0].text = g_strdup(lu_plan_job(self->plan, job)->name);
        cells[1].text =
            g_strdup(lu_label_moment(self->plan, lu_plan_job(self->plan, job)->due).str);
        for (guint i = 0; i < comparison->count; i++) {
            const LuStanding standing = lu_standing_in(&comparison->entries[i], job);
            cells[2 + i] = (Cell){g_strdup(lu_label_compared_end(comparison, i, job).str),
                                  g_strdup(lu_label_standing(&comparison->entries[i], job).str),
                                  standing == LU_LATE ? &theme->late : NULL,
                                  colors[standing],
                                  standing == LU_LATE,
                                  FALSE};
        }
    }
    return finish_table(self, cr, &table, y);
}

static double draw_sentences(const LuPrintout *self, cairo_t *cr, double y)
{
    const LuComparison *comparison = self->comparison;
    const double row = round(ROW_HEIGHT * self->em);
    double indent = 0;
    for (guint i = 0; i < comparison->count; i++) {
        const double width = lu_printout_text(
            self, cr, comparison->entries[i].name, LU_TEXT_BOLD, self->theme->accent,
            (LuBox){self->margin, y + i * row, lu_printout_content_width(self) / 4, row},
            LU_ALIGN_LEFT);
        indent = MAX(indent, ceil(width + self->em));
    }
    for (guint i = 0; i < comparison->count; i++) {
        g_autofree char *sentence = lu_describe_compared(comparison, i);
        lu_printout_text(self, cr, sentence, LU_TEXT_NORMAL, self->theme->text,
                         (LuBox){self->margin + indent, y + i * row,
                                 lu_printout_content_width(self) - indent, row},
                         LU_ALIGN_LEFT);
    }
    return comparison->count * row + round(BLOCK_GAP * self->em);
}

double lu_printout_comparison(const LuPrintout *self, cairo_t *cr, double y)
{
    const double top = y;
    if (!self->options.totals || self->comparison->count == 1)
        return 0;
    y += draw_sentences(self, cr, y);
    if (self->comparison->differing->len > 0)
        y += draw_jobs(self, cr, y);
    return y + draw_totals(self, cr, y) - top;
}
