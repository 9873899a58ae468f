/* The legend of a printout: what the colours mean, the signs in use, and the jobs in sequence. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/simulate/past.h"
#include "ui/chart/draw.h"
#include "ui/report/printout-private.h"

typedef enum {
    KEY_WORK,
    KEY_NUMBER,
    KEY_DONE,
    KEY_UNDER_WAY,
    KEY_BLOCKED,
    KEY_CHANGEOVER,
    KEY_EMPTY,
    KEY_UNAVAILABLE,
    KEY_STOP,
    KEY_DOWN,
    KEY_SCRAP,
    KEY_ISSUED,
    KEY_PAUSE,
    KEY_FOLD,
    KEY_PINNED,
    KEY_FIXED,
    KEY_MOVED,
    KEY_LATE,
    KEY_AT_RISK,
    KEY_RESCUED,
    KEY_DUE_MET,
    KEY_DUE_MISSED,
    KEY_BEST,
    KEY_COUNT,
} Key;

static const char *const key_names[KEY_COUNT] = {
    [KEY_WORK] = N_("Working"),
    [KEY_NUMBER] = N_("Position in the sequence"),
    [KEY_DONE] = N_("Done"),
    [KEY_UNDER_WAY] = N_("Under way"),
    [KEY_BLOCKED] = N_("Blocked"),
    [KEY_CHANGEOVER] = N_("Changeover"),
    [KEY_EMPTY] = N_("Empty return"),
    [KEY_UNAVAILABLE] = N_("Not available"),
    [KEY_STOP] = N_("Planned stop"),
    [KEY_DOWN] = N_("Down"),
    [KEY_SCRAP] = N_("Scrapped"),
    [KEY_ISSUED] = N_("As issued"),
    [KEY_PAUSE] = N_("Outside working hours"),
    [KEY_FOLD] = N_("Break, folded away"),
    [KEY_PINNED] = N_("Pinned"),
    [KEY_FIXED] = N_("Fixed to its machine"),
    [KEY_MOVED] = N_("Moved"),
    [KEY_LATE] = N_("Ends late"),
    [KEY_AT_RISK] = N_("At risk"),
    [KEY_RESCUED] = N_("Comes on time"),
    [KEY_DUE_MET] = N_("Due date met"),
    [KEY_DUE_MISSED] = N_("Due date missed"),
    [KEY_BEST] = N_("Best value"),
};

static guint key_if(gboolean used, Key key)
{
    return used ? 1U << key : 0;
}

static guint keys_of_schedule(const LuSchedule *schedule)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    guint keys = 0;
    for (guint position = 0; position < schedule->length; position++) {
        const LuJob *job = lu_plan_job(plan, schedule->order[position]);
        LuTime lateness = lu_schedule_lateness(schedule, position);
        keys |=
            key_if(job->records && lu_schedule_completion(schedule, position) > plan->replanned_at,
                   KEY_UNDER_WAY) |
            key_if(job->pinned && (plan->passing || !job->records), KEY_PINNED) |
            key_if(lateness > 0, KEY_LATE) | key_if(lateness > 0, KEY_DUE_MISSED) |
            key_if(lateness <= 0 && lateness != LU_TIME_NONE, KEY_DUE_MET);
        for (guint stage = 0; stage < plan->stage_count; stage++) {
            const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
            if (lu_operation_is_skipped(operation))
                continue;
            keys |= key_if(job->on[operation->machine] && !job->records, KEY_FIXED) |
                    key_if(job->records && operation->finish <= plan->replanned_at, KEY_DONE) |
                    key_if(operation->leave > operation->finish, KEY_BLOCKED) |
                    key_if(lu_schedule_changeover(schedule, position, stage) > 0, KEY_CHANGEOVER);
        }
    }
    return keys;
}

static guint keys_of_line(const LuProblem *problem)
{
    const LuPlan *plan = problem->plan;
    guint keys = 0;
    for (guint index = 0; index < plan->machine_count; index++) {
        const LuMachine *machine = &plan->machines[index];
        const LuLink *link = &plan->links[machine->stage];
        g_autoptr(GArray) stoppages = lu_machine_stoppages(plan, index);
        g_autoptr(GArray) scrap = g_array_new(FALSE, FALSE, sizeof(LuInterval));
        lu_add_event_spans(plan, plan->history, LU_EVENT_SCRAP, index, scrap);
        keys |= key_if(link->empty > 0 && lu_link_cart_count(link) > 0, KEY_EMPTY) |
                key_if(machine->stops->len > 0, KEY_STOP) | key_if(stoppages->len > 0, KEY_DOWN) |
                key_if(scrap->len > 0, KEY_SCRAP) |
                key_if(problem->origin[index] > MAX(machine->cleared_leave, 0), KEY_UNAVAILABLE);
    }
    return keys | key_if(problem->has_own_hours, KEY_PAUSE);
}

static gboolean colours_outcomes(const LuPrintout *self)
{
    return self->comparison->count > 1 && lu_colours_outcomes(self->schedule, self->theme);
}

static gboolean explains_colours(const LuPrintout *self)
{
    return self->subjects[0]->colouring->keys->len > 0 && !self->theme->monochrome;
}

guint lu_printout_find_legend_keys(const LuPrintout *self)
{
    gboolean has_pauses = self->timeline.clock && lu_plan_has_pauses(self->plan);
    guint keys =
        key_if(!explains_colours(self), KEY_WORK) |
        key_if(self->comparison->count == 1 && self->subjects[0]->names->numbered, KEY_NUMBER) |
        key_if(self->comparison->count == 1 && lu_plan_shows_issued(self->plan), KEY_ISSUED) |
        key_if(has_pauses, self->timeline.shows_pauses ? KEY_PAUSE : KEY_FOLD) |
        key_if(self->comparison->count > 1 && self->options.totals, KEY_BEST);
    for (guint i = 0; i < self->comparison->count; i++) {
        const LuCompared *entry = &self->comparison->entries[i];
        keys |= keys_of_line(entry->schedule->problem) | keys_of_schedule(entry->schedule);
    }
    const guint marks = lu_marks_in_use(self->comparison);
    keys |= key_if(marks & LU_MARK_MOVED, KEY_MOVED) |
            key_if(marks & LU_MARK_AT_RISK, KEY_AT_RISK) |
            key_if(marks & LU_MARK_RESCUED, KEY_RESCUED);
    if (self->comparison->count > 1)
        keys &= ~(1U << KEY_DUE_MET | 1U << KEY_DUE_MISSED);
    /* Late jobs then have a colour of their own, and no foot. */
    gboolean by_lateness = g_str_equal(self->subjects[0]->colouring->choice, LU_COLOUR_BY_LATENESS);
    return keys & ~key_if(by_lateness && explains_colours(self), KEY_LATE);
}

static void draw_bar_sample(const LuPrintout *self, cairo_t *cr, LuBox box, LuColor fill,
                            LuColor edge, double edge_width)
{
    lu_path_rounded(cr, lu_box_inset(box, 0.5, 0.5), 2, 2);
    lu_set_color(cr, fill);
    cairo_fill_preserve(cr);
    lu_set_color(cr, self->theme->outlines                   ? self->theme->text
                     : lu_fill_needs_edge(self->theme, edge) ? self->theme->rule
                                                             : edge);
    cairo_set_line_width(cr, edge_width);
    cairo_stroke(cr);
}

static void draw_sample(const LuPrintout *self, cairo_t *cr, Key key, LuBox box)
{
    const LuTheme *theme = self->theme;
    LuColor color = lu_theme_fill(
        theme, self->subjects[0]->colouring->by_job && !theme->monochrome ? 0 : LU_SLOT_NEUTRAL);
    double em = self->em, x = box.x + box.width / 2, y = box.y + box.height / 2;

    if (key >= KEY_LATE && key <= KEY_RESCUED && colours_outcomes(self)) {
        color = key == KEY_RESCUED
                    ? lu_color_mix(theme->good, theme->background, 0.4)
                    : lu_theme_fill(theme, key == KEY_LATE ? LU_SLOT_LATE : LU_SLOT_AT_RISK_BAR);
        key = key == KEY_RESCUED ? key : KEY_WORK;
    }
    switch (key) {
    case KEY_WORK:
        draw_bar_sample(self, cr, box, color, color, 1);
        break;
    case KEY_MOVED:
        draw_bar_sample(self, cr, box, color, theme->text, 2);
        lu_path_triangle(cr, x, box.y, 0.7 * em, -0.4 * em);
        cairo_fill(cr);
        break;
    case KEY_DONE:
    case KEY_UNDER_WAY:
        draw_bar_sample(self, cr, box, lu_pale_color(theme, color), color, 1);
        (key == KEY_DONE ? lu_path_tick : lu_path_play)(cr, x, y, 0.7 * em);
        lu_set_color(cr, theme->text);
        cairo_fill(cr);
        break;
    case KEY_PINNED:
    case KEY_FIXED:
        (key == KEY_PINNED ? lu_path_pin : lu_path_padlock)(cr, x, y, 0.9 * em);
        lu_set_color(cr, theme->text);
        cairo_fill(cr);
        break;
    case KEY_NUMBER:
        draw_bar_sample(self, cr, box, color, color, 1);
        lu_printout_text(self, cr, "1", LU_TEXT_SMALL, lu_label_color(color), box, LU_ALIGN_CENTER);
        break;
    case KEY_BLOCKED:
        lu_draw_blocked(cr, theme, box, color, em);
        break;
    case KEY_CHANGEOVER:
        lu_fill_box(cr, lu_box_inset(box, 0, box.height / 4), theme->changeover);
        break;
    case KEY_EMPTY:
    case KEY_FOLD:
        cairo_move_to(cr, key == KEY_EMPTY ? box.x : x, key == KEY_EMPTY ? y : box.y);
        cairo_rel_line_to(cr, key == KEY_EMPTY ? box.width : 0, key == KEY_EMPTY ? 0 : box.height);
        lu_stroke_dotted(cr, key == KEY_EMPTY ? theme->faint_text : theme->rule, 2);
        break;
    case KEY_UNAVAILABLE:
    case KEY_STOP:
    case KEY_DOWN:
        lu_draw_stoppage(cr, theme, box, key == KEY_DOWN ? theme->late : theme->faint_text, em);
        break;
    case KEY_SCRAP:
        lu_draw_stoppage(cr, theme, box, theme->text, em);
        break;
    case KEY_ISSUED:
        lu_fill_box(cr, (LuBox){box.x, y + box.height / 4, box.width, box.height / 4},
                    theme->monochrome ? theme->changeover : color);
        break;
    case KEY_PAUSE:
        lu_fill_box(cr, box, theme->pause);
        break;
    case KEY_LATE:
        lu_fill_box(cr, box, theme->monochrome ? theme->late : color);
        if (!theme->monochrome)
            lu_draw_late_foot(cr, theme, box, 1, em);
        break;
    case KEY_AT_RISK:
    case KEY_RESCUED:
        draw_bar_sample(self, cr, box, color, color, 1);
        (key == KEY_AT_RISK ? lu_draw_risk_dots : lu_draw_rescued_cap)(cr, theme, box, 1, em);
        break;
    case KEY_BEST:
        lu_draw_due_mark(cr, theme, x, y, 0.46 * em, theme->good, FALSE);
        break;
    default:
        lu_draw_due_mark(cr, theme, x, y, 0.66 * em,
                         key == KEY_DUE_MISSED ? theme->late : theme->changeover,
                         key == KEY_DUE_MISSED);
    }
}

/* Fills lines from left to right. */
typedef struct {
    const LuPrintout *printout;
    cairo_t *cr;
    double x, y, line;
} Flow;

/* Writes `text` after room for a sample, and returns that room. */
static LuBox flow_item(Flow *flow, const char *text, double sample_width, LuColor color)
{
    const LuPrintout *self = flow->printout;
    double em = self->em, indent = sample_width + 0.4 * em;
    double width = MIN(lu_text_width(self->typesetter, text, LU_TEXT_SMALL) + 1, 24 * em);
    if (flow->x > 0 && flow->x + indent + width > lu_printout_content_width(self)) {
        flow->x = 0;
        flow->y += flow->line;
    }
    double left = round(self->margin + flow->x), height = round(0.9 * em);
    lu_printout_text(self, flow->cr, text, LU_TEXT_SMALL, color,
                     (LuBox){left + indent, flow->y, width, flow->line}, LU_ALIGN_LEFT);
    flow->x += indent + width + 1.3 * em;
    return (LuBox){left, round(flow->y + (flow->line - height) / 2), sample_width, height};
}

static void flow_sequence(Flow *flow)
{
    const LuPrintout *self = flow->printout;
    flow->x = 0;
    flow->y += flow->line + round(0.3 * self->em);
    for (guint position = 0; position < self->schedule->length; position++) {
        guint job = self->schedule->order[position];
        LuColor color = lu_colouring_fill(self->subjects[0]->colouring, self->theme, job);
        g_autofree char *text =
            g_strdup_printf("%u.  %s", position + 1, lu_plan_job(self->plan, job)->name);
        LuBox sample = flow_item(flow, text, round(0.9 * self->em), self->theme->text);
        if (flow->cr)
            draw_bar_sample(self, flow->cr, sample, color, color, 1);
    }
}

static void flow_colours(Flow *flow)
{
    const LuPrintout *self = flow->printout;
    const LuColouring *colouring = self->subjects[0]->colouring;
    g_autofree char *title = g_strconcat(lu_colouring_title(colouring->choice), ":", NULL);
    flow_item(flow, title, -0.4 * self->em, self->theme->faint_text);
    for (guint i = 0; i < colouring->keys->len; i++) {
        const LuColourKey *key = &g_array_index(colouring->keys, LuColourKey, i);
        LuColor color = colours_outcomes(self) ? lu_outcome_backdrop(self->theme, key->slot)
                                               : lu_theme_fill(self->theme, key->slot);
        LuBox sample = flow_item(flow, key->name, round(1.6 * self->em), self->theme->text);
        if (flow->cr)
            draw_bar_sample(self, flow->cr, sample, color, color, 1);
    }
    flow->x = 0;
    flow->y += flow->line;
}

double lu_printout_legend(const LuPrintout *self, cairo_t *cr, double y)
{
    if (!self->options.legend)
        return 0;
    Flow flow = {self, cr, 0, y + round(0.7 * self->em), round(1.45 * self->em)};
    if (explains_colours(self))
        flow_colours(&flow);
    for (Key key = 0; key < KEY_COUNT; key++) {
        if (!(self->legend_keys & (1U << key)))
            continue;
        gboolean is_narrow = key >= KEY_DUE_MET || key == KEY_PINNED || key == KEY_FIXED ||
                             key == KEY_FOLD || key == KEY_NUMBER;
        LuBox sample =
            flow_item(&flow, _(key_names[key]), round((is_narrow ? 0.8 : 1.6) * self->em),
                      self->theme->faint_text);
        if (cr)
            draw_sample(self, cr, key, sample);
    }
    if (self->lists_sequence)
        flow_sequence(&flow);
    return flow.y + flow.line - y;
}
