#pragma once

#include "ui/document/document.h"

/* Makes a candidate the sequence, and its line the plan's, and says what that does. */
void lu_adopt_candidate(LuDocument *document, const LuSchedule *candidate);
