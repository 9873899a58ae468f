/* Why a machine is not working: the cause of each gap and blocked stretch of a schedule. */
#pragma once

#include "core/simulate/schedule.h"

typedef enum {
    /* The machine itself takes no job. */
    LU_WAIT_UNAVAILABLE,
    LU_WAIT_CHANGEOVER,
    LU_WAIT_DOWN,
    LU_WAIT_OFF_HOURS,
    LU_WAIT_STOP,
    LU_WAIT_BEFORE_STOP, /* the job is there, but would not be done before a planned stop */
    /* It has no job to work on. */
    LU_WAIT_RELEASE,
    LU_WAIT_UPSTREAM,
    LU_WAIT_REPLANNED,
    LU_WAIT_RECORDED, /* the supervisor recorded a later time than the rules give */
    /* The job could not go on. */
    LU_WAIT_TRANSPORTER,
    LU_WAIT_NEXT_MACHINE,
    LU_WAIT_BUFFER_FULL,
    LU_WAIT_NEXT_OFF_HOURS,
    LU_WAIT_NEXT_STOP,
    LU_WAIT_JOB_AHEAD, /* one that is earlier in the sequence has yet to go that way */
} LuWaitCause;

typedef struct {
    LuWaitCause cause;
    guint position; /* of the job that it comes before or after; LU_NO_JOB for off time alone */
    guint machine;
    guint ahead;        /* the other job's position for LU_WAIT_JOB_AHEAD, else LU_NO_JOB */
    gboolean holds_job; /* the finished job is still on the machine */
    LuTime from, to;
    LuTime until; /* when the cause ends: the cart is back, the next machine is ready, … */
} LuWait;

#define LU_MAX_WAITS 20

/* Fills `waits` with the stretches from the previous job's leaving to this one's in which the
 * operation's machine does not work, in order of time, and returns how many there are. A wait with
 * another cause goes on through any off time within it. */
guint lu_operation_waits(const LuSchedule *schedule, guint position, guint stage,
                         LuWait waits[LU_MAX_WAITS]);

/* The index in the machine's queue of the first job to leave after `time`; its count if none. */
guint lu_first_to_leave_after(const LuSchedule *schedule, guint machine, LuTime time);

/* The wait that holds `machine` at `time`, if any. Off time comes before all other causes. */
gboolean lu_wait_at(const LuSchedule *schedule, guint machine, LuTime time, LuWait *wait);

/* A new sentence such as "M1 waits 9: the cart is not back until 21". Plain text. */
char *lu_wait_describe(const LuSchedule *schedule, const LuWait *wait);

/* A machine's time from when it is available until the last job leaves its stage. A machine of the
 * first stage that holds back because the job could not go on is `blocked`. */
typedef struct {
    LuTime working, changeover, blocked, starved;
    LuTime down; /* recorded when re-planning; usually 0 */
    LuTime off;  /* outside its hours or in a planned stop, which is no idle time */
} LuMachineTime;

LuMachineTime lu_machine_time(const LuSchedule *schedule, guint machine);

/* The stage or link that is busy for the greatest share of its time, changeovers and empty returns
 * included. */
typedef struct {
    gboolean is_transporter;
    guint index;  /* of the stage, or of the link */
    LuTime busy;  /* of all its machines or carts */
    double share; /* of their time on up to the makespan */
} LuBottleneck;

LuBottleneck lu_find_bottleneck(const LuSchedule *schedule);
/* The busiest stage, even where carts are busier. */
LuBottleneck lu_find_busiest_stage(const LuSchedule *schedule);

/* A new sentence such as "M2 is the bottleneck: it is busy 82.0 % of the time". Plain text. */
char *lu_bottleneck_describe(const LuSchedule *schedule, const LuBottleneck *bottleneck);
