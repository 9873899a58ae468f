/* A stretch in which a machine does not work, and its cause. */
#pragma once

#include "core/model/time.h"

typedef enum {
    /* The machine itself takes no job. */
    LU_WAIT_UNAVAILABLE,
    LU_WAIT_CHANGEOVER,
    LU_WAIT_DOWN,
    LU_WAIT_OFF_HOURS,
    LU_WAIT_STOP,
    LU_WAIT_BEFORE_STOP, /* the job is there, but would not be done before a planned stop */
    LU_WAIT_NO_OPERATOR, /* the job is there or half done, but nobody is free */
    /* It has no job to work on. */
    LU_WAIT_RELEASE,
    LU_WAIT_OTHER_JOB, /* its next job comes after one that is not complete */
    LU_WAIT_UPSTREAM,
    LU_WAIT_REPLANNED,
    LU_WAIT_RECORDED, /* the supervisor recorded a later time than the rules give */
    /* The job could not go on. */
    LU_WAIT_TRANSPORTER,
    LU_WAIT_NEXT_MACHINE,
    LU_WAIT_BUFFER_FULL,
    LU_WAIT_NEXT_OFF_HOURS,
    LU_WAIT_NEXT_STOP,
    LU_WAIT_NEXT_NO_OPERATOR,
    LU_WAIT_JOB_AHEAD,  /* one that is earlier in the sequence has yet to go that way */
    LU_WAIT_HIGHER_JOB, /* one that stands higher took the next machine */
} LuWaitCause;

typedef struct {
    LuWaitCause cause;
    guint position;     /* of the job that it comes before, in or after; LU_NO_JOB for none */
    guint machine;      /* as that job's operation has it */
    guint ahead;        /* the position of the other job that the cause names, else LU_NO_JOB */
    gboolean holds_job; /* the finished job is still on the machine */
    LuTime from, to;
    LuTime until; /* when the cause ends: the cart is back, the next machine is ready, … */
} LuWait;
