/* Where each machine's time goes in the order on the chart, and which one is the bottleneck. */
#include "ui/widgets/results/tabs.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "core/simulate/waits.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/table/row-table.h"

typedef enum { WORKING, CHANGEOVER, BLOCKED, STARVED, UNSTAFFED, DOWN, OFF, PART_COUNT } Part;
enum { NAME, BAR, FIRST_PART };

#define HATCH_SPACING 5

typedef struct {
    LuDocument *document;
    LuTab *tab;
    LuRowTable *table;
    GtkWidget *sentence, *keys[PART_COUNT];
    Part shown[PART_COUNT]; /* from UNSTAFFED on, they are left out unless a machine has some */
    guint part_count;
    guint machine_count, machines[LU_MAX_MACHINES]; /* by row */
    LuTime parts[LU_MAX_MACHINES][PART_COUNT];
    LuTime totals[LU_MAX_MACHINES], longest;
    LuBottleneck bottleneck;
} Machines;

static const struct {
    const char *name, *meaning;
    LuTone tone;
    float opacity;
} parts[PART_COUNT] = {
    [WORKING] = {N_("Working"), N_("Processing a job"), LU_TONE_ACCENT, 1},
    [CHANGEOVER] = {N_("Changeover"), N_("Being set up for another family"), LU_TONE_PLAIN, 0.55f},
    [BLOCKED] = {N_("Blocked"), N_("Held up because the job cannot move on"), LU_TONE_WARM, 0.35f},
    [STARVED] = {N_("Starved"), N_("Waiting for a job to arrive"), LU_TONE_PLAIN, 0.13f},
    [UNSTAFFED] = {N_("No operator"), N_("Has work, but nobody is free to do it"), LU_TONE_WARM,
                   0.9f},
    [DOWN] = {N_("Down"), N_("Recorded as out of order"), LU_TONE_BAD, 1},
    [OFF] = {N_("Off"), N_("Outside its hours or in a planned stop; not idle time"), LU_TONE_PLAIN,
             0.3f},
};

/* Blocked time is hatched, as on the chart. */
static void draw_part(cairo_t *cr, GtkWidget *widget, Part part, const graphene_rect_t *box)
{
    double left = box->origin.x, top = box->origin.y, height = box->size.height;
    GdkRGBA color = lu_tone_color(widget, parts[part].tone);
    GdkRGBA fill = lu_faded(color, parts[part].opacity);
    cairo_save(cr);
    cairo_rectangle(cr, left, top, box->size.width, height);
    cairo_clip(cr);
    gdk_cairo_set_source_rgba(cr, &fill);
    cairo_paint(cr);
    for (int x = 0; part == BLOCKED && x < box->size.width + height; x += HATCH_SPACING) {
        cairo_move_to(cr, left + x, top);
        cairo_rel_line_to(cr, -height, height);
    }
    gdk_cairo_set_source_rgba(cr, &color);
    cairo_set_line_width(cr, 1.2);
    cairo_stroke(cr);
    cairo_restore(cr);
}

static void draw_bar(const LuPainter *painter, const graphene_rect_t *box, guint machine,
                     gpointer data)
{
    const Machines *self = data;
    cairo_t *cr = gtk_snapshot_append_cairo(painter->snapshot, box);
    double scale = box->size.width / (double)MAX(self->longest, 1);
    LuTime before = 0;
    for (Part part = 0; part < PART_COUNT; part++) {
        float left = round((double)before * scale);
        before += self->parts[machine][part];
        graphene_rect_t piece = GRAPHENE_RECT_INIT(
            box->origin.x + left, 4, round((double)before * scale) - left, box->size.height - 8);
        draw_part(cr, painter->widget, part, &piece);
    }
    cairo_destroy(cr);
}

static guint count_rows(gpointer data)
{
    const Machines *self = data;
    return self->machine_count;
}

static void fill_row(guint machine, LuRowContent *content, gpointer data)
{
    const Machines *self = data;
    const LuPlan *plan = lu_schedule_plan(lu_document_get_shown(self->document));
    if (!self->bottleneck.is_transporter &&
        self->bottleneck.index == plan->machines[self->machines[machine]].stage)
        content->marked = _("Bottleneck");
    lu_cell_set(&content->cells[NAME], plan->machines[self->machines[machine]].name);
    lu_cell_set(&content->cells[BAR], lu_label_duration(plan, self->totals[machine]).str);

    GString *shares = g_string_new(plan->machines[self->machines[machine]].name);
    for (guint column = 0; column < self->part_count; column++) {
        const Part part = self->shown[column];
        LuTime time = self->parts[machine][part];
        LuCell *cell = &content->cells[FIRST_PART + column];
        lu_cell_set(cell, lu_label_duration(plan, time).str);
        cell->tone = time == 0 ? LU_TONE_DIM : LU_TONE_PLAIN;
        if (time > 0)
            g_string_append_printf(shares, "\n%s: %s", _(parts[part].name),
                                   lu_label_percent((double)time / self->totals[machine]).str);
    }
    content->tooltip = g_string_free(shares, FALSE);
}

static void set_columns(Machines *self, const gboolean *occurs)
{
    Part shown[PART_COUNT] = {0};
    guint count = 0;
    for (Part part = 0; part < PART_COUNT; part++) {
        gtk_widget_set_visible(self->keys[part], part < UNSTAFFED || occurs[part]);
        if (part < UNSTAFFED || occurs[part])
            shown[count++] = part;
    }
    if (count == self->part_count && memcmp(shown, self->shown, sizeof shown) == 0)
        return;
    self->part_count = count;
    memcpy(self->shown, shown, sizeof shown);
    LuColumn columns[FIRST_PART + PART_COUNT] = {
        [NAME] = {_("Machine"), .is_text = TRUE},
        [BAR] = {_("Time until the last job leaves"), .is_text = TRUE, .stretches = TRUE,
                 .draw = draw_bar},
    };
    for (guint column = 0; column < count; column++)
        columns[FIRST_PART + column] =
            (LuColumn){_(parts[shown[column]].name), .tooltip = _(parts[shown[column]].meaning)};
    lu_row_table_set_columns(self->table, columns, FIRST_PART + count);
}

static void refresh(gpointer data)
{
    Machines *self = data;
    const LuSchedule *schedule = lu_document_get_shown(self->document);
    self->machine_count = 0;
    for (guint machine = 0; schedule->length > 0 && machine < schedule->problem->machine_count;
         machine++) {
        if (!lu_plan_is_stand_in(lu_schedule_plan(schedule), machine))
            self->machines[self->machine_count++] = machine;
    }
    if (lu_tab_set_empty(self->tab,
                         self->machine_count > 0
                             ? NULL
                             : _("Add some jobs to see where each machine’s time goes.")))
        return;

    gboolean occurs[PART_COUNT] = {0};
    self->longest = 0;
    for (guint machine = 0; machine < self->machine_count; machine++) {
        LuMachineTime time = lu_machine_time(schedule, self->machines[machine]);
        const LuTime split[PART_COUNT] = {time.working, time.changeover, time.blocked,
                                          time.starved, time.unstaffed,  time.down,
                                          time.off};
        self->totals[machine] = 0;
        for (Part part = 0; part < PART_COUNT; part++) {
            self->parts[machine][part] = split[part];
            self->totals[machine] += split[part];
            occurs[part] |= split[part] > 0;
        }
        self->longest = MAX(self->longest, self->totals[machine]);
    }
    self->bottleneck = lu_find_bottleneck(schedule);
    g_autofree char *sentence = lu_bottleneck_describe(schedule, &self->bottleneck);
    lu_tab_sentence_set(self->sentence, sentence);
    set_columns(self, occurs);
    lu_row_table_reload(self->table);
}

static void draw_swatch(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer part)
{
    draw_part(cr, GTK_WIDGET(area), GPOINTER_TO_UINT(part),
              &GRAPHENE_RECT_INIT(0, 0, width, height));
}

static GtkWidget *key_new(Part part)
{
    GtkWidget *swatch =
        g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", 12, "content-height", 12, "valign",
                     GTK_ALIGN_CENTER, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(swatch), draw_swatch, GUINT_TO_POINTER(part),
                                   NULL);
    GtkWidget *key = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    gtk_widget_set_tooltip_text(key, _(parts[part].meaning));
    gtk_box_append(GTK_BOX(key), swatch);
    gtk_box_append(GTK_BOX(key), lu_label_new(_(parts[part].name), "caption"));
    return key;
}

LuTab *lu_machines_tab_new(LuResults *results)
{
    static const LuTabKind kind = {.study = LU_STUDY_MACHINES, .refresh = refresh};
    static const LuTableSource source = {.count = count_rows, .fill = fill_row};
    Machines *self = g_new0(Machines, 1);
    self->document = lu_results_get_document(results);
    self->tab = lu_tab_new(results, &kind, self);
    self->table = lu_row_table_new(_("Time of each machine"), &source, self);
    self->sentence = lu_tab_sentence_new();

    lu_tab_add_tool(self->tab, self->sentence);
    for (Part part = 0; part < PART_COUNT; part++) {
        self->keys[part] = key_new(part);
        lu_tab_add_tool(self->tab, self->keys[part]);
    }
    lu_tab_set_content(self->tab, lu_row_table_frame_new(self->table));
    return self->tab;
}
