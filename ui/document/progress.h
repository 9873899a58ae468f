/* The work as it should stand at some moment, and the supervisor's reports of where it does not. */
#pragma once

#include "ui/document/document.h"

/* An operation, or with LU_NO_JOB a machine. It stays the same through edits. */
typedef struct {
    guint job_id, stage;
    guint machine; /* the machine itself */
} LuWorkItem;

/* The present in working time, but no earlier than the start or what is recorded. */
LuTime lu_progress_now(const LuPlan *plan);

/* A new reference: the document's schedule, with all that it has before `moment` taken as done. */
LuSchedule *lu_schedule_as_of(LuDocument *document, LuTime moment);

/* The position of the item's job, or LU_NO_JOB if that operation is no longer there. */
guint lu_work_item_position(const LuSchedule *schedule, LuWorkItem item);

/* A new array of LuWorkItem: each machine, and under it its work since the working day before the
 * moment or since `since`, and the next few jobs. A `filter` that is not blank lists all that has
 * its words instead. The operation `kept` is always there. */
GArray *lu_list_work(const LuSchedule *schedule, LuTime since, const char *filter, LuWorkItem kept);

typedef enum {
    LU_REPORT_AS_PLANNED,
    LU_REPORT_DONE,
    LU_REPORT_FINISH,  /* at `time.to` */
    LU_REPORT_OVERRUN, /* by `time.to` */
    LU_REPORT_START,   /* at `time.from`; LU_TIME_NONE if it has not */
    LU_REPORT_GOT_TO,  /* for a machine: to nothing since `time.from` */
    LU_REPORT_MACHINE, /* it is on `other` */
    LU_REPORT_SCRAP,   /* here, to be made again from the stage `other` */
    LU_REPORT_DOWN,    /* for `time`, from now if that has no start; with no end it is working */
    LU_REPORT_CLEAR,
} LuReportKind;

typedef struct {
    LuReportKind kind;
    LuWorkItem item;
    LuInterval time;
    guint other;
} LuReport;

/* Takes the work before `moment` as done and applies the report, as one undo step. For one that
 * breaks a line's order, the document offers a floor. */
gboolean lu_document_report(LuDocument *document, LuTime moment, LuReport report, GError **error);
