#include "lp/solve.h"

#include "lp/bordered/bordered_solver.h"
#include "lp/glpk_solver.h"

namespace hearthplan::lp {

Solution solve(const Programme& programme, Method method, const Cancellation& cancellation, int stagedIterationLimit) {
    if (method == Method::Glpk)
        return solveWithGlpk(programme, cancellation);
    Solution staged = !programme.totals().empty() ? solveBordered(programme, cancellation)
                                                  : solveStaged(programme, cancellation, stagedIterationLimit);
    if (staged.outcome == Outcome::Optimal)
        return staged;
    Solution fallback = solveWithGlpk(programme, cancellation);
    return fallback.isBetterThan(staged) ? std::move(fallback) : std::move(staged);
}

} // namespace hearthplan::lp
