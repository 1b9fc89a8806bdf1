#include "lp/glpk_solver.h"

#include "lp/sparse_form.h"

#include <glpk.h>

#include <array>
#include <csetjmp>
#include <mutex>

namespace hearthplan::lp {
namespace {

struct Algorithm {
    bool isSimplex = false;
    int scaling = 0; ///< of the interior point, as is the ordering
    int ordering = GLP_ORD_AMD;
};
constexpr Algorithm simplex{.isSimplex = true};
/// How far the interior point gets before it stops for "numeric instability" is a matter of rounding.
constexpr std::array furtherTries{Algorithm{.scaling = GLP_SF_EQ},
                                  Algorithm{.scaling = GLP_SF_GM | GLP_SF_EQ | GLP_SF_2N, .ordering = GLP_ORD_SYMAMD},
                                  Algorithm{.scaling = GLP_SF_GM, .ordering = GLP_ORD_SYMAMD}};

/// Beyond this the simplex takes minutes, so it is kept for when nothing else has found a feasible point.
constexpr int quickSimplexRows = 20'000;
constexpr int simplexTimeLimitMs = 120'000;
constexpr int mostChainedColumns = 12;

/// One dense column would fill the interior point's normal equations, so each column that spans the horizon becomes
/// a chain of equal columns, one per step. The chain's rows come last.
Programme withChainedColumns(const Programme& programme) {
    Programme chained(programme.stepCount(), programme.typicalSize());
    std::vector<double> afterFirst(programme.stepCount(), 1.0);
    afterFirst[0] = 0;
    for (Column column : programme.columns()) {
        if (column.spansHorizon)
            column.cost = column.cost / programme.stepCount();
        column.spansHorizon = false;
        chained.add(std::move(column));
    }
    for (const Row& row : programme.rows())
        chained.addRow(row);
    for (Total total : programme.totals()) {
        for (Term& term : total.terms) {
            if (programme.columns()[term.variable].spansHorizon)
                term.coefficient = term.coefficient * (1.0 - PerStep(afterFirst));
        }
        chained.addTotal(std::move(total));
    }
    for (int index = 0; index < std::ssize(programme.columns()); ++index) {
        if (programme.columns()[index].spansHorizon)
            chained.addRow({"chain", {{index, 0, afterFirst}, {index, 1, -1.0}}});
    }
    return chained;
}

/// One call of GLPK. All that it reads and writes is allocated beforehand, since a long jump runs no destructors.
class Call {
public:
    Call(const SparseForm& form, const Cancellation& cancellation)
        : form_(form), cancellation_(cancellation), values_(form.columns.size()), shadowPrices_(form.rows.size()) {
        for (const SparseForm::Entry& entry : form.entries) {
            entryRows_.push_back(entry.row + 1);
            entryColumns_.push_back(entry.column + 1);
            entryValues_.push_back(entry.value);
        }
    }

    Point run(Algorithm algorithm) {
        static std::mutex environment;
        std::unique_lock lock(environment, std::defer_lock);
        if (glp_config("TLS") == nullptr)
            lock.lock();
        runGuarded(algorithm);
        cancellation_.throwIfRequested();
        return form_.expand(values_, shadowPrices_);
    }

private:
    /// GLPK aborts the process on an error unless its hook jumps out. The same jump, taken when it prints its
    /// progress, is the only way to cancel it.
    void runGuarded(Algorithm algorithm) {
        if (setjmp(escape_) == 0) {
            glp_error_hook([](void* call) { std::longjmp(static_cast<Call*>(call)->escape_, 1); }, this);
            glp_term_hook(&Call::swallowOutput, this);
            glp_prob* problem = load();
            if (algorithm.isSimplex)
                runSimplex(problem);
            else
                runInterior(problem, algorithm);
        }
        glp_free_env();
    }

    static int swallowOutput(void* self, const char* /*line*/) {
        auto* call = static_cast<Call*>(self);
        if (call->cancellation_.requested())
            std::longjmp(call->escape_, 1);
        return 1;
    }

    [[nodiscard]] glp_prob* load() const {
        glp_prob* problem = glp_create_prob();
        if (!form_.rows.empty())
            glp_add_rows(problem, static_cast<int>(form_.rows.size()));
        for (int i = 0; i < std::ssize(form_.rows); ++i) {
            const bool isEquation = form_.senseOf(i) == Sense::Equal;
            glp_set_row_bnds(problem, i + 1, isEquation ? GLP_FX : GLP_UP, form_.rightSides[i], form_.rightSides[i]);
        }
        if (!form_.columns.empty())
            glp_add_cols(problem, static_cast<int>(form_.columns.size()));
        for (int i = 0; i < std::ssize(form_.columns); ++i) {
            const Column& column = form_.source.columns()[form_.columns[i].index];
            const int step = form_.columns[i].step;
            const int type = column.upper[step] == unbounded ? GLP_LO : GLP_DB;
            glp_set_col_bnds(problem, i + 1, type, column.lower[step], column.upper[step]);
            glp_set_obj_coef(problem, i + 1, column.cost[step]);
        }
        glp_load_matrix(problem, static_cast<int>(form_.entries.size()), entryRows_.data(), entryColumns_.data(),
                        entryValues_.data());
        return problem;
    }

    void runInterior(glp_prob* problem, Algorithm algorithm) {
        if (algorithm.scaling != 0)
            glp_scale_prob(problem, algorithm.scaling);
        glp_iptcp settings;
        glp_init_iptcp(&settings);
        settings.ord_alg = algorithm.ordering;
        glp_interior(problem, &settings);
        read(problem, glp_ipt_col_prim, glp_ipt_row_dual);
    }

    void runSimplex(glp_prob* problem) {
        glp_smcp settings;
        glp_init_smcp(&settings);
        settings.tm_lim = simplexTimeLimitMs;
        settings.out_frq = 100;
        glp_scale_prob(problem, GLP_SF_AUTO);
        glp_adv_basis(problem, 0);
        glp_simplex(problem, &settings);
        // Its tolerance is relative to the dearest cost, and beside a penalty that hides the ordinary ones.
        if (glp_get_status(problem) == GLP_OPT) {
            settings.tol_dj = 1e-11;
            settings.it_lim = glp_get_num_rows(problem);
            glp_simplex(problem, &settings);
        }
        read(problem, glp_get_col_prim, glp_get_row_dual);
    }

    void read(glp_prob* problem, double (*value)(glp_prob*, int), double (*shadowPrice)(glp_prob*, int)) {
        for (int i = 0; i < std::ssize(values_); ++i)
            values_[i] = value(problem, i + 1);
        for (int i = 0; i < std::ssize(shadowPrices_); ++i)
            shadowPrices_[i] = shadowPrice(problem, i + 1);
    }

    const SparseForm& form_;
    const Cancellation& cancellation_;
    // GLPK counts from one.
    std::vector<int> entryRows_{0};
    std::vector<int> entryColumns_{0};
    std::vector<double> entryValues_{0};
    std::vector<double> values_;
    std::vector<double> shadowPrices_;
    std::jmp_buf escape_{};
};

} // namespace

Solution solveWithGlpk(const Programme& programme, const Cancellation& cancellation) {
    const auto attempt = [&](const SparseForm& form, Algorithm algorithm) {
        Point point = Call(form, cancellation).run(algorithm);
        point.shadowPrices.resize(programme.rows().size());
        for (std::size_t index = 0; index < point.values.size(); ++index)
            point.values[index].resize(programme.lengthOf(programme.columns()[index]));
        return judge(programme, std::move(point), Method::Glpk);
    };

    // With many columns that span the horizon, their chains would be most of the programme.
    if (std::ranges::count(programme.columns(), true, &Column::spansHorizon) > mostChainedColumns)
        return attempt(SparseForm(programme), simplex);
    const Programme chained = withChainedColumns(programme);
    const SparseForm form(chained);
    Solution best = attempt(form, {});
    const auto keepBetter = [&](Solution other) {
        if (other.isBetterThan(best))
            best = std::move(other);
    };
    if (best.outcome != Outcome::Optimal)
        keepBetter(attempt(form, {.scaling = GLP_SF_GM | GLP_SF_EQ}));
    for (const Algorithm& algorithm : furtherTries) {
        if (best.outcome != Outcome::Optimal && std::ssize(form.rows) > quickSimplexRows)
            keepBetter(attempt(form, algorithm));
    }
    if (best.outcome == Outcome::NoSolution ||
        (best.outcome == Outcome::Feasible && std::ssize(form.rows) <= quickSimplexRows))
        keepBetter(attempt(SparseForm(programme), simplex));
    return best;
}

} // namespace hearthplan::lp
