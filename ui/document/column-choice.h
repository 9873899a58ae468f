/* Which columns the job table has. An optional one shows once a job has a value in it, unless the
 * user has chosen otherwise; the plan keeps such choices. */
#pragma once

#include "ui/document/document.h"
#include "ui/document/job-columns.h"

/* Job, a column for each stage, the optional columns that are shown, Due, Ends, and Late by or
 * Margin. */
LuColumns lu_columns_for_plan(const LuPlan *plan);

/* Release, Weight, Family, After and the details, shown or not. */
LuColumns lu_optional_columns(const LuPlan *plan);

/* Shows or hides an optional column, as one undo step. */
void lu_columns_show(LuDocument *document, LuColumn column, gboolean shown);

/* Shows a column for a detail that no job need have yet. */
gboolean lu_columns_add_detail(LuDocument *document, const char *heading, GError **error);
