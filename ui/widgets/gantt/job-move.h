/* A move of jobs to another place in the sequence, or of one to another machine, from picking up to
 * putting down. Meanwhile the document previews what putting down would give. */
#pragma once

#include "ui/document/document.h"

typedef struct LuJobMove LuJobMove;

/* FALSE while the document previews its jobs on another line. */
gboolean lu_document_shows_own_line(LuDocument *document);

/* Whether more than one machine of the stage can do the job, and none is on record for it. */
gboolean lu_job_has_choice(const LuPlan *plan, guint job, guint stage);

/* Fixes the job to `machine` as one undo step. LU_NO_MACHINE releases it at that stage, or with
 * LU_NO_STAGE at all. */
void lu_document_fix_machine(LuDocument *document, guint job, guint stage, guint machine);

/* Picks up `job` in the order that is shown, with the rest of the selection if it is selected.
 * `stage` is where it may change machines, or LU_NO_STAGE. Fails when it has no choice there and
 * one of them is pinned or under way, or when the document shows part of a schedule or another
 * line. */
LuJobMove *lu_job_move_begin(LuDocument *document, guint job, guint stage, GError **error);

/* The schedule as it was when the move began, and as it would be now. */
const LuSchedule *lu_job_move_get_base(const LuJobMove *move);
const LuSchedule *lu_job_move_get_schedule(const LuJobMove *move);

guint lu_job_move_get_job(const LuJobMove *move);
/* Where the job would be now. */
guint lu_job_move_get_position(const LuJobMove *move);

/* Carries the job to `position`, or as near as fixed jobs allow. */
void lu_job_move_to(LuJobMove *move, guint position);
/* Carries it to the next place that it can take, earlier for −1 and later for 1. */
void lu_job_move_step(LuJobMove *move, int direction);

/* The machine that it would be fixed to, or LU_NO_MACHINE while it is in the lane that it came
 * from. */
guint lu_job_move_get_machine(const LuJobMove *move);
/* Carries it to a machine of its stage. FALSE, with nothing changed, if it cannot go there. */
gboolean lu_job_move_to_machine(LuJobMove *move, guint machine);
/* Carries it to the next machine that it can take, up for −1 and down for 1. */
void lu_job_move_step_machine(LuJobMove *move, int direction);

typedef enum {
    LU_MOVE_DROP,    /* adopts the order and the machine as one undo step, if the job has moved */
    LU_MOVE_CANCEL,  /* brings back what was shown before */
    LU_MOVE_ABANDON, /* leaves the document alone: its plan has changed, or it is closing */
} LuMoveEnding;

/* Frees `move`. */
void lu_job_move_end(LuJobMove *move, LuMoveEnding ending);
