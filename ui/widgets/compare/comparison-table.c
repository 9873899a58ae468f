#include "ui/widgets/compare/comparison-table.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"

static GtkWidget *figure_new(const LuCompared *entry, LuFigureKind kind)
{
    const LuPlan *plan = lu_schedule_plan(entry->schedule);
    const LuFigure *figure = &entry->figures[kind];
    LuText value = lu_label_figure(plan, kind, figure->value);
    LuText change = lu_label_rough_change(plan, kind, figure->change);
    g_autofree char *marked = g_strconcat(value.str, figure->best ? " ★" : "", NULL);

    GtkWidget *cell =
        g_object_new(GTK_TYPE_BOX, "spacing", 4, "accessible-role", GTK_ACCESSIBLE_ROLE_CELL, NULL);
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

GtkWidget *lu_comparison_table_new(const LuComparison *comparison)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 12, "accessible-role",
                                 GTK_ACCESSIBLE_ROLE_TABLE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid), "comparison-table");
    lu_set_accessible_name(grid, _("Totals, with their differences from the first order"));
    gtk_grid_attach(grid, lu_label_new(_("Totals"), "column-title"), 0, 0, 1, 1);
    int column = 1;
    for (LuFigureKind kind = 0; kind < LU_FIGURE_COUNT; kind++) {
        if (!lu_comparison_has_figure(comparison, kind))
            continue;
        GtkWidget *heading = lu_label_new(lu_figure_name(kind), "column-title");
        g_object_set(heading, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, "tooltip-text",
                     lu_figure_name(kind), NULL);
        gtk_grid_attach(grid, heading, column, 0, 1, 1);
        for (int i = 0; i < (int)comparison->count; i++)
            gtk_grid_attach(grid, figure_new(&comparison->entries[i], kind), column, 2 * i + 2, 1,
                            1);
        column++;
    }
    for (int i = 0; i < (int)comparison->count; i++) {
        GtkWidget *name = lu_label_new(comparison->entries[i].name, NULL);
        g_object_set(name, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 14, "max-width-chars",
                     32, "single-line-mode", TRUE, NULL);
        gtk_grid_attach(grid, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), 0, 2 * i + 1, column,
                        1);
        gtk_grid_attach(grid, name, 0, 2 * i + 2, 1, 1);
    }
    return GTK_WIDGET(grid);
}
