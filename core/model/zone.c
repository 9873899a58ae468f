#include "core/model/zone.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/model/error.h"

#define WEEK_SECONDS G_GINT64_CONSTANT(604800)
#define YEAR_SECONDS (53 * WEEK_SECONDS)

/* GLib would open any path as a zone. */
static gboolean is_a_name(const char *name)
{
    return (g_ascii_isalpha(*name) || *name == '<') && strstr(name, "..") == NULL &&
           g_str_is_ascii(name);
}

static LuWallTime offset_at(GTimeZone *rules, gint64 second)
{
    const int interval = g_time_zone_find_interval(rules, G_TIME_TYPE_UNIVERSAL, second);
    return g_time_zone_get_offset(rules, interval) * LU_WALL_SECOND;
}

/* GLib does not list a zone's changes, so they are looked for week by week. */
static GArray *find_eras(GTimeZone *rules, gint64 from, gint64 until)
{
    GArray *eras = g_array_new(FALSE, FALSE, sizeof(LuZoneEra));
    LuZoneEra era = {from * LU_WALL_SECOND, offset_at(rules, from)};

    g_array_append_val(eras, era);
    for (; from < until; from += WEEK_SECONDS) {
        gint64 changed = from + WEEK_SECONDS;
        if (offset_at(rules, changed) == era.offset)
            continue;
        for (gint64 same = from; changed - same > 1;) {
            const gint64 middle = same + (changed - same) / 2;
            *(offset_at(rules, middle) == era.offset ? &same : &changed) = middle;
        }
        era = (LuZoneEra){changed * LU_WALL_SECOND, offset_at(rules, changed)};
        g_array_append_val(eras, era);
    }
    return eras;
}

LuZone *lu_zone_new(const char *name, LuWallTime around, GError **error)
{
    g_autoptr(GTimeZone) rules = is_a_name(name) ? g_time_zone_new_identifier(name) : NULL;
    if (rules == NULL) {
        lu_fail(error, LU_ERROR_INVALID,
                _("“%s” is no time zone that this computer knows, such as Europe/Berlin"),
                lu_quote(name).str);
        return NULL;
    }

    const gint64 second = around / LU_WALL_SECOND;
    LuZone *zone = g_atomic_rc_box_new(LuZone);
    *zone =
        (LuZone){g_strdup(name), g_time_zone_ref(rules),
                 find_eras(rules, second - YEAR_SECONDS, second + LU_ZONE_YEARS * YEAR_SECONDS)};
    return zone;
}

LuZone *lu_zone_ref(LuZone *zone)
{
    return zone != NULL ? g_atomic_rc_box_acquire(zone) : NULL;
}

static void clear_zone(gpointer data)
{
    LuZone *zone = data;
    g_free(zone->name);
    g_time_zone_unref(zone->rules);
    g_array_unref(zone->eras);
}

void lu_zone_unref(LuZone *zone)
{
    if (zone != NULL)
        g_atomic_rc_box_release_full(zone, clear_zone);
}

char *lu_local_zone_name(void)
{
    g_autoptr(GTimeZone) local = g_time_zone_new_local();
    const char *name = g_time_zone_get_identifier(local), *in_folder = strstr(name, "zoneinfo/");

    name = in_folder != NULL ? in_folder + strlen("zoneinfo/") : name + (*name == ':');
    g_autoptr(GTimeZone) named = is_a_name(name) ? g_time_zone_new_identifier(name) : NULL;
    return named != NULL ? g_strdup(name) : NULL;
}

guint lu_zone_era_count(const LuZone *zone)
{
    return zone != NULL ? zone->eras->len : 1;
}

LuZoneEra lu_zone_era(const LuZone *zone, guint era)
{
    return zone != NULL ? g_array_index(zone->eras, LuZoneEra, era) : (LuZoneEra){0};
}

guint lu_zone_era_at(const LuZone *zone, LuInstant instant)
{
    guint era = 0;
    while (era + 1 < lu_zone_era_count(zone) && lu_zone_era(zone, era + 1).from <= instant)
        era++;
    return era;
}

LuInstant lu_zone_instant(const LuZone *zone, LuWallTime wall)
{
    LuInstant instant = wall - lu_zone_era(zone, 0).offset;

    for (guint era = 1; era < lu_zone_era_count(zone) && lu_zone_era(zone, era).from <= instant;
         era++)
        instant = MAX(lu_zone_era(zone, era).from, wall - lu_zone_era(zone, era).offset);
    return instant;
}

LuWallTime lu_zone_wall(const LuZone *zone, LuInstant instant)
{
    return instant + lu_zone_era(zone, lu_zone_era_at(zone, instant)).offset;
}
