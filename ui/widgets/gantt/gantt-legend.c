#include "ui/widgets/gantt/gantt-legend.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>
#include <math.h>

#include "ui/chart/colouring.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/gantt/gantt-view-private.h"

static void add_key(GPtrArray *keys, const char *sign, LuColor color, const char *name)
{
    g_ptr_array_add(
        keys, g_markup_printf_escaped("<span foreground=\"#%06x\" size=\"larger\">%s</span> %s",
                                      lu_color_to_rgb(color), sign, name));
}

static void show_keys(GtkLabel *label)
{
    LuGanttState *state = g_object_get_data(G_OBJECT(label), "lu-state");
    g_autoptr(GPtrArray) shown = lu_gantt_state_list_shown(state);
    g_autoptr(GPtrArray) keys = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    g_autoptr(LuColouring) colouring =
        shown->len > 0 ? lu_colouring_new(shown->pdata[0], lu_gantt_state_get_colouring(state))
                       : NULL;
    const LuTheme *theme = lu_gantt_theme();
    const guint marks = lu_gantt_state_get_marks_in_use(state);
    const gboolean is_solid = shown->len > 1 && lu_colours_outcomes(shown->pdata[0], theme);
    gboolean has_late_jobs = FALSE;
    for (guint i = 0; i < shown->len; i++)
        has_late_jobs |= ((const LuSchedule *)shown->pdata[i])->totals.late_jobs > 0;

    if (has_late_jobs && !g_str_equal(colouring->choice, LU_COLOUR_BY_LATENESS))
        add_key(keys, is_solid ? "■" : "▂", lu_theme_fill(theme, LU_SLOT_LATE), _("Late"));
    const LuRisk *risk = shown->len > 0 ? lu_gantt_state_get_risk(state, shown->pdata[0]) : NULL;
    guint safe = 0;
    while (risk && safe < risk->schedule->length && !lu_is_at_risk(risk, safe))
        safe++;
    if ((marks & LU_MARK_AT_RISK) || (risk && safe < risk->schedule->length))
        add_key(keys, is_solid ? "■" : "┅",
                lu_theme_fill(theme, is_solid ? LU_SLOT_AT_RISK_BAR : LU_SLOT_AT_RISK),
                _("At risk"));
    if (marks & LU_MARK_RESCUED)
        add_key(keys, is_solid ? "■" : "▔", theme->good, _("Comes on time"));
    if (marks & LU_MARK_MOVED)
        add_key(keys, "▭", theme->text, _("Moved"));
    for (guint i = 0; colouring && i < colouring->keys->len; i++) {
        const LuColourKey *key = &g_array_index(colouring->keys, LuColourKey, i);
        const LuColor fill = lu_theme_fill(theme, key->slot);
        const gboolean is_lost = lu_fill_needs_edge(theme, fill);
        add_key(keys, is_lost ? "□" : "■",
                is_lost    ? theme->faint_text
                : is_solid ? lu_outcome_backdrop(theme, key->slot)
                           : fill,
                key->name);
    }
    g_autofree char *line = g_strjoinv("   ", (char **)keys->pdata);
    g_autofree char *column = g_strjoinv("\n", (char **)keys->pdata);
    if (!g_str_equal(gtk_label_get_label(label), line)) {
        gtk_label_set_markup(label, line);
        /* The line is cut short in a narrow window. */
        gtk_widget_set_tooltip_markup(GTK_WIDGET(label), keys->len > 1 ? column : NULL);
    }
}

GtkWidget *lu_gantt_legend_new(LuGanttState *state)
{
    GtkWidget *label = lu_label_new("", "gantt-legend");
    g_object_set(label, "ellipsize", PANGO_ELLIPSIZE_END, "single-line-mode", TRUE,
                 "max-width-chars", 1, "hexpand", TRUE, NULL);
    g_signal_connect_object(state, "shown-changed", G_CALLBACK(show_keys), label,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark", G_CALLBACK(show_keys),
                            label, G_CONNECT_SWAPPED);
    g_object_set_data_full(G_OBJECT(label), "lu-state", g_object_ref(state), g_object_unref);
    show_keys(GTK_LABEL(label));
    return label;
}
