#include "ui/widgets/results/sequence-strip.h"

#include "ui/chart/job-names.h"
#include "ui/document/job-colours.h"

#define CHIP_PADDING 4
#define GAP 3

typedef struct {
    const LuPainter *painter;
    LuDocument *document;
    const guint *order;
    guint count;
    PangoLayout **lines; /* by position; NULL for a job that is left out */
    int dots_width, room;
} Strip;

#define NAMES_KEY "lu-strip-names"

typedef struct {
    LuPlan *plan;
    LuJobNames *names;
} KnownNames;

static void free_known_names(gpointer data)
{
    KnownNames *known = data;
    g_free(known->names);
    lu_plan_unref(known->plan);
    g_free(known);
}

/* The part of a job's name that tells it from the others, worked out once for each plan. */
static const char *core_of_name(LuDocument *document, guint job)
{
    const LuPlan *plan = lu_document_get_plan(document);
    KnownNames *known = g_object_get_data(G_OBJECT(document), NAMES_KEY);
    if (!known || known->plan != plan) {
        known = g_new(KnownNames, 1);
        *known = (KnownNames){lu_plan_ref(plan), lu_job_names_new(plan)};
        g_object_set_data_full(G_OBJECT(document), NAMES_KEY, known, free_known_names);
    }
    return known->names->parts[job].core;
}

static int chip_width(PangoLayout *line)
{
    return lu_line_width(line) + 2 * CHIP_PADDING + GAP;
}

static gboolean is_left_out(const Strip *strip, gint64 position)
{
    return position >= 0 && position < strip->count && !strip->lines[position];
}

/* Showing a job may split a run of hidden ones, shorten it or end it. A `max_width` makes it a
 * marked job, which is shown whatever the room. */
static gboolean include(Strip *strip, guint position, int max_width)
{
    const char *name =
        lu_plan_job(lu_document_get_plan(strip->document), strip->order[position])->name;
    g_autoptr(PangoLayout) line =
        lu_line_new(strip->painter->widget, name, max_width >= 0, max_width);
    if (pango_layout_is_ellipsized(line))
        pango_layout_set_text(line, core_of_name(strip->document, strip->order[position]), -1);
    int more_runs = is_left_out(strip, position - 1LL) + is_left_out(strip, position + 1LL) - 1;
    int width = chip_width(line) + more_runs * strip->dots_width;
    if (width > strip->room && max_width < 0)
        return FALSE;
    strip->room -= width;
    strip->lines[position] = g_steal_pointer(&line);
    return TRUE;
}

/* Grows outwards from each centre, a job at a time, until no side can take another. */
static void include_around(Strip *strip, const guint *centres, guint count)
{
    gboolean closed[4] = {FALSE};
    for (gint64 reach = 0, open = 2LL * count; open > 0; reach++) {
        for (guint side = 0; side < 2 * count; side++) {
            gint64 position = centres[side / 2] + (side % 2 ? reach : -reach);
            if (closed[side])
                continue;
            closed[side] = position < 0 || position >= strip->count ||
                           (is_left_out(strip, position) && !include(strip, position, -1));
            open -= closed[side];
        }
    }
}

static void paint_chip(const Strip *strip, const graphene_rect_t *box, float x, guint position,
                       gboolean marked)
{
    const LuPainter *painter = strip->painter;
    PangoLayout *line = strip->lines[position];
    const LuColor colour = lu_document_job_color(strip->document, strip->order[position]);
    GdkRGBA text = lu_tone_color(painter->widget, LU_TONE_PLAIN);
    const graphene_rect_t chip =
        GRAPHENE_RECT_INIT(x, 3, chip_width(line) - GAP, box->size.height - 6);
    if (marked)
        lu_snapshot_swatch(painter->snapshot, &chip, 4, colour);
    else
        lu_paint_box(painter, &chip, 4, lu_faded(text, 0.07f));
    lu_paint_line(painter, line, x + CHIP_PADDING, box->size.height / 2,
                  marked ? lu_rgba_of(lu_label_color(colour)) : text);
}

void lu_paint_sequence(const LuPainter *painter, const graphene_rect_t *box, LuDocument *document,
                       const guint *order, const guint *marked, guint marked_count)
{
    g_return_if_fail(marked_count <= 2);
    guint count = lu_plan_job_count(lu_document_get_plan(document));
    g_autofree PangoLayout **lines = g_new0(PangoLayout *, count);
    g_autoptr(PangoLayout) dots = lu_line_new(painter->widget, "…", FALSE, -1);
    int dots_width = lu_line_width(dots) + GAP;
    Strip strip = {
        painter, document, order, count, lines, dots_width, box->size.width - dots_width};

    int widest_marked = ((int)box->size.width - 3 * dots_width) / 2 - 2 * CHIP_PADDING - GAP;
    for (guint i = 0; i < marked_count; i++)
        include(&strip, marked[i], MAX(widest_marked, 0));
    include_around(&strip, marked_count > 0 ? marked : (const guint[]){0}, MAX(marked_count, 1));

    float x = box->origin.x;
    for (guint position = 0; position < count; position++) {
        if (lines[position]) {
            gboolean is_marked = (marked_count > 0 && marked[0] == position) ||
                                 (marked_count > 1 && marked[1] == position);
            paint_chip(&strip, box, x, position, is_marked);
            x += chip_width(lines[position]);
        } else if (!is_left_out(&strip, position - 1LL)) {
            lu_paint_line(painter, dots, x, box->size.height / 2,
                          lu_tone_color(painter->widget, LU_TONE_DIM));
            x += dots_width;
        }
    }
    for (guint position = 0; position < count; position++)
        g_clear_object(&lines[position]);
}
