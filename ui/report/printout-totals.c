/* The blocks of figures on a printout: the heading and the totals. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "ui/report/printout-private.h"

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

double lu_printout_totals(const LuPrintout *self, cairo_t *cr, double y)
{
    const LuTheme *theme = self->theme;
    double em = self->em, x = 0, top = y, row = round(3.6 * em);
    if (!self->options.totals || self->comparison->count > 1)
        return 0;

    for (LuFigureKind kind = 0; kind < LU_FIGURE_COUNT; kind++) {
        if (!lu_comparison_has_figure(self->comparison, kind) ||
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
