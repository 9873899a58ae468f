#include "ui/widgets/compare/comparison-table.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"

#define NAMES_SHOWN 30
#define NAMES_IN_TOOLTIP 150

enum { NAME, FIRST_FIGURE };

static GtkWidget *figure_new(const LuCompared *entry, LuFigureKind kind)
{
    const LuPlan *plan = lu_schedule_plan(entry->schedule);
    const LuFigure *figure = &entry->figures[kind];
    LuText value = lu_label_figure(plan, kind, figure->value);
    LuText change = lu_label_figure_change(plan, kind, figure->change);
    g_autofree char *marked = g_strconcat(value.str, figure->best ? " ★" : "", NULL);

    GtkWidget *cell =
        g_object_new(GTK_TYPE_BOX, "spacing", 6, "accessible-role", GTK_ACCESSIBLE_ROLE_CELL, NULL);
    gtk_widget_add_css_class(cell, "numeric");
    gtk_box_append(GTK_BOX(cell), lu_label_new(marked, figure->best ? "strong-figure" : NULL));
    if (figure->change != 0)
        gtk_box_append(GTK_BOX(cell),
                       lu_label_new(change.str, lu_figure_improves(kind, figure->change)
                                                    ? "success"
                                                    : "error"));
    g_autofree char *name =
        g_strdup_printf("%s, %s: %s %s", entry->name, lu_figure_name(kind), marked, change.str);
    lu_set_accessible_name(cell, g_strchomp(name));
    if (figure->best)
        gtk_widget_set_tooltip_text(cell, _("The best of these orders"));
    return cell;
}

static char *describe_jobs(const LuCompared *entry, gboolean now_late, guint most)
{
    const GArray *jobs = now_late ? entry->now_late : entry->now_on_time;
    g_autofree char *names = lu_describe_jobs(lu_schedule_plan(entry->schedule),
                                              &g_array_index(jobs, guint, 0), jobs->len, most);
    return g_strdup_printf(now_late ? g_dngettext(GETTEXT_PACKAGE, "%u job becomes late: %s",
                                                  "%u jobs become late: %s", jobs->len)
                                    : g_dngettext(GETTEXT_PACKAGE, "%u job becomes on time: %s",
                                                  "%u jobs become on time: %s", jobs->len),
                           jobs->len, names);
}

static void add_jobs(GtkWidget *line, const LuCompared *entry, gboolean now_late)
{
    if ((now_late ? entry->now_late : entry->now_on_time)->len == 0)
        return;
    g_autofree char *some = describe_jobs(entry, now_late, NAMES_SHOWN);
    g_autofree char *all = describe_jobs(entry, now_late, NAMES_IN_TOOLTIP);
    GtkWidget *label = lu_label_new(some, now_late ? "error" : "success");
    g_object_set(label, "ellipsize", PANGO_ELLIPSIZE_END, "single-line-mode", TRUE, "tooltip-text",
                 all, NULL);
    gtk_box_append(GTK_BOX(line), label);
}

/* Two rows of the grid: the totals, and under them the jobs whose lateness changes. */
static void add_entry(GtkGrid *grid, const LuCompared *entry, int row)
{
    GtkWidget *name = lu_label_new(entry->name, NULL);
    g_object_set(name, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 17, "max-width-chars", 24,
                 "single-line-mode", TRUE, NULL);
    gtk_grid_attach(grid, name, NAME, row, 1, 1);
    for (LuFigureKind kind = 0; kind < LU_FIGURE_COUNT; kind++)
        gtk_grid_attach(grid, figure_new(entry, kind), FIRST_FIGURE + (int)kind, row, 1, 1);
    if (entry->now_late->len + entry->now_on_time->len == 0)
        return;

    /* An overlay's extra child asks for no width, so long lists do not stretch the columns. */
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 18);
    add_jobs(line, entry, TRUE);
    add_jobs(line, entry, FALSE);
    GtkWidget *holder = g_object_new(GTK_TYPE_OVERLAY, "child", gtk_label_new(" "), NULL);
    gtk_widget_add_css_class(holder, "changed-jobs");
    gtk_overlay_add_overlay(GTK_OVERLAY(holder), line);
    gtk_grid_attach(grid, holder, FIRST_FIGURE, row + 1, LU_FIGURE_COUNT, 1);
}

GtkWidget *lu_comparison_table_new(const LuComparison *comparison)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 16, "accessible-role",
                                 GTK_ACCESSIBLE_ROLE_TABLE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid), "comparison-table");
    lu_set_accessible_name(grid, _("Totals, with their differences from the first order"));
    gtk_grid_attach(grid, lu_label_new(_("Order"), "column-title"), NAME, 0, 1, 1);
    for (LuFigureKind kind = 0; kind < LU_FIGURE_COUNT; kind++) {
        GtkWidget *heading = lu_label_new(lu_figure_name(kind), "column-title");
        gtk_widget_set_hexpand(heading, TRUE);
        gtk_grid_attach(grid, heading, FIRST_FIGURE + (int)kind, 0, 1, 1);
    }
    for (int i = 0; i < (int)comparison->count; i++) {
        GtkWidget *rule = gtk_separator_new(GTK_ORIENTATION_HORIZONTAL);
        gtk_grid_attach(grid, rule, NAME, 3 * i + 1, FIRST_FIGURE + LU_FIGURE_COUNT, 1);
        add_entry(grid, &comparison->entries[i], 3 * i + 2);
    }
    return GTK_WIDGET(grid);
}
