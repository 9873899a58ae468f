/* Names on bars. A name that does not fit is set smaller, on two lines, upright or shortened. When
 * what would be left does not tell it from the others, it gives way to the job's position or is
 * dropped. */
#include <math.h>

#include "ui/chart/painter.h"

/* In em. */
#define LINE_HEIGHT 1.08
#define SHORTEST_SHORTENED 2.3
#define SHORTEST_BESIDE_NUMBERS 3.2

typedef struct {
    const LuChartPainter *painter;
    const LuNameParts *name;
    double x, y;         /* the middle of the bar */
    double room, height; /* along the text, and across it */
} Plate;

static gboolean fits(const Plate *plate, const char *text, LuTextStyle style)
{
    return lu_text_width(plate->painter->typesetter, text, style) <= plate->room;
}

/* Whether `rest`, an ending of the name's core, still tells the job from the others when it is
 * shortened to fit. */
static gboolean keeps_what_tells(const Plate *plate, const char *rest)
{
    const char *end = plate->name->core + plate->name->telling;
    if (end <= rest)
        return TRUE;
    /* The typesetter cuts in steps, and so up to a letter sooner. */
    g_autofree char *least = g_strdup_printf("%.*sn…", (int)(end - rest), rest);
    return fits(plate, least, LU_TEXT_SMALL);
}

static guint line_count(const Plate *plate)
{
    return (guint)(plate->height / (LINE_HEIGHT * plate->painter->em) - 0.15);
}

static void put_line(const Plate *plate, const char *text, LuTextStyle style, guint line,
                     guint lines)
{
    double y = plate->y + (line - (lines - 1) / 2.0) * LINE_HEIGHT * plate->painter->em;
    lu_draw_text(plate->painter->typesetter, plate->painter->cr, text, style, plate->x, y,
                 LU_ALIGN_CENTER, plate->room);
}

/* One or two lines of the name, and the detail if there is a line to spare. */
static void put_lines(const Plate *plate, const char *head, LuTextStyle style, const char *tail,
                      const char *detail)
{
    guint lines = tail ? 2 : 1;
    if (detail && line_count(plate) > lines && fits(plate, detail, LU_TEXT_SMALL)) {
        lines++;
        put_line(plate, detail, LU_TEXT_SMALL, lines - 1, lines);
    }
    put_line(plate, head, style, 0, lines);
    if (tail)
        put_line(plate, tail, LU_TEXT_SMALL, 1, lines);
}

static gboolean try_one_line(const Plate *plate, const char *name, const char *detail)
{
    gboolean is_bold = plate->painter->layout->subject->names->are_short;
    LuTextStyle style = is_bold ? LU_TEXT_SMALL_BOLD : LU_TEXT_SMALL;
    if (is_bold && plate->height >= 1.8 * plate->painter->em &&
        plate->room >= 1.2 * plate->painter->em && fits(plate, name, LU_TEXT_BOLD))
        style = LU_TEXT_BOLD;
    if (!fits(plate, name, style))
        return FALSE;
    put_lines(plate, name, style, NULL, detail);
    return TRUE;
}

/* Breaks at the first space that lets both lines fit; with `shorten`, the second need not. */
static gboolean try_two_lines(const Plate *plate, const char *name, const char *detail,
                              gboolean shorten)
{
    for (const char *space = strchr(name, ' '); space && line_count(plate) >= 2;
         space = strchr(space + 1, ' ')) {
        g_autofree char *head = g_strndup(name, space - name);
        if (!fits(plate, head, LU_TEXT_SMALL))
            break;
        if (shorten ? keeps_what_tells(plate, space + 1) : fits(plate, space + 1, LU_TEXT_SMALL)) {
            put_lines(plate, head, LU_TEXT_SMALL, space + 1, detail);
            return TRUE;
        }
    }
    return FALSE;
}

/* An order number at the start of a name stands for the whole better than any other part. */
static gboolean try_number(const Plate *plate, const char *name)
{
    const char *space = strchr(name, ' ');
    if (!space || space - name < MAX(2, plate->name->telling) || !g_ascii_isdigit(space[-1]) ||
        !g_ascii_isdigit(space[-2]))
        return FALSE;
    g_autofree char *number = g_strndup(name, space - name);
    return try_one_line(plate, number, NULL);
}

static gboolean try_tail(const Plate *plate)
{
    g_autofree char *tail = plate->name->tail ? g_strconcat("…", plate->name->tail, NULL) : NULL;
    return tail && try_one_line(plate, tail, NULL);
}

static gboolean try_shortened(const Plate *plate, const char *name, const char *detail)
{
    /* Where the position can stand in, it says more than a stump of the name. */
    double shortest =
        plate->painter->layout->numbered ? SHORTEST_BESIDE_NUMBERS : SHORTEST_SHORTENED;
    gboolean is_roomy = plate->room >= shortest * plate->painter->em;
    if ((is_roomy && try_two_lines(plate, name, detail, TRUE)) || try_number(plate, name) ||
        try_tail(plate))
        return TRUE;
    /* Part of a number would read as another number. */
    if (!is_roomy || name[strspn(name, "0123456789")] == '\0' || !keeps_what_tells(plate, name))
        return FALSE;
    put_lines(plate, name, LU_TEXT_SMALL, NULL, detail);
    return TRUE;
}

static gboolean try_whole(const Plate *plate, const char *name, const char *detail)
{
    return try_one_line(plate, name, detail) || try_two_lines(plate, name, detail, FALSE);
}

static gboolean try_upright(const Plate *level, const char *name)
{
    const LuChartPainter *painter = level->painter;
    Plate upright = {painter, level->name, 0, 0, level->height - 0.15 * painter->em, level->room};
    if (painter->layout->numbered && upright.room < SHORTEST_BESIDE_NUMBERS * painter->em)
        return FALSE;
    cairo_save(painter->cr);
    cairo_translate(painter->cr, lu_layout_snap(painter->layout, level->x),
                    lu_layout_snap(painter->layout, level->y));
    cairo_rotate(painter->cr, -G_PI_2);
    gboolean done = try_whole(&upright, name, NULL) || try_shortened(&upright, name, NULL);
    cairo_restore(painter->cr);
    return done;
}

void lu_paint_job_label(const LuChartPainter *painter, guint position, LuBox box,
                        const char *detail)
{
    double em = painter->em;
    if (box.height < 0.9 * em)
        return;
    const char *name = lu_painter_job(painter, position)->name;
    const LuNameParts *parts = lu_painter_name(painter, position);
    const char *short_name = parts->core;
    Plate level = {painter,
                   parts,
                   box.x + box.width / 2,
                   box.y + box.height / 2,
                   box.width - MIN(0.45 * em, 0.12 * box.width),
                   box.height};
    gboolean is_slender = box.height - 0.5 * em > level.room;

    if (try_whole(&level, name, detail) ||
        (short_name != name && try_whole(&level, short_name, detail)))
        return;
    /* Lying down, a slender bar has no room for a stump worth reading. */
    if (is_slender ? try_number(&level, short_name) : try_shortened(&level, short_name, detail))
        return;
    if ((box.width >= em && box.height >= 1.9 * em && try_upright(&level, short_name)) ||
        try_tail(&level))
        return;
    if (painter->layout->numbered) {
        char number[16];
        g_snprintf(number, sizeof number, "%u", position + 1);
        level.room = box.width - 0.5;
        try_one_line(&level, number, NULL);
    }
}

LuBox lu_chip_box(const LuChartPainter *painter, const char *text, double x, double y)
{
    const LuChartLayout *layout = painter->layout;
    double width = ceil(lu_text_width(painter->typesetter, text, LU_TEXT_SMALL_BOLD) + painter->em);
    double height = round(1.2 * painter->em);
    double left = MAX(MIN(x - width / 2, layout->spec.width - width), layout->left);
    return (LuBox){round(left), round(y - height / 2), width, height};
}

void lu_paint_chip(const LuChartPainter *painter, const char *text, LuBox box, LuColor ground)
{
    lu_set_color(painter->cr, ground);
    lu_path_rounded(painter->cr, box, box.height / 2, box.height / 2);
    cairo_fill(painter->cr);
    lu_set_color(painter->cr, lu_label_color(ground));
    lu_draw_text(painter->typesetter, painter->cr, text, LU_TEXT_SMALL_BOLD, box.x + box.width / 2,
                 box.y + box.height / 2, LU_ALIGN_CENTER, box.width);
}
