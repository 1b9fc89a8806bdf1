#include "household/sems/sems.h"
#include "household/simulation.h"
#include "study/lessons.h"

#include "support/analyses.h"
#include "support/checks.h"
#include "support/random_study.h"
#include "support/schedule_faults.h"

#include <numbers>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

struct Year {
    Plant plant;
    Schedule rules = simulate(plant);
    SemsResult sems = optimise(plant, rules, lp::Method::Staged);

    explicit Year(const Record& study) : plant(plantOf(study)) {}

    [[nodiscard]] QString fault() const {
        return physicalFault(plant, rules) + physicalFault(plant, sems.schedule) +
               comfortFault(plant, rules, sems.schedule) + (saving() < 0 ? "SEMS is dearer" : "");
    }
    [[nodiscard]] double byRules(double Flows::*flow) const { return test::sumOf(rules, flow); }
    [[nodiscard]] double bySems(double Flows::*flow) const { return test::sumOf(sems.schedule, flow); }
    [[nodiscard]] double saving() const { return byRules(&Flows::cost) - bySems(&Flows::cost); }
};

Record houseWith(const QString& entries) {
    return studyOf("{'households': [{" + entries + "}]}");
}

/// Under a hazy sky, with PV that faces that way.
Record houseAt(double latitudeDeg, int azimuthDeg) {
    constexpr double radian = std::numbers::pi / 180;
    Profile ghiWm2(8760);
    for (int hour = 0; hour < 8760; ++hour) {
        const double declination = -23.44 * radian * std::cos(360 * radian * (hour / 24.0 + 10) / 365);
        ghiWm2[hour] = std::max(0.0, 700 * (std::sin(radian * latitudeDeg) * std::sin(declination) -
                                            std::cos(radian * latitudeDeg) * std::cos(declination) *
                                                std::cos(15 * radian * (hour % 24 + 0.5))));
    }
    Record study = houseWith(
        QStringLiteral("'heating': {}, 'battery': {}, 'pv': {'tilt_deg': 40, 'azimuth_deg': %1}").arg(azimuthDeg));
    study.addPart("weather", {{"latitude", latitudeDeg},
                              {"longitude", 0.0},
                              {"utc_offset_h", 0.0},
                              {"ghi_w_m2", Series(std::make_shared<const SeriesData>("sun", ghiWm2))}});
    return study;
}

Record lessonWith(const char* name, const char* part, const Record& entries) {
    Record study = exampleNamed(name).study();
    const Path path{{"households"}, {part}};
    study.replace(path, entries.over(study.at(path)));
    return study;
}

} // namespace

class EdgeCasesTest : public QObject {
    Q_OBJECT

private slots:
    void anExportPriceAboveTheImportPrice() {
        const Year year(
            houseWith("'pv': {}, 'battery': {}, 'tariff': {'electricity_per_kwh': 0.1, 'feed_in_per_kwh': 0.3}"));
        VERIFY_NO_FAULT(year.fault());
        QVERIFY(year.bySems(&Flows::gridExportKwh) > year.byRules(&Flows::gridExportKwh));
        QVERIFY(year.bySems(&Flows::gridExportKwh) <= year.bySems(&Flows::pvKwh));
    }

    void aNegativeExportPriceWithAFullBattery() {
        const Year year(
            houseWith("'pv': {'peak_kw': 20}, 'battery': {'capacity_kwh': 2}, 'tariff': {'feed_in_per_kwh': -0.1}"));
        VERIFY_NO_FAULT(year.fault());
        COMPARE_NEAR(year.bySems(&Flows::gridExportKwh), 0, 1e-3);
        QVERIFY(year.bySems(&Flows::pvCurtailedKwh) > 10'000);
    }

    void aHeaterTooSmallForTheSetPoint() {
        const Year year(houseWith("'heating': {'capacity_kw': 1}"));
        VERIFY_NO_FAULT(year.fault());
        QVERIFY(year.byRules(&Flows::unmetHeatingKwh) > 1000 && year.sems.optimality.proven);
    }

    void aSetPointThatJumps() {
        const Year year(houseWith(
            "'heating': {'capacity_kw': 8}, 'occupants': {'min_c': {'weekday': [5, 5, 5, 5, 5, 5, 25, 5, 5, 5, 5, 5, "
            "5, 5, 5, 5, 5, 5, 25, 25, 5, 5, 5, 5]}}"));
        VERIFY_NO_FAULT(year.fault());
        QVERIFY(year.byRules(&Flows::unmetHeatingKwh) > 0 && year.sems.optimality.proven);
    }

    void devicesOfSizeZeroAreNone() {
        const Year year(houseWith(
            "'heating': {'capacity_kw': 0}, 'heating_element': {'capacity_kw': 0}, 'cooling': {'capacity_kw': 0}, "
            "'pv': {'peak_kw': 0}, 'battery': {'capacity_kwh': 0}, 'hot_water_tank': {'volume_l': 0}, "
            "'space_heating_tank': {'volume_l': 0}"));
        VERIFY_NO_FAULT(year.fault());
        COMPARE_NEAR(year.bySems(&Flows::cost), 0.33 * year.byRules(&Flows::appliancesKwh), 1e-6);
    }

    void polarNightAndMidnightSun() {
        const Year year(houseAt(78, 180));
        VERIFY_NO_FAULT(year.fault());
        QCOMPARE(*std::max_element(year.plant.pvKwh.begin(), year.plant.pvKwh.begin() + 31 * 24), 0.0);
        QVERIFY(year.plant.pvKwh[171 * 24] > 0);
    }

    void southOfTheEquatorTheSunIsInTheNorth() {
        const Year year(houseAt(-35, 0));
        VERIFY_NO_FAULT(year.fault());
        QVERIFY(year.byRules(&Flows::pvKwh) > 1.3 * Year(houseAt(-35, 180)).byRules(&Flows::pvKwh));
    }

    void theLessonsOnHeatSayWhatHappens() {
        const Year light(lessonWith("lesson-thermal-mass", "building", {}));
        const Year heavy(lessonWith("lesson-thermal-mass", "building", {{"capacity_j_m2k", 370'000.0}}));
        QVERIFY(heavy.saving() > 1.2 * light.saving() && light.saving() > 20);
        QVERIFY(heavy.bySems(&Flows::spaceHeatingKwh) > heavy.byRules(&Flows::spaceHeatingKwh));

        Record study = lessonWith("lesson-heat-pump", "heating", {{"space_supply_c", 35.0}});
        const Year floors(study);
        QVERIFY(floors.byRules(&Flows::cost) <
                0.9 * Year(lessonWith("lesson-heat-pump", "heating", {})).byRules(&Flows::cost));
        study.replace(Path{{"weather"}}, {{"climate", std::string("Helsinki")}});
        const auto cop = [](const Year& year) {
            return year.byRules(&Flows::generatorHeatKwh) / year.byRules(&Flows::generatorElectricityKwh);
        };
        QVERIFY(cop(Year(study)) < cop(floors));
        study.replace(Path{{"households"}, {"heating"}},
                      Record{{"capacity_kw", 5.0}}.over(study.at(Path{{"households"}, {"heating"}})));
        const Year small(study);
        const double share = small.byRules(&Flows::elementHeatKwh) / small.byRules(&Flows::generatorHeatKwh);
        QVERIFY(share > 0.005 && share < 0.2);
    }

    void theLessonsOnElectricitySayWhatHappens() {
        Record study = lessonWith("lesson-pv-battery", "pv", {{"peak_kw", 8.0}});
        std::vector<double> costs;
        for (const double kwh : {0, 5, 10}) {
            study.replace(Path{{"households"}, {"battery"}}, {{"capacity_kwh", kwh}});
            costs.push_back(Year(study).byRules(&Flows::cost));
        }
        QVERIFY(costs[1] - costs[2] < 0.5 * (costs[0] - costs[1]));

        const Year priced(lessonWith("lesson-hourly-prices", "battery", {}));
        QCOMPARE(priced.byRules(&Flows::batteryChargeKwh), 0.0);
        QVERIFY(priced.saving() > 200);
        const auto peakOf = [](const Schedule& schedule) {
            return std::ranges::max(columnOf(schedule, &Flows::gridImportKwh));
        };
        const auto nightOf = [](const Schedule& schedule) { return schedule[24 * 20 + 2].gridImportKwh; };
        QVERIFY(peakOf(priced.sems.schedule) > 0 && nightOf(priced.sems.schedule) > 3 * nightOf(priced.rules));
        COMPARE_NEAR(
            Year(lessonWith("lesson-hourly-prices", "tariff", {{"electricity_per_kwh", Series(0.3)}})).saving(), 0,
            0.005);
    }
};

QTEST_GUILESS_MAIN(EdgeCasesTest)
#include "edge_cases_test.moc"
