/* The scale at which a chart's bars have room for their labels. */
#pragma once

#include "ui/chart/subject.h"
#include "ui/chart/typesetter.h"

/* How much of the axis one unit of width may hold for most bars to carry a label; G_MAXDOUBLE when
 * no bar has any length. Labels may stand upright in lanes `lane_height` high; with 0 none does. */
double lu_legible_density(const LuChartSubject *subject, LuTypesetter *typesetter,
                          double lane_height);
