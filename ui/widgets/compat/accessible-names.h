#pragma once

/* Mends the names that GTK 4.8 gives screen readers, in every window from now on: it says a
 * button's label twice, underscore and all, and calls the arrow of a split button by its type. */
void lu_mend_accessible_names(void);

/* Under this key, a widget that has been named on purpose keeps its name. */
#define LU_OWN_NAME_KEY "lu-own-name"
