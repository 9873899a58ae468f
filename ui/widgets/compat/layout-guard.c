#include "ui/widgets/compat/layout-guard.h"

#define PASSES_KEY "lu-layout-passes"
#define GUARDED_KEY "lu-layout-guarded"

/* A full pass forgets a resize that is asked for during it, so a second one follows. */
#define FULL_PASSES 2

static void ask_for_layout(GtkWidget *window, int passes_left)
{
    g_object_set_data(G_OBJECT(window), PASSES_KEY, GINT_TO_POINTER(passes_left));
    gdk_surface_request_layout(gtk_native_get_surface(GTK_NATIVE(window)));
}

/* The passes bring on one more frame, which is left alone so that the window comes to rest. */
static void on_frame_begun(GtkWidget *window)
{
    const gboolean is_echo = g_object_get_data(G_OBJECT(window), GUARDED_KEY) != NULL;
    g_object_set_data(G_OBJECT(window), GUARDED_KEY, is_echo ? NULL : window);
    if (!is_echo && gtk_widget_get_mapped(window))
        ask_for_layout(window, FULL_PASSES);
}

static void on_laid_out(GtkWidget *window)
{
    const int passes_left = GPOINTER_TO_INT(g_object_get_data(G_OBJECT(window), PASSES_KEY));
    if (passes_left == 0 || !gtk_widget_get_mapped(window))
        return;
    gtk_widget_queue_allocate(window);
    ask_for_layout(window, passes_left - 1);
}

void lu_guard_layout(GtkWidget *widget)
{
    GdkFrameClock *clock = GTK_IS_WINDOW(widget) ? gtk_widget_get_frame_clock(widget) : NULL;
    if (clock == NULL)
        return;
    g_signal_handlers_disconnect_by_func(clock, on_frame_begun, widget);
    g_signal_handlers_disconnect_by_func(clock, on_laid_out, widget);
    g_signal_connect_object(clock, "before-paint", G_CALLBACK(on_frame_begun), widget,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(clock, "layout", G_CALLBACK(on_laid_out), widget,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
