/* Adding, removing and moving stages and machines. Each is one undo step, and tells the user of a
 * refusal and of what goes with a removal. */
#pragma once

#include "ui/document/document.h"

void lu_line_add_stage(LuDocument *document);
void lu_line_remove_stage(LuDocument *document, guint stage);
void lu_line_swap_stages(LuDocument *document, guint a, guint b);

/* Has the stage done again on the machines of `home`, or with LU_NO_STAGE on one of its own. */
void lu_line_set_return(LuDocument *document, guint stage, guint home);

/* Adds a twin of the stage's last machine. "Lathe" becomes "Lathe 1" and "Lathe 2". */
gboolean lu_line_add_machine(LuDocument *document, guint stage);

/* What becomes of the jobs that no other machine of the stage can do. */
typedef enum { LU_STRANDED_SKIP, LU_STRANDED_MOVE } LuStranded;

/* What the user should decide on before one of a stage's several machines goes, or NULL.
 * `has_stranded` says whether there are such jobs. */
char *lu_line_removal_warning(const LuPlan *plan, guint machine, gboolean *has_stranded);
void lu_line_remove_machine(LuDocument *document, guint machine, LuStranded stranded);
