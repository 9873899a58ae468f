/* Single lines of plain text, measured and drawn through a cache of Pango layouts. */
#pragma once

#include <pango/pangocairo.h>

typedef struct LuTypesetter LuTypesetter;

typedef enum {
    LU_TEXT_SMALL,
    LU_TEXT_SMALL_BOLD,
    LU_TEXT_NORMAL,
    LU_TEXT_BOLD,
    LU_TEXT_HEADING,
    LU_TEXT_TITLE,
    LU_TEXT_STYLE_COUNT,
} LuTextStyle;

#define LU_ALIGN_LEFT 0.0
#define LU_ALIGN_CENTER 0.5
#define LU_ALIGN_RIGHT 1.0
#define LU_ANY_WIDTH 1e6

/* Follows the font of `context`, such as a widget's. */
LuTypesetter *lu_typesetter_new(PangoContext *context);
/* Has fonts, a size and hinting of its own, whatever the desktop's. Use it on one thread. */
LuTypesetter *lu_typesetter_new_for_export(void);
void lu_typesetter_free(LuTypesetter *self);

/* Makes the cache small, for texts that seldom come again. */
void lu_typesetter_keep_only(LuTypesetter *self, guint lines);

/* The size of normal text, which is the unit of all spacing in a chart. */
double lu_typesetter_em(const LuTypesetter *self);

/* The first text met so far that no installed font can show in full, or NULL. */
const char *lu_typesetter_unshown_text(const LuTypesetter *self);

/* A copy of the start of `text` that every output can hold: a control character becomes a space,
 * and what is no character at all becomes U+FFFD. Text is drawn through this. */
char *lu_printable_text(const char *text);

double lu_text_width(LuTypesetter *self, const char *text, LuTextStyle style);

/* Draws in the current colour with the capitals centred on `y`, and returns the width. `align` is
 * the share of it that lies left of `x`. Text wider than `room` ends in an ellipsis. */
double lu_draw_text(LuTypesetter *self, cairo_t *cr, const char *text, LuTextStyle style, double x,
                    double y, double align, double room);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuTypesetter, lu_typesetter_free)
