/* A short message that takes the place of the window's title for a while, and so covers nothing. */
#pragma once

#include <adwaita.h>

#define LU_TYPE_TOAST (lu_toast_get_type())
G_DECLARE_FINAL_TYPE(LuToast, lu_toast, LU, TOAST, GtkBox)

/* `text` is plain. Undo activates "win.undo". It hides itself, unless the pointer is on it. */
void lu_toast_show(LuToast *self, const char *text, gboolean offer_undo);
void lu_toast_dismiss(LuToast *self);
