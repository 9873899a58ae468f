/* Ways round faults of GTK. */
#pragma once

/* From now on, mends each widget as it is shown, in the ways that the running GTK needs. */
void lu_compat_install(void);
