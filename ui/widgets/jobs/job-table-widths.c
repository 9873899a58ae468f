/* How wide each column has to be for its longest label. */
#include "ui/widgets/jobs/job-table-private.h"

PangoLayout *lu_table_new_layout(LuJobTable *self)
{
    PangoLayout *layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), NULL);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("tnum"));
    pango_layout_set_attributes(layout, attributes);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    return layout;
}

int lu_table_text_width(PangoLayout *layout, const char *text)
{
    int width = 0;
    pango_layout_set_text(layout, text, -1);
    pango_layout_get_pixel_size(layout, &width, NULL);
    return width;
}

/* Laying out every label would take longer than a frame, so labels are compared by the widths of
 * their characters: each of ASCII, one for all wide ones and one for the rest. */
enum { OTHER_NARROW = 128, OTHER_WIDE, CHARACTER_KINDS };

typedef struct {
    PangoLayout *layout;
    int advances[CHARACTER_KINDS]; /* 0 until measured */
} Ruler;

static int estimate_width(Ruler *ruler, const char *text)
{
    int width = 0;
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        const guint kind = (guchar)*text < OTHER_NARROW              ? (guchar)*text
                           : g_unichar_iswide(g_utf8_get_char(text)) ? OTHER_WIDE
                                                                     : OTHER_NARROW;
        if (ruler->advances[kind] == 0) {
            pango_layout_set_text(ruler->layout, text, (int)(g_utf8_next_char(text) - text));
            pango_layout_get_size(ruler->layout, &ruler->advances[kind], NULL);
        }
        width += ruler->advances[kind];
    }
    return width;
}

/* Of all jobs, so that a filter does not move the columns. */
static int widest_label(Ruler *ruler, const LuSchedule *schedule, LuColumn column)
{
    g_autofree char *longest = NULL;
    int widest = 0;
    for (guint position = 0; position < schedule->length; position++) {
        g_autofree char *label = lu_column_label(column, schedule, position);
        const int width = estimate_width(ruler, label);
        if (width > widest) {
            widest = width;
            lu_set_string(&longest, label);
        }
    }
    if (longest == NULL)
        return 0;
    /* Kerning can make another label a little wider. */
    const int laid_out = lu_table_text_width(ruler->layout, longest);
    return MAX(laid_out, PANGO_PIXELS_CEIL(widest)) + 2;
}

/* In digits. */
static int most_width(LuColumn column)
{
    return column.kind == LU_COLUMN_NAME ? 40 : lu_column_is_text(column) ? 18 : 30;
}

void lu_table_measure_columns(LuJobTable *self)
{
    g_autoptr(PangoLayout) layout = lu_table_new_layout(self);
    Ruler ruler = {.layout = layout};
    const int digit = lu_table_text_width(layout, "0");
    int line_height = 0;
    pango_layout_get_pixel_size(layout, NULL, &line_height);
    self->row_height = line_height + 10;

    for (guint index = 0; index < self->columns.count; index++) {
        const LuColumn column = self->columns.at[index];
        const int title = lu_table_text_width(layout, lu_column_title(column, lu_table_plan(self)));
        const int label = widest_label(&ruler, lu_table_schedule(self), column);
        /* A margin leaves room for the chance, which comes later. */
        const int least = (column.kind == LU_COLUMN_NAME     ? 7
                           : column.kind == LU_COLUMN_MARGIN ? 12
                                                             : 3) *
                          digit;
        const int width = MAX(MAX(MIN(title, 8 * digit), label), least);
        self->widths[index] = MIN(width, most_width(column) * digit) + 2 * LU_CELL_PADDING;
    }
    const guint count = lu_plan_job_count(lu_table_plan(self));
    self->edges[0] = (count >= 999 ? 4 : count >= 99 ? 3 : 2) * digit + self->row_height + 2;
    self->measured = TRUE;
}
