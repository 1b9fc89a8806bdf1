#pragma once

#include "study/compare/appraisal.h"

namespace hearthplan {

/// The ticked options of a study's matrix. A combination is a number, with one digit for each component; the last
/// component is the SEMS, and combination 0 is where all starts.
class Matrix {
public:
    struct Option {
        std::string name;
        Record change;
    };
    struct Component {
        std::string name;
        std::vector<Option> options;
        bool isHeld = false;
    };
    /// One component going from one option to another.
    struct Move {
        int component = 0;
        int from = 0;
        int to = 0;
    };

    /// Throws InputError if there is too much to run.
    explicit Matrix(const Study& study);

    [[nodiscard]] const MatrixSettings& settings() const { return settings_; }
    [[nodiscard]] const std::vector<int>& households() const { return households_; }
    /// Those with a choice to make.
    [[nodiscard]] const std::vector<Component>& components() const { return components_; }
    [[nodiscard]] int semsComponent() const { return static_cast<int>(components_.size()) - 1; }
    [[nodiscard]] int combinationCount() const { return strides_.front(); }

    [[nodiscard]] int optionIn(int combination, int component) const;
    [[nodiscard]] int with(int combination, int component, int option) const;
    [[nodiscard]] bool keepsHeld(int combination) const;
    /// From each option to each later one.
    [[nodiscard]] std::vector<Move> moves() const;

    [[nodiscard]] Course courseOf(int combination) const;

    /// "Heating: Heat pump, PV: 5 kWp", of the components but `skipped` that differ from the start.
    [[nodiscard]] Text describe(int combination, int skipped = -1) const;
    /// "Heating: Gas → Heat pump"
    [[nodiscard]] Text describe(const Move& move) const;

private:
    [[nodiscard]] Record entriesOf(int household, int combination) const;

    Study study_;
    MatrixSettings settings_;
    std::vector<int> households_;
    std::vector<Component> components_;
    /// Every ticked component in the order entered, as the position in `components_`, or else as its only option.
    std::vector<std::variant<int, Record>> layers_;
    std::vector<int> strides_; ///< one more than there are components
};

/// A matrix with the results of all its combinations.
struct MatrixResults {
    Matrix matrix;
    std::vector<Inventory> inventories;
    std::vector<Appraisal> appraisals; ///< against combination 0
    std::string currency;
};

MatrixResults runMatrix(FigureWork& work);

} // namespace hearthplan
