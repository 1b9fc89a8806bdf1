#pragma once

#include "io/series/options.h"

namespace hearthplan::series {

struct Unit {
    enum class Measures { Energy, Power, Price };

    Measures measures = Measures::Energy;
    double factor = 1; ///< to kWh, kW or currency per kWh
    QString name;
    QString currency; ///< empty where the unit does not tell, as "ct/kWh" does not

    [[nodiscard]] SeriesKind kind() const {
        return measures == Measures::Price ? SeriesKind::Prices : SeriesKind::Meter;
    }
    bool operator==(const Unit&) const = default;
};

/// The unit that a heading or a title names, in any letter case: "Preis [ct/kWh]", "energy_kwh".
std::optional<Unit> unitIn(const QString& text);

/// Whether the text is a unit and no more, but for brackets.
bool isOnlyUnit(const QString& text);

/// Whether the text names money or a volume, which no factor turns into energy.
bool namesMoneyOrVolume(const QString& text);

/// A cell such as "0,25 kWh" or "€ 0.31" as its number and the rest.
std::pair<QString, QString> splitOffUnit(const QString& cell);

} // namespace hearthplan::series
