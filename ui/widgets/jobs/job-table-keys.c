/* A spreadsheet's keys. Whatever is not taken here goes to the editor as typing. */
#include "ui/widgets/jobs/job-table-private.h"

#include "ui/document/job-edits.h"

/* Folds the keypad's keys into the main ones. */
static guint plain_key(guint key)
{
    if (key >= GDK_KEY_KP_Home && key <= GDK_KEY_KP_End)
        return key - GDK_KEY_KP_Home + GDK_KEY_Home;
    switch (key) {
    case GDK_KEY_KP_Enter:
    case GDK_KEY_ISO_Enter:
        return GDK_KEY_Return;
    case GDK_KEY_ISO_Left_Tab:
    case GDK_KEY_KP_Tab:
        return GDK_KEY_Tab;
    case GDK_KEY_KP_Delete:
        return GDK_KEY_Delete;
    default:
        return gdk_keyval_to_lower(key);
    }
}

static void go_to_next_row(LuJobTable *self, guint column)
{
    const guint next = lu_table_cursor_row(self) + 1;
    if (next >= lu_table_row_count(self))
        lu_table_move_to_blank_row(self, column);
    else
        lu_table_move_cursor(self, next, column, FALSE);
}

static void press_enter(LuJobTable *self, gboolean backwards)
{
    if (!lu_table_commit_by_key(self))
        return;
    if (backwards)
        lu_table_move_cursor(self, (gint64)lu_table_cursor_row(self) - 1, self->column, FALSE);
    else
        go_to_next_row(self, self->tab_origin);
}

/* Runs through the cells that can be edited. FALSE lets the focus leave, before the first. */
static gboolean press_tab(LuJobTable *self, gboolean backwards)
{
    if (!lu_table_commit_by_key(self))
        return TRUE;
    const guint row = lu_table_cursor_row(self);
    const guint last = lu_columns_editable_count(&self->columns) - 1;
    const guint origin = self->tab_origin;
    if (lu_table_row_count(self) == 0 || (backwards && row == 0 && self->column == 0))
        return FALSE;
    if (backwards && self->column == 0) {
        lu_table_move_cursor(self, row - 1, last, FALSE);
    } else if (!backwards && self->column >= last) {
        go_to_next_row(self, 0);
    } else {
        lu_table_move_cursor(self, row, (gint64)self->column + (backwards ? -1 : 1), FALSE);
        self->tab_origin = MIN(origin, self->column);
    }
    return TRUE;
}

static gboolean press_escape(LuJobTable *self)
{
    if (lu_table_cancel_drag(self) || lu_job_table_cancel(self))
        return TRUE;
    if (!self->adding || lu_table_row_count(self) == 0)
        return FALSE;
    lu_job_table_drop_spare_row(self);
    return TRUE;
}

static gboolean navigate(LuJobTable *self, guint key, gboolean far, gboolean extend)
{
    /* First, since under a filter the edit can change which jobs have rows. */
    if (!lu_job_table_commit(self))
        return TRUE;
    const gint64 step = far ? G_MAXINT : 1;
    const gint64 page = MAX(gtk_widget_get_height(GTK_WIDGET(self)) / self->row_height - 2, 1);
    gint64 row = lu_table_cursor_row(self);
    gint64 column = self->column;
    if (key == GDK_KEY_Up || key == GDK_KEY_Down) {
        row += key == GDK_KEY_Up ? -step : step;
    } else if (key == GDK_KEY_Left || key == GDK_KEY_Right) {
        column += key == GDK_KEY_Left ? -step : step;
    } else if (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down) {
        row += key == GDK_KEY_Page_Up ? -page : page;
    } else if (key == GDK_KEY_Home || key == GDK_KEY_End) {
        column = key == GDK_KEY_Home ? 0 : lu_columns_editable_count(&self->columns) - 1;
        if (key == GDK_KEY_Home)
            gtk_adjustment_set_value(self->adjustments[GTK_ORIENTATION_HORIZONTAL], 0);
        row = !far ? row : key == GDK_KEY_Home ? 0 : G_MAXINT;
    } else {
        return FALSE;
    }
    lu_table_move_cursor(self, row, column, extend);
    return TRUE;
}

static gboolean press_with_control(LuJobTable *self, guint key)
{
    switch (key) {
    case GDK_KEY_a:
        lu_table_select_all(self);
        return TRUE;
    case GDK_KEY_c:
    case GDK_KEY_Insert:
        lu_table_copy(self);
        return TRUE;
    case GDK_KEY_x:
        lu_table_cut(self);
        return TRUE;
    case GDK_KEY_v:
        lu_table_paste(self);
        return TRUE;
    case GDK_KEY_Delete:
    case GDK_KEY_minus:
        lu_jobs_delete(self->document);
        return TRUE;
    default:
        return FALSE;
    }
}

static gboolean press_outside_edit(LuJobTable *self, guint key, gboolean shift)
{
    if (key == GDK_KEY_Delete) {
        lu_table_erase(self);
    } else if (key == GDK_KEY_BackSpace) {
        lu_table_begin_edit(self);
        gtk_editable_set_text(GTK_EDITABLE(self->editor), "");
    } else if (key == GDK_KEY_Insert) {
        (shift ? lu_table_paste : lu_job_table_add_job)(self);
    } else if (key == GDK_KEY_space && shift) {
        self->whole_rows = TRUE;
        lu_table_move_cursor(self, lu_table_cursor_row(self), self->column, TRUE);
    } else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && shift)) {
        const GdkRectangle cell = lu_table_cell_area(self, lu_table_cursor_row(self), self->column);
        lu_table_show_menu(self, &cell);
    } else {
        return FALSE;
    }
    return TRUE;
}

static gboolean press(LuJobTable *self, guint key, gboolean control, gboolean shift)
{
    if (key == GDK_KEY_Escape)
        return press_escape(self);
    if (key == GDK_KEY_Tab)
        return !control && press_tab(self, shift);
    if (key == GDK_KEY_Return) {
        press_enter(self, shift);
        return TRUE;
    }
    if (key == GDK_KEY_F2) {
        lu_table_begin_edit(self);
        return TRUE;
    }
    if (self->editing) {
        const gboolean sideways = key == GDK_KEY_Left || key == GDK_KEY_Right;
        const gboolean leaves = key == GDK_KEY_Up || key == GDK_KEY_Down ||
                                (sideways && self->arrows_commit && !control && !shift);
        return leaves && navigate(self, key, control, shift);
    }
    return navigate(self, key, control, shift) ||
           (control ? press_with_control(self, key) : press_outside_edit(self, key, shift));
}

/* Under a Korean or Russian layout, Ctrl+C is still the key where a Latin layout has C. */
static guint latin_key(GdkEvent *event, guint key)
{
    for (const char *letter = "acvx"; *letter != '\0'; letter++) {
        if (gdk_key_event_matches(event, *letter, GDK_CONTROL_MASK) != GDK_KEY_MATCH_NONE)
            return *letter;
    }
    return key;
}

static gboolean on_key_pressed(GtkEventController *controller, guint key, guint code G_GNUC_UNUSED,
                               GdkModifierType state, LuJobTable *self)
{
    GdkEvent *event = gtk_event_controller_get_current_event(controller);
    if (!gtk_widget_is_focus(self->editor) || lu_composition_takes_key(self->composition, event) ||
        (state & GDK_ALT_MASK) != 0)
        return FALSE;
    return press(self, latin_key(event, plain_key(key)), (state & GDK_CONTROL_MASK) != 0,
                 (state & GDK_SHIFT_MASK) != 0);
}

static void on_editor_activated(LuJobTable *self)
{
    press_enter(self, FALSE);
}

static void on_key_swallowed(gpointer self, guint key, GdkModifierType state)
{
    press(self, plain_key(key), (state & GDK_CONTROL_MASK) != 0, (state & GDK_SHIFT_MASK) != 0);
}

void lu_table_init_keys(LuJobTable *self)
{
    self->composition = lu_composition_new(GTK_TEXT(self->editor), on_key_swallowed, self);
    /* Keys are taken before the editor sees them, except while an input method composes. A key
     * that ends a composition is then passed on: Enter as "activate", Tab by bubbling up. */
    static const GtkPropagationPhase PHASES[] = {GTK_PHASE_CAPTURE, GTK_PHASE_BUBBLE};
    for (gsize i = 0; i < G_N_ELEMENTS(PHASES); i++) {
        GtkEventController *keys = gtk_event_controller_key_new();
        gtk_event_controller_set_propagation_phase(keys, PHASES[i]);
        g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
        gtk_widget_add_controller(GTK_WIDGET(self), keys);
    }
    g_signal_connect_object(self->editor, "activate", G_CALLBACK(on_editor_activated), self,
                            G_CONNECT_SWAPPED);
}
