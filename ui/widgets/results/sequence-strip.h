/* An order as one line of job names that stays readable at any length. */
#pragma once

#include "ui/document/document.h"
#include "ui/widgets/common/paint.h"

/* The jobs at the `marked` positions (at most two) stand out in their colours. When not all names
 * fit, those around the marked ones are kept, or else the first; "…" stands for the rest. */
void lu_paint_sequence(const LuPainter *painter, const graphene_rect_t *box, LuDocument *document,
                       const guint *order, const guint *marked, guint marked_count);
