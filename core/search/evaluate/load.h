/* How much each stage sets the pace of a line, for the estimates that treat it as one machine. A
 * stage's times are divided among its machines. */
#pragma once

#include "core/search/evaluate/packed.h"

/* A job's time there, or 0. */
double lu_stage_length(const LuPacked *packed, guint job, guint stage);

/* The mean time of a job there, undivided. */
double lu_stage_mean_time(const LuPacked *packed, guint stage);

/* The mean changeover between two families. */
double lu_stage_changeover(const LuPacked *packed, guint stage);

/* Gives each stage a share of 1, by the given power of its load. */
void lu_share_by_load(const LuPacked *packed, double power, double *shares);

/* A job's time at each stage, weighed by those shares. */
double lu_shared_length(const LuPacked *packed, const double *shares, guint job);
