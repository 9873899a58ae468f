#include "ui/widgets/common/styles.h"

#include <gtk/gtk.h>

void lu_load_styles(void)
{
    static const char FOLDER[] = "/org/lineup/Lineup/css/";
    g_auto(GStrv) names = g_resources_enumerate_children(FOLDER, 0, NULL);
    for (char **name = names; name != NULL && *name != NULL; name++) {
        if (g_str_equal(*name, "opaque.css") &&
            gdk_display_is_composited(gdk_display_get_default()))
            continue;
        g_autofree char *path = g_strconcat(FOLDER, *name, NULL);
        g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
        gtk_css_provider_load_from_resource(provider, path);
        gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                                   GTK_STYLE_PROVIDER(provider),
                                                   GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    }
}
