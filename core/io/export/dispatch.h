/* Dispatch lists: what the operator of each machine and transporter has to do, in order. */
#pragma once

#include "core/simulate/schedule.h"

typedef struct {
    gboolean is_transporter;
    guint index; /* of the machine, or of the link */
} LuStation;

#define LU_MAX_STATIONS (2 * LU_MAX_STAGES)

/* Fills `stations` with the machines and transporters in the order a job meets them. */
guint lu_list_stations(const LuPlan *plan, LuStation stations[LU_MAX_STATIONS]);

/* A new string: "M1", or "Cart: M1 to M2". */
char *lu_station_title(const LuPlan *plan, LuStation station);

typedef struct {
    const LuJob *job;
    LuTime start, finish;   /* of a transporter: it sets off, and it arrives */
    LuTime leave;           /* after `finish` when the job has to stay on the machine */
    LuTime changeover;      /* to be done first */
    gboolean started, done; /* as recorded when re-planning */
} LuDispatchRow;

LuDispatchRow lu_dispatch_row(const LuSchedule *schedule, LuStation station, guint position);

/* A new string of what else the operator should know, such as "Changeover to Steel first: 5 min";
 * often empty. */
char *lu_dispatch_note(const LuPlan *plan, const LuDispatchRow *row);
