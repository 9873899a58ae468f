/* A part of a list, drawn as a table. */
#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "ui/chart/describe.h"
#include "ui/report/printout-private.h"

/* In em. */
#define PADDING 1.3
#define SWATCH_ROOM 1.2
#define WIDEST_DETAIL 18
#define WIDEST_COLUMN 30

typedef enum {
    COLUMN_TICK,
    COLUMN_ORDER,
    COLUMN_JOB,
    COLUMN_MACHINE,
    COLUMN_FAMILY,
    COLUMN_DETAIL,
    COLUMN_START,
    COLUMN_FINISH,
    COLUMN_DUE,
    COLUMN_NOTE,
    COLUMN_ENDS,
    COLUMN_LATE_BY,
    COLUMN_CHANGE,
    COLUMN_TEXT, /* of a section */
} ColumnKind;

static const char *const column_names[] = {
    [COLUMN_TICK] = N_("Done"),       [COLUMN_ORDER] = N_("No."),
    [COLUMN_JOB] = N_("Job"),         [COLUMN_START] = N_("Start"),
    [COLUMN_FINISH] = N_("Finish"),   [COLUMN_DUE] = N_("Due"),
    [COLUMN_NOTE] = N_("Remarks"),    [COLUMN_ENDS] = N_("Ends"),
    [COLUMN_LATE_BY] = N_("Late by"), [COLUMN_MACHINE] = N_("Machine"),
    [COLUMN_CHANGE] = N_("Change"),   [COLUMN_FAMILY] = N_("Family"),
};

typedef struct {
    ColumnKind kind;
    const char *name;
    double width;
} Column;

typedef struct {
    const LuPrintout *printout;
    const LuListPart *part;
    const LuListRow *rows;
    guint column_count;
    Column columns[G_N_ELEMENTS(column_names) + LU_MAX_DETAILS];
    GPtrArray *texts; /* row by row; NULL where there is none */
} Table;

static void add_column(Table *table, ColumnKind kind)
{
    table->columns[table->column_count++] = (Column){kind, _(column_names[kind]), 0};
}

static gboolean has_families(const LuPlan *plan)
{
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        if (lu_plan_job(plan, job)->family)
            return TRUE;
    }
    return FALSE;
}

static void choose_columns(Table *table)
{
    const GPtrArray *details = table->printout->details;
    if (table->part->section) {
        for (char **heading = table->part->section->headings; *heading; heading++)
            table->columns[table->column_count++] = (Column){COLUMN_TEXT, *heading, 0};
        return;
    }
    if (!table->part->is_late_list)
        add_column(table, COLUMN_TICK);
    add_column(table, COLUMN_ORDER);
    add_column(table, COLUMN_JOB);
    if (table->part->station.kind == LU_STATION_OPERATOR)
        add_column(table, COLUMN_MACHINE);
    if (!table->part->is_late_list && has_families(table->printout->plan))
        add_column(table, COLUMN_FAMILY);
    for (guint i = 0; i < MIN(details->len, LU_MAX_DETAILS); i++)
        table->columns[table->column_count++] = (Column){COLUMN_DETAIL, details->pdata[i], 0};
    if (table->part->is_late_list) {
        add_column(table, COLUMN_DUE);
        add_column(table, COLUMN_ENDS);
        add_column(table, COLUMN_LATE_BY);
        return;
    }
    for (ColumnKind kind = COLUMN_START; kind < COLUMN_NOTE; kind++)
        add_column(table, kind);
    if (table->printout->front_pages > 0)
        add_column(table, COLUMN_CHANGE);
    add_column(table, COLUMN_NOTE);
}

/* Under the heading of its own day, the time of day is enough. */
static char *time_text(const LuPrintout *self, LuWallTime day, LuTime time, LuEdge edge)
{
    const LuPlan *plan = self->plan;
    if (self->timeline.clock) {
        LuWallTime wall = lu_clock_to_wall(plan->clock, plan->unit, time, edge);
        if (wall - day < LU_WALL_DAY)
            return g_strdup(lu_label_clock_time(plan, wall).str);
    }
    return g_strdup(lu_label_time(plan, time, edge).str);
}

static char *due_text(const Table *table, guint position)
{
    const LuSchedule *schedule = table->printout->schedule;
    if (lu_schedule_job(schedule, position)->due.kind == LU_MOMENT_NONE)
        return NULL;
    LuText due = lu_label_due(schedule, position);
    if (table->part->is_late_list || lu_schedule_lateness(schedule, position) <= 0)
        return g_strdup(due.str);
    /* Translators: a due date that will be missed. */
    return g_strdup_printf(_("%s (late)"), due.str);
}

static char *cell_text(const Table *table, const LuListRow *row, const LuDispatchRow *work,
                       const Column *column)
{
    const LuPrintout *self = table->printout;
    if (column->kind == COLUMN_TEXT)
        return g_strdup(
            lu_section_cell(table->part->section, row->turn, (guint)(column - table->columns)));
    const LuJob *job = lu_schedule_job(self->schedule, row->position);
    switch (column->kind) {
    case COLUMN_ORDER:
        return g_strdup_printf("%u", row->position + 1);
    case COLUMN_JOB:
        return g_strdup(job->name);
    case COLUMN_MACHINE:
        return g_strdup(work->machine);
    case COLUMN_FAMILY:
        return g_strdup(job->family);
    case COLUMN_DETAIL:
        return g_strdup(lu_fields_get(&job->details, column->name));
    case COLUMN_START:
        return time_text(self, row->day, work->start, LU_EDGE_START);
    case COLUMN_FINISH:
        return time_text(self, row->day, work->finish, lu_edge_of_end(work->start, work->finish));
    case COLUMN_DUE:
        return due_text(table, row->position);
    case COLUMN_NOTE:
        return lu_dispatch_note(self->plan, work);
    case COLUMN_CHANGE:
        return lu_changes_mark(
            self->changes, row->position,
            lu_station_queue(self->schedule, table->part->station)->turns[row->turn].stage);
    case COLUMN_ENDS:
        return g_strdup(lu_schedule_label_end(self->schedule, row->position).str);
    case COLUMN_LATE_BY:
        return g_strdup(
            lu_label_duration(self->plan, lu_schedule_lateness(self->schedule, row->position)).str);
    default:
        return NULL;
    }
}

/* Zeroed but in a dispatch list. */
static LuDispatchRow work_of(const Table *table, const LuListRow *row)
{
    if (table->part->is_late_list || table->part->section || row->position == LU_NO_JOB)
        return (LuDispatchRow){0};
    return lu_dispatch_row(table->printout->schedule, table->part->station, row->turn);
}

static LuTextStyle style_of(const Column *column)
{
    if (column->kind == COLUMN_JOB || column->kind == COLUMN_CHANGE)
        return LU_TEXT_BOLD;
    return column->kind == COLUMN_DUE || column->kind == COLUMN_NOTE ? LU_TEXT_SMALL
                                                                     : LU_TEXT_NORMAL;
}

static LuTypesetter *typesetter_of(const Table *table, const Column *column)
{
    return column->kind >= COLUMN_START && column->kind != COLUMN_DUE ? table->printout->time_setter
                                                                      : table->printout->typesetter;
}

static void fill_cells(Table *table)
{
    LuTypesetter *typesetter = table->printout->typesetter;
    Column *end = table->columns + table->column_count;
    for (Column *column = table->columns; column < end; column++)
        column->width = lu_text_width(typesetter, column->name, LU_TEXT_SMALL);
    for (const LuListRow *row = table->rows; row < table->rows + table->part->count; row++) {
        LuDispatchRow work = work_of(table, row);
        for (Column *column = table->columns; column < end; column++) {
            char *text = row->position == LU_NO_JOB ? NULL : cell_text(table, row, &work, column);
            double width =
                text ? lu_text_width(typesetter_of(table, column), text, style_of(column)) : 0;
            column->width = MAX(column->width, width);
            g_ptr_array_add(table->texts, text);
        }
    }
}

/* Returns how far the table must be scaled down to fit. */
static double fit_columns(Table *table)
{
    double em = table->printout->em, sum = 0, room = lu_printout_content_width(table->printout);
    Column *last = &table->columns[table->column_count - 1];
    for (Column *column = table->columns; column <= last; column++) {
        double widest = (column->kind == COLUMN_DETAIL ? WIDEST_DETAIL
                         : column->kind == COLUMN_TEXT ? 2 * WIDEST_COLUMN
                                                       : WIDEST_COLUMN) *
                        em;
        column->width = MIN(column->width, widest) +
                        (PADDING + (column->kind == COLUMN_JOB ? SWATCH_ROOM : 0)) * em;
        sum += column->width;
    }
    /* Spare room goes to the middle columns a little, and to the notes for handwriting. */
    double spare = MAX(room - sum, 0), extra = MIN(spare / (table->column_count + 1), 4 * em);
    for (Column *column = table->columns; column < last; column++) {
        double share = column->kind >= COLUMN_JOB ? extra : 0;
        column->width += share;
        spare -= share;
    }
    last->width += spare;
    return MIN(1, room / sum);
}

static void draw_tick_box(const LuPrintout *self, cairo_t *cr, LuBox cell, gboolean ticked)
{
    double size = round(0.9 * self->em), x = cell.x + 0.5 * self->em;
    double y = cell.y + (cell.height - size) / 2;
    lu_set_color(cr, self->theme->text);
    cairo_set_line_width(cr, 1);
    cairo_rectangle(cr, x, y, size, size);
    cairo_stroke(cr);
    if (ticked) {
        lu_path_tick(cr, x + size / 2, y + size / 2, 0.9 * size);
        cairo_fill(cr);
    }
}

static void draw_row(const Table *table, cairo_t *cr, guint index, LuBox cell)
{
    const LuPrintout *self = table->printout;
    const LuTheme *theme = self->theme;
    guint position = table->rows[index].position;
    gboolean is_late = !table->part->section && lu_schedule_lateness(self->schedule, position) > 0;
    ColumnKind warning = table->part->is_late_list ? COLUMN_LATE_BY : COLUMN_DUE;

    for (guint i = 0; i < table->column_count; cell.x += table->columns[i++].width) {
        const Column *column = &table->columns[i];
        const char *text = table->texts->pdata[index * table->column_count + i];
        LuBox box = {cell.x, cell.y, column->width - 0.5 * self->em, cell.height};
        if (column->kind == COLUMN_TICK)
            draw_tick_box(self, cr, box, work_of(table, &table->rows[index]).done);
        if (column->kind == COLUMN_JOB && !theme->monochrome) {
            double size = round(0.75 * self->em);
            const LuBox swatch = {box.x, box.y + (box.height - size) / 2, size, size};
            lu_fill_box(cr, lu_box_inset(swatch, -0.5, -0.5), theme->rule);
            lu_fill_box(cr, swatch,
                        lu_colouring_fill(self->subjects[0]->colouring, theme,
                                          self->schedule->order[position]));
            box.x += SWATCH_ROOM * self->em;
            box.width -= SWATCH_ROOM * self->em;
        }
        if (!text)
            continue;
        lu_set_color(cr, is_late && column->kind == warning ? theme->late : theme->text);
        lu_draw_text(typesetter_of(table, column), cr, text, style_of(column), box.x,
                     box.y + box.height / 2, LU_ALIGN_LEFT, box.width);
    }
}

static void draw_title(const LuPrintout *self, cairo_t *cr, const LuListPart *part)
{
    g_autofree char *title = part->section        ? g_strdup(part->section->title)
                             : part->is_late_list ? g_strdup(_("Late jobs"))
                                                  : lu_station_title(self->plan, part->station);
    LuBox head = {self->margin, part->y, lu_printout_content_width(self),
                  lu_printout_head_height(self) - lu_printout_row_height(self)};
    const char *note = part->section        ? part->section->note
                       : part->is_late_list ? NULL
                                            : _("Dispatch list");
    if (note)
        head.width -= self->em + lu_printout_text(self, cr, note, LU_TEXT_NORMAL,
                                                  self->theme->faint_text, head, LU_ALIGN_RIGHT);
    lu_printout_text(self, cr, title, LU_TEXT_HEADING, self->theme->text, head, LU_ALIGN_LEFT);
}

static void draw_part(const LuPrintout *self, cairo_t *cr, const LuListPart *part)
{
    const LuTheme *theme = self->theme;
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    Table table = {.printout = self,
                   .part = part,
                   .rows = &g_array_index(self->list_rows, LuListRow, part->first),
                   .texts = texts};
    choose_columns(&table);
    fill_cells(&table);
    draw_title(self, cr, part);

    double scale = fit_columns(&table), row = lu_printout_row_height(self);
    LuBox line = {0, 0, lu_printout_content_width(self) / scale, row / scale}, cell = line;
    cairo_save(cr);
    cairo_translate(cr, self->margin, part->y + lu_printout_head_height(self) - row);
    cairo_scale(cr, scale, scale);
    for (guint i = 0; i < table.column_count; cell.x += table.columns[i++].width) {
        cell.width = table.columns[i].width;
        lu_printout_text(self, cr, table.columns[i].name, LU_TEXT_SMALL, theme->faint_text, cell,
                         LU_ALIGN_LEFT);
    }
    lu_fill_box(cr, (LuBox){0, line.height - 1, line.width, 1}, theme->text);
    for (guint i = 0; i < part->count; i++) {
        line.y += line.height;
        if (table.rows[i].position == LU_NO_JOB) {
            lu_fill_box(cr, line, theme->pause);
            lu_printout_text(self, cr, lu_label_day(table.rows[i].day).str, LU_TEXT_BOLD,
                             theme->text, lu_box_inset(line, 0.5 * self->em, 0), LU_ALIGN_LEFT);
        } else {
            lu_fill_box(cr, (LuBox){0, line.y + line.height - 0.7, line.width, 0.7}, theme->grid);
            draw_row(&table, cr, i, line);
        }
    }
    cairo_restore(cr);
}

void lu_printout_draw_lists(const LuPrintout *self, cairo_t *cr, guint page)
{
    /* Each page has a part, so those of this one are no earlier. */
    for (guint i = page; i < self->list_parts->len; i++) {
        const LuListPart *part = &g_array_index(self->list_parts, LuListPart, i);
        if (part->page > page)
            break;
        if (part->page == page)
            draw_part(self, cr, part);
    }
}
