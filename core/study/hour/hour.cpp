#include "study/hour/hour.h"

#include "household/sems/sems_programme.h"
#include "study/hour/moment.h"

#include <QLocale>
#include <QTimeZone>

#include <algorithm>

namespace hearthplan {
namespace {

constexpr std::size_t mostReasons = 5;

QString titleOf(const TimeAxis& axis, int step) {
    const QDateTime start = startOfStep(axis, step);
    return translated(Text::tr("%1, %2 to %3")
                          .arg(QLocale().toString(start.date(), QLocale::LongFormat).toStdString())
                          .arg(start.toString(u"HH:mm").toStdString())
                          .arg(startOfStep(axis, step + 1).toString(u"HH:mm").toStdString()));
}

QString rulesSentence(const Plant& plant, const Flows& flows) {
    std::vector<Text> deeds;
    const auto tell = [&](const Text& deed, double kwh) {
        if (kwh / plant.stepHours > noticeableKw)
            deeds.push_back(deed.arg(kwText(kwh / plant.stepHours)).arg(celsiusText(flows.indoorC)));
    };
    tell(Text::tr("heat the rooms to %2 with %1"), flows.spaceHeatingKwh);
    tell(Text::tr("cool the rooms to %2 with %1"), flows.coolingKwh);
    tell(Text::tr("make %1 of hot water as it is needed"), flows.hotWaterKwh - flows.hotWaterTankDischargeKwh);
    tell(Text::tr("draw %1 from the hot water tank"), flows.hotWaterTankDischargeKwh);
    tell(Text::tr("charge the vehicle at %1"), flows.vehicleChargeKwh);
    tell(Text::tr("put %1 of spare PV into the battery"), flows.batteryChargeKwh);
    if (flows.hotWaterTankChargeKwh > flows.tankLossKwh + noticeableKw)
        tell(Text::tr("put %1 of heat into the hot water tank"), flows.hotWaterTankChargeKwh);
    tell(Text::tr("take %1 from the battery"), flows.batteryDischargeKwh);
    tell(Text::tr("import %1"), flows.gridImportKwh);
    tell(Text::tr("export %1"), flows.gridExportKwh);
    tell(Text::tr("curtail %1 of PV"), flows.pvCurtailedKwh);
    if (deeds.empty())
        return translated(Text::tr("The rules have nothing to do."));
    Text list = deeds.front();
    for (std::size_t index = 1; index < deeds.size(); ++index)
        list = (index + 1 < deeds.size() ? Text::tr("%1, %2") : Text::tr("%1 and %2")).arg(list).arg(deeds[index]);
    return translated(Text::tr("The rules, which look neither at prices nor ahead, %1.").arg(list));
}

bool actsAsRules(const Moment& now) {
    constexpr std::array choices{&Flows::gridImportKwh,         &Flows::gridExportKwh,
                                 &Flows::pvCurtailedKwh,        &Flows::batteryChargeKwh,
                                 &Flows::batteryDischargeKwh,   &Flows::vehicleChargeKwh,
                                 &Flows::vehicleDischargeKwh,   &Flows::publicChargeKwh,
                                 &Flows::spaceHeatingKwh,       &Flows::coolingKwh,
                                 &Flows::generatorHeatKwh,      &Flows::elementHeatKwh,
                                 &Flows::spaceTankChargeKwh,    &Flows::spaceTankDischargeKwh,
                                 &Flows::hotWaterTankChargeKwh, &Flows::hotWaterTankDischargeKwh};
    return std::ranges::all_of(choices, [&](auto flow) { return now.departureKw(flow) < 2 * noticeableKw; });
}

std::vector<Reason> reasonsOf(const Moment& now) {
    std::vector<Reason> reasons;
    addStoreReasons(now, reasons);
    addHeatReasons(now, reasons);
    addGridReasons(now, reasons);
    std::ranges::stable_sort(reasons, std::greater<>(), &Reason::weight);
    if (actsAsRules(now)) {
        const Household& household = now.household;
        const bool canShift =
            household.battery.capacityKwh > 0 || household.vehicle.capacityKwh > 0 || !now.prices.lowestAirC.empty();
        reasons.insert(reasons.begin(),
                       reasonOf(Claim::SameAsRules, reasons.front().weight,
                                {Text::tr("SEMS does just what the rules do."),
                                 canShift ? Text() : Text::tr("This house has nothing whose use it could shift.")}));
    }
    if (reasons.size() > mostReasons)
        reasons.resize(mostReasons);
    return reasons;
}

QStringList noticesOf(const Moment& now, const Table& prices) {
    QStringList notices;
    if (!now.prices.isExact) {
        notices += translated(Text::tr("This explanation is approximate: the schedule is not proven to be the "
                                       "optimum, as happens where prices fall below the feed-in tariff or zero."));
    }
    const auto breaksLimit = [](const Flows& flows) { return flows.overImportLimitKwh > 0; };
    if (std::ranges::any_of(*now.year.simulation, breaksLimit)) {
        const double suspect = overLimitPenaltyPerKwh(now.plant) / 100;
        const auto isSuspect = [suspect](const auto& row) {
            return std::abs(std::get<Number>(row[1]).value) > suspect;
        };
        if (std::ranges::any_of(prices.rows, isSuspect)) {
            notices += translated(Text::tr("The highest worths are not money: they hold the penalty by which SEMS puts "
                                           "the import limit before the bill."));
        }
    }
    return notices;
}

} // namespace

HourDescription describeHour(const HouseholdYear& year, int step) {
    const auto schematic = [&](const Text& title, const Schedule& schedule) {
        return schematicOf(translated(title), *year.plant, step, schedule.at(step), year.currency);
    };
    HourDescription hour{titleOf(year.axis, step), schematic(Text::tr("Simulation"), *year.simulation)};
    hour.rules = rulesSentence(*year.plant, (*year.simulation)[step]);
    if (year.sems)
        hour.sems = schematic(Text::tr("SEMS"), *year.sems);
    if (year.sems && year.prices) {
        const Moment now(year, step);
        hour.reasons = reasonsOf(now);
        hour.prices = priceTable(now);
        hour.notices = noticesOf(now, hour.prices);
    }
    return hour;
}

QDateTime startOfStep(const TimeAxis& axis, int step) {
    return QDate(axis.year, 1, 1).startOfDay(QTimeZone::utc()).addSecs(qint64{60} * step * axis.stepMinutes);
}

std::optional<int> stepAt(const TimeAxis& axis, QDate date, QTime time) {
    if (!date.isValid() || !time.isValid() || date.year() != axis.year)
        return std::nullopt;
    return (date.dayOfYear() - 1) * axis.stepsPerDay() + (60 * time.hour() + time.minute()) / axis.stepMinutes;
}

} // namespace hearthplan
