/* The line of text that every part of a printout is written in. */
#include "ui/report/printout-private.h"

double lu_printout_text(const LuPrintout *self, cairo_t *cr, const char *text, LuTextStyle style,
                        LuColor color, LuBox box, double align)
{
    if (!cr)
        return MIN(lu_text_width(self->typesetter, text, style), box.width);
    lu_set_color(cr, color);
    return lu_draw_text(self->typesetter, cr, text, style, box.x + align * box.width,
                        box.y + box.height / 2, align, box.width);
}
