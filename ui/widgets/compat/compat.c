#include "ui/widgets/compat/compat.h"

#include "ui/widgets/compat/accessible-bounds.h"
#include "ui/widgets/compat/accessible-names.h"
#include "ui/widgets/compat/layout-guard.h"

typedef struct {
    void (*apply)(GtkWidget *widget);
    guint needless_from; /* the first minor version of GTK 4 known to do without it */
} Mend;

static const Mend MENDS[] = {
    {lu_mend_button_name, 18},
    {lu_mend_menu_item_name, G_MAXUINT},
    {lu_guard_layout, 18},
};

static gboolean on_any_map(GSignalInvocationHint *hint G_GNUC_UNUSED, guint count G_GNUC_UNUSED,
                           const GValue *values, gpointer data G_GNUC_UNUSED)
{
    for (gsize i = 0; i < G_N_ELEMENTS(MENDS); i++)
        if (gtk_get_minor_version() < MENDS[i].needless_from)
            MENDS[i].apply(g_value_get_object(values));
    return TRUE;
}

void lu_compat_install(void)
{
    if (gtk_get_minor_version() == 18)
        lu_mend_accessible_bounds();
    g_type_class_ref(GTK_TYPE_WIDGET);
    g_signal_add_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), 0, on_any_map, NULL, NULL);
}
