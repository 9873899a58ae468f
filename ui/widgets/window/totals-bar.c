#include "ui/widgets/window/totals-bar.h"

#include "core/model/labels.h"
#include "core/simulate/compare.h"
#include "ui/results/adopt.h"
#include "ui/widgets/common/controls.h"

#include <glib/gi18n-lib.h>

static const struct {
    LuFigureKind kind;
    const char *explanation;
} FIGURES[] = {
    {LU_FIGURE_LATE_JOBS, N_("Jobs that end after their due date. Click to see which, and why")},
    {LU_FIGURE_TARDINESS, N_("SL: how late the late jobs are, added up, each times its weight")},
    {LU_FIGURE_IDLE, N_("SI: the time that machines and carts wait, are blocked or change over")},
    {LU_FIGURE_MAKESPAN, N_("The makespan: when the last job leaves the line")},
    {LU_FIGURE_UTILIZATION, N_("The share of time that machines and carts are not idle")},
};

typedef struct {
    GtkWidget *box;
    GtkLabel *value, *note;
} Tile;

struct _LuTotalsBar {
    GtkBox parent_instance;
    LuDocument *document;
    Tile tiles[G_N_ELEMENTS(FIGURES)], likely;
    GtkWidget *preview, *buttons, *use;
    GtkLabel *preview_name;
};

G_DEFINE_FINAL_TYPE(LuTotalsBar, lu_totals_bar, GTK_TYPE_BOX)

static char *value_of(const LuSchedule *schedule, LuFigureKind kind)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    if (schedule->length == 0)
        return g_strdup("–");
    if (kind == LU_FIGURE_LATE_JOBS)
        return g_strdup_printf(_("%u of %u"), schedule->totals.late_jobs, schedule->length);
    const gint64 value = lu_figure_value(schedule->problem, &schedule->totals, kind);
    return g_strdup(lu_label_figure(plan, kind, value).str);
}

/* What stands under a total while nothing is previewed. */
static char *remark_on(const LuSchedule *schedule, LuFigureKind kind)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuTotals *totals = &schedule->totals;
    if (schedule->length == 0)
        return g_strdup("");
    switch (kind) {
    case LU_FIGURE_LATE_JOBS:
        if (totals->late_jobs == 0)
            return g_strdup(lu_has_risk(schedule->problem)         ? _("on paper")
                            : totals->max_lateness != LU_TIME_NONE ? _("all on time")
                                                                   : _("no due dates"));
        return g_strdup_printf(_("worst %s"), lu_label_change(plan, totals->max_lateness).str);
    case LU_FIGURE_TARDINESS:
        return g_strdup("SL");
    case LU_FIGURE_IDLE:
        return g_strdup("SI");
    case LU_FIGURE_MAKESPAN:
        return g_strdup(plan->clock != NULL ? lu_label_duration(plan, totals->makespan).str
                                            : _("makespan"));
    default:
        return g_strdup("");
    }
}

/* `reference` is the schedule that a change is given against, or NULL. */
static void show_figure(const Tile *tile, LuFigureKind kind, const LuSchedule *shown,
                        const LuSchedule *reference)
{
    const gint64 change = reference != NULL ? lu_figure_change(shown, reference, kind) : 0;
    g_autofree char *value = value_of(shown, kind);
    g_autofree char *note =
        reference == NULL ? remark_on(shown, kind)
        : change == 0     ? g_strdup(_("same"))
                      : g_strdup(lu_label_figure_change(lu_schedule_plan(shown), kind, change).str);
    gtk_label_set_text(tile->value, value);
    gtk_label_set_text(tile->note, note);
    lu_set_style(tile->note, "dim-label", change == 0);
    lu_set_style(tile->note, "success", change != 0 && lu_figure_improves(kind, change));
    lu_set_style(tile->note, "error", change != 0 && !lu_figure_improves(kind, change));

    g_autofree char *name = g_strdup_printf("%s: %s", lu_figure_name(kind), value);
    lu_set_accessible_name(tile->box, name);
}

static void show_risk(LuTotalsBar *self)
{
    const LuSchedule *own = lu_document_get_schedule(self->document),
                     *shown = lu_document_get_shown(self->document);
    const LuRisk *risk = lu_document_get_risk(self->document, shown),
                 *reference = lu_document_get_risk(self->document, own);
    guint at_risk = 0;
    for (guint position = 0; position < shown->length; position++)
        at_risk += lu_is_at_risk(risk, position);
    const LuText value = risk != NULL ? lu_label_likely(risk->late_jobs) : (LuText){"…"};
    g_autofree char *note =
        risk == NULL ? g_strdup("")
        : shown != own && reference != NULL
            ? g_strdup_printf(_("now %s"), lu_label_likely(reference->late_jobs).str)
            : g_strdup_printf(_("%u at risk"), at_risk);
    g_autofree char *name = g_strdup_printf("%s: %s", _("Likely late"), value.str);
    gtk_label_set_text(self->likely.value, value.str);
    gtk_label_set_text(self->likely.note, note);
    lu_set_style(self->likely.note, "warning", shown == own && at_risk > 0);
    lu_set_style(self->likely.note, "dim-label", shown != own || at_risk == 0);
    lu_set_accessible_name(self->likely.box, name);
    gtk_widget_set_visible(gtk_widget_get_parent(self->likely.box), lu_has_risk(own->problem));
}

static void refresh(LuTotalsBar *self)
{
    LuPreviewKind kind = LU_PREVIEW_CANDIDATE;
    const char *name = NULL;
    const gboolean previewing = lu_document_get_preview(self->document, &kind, &name) != NULL;
    const LuSchedule *reference =
        previewing && kind != LU_PREVIEW_PARTIAL ? lu_document_get_schedule(self->document) : NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(FIGURES); i++)
        show_figure(&self->tiles[i], FIGURES[i].kind, lu_document_get_shown(self->document),
                    reference);

    show_risk(self);

    g_autofree char *heading = kind == LU_PREVIEW_PASSING
                                   ? g_strdup(name)
                                   : g_strdup_printf(_("Preview: %s"), name != NULL ? name : "");
    gtk_label_set_text(self->preview_name, heading != NULL ? heading : "");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->preview_name), heading);
    gtk_widget_set_visible(self->preview, previewing);
    gtk_widget_set_visible(self->buttons, kind != LU_PREVIEW_PASSING);
    gtk_widget_set_visible(self->use, kind == LU_PREVIEW_CANDIDATE || kind == LU_PREVIEW_WHAT_IF);
    lu_set_style(self, "previewing", previewing);
}

static void on_use(LuTotalsBar *self)
{
    const LuSchedule *preview = lu_document_get_preview(self->document, NULL, NULL);
    if (preview != NULL)
        lu_adopt_candidate(self->document, preview);
}

static void on_close(LuTotalsBar *self)
{
    lu_document_set_preview(self->document, NULL, LU_PREVIEW_CANDIDATE, NULL);
}

static GtkLabel *add_line(GtkWidget *box, const char *text, const char *style)
{
    GtkLabel *label = GTK_LABEL(lu_label_new(text, style));
    gtk_label_set_ellipsize(label, PANGO_ELLIPSIZE_END);
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(label));
    return label;
}

static GtkWidget *build_preview(LuTotalsBar *self)
{
    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                  2, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL);
    self->preview_name = add_line(box, NULL, "caption-heading");
    gtk_label_set_xalign(self->preview_name, 1);
    gtk_label_set_max_width_chars(self->preview_name, 12);

    self->buttons = g_object_new(GTK_TYPE_BOX, "spacing", 6, "halign", GTK_ALIGN_END, NULL);
    self->use = gtk_button_new_with_mnemonic(_("_Use"));
    gtk_widget_add_css_class(self->use, "suggested-action");
    gtk_widget_set_tooltip_text(self->use, _("Make this the plan’s sequence"));
    g_signal_connect_swapped(self->use, "clicked", G_CALLBACK(on_use), self);
    GtkWidget *close = lu_icon_button_new("window-close-symbolic", _("Back to the current order"));
    g_signal_connect_swapped(close, "clicked", G_CALLBACK(on_close), self);
    gtk_box_append(GTK_BOX(self->buttons), self->use);
    gtk_box_append(GTK_BOX(self->buttons), close);
    gtk_box_append(GTK_BOX(box), self->buttons);
    return box;
}

static GtkWidget *late_button_new(GtkWidget *tile, const char *name)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", tile, "has-frame", FALSE,
                                     "action-name", "win.show-late", "focus-on-click", FALSE, NULL);
    gtk_widget_add_css_class(button, "total-link");
    lu_set_accessible_name(button, name);
    return button;
}

static void lu_totals_bar_finalize(GObject *object)
{
    g_clear_object(&LU_TOTALS_BAR(object)->document);
    G_OBJECT_CLASS(lu_totals_bar_parent_class)->finalize(object);
}

static void lu_totals_bar_class_init(LuTotalsBarClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_totals_bar_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "totalsbar");
}

static GtkWidget *build_tile(Tile *tile, const char *name, const char *explanation)
{
    tile->box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_widget_add_css_class(tile->box, "tile");
    gtk_widget_set_tooltip_text(tile->box, explanation);
    add_line(tile->box, name, "caption");
    tile->value = add_line(tile->box, NULL, "value");
    tile->note = add_line(tile->box, NULL, "caption");
    return tile->box;
}

static void lu_totals_bar_init(LuTotalsBar *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(FIGURES); i++) {
        GtkWidget *tile =
            build_tile(&self->tiles[i], lu_figure_name(FIGURES[i].kind), _(FIGURES[i].explanation));
        if (FIGURES[i].kind != LU_FIGURE_LATE_JOBS) {
            gtk_box_append(GTK_BOX(self), tile);
            continue;
        }
        GtkWidget *likely =
            build_tile(&self->likely, _("Likely late"),
                       _("How many jobs end late on average when the times are off"));
        gtk_box_append(GTK_BOX(self), late_button_new(tile, _("Show the late jobs")));
        gtk_box_append(GTK_BOX(self), late_button_new(likely, _("Show the jobs at risk")));
    }
    self->preview = build_preview(self);
    gtk_box_append(GTK_BOX(self), self->preview);
}

GtkWidget *lu_totals_bar_new(LuDocument *document)
{
    LuTotalsBar *self = g_object_new(LU_TYPE_TOTALS_BAR, NULL);
    self->document = g_object_ref(document);
    g_signal_connect_object(document, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "preview-changed", G_CALLBACK(refresh), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "risk-changed", G_CALLBACK(show_risk), self,
                            G_CONNECT_SWAPPED);
    refresh(self);
    return GTK_WIDGET(self);
}
