/* Which commands are available. */
#include "ui/widgets/window/window-private.h"

#include <glib/gi18n-lib.h>

static gboolean is_met(LuWindow *self, LuNeed need)
{
    LuDocument *document = self->document;
    if (need == LU_NEEDS_NOTHING || document == NULL)
        return need == LU_NEEDS_NOTHING;
    switch (need) {
    case LU_NEEDS_JOBS:
    case LU_NEEDS_ORDER:
        return lu_plan_job_count(lu_document_get_plan(document)) > 0 &&
               (need == LU_NEEDS_JOBS || self->results == NULL ||
                !lu_results_is_running(self->results));
    case LU_NEEDS_SELECTION: {
        g_autoptr(GArray) positions = lu_document_get_selected_positions(document);
        return positions->len > 0;
    }
    case LU_NEEDS_ISSUE:
        return lu_document_get_plan(document)->issued != NULL;
    case LU_NEEDS_UNDO:
        return lu_document_get_undo_action(document) != NULL;
    case LU_NEEDS_REDO:
        return lu_document_get_redo_action(document) != NULL;
    default:
        return TRUE;
    }
}

void lu_window_update_actions(LuWindow *self)
{
    g_auto(GStrv) names = g_action_group_list_actions(G_ACTION_GROUP(self));
    for (char **name = names; *name != NULL; name++) {
        GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), *name);
        const LuNeed *need = g_object_get_data(G_OBJECT(action), LU_NEED_KEY);
        if (need != NULL)
            g_simple_action_set_enabled(G_SIMPLE_ACTION(action), is_met(self, *need));
    }
    if (self->document == NULL)
        return;
    const char *undone = lu_document_get_undo_action(self->document);
    const char *redone = lu_document_get_redo_action(self->document);
    g_autofree char *undo_tip = undone != NULL ? g_strdup_printf(_("Undo: %s"), undone) : NULL;
    g_autofree char *redo_tip = redone != NULL ? g_strdup_printf(_("Redo: %s"), redone) : NULL;
    gtk_widget_set_tooltip_text(self->undo_button, undo_tip);
    gtk_widget_set_tooltip_text(self->redo_button, redo_tip);
}
