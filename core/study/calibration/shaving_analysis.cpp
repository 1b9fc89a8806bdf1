#include "study/calibration/analyses.h"

#include "model/arithmetic.h"
#include "model/study.h"
#include "study/calibration/shaving_views.h"
#include "study/compare/appraisal_output.h"
#include "study/diagram_data.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

double hoursOver(const ShavedConnection& shaved) {
    double hours = 0;
    for (const Failure& failure : shaved.failures)
        hours += failure.hoursOver;
    return hours;
}

Text verdictOn(const ShavedConnection& shaved) {
    const Text verdict =
        shaved.connection.peakKw() == 0 ? Text::tr("%1: nothing is taken from it.")
        : !shaved.hasStore()            ? Text::tr("%1: the peak is %2 kW, and there is no store.")
        : shaved.failures.empty()
            ? Text::tr("%1: the store holds a peak of %2 kW to %3 kW all year.")
            : Text::tr("%1: the limit of %3 kW is broken for %4 h a year; the store could hold %5 kW.");
    return verdict.arg(nameOf(shaved))
        .arg(figureText(shaved.under(Controller::None).peakKw, 1))
        .arg(figureText(shaved.limitKw, 1))
        .arg(figureText(hoursOver(shaved), hoursOver(shaved) < 10 ? 2 : 0))
        .arg(figureText(shaved.lowestLimitKw, 1));
}

KeyFigure peakFigure(const ShavedConnection& shaved) {
    return {shaved.isHeat ? translated(Text::tr("Heat peak")) : translated(Text::tr("Grid peak")),
            QStringLiteral("kW"),
            {shaved.under(Controller::Rules).peakKw, 1},
            {},
            translated(Text::tr("The highest quarter of an hour of the year, under the rules.")),
            translated(Text::tr("%1 without a store").arg(figureText(shaved.under(Controller::None).peakKw, 1)))};
}

void addNotices(QStringList& notices, const ShavedConnection& shaved) {
    if (shaved.hasStore() && shaved.tariff.chargePerKw == 0)
        notices += translated(Text::tr("%1: there is no peak charge, so a lower peak saves nothing. The optimal "
                                       "controller seeks it all the same.")
                                  .arg(nameOf(shaved)));
}

void writeStore(JsonWriter& json, const NeededStore& store) {
    json.beginObject()
        .key("limit_kw")
        .figure(store.limitKw)
        .key("store_kwh")
        .figure(store.capacityKwh)
        .key("store_kw")
        .figure(store.powerKw)
        .endObject();
}

void writeConnection(JsonWriter& json, const ShavingYear& year, const ShavedConnection& shaved) {
    json.beginObject()
        .key("limit_kw")
        .figure(shaved.limitKw)
        .key("lowest_limit_kw")
        .figure(shaved.lowestLimitKw)
        .key("hours_over_limit")
        .figure(hoursOver(shaved));
    writeStore(json.key("needed"), shaved.needed);
    for (const auto& [key, controller] : {std::pair("without_store", Controller::None),
                                          {"rules", Controller::Rules},
                                          {"optimal", Controller::Optimal}}) {
        const ShavedYear& under = shaved.under(controller);
        json.key(key)
            .beginObject()
            .key("peak_kw")
            .figure(under.peakKw)
            .key("peak_kw_by_month")
            .figures(under.monthlyPeaksKw);
        json.key("bought_kwh")
            .figure(under.drawnKwh)
            .key("peak_cost")
            .figure(under.peakCost)
            .key("energy_cost")
            .figure(under.energyCost)
            .endObject();
    }
    json.key("curve").beginList();
    for (const NeededStore& point : shaved.curve)
        writeStore(json, point);
    json.endList().key("failures").beginList();
    for (const Failure& failure : shaved.failures) {
        json.beginObject()
            .key("from")
            .text(timeStampOf(year.axis, failure.firstStep).toStdString())
            .key("hours")
            .figure(failure.hoursOver);
        json.key("peak_kw")
            .figure(failure.peakKw)
            .key("excess_kwh")
            .figure(failure.overKwh)
            .key("outdoor_c")
            .figure(meanOutdoorC(year, failure));
        json.key("store_was_empty")
            .flag(failure.wasEmpty)
            .key("store_was_too_weak")
            .flag(failure.wasTooWeak)
            .endObject();
    }
    json.endList().endObject();
}

AnalysisResult run(const Study& study, ResultCache& cache, const RunOptions& options) {
    const ShavingYear year = shavePeaks(study, cache, options);
    const std::string currency = currencyOf(study);
    Presentation view{.sections = {overviewSection(year, currency)}};
    JsonWriter json;
    json.beginObject();
    QStringList verdicts;
    const auto add = [&](const char* key, const ShavedConnection& shaved) {
        verdicts += translated(verdictOn(shaved));
        view.keyFigures.push_back(peakFigure(shaved));
        view.sections.push_back(operationSection(year, shaved));
        if (!shaved.curve.empty())
            view.sections.push_back(limitSection(year, shaved));
        addNotices(view.notices, shaved);
        writeConnection(json.key(key), year, shaved);
    };
    add("electricity", year.electricity);
    if (year.heat)
        add("heat", *year.heat);
    view.headline = verdicts.join(u' ');

    const double bill = year.costUnder(Controller::None);
    const QString money = QString::fromStdString(currency);
    view.keyFigures.push_back({translated(Text::tr("The rules save")),
                               money,
                               {shownSaving(bill, year.costUnder(Controller::Rules))},
                               {},
                               translated(Text::tr("On peak charges and energy, before the stores' cost.")),
                               translated(Text::tr("a year"))});
    view.keyFigures.push_back({translated(Text::tr("Optimal saves")),
                               money,
                               {shownSaving(bill, year.costUnder(Controller::Optimal))},
                               {},
                               translated(Text::tr("With perfect foresight, which no real controller has.")),
                               translated(Text::tr("a year, with foresight"))});
    const Record section = study.record().part("peak_shaving");
    if (section.part("heat").find("volume_l") && wordsIn(section.part("heat"), "type", "") != "water")
        view.notices += translated(Text::tr("The heat store's volume counts only if its type is water."));
    if (householdCount(study) > 0 && (year.heat || !section.parts("loads").empty()))
        view.notices += translated(Text::tr("The loads and the plant of the peak shaving count only there, so the "
                                            "building's own peak and bill differ."));
    if (year.isMeasuredCoarsely)
        view.notices +=
            translated(Text::tr("The measured load has steps longer than 15 minutes, so its true peaks are higher."));
    json.key("rules_saving")
        .figure(bill - year.costUnder(Controller::Rules))
        .key("optimal_saving")
        .figure(bill - year.costUnder(Controller::Optimal));
    return {view, finished(json, view.notices)};
}

} // namespace

Analysis peakShavingAnalysis() {
    return {"peak_shaving",
            Text::tr("Peak shaving"),
            {Text::tr("Peaks are shaved at steps of 15 minutes (Korpela et al.). Solar heat comes first, then the heat "
                      "pumps in their order, then district heat. "
                      "Under the rules a store delivers what is above its limit, and is charged with the headroom. No "
                      "controller could keep it fuller, so the rules "
                      "also give the lowest limit that it holds and the store that a limit needs. The optimal "
                      "controller is a linear programme for the lowest peak "
                      "charges and energy cost of the year: first for the heat store, and then for the battery.")},
            {},
            run};
}

} // namespace hearthplan
