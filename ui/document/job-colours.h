/* The colours of a document's jobs, under its plan's colouring. */
#pragma once

#include "ui/chart/colouring.h"
#include "ui/document/document.h"

/* That of the shown schedule. Borrowed until the next "changed" or "preview-changed". */
const LuColouring *lu_document_get_colouring(LuDocument *document);

/* The colour of a job (an index into the job list), the same in light and dark. It can change with
 * either of those signals. */
LuColor lu_document_job_color(LuDocument *document, guint job);

/* Makes `choice` the plan's colouring, as one undo step. */
void lu_document_set_colouring(LuDocument *document, const char *choice);

/* Colours by family, and gives this one `colour`, or with NULL what its name gives. One undo step.
 */
void lu_document_choose_colour(LuDocument *document, const char *family, const LuColor *colour);
