/* Writes what a plan remembers of its job list's values. */
#pragma once

#include "core/model/listing.h"

void lu_write_listing(GString *json, const LuListing *listing);
