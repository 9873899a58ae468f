/* A job list as it was last read. An update holds the list and the plan against it, and so tells
 * what the list changed from what the user did. */
#pragma once

#include "core/model/job.h"

/* A list's machines, and as many again that it once had. */
#define LU_MAX_LISTED_COLUMNS (2 * LU_MAX_MACHINES)
/* Its rows, those of jobs that stay without one, and those that were left out. */
#define LU_MAX_LISTED_ROWS (3 * LU_MAX_JOBS)

/* Reference-counted, and never changed once a plan has it. */
typedef struct {
    LuUnit unit;
    gboolean is_bare;   /* the list names no unit, so it follows when the numbers get another */
    GPtrArray *columns; /* the names of its machines */
    /* LuJob, with times by column; one whose values are not known has no times. Each has a name of
     * its own, and `listed_as` is the table's where that differs, or empty where it names no jobs.
     * A row belongs to the job that is listed as it, else to the job of its name; without either,
     * the user took it out. */
    GPtrArray *rows;
    guint present_count; /* the rows after these have left the list */
} LuListing;

LuListing *lu_listing_new(LuUnit unit, gboolean is_bare);
LuListing *lu_listing_ref(LuListing *listing);
void lu_listing_unref(LuListing *listing);
/* Either may be NULL. */
gboolean lu_listing_equal(const LuListing *a, const LuListing *b);

/* The same numbers in another unit. */
LuListing *lu_listing_relabelled(const LuListing *listing, LuUnit unit);

gboolean lu_listing_has_row(const LuListing *listing, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuListing, lu_listing_unref)
