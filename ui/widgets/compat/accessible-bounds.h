#pragma once

/* GTK 4.18 tells screen readers and magnifiers where a widget is by adding up offsets that leave
 * out the padding and border of its ancestors, and gives a hidden one an arbitrary size. */
void lu_mend_accessible_bounds(void);
