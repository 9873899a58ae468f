/* What the floor has to be told: how the work that is left differs from the issued plan. */
#pragma once

#include "core/review/section.h"
#include "core/simulate/schedule.h"

/* In the order in which they are listed. */
typedef enum {
    LU_CHANGE_DOWN,
    LU_CHANGE_CANCELLED,
    LU_CHANGE_NEW,
    LU_CHANGE_QUANTITY,
    LU_CHANGE_REMADE,
    LU_CHANGE_LATE,
    LU_CHANGE_MOVED,
    LU_CHANGE_MACHINE,
    LU_CHANGE_KIND_COUNT,
} LuChangeKind;

typedef struct {
    LuChangeKind kind;
    guint job; /* LU_NO_JOB for a machine, for one that is cancelled, and for several */
} LuChange;

typedef struct {
    LuSchedule *schedule;
    LuSection *section; /* the kind, the job and what happened */
    GArray *items;      /* LuChange, by its rows */
    guint *issued;      /* as lu_issued_positions() gives them */
    guint8 *kinds;      /* by job, a bit for each */
} LuChanges;

/* NULL if the plan is not issued. */
LuChanges *lu_changes_new(const LuSchedule *schedule);
void lu_changes_free(LuChanges *changes);

/* A new text for an operation's row in a dispatch list, such as "New" or "Was on Brake 2"; NULL if
 * it is as issued. */
char *lu_changes_mark(const LuChanges *changes, guint position, guint stage);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuChanges, lu_changes_free)
