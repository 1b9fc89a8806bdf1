#pragma once

#include "hub/assembly.h"
#include "study/presentation.h"

namespace hearthplan {

Hue hueOf(const PlantType& type);
Hue hueOf(Fuel fuel);
Hue hueOf(const hub::Item& item);
Text labelOf(Fuel fuel);

/// Their prices and efficiencies, each once.
Table technologyTable(const QString& title, const std::vector<PlantType>& types, const std::string& currency);

/// A unit in which figures up to some size read well.
struct Magnitude {
    QString unit;
    double factor = 1; ///< from MW, MWh, tonnes or the currency
    int decimals = 0;

    [[nodiscard]] Number of(double value) const { return {factor * value, decimals}; }
    [[nodiscard]] std::vector<double> of(std::vector<double> values) const;
    /// "Label (unit)"
    [[nodiscard]] QString heading(const Text& label) const;
    [[nodiscard]] Text text(double value) const;

    static Magnitude ofPower(double largestMw);
    static Magnitude ofEnergy(double largestMwh);
    static Magnitude ofCo2(double largestT);
    static Magnitude ofMoney(double largest, const std::string& currency);
};

/// Adds to the trace of that name, which is appended if there is none.
void addToTrace(std::vector<Trace>& traces, const Trace& part);
/// Without those that come to less than a thousandth of the largest. Of two with one colour, the second gets another.
std::vector<Trace> withoutTraces(std::vector<Trace> traces);
/// In the unit that `magnitudeOf` gives for the highest pile.
Chart scaledChart(std::variant<TimeAxis, QStringList> domain, std::vector<Trace> traces,
                  const std::function<Magnitude(double)>& magnitudeOf);

} // namespace hearthplan
