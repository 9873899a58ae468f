#include "ui/chart/palette.h"

#include <math.h>

#define RGB(hex)                                                                                   \
    {                                                                                              \
        ((hex) >> 16) / 255.0F, (((hex) >> 8) & 0xff) / 255.0F, ((hex)&0xff) / 255.0F, 1           \
    }

/* Spread in lightness as well as hue, so that every pair stays apart for each of the three kinds
 * of colour blindness. */
static const LuColor fills[LU_SLOT_COUNT] = {
    RGB(0x366ad8),
    RGB(0xf39233),
    RGB(0x1f978b),
    RGB(0xee98c0),
    RGB(0x7b57a9),
    RGB(0xf3df6e),
    RGB(0x83c6f9),
    RGB(0xc34d2e),
    RGB(0xa6dbb0),
    RGB(0xab4b60),
    [LU_SLOT_FIRST_GROUP] = RGB(0x80b0e6),
    RGB(0xf2e390),
    RGB(0x7ccfa6),
    RGB(0xd4b6de),
    RGB(0xe5af7d),
    RGB(0xc8eeff),
    RGB(0xa9a64c),
    RGB(0x9281b8),
    [LU_SLOT_NEUTRAL] = RGB(0xc9ccd1),
    [LU_SLOT_ON_TIME] = RGB(0x9fc0e6),
    [LU_SLOT_LATE] = RGB(0xc01c28),
    [LU_SLOT_AT_RISK] = RGB(0xb86a00),
    [LU_SLOT_AT_RISK_BAR] = RGB(0xff9d1f),
};

/* Light enough for black labels on any printer. */
static const LuColor job_greys[] = {RGB(0xffffff), RGB(0xc4c4c4), RGB(0xe6e6e6)};

static const LuTheme themes[] = {
    [LU_THEME_LIGHT] = {.background = RGB(0xffffff),
                        .track = RGB(0xf5f6f8),
                        .pause = RGB(0xe4e6eb),
                        .text = RGB(0x23262b),
                        .faint_text = RGB(0x646a75),
                        .grid = RGB(0xe3e5e9),
                        .rule = RGB(0xb4b9c2),
                        .changeover = RGB(0xa3a8b1),
                        .late = RGB(0xc01c28),
                        .good = RGB(0x1b7a4b),
                        .accent = RGB(0x1c64c8)},
    [LU_THEME_DARK] = {.background = RGB(0x1e1e1e),
                       .track = RGB(0x2a2b2d),
                       .pause = RGB(0x131314),
                       .text = RGB(0xf2f3f5),
                       .faint_text = RGB(0xa6abb4),
                       .grid = RGB(0x38393d),
                       .rule = RGB(0x60646c),
                       .changeover = RGB(0x73777f),
                       .late = RGB(0xff7b72),
                       .good = RGB(0x78e0a4),
                       .accent = RGB(0x78aeed)},
    [LU_THEME_LIGHT_CONTRAST] = {.background = RGB(0xffffff),
                                 .track = RGB(0xf0f0f0),
                                 .pause = RGB(0xcccccc),
                                 .text = RGB(0x000000),
                                 .faint_text = RGB(0x1a1a1a),
                                 .grid = RGB(0xb0b0b0),
                                 .rule = RGB(0x000000),
                                 .changeover = RGB(0x707070),
                                 .late = RGB(0xa00010),
                                 .good = RGB(0x005a2c),
                                 .accent = RGB(0x0042a0),
                                 .outlines = TRUE},
    [LU_THEME_DARK_CONTRAST] = {.background = RGB(0x1e1e1e),
                                .track = RGB(0x2c2c2c),
                                .pause = RGB(0x000000),
                                .text = RGB(0xffffff),
                                .faint_text = RGB(0xebebeb),
                                .grid = RGB(0x5c5c5c),
                                .rule = RGB(0xffffff),
                                .changeover = RGB(0x9a9a9a),
                                .late = RGB(0xff9c94),
                                .good = RGB(0x8ff0b8),
                                .accent = RGB(0x99c6ff),
                                .outlines = TRUE},
    [LU_THEME_MONOCHROME] = {.background = RGB(0xffffff),
                             .track = RGB(0xffffff),
                             .pause = RGB(0xededed),
                             .text = RGB(0x000000),
                             .faint_text = RGB(0x404040),
                             .grid = RGB(0xd4d4d4),
                             .rule = RGB(0x707070),
                             .changeover = RGB(0x787878),
                             .late = RGB(0x000000),
                             .good = RGB(0x000000),
                             .accent = RGB(0x000000),
                             .outlines = TRUE,
                             .monochrome = TRUE},
};

LuColor lu_color_of_rgb(guint rgb)
{
    return (LuColor)RGB(rgb);
}

guint lu_color_to_rgb(LuColor color)
{
    return (guint)(lroundf(255 * color.red) << 16 | lroundf(255 * color.green) << 8 |
                   lroundf(255 * color.blue));
}

static double linear(double channel)
{
    return channel <= 0.04045 ? channel / 12.92 : pow((channel + 0.055) / 1.055, 2.4);
}

static double luminance(LuColor color)
{
    return 0.2126 * linear(color.red) + 0.7152 * linear(color.green) + 0.0722 * linear(color.blue);
}

double lu_color_contrast(LuColor a, LuColor b)
{
    double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return ratio >= 1 ? ratio : 1 / ratio;
}

LuColor lu_label_color(LuColor fill)
{
    const LuColor black = RGB(0x000000), white = RGB(0xffffff);
    return lu_color_contrast(fill, white) >= lu_color_contrast(fill, black) ? white : black;
}

LuColor lu_color_mix(LuColor a, LuColor b, double share)
{
    return (LuColor){a.red + (b.red - a.red) * share, a.green + (b.green - a.green) * share,
                     a.blue + (b.blue - a.blue) * share, a.alpha + (b.alpha - a.alpha) * share};
}

void lu_set_color(cairo_t *cr, LuColor color)
{
    cairo_set_source_rgba(cr, color.red, color.green, color.blue, color.alpha);
}

const LuTheme *lu_theme_get(LuThemeKind kind)
{
    return &themes[kind];
}

LuColor lu_theme_fill(const LuTheme *theme, guint slot)
{
    if (!theme->monochrome)
        return slot >= LU_SLOT_OWN ? lu_color_of_rgb(slot - LU_SLOT_OWN) : fills[slot];
    /* Three greys cannot stand for eight groups, so only single jobs take turns with them. */
    return slot == LU_SLOT_LATE
               ? theme->late
               : job_greys[slot < LU_JOB_COLOR_COUNT ? slot % G_N_ELEMENTS(job_greys) : 0];
}

gboolean lu_fill_needs_edge(const LuTheme *theme, LuColor fill)
{
    return lu_color_contrast(fill, theme->background) <
           (luminance(theme->background) > 0.5 ? 1.25 : 1.6);
}
