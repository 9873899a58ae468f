/* Repeated names become "A (2)", "A (3)" and so on. */
#pragma once

#include "core/model/error.h"

/* A new array with the names made distinct. */
GPtrArray *lu_keep_apart(const GPtrArray *names, GPtrArray *notices);
