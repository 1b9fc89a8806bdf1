#include "household/sems/sems_programme.h"
#include "household/simulation.h"
#include "io/study_json.h"
#include "lp/solve.h"
#include "model/study.h"
#include "study/hour/hour.h"

#include "support/checks.h"
#include "support/random_study.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

HouseholdYear yearOf(const Plant& plant, const TimeAxis& axis) {
    const auto simulation = std::make_shared<Schedule>(simulate(plant));
    const SemsResult sems = optimise(plant, *simulation, lp::Method::Staged);
    return {axis,
            "EUR",
            std::make_shared<Plant>(plant),
            simulation,
            std::make_shared<Schedule>(sems.schedule),
            std::make_shared<ShadowPrices>(shadowPricesOf(plant, *simulation, sems.schedule, sems.optimality))};
}

/// Three days of a house without sun or gains, whose appliances take 1 kW. Electricity costs 0.20 until noon and
/// 0.40 after it.
Plant plainHouse(const QString& devices, const QString& tariff = {}, double outdoorC = 22, int stepMinutes = 60) {
    return excerpt(
        plantOf(parseStudy(QStringLiteral(R"({"time": {"step_minutes": %1}, "weather": {"temperature_c": %2},
            "tariff": {"electricity_per_kwh": {"weekday": [%3%4]}, "feed_in_per_kwh": 0.05 %5}, "households": [{
            "building": {"floor_area_m2": 100, "h_opaque_w_k": 100, "h_window_w_k": 0, "h_ventilation_w_k": 0,
                         "internal_gains_w_m2": 0, "solar_aperture_m2": {"south": 0}},
            "occupants": {"appliances_kwh": 1, "hot_water_kwh": 0} %6}]})")
                               .arg(stepMinutes)
                               .arg(outdoorC)
                               .arg(QStringLiteral("0.2,").repeated(12), QStringLiteral("0.4,").repeated(12).chopped(1),
                                    tariff.isEmpty() ? "" : ", " + tariff, devices.isEmpty() ? "" : ", " + devices))),
        0, 3);
}

/// With plain spaces; empty if no sentence makes the claim.
QString said(const HouseholdYear& year, int step, Claim claim) {
    for (Reason& reason : describeHour(year, step).reasons) {
        if (reason.claim == claim)
            return reason.text.replace(QChar::Nbsp, u' ');
    }
    return {};
}

QString lacking(const QString& text, const QString& words) {
    return text.contains(words) ? QString() : u'"' + text + "\" lacks \"" + words + u'"';
}

/// The least cost of the programme, with more on the right side of one row in one step.
double optimumWith(const HouseholdYear& year, const std::vector<std::pair<std::string, double>>& extras, int step) {
    const Plant& plant = *year.plant;
    const lp::Programme original =
        makeSemsProgramme(plant, *year.simulation, Directions(plant.stepCount()), overLimitPenaltyPerKwh(plant))
            .programme;
    lp::Programme changed(plant.stepCount());
    for (const lp::Column& column : original.columns())
        changed.add(column);
    for (lp::Row row : original.rows()) {
        Profile extra(plant.stepCount());
        for (const auto& [name, amount] : extras)
            extra[step] += name == row.name ? amount : 0;
        row.rightSide = row.rightSide + extra;
        changed.addRow(row);
    }
    return lp::solve(changed, lp::Method::Staged).objective;
}

bool holds(Claim claim, const HouseholdYear& year, int step) {
    const Plant& plant = *year.plant;
    const Flows& sems = (*year.sems)[step];
    const Flows& rules = (*year.simulation)[step];
    const auto nil = [](double kwh) { return std::abs(kwh) < 0.011; };
    switch (claim) {
    case Claim::SameAsRules:
        return nil(sems.gridImportKwh - rules.gridImportKwh) && nil(sems.generatorHeatKwh - rules.generatorHeatKwh);
    case Claim::Imports:
        return sems.gridImportKwh > 0;
    case Claim::ImportLimitBinds:
        return nil(sems.gridImportKwh - plant.kwhPerStep(plant.household.tariff.importLimitKw));
    case Claim::ImportLimitBroken:
        return sems.gridImportKwh > plant.kwhPerStep(plant.household.tariff.importLimitKw);
    case Claim::PeakBinds:
        return plant.household.tariff.peakPerKwYear > 0 &&
               nil(sems.gridImportKwh - std::ranges::max(columnOf(*year.sems, &Flows::gridImportKwh)));
    case Claim::SelfSufficient:
        return nil(sems.gridImportKwh) && nil(sems.gridExportKwh);
    case Claim::Exports:
        return sems.gridExportKwh > 0;
    case Claim::Curtails:
        return sems.pvCurtailedKwh > 0;
    case Claim::BatteryCharges:
        return sems.batteryChargeKwh > 0;
    case Claim::BatteryDischarges:
        return sems.batteryDischargeKwh > 0;
    case Claim::BatteryRests:
        return nil(sems.batteryChargeKwh + sems.batteryDischargeKwh);
    case Claim::VehicleCharges:
        return sems.vehicleChargeKwh > 0;
    case Claim::VehicleDischarges:
        return sems.vehicleDischargeKwh > 0;
    case Claim::VehicleRests:
        return nil(sems.vehicleChargeKwh + sems.vehicleDischargeKwh) && plant.vehicleAtHome[step] > 0;
    case Claim::VehicleAway:
        return plant.vehicleAtHome[step] == 0;
    case Claim::ChargesInPublic:
        return sems.publicChargeKwh > 0;
    case Claim::Preheats:
        return sems.spaceHeatingKwh > 0 && sems.indoorC > std::min(sems.minC, rules.indoorC);
    case Claim::HeatsToMinimum:
        return sems.spaceHeatingKwh > 0 && sems.indoorC < rules.indoorC + 0.1;
    case Claim::Coasts:
        return nil(sems.spaceHeatingKwh + sems.coolingKwh) && rules.spaceHeatingKwh + rules.coolingKwh > 0;
    case Claim::Precools:
        return sems.coolingKwh > 0 && sems.indoorC < std::max(sems.maxC, rules.indoorC);
    case Claim::CoolsToMaximum:
        return sems.coolingKwh > 0 && sems.indoorC > rules.indoorC - 0.1;
    case Claim::SpaceTankFills:
        return sems.spaceTankChargeKwh > 0;
    case Claim::SpaceTankGives:
        return sems.spaceTankDischargeKwh > 0;
    case Claim::SpaceTankRests:
        return nil(sems.spaceTankDischargeKwh) && (nil(sems.spaceTankChargeKwh) || sems.spaceTankKwh < 0.011);
    case Claim::HotWaterTankFills:
        return sems.hotWaterTankChargeKwh > 0;
    case Claim::HotWaterTankGives:
        return sems.hotWaterTankDischargeKwh > 0;
    case Claim::HotWaterTankRests:
        return nil(sems.hotWaterTankDischargeKwh) && (nil(sems.hotWaterTankChargeKwh) || sems.hotWaterTankKwh < 0.011);
    case Claim::GeneratorAtLimit:
        return nil(sems.generatorHeatKwh - plant.kwhPerStep(plant.household.heating.capacityKw));
    case Claim::ElementRuns:
        return sems.elementHeatKwh > 0;
    }
    return false;
}

double imbalanceKw(const Schematic& schematic, Node node) {
    double kw = 0;
    for (const Schematic::Arrow& arrow : schematic.arrows)
        kw += (arrow.to == node ? arrow.kw : 0) - (arrow.from == node ? arrow.kw : 0);
    return kw;
}

QString faultOf(const HouseholdYear& year, int step) {
    const HourDescription hour = describeHour(year, step);
    if (hour.reasons.empty() || hour.rules.isEmpty() || hour.prices.rows.empty() || !hour.sems)
        return "no explanation";
    for (const Schematic& schematic : {hour.simulation, *hour.sems}) {
        if (std::abs(imbalanceKw(schematic, Node::Wiring)) + std::abs(imbalanceKw(schematic, Node::Pipes)) > 1e-4)
            return "no balance in " + schematic.title;
    }
    for (const Reason& reason : hour.reasons) {
        // A dash stands for a number that is not finite.
        if (!holds(reason.claim, year, step) || reason.text.contains(u'%') || reason.text.contains(u'–'))
            return reason.text;
    }
    return {};
}

constexpr auto battery =
    R"("battery": {"capacity_kwh": %1, "charge_kw": %2, "charge_efficiency": 0.8, "discharge_efficiency": 1})";

} // namespace

class ExplanationTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    /// The least cost is convex in each right side, so its slope lies between the differences to either side.
    void shadowPricesAgreeWithFiniteDifferences() {
        const Record study = parseStudy(R"({"tariff": {"peak_per_kw_year": 0.5, "electricity_per_kwh": {"weekday":
            [0.2,0.21,0.22,0.23,0.24,0.25,0.3,0.4,0.35,0.3,0.3,0.3,0.2,0.2,0.3,0.3,0.4,0.6,0.6,0.5,0.4,0.3,0.3,0.2]}},
            "households": [{"heating": {"type": "air_heat_pump", "capacity_kw": 5}, "heating_element": {"capacity_kw": 6},
            "space_heating_tank": {"volume_l": 500}, "hot_water_tank": {"volume_l": 200}, "pv": {"peak_kw": 8},
            "battery": {"capacity_kwh": 7}, "vehicle": {"annual_km": 30000, "bidirectional": true}}]})");
        const HouseholdYear year = yearOf(excerpt(plantOf(study), 50, 3), timeOf(study));
        const ShadowPrices& prices = *year.prices;
        QVERIFY(prices.isExact);
        const Zone& zone = year.plant->zone;
        const Building& building = year.plant->household.building;
        using Extras = std::vector<std::pair<std::string, double>>;
        const double optimum = optimumWith(year, {}, 0);
        for (const auto& [savings, perKwh] : std::vector<std::pair<const Profile*, Extras>>{
                 {&prices.electricity, {{"electricity", -1}}},
                 {&prices.battery, {{"battery", 1}}},
                 {&prices.vehicle, {{"vehicle", 1}}},
                 {&prices.spaceTank, {{"space_tank", 1}}},
                 {&prices.hotWaterTank, {{"hot_water_tank", 1}}},
                 {&prices.mass, {{"mass", 3.6e6 / building.capacityJM2K / building.floorAreaM2}}},
                 {&prices.roomHeat, {{"mass", zone.mass.kelvinPerKwh}, {"air", zone.air.kelvinPerKwh}}},
                 {&prices.generator, {{"generator", 1}}},
                 {&prices.peak, {{"peak", 1}}}}) {
            const auto highest =
                static_cast<int>(std::max_element(savings->begin(), savings->end() - 12) - savings->begin());
            QVERIFY2((*savings)[highest] > 0.01, perKwh[0].first.c_str());
            for (const int step : {3, 12, 42, highest}) {
                const auto slope = [&, extras = perKwh](double kwh) {
                    Extras scaled = extras;
                    for (auto& extra : scaled)
                        extra.second *= kwh;
                    return (optimum - optimumWith(year, scaled, step)) / kwh;
                };
                const double more = slope(0.02);
                const double less = slope(-0.02);
                COMPARE_NEAR((*savings)[step], (more + less) / 2, (less - more) / 2 + 0.002);
            }
        }
    }

    void aSlowBatteryChargesForTheAfternoon() {
        for (const int minutes : {60, 15}) {
            const TimeAxis axis{2019, minutes};
            const HouseholdYear year = yearOf(plainHouse(QString(battery).arg(20).arg(0.5), {}, 22, minutes), axis);
            const int step = 27 * axis.stepsPerHour();
            COMPARE_NEAR(year.prices->electricity[step], 0.2, 1e-5);
            COMPARE_NEAR(year.prices->battery[step], 0.4, 1e-5);
            QCOMPARE(describeHour(year, step).reasons.front().claim, Claim::BatteryCharges);
            QCOMPARE(said(year, step, Claim::BatteryCharges),
                     "The battery charges at 0.5 kW while electricity costs 0.20 EUR from the grid. It will replace "
                     "imports that cost 0.40 EUR at 12:00. A stored kWh costs 0.25 EUR and is worth 0.40 EUR, so it "
                     "charges at its power limit.");
            VERIFY_NO_FAULT(lacking(said(year, 38 * axis.stepsPerHour(), Claim::BatteryDischarges), "imports at 0.40"));
        }
    }

    void limitsAreToldFirst() {
        const QString devices = QString(battery).arg(20).arg(5);
        const HouseholdYear limited = yearOf(plainHouse(devices, R"("import_limit_kw": 1.5)"), {});
        QCOMPARE(describeHour(limited, 27).reasons.front().claim, Claim::ImportLimitBinds);
        VERIFY_NO_FAULT(lacking(said(limited, 27, Claim::ImportLimitBinds), "would cost 0.32 EUR, although"));

        const HouseholdYear peaked = yearOf(plainHouse(devices, R"("peak_per_kw_year": 1)"), {});
        QCOMPARE(describeHour(peaked, 27).reasons.front().claim, Claim::PeakBinds);

        Plant sunny = plainHouse(R"("pv": {"peak_kw": 5})", R"("export_limit_kw": 2)");
        sunny.pvKwh[12] = 5;
        QCOMPARE(said(yearOf(sunny, {}), 12, Claim::Curtails),
                 "2.0 kW of PV is curtailed, because the export is at its limit of 2.0 kW.");
    }

    void aHeatPumpPreheatsAndABoilerDoesNot() {
        const HouseholdYear pump =
            yearOf(plainHouse(R"("heating": {"type": "air_heat_pump", "capacity_kw": 9})", {}, 0), {});
        VERIFY_NO_FAULT(lacking(said(pump, 35, Claim::Preheats), "the COP is 3.1 and electricity costs 0.20"));
        VERIFY_NO_FAULT(lacking(said(pump, 35, Claim::Preheats), "needs less at 12:00"));
        VERIFY_NO_FAULT(lacking(said(pump, 36, Claim::Coasts), "while the building's mass cools"));

        const HouseholdYear boiler =
            yearOf(plainHouse(R"("heating": {"type": "gas_boiler", "capacity_kw": 9})", {}, 0), {});
        QCOMPARE(describeHour(boiler, 35).reasons.front().claim, Claim::SameAsRules);
        VERIFY_NO_FAULT(lacking(said(boiler, 35, Claim::HeatsToMinimum), "Preheating does not pay"));
        QVERIFY(describeHour(boiler, 35).simulation.find(Node::Fuel));
    }

    void theVehicleChargesForItsTrip() {
        Plant plant = plainHouse(R"("vehicle": {"capacity_kwh": 20, "annual_km": 0})");
        for (int step = 0; step < plant.stepCount(); ++step) {
            plant.tripKwh[step] = step % 24 == 7 ? 15 : 0;
            plant.vehicleAtHome[step] = step % 24 >= 7 && step % 24 < 18 ? 0 : 1;
        }
        const HouseholdYear year = yearOf(plant, {});
        VERIFY_NO_FAULT(lacking(said(year, 18, Claim::VehicleRests), "does not charge"));
        VERIFY_NO_FAULT(lacking(said(year, 27, Claim::VehicleCharges), "next trip is at 07:00."));
        QVERIFY(!said(year, 34, Claim::VehicleAway).isEmpty());
    }

    void aHouseWithoutDevicesHasNothingToShift() {
        const HouseholdYear year = yearOf(plainHouse({}), {});
        VERIFY_NO_FAULT(lacking(said(year, 0, Claim::SameAsRules), "nothing whose use it could shift"));
        QVERIFY(describeHour(year, 0).notices.isEmpty());
        QCOMPARE(describeHour(year, 0).simulation.parts.size(), 3U);
    }

    void anUnprovenScheduleIsCalledApproximate() {
        Plant plant = plainHouse(QString(battery).arg(2).arg(5));
        std::fill_n(plant.prices.electricityPerKwh.begin(), 6, -0.1);
        VERIFY_NO_FAULT(lacking(describeHour(yearOf(plant, {}), 3).notices.value(0), "approximate"));
    }

    void noSentenceContradictsTheFlowsOfRandomHouseholds() {
        for (int seed = 1; seed <= 120; ++seed) {
            const Record study = randomStudy(seed, seed % 3 == 0 ? PriceRange::Wild : PriceRange::Ordinary);
            const HouseholdYear year = yearOf(excerpt(plantOf(study), seed * 37 % 360, 3), timeOf(study));
            for (int step = 0; step < year.plant->stepCount(); ++step) {
                const QString fault = faultOf(year, step);
                QVERIFY2(fault.isEmpty(), qPrintable(QString("seed %1, step %2: %3").arg(seed).arg(step).arg(fault)));
            }
        }
    }
};

QTEST_GUILESS_MAIN(ExplanationTest)
#include "explanation_test.moc"
