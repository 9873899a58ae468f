#include "ui/chart/typesetter.h"

#include <math.h>

#define EXPORT_FONTS "Noto Sans, Noto Sans CJK KR, DejaVu Sans, sans-serif"
#define EXPORT_EM 13.0
/* Enough for a dispatch list of the most jobs, whose names and dates recur in the next. */
#define GENERATION_SIZE 12000
#define MOST_CHARACTERS 300
#define REPLACEMENT_CHARACTER 0xFFFD
/* Shortened text is cached in steps of this width, so that zooming reuses it. */
#define ROOM_STEP 4

static const struct {
    double scale;
    PangoWeight weight;
} styles[LU_TEXT_STYLE_COUNT] = {
    [LU_TEXT_SMALL] = {0.85, PANGO_WEIGHT_NORMAL}, [LU_TEXT_SMALL_BOLD] = {0.85, PANGO_WEIGHT_BOLD},
    [LU_TEXT_NORMAL] = {1, PANGO_WEIGHT_NORMAL},   [LU_TEXT_BOLD] = {1, PANGO_WEIGHT_BOLD},
    [LU_TEXT_HEADING] = {1.3, PANGO_WEIGHT_BOLD},  [LU_TEXT_TITLE] = {1.65, PANGO_WEIGHT_BOLD},
};

typedef struct {
    char *text;
    LuTextStyle style;
    int room; /* 0 for the whole text */

    PangoLayout *layout;
    double left, width, baseline;
} Line;

struct LuTypesetter {
    PangoContext *context;
    PangoFontDescription *fonts[LU_TEXT_STYLE_COUNT];
    double em;
    gboolean snaps;                  /* to whole units, for sharp text on a screen */
    GHashTable *lines, *older_lines; /* a line unused for two generations is dropped */
    guint generation_size;
    char *unshown_text;
};

static guint line_hash(gconstpointer key)
{
    const Line *line = key;
    return g_str_hash(line->text) + 31 * line->style + 1021 * line->room;
}

static gboolean line_equal(gconstpointer a, gconstpointer b)
{
    const Line *one = a, *other = b;
    return one->style == other->style && one->room == other->room &&
           g_str_equal(one->text, other->text);
}

static void line_free(gpointer data)
{
    Line *line = data;
    g_object_unref(line->layout);
    g_free(line->text);
    g_free(line);
}

static LuTypesetter *typesetter_new(PangoContext *context, const PangoFontDescription *font,
                                    double em)
{
    LuTypesetter *self = g_new0(LuTypesetter, 1);
    self->context = g_object_ref(context);
    self->em = em;
    self->generation_size = GENERATION_SIZE;
    self->lines = g_hash_table_new_full(line_hash, line_equal, line_free, NULL);
    self->older_lines = g_hash_table_new_similar(self->lines);
    for (guint style = 0; style < LU_TEXT_STYLE_COUNT; style++) {
        self->fonts[style] = pango_font_description_copy(font);
        pango_font_description_set_absolute_size(self->fonts[style],
                                                 round(em * styles[style].scale) * PANGO_SCALE);
        pango_font_description_set_weight(self->fonts[style], styles[style].weight);
    }
    return self;
}

LuTypesetter *lu_typesetter_new(PangoContext *context)
{
    const PangoFontDescription *font = pango_context_get_font_description(context);
    double size = pango_units_to_double(pango_font_description_get_size(font));
    if (!pango_font_description_get_size_is_absolute(font)) {
        double dpi = pango_cairo_context_get_resolution(context);
        size *= (dpi > 0 ? dpi : 96) / 72;
    }
    /* A chart's text is a little smaller than that of the controls around it. */
    LuTypesetter *self = typesetter_new(context, font, MAX(round(size * 0.9), 8));
    self->snaps = TRUE;
    return self;
}

LuTypesetter *lu_typesetter_new_for_export(void)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);

    g_autoptr(PangoFontDescription) font = pango_font_description_new();
    pango_font_description_set_family(font, EXPORT_FONTS);
    LuTypesetter *self = typesetter_new(context, font, EXPORT_EM);
    g_object_unref(context);
    return self;
}

void lu_typesetter_free(LuTypesetter *self)
{
    g_hash_table_unref(self->lines);
    g_hash_table_unref(self->older_lines);
    for (guint style = 0; style < LU_TEXT_STYLE_COUNT; style++)
        pango_font_description_free(self->fonts[style]);
    g_object_unref(self->context);
    g_free(self->unshown_text);
    g_free(self);
}

void lu_typesetter_keep_only(LuTypesetter *self, guint lines)
{
    self->generation_size = lines;
}

double lu_typesetter_em(const LuTypesetter *self)
{
    return self->em;
}

const char *lu_typesetter_unshown_text(const LuTypesetter *self)
{
    return self->unshown_text;
}

/* Unicode reserves these for a program's own use, and cairo refuses a PDF that holds one. */
static gboolean is_noncharacter(gunichar character)
{
    return (character & 0xFFFE) == 0xFFFE || (character >= 0xFDD0 && character <= 0xFDEF);
}

char *lu_printable_text(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *line = g_string_new(NULL);
    guint count = 0;
    for (const char *c = valid; *c && count < MOST_CHARACTERS; c = g_utf8_next_char(c), count++) {
        gunichar character = g_utf8_get_char(c);
        g_string_append_unichar(line, g_unichar_iscntrl(character) ? ' '
                                      : is_noncharacter(character) ? REPLACEMENT_CHARACTER
                                                                   : character);
    }
    return g_string_free(line, FALSE);
}

/* The result lasts until the next call. */
static const Line *set_line(LuTypesetter *self, const char *text, LuTextStyle style, int room)
{
    Line key = {.text = (char *)text, .style = style, .room = room};
    Line *line = g_hash_table_lookup(self->lines, &key);
    if (line)
        return line;
    if (g_hash_table_steal_extended(self->older_lines, &key, (gpointer *)&line, NULL)) {
        g_hash_table_add(self->lines, line);
        return line;
    }
    if (g_hash_table_size(self->lines) >= self->generation_size) {
        g_hash_table_unref(self->older_lines);
        self->older_lines = self->lines;
        self->lines = g_hash_table_new_similar(self->older_lines);
    }

    g_autofree char *shown = lu_printable_text(text);
    line = g_memdup2(&key, sizeof key);
    line->text = g_strdup(text);
    line->layout = pango_layout_new(self->context);
    pango_layout_set_font_description(line->layout, self->fonts[style]);
    pango_layout_set_single_paragraph_mode(line->layout, TRUE);
    pango_layout_set_auto_dir(line->layout, FALSE);
    pango_layout_set_text(line->layout, shown, -1);
    if (room > 0) {
        pango_layout_set_width(line->layout, room * PANGO_SCALE);
        pango_layout_set_ellipsize(line->layout, PANGO_ELLIPSIZE_END);
    }

    PangoRectangle extents;
    pango_layout_get_extents(line->layout, NULL, &extents);
    line->left = pango_units_to_double(extents.x);
    line->width = pango_units_to_double(extents.width);
    line->baseline = pango_units_to_double(pango_layout_get_baseline(line->layout));
    if (!self->unshown_text && pango_layout_get_unknown_glyphs_count(line->layout) > 0)
        self->unshown_text = g_steal_pointer(&shown);
    g_hash_table_add(self->lines, line);
    return line;
}

double lu_text_width(LuTypesetter *self, const char *text, LuTextStyle style)
{
    return set_line(self, text, style, 0)->width;
}

double lu_draw_text(LuTypesetter *self, cairo_t *cr, const char *text, LuTextStyle style, double x,
                    double y, double align, double room)
{
    const Line *line = set_line(self, text, style, 0);
    if (line->width > room && room >= ROOM_STEP)
        line = set_line(self, text, style, (int)room / ROOM_STEP * ROOM_STEP);
    if (line->width > room || line->width <= 0)
        return 0;

    const double cap_height = 0.71;
    double left = x - align * line->width;
    double baseline = y + self->em * styles[style].scale * cap_height / 2;
    if (self->snaps) {
        left = round(left);
        baseline = round(baseline);
    }
    cairo_move_to(cr, left - line->left, baseline - line->baseline);
    pango_cairo_show_layout(cr, line->layout);
    cairo_new_path(cr);
    return line->width;
}
