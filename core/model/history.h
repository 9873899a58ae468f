/* What has happened, and the jobs' records do not hold. Like the issued plan it has names and dates
 * of its own, so it outlives jobs and survives another start. */
#pragma once

#include "core/model/issued.h"

/* A plan file keeps so many: the latest. */
#define LU_MAX_EVENTS 50000

typedef enum {
    LU_EVENT_STOPPAGE, /* a machine was down */
    LU_EVENT_SCRAP,    /* an operation that has to be done again */
    LU_EVENT_WORK,     /* an operation of a job that has left the plan */
    LU_EVENT_FINISHED, /* such a job was complete at `to` */
    LU_EVENT_KIND_COUNT,
} LuEventKind;

/* What does not apply is zero. */
typedef struct {
    LuEventKind kind;
    const char *names[LU_NAME_KIND_COUNT];
    LuMoment from, to, due; /* numbers where the plan had no clock */
    LuTime planned, worked; /* of an operation whose time was really reported */
} LuEvent;

/* A history is an array of LuEvent. One that a plan has is shared, and never changed. */
GArray *lu_history_new(void);
/* `history` is nullable. */
GArray *lu_history_copy(const GArray *history);
/* Copies the names. */
void lu_history_add(GArray *history, LuEvent event);

/* Here and below, NULL is an empty history. */
static inline guint lu_history_length(const GArray *history)
{
    return history != NULL ? history->len : 0;
}

static inline const LuEvent *lu_history_event(const GArray *history, guint index)
{
    return &g_array_index(history, LuEvent, index);
}

gboolean lu_history_equal(const GArray *a, const GArray *b);

/* Replaces `*history` with one that has another name for something. */
void lu_history_rename(GArray **history, LuNameKind kind, const char *old, const char *name);
