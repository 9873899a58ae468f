/* The entry point of the window. */
#include "app/language.h"
#include "ui/widgets/common/styles.h"
#include "ui/widgets/compat/compat.h"
#include "ui/widgets/window/window.h"

#include <glib/gi18n-lib.h>

typedef struct {
    gboolean sequence, demo, version;
} Flags;

static void on_startup(GtkApplication *application)
{
    lu_load_styles();
    lu_compat_install();
    lu_window_set_accelerators(application);
    gtk_window_set_default_icon_name(LU_APP_ID);
}

static void on_activate(GtkApplication *application, const Flags *flags)
{
    LuWindow *window = lu_window_new(application);
    gtk_window_present(GTK_WINDOW(window));
    if (flags->demo)
        lu_window_demonstrate(window);
    lu_window_offer_recovery(window);
}

static void on_open(GtkApplication *application, GFile **files, int count,
                    const char *hint G_GNUC_UNUSED, const Flags *flags)
{
    for (int i = 0; i < count; i++) {
        LuWindow *window = lu_window_new(application);
        gtk_window_present(GTK_WINDOW(window));
        g_autofree char *name = g_file_get_parse_name(files[i]);
        const char *path = g_file_peek_path(files[i]);
        lu_window_open(window, path != NULL ? path : name);
        if (flags->sequence)
            g_action_group_activate_action(G_ACTION_GROUP(window), "sequence", NULL);
        if (i == count - 1)
            lu_window_offer_recovery(window);
    }
}

/* Returns an exit status, or -1 to go on. */
static int on_options(GApplication *application G_GNUC_UNUSED, GVariantDict *options G_GNUC_UNUSED,
                      const Flags *flags)
{
    if (flags->version) {
        g_print("lineup %s\n", LU_VERSION);
        return 0;
    }
    if (!gtk_init_check()) {
        g_printerr("%s\n", _("Lineup found no display. lineup-cli works without one."));
        return 1;
    }
    return -1;
}

int main(int argc, char **argv)
{
    lu_set_up_language();
    g_set_application_name("Lineup");

    Flags flags = {0};
    const GOptionEntry options[] = {
        {"sequence", 0, 0, G_OPTION_ARG_NONE, &flags.sequence,
         _("Sequence the plan as soon as it is open"), NULL},
        {"demo", 0, 0, G_OPTION_ARG_NONE, &flags.demo, _("Open the five-job example, sequenced"),
         NULL},
        {"version", 0, 0, G_OPTION_ARG_NONE, &flags.version, _("Print the version"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    /* A process per launch: one plan's crash cannot take another with it. */
    g_autoptr(AdwApplication) application =
        adw_application_new(LU_APP_ID, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
    g_application_add_main_option_entries(G_APPLICATION(application), options);
    g_application_set_option_context_parameter_string(G_APPLICATION(application), _("[FILE…]"));
    g_signal_connect(application, "handle-local-options", G_CALLBACK(on_options), &flags);
    g_signal_connect(application, "startup", G_CALLBACK(on_startup), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), &flags);
    g_signal_connect(application, "open", G_CALLBACK(on_open), &flags);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
