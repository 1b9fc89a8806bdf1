#include "study/hour/moment.h"

#include "household/accounting.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace hearthplan {

bool exceeds(double price, double other) {
    return price - other > std::max(0.001, 0.002 * std::abs(other));
}

bool agree(double price, double other) {
    return !exceeds(price, other) && !exceeds(other, price);
}

bool hasPv(const Household& household) {
    return std::ranges::any_of(household.pv, [](const PvArray& array) { return array.peakKw > 0; });
}

double tankC(const Tank& tank, const HeatStore& store, double levelKwh) {
    return std::lerp(tank.minC, tank.maxC, levelKwh / store.capacityKwh);
}

Moment::Moment(const HouseholdYear& wholeYear, int stepOfYear)
    : year(wholeYear), plant(*year.plant), household(plant.household), prices(*year.prices), step(stepOfYear),
      sems((*year.sems)[step]), rules((*year.simulation)[step]) {}

std::optional<Moment> Moment::next(const std::function<bool(const Moment&)>& test) const {
    const int end = std::min(plant.stepCount(), step + 7 * year.axis.stepsPerDay());
    for (int later = step + 1; later < end; ++later) {
        if (test(at(later)))
            return at(later);
    }
    return std::nullopt;
}

std::optional<Moment> Moment::dearestOfNext(const std::function<bool(const Moment&)>& test,
                                            const std::function<double(const Moment&)>& price) const {
    const std::optional<Moment> first = next(test);
    if (!first)
        return std::nullopt;
    int dearest = first->step;
    const int end = std::min(plant.stepCount(), first->step + year.axis.stepsPerDay());
    for (int later = dearest + 1; later < end && test(at(later)); ++later) {
        if (exceeds(price(at(later)), price(at(dearest))))
            dearest = later;
    }
    return at(dearest);
}

Stores Moment::before() const {
    return step == 0 ? initialStores(plant) : static_cast<const Stores&>((*year.sems)[step - 1]);
}

bool Moment::reaches(double kwh, std::optional<double> limitKw) const {
    return flows(kwh) && !flows(plant.kwhPerStep(limitKw) - kwh);
}

double Moment::departureKw(double Flows::*member) const {
    return std::abs(sems.*member - rules.*member) / plant.stepHours;
}

bool Moment::isAtPeak() const {
    return exceeds(prices.peak[step], 0) && flows(sems.gridImportKwh) &&
           std::ranges::none_of(*year.sems,
                                [this](const Flows& other) { return flows(other.gridImportKwh - sems.gridImportKwh); });
}

Text Moment::when(const Moment& later) const {
    const QDateTime start = startOfStep(year.axis, later.step);
    const std::string time = start.toString(u"HH:mm").toStdString();
    const qint64 days = startOfStep(year.axis, step).daysTo(start);
    if (days < 2)
        return (days == 0 ? Text::tr("at %1") : Text::tr("at %1 tomorrow")).arg(time);
    return Text::tr("at %1 on %2").arg(time).arg(QLocale().toString(start.date(), u"d MMMM").toStdString());
}

Text Moment::electricityClause() const {
    if (flows(sems.pvCurtailedKwh) && agree(marginalPrice(), 0))
        return Text::tr("there is PV to spare that would be curtailed");
    if (flows(sems.gridExportKwh) && agree(marginalPrice(), feedIn()))
        return Text::tr("electricity costs only the lost feed-in of %1").arg(money(feedIn()));
    if (!flows(sems.gridExportKwh) && agree(marginalPrice(), price())) {
        return price() < 0 ? Text::tr("the grid pays %1 for each kWh taken").arg(money(-price()))
                           : Text::tr("electricity costs %1 from the grid").arg(money(price()));
    }
    return Text::tr("electricity is worth %1 in the house").arg(money(marginalPrice()));
}

Reason reasonOf(Claim claim, double weight, std::initializer_list<Text> sentences) {
    QStringList parts;
    for (const Text& sentence : sentences) {
        if (!sentence.empty())
            parts += translated(sentence);
    }
    return {claim, parts.join(u' '), weight};
}

} // namespace hearthplan
