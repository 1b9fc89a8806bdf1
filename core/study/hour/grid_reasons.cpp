#include "study/hour/moment.h"

namespace hearthplan {
namespace {

/// A limit that binds shapes all else in its step, so it is told first.
constexpr double bindingWeight = 1e6;

Reason importReason(const Moment& now) {
    const Tariff& tariff = now.household.tariff;
    const Text imported = now.power(now.sems.gridImportKwh);
    if (now.flows(now.sems.overImportLimitKwh)) {
        return reasonOf(Claim::ImportLimitBroken, bindingWeight,
                        {Text::tr("The house imports %1, which is %2 above its limit. SEMS breaks the limit as little "
                                  "over the year as it can.")
                             .arg(imported)
                             .arg(now.power(now.sems.overImportLimitKwh))});
    }
    const Text dearer = exceeds(now.marginalPrice(), now.price())
                            ? Text::tr("So one more kWh would cost %1, although the grid asks %2.")
                                  .arg(now.money(now.marginalPrice()))
                                  .arg(now.money(now.price()))
                            : Text();
    if (now.reaches(now.sems.gridImportKwh, tariff.importLimitKw)) {
        return reasonOf(Claim::ImportLimitBinds, dearer.empty() ? 0 : bindingWeight,
                        {Text::tr("The import is at its limit of %1.").arg(imported), dearer});
    }
    if (now.isAtPeak()) {
        return reasonOf(Claim::PeakBinds, bindingWeight,
                        {Text::tr("SEMS holds the import at %1, its peak of the year, because each kW of that peak is "
                                  "charged %2.")
                             .arg(imported)
                             .arg(now.money(tariff.peakPerKwYear)),
                         dearer});
    }
    return reasonOf(
        Claim::Imports, 0,
        {now.price() < 0
             ? Text::tr("The house imports %1, and is paid %2 for each kWh.").arg(imported).arg(now.money(-now.price()))
             : Text::tr("The grid supplies the %1 that the house lacks, at %2 a kWh.")
                   .arg(imported)
                   .arg(now.money(now.price()))});
}

Reason exportReason(const Moment& now) {
    const Text fact = Text::tr("%1 of PV is exported at %2 a kWh.")
                          .arg(now.power(now.sems.gridExportKwh))
                          .arg(now.money(now.feedIn()));
    const bool paysBest = !exceeds(now.marginalPrice(), now.feedIn());
    return reasonOf(
        Claim::Exports, now.departureKw(&Flows::gridExportKwh) / 2,
        {fact, paysBest ? Text::tr("Nothing in the house that could take more would gain more from it.") : Text()});
}

Reason curtailmentReason(const Moment& now) {
    const std::optional<double> limitKw = now.household.tariff.exportLimitKw;
    Text sentence = Text::tr("%1 of PV is curtailed.");
    Text figure;
    if (now.price() < 0 && now.flows(now.sems.gridImportKwh)) {
        sentence = Text::tr("%1 of PV is curtailed, because the grid pays %2 for each kWh taken in its place.");
        figure = now.money(-now.price());
    } else if (now.feedIn() < 0 && !now.flows(now.sems.gridExportKwh)) {
        sentence = Text::tr("%1 of PV is curtailed, because exporting it would cost %2 a kWh.");
        figure = now.money(-now.feedIn());
    } else if (limitKw && !now.flows(now.plant.kwhPerStep(limitKw) - now.sems.gridExportKwh)) {
        sentence = Text::tr("%1 of PV is curtailed, because the export is at its limit of %2.");
        figure = kwText(*limitKw);
    }
    return reasonOf(Claim::Curtails, bindingWeight, {sentence.arg(now.power(now.sems.pvCurtailedKwh)).arg(figure)});
}

Reason selfSufficiencyReason(const Moment& now) {
    const double worth = now.marginalPrice();
    Text why;
    if (exceeds(now.price(), worth)) {
        why = now.flows(now.sems.pvKwh) && exceeds(worth, now.feedIn())
                  ? Text::tr("A kWh is worth %1 in the house: less than the %2 that the grid asks, and more than the "
                             "%3 that it pays.")
                  : Text::tr("A kWh is worth %1 in the house, less than the %2 that the grid asks.");
        why = why.arg(now.money(worth)).arg(now.money(now.price())).arg(now.money(now.feedIn()));
    }
    return reasonOf(Claim::SelfSufficient, 0, {Text::tr("The house neither imports nor exports."), why});
}

} // namespace

void addGridReasons(const Moment& now, std::vector<Reason>& reasons) {
    if (now.flows(now.sems.pvCurtailedKwh))
        reasons.push_back(curtailmentReason(now));
    if (now.flows(now.sems.gridImportKwh))
        reasons.push_back(importReason(now));
    else if (now.flows(now.sems.gridExportKwh))
        reasons.push_back(exportReason(now));
    else
        reasons.push_back(selfSufficiencyReason(now));
}

} // namespace hearthplan
