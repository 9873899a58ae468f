/* What the parts of the job table share. A row is a position in the sequence, and a column an
 * index into `columns`. The cursor's row is that of the document's lead job. */
#pragma once

#include "core/model/sequence.h"
#include "ui/widgets/compat/composition.h"
#include "ui/widgets/jobs/job-table.h"

#define LU_NO_ROW G_MAXUINT

typedef enum { LU_DRAG_NONE, LU_DRAG_SELECT, LU_DRAG_ARMED, LU_DRAG_MOVE } LuTableDrag;

struct _LuJobTable {
    GtkWidget parent_instance;
    LuDocument *document;
    GListModel *rows;
    LuColumns columns;
    guint requested_columns, used_columns;

    /* Geometry, before scrolling. The row numbers end at edges[0]; they and the names stay put. */
    GtkAdjustment *adjustments[2]; /* by GtkOrientation */
    int widths[G_N_ELEMENTS(((LuColumns *)NULL)->at)];
    int edges[G_N_ELEMENTS(((LuColumns *)NULL)->at) + 1];
    int row_height;
    int last_column_x; /* in view: "Late by" stays at the right edge when there is room for that */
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
    gboolean arrows_commit; /* the edit began by typing over the cell */
    guint edited_id;        /* the job's */
    LuPlan *untouched;      /* the plan just after a job was added, which Escape takes back */
    gboolean is_spare;      /* that job was not asked for: Enter or Tab ran past the last row */

    char *cut_text;  /* what Cut last put on the clipboard for whole jobs, or NULL */
    GArray *cut_ids; /* guint: those jobs, which pasting that text moves */

    GtkWidget *menu;
    LuTableDrag drag;
    double pointer_x, pointer_y;
    guint drop_gap; /* the row that moved jobs would go in front of */
    guint scroll_tick;
};

static inline guint lu_table_row_count(LuJobTable *self)
{
    return g_list_model_get_n_items(self->rows);
}

static inline const LuPlan *lu_table_plan(LuJobTable *self)
{
    return lu_document_get_plan(self->document);
}

static inline guint lu_table_cursor_row(LuJobTable *self)
{
    const guint lead = lu_document_get_lead(self->document);
    return lead != LU_NO_JOB ? lu_plan_position_of(lu_table_plan(self), lead) : 0;
}

/* job-table-layout.c */
#define LU_CELL_PADDING 6
void lu_table_measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                      int *natural, int *minimum_baseline, int *natural_baseline);
void lu_table_allocate(GtkWidget *widget, int width, int height, int baseline);
/* For the text of cells: one line, with digits of one width. */
PangoLayout *lu_table_new_layout(LuJobTable *self);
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

/* job-table-cursor.c */
/* Ends any edit and moves the cursor, within the table; FALSE when the edit was refused. */
gboolean lu_table_move_cursor(LuJobTable *self, gint64 row, gint64 column, gboolean extend);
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
