/* The blocks of figures on a printout: the heading, the totals and the table of a comparison. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "ui/report/printout-private.h"

#define MOST_NAMES 12

double lu_printout_heading(const LuPrintout *self, cairo_t *cr, double y)
{
    double em = self->em, width = lu_printout_content_width(self);
    if (!self->title)
        return 0;
    lu_printout_text(self, cr, self->title, LU_TEXT_TITLE, self->theme->text,
                     (LuBox){self->margin, y, width, 1.8 * em}, LU_ALIGN_LEFT);
    if (self->comparison->count > 1)
        return round(2.6 * em);

    lu_printout_text(self, cr, self->extent, LU_TEXT_NORMAL, self->theme->faint_text,
                     (LuBox){self->margin, y + 1.9 * em, width, 1.4 * em}, LU_ALIGN_LEFT);
    return round(4.2 * em);
}

/* Figures about lateness say nothing in a plan without due dates. */
static gboolean is_shown(const LuPrintout *self, LuFigureKind kind)
{
    return self->schedule->totals.max_lateness != LU_TIME_NONE ||
           (kind != LU_FIGURE_LATE_JOBS && kind != LU_FIGURE_TARDINESS &&
            kind != LU_FIGURE_MAX_LATENESS);
}

double lu_printout_totals(const LuPrintout *self, cairo_t *cr, double y)
{
    const LuTheme *theme = self->theme;
    double em = self->em, x = 0, top = y, row = round(3.6 * em);
    if (!self->options.totals || self->comparison->count > 1)
        return 0;

    for (LuFigureKind kind = 0; kind < LU_FIGURE_COUNT; kind++) {
        if (!is_shown(self, kind) ||
            (kind == LU_FIGURE_MAX_LATENESS && self->schedule->totals.late_jobs == 0))
            continue;
        gint64 value = self->comparison->entries[0].figures[kind].value;
        LuText text = lu_label_figure(self->plan, kind, value);
        double width =
            1 + MAX(lu_text_width(self->typesetter, text.str, LU_TEXT_HEADING),
                    lu_text_width(self->typesetter, lu_figure_name(kind), LU_TEXT_SMALL));
        if (x > 0 && x + width > lu_printout_content_width(self)) {
            x = 0;
            y += row;
        }
        lu_printout_text(self, cr, lu_figure_name(kind), LU_TEXT_SMALL, theme->faint_text,
                         (LuBox){self->margin + x, y, width, 1.1 * em}, LU_ALIGN_LEFT);
        lu_printout_text(self, cr, text.str, LU_TEXT_HEADING,
                         kind == LU_FIGURE_LATE_JOBS && value > 0 ? theme->late : theme->text,
                         (LuBox){self->margin + x, y + 1.2 * em, width, 1.6 * em}, LU_ALIGN_LEFT);
        x += width + 2.6 * em;
    }
    return y + row - top;
}

/* The best value of a column is bold and has a dot before it. */
static void draw_figure(const LuPrintout *self, cairo_t *cr, LuFigureKind kind,
                        const LuFigure *figure, LuBox cell)
{
    const LuTheme *theme = self->theme;
    double em = self->em;
    if (figure->best) {
        lu_set_color(cr, theme->good);
        cairo_arc(cr, cell.x - 0.5 * em, cell.y + cell.height / 2, 0.22 * em, 0, 2 * G_PI);
        cairo_fill(cr);
    }
    double taken = lu_printout_text(self, cr, lu_label_figure(self->plan, kind, figure->value).str,
                                    figure->best ? LU_TEXT_BOLD : LU_TEXT_NORMAL, theme->text, cell,
                                    LU_ALIGN_LEFT);
    cell.x += taken + 0.45 * em;
    cell.width -= taken + 0.45 * em;
    lu_printout_text(
        self, cr, lu_label_figure_change(self->plan, kind, figure->change).str, LU_TEXT_SMALL,
        lu_figure_improves(kind, figure->change) ? theme->good : theme->late, cell, LU_ALIGN_LEFT);
}

/* Sets the width of the names and of each figure's column, and returns their sum. */
static double measure_columns(const LuPrintout *self, double widths[1 + LU_FIGURE_COUNT])
{
    LuTypesetter *typesetter = self->typesetter;
    double em = self->em, sum = 0;
    widths[0] = 0;
    for (guint i = 0; i < self->comparison->count; i++)
        widths[0] = MAX(widths[0],
                        lu_text_width(typesetter, self->comparison->entries[i].name, LU_TEXT_BOLD));
    widths[0] = MIN(widths[0], 20 * em) + 2.4 * em;

    for (LuFigureKind kind = 0; kind < LU_FIGURE_COUNT; kind++) {
        double width = lu_text_width(typesetter, lu_figure_name(kind), LU_TEXT_SMALL);
        for (guint i = 0; i < self->comparison->count; i++) {
            LuFigure figure = self->comparison->entries[i].figures[kind];
            LuText value = lu_label_figure(self->plan, kind, figure.value);
            LuText change = lu_label_figure_change(self->plan, kind, figure.change);
            width = MAX(width, lu_text_width(typesetter, value.str, LU_TEXT_BOLD) + 0.5 * em +
                                   lu_text_width(typesetter, change.str, LU_TEXT_SMALL));
        }
        widths[1 + kind] = is_shown(self, kind) ? width + 2.4 * em : 0;
        sum += widths[1 + kind];
    }
    return widths[0] + sum;
}

/* A table too wide for the page is scaled down whole, so that no figure is cut short. */
static void draw_table(const LuPrintout *self, cairo_t *cr, double y, double row)
{
    const LuTheme *theme = self->theme;
    double widths[1 + LU_FIGURE_COUNT], width = measure_columns(self, widths);
    double scale = MIN(1, lu_printout_content_width(self) / width);
    cairo_save(cr);
    cairo_translate(cr, self->margin, y);
    cairo_scale(cr, scale, scale);

    for (guint line = 0; line <= self->comparison->count; line++) {
        const LuCompared *entry = line > 0 ? &self->comparison->entries[line - 1] : NULL;
        LuBox cell = {0, line * row, widths[0] - 2 * self->em, row};
        lu_fill_box(cr, (LuBox){0, cell.y + row - 1, width, 1}, entry ? theme->grid : theme->rule);
        if (entry)
            lu_printout_text(self, cr, entry->name, LU_TEXT_BOLD, theme->accent, cell,
                             LU_ALIGN_LEFT);
        for (LuFigureKind kind = 0; kind < LU_FIGURE_COUNT; kind++) {
            cell.x += widths[kind];
            cell.width = widths[1 + kind];
            if (is_shown(self, kind) && entry)
                draw_figure(self, cr, kind, &entry->figures[kind], cell);
            else if (is_shown(self, kind))
                lu_printout_text(self, cr, lu_figure_name(kind), LU_TEXT_SMALL, theme->faint_text,
                                 cell, LU_ALIGN_LEFT);
        }
    }
    cairo_restore(cr);
}

static double draw_changed_jobs(const LuPrintout *self, cairo_t *cr, double y,
                                const LuCompared *entry, gboolean now_late)
{
    const GArray *jobs = now_late ? entry->now_late : entry->now_on_time;
    double height = round(1.35 * self->em);
    if (jobs->len == 0)
        return 0;
    g_autofree char *names = lu_describe_jobs(self->plan, (const guint *)(gconstpointer)jobs->data,
                                              jobs->len, MOST_NAMES);
    /* Translators: the name of a sequence, and a list of jobs. */
    g_autofree char *text =
        g_strdup_printf(now_late ? _("Late with “%s”: %s") : _("On time with “%s”: %s"),
                        lu_quote(entry->name).str, names);
    lu_printout_text(
        self, cr, text, LU_TEXT_SMALL, now_late ? self->theme->late : self->theme->good,
        (LuBox){self->margin, y, lu_printout_content_width(self), height}, LU_ALIGN_LEFT);
    return height;
}

double lu_printout_comparison(const LuPrintout *self, cairo_t *cr, double y)
{
    double top = y, row = round(1.8 * self->em);
    if (!self->options.totals || self->comparison->count == 1)
        return 0;

    y += round(0.6 * self->em);
    if (cr)
        draw_table(self, cr, y, row);
    y += (self->comparison->count + 1) * row + round(0.4 * self->em);
    for (guint i = 1; i < self->comparison->count; i++) {
        y += draw_changed_jobs(self, cr, y, &self->comparison->entries[i], TRUE);
        y += draw_changed_jobs(self, cr, y, &self->comparison->entries[i], FALSE);
    }
    return y - top;
}
