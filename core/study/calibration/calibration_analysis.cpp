#include "study/calibration/analyses.h"

#include "model/arithmetic.h"
#include "model/study.h"
#include "study/calibration/calibration_notices.h"
#include "study/calibration/calibration_views.h"
#include "study/compare/appraisal_output.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

const char* keyOf(Resolution resolution) {
    constexpr std::array keys{"", "hourly", "daily", "monthly", "annual"};
    return keys[static_cast<std::size_t>(resolution)];
}

Text headlineOf(const Calibration& calibration, const Estimate& loss) {
    const Text first = (calibration.isAreaEstimated ? Text::tr("“%1” loses %2 W/K.")
                                                    : Text::tr("“%1” loses %2 W/K, against %3 as it is entered."))
                           .arg(calibration.building.plant().household.name)
                           .arg(figureText(loss.value))
                           .arg(figureText(loss.described));
    const Readings& readings = calibration.readings;
    const Agreement* agreement = ofPeriods(calibration.zone.agreements);
    if (agreement && readings.showsSeasons())
        return Text::tr("%1 The readings scatter by %2 % around the fit, %3.")
            .arg(first)
            .arg(figureText(100 * agreement->cvRmse, 1))
            .arg(labelOf(agreement->resolution));
    double missedKwh = 0;
    double billedKwh = 0;
    for (const Period& bill : readings.periods) {
        missedKwh += bill.kwh - bill.totalOf(calibration.zone.meterKwh);
        billedKwh += bill.kwh;
    }
    if (std::abs(missedKwh) > 0.02 * billedKwh)
        return Text::tr("%1 Even so it misses the bills by %2 %.")
            .arg(first)
            .arg(figureText(100 * std::abs(missedKwh) / billedKwh));
    return Text::tr("%1 That meets the bills, but there are too few to test it with.").arg(first);
}

std::vector<KeyFigure> keyFiguresOf(const Calibration& calibration, const Estimate& loss) {
    const Fit& fit = calibration.zone;
    const QString percent = QStringLiteral("%");
    std::vector<KeyFigure> figures{
        {translated(Text::tr("Heat loss")),
         QStringLiteral("W/K"),
         {loss.value},
         {},
         translated(Text::tr("Through the envelope and by ventilation, with its 95 % interval.")),
         loss.high - loss.low < 1
             ? translated(Text::tr("fitted"))
             : translated(Text::tr("%1 to %2").arg(figureText(loss.low)).arg(figureText(loss.high)))},
        {translated(Text::tr("Base load")),
         QStringLiteral("kWh"),
         {sumOf(Series(fit.baseKw).on(calibration.building.axis(), Quantity::Amount))},
         {},
         translated(Text::tr("What the meter counts whatever the weather.")),
         translated(Text::tr("a year"))}};
    if (const Agreement* all = ofPeriods(fit.agreements))
        figures.push_back({translated(Text::tr("CV(RMSE)")),
                           percent,
                           {100 * all->cvRmse, 1},
                           {},
                           translated(Text::tr("The scatter of the readings around the model, against their mean.")),
                           translated(labelOf(all->resolution))});
    if (const Agreement* heldOut = ofPeriods(fit.heldOut))
        figures.push_back({translated(Text::tr("NMBE")),
                           percent,
                           {100 * heldOut->nmbe, 1},
                           {},
                           translated(Text::tr("The bias on readings that a fit has not seen.")),
                           translated(Text::tr("held out"))});
    return figures;
}

void writeAgreements(JsonWriter& json, std::span<const Agreement> agreements) {
    json.beginObject();
    for (const Agreement& agreement : agreements) {
        json.key(keyOf(agreement.resolution)).beginObject().key("count").number(agreement.count);
        json.key("nmbe").figure(agreement.nmbe).key("cv_rmse").figure(agreement.cvRmse);
        if (const std::optional<bool> meets = agreement.meetsGuideline())
            json.key("meets_guideline").flag(*meets);
        json.endObject();
    }
    json.endObject();
}

void writeFit(JsonWriter& json, const MeterModel& building, const Fit& fit) {
    constexpr std::array evidenceKeys{"determined", "weak", "assumed"};
    const Estimates estimates = estimatesOf(building, fit);
    json.beginObject().key("parameters").beginObject();
    for (const Estimate& estimate : estimates.all) {
        json.key(estimate.key)
            .beginObject()
            .key("value")
            .figure(estimate.value)
            .key("low")
            .figure(estimate.low)
            .key("high")
            .figure(estimate.high);
        json.key("evidence").text(evidenceKeys[static_cast<std::size_t>(estimate.evidence)]).endObject();
    }
    json.endObject().key("confounded").beginList();
    for (const auto& [first, second] : estimates.confounded)
        json.beginList().text(estimates.all[first].key).text(estimates.all[second].key).endList();
    json.endList();
    if (const Shutdown off = fit.tuning.shutdown; off.toHour > 0)
        json.key("heating_off")
            .beginList()
            .text(dateOf(building, off.fromHour))
            .text(dateOf(building, off.toHour - 1))
            .endList();
    writeAgreements(json.key("fit"), fit.agreements);
    writeAgreements(json.key("held_out"), fit.heldOut);
    json.key("modelled_kwh_by_month").figures(monthlySums(fit.meterKwh, building.axis())).endObject();
}

AnalysisResult run(const Study& study, ResultCache& cache, const RunOptions& options) {
    if (const std::optional<Calibration> calibration = calibrate(study, cache, options))
        return resultOf(*calibration);
    const QString lack = translated(
        Text::tr("There is no use to fit to yet. Import a meter file, or enter monthly bills or an annual one."));
    JsonWriter json;
    json.beginObject();
    return {{lack}, finished(json, {lack})};
}

} // namespace

AnalysisResult resultOf(const Calibration& calibration) {
    JsonWriter json;
    json.beginObject();
    const MeterModel& building = calibration.building;
    const Estimate loss = estimatesOf(building, calibration.zone)["heat_loss_w_k"];
    Presentation view{translated(headlineOf(calibration, loss)),
                      keyFiguresOf(calibration, loss),
                      {},
                      {agreementSection(calibration)}};
    if (calibration.readings.periods.size() > 1)
        view.sections.push_back(signatureSection(calibration));
    view.sections.push_back(parameterSection(calibration));
    view.notices = noticesOf(calibration);

    json.key("household")
        .text(building.plant().household.name)
        .key("resolution")
        .text(keyOf(calibration.readings.resolution));
    json.key("floor_area_m2")
        .figure(building.plant().household.building.floorAreaM2)
        .key("floor_area_is_estimated")
        .flag(calibration.isAreaEstimated);
    json.key("measured_kwh_by_month").figures(monthlySums(calibration.readings.hourlyKwh, building.axis()));
    writeFit(json.key("zone"), building, calibration.zone);
    writeFit(json.key("two_node"), building, calibration.twoNode);
    if (const auto degreeDays = degreeDayAgreement(calibration.readings, building.plant().outdoorC))
        writeAgreements(json.key("degree_days"), std::array{*degreeDays});
    return {view, finished(json, view.notices)};
}

Analysis calibrationAnalysis() {
    return {"calibration",
            Text::tr("Calibration"),
            {Text::tr("Two models are fitted to the meter by least squares: the building's own 5R1C zone, and a box of "
                      "air and walls with the heat transfer "
                      "coefficients h1 and h2 (Korpela et al.). Fitted are the heat loss, the sun's gains, the set "
                      "point with its setbacks, the base load "
                      "and the dynamics, as far as the readings are fine enough to show them. Whatever they leave open "
                      "stays near the building's description. "
                      "The intervals allow for residuals that resemble their neighbours. The other chapters use the "
                      "fitted building only if it has been entered.")},
            {},
            run};
}

} // namespace hearthplan
