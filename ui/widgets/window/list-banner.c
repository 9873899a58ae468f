#include "ui/widgets/window/list-banner.h"

#include <glib/gi18n-lib.h>

#include "ui/document/list-watch.h"
#include "ui/widgets/common/controls.h"

#define LOOK_EVERY_MILLISECONDS 2000

static void show_news(GtkWidget *banner, LuListWatch *watch)
{
    const char *news = lu_list_watch_get_news(watch);
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_first_child(banner)), news);
    gtk_widget_set_visible(banner, news != NULL);
}

static void stop_watching(gpointer watch)
{
    g_object_run_dispose(watch);
    g_object_unref(watch);
}

GtkWidget *lu_list_banner_new(LuDocument *document)
{
    GtkWidget *text = lu_label_new(NULL, NULL);
    g_object_set(text, "ellipsize", PANGO_ELLIPSIZE_END, "hexpand", TRUE, NULL);
    GtkWidget *open = g_object_new(GTK_TYPE_BUTTON, "label", _("See the changes…"), "action-name",
                                   "win.update", NULL);
    GtkWidget *later = lu_icon_button_new("window-close-symbolic", _("Not now"));
    GtkWidget *banner = lu_row_new(8, text, open, later, NULL);
    gtk_widget_add_css_class(banner, "list-banner");
    gtk_widget_hide(banner);
    g_signal_connect_swapped(later, "clicked", G_CALLBACK(gtk_widget_hide), banner);

    LuListWatch *watch = lu_list_watch_new(document, LOOK_EVERY_MILLISECONDS);
    g_object_set_data_full(G_OBJECT(banner), "lu-watch", watch, stop_watching);
    g_signal_connect_object(watch, "changed", G_CALLBACK(show_news), banner, G_CONNECT_SWAPPED);
    return banner;
}
