/* Commands on the selected jobs. Each is one undo step, and tells the user of a refusal. */
#pragma once

#include "ui/document/document.h"

/* Adds a job named with the next free number to the end of `plan`, and returns its index. */
guint lu_add_numbered_job(LuPlan *plan);
/* The same, but called "New job" among jobs that have names. */
guint lu_add_new_job(LuPlan *plan);

/* The copies follow the last selected job, and become the selection. */
void lu_jobs_duplicate(LuDocument *document);
void lu_jobs_delete(LuDocument *document);

/* A new order with the selected jobs gathered from position `target` on. */
guint *lu_jobs_order_with_move(LuDocument *document, guint target, GError **error);
void lu_jobs_move_to(LuDocument *document, guint target);
void lu_jobs_move_up(LuDocument *document);
void lu_jobs_move_down(LuDocument *document);

/* Pins the selected jobs, or unpins them if all are pinned. */
void lu_jobs_toggle_pin(LuDocument *document);
/* Pins every job up to the last selected one. */
void lu_jobs_lock_to_here(LuDocument *document);
void lu_jobs_unpin_all(LuDocument *document);
