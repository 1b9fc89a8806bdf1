#include "study/calibration/calibration_notices.h"

#include "model/fields/tables.h"
#include "model/study.h"
#include "study/calibration/calibration_views.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

constexpr double coldC = 8;

void addAssumptions(QStringList& notices, const Calibration& calibration) {
    const Readings& readings = calibration.readings;
    const Household& household = calibration.building.plant().household;
    if (!weatherOf(calibration.study).temperatureC) {
        notices += readings.finest < readings.resolution
                       ? translated(Text::tr("The weather is generated, so only the seasons can be compared. Import "
                                             "that of the meter's year to use the readings in full."))
                       : translated(Text::tr("The weather is generated. Where the meter's year was milder or colder, "
                                             "that goes into the heat loss."));
    }
    if (calibration.isAreaEstimated)
        notices += translated(
            Text::tr(
                "The floor area is unknown. %1 m² is guessed from the use, and gives the gains and the thermal mass.")
                .arg(figureText(household.building.floorAreaM2)));
    if (calibration.isHeatingAssumed && calibration.building.meter() != MeterKind::Heat) {
        const Text type = heatingTable().field("type")->choices[static_cast<std::size_t>(household.heating.type)].label;
        notices += translated(Text::tr("The heating is unknown, and taken to be: %1. The heat loss is in proportion to "
                                       "its efficiency, so check what the meter counts.")
                                  .arg(type));
    }
    if (!readings.showsSeasons())
        notices += translated(Text::tr(
            "Fewer than six bills cannot show the set point or the base load, so those stay as they are entered."));
    const bool hasOtherDevices =
        !household.pv.empty() || household.vehicle.capacityKwh > 0 || household.cooling.capacityKw > 0;
    if (calibration.building.meter() == MeterKind::Electricity && hasOtherDevices)
        notices += translated(Text::tr("The readings are taken as heating, hot water and appliances alone. Add the PV "
                                       "that was used, and take out vehicle and cooling."));
}

/// By how many days the fitted use would have to be moved to meet the readings clearly better.
int daysApart(const Calibration& calibration) {
    constexpr int mostDays = 4;
    const Profile& modelledKwh = calibration.zone.meterKwh;
    const auto squaresAt = [&](int days) {
        double squares = 0;
        for (const Period& day : calibration.readings.periods) {
            if (day.firstHour >= 24 * mostDays && day.firstHour + 24 * (mostDays + 1) <= std::ssize(modelledKwh))
                squares += std::pow(day.kwh - Period{day.firstHour + 24 * days, 24}.totalOf(modelledKwh), 2);
        }
        return squares;
    };
    int best = 0;
    for (int days = -mostDays; days <= mostDays; ++days)
        best = squaresAt(days) < squaresAt(best) ? days : best;
    return squaresAt(best) < 0.8 * squaresAt(0) ? std::abs(best) : 0;
}

void addDoubtsOfReadings(QStringList& notices, const Calibration& calibration) {
    const std::vector<Period>& periods = calibration.readings.periods;
    const auto isCold = [&](const Period& period) {
        return period.totalOf(calibration.building.plant().outdoorC) < coldC * period.hourCount;
    };
    if (const auto count =
            std::ranges::count_if(periods, [&](const Period& period) { return period.kwh == 0 && isCold(period); });
        count > 0)
        notices += translated(
            Text::tr("Cold days or months without any use: %1. If the meter failed then, skip the days without use.")
                .arg(static_cast<double>(count)));

    int hours = 0;
    for (const Period& period : periods)
        hours += period.hourCount;
    if (hours < 0.9 * calibration.building.axis().stepCount()) {
        notices += translated(
            (std::ranges::any_of(periods, isCold)
                 ? Text::tr("The readings cover %1 days of the year.")
                 : Text::tr("The readings cover %1 days and no cold weather, so they say little of the heat loss."))
                .arg(std::round(hours / 24.0)));
    }

    if (calibration.readings.resolution <= Resolution::Daily) {
        if (const int days = daysApart(calibration); days > 0)
            notices += translated(
                Text::tr("Readings and weather seem to be %1 days apart. Import both for the same calendar year.")
                    .arg(days));
    } else if (calibration.readings.showsSeasons()) {
        const auto missKw = [&](const Period& bill) {
            return std::abs(bill.kwh - bill.totalOf(calibration.zone.meterKwh)) / bill.hourCount;
        };
        if (const Period worst = std::ranges::max(periods, {}, missKw);
            missKw(worst) > 0.6 * calibration.readings.meanKw())
            notices += translated(Text::tr("The bill from %1 is far from the rest. Is it right?")
                                      .arg(dateOf(calibration.building, worst.firstHour)));
    }
}

void addDoubtsOfFit(QStringList& notices, const Calibration& calibration) {
    const Fit& zone = calibration.zone;
    if (zone.isLossAtBound() || std::abs(zone.tuning.logLoss) > std::log(3))
        notices += translated(Text::tr("The heat loss is far from the building's description. Check the floor area, "
                                       "the heating and the meter's unit."));
    if (const Shutdown off = zone.tuning.shutdown; off.toHour > 0) {
        notices += translated(Text::tr("The heating seems to be off from %1 until %2, and is so in the fit.")
                                  .arg(dateOf(calibration.building, off.fromHour))
                                  .arg(dateOf(calibration.building, off.toHour - 1)));
    }
    const auto misses = [](const Agreement& agreement) { return agreement.meetsGuideline() == false; };
    if (const auto missed = std::ranges::find_if(zone.agreements, misses); missed != zone.agreements.end())
        notices += translated(
            Text::tr("The fit misses the limits of ASHRAE Guideline 14 %1.").arg(labelOf(missed->resolution)));
    if (const Agreement* scatter = ofPeriods(zone.agreements); scatter && scatter->cvRmse > 0.3)
        notices += translated(Text::tr("The model explains little of this meter. Check the readings, any extra heat, "
                                       "and the weather's year and place."));
    for (const Fit* fit : {&calibration.twoNode, &zone}) {
        const Estimates estimates = estimatesOf(calibration.building, *fit);
        for (const auto& [first, second] : estimates.confounded) {
            notices += translated(
                Text::tr("These readings cannot tell “%1” from “%2”: a change of one is made up for by the other.")
                    .arg(estimates.all[first].label)
                    .arg(estimates.all[second].label));
        }
    }
}

} // namespace

QStringList noticesOf(const Calibration& calibration) {
    QStringList notices;
    addDoubtsOfReadings(notices, calibration);
    addAssumptions(notices, calibration);
    addDoubtsOfFit(notices, calibration);
    notices.removeDuplicates();
    return notices;
}

} // namespace hearthplan
