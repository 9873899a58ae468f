#include "ui/widgets/results/tab.h"

#include <glib/gi18n-lib.h>

#include "core/advice/goal-text.h"
#include "core/simulate/compare.h"
#include "ui/widgets/common/controls.h"

struct _LuTab {
    GtkWidget parent;
    LuResults *results;
    const LuTabKind *kind;
    gpointer state;
    GtkWidget *body, *toolbar, *overlay, *empty, *hint, *ask;
};

G_DEFINE_FINAL_TYPE(LuTab, lu_tab, GTK_TYPE_WIDGET)

/* A stack maps its next page before it unmaps the last. */
static void refresh(LuTab *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)) ||
        lu_results_get_shown(self->results) != self->kind->study)
        return;
    gtk_widget_set_visible(self->ask, lu_results_waits_to_be_asked(self->results));
    self->kind->refresh(self->state);
}

LuTab *lu_tab_new(LuResults *results, const LuTabKind *kind, gpointer state)
{
    LuTab *self = g_object_new(LU_TYPE_TAB, NULL);
    self->results = g_object_ref(results);
    self->kind = kind;
    self->state = state;
    GtkWidget *why = lu_tab_sentence_new();
    lu_tab_sentence_set(why, _("With so many jobs this takes a while, so it waits for you."));
    GtkWidget *start =
        lu_tab_button_new(kind->study == LU_STUDY_LATE ? _("Look for moves") : _("Work it out"),
                          NULL, G_CALLBACK(lu_results_ask), results);
    gtk_widget_add_css_class(start, "suggested-action");
    self->ask = lu_row_new(8, why, start, NULL);
    gtk_widget_add_css_class(self->ask, "tab-tools");
    gtk_box_prepend(GTK_BOX(self->body), self->ask);
    g_signal_connect_object(results, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    return self;
}

LuStudy lu_tab_get_study(LuTab *self)
{
    return self->kind->study;
}

void lu_tab_add_tool(LuTab *self, GtkWidget *tool)
{
    gtk_widget_set_valign(tool, GTK_ALIGN_CENTER);
    gtk_box_append(GTK_BOX(self->toolbar), tool);
}

void lu_tab_enable_tool(LuTab *self, GtkWidget *tool, gboolean enabled)
{
    if (!enabled && gtk_widget_is_focus(tool))
        gtk_widget_child_focus(self->overlay, GTK_DIR_TAB_FORWARD);
    gtk_widget_set_sensitive(tool, enabled);
}

void lu_tab_set_content(LuTab *self, GtkWidget *content)
{
    gtk_overlay_set_child(GTK_OVERLAY(self->overlay), content);
}

static void show_notice(GtkWidget *label, const char *text)
{
    gtk_label_set_text(GTK_LABEL(label), text ? text : "");
    gtk_widget_set_visible(label, text != NULL);
}

gboolean lu_tab_set_empty(LuTab *self, const char *text)
{
    show_notice(self->empty, text);
    gtk_widget_set_visible(self->body, text == NULL);
    return text != NULL;
}

void lu_tab_set_hint(LuTab *self, const char *text)
{
    show_notice(self->hint, text);
}

void lu_tab_set_waiting(LuTab *self, const char *text)
{
    if (lu_results_waits_to_be_asked(self->results))
        text = NULL;
    gboolean held_up = text && lu_results_is_running(self->results);
    show_notice(self->hint, held_up ? _("Waiting for sequencing to finish…") : text);
}

GtkWidget *lu_tab_sentence_new(void)
{
    return g_object_new(GTK_TYPE_LABEL, "xalign", 0.0f, "hexpand", TRUE, "ellipsize",
                        PANGO_ELLIPSIZE_END, "single-line-mode", TRUE, "max-width-chars", 1, NULL);
}

GtkWidget *lu_tab_paragraph_new(void)
{
    return g_object_new(GTK_TYPE_LABEL, "xalign", 0.0f, "hexpand", TRUE, "wrap", TRUE, "wrap-mode",
                        PANGO_WRAP_WORD_CHAR, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END,
                        "max-width-chars", 1, NULL);
}

void lu_tab_sentence_set(GtkWidget *sentence, const char *text)
{
    if (g_str_equal(gtk_label_get_text(GTK_LABEL(sentence)), text))
        return;
    gtk_label_set_text(GTK_LABEL(sentence), text);
    gtk_widget_set_tooltip_text(sentence, text);
}

GtkWidget *lu_tab_button_new(const char *label, const char *tooltip, GCallback clicked,
                             gpointer data)
{
    GtkWidget *button = gtk_button_new_with_label(label);
    gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))),
                            PANGO_ELLIPSIZE_END);
    gtk_widget_set_tooltip_text(button, tooltip);
    g_signal_connect_swapped(button, "clicked", clicked, data);
    return button;
}

void lu_proof_label_set(GtkWidget *label, LuProof proof, LuObjective goal)
{
    const gboolean proven = proof == LU_PROOF_PROVEN;
    g_autofree char *proven_for = goal == LU_OBJECTIVE_TRADEOFF
                                      ? g_strdup(_("✓ Trade-offs proven"))
                                      : g_strdup_printf(_("✓ Proven for “%s”"), lu_goal_name(goal));
    gtk_label_set_text(GTK_LABEL(label), proven                   ? proven_for
                                         : proof == LU_PROOF_OPEN ? _("Not proven")
                                                                  : _("Searching…"));
    gtk_widget_set_tooltip_text(
        label, proven ? lu_goal_proof(goal) : _("The best found so far. Better orders may exist."));
    lu_set_style(label, "success", proven);
    lu_set_style(label, "dim-label", !proven);
}

LuColumn lu_idle_column(void)
{
    return (LuColumn){.title = lu_figure_name(LU_FIGURE_IDLE),
                      .subtitle = "SI",
                      .tooltip = _("How long machines and carts do not work, all added up")};
}

LuColumn lu_tardiness_column(void)
{
    return (LuColumn){.title = lu_figure_name(LU_FIGURE_TARDINESS),
                      .subtitle = "SL",
                      .tooltip = _("How late each late job is, times its weight, all added up")};
}

static void map(GtkWidget *widget)
{
    LuTab *self = LU_TAB(widget);
    lu_results_set_shown(self->results, self->kind->study);
    GTK_WIDGET_CLASS(lu_tab_parent_class)->map(widget);
    refresh(self);
}

static void unmap(GtkWidget *widget)
{
    LuTab *self = LU_TAB(widget);
    GTK_WIDGET_CLASS(lu_tab_parent_class)->unmap(widget);
    if (lu_results_get_shown(self->results) == self->kind->study)
        lu_results_set_shown(self->results, LU_STUDY_NONE);
    if (self->kind->leave)
        self->kind->leave(self->state);
}

static void dispose(GObject *object)
{
    LuTab *self = LU_TAB(object);
    g_clear_pointer(&self->body, gtk_widget_unparent);
    g_clear_pointer(&self->empty, gtk_widget_unparent);
    G_OBJECT_CLASS(lu_tab_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    LuTab *self = LU_TAB(object);
    if (self->kind->clear)
        self->kind->clear(self->state);
    g_free(self->state);
    g_object_unref(self->results);
    G_OBJECT_CLASS(lu_tab_parent_class)->finalize(object);
}

static void lu_tab_class_init(LuTabClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    widget_class->map = map;
    widget_class->unmap = unmap;
    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
}

static GtkWidget *notice_new(void)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "justify", GTK_JUSTIFY_CENTER, "visible", FALSE,
                     "valign", GTK_ALIGN_CENTER, "can-target", FALSE, NULL);
    gtk_widget_add_css_class(label, "dim-label");
    lu_set_margins(label, 24, 0);
    return label;
}

static void lu_tab_init(LuTab *self)
{
    self->toolbar = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    gtk_widget_add_css_class(self->toolbar, "tab-tools");
    self->hint = notice_new();
    gtk_widget_set_margin_top(self->hint, 56); /* clear of a header and one row */
    self->overlay = g_object_new(GTK_TYPE_OVERLAY, "vexpand", TRUE, NULL);
    gtk_overlay_add_overlay(GTK_OVERLAY(self->overlay), self->hint);

    self->body = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(self->body), self->toolbar);
    gtk_box_append(GTK_BOX(self->body), self->overlay);
    gtk_widget_set_parent(self->body, GTK_WIDGET(self));
    self->empty = notice_new();
    gtk_widget_set_parent(self->empty, GTK_WIDGET(self));
}
