/* What the parts of the job table share. A row is an index into `rows`, and a column one into
 * `columns`. The cursor is in the row of the document's lead job, or in the blank row behind the
 * last, which becomes a job only when something is typed into it. */
#pragma once

#include "core/model/sequence.h"
#include "ui/widgets/compat/composition.h"
#include "ui/widgets/jobs/job-table.h"

#define LU_NO_ROW G_MAXUINT

typedef enum { LU_DRAG_NONE, LU_DRAG_SELECT, LU_DRAG_ARMED, LU_DRAG_MOVE } LuTableDrag;

struct _LuJobTable {
    GtkWidget parent_instance;
    LuDocument *document;
    GArray *rows; /* guint: positions in the sequence, ascending */
    LuColumns columns;
    char *filter_text;
    gboolean late_only;
    guint found_count;
    gboolean adding; /* the cursor has been put in the blank row */

    /* Geometry, before scrolling. The row numbers end at edges[0]; they and the names stay put. */
    GtkAdjustment *adjustments[2]; /* by GtkOrientation */
    int widths[LU_MAX_COLUMNS];
    int edges[LU_MAX_COLUMNS + 1];
    int row_height;
    guint first_held; /* the columns from this one on stay at the right edge, */
    int held_x;       /* which is from here on */
    gboolean measured, reveal_cursor;

    guint column;                    /* the cursor's */
    guint anchor_row, anchor_column; /* the fixed corner of the selected block */
    gboolean whole_rows;
    gboolean selecting; /* the table itself is changing the selection */
    guint tab_origin;   /* the column where a run of Tab began, which Enter returns to */

    /* The editor always has the focus, unseen until typing starts, so input methods work from
     * the first key. */
    GtkWidget *editor;
    GtkPopover *refusal;
    LuComposition *composition;
    gboolean editing, setting_text;
    gboolean arrows_commit;  /* the edit began by typing over the cell */
    guint edited_id;         /* the job's; LU_NO_JOB in the blank row */
    gboolean offering_clock; /* the text waits for the clock dialog */

    char *cut_text;  /* what Cut last put on the clipboard for whole jobs, or NULL */
    GArray *cut_ids; /* guint: those jobs, which pasting that text moves */

    GtkWidget *menu;
    LuTableDrag drag;
    double pointer_x, pointer_y;
    guint drop_gap; /* the row that moved jobs would go in front of */
    guint scroll_tick;
};

static inline const LuPlan *lu_table_plan(LuJobTable *self)
{
    return lu_document_get_plan(self->document);
}

/* Nullable. */
static inline const LuRisk *lu_table_risk(LuJobTable *self)
{
    return lu_document_get_risk(self->document, lu_document_get_schedule(self->document));
}

static inline const LuSchedule *lu_table_schedule(LuJobTable *self)
{
    return lu_document_get_schedule(self->document);
}

/* Without the blank row. */
static inline guint lu_table_row_count(LuJobTable *self)
{
    return self->rows->len;
}

/* For the blank row, the position that a new job would take. */
static inline guint lu_table_position(LuJobTable *self, guint row)
{
    return row < self->rows->len ? g_array_index(self->rows, guint, row)
                                 : lu_plan_job_count(lu_table_plan(self));
}

static inline guint lu_table_job_in(LuJobTable *self, guint row)
{
    return lu_plan_order(lu_table_plan(self))[lu_table_position(self, row)];
}

static inline gboolean lu_table_is_adding(LuJobTable *self)
{
    return self->adding || self->rows->len == 0;
}

static inline gboolean lu_table_is_filtered(LuJobTable *self)
{
    return *self->filter_text != '\0' || self->late_only;
}

/* job-table-rows.c */
void lu_table_list_rows(LuJobTable *self);
guint lu_table_cursor_row(LuJobTable *self);
void lu_table_set_adding(LuJobTable *self, gboolean adding);

/* job-table-widths.c */
#define LU_CELL_PADDING 5
/* For the text of cells: one line, with digits of one width. */
PangoLayout *lu_table_new_layout(LuJobTable *self);
int lu_table_text_width(PangoLayout *layout, const char *text);
void lu_table_measure_columns(LuJobTable *self);

/* job-table-layout.c */
void lu_table_measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                      int *natural, int *minimum_baseline, int *natural_baseline);
void lu_table_allocate(GtkWidget *widget, int width, int height, int baseline);
int lu_table_scrolled(LuJobTable *self, GtkOrientation orientation);
GdkRectangle lu_table_cell_area(LuJobTable *self, guint row, guint column);
/* The nearest row and column; the column is -1 over the row numbers. */
guint lu_table_row_at(LuJobTable *self, double y);
int lu_table_column_at(LuJobTable *self, double x);
void lu_table_reveal_cursor(LuJobTable *self);

/* job-table-draw.c */
void lu_table_snapshot(GtkWidget *widget, GtkSnapshot *snapshot);

/* job-table-commit.c */
/* Replaces the editor's text without starting an edit. */
void lu_table_set_text(LuJobTable *self, const char *text);
void lu_table_set_editing(LuJobTable *self, gboolean editing);
/* Of the cursor's cell, as it would be typed. */
char *lu_table_cell_text(LuJobTable *self);
/* Shows what the text so far would be taken for. */
void lu_table_show_reading(LuJobTable *self);
/* Like lu_job_table_commit(), but a date in a plan without a clock opens the clock dialog. */
gboolean lu_table_commit_by_key(LuJobTable *self);

/* job-table-cursor.c */
/* Ends any edit and moves the cursor, within the table; FALSE when the edit was refused. */
gboolean lu_table_move_cursor(LuJobTable *self, gint64 row, gint64 column, gboolean extend);
gboolean lu_table_move_to_blank_row(LuJobTable *self, gint64 column);
void lu_table_toggle_row(LuJobTable *self, guint row, gboolean whole_rows);
void lu_table_select_all(LuJobTable *self);
void lu_table_selected_columns(LuJobTable *self, guint *first, guint *last);
void lu_table_follow_selection(LuJobTable *self);
void lu_table_describe_cursor(LuJobTable *self);

/* job-table-editor.c */
void lu_table_init_editor(LuJobTable *self);
/* Edits the cursor's cell from its present text. */
void lu_table_begin_edit(LuJobTable *self);

/* job-table-keys.c */
void lu_table_init_keys(LuJobTable *self);

/* job-table-pointer.c */
void lu_table_init_pointer(LuJobTable *self);
void lu_table_show_menu(LuJobTable *self, const GdkRectangle *place);
/* FALSE when no drag was under way. */
gboolean lu_table_cancel_drag(LuJobTable *self);

/* job-table-clipboard.c */
void lu_table_copy(LuJobTable *self);
void lu_table_cut(LuJobTable *self);
void lu_table_paste(LuJobTable *self);
/* Deletes the jobs if their names are selected, else empties the cells. */
void lu_table_erase(LuJobTable *self);
