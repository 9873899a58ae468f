/* A time zone, as its changes of daylight saving around one date. */
#pragma once

#include "core/model/time.h"

/* Time as it passes, in wall ticks: the wall clock less the zone's offset. */
typedef gint64 LuInstant;

/* How long after its date a zone knows the changes. The last offset then stays. */
#define LU_ZONE_YEARS 10

typedef struct {
    LuInstant from;
    LuWallTime offset;
} LuZoneEra;

/* Immutable and reference-counted. NULL, which every function here takes, has no daylight saving.
 */
typedef struct {
    char *name;
    GTimeZone *rules;
    GArray *eras; /* LuZoneEra, ascending; the first also stands for all time before it */
} LuZone;

/* `name` is one such as "Europe/Berlin". */
LuZone *lu_zone_new(const char *name, LuWallTime around, GError **error);
LuZone *lu_zone_ref(LuZone *zone);
void lu_zone_unref(LuZone *zone);

/* The name of the computer's zone as a new string, or NULL if it has none that a plan can keep. */
char *lu_local_zone_name(void);

guint lu_zone_era_count(const LuZone *zone);
LuZoneEra lu_zone_era(const LuZone *zone, guint era);
guint lu_zone_era_at(const LuZone *zone, LuInstant instant);

/* A time that the wall clock shows twice is the first; one that it skips is the moment it does. */
LuInstant lu_zone_instant(const LuZone *zone, LuWallTime wall);
LuWallTime lu_zone_wall(const LuZone *zone, LuInstant instant);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuZone, lu_zone_unref)
