/* Draws the rows and columns that are in view. */
#include "ui/widgets/jobs/job-table-private.h"

#include "ui/document/job-colours.h"
#include "ui/widgets/common/paint.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

typedef struct {
    LuJobTable *table;
    GtkSnapshot *snapshot;
    PangoLayout *layout;
    int width, height;
    int left, right; /* the stretch that the columns being drawn are clipped to */
    guint first_row, end_row;
    guint first_selected, last_selected; /* columns */
    GdkRGBA text, faint, line, shade, accent, late, at_risk;
} Canvas;

static GdkRGBA with_alpha(GdkRGBA color, float alpha)
{
    color.alpha *= alpha;
    return color;
}

static void fill(const Canvas *canvas, GdkRGBA color, int x, int y, int width, int height)
{
    gtk_snapshot_append_color(canvas->snapshot, &color, &GRAPHENE_RECT_INIT(x, y, width, height));
}

static void draw_text(const Canvas *canvas, const char *text, GdkRectangle area, gboolean at_left,
                      const GdkRGBA *color)
{
    if (area.width <= 4 * LU_CELL_PADDING)
        return;
    PangoRectangle extent;
    pango_layout_set_width(canvas->layout, MAX(area.width - 2 * LU_CELL_PADDING, 1) * PANGO_SCALE);
    pango_layout_set_alignment(canvas->layout, at_left ? PANGO_ALIGN_LEFT : PANGO_ALIGN_RIGHT);
    pango_layout_set_text(canvas->layout, text, -1);
    pango_layout_get_pixel_extents(canvas->layout, NULL, &extent);
    const int top = area.y + (area.height - extent.height) / 2;
    gtk_snapshot_save(canvas->snapshot);
    gtk_snapshot_translate(canvas->snapshot, &GRAPHENE_POINT_INIT(area.x + LU_CELL_PADDING, top));
    gtk_snapshot_append_layout(canvas->snapshot, canvas->layout, color);
    gtk_snapshot_restore(canvas->snapshot);
}

/* Names and dates do; numbers line up on the right. */
static gboolean reads_from_left(LuJobTable *table, LuColumn column)
{
    const gboolean is_moment = column.kind == LU_COLUMN_DUE || column.kind == LU_COLUMN_RELEASE ||
                               column.kind == LU_COLUMN_ENDS;
    return lu_column_is_text(column) || (is_moment && lu_table_plan(table)->clock != NULL);
}

static void draw_icon(const Canvas *canvas, const char *name, const graphene_rect_t *box,
                      LuColor color)
{
    GtkWidget *widget = GTK_WIDGET(canvas->table);
    g_autoptr(GtkIconPaintable) icon = gtk_icon_theme_lookup_icon(
        gtk_icon_theme_get_for_display(gtk_widget_get_display(widget)), name, NULL,
        (int)box->size.width, gtk_widget_get_scale_factor(widget), GTK_TEXT_DIR_LTR, 0);
    const GdkRGBA ink = {color.red, color.green, color.blue, color.alpha};
    gtk_snapshot_save(canvas->snapshot);
    gtk_snapshot_translate(canvas->snapshot, &box->origin);
    gtk_symbolic_paintable_snapshot_symbolic(GTK_SYMBOLIC_PAINTABLE(icon), canvas->snapshot,
                                             box->size.width, box->size.height, &ink, 1);
    gtk_snapshot_restore(canvas->snapshot);
}

static const char *icon_of_fixed_job(const LuJob *job, const LuPlan *plan)
{
    if (lu_job_is_finished(plan, job))
        return "object-select-symbolic";
    return job->records == NULL || (plan->passing && job->pinned) ? "view-pin-symbolic"
                                                                  : "media-playback-start-symbolic";
}

static void draw_number(const Canvas *canvas, guint row, const GdkRGBA *color)
{
    LuJobTable *table = canvas->table;
    GdkRectangle area = lu_table_cell_area(table, row, 0);
    char number[16];
    g_snprintf(number, sizeof number, "%u", lu_table_position(table, row) + 1);
    area.x = -LU_CELL_PADDING;
    area.width = table->edges[0] - (table->row_height - 10) + LU_CELL_PADDING;
    draw_text(canvas, number, area, FALSE, color);
}

/* The row's number, and the job's colour with a mark if it is pinned or under way. */
static void draw_row_head(const Canvas *canvas, guint row)
{
    LuJobTable *table = canvas->table;
    const guint index = lu_table_job_in(table, row);
    const GdkRectangle area = lu_table_cell_area(table, row, 0);
    const int side = table->row_height - 10;
    const gboolean selected = lu_document_is_selected(table->document, index);
    if (selected)
        fill(canvas, with_alpha(canvas->accent, 0.2F), 0, area.y, table->edges[0], area.height);
    draw_number(canvas, row, selected ? &canvas->text : &canvas->faint);

    const LuColor color = lu_document_job_color(table->document, index);
    graphene_rect_t box = GRAPHENE_RECT_INIT(table->edges[0] - side - 2, area.y + 5, side, side);
    lu_snapshot_swatch(canvas->snapshot, &box, 4, color);

    const LuJob *job = lu_plan_job(lu_table_plan(table), index);
    if (job->pinned || job->records != NULL)
        draw_icon(canvas, icon_of_fixed_job(job, lu_table_plan(table)),
                  graphene_rect_inset(&box, 2, 2), lu_label_color(color));
}

/* Text in a cell that is partly hidden ends in an ellipsis, so that 120 cannot pass for 20. */
static GdkRectangle part_in_view(const Canvas *canvas, guint row, guint column)
{
    GdkRectangle area = lu_table_cell_area(canvas->table, row, column);
    const int right = MIN(area.x + area.width, canvas->right);
    area.x = MAX(area.x, canvas->left);
    area.width = right - area.x;
    return area;
}

static const GdkRGBA *ink_of(const Canvas *canvas, LuColumn column, guint position)
{
    if (column.kind != LU_COLUMN_LATE && column.kind != LU_COLUMN_MARGIN)
        return &canvas->text;
    if (lu_schedule_lateness(lu_table_schedule(canvas->table), position) > 0)
        return &canvas->late;
    return lu_is_at_risk(lu_table_risk(canvas->table), position) ? &canvas->at_risk
                                                                 : &canvas->faint;
}

static void draw_cell(const Canvas *canvas, guint row, guint index)
{
    LuJobTable *table = canvas->table;
    const LuColumn column = table->columns.at[index];
    const GdkRectangle area = part_in_view(canvas, row, index);
    if (area.width <= 0)
        return;
    if (index >= lu_columns_editable_count(&table->columns))
        fill(canvas, canvas->shade, area.x, area.y, area.width, area.height);
    fill(canvas, canvas->line, area.x + area.width - 1, area.y, 1, area.height);
    if (row == lu_table_row_count(table))
        return;
    if (lu_document_is_selected(table->document, lu_table_job_in(table, row))) {
        const gboolean in_block = index >= canvas->first_selected && index <= canvas->last_selected;
        fill(canvas, with_alpha(canvas->accent, in_block ? 0.2F : 0.07F), area.x, area.y,
             area.width, area.height);
    }
    const guint position = lu_table_position(table, row);
    g_autofree char *label =
        lu_column_label_with_risk(column, lu_table_schedule(table), lu_table_risk(table), position);
    draw_text(canvas, label, area, reads_from_left(table, column),
              ink_of(canvas, column, position));
}

static void draw_cursor(const Canvas *canvas)
{
    LuJobTable *table = canvas->table;
    if (!gtk_widget_is_focus(table->editor))
        return;
    const GdkRectangle area = lu_table_cell_area(table, lu_table_cursor_row(table), table->column);
    GskRoundedRect outline;
    gsk_rounded_rect_init_from_rect(
        &outline, &GRAPHENE_RECT_INIT(area.x, area.y, area.width, area.height), 2);
    const GdkRGBA colors[] = {canvas->accent, canvas->accent, canvas->accent, canvas->accent};
    gtk_snapshot_append_border(canvas->snapshot, &outline, (float[]){2, 2, 2, 2}, colors);
}

/* The columns from `first` up to `end`, clipped to the stretch from `left` to `right`. */
static void draw_columns(Canvas *canvas, guint first, guint end, int left, int right)
{
    LuJobTable *table = canvas->table;
    canvas->left = left;
    canvas->right = right;
    gtk_snapshot_push_clip(canvas->snapshot,
                           &GRAPHENE_RECT_INIT(left, 0, MAX(right - left, 0), canvas->height));
    for (guint index = first; index < end; index++) {
        GdkRectangle area = part_in_view(canvas, 0, index);
        area.y = 0;
        draw_text(canvas, lu_column_title(table->columns.at[index], lu_table_plan(table)), area,
                  reads_from_left(table, table->columns.at[index]), &canvas->faint);
    }

    gtk_snapshot_push_clip(
        canvas->snapshot, &GRAPHENE_RECT_INIT(0, table->row_height, canvas->width, canvas->height));
    for (guint row = canvas->first_row; row < canvas->end_row; row++) {
        if (first == 0 && row < lu_table_row_count(table))
            draw_row_head(canvas, row);
        else if (first == 0)
            draw_number(canvas, row, &canvas->faint);
        for (guint index = first; index < end; index++)
            draw_cell(canvas, row, index);
        fill(canvas, canvas->line, 0, lu_table_cell_area(table, row + 1, 0).y - 1, canvas->width,
             1);
    }
    if (table->column >= first && table->column < end)
        draw_cursor(canvas);
    if (table->drop_gap != LU_NO_ROW)
        fill(canvas, canvas->accent, 0, lu_table_cell_area(table, table->drop_gap, 0).y - 2,
             canvas->width, 4);
    gtk_snapshot_pop(canvas->snapshot);
    gtk_snapshot_pop(canvas->snapshot);
}

static void draw_invitation(const Canvas *canvas)
{
    const int margin = 4 * LU_CELL_PADDING;
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(
        GTK_WIDGET(canvas->table),
        lu_plan_job_count(lu_table_plan(canvas->table)) > 0
            ? _("No job matches the filter.")
            : _("No jobs yet.\n\nType the first job’s name, with Tab for the next cell and Enter "
                "for "
                "the next job. You can also paste rows from a spreadsheet, or drop a file here."));
    pango_layout_set_width(layout, MAX(canvas->width - 2 * margin, 1) * PANGO_SCALE);
    pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    gtk_snapshot_save(canvas->snapshot);
    gtk_snapshot_translate(canvas->snapshot,
                           &GRAPHENE_POINT_INIT(margin, 4 * canvas->table->row_height));
    gtk_snapshot_append_layout(canvas->snapshot, layout, &canvas->faint);
    gtk_snapshot_restore(canvas->snapshot);
}

static void pick_colors(Canvas *canvas)
{
    const gboolean contrast = adw_style_manager_get_high_contrast(adw_style_manager_get_default());
    GtkStyleContext *style = gtk_widget_get_style_context(GTK_WIDGET(canvas->table));
    gtk_style_context_get_color(style, &canvas->text);
    gtk_style_context_lookup_color(style, "accent_color", &canvas->accent);
    gtk_style_context_lookup_color(style, "error_color", &canvas->late);
    gtk_style_context_lookup_color(style, "warning_color", &canvas->at_risk);
    canvas->faint = with_alpha(canvas->text, contrast ? 1 : 0.66F);
    canvas->line = with_alpha(canvas->text, contrast ? 0.4F : 0.09F);
    canvas->shade = with_alpha(canvas->text, 0.035F);
}

void lu_table_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    LuJobTable *self = LU_JOB_TABLE(widget);
    g_autoptr(PangoLayout) layout = lu_table_new_layout(self);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_auto_dir(layout, FALSE);
    Canvas canvas = {
        .table = self,
        .snapshot = snapshot,
        .layout = layout,
        .width = gtk_widget_get_width(widget),
        .height = gtk_widget_get_height(widget),
        .first_row = lu_table_row_at(self, self->row_height),
    };
    const guint rows_in_view = canvas.height / self->row_height + 1;
    canvas.end_row =
        MIN(canvas.first_row + rows_in_view, lu_table_row_count(self) + lu_table_is_adding(self));
    lu_table_selected_columns(self, &canvas.first_selected, &canvas.last_selected);
    pick_colors(&canvas);

    draw_columns(&canvas, 0, 1, 0, self->edges[1]);
    draw_columns(&canvas, 1, self->first_held, self->edges[1], self->held_x);
    draw_columns(&canvas, self->first_held, self->columns.count, self->held_x, canvas.width);
    const GdkRGBA rule = with_alpha(canvas.text, 0.2F);
    fill(&canvas, rule, 0, self->row_height - 1, canvas.width, 1);
    if (self->edges[self->first_held] > self->held_x) {
        fill(&canvas, rule, self->edges[1] - 1, 0, 1, canvas.height);
        fill(&canvas, rule, self->held_x - 1, 0, 1, canvas.height);
    }
    if (lu_table_row_count(self) == 0)
        draw_invitation(&canvas);
    if (self->editing)
        gtk_widget_snapshot_child(widget, self->editor, snapshot);
}
