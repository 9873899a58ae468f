/* The dispatch lists of a report. A list starts a new page unless all of it fits on the last. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "ui/chart/describe.h"
#include "ui/report/printout-private.h"

/* In em. */
#define TITLE_HEIGHT 2.0
#define ROW_HEIGHT 1.55
#define LIST_GAP 1.6
#define PADDING 1.3

typedef enum {
    COLUMN_TICK,
    COLUMN_ORDER,
    COLUMN_JOB,
    COLUMN_START,
    COLUMN_FINISH,
    COLUMN_DUE,
    COLUMN_NOTE,
    COLUMN_COUNT,
} Column;

static const char *const column_names[COLUMN_COUNT] = {
    N_("Done"), N_("No."), N_("Job"), N_("Start"), N_("Finish"), N_("Due"), N_("Notes"),
};

static double row_height(const LuPrintout *self)
{
    return round(ROW_HEIGHT * self->em);
}

static double head_height(const LuPrintout *self)
{
    return round(TITLE_HEIGHT * self->em) + row_height(self);
}

guint lu_printout_rows_per_page(const LuPrintout *self)
{
    return (guint)MAX((self->size.height - 2 * self->margin - head_height(self)) / row_height(self),
                      1);
}

/* With a time range, a list has the work that reaches into it. */
static void find_rows(const LuPrintout *self, LuStation station, guint *first, guint *end)
{
    LuMoment from = self->options.from, to = self->options.to;
    LuTime earliest = lu_plan_resolve_earliest(self->plan, from);
    LuTime latest = lu_plan_resolve_due(self->plan, to);
    *first = 0;
    *end = self->schedule->length;
    while (*first < *end && earliest > 0 &&
           lu_dispatch_row(self->schedule, station, *first).finish <= earliest)
        ++*first;
    while (*end > *first && latest != LU_TIME_NONE &&
           lu_dispatch_row(self->schedule, station, *end - 1).start >= latest)
        --*end;
}

void lu_printout_plan_lists(LuPrintout *self)
{
    LuStation stations[LU_MAX_STATIONS];
    guint count = lu_list_stations(self->plan, stations);
    double bottom = self->size.height - self->margin, y = bottom;
    guint rows_per_page = lu_printout_rows_per_page(self);

    for (guint i = 0; i < count; i++) {
        guint first, end;
        find_rows(self, stations[i], &first, &end);
        while (first < end) {
            if (y + head_height(self) + (end - first) * row_height(self) > bottom) {
                self->list_pages++;
                y = self->margin;
            }
            LuListPart part = {self->list_pages - 1, y, stations[i], first,
                               MIN(end - first, rows_per_page)};
            g_array_append_val(self->list_parts, part);
            first += part.count;
            y += head_height(self) + part.count * row_height(self) + LIST_GAP * self->em;
        }
    }
}

typedef struct {
    LuDispatchRow row;
    gboolean late;
    char *texts[COLUMN_COUNT]; /* NULL where there is none */
} Cells;

static void clear_cells(gpointer data)
{
    Cells *cells = data;
    for (Column column = 0; column < COLUMN_COUNT; column++)
        g_free(cells->texts[column]);
}

static Cells fill_cells(const LuPrintout *self, LuStation station, guint position)
{
    const LuPlan *plan = self->plan;
    LuDispatchRow row = lu_dispatch_row(self->schedule, station, position);
    Cells cells = {.row = row, .late = lu_schedule_lateness(self->schedule, position) > 0};
    cells.texts[COLUMN_ORDER] = g_strdup_printf("%u", position + 1);
    cells.texts[COLUMN_JOB] = g_strdup(row.job->name);
    cells.texts[COLUMN_START] = g_strdup(lu_label_time(plan, row.start, LU_EDGE_START).str);
    cells.texts[COLUMN_FINISH] =
        g_strdup(lu_label_time(plan, row.finish, lu_edge_of_end(row.start, row.finish)).str);
    if (row.job->due.kind != LU_MOMENT_NONE) {
        LuText due = lu_label_due(self->schedule, position);
        /* Translators: a due date that will be missed. */
        cells.texts[COLUMN_DUE] =
            cells.late ? g_strdup_printf(_("%s (late)"), due.str) : g_strdup(due.str);
    }
    cells.texts[COLUMN_NOTE] = lu_dispatch_note(plan, &row);
    return cells;
}

static LuTextStyle style_of(Column column)
{
    return column == COLUMN_JOB   ? LU_TEXT_BOLD
           : column >= COLUMN_DUE ? LU_TEXT_SMALL
                                  : LU_TEXT_NORMAL;
}

/* Sets the width of each column and returns how far the table must be scaled down to fit. */
static double measure_columns(const LuPrintout *self, const GArray *rows,
                              double widths[COLUMN_COUNT])
{
    double em = self->em, sum = 0, room = lu_printout_content_width(self);
    for (Column column = 0; column < COLUMN_COUNT; column++) {
        double width = lu_text_width(self->typesetter, _(column_names[column]), LU_TEXT_SMALL);
        for (guint i = 0; i < rows->len; i++) {
            const char *text = g_array_index(rows, Cells, i).texts[column];
            width = MAX(width, text ? lu_text_width(self->typesetter, text, style_of(column)) : 0);
        }
        widths[column] = MIN(width, 30 * em) + (column == COLUMN_JOB ? 1.2 * em : 0) + PADDING * em;
        sum += widths[column];
    }
    /* Spare room goes to the middle columns a little, and to the notes for handwriting. */
    double spare = MAX(room - sum, 0), extra = MIN(spare / 8, 4 * em);
    for (Column column = COLUMN_JOB; column < COLUMN_NOTE; column++)
        widths[column] += extra;
    widths[COLUMN_NOTE] += spare - (COLUMN_NOTE - COLUMN_JOB) * extra;
    return MIN(1, room / sum);
}

static void draw_tick_box(const LuPrintout *self, cairo_t *cr, LuBox cell, gboolean ticked)
{
    double size = round(0.9 * self->em), x = cell.x + 0.5 * self->em;
    double y = cell.y + (cell.height - size) / 2;
    lu_set_color(cr, self->theme->text);
    cairo_set_line_width(cr, 1);
    lu_path_rounded(cr, (LuBox){x, y, size, size}, 2, 2);
    cairo_stroke(cr);
    if (ticked) {
        lu_path_tick(cr, x + size / 2, y + size / 2, 0.9 * size);
        cairo_fill(cr);
    }
}

static void draw_row(const LuPrintout *self, cairo_t *cr, const Cells *cells, guint job,
                     const double widths[COLUMN_COUNT], LuBox cell)
{
    const LuTheme *theme = self->theme;
    draw_tick_box(self, cr, cell, cells->row.done);
    for (Column column = COLUMN_ORDER; column < COLUMN_COUNT; column++) {
        cell.x += widths[column - 1];
        LuBox text = {cell.x, cell.y, widths[column] - 0.5 * self->em, cell.height};
        if (column == COLUMN_JOB && !theme->monochrome) {
            double size = round(0.75 * self->em);
            lu_fill_box(cr, (LuBox){text.x, text.y + (text.height - size) / 2, size, size},
                        lu_job_color(job));
            text.x += 1.2 * self->em;
            text.width -= 1.2 * self->em;
        }
        if (cells->texts[column])
            lu_printout_text(self, cr, cells->texts[column], style_of(column),
                             column == COLUMN_DUE && cells->late ? theme->late : theme->text, text,
                             LU_ALIGN_LEFT);
    }
}

static void draw_part(const LuPrintout *self, cairo_t *cr, const LuListPart *part)
{
    const LuTheme *theme = self->theme;
    double row = row_height(self), width = lu_printout_content_width(self);
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(Cells));
    g_array_set_clear_func(rows, clear_cells);
    for (guint i = 0; i < part->count; i++) {
        Cells cells = fill_cells(self, part->station, part->first + i);
        g_array_append_val(rows, cells);
    }

    g_autofree char *title = lu_station_title(self->plan, part->station);
    LuBox head = {self->margin, part->y, width, round(TITLE_HEIGHT * self->em)};
    head.width -= self->em + lu_printout_text(self, cr, _("Dispatch list"), LU_TEXT_NORMAL,
                                              theme->faint_text, head, LU_ALIGN_RIGHT);
    lu_printout_text(self, cr, title, LU_TEXT_HEADING, theme->text, head, LU_ALIGN_LEFT);

    double widths[COLUMN_COUNT], scale = measure_columns(self, rows, widths);
    cairo_save(cr);
    cairo_translate(cr, self->margin, head.y + head.height);
    cairo_scale(cr, scale, scale);
    LuBox cell = {0, 0, 0, row / scale};
    for (Column column = 0; column < COLUMN_COUNT; cell.x += widths[column++]) {
        cell.width = widths[column];
        lu_printout_text(self, cr, _(column_names[column]), LU_TEXT_SMALL, theme->faint_text, cell,
                         LU_ALIGN_LEFT);
    }
    cell.x = 0;
    lu_fill_box(cr, (LuBox){0, cell.height - 1, width / scale, 1}, theme->text);
    for (guint i = 0; i < rows->len; i++) {
        cell.y += cell.height;
        lu_fill_box(cr, (LuBox){0, cell.y + cell.height - 0.7, width / scale, 0.7}, theme->grid);
        draw_row(self, cr, &g_array_index(rows, Cells, i), self->schedule->order[part->first + i],
                 widths, cell);
    }
    cairo_restore(cr);
}

void lu_printout_draw_lists(const LuPrintout *self, cairo_t *cr, guint page)
{
    for (guint i = 0; i < self->list_parts->len; i++) {
        const LuListPart *part = &g_array_index(self->list_parts, LuListPart, i);
        if (part->page == page)
            draw_part(self, cr, part);
    }
}
