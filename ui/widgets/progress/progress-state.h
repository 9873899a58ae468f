/* What the parts of the Progress page share. Its signal "changed" comes only while the page is in
 * view, and never during an edit. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/progress.h"
#include "ui/results/results.h"

#define LU_TYPE_PROGRESS_STATE (lu_progress_state_get_type())
G_DECLARE_FINAL_TYPE(LuProgressState, lu_progress_state, LU, PROGRESS_STATE, GObject)

struct _LuProgressState {
    GObject parent_instance;
    LuResults *results;
    LuDocument *document;
    LuTime moment;        /* the plan takes it on with the first report */
    LuTime since;         /* how far it was recorded before */
    LuSchedule *schedule; /* as of the moment */
    gboolean is_shown;
    guint refresher;
};

LuProgressState *lu_progress_state_new(LuResults *results);

/* Coming into view moves the moment to the present. */
void lu_progress_state_set_shown(LuProgressState *self, gboolean is_shown);
gboolean lu_progress_state_set_moment(LuProgressState *self, LuTime moment, GError **error);

/* With a NULL `error`, a refusal is told to the user. */
gboolean lu_progress_state_report(LuProgressState *self, LuReport report, GError **error);

/* Calls `refresh_part` with `part` and the state on every change, and lives as long as `part`. */
void lu_progress_state_follow(LuProgressState *self, GtkWidget *part, GCallback refresh_part);

static inline const LuPlan *lu_progress_state_plan(const LuProgressState *self)
{
    return lu_schedule_plan(self->schedule);
}
