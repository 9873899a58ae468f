#include "core/search/basics/utility.h"

double lu_utility(LuRange range, LuTime value)
{
    LuFraction utility = lu_exact_utility(range, value);

    return (double)utility.numerator / (double)utility.denominator;
}

LuUtilities lu_utilities(const LuScale *scale, guint alpha, LuTime idle, LuTime tardiness)
{
    LuUtilities utilities = {
        .idle = lu_utility(scale->idle, idle),
        .tardiness = lu_utility(scale->tardiness, tardiness),
    };

    utilities.cr =
        (alpha * utilities.idle + (LU_ALPHA_ONE - alpha) * utilities.tardiness) / LU_ALPHA_ONE;
    return utilities;
}
