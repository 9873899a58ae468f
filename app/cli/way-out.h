/* The flags that answer each question about a table. */
#pragma once

#include "core/io/import/import.h"

/* A new sentence, or NULL where no flag helps. */
char *lu_way_out(const LuTableFault *fault, const LuImport *import);
