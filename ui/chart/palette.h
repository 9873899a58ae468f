/* The colours of jobs and of the chart around them. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* Laid out like a GdkRGBA. */
typedef struct {
    float red, green, blue, alpha;
} LuColor;

#define LU_JOB_COLOR_COUNT 10
#define LU_GROUP_COLOR_COUNT 8

/* The places in the palette. The first are the strong colours of single jobs; those of groups are
 * calm, and leave red to late jobs. */
enum {
    LU_SLOT_FIRST_GROUP = LU_JOB_COLOR_COUNT,
    LU_SLOT_NEUTRAL = LU_SLOT_FIRST_GROUP + LU_GROUP_COLOR_COUNT,
    LU_SLOT_ON_TIME,
    LU_SLOT_LATE,
    LU_SLOT_AT_RISK,
    LU_SLOT_AT_RISK_BAR,
    LU_SLOT_COUNT,
    LU_SLOT_OWN = 1 << 24, /* plus 0xRRGGBB: a colour that is not in the palette */
};

/* From and to 0xRRGGBB. */
LuColor lu_color_of_rgb(guint rgb);
guint lu_color_to_rgb(LuColor color);

/* Black or white, whichever reads better on `fill`. */
LuColor lu_label_color(LuColor fill);

/* The contrast ratio of WCAG 2, from 1 to 21. */
double lu_color_contrast(LuColor a, LuColor b);

/* `a` moved towards `b` by `share`, from 0 to 1. */
LuColor lu_color_mix(LuColor a, LuColor b, double share);

void lu_set_color(cairo_t *cr, LuColor color);

typedef enum {
    LU_THEME_LIGHT,
    LU_THEME_DARK,
    LU_THEME_LIGHT_CONTRAST,
    LU_THEME_DARK_CONTRAST,
    LU_THEME_MONOCHROME,
} LuThemeKind;

typedef struct {
    LuColor background, track, pause; /* the page, a lane, non-working time */
    LuColor text, faint_text, grid, rule;
    LuColor changeover, late, good, accent;
    gboolean outlines;   /* every bar has an edge in the text colour */
    gboolean monochrome; /* jobs are shades of grey */
} LuTheme;

const LuTheme *lu_theme_get(LuThemeKind kind);

/* The colour in a slot, the same in light and dark; a grey in a black-and-white theme. */
LuColor lu_theme_fill(const LuTheme *theme, guint slot);

/* Whether a bar in this colour would be lost on the page, as white is on white. */
gboolean lu_fill_needs_edge(const LuTheme *theme, LuColor fill);
