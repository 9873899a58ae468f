#pragma once

/* Loads every style sheet among the resources, for the default display. */
void lu_load_styles(void);
