/* Dispatch lists: what the operator of each machine and transporter has to do, in order. */
#pragma once

#include "core/simulate/schedule.h"

typedef enum { LU_STATION_MACHINE, LU_STATION_CART, LU_STATION_OPERATOR } LuStationKind;

typedef struct {
    LuStationKind kind;
    guint index; /* of the machine, the link or the operator */
    guint cart;  /* of that link, from 0 */
} LuStation;

#define LU_MAX_STATIONS (LU_MAX_MACHINES + LU_MAX_STAGES * LU_MAX_CARTS + LU_MAX_OPERATORS)

/* Fills `stations` with the machines and carts in the order of the line, and then on request
 * the operators. A conveyor has nothing to be told, and is not among them. */
guint lu_list_stations(const LuPlan *plan, gboolean operators, LuStation stations[LU_MAX_STATIONS]);

/* The station's own jobs, in the order in which it handles them. */
const LuQueue *lu_station_queue(const LuSchedule *schedule, LuStation station);

/* A new string: "M1", "Cart: M1 to M2", or "Cart (1 of 2): M1 to M2". */
char *lu_station_title(const LuPlan *plan, LuStation station);

typedef struct {
    const LuJob *job;
    LuTime start, finish;   /* of a transporter: it sets off, and it arrives */
    LuTime leave;           /* after `finish` when the job has to stay on the machine */
    LuTime changeover;      /* to be done first */
    gboolean after_stop;    /* a planned stop lies between the job before and this one */
    gboolean started, done; /* as recorded when re-planning */
    /* Of a transporter: the machines at either end, or NULL where its title says which. */
    const char *from, *to;

    const char *machine;          /* for an operator: where */
    const char *visit;            /* the name of the stage, where that is a return */
    char people[sizeof(LuQuote)]; /* for a machine: its operators, in turn */
    guint batch;                  /* the jobs that run together */
    LuWallTime unattended_end;    /* of a run that ends after hours, else 0 */
    gboolean only_loads;          /* the operator need not stay */
} LuDispatchRow;

/* The row for the turn at `index` of the station's queue. */
LuDispatchRow lu_dispatch_row(const LuSchedule *schedule, LuStation station, guint index);

/* A new string of what else the operator should know, such as "Changeover to Steel first: 5 min";
 * often empty. */
char *lu_dispatch_note(const LuPlan *plan, const LuDispatchRow *row);
