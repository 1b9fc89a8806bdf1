#include "study/compare/appraisal_output.h"

#include "household/assumptions.h"
#include "model/fields/tables.h"
#include "study/notices.h"
#include "study/wording.h"

namespace hearthplan {

void writeOutcome(JsonWriter& json, const Outcome& year) {
    for (const auto& [key, value] : {std::pair("cost", year.cost),
                                     {"co2_kg", year.co2Kg},
                                     {"grid_import_kwh", year.gridImportKwh},
                                     {"grid_export_kwh", year.gridExportKwh},
                                     {"fuel_kwh", year.fuelKwh},
                                     {"space_heating_kwh", year.spaceHeatingKwh}})
        json.key(key).figure(value);
}

void writeAppraisal(JsonWriter& json, const Appraisal& appraisal) {
    writeOutcome(json, appraisal.year);
    const Returns& returns = appraisal.returns;
    for (const auto& [key, value] : {std::pair("saving", appraisal.saving),
                                     {"investment", appraisal.investment},
                                     {"subsidy", appraisal.subsidy},
                                     {"annual_cost", appraisal.annualCost},
                                     {"net_present_value", returns.netPresentValue},
                                     {"internal_rate_of_return", returns.internalRate},
                                     {"payback_years", returns.paybackYears},
                                     {"discounted_payback_years", returns.discountedPaybackYears},
                                     {"abatement_cost_per_t", appraisal.abatementCostPerT},
                                     {"saved_heat_cost_per_kwh", appraisal.savedHeatCostPerKwh}})
        json.key(key).figure(value);
}

QByteArray finished(JsonWriter& json, const QStringList& warnings) {
    json.key("warnings").beginList();
    for (const QString& warning : warnings)
        json.text(warning.toStdString());
    return json.endList().endObject().finish().trimmed();
}

double shownSaving(double costBefore, double costAfter) {
    return std::round(costBefore) - std::round(costAfter);
}

std::vector<KeyFigure> keyFiguresOf(const Appraisal& appraisal, const std::string& currency) {
    const QString money = QString::fromStdString(currency);
    const Returns& returns = appraisal.returns;
    const bool paysBack = !std::isnan(returns.paybackYears);
    return {
        {translated(Text::tr("Investment")),
         money,
         {appraisal.investment - appraisal.subsidy},
         {},
         translated(Text::tr("What is paid today, after any subsidy.")),
         appraisal.subsidy > 0 ? translated(Text::tr("after subsidy")) : translated(Text::tr("today"))},
        {translated(Text::tr("Lower bills")),
         money,
         {shownSaving(appraisal.year.cost + appraisal.saving, appraisal.year.cost)},
         {},
         translated(Text::tr("The saving on energy, without upkeep.")),
         translated(Text::tr("in the first year"))},
        {translated(Text::tr("Net present value")),
         money,
         {returns.netPresentValue},
         {},
         translated(Text::tr("All gains less all costs, discounted to today.")),
         translated(Text::tr("over %1 years").arg(appraisal.flows.economics().years))},
        {translated(Text::tr("Payback")),
         paysBack ? translated(Text::tr("years")) : QString(),
         {returns.paybackYears, 1},
         {},
         translated(Text::tr("Until the gains have covered the costs, without interest.")),
         paysBack ? translated(Text::tr("without interest")) : translated(Text::tr("not in the period"))},
        {translated(Text::tr("CO₂ avoided")),
         QStringLiteral("t"),
         {appraisal.co2SavingKg / 1000, 1},
         {},
         translated(Text::tr("From imports, fuel and driving. Exports earn no credit.")),
         translated(Text::tr("a year"))},
    };
}

QString scopeOf(const Study& study, const std::vector<int>& households) {
    double weight = 0;
    for (const int index : households)
        weight += householdWeight(study, index);
    const auto count = static_cast<double>(households.size());
    if (weight != count)
        return translated((count == 1
                               ? Text::tr("The figures are totals for a stock of %2 such buildings.")
                               : Text::tr("The figures are totals for a stock of %2, which %1 buildings stand for."))
                              .arg(figureText(count))
                              .arg(figureText(weight, weight == std::round(weight) ? 0 : 1)));
    return count > 1 ? translated(Text::tr("The figures are totals for %1 buildings.").arg(figureText(count)))
                     : QString();
}

QStringList noticesOf(const Text& name, const Appraisal& appraisal, const std::string& currency) {
    QStringList notices;
    if (appraisal.isColder())
        notices += translated(Text::tr("%1: the rooms are too cold for %2 h a year more, so it cannot be the best.")
                                  .arg(name)
                                  .arg(figureText(appraisal.extraHoursTooCold)));
    if (appraisal.year.unprovenGap >= 0.5) {
        notices += translated(
            Text::tr("%1: the SEMS schedule is not proven optimal. No schedule is more than %2 a year cheaper.")
                .arg(name)
                .arg(moneyText(appraisal.year.unprovenGap, currency)));
    }
    return notices;
}

QStringList noticesOf(const Text& name, const Record& change, const Study& study, const std::vector<int>& households) {
    QStringList notices;
    const bool hasConstruction = !change.part("construction").values().empty();
    if (hasConstruction && !std::ranges::all_of(households, [&](int index) { return study.isOnMap(index); }))
        notices += translated(Text::tr("%1: a construction changes only buildings on the map.").arg(name));
    if ((hasConstruction || change.part("building") != Record()) && !change.find("investment"))
        notices += translated(
            Text::tr("%1 changes the building at no cost. Enter its price as the other investment.").arg(name));
    const std::string fuel = wordsIn(change.part("heating"), "type", "");
    const bool hasFuelPrice =
        change.part("tariff").find("fuel_per_kwh") || change.part("heating").find("usual_fuel_per_kwh");
    if (!isInEuros(study) && !fuel.empty() && !heatingTable().read(change.part("heating")).isElectric() &&
        !hasFuelPrice)
        notices += translated(Text::tr("%1 names no price for its fuel, and the default is in euros.").arg(name));

    double pvKw = 0;
    for (const Record& array : change.parts("pv"))
        pvKw += numberIn(array, "peak_kw", 0);
    const auto isTooSmall = [&](int index) {
        // Both sides of a pitched roof.
        return study.isOnMap(index) && pvKw > 2 * assumeHousehold(study, index).measurements->pvPotentialKw;
    };
    if (const auto small = pvKw > 0 ? std::ranges::find_if(households, isTooSmall) : households.end();
        small != households.end())
        notices += translated(Text::tr("%1: the roof of “%2” has no room for %3 kWp.")
                                  .arg(name)
                                  .arg(householdName(study, *small))
                                  .arg(pvKw));
    return notices;
}

} // namespace hearthplan
