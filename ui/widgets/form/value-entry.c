#include "ui/widgets/form/value-entry.h"

#include "core/model/job.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/refusal.h"

struct _LuValueEntry {
    GtkWidget parent_instance;
    GtkWidget *entry;
    GtkPopover *refusal;
    GSignalGroup *scrolling;
    char *shown; /* the current value; any other text is the user's, not yet taken */
    LuCommitFunc commit;
    gpointer data;
    gboolean committing;
};

G_DEFINE_FINAL_TYPE(LuValueEntry, lu_value_entry, GTK_TYPE_WIDGET)

static const char *typed_text(LuValueEntry *self)
{
    return gtk_editable_get_text(GTK_EDITABLE(self->entry));
}

static gboolean is_changed(LuValueEntry *self)
{
    return !g_str_equal(typed_text(self), self->shown);
}

static void restore(LuValueEntry *self)
{
    if (is_changed(self))
        gtk_editable_set_text(GTK_EDITABLE(self->entry), self->shown);
}

gboolean lu_value_entry_commit(LuValueEntry *self)
{
    if (self->entry == NULL || self->committing || !is_changed(self))
        return TRUE;
    /* The owner may rebuild its fields in answer, this one included. */
    g_autoptr(LuValueEntry) held = g_object_ref(self);
    g_autofree char *text = g_strstrip(g_strdup(typed_text(self)));
    g_autofree char *before = g_strdup(self->shown);
    g_autoptr(GError) error = NULL;
    self->committing = TRUE;
    const gboolean taken = self->commit(held, text, self->data, &error);
    self->committing = FALSE;

    if (self->entry == NULL)
        return taken;
    if (!taken)
        lu_refusal_show(self->refusal, self->entry, error != NULL ? error->message : NULL);
    else if (g_str_equal(before, self->shown))
        lu_set_string(&self->shown, typed_text(self));
    else
        restore(self);
    return taken;
}

static void on_text_changed(LuValueEntry *self)
{
    if (gtk_widget_has_css_class(self->entry, "error"))
        lu_refusal_show(self->refusal, self->entry, NULL);
}

static void on_focus_left(LuValueEntry *self)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        lu_value_entry_commit(self);
}

static gboolean on_escape(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                          gpointer data G_GNUC_UNUSED)
{
    LuValueEntry *self = LU_VALUE_ENTRY(widget);
    const gboolean changed = is_changed(self);
    restore(self);
    return changed;
}

static void hide_refusal(LuValueEntry *self)
{
    if (self->entry != NULL)
        gtk_widget_hide(GTK_WIDGET(self->refusal));
}

/* The bubble would follow a field that scrolls or is pushed out of view, and off the screen. */
static void lu_value_entry_map(GtkWidget *widget)
{
    LuValueEntry *self = LU_VALUE_ENTRY(widget);
    GtkWidget *scroller = gtk_widget_get_ancestor(widget, GTK_TYPE_SCROLLED_WINDOW);
    GTK_WIDGET_CLASS(lu_value_entry_parent_class)->map(widget);
    g_signal_group_set_target(
        self->scrolling, scroller != NULL
                             ? gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(scroller))
                             : NULL);
}

static void lu_value_entry_unmap(GtkWidget *widget)
{
    hide_refusal(LU_VALUE_ENTRY(widget));
    GTK_WIDGET_CLASS(lu_value_entry_parent_class)->unmap(widget);
}

/* Text that was refused is still marked; say why again when the user comes back to it. */
static void on_focus_entered(LuValueEntry *self)
{
    if (self->entry != NULL && gtk_widget_has_css_class(self->entry, "error"))
        lu_value_entry_commit(self);
}

static void lu_value_entry_dispose(GObject *object)
{
    LU_VALUE_ENTRY(object)->entry = NULL;
    lu_unparent_children(GTK_WIDGET(object));
    G_OBJECT_CLASS(lu_value_entry_parent_class)->dispose(object);
}

static void lu_value_entry_finalize(GObject *object)
{
    g_free(LU_VALUE_ENTRY(object)->shown);
    g_object_unref(LU_VALUE_ENTRY(object)->scrolling);
    G_OBJECT_CLASS(lu_value_entry_parent_class)->finalize(object);
}

static gboolean lu_value_entry_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(LU_VALUE_ENTRY(widget)->entry);
}

static void lu_value_entry_class_init(LuValueEntryClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = lu_value_entry_dispose;
    G_OBJECT_CLASS(klass)->finalize = lu_value_entry_finalize;
    widget_class->grab_focus = lu_value_entry_grab_focus;
    widget_class->map = lu_value_entry_map;
    widget_class->unmap = lu_value_entry_unmap;
    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Escape, 0, on_escape, NULL);
}

static void lu_value_entry_init(LuValueEntry *self)
{
    self->shown = g_strdup("");
    self->entry = gtk_entry_new();
    gtk_widget_set_parent(self->entry, GTK_WIDGET(self));
    gtk_widget_set_valign(GTK_WIDGET(self), GTK_ALIGN_CENTER);
    self->refusal = lu_refusal_new(GTK_WIDGET(self));
    self->scrolling = g_signal_group_new(GTK_TYPE_ADJUSTMENT);
    g_signal_group_connect_swapped(self->scrolling, "value-changed", G_CALLBACK(hide_refusal),
                                   self);
    g_signal_group_connect_swapped(self->scrolling, "changed", G_CALLBACK(hide_refusal), self);
    g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(lu_value_entry_commit), self);
    g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(on_text_changed), self);

    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "enter", G_CALLBACK(on_focus_entered), self);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_left), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
}

GtkWidget *lu_value_entry_new(const char *accessible_name, int width_chars, LuCommitFunc commit,
                              gpointer data)
{
    LuValueEntry *self = g_object_new(LU_TYPE_VALUE_ENTRY, NULL);
    self->commit = commit;
    self->data = data;
    gtk_editable_set_width_chars(GTK_EDITABLE(self->entry), width_chars);
    gtk_editable_set_max_width_chars(GTK_EDITABLE(self->entry), width_chars);
    /* Ctrl+Z belongs to the plan. */
    gtk_editable_set_enable_undo(GTK_EDITABLE(self->entry), FALSE);
    lu_value_entry_set_name(self, accessible_name);
    return GTK_WIDGET(self);
}

void lu_value_entry_show(LuValueEntry *self, const char *text)
{
    /* Typing survives other edits, but must not hide a change of this very value. */
    const gboolean being_changed =
        is_changed(self) && (self->committing || g_str_equal(text, self->shown));
    lu_set_string(&self->shown, text);
    if (!being_changed)
        restore(self);
}

void lu_value_entry_set_placeholder(LuValueEntry *self, const char *text)
{
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->entry), text);
}

void lu_value_entry_set_name(LuValueEntry *self, const char *accessible_name)
{
    lu_set_accessible_name(self->entry, accessible_name);
}

gboolean lu_value_entry_commit_focused(GtkWindow *window)
{
    GtkWidget *focus = gtk_window_get_focus(window);
    GtkWidget *entry = focus != NULL ? gtk_widget_get_ancestor(focus, LU_TYPE_VALUE_ENTRY) : NULL;
    return entry == NULL || lu_value_entry_commit(LU_VALUE_ENTRY(entry));
}
