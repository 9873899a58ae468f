/* Follows an input method's composition in a GtkText, so that a Korean syllable and the key that
 * ends it are both kept. Input methods differ: IBus under GTK 4 swallows that key, and hands over
 * an interrupted syllable late or never. */
#pragma once

#include <gtk/gtk.h>

typedef struct LuComposition LuComposition;

typedef void (*LuSwallowedKeyFunc)(gpointer data, guint key, GdkModifierType state);

/* Lives as long as `editor`. `swallowed` is called for a key that ended a syllable and was not
 * passed on. */
LuComposition *lu_composition_new(GtkText *editor, LuSwallowedKeyFunc swallowed, gpointer data);

/* Whether a key press belongs to the input method. Call it for every one that is seen. */
gboolean lu_composition_takes_key(LuComposition *self, GdkEvent *event);

/* Ends any composition now, with its text in the editor. */
void lu_composition_finish(LuComposition *self);
