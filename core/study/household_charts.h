#pragma once

#include "household/result.h"
#include "model/household.h"
#include "model/text.h"
#include "study/presentation.h"

namespace hearthplan {

/// The charts of one household, each with the simulation on the left and SEMS on the right.
class HouseholdCharts {
public:
    HouseholdCharts(const Household& household, const HouseholdResult& result, const TimeAxis& axis, QString currency);

    /// Demand stacked upward and supply downward (Yu et al. 2022, figures 4 and 5); the stores; the price.
    [[nodiscard]] std::vector<ChartRow> electricity() const;
    [[nodiscard]] std::vector<ChartRow> heat() const;
    [[nodiscard]] std::vector<ChartRow> year() const;

private:
    struct Flow;
    /// The flows that occur in either mode, so that both charts have one legend.
    [[nodiscard]] std::vector<Flow> occurring(std::vector<Flow> flows) const;
    [[nodiscard]] std::vector<Flow> electricityFlows() const;
    template <class Describe>
    [[nodiscard]] ChartRow sideBySide(const Text& title, const QString& unit, Describe tracesOf) const;
    [[nodiscard]] ChartRow balance(const Text& title, const std::vector<Flow>& flows) const;
    [[nodiscard]] ChartRow temperatures() const;
    [[nodiscard]] ChartRow monthlyElectricity() const;

    const Household& household_;
    const HouseholdResult& result_;
    TimeAxis axis_;
    QString currency_;
};

QStringList monthNames();

} // namespace hearthplan
