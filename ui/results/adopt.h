#pragma once

#include "ui/document/document.h"

/* Makes a candidate the sequence, and says what that gains. */
void lu_adopt_candidate(LuDocument *document, const LuSchedule *candidate);
