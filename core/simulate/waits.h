/* Why a machine is not working: the cause of each gap and blocked stretch of a schedule. */
#pragma once

#include "core/simulate/schedule.h"
#include "core/simulate/wait.h"

/* The stretches (LuWait) in which a machine does not work, in order of time, in an array to be
 * unreferenced. A wait with another cause goes on through any off time within it. */
GArray *lu_machine_waits(const LuSchedule *schedule, guint machine);

/* The index in the machine's queue of the first job to leave after `time`; its count if none. */
guint lu_first_to_leave_after(const LuSchedule *schedule, guint machine, LuTime time);

/* The wait that holds `machine` at `time`, if any. Off time comes before all other causes. */
gboolean lu_wait_at(const LuSchedule *schedule, guint machine, LuTime time, LuWait *wait);

/* A new sentence such as "M1 waits 9: the cart is not back until 21". Plain text. */
char *lu_wait_describe(const LuSchedule *schedule, const LuWait *wait);

/* A new sentence on why a job that is at a stage from `arrival` does not start at once, such as "It
 * waits 2 h for Weld, behind A, B." */
char *lu_describe_queueing(const LuSchedule *schedule, guint position, guint stage, LuTime arrival);

/* When the job could be at a stage, given when it was done at the one before. */
LuTime lu_schedule_could_arrive(const LuSchedule *schedule, guint position, guint stage);

/* A machine's time from when it is available until the last job leaves its stage. A machine of the
 * first stage that holds back because the job could not go on is `blocked`. */
typedef struct {
    LuTime working, changeover, blocked, starved;
    LuTime unstaffed; /* it has work, and no operator */
    LuTime down;      /* in the past too; usually 0 */
    LuTime off;       /* outside its hours or in a planned stop, which is no idle time */
} LuMachineTime;

LuMachineTime lu_machine_time(const LuSchedule *schedule, guint machine);

/* The time that an operator spends at machines. */
LuTime lu_operator_time(const LuSchedule *schedule, guint person);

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
