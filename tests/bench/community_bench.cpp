// hearthplan-community-bench: times the paper's 60 battery cases, and the coordination of 50 members.
#include "model/random.h"
#include "study/community/battery_curve.h"
#include "study/compare/matrix.h"
#include "study/examples.h"

#include "bench/timing.h"
#include "support/analyses.h"

#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

Series changingPrice() {
    Random random(1);
    const Profile day =
        std::get<Series>(*exampleNamed("house").study().record().part("tariff").find("electricity_per_kwh"))
            .on({}, Quantity::Level);
    Profile prices;
    double drift = 0;
    for (const double price : day)
        prices.push_back(price + (drift = 0.97 * drift + 0.01 * random.normal()));
    return Series(std::make_shared<const SeriesData>("prices", prices));
}

void timeBatteryCases() {
    Record record = exampleNamed("scenario-matrix").study();
    record.addPart("community", {{"members_from", std::string("matrix")},
                                 {"controls_member_batteries", true},
                                 {"curve_max_kwh", 75'000.0},
                                 {"curve_points", 30.0},
                                 {"curve_price_per_kwh", changingPrice()}});
    const Study study(record);
    ResultCache cache;
    const RunOptions options;
    FigureWork work(study, cache, options);
    const Roster roster = rosterOf(work);
    std::vector<BatteryCurve> curves;
    const double seconds = secondsFor(
        [&] { curves = batteryCurvesOf(work, roster, Pool(roster.members, roster.plantKwh, *roster.site), {}); });
    std::printf(
        "%zu members, 30 battery sizes at two tariffs and the best size at each: %.2f s (best %.0f and %.0f kWh)\n",
        roster.members.size(), seconds, curves[0].best.capacityKwh, curves[1].best.capacityKwh);
}

/// Every 3.84th row of the paper's matrix, each with habits of its own, and a car in every fifth.
void timeCoordination(std::optional<double> transformerKw) {
    const Study example = exampleNamed("scenario-matrix").study();
    const Matrix matrix(example);
    Record study = example;
    study.setParts("matrix", {});
    study.setParts("households", {});
    study.setParts("tariff", {Record{{"electricity_per_kwh", changingPrice()}}.over(study.part("tariff"))});
    for (int index = 0; index < 50; ++index) {
        Record household = matrix.courseOf(2 * (index * 192 / 50)).front().variant.entered;
        household.set("name", std::nullopt);
        if (index % 5 == 0)
            household.addPart("vehicle", {});
        study.addPart("households", household);
    }
    study.addPart("community", {{"grid_fee_per_kwh", 0.04}, {"battery_kwh", 100.0}});
    study.addPart("coordination", transformerKw ? Record{{"transformer_kw", *transformerKw}} : Record());

    ResultCache cache;
    std::optional<AnalysisRun> run;
    const double seconds = secondsFor([&] { run.emplace("coordination", Study(study), cache); });
    std::printf("50 members coordinated, %s: %.1f s for %d programmes; cost %.0f to %.0f, peak %.0f to %.0f kW, %.1f "
                "kWh over the limit, %.2f %% from the bound\n",
                transformerKw ? "with a limit" : "without a limit", seconds, run->computedCount,
                run->number("alone/cost"), run->number("coordinated/cost"), run->number("alone/peak_import_kw"),
                run->number("coordinated/peak_import_kw"), run->number("coordinated/over_limit_kwh"),
                100 * run->number("relative_gap"));
}

} // namespace

int main() {
    try {
        timeBatteryCases();
        timeCoordination(150);
        timeCoordination({});
        return EXIT_SUCCESS;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return EXIT_FAILURE;
    }
}
