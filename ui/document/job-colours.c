#include "ui/document/job-colours.h"
#include "ui/chart/own-colours.h"

#include <glib/gi18n-lib.h>

static const char colouring_key[] = "lu-colouring";
static const char choice_key[] = "lu-colouring-choice";

const LuColouring *lu_document_get_colouring(LuDocument *document)
{
    GObject *object = G_OBJECT(document);
    const LuSchedule *shown = lu_document_get_shown(document);
    /* A preview can be older than the choice. */
    const char *choice = lu_plan_colouring(lu_document_get_plan(document));
    LuColouring *colouring = g_object_get_data(object, colouring_key);
    if (!colouring || colouring->schedule != shown ||
        !g_str_equal(g_object_get_data(object, choice_key), choice)) {
        colouring = lu_colouring_new(shown, choice);
        g_object_set_data_full(object, colouring_key, colouring, (GDestroyNotify)lu_colouring_free);
        g_object_set_data_full(object, choice_key, g_strdup(choice), g_free);
    }
    return colouring;
}

LuColor lu_document_job_color(LuDocument *document, guint job)
{
    const LuColouring *colouring = lu_document_get_colouring(document);
    /* A list can be drawn once more before it drops a deleted job. */
    guint slot =
        job < colouring->schedule->problem->job_count ? colouring->slots[job] : LU_SLOT_NEUTRAL;
    return lu_theme_fill(lu_theme_get(LU_THEME_LIGHT), slot);
}

void lu_document_set_colouring(LuDocument *document, const char *choice)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    lu_fields_set(&edited->view, LU_VIEW_COLOURING, choice);
    lu_document_apply_or_tell(document, edited, _("Change the colours"));
}

void lu_document_choose_colour(LuDocument *document, const char *family, const LuColor *colour)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    lu_plan_choose_colour(edited, family, colour);
    lu_fields_set(&edited->view, LU_VIEW_COLOURING, LU_COLOUR_BY_FAMILY);
    /* A preview has the colours of its own plan. */
    lu_document_set_preview(document, NULL, LU_PREVIEW_CANDIDATE, NULL);
    lu_document_apply_or_tell(document, edited, _("Change the colours"));
}
