/* What the parts of the window share. Each part calls only those listed before it. */
#pragma once

#include "ui/document/draft.h"
#include "ui/widgets/window/toast.h"
#include "ui/widgets/window/window.h"
#include "ui/widgets/window/workspace.h"

/* What to do once unsaved work is saved or given up. */
typedef void (*LuNextFunc)(LuWindow *self, const char *argument);

struct _LuWindow {
    AdwApplicationWindow parent_instance;
    LuLayout layout;

    /* All NULL on the welcome page. */
    LuDocument *document;
    LuResults *results;
    LuWorkspace *workspace;
    LuOrigin *origin;
    LuDraft *draft;
    guint draft_timer;
    LuStudy last_study; /* that was on screen */

    LuNextFunc next;
    char *next_argument;
    GPtrArray *abandoned; /* LuDraft: those still to be offered */

    AdwWindowTitle *title;
    AdwBin *content, *sequence_slot;
    LuToast *toast;
    GtkWidget *undo_button, *redo_button, *plan_start, *plan_end;
    GMenu *recent_menu, *update_menu;
};

/* window-messages.c */
AdwMessageDialog *lu_window_new_question(LuWindow *self, const char *heading, const char *body,
                                         GCallback on_response);

/* window-needs.c */
typedef enum {
    LU_NEEDS_NOTHING,
    LU_NEEDS_PLAN,
    LU_NEEDS_JOBS,
    LU_NEEDS_ORDER, /* jobs, in an order that no running search is about to replace */
    LU_NEEDS_SELECTION,
    LU_NEEDS_UNDO,
    LU_NEEDS_REDO,
    LU_NEEDS_ISSUE,
} LuNeed;

/* An action that points to a LuNeed under this key is enabled while that is met. */
#define LU_NEED_KEY "lu-need"
void lu_window_update_actions(LuWindow *self);

/* window-recent.c */
void lu_window_fill_recent_menu(LuWindow *self);
void lu_window_remember_file(LuWindow *self, const char *path);

/* window-update.c */
/* Opens the import dialog on a list, for the open plan. */
void lu_window_import_file(LuWindow *self, GFile *file);
/* Asks for the list if the plan remembers none, or it is gone. */
void lu_window_update_jobs(LuWindow *self);
void lu_window_fill_update_menu(LuWindow *self);

/* window-plan.c */
void lu_window_close_plan(LuWindow *self);
/* Takes `origin` and `draft` (nullable: a recovered plan's, which then counts as unsaved). */
void lu_window_show_plan(LuWindow *self, const LuPlan *plan, LuOrigin *origin, LuDraft *draft);
/* Brings the title, the actions and the draft up to date with the document. */
void lu_window_refresh(LuWindow *self);
/* Takes in text that is still being typed; FALSE when it was refused. */
gboolean lu_window_commit_edits(LuWindow *self);

/* window-save.c */
void lu_window_save(LuWindow *self);
void lu_window_save_as(LuWindow *self);
void lu_window_export_table(LuWindow *self, const char *suffix);
/* Takes in what is being typed first. */
gboolean lu_window_has_unsaved_work(LuWindow *self);
/* Calls `next` at once if nothing is unsaved, else after asking. */
void lu_window_guard_unsaved(LuWindow *self, LuNextFunc next, const char *argument);

/* window-open.c */
void lu_window_init_opening(LuWindow *self);
void lu_window_new_plan(LuWindow *self);
void lu_window_open_example(LuWindow *self, const char *name);
void lu_window_choose_file(LuWindow *self);
void lu_window_choose_table(LuWindow *self);

/* window-actions.c */
void lu_window_init_actions(LuWindow *self);
