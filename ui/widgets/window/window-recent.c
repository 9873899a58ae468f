/* The menu of recent files. */
#include "ui/widgets/window/window-private.h"

void lu_window_fill_recent_menu(LuWindow *self)
{
    g_auto(GStrv) paths = lu_settings_load_recent();
    g_menu_remove_all(self->recent_menu);
    for (char **path = paths; *path != NULL; path++) {
        g_autofree char *name = g_filename_display_basename(*path);
        g_autoptr(GString) label = g_string_new(lu_quote(name).str);
        g_string_replace(label, "_", "__", 0);
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target(item, "win.open-recent", "^ay", *path);
        g_menu_append_item(self->recent_menu, item);
    }
}

void lu_window_remember_file(LuWindow *self, const char *path)
{
    lu_settings_add_recent(path);
    lu_window_fill_recent_menu(self);
}
