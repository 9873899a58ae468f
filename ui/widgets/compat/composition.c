#include "ui/widgets/compat/composition.h"

#include "core/model/job.h"

/* How long an input method is given to pass a key on. */
#define PASS_ON_MILLISECONDS 80

struct LuComposition {
    GtkEditable *editor;
    LuSwallowedKeyFunc swallowed;
    gpointer data;
    char *preedit; /* "" when nothing is being composed */
    char *echo;    /* text taken early, which the input method may still send */

    /* The last key given to the input method during a Korean syllable; 0 for none. */
    guint key;
    GdkModifierType state;
    guint32 time;
    char *unconverted; /* the editor's text if that key only ends the syllable */
    guint timer;
};

static char *text_with_preedit(const LuComposition *self)
{
    const int caret = gtk_editable_get_position(self->editor);
    g_autofree char *head = gtk_editable_get_chars(self->editor, 0, caret);
    g_autofree char *tail = gtk_editable_get_chars(self->editor, caret, -1);
    return g_strconcat(head, self->preedit, tail, NULL);
}

static void forget_key(LuComposition *self)
{
    self->key = 0;
    g_clear_handle_id(&self->timer, g_source_remove);
}

/* A key that picked a Hanja from a list changed the text, and has done its work. */
static void replay_key(LuComposition *self)
{
    const guint key = self->key;
    forget_key(self);
    if (key != 0 && *self->preedit == '\0' &&
        g_str_equal(gtk_editable_get_text(self->editor), self->unconverted))
        self->swallowed(self->data, key, self->state);
}

static gboolean on_not_passed_on(gpointer data)
{
    LuComposition *self = data;
    self->timer = 0;
    if (gtk_widget_get_mapped(GTK_WIDGET(self->editor)))
        replay_key(self);
    return G_SOURCE_REMOVE;
}

static void on_preedit_changed(LuComposition *self, const char *preedit)
{
    lu_set_string(&self->preedit, preedit);
    if (*preedit == '\0' && self->key != 0 && self->timer == 0)
        self->timer = g_timeout_add(PASS_ON_MILLISECONDS, on_not_passed_on, self);
}

static void on_insert_text(LuComposition *self, const char *text)
{
    if (g_strcmp0(text, self->echo) == 0) {
        g_clear_pointer(&self->echo, g_free);
        g_signal_stop_emission_by_name(self->editor, "insert-text");
    }
}

static gboolean moves_on(guint key)
{
    return key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_Tab ||
           key == GDK_KEY_ISO_Left_Tab || (key >= GDK_KEY_Left && key <= GDK_KEY_Down);
}

gboolean lu_composition_takes_key(LuComposition *self, GdkEvent *event)
{
    g_clear_pointer(&self->echo, g_free);
    if (gdk_event_get_time(event) == self->time)
        forget_key(self);
    else
        replay_key(self);
    if (*self->preedit == '\0')
        return FALSE;

    if (g_unichar_get_script(g_utf8_get_char(self->preedit)) == G_UNICODE_SCRIPT_HANGUL &&
        moves_on(gdk_key_event_get_keyval(event))) {
        self->key = gdk_key_event_get_keyval(event);
        self->state = gdk_event_get_modifier_state(event);
        self->time = gdk_event_get_time(event);
        g_free(self->unconverted);
        self->unconverted = text_with_preedit(self);
    }
    return TRUE;
}

void lu_composition_finish(LuComposition *self)
{
    forget_key(self);
    if (*self->preedit == '\0')
        return;
    g_autofree char *before = g_strdup(gtk_editable_get_text(self->editor));
    g_autofree char *whole = text_with_preedit(self);
    g_autofree char *unfinished = g_strdup(self->preedit);
    /* Moving the caret resets the input method. */
    g_signal_emit_by_name(self->editor, "move-cursor", GTK_MOVEMENT_LOGICAL_POSITIONS, 0, FALSE);
    lu_set_string(&self->preedit, "");
    /* ASCII in a composition is a code or a spelling, not yet text. */
    if (g_str_equal(gtk_editable_get_text(self->editor), before) && !g_str_is_ascii(unfinished)) {
        gtk_editable_set_text(self->editor, whole);
        lu_set_string(&self->echo, unfinished);
    }
}

static void free_composition(gpointer data)
{
    LuComposition *self = data;
    g_clear_handle_id(&self->timer, g_source_remove);
    g_free(self->preedit);
    g_free(self->echo);
    g_free(self->unconverted);
    g_free(self);
}

LuComposition *lu_composition_new(GtkText *editor, LuSwallowedKeyFunc swallowed, gpointer data)
{
    LuComposition *self = g_new(LuComposition, 1);
    *self = (LuComposition){GTK_EDITABLE(editor), swallowed, data, .preedit = g_strdup("")};
    g_object_set_data_full(G_OBJECT(editor), "lu-composition", self, free_composition);
    g_signal_connect_swapped(editor, "preedit-changed", G_CALLBACK(on_preedit_changed), self);
    g_signal_connect_swapped(editor, "insert-text", G_CALLBACK(on_insert_text), self);
    return self;
}
